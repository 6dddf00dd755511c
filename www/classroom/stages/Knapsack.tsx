import { describeMix } from "../../drawing/index.ts";
import type { Knapsack as Priced, Round } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { show } from "../../workspace/index.ts";
import { Formula } from "../parts/math.tsx";
import { MixDrawing } from "../parts/Scaled.tsx";
import { Stage } from "../parts/Stage.tsx";
import { VenuePicker } from "../parts/VenuePicker.tsx";
import { ReducedCost } from "../parts/WorkedSum.tsx";
import { knapsackId } from "../run/frames.ts";
import type { Run } from "../run/history.ts";
import { dockOf, hasLimits, money, venueName } from "../run/names.ts";
import { States } from "./States.tsx";

const t = catalogue("knapsack");

function explain(run: Run, { best, improves, reduced_cost }: Priced): string {
  const mix = describeMix(best.ships, dockOf(run, best.venue).lanes);
  const found = best.ships.length > 0 ? t("best", mix) : t("nothing");
  return `${found} ${t(improves ? "improves" : "idle", money(run, reduced_cost))}`;
}

export function Knapsack({ run, round, knapsack }: { run: Run; round: Round; knapsack: Priced }) {
  const dock = dockOf(run, knapsack.venue);
  const weighs = dock.capacity !== undefined;
  const lines: [string, string][] = [
    [`min c̄ = c − Σi a_i π_i${hasLimits(run) ? " − μ" : ""}`, t("objective")],
    ["Σi a_i l_i ≤ L", t("length")],
  ];
  if (weighs) lines.push(["Σi a_i w_i ≤ C", t("weight")]);
  const stages = knapsack.stages?.length ? knapsack.stages : undefined;
  return (
    <Stage
      title={t("title", round.number, run.venues.length > 1 ? venueName(run, knapsack.venue) : "")}
      explanation={explain(run, knapsack)}
      label={t(stages ? "states" : "winner")}
      aside={
        <>
          <Formula lines={lines} where={t("where")} />
          <ReducedCost
            run={run}
            pattern={knapsack.best}
            prices={round.prices}
            value={knapsack.reduced_cost}
          />
          {!knapsack.stages && <p class="muted small">{t("tooMany")}</p>}
        </>
      }
    >
      <VenuePicker
        run={run}
        knapsacks={round.knapsacks}
        chosen={knapsack}
        onChoose={(chosen) => show({ step: knapsackId(round, chosen) })}
        note={({ reduced_cost }) => money(run, reduced_cost)}
      />
      {stages && <States run={run} stages={stages} weighs={weighs} />}
      <h3>{t("winner")}</h3>
      <MixDrawing run={run} dock={dock.name} ships={knapsack.best.ships} alone />
    </Stage>
  );
}
