import type { Approach, Attempt } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { formatPercent, formatSeconds } from "../../i18n/index.ts";
import { approachName } from "../parts/approaches.ts";
import { describeRefusal } from "../parts/refusals.ts";
import type { Run } from "../run/history.ts";
import { money } from "../run/names.ts";
import { describeCost } from "../stages/Ladder.tsx";

const t = catalogue("attempt");

interface Props {
  run: Run;
  approach: Approach;
  attempt: Attempt | undefined;
  /** The least cost among the plans that build as many ships as this one. */
  least: number;
}

function remarks({ run, least }: Props, { plan, refusal, timed_out, whole_only }: Attempt) {
  if (refusal) return describeRefusal(run.scenario, refusal);
  const excess = plan && least > 0 ? plan.cost / least - 1 : 0;
  const sentences = [
    excess > 0 && t("above", formatPercent(excess)),
    timed_out && t("timedOut"),
    whole_only && t("wholeOnly"),
  ];
  return sentences.filter(Boolean).join(" ");
}

export function AttemptRow(props: Props) {
  const { run, approach, attempt } = props;
  const plan = attempt?.plan;
  const cells = attempt && [
    plan ? describeCost(run, plan) : "–",
    attempt.bound === null ? "–" : money(run, attempt.bound),
    plan ? formatPercent(plan.summary.total.idle_length) : "–",
    formatSeconds(attempt.seconds),
  ];
  return (
    <tr>
      <th scope="row">
        <b>{approachName(approach)}</b>
        <small>{t(approach)}</small>
      </th>
      {(cells ?? ["", "", "", ""]).map((cell, column) => (
        <td key={column}>{cell}</td>
      ))}
      <td>
        {plan?.status === "optimal" && <span class="badge good">{t("proved")}</span>}
        {attempt && remarks(props, attempt)}
      </td>
    </tr>
  );
}
