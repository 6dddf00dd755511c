import type { Plan, Round } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { approachName, unbuiltCount } from "../parts/approaches.ts";
import type { Run } from "../run/history.ts";
import { isPenalised, money, moneyInFull } from "../run/names.ts";

const t = catalogue("ladder");

export function describeCost(run: Run, plan: Plan | null | undefined): string {
  if (!plan) return t("none");
  const [cost, unbuilt] = [money(run, plan.cost), unbuiltCount(plan)];
  return unbuilt > 0 ? t("short", cost, unbuilt) : cost;
}

/** The relaxation's cost, then that of the first `ways` ways to whole numbers. */
export function Ladder({ run, round, ways }: { run: Run; round: Round; ways: number }) {
  const rungs = [
    [
      t(round.sequel.kind === "converged" ? "relaxation" : "lastMaster"),
      isPenalised(round) ? t("none") : moneyInFull(run, round.value),
    ],
    [approachName("rounding_up"), describeCost(run, run.rounded?.plan)],
    [t("integer"), describeCost(run, run.integer?.plan)],
    [approachName("branch_and_price"), describeCost(run, run.done?.plan)],
  ];
  return (
    <table class="table figures ladder">
      <thead>
        <tr>
          <th>{t("way")}</th>
          <th>{t("cost")}</th>
        </tr>
      </thead>
      <tbody>
        {rungs.slice(0, ways + 1).map(([name, cost]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            <td>{cost}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
