import { useEffect, useState } from "preact/hooks";
import type { Knapsack } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { formatNumber } from "../../i18n/index.ts";
import { announce } from "../../style/index.ts";
import { KeyFigures } from "../parts/KeyFigures.tsx";
import { MixDrawing } from "../parts/Scaled.tsx";
import { ReducedCost } from "../parts/WorkedSum.tsx";
import { dockOf, money } from "../run/names.ts";
import { propose } from "../state.ts";
import type { Appraised } from "./useAppraisal.ts";

const t = catalogue("pricingVerdict");

/** Reduced costs closer than this share of the batch's cost differ by rounding alone. */
const SAME = 1e-7;

function judge({ round, pattern, excess, improves }: Appraised) {
  const text = JSON.stringify([pattern.venue, pattern.entries]);
  if (excess) return excess;
  if (pattern.ships.length === 0) return "empty";
  const isKnown = round.columns.some(
    ({ pattern: { venue, entries } }) => JSON.stringify([venue, entries]) === text,
  );
  if (isKnown) return "known";
  return improves ? "improves" : "useless";
}

/** How the student's pattern stands, and what can be done with it. */
export function Verdict({ appraised, knapsack }: { appraised: Appraised; knapsack: Knapsack }) {
  const { run, round, pattern, excess, reduced_cost: reduced } = appraised;
  const [comparedWith, compareWith] = useState<Knapsack>();
  const isComparing = comparedWith === knapsack;
  const dock = dockOf(run, pattern.venue);
  const verdict = judge(appraised);
  const canAdd = verdict === "improves" || verdict === "useless";
  const isAsGood = !excess && reduced <= knapsack.reduced_cost + SAME * pattern.cost;

  const outOf = (used: number, room: number) => `${formatNumber(used)} / ${formatNumber(room)}`;
  const figures = [[t("length"), outOf(appraised.length, dock.length * (dock.lanes ?? 1))]];
  if (dock.capacity !== undefined) {
    figures.push([t("weight"), outOf(appraised.weight, dock.capacity)]);
  }
  const spoken = [...figures.flat(), t("reduced"), money(run, reduced), t(verdict)].join(" ");
  useEffect(() => {
    if (verdict !== "empty") announce(spoken);
  }, [spoken]);

  const tone = excess ? "danger" : verdict === "improves" ? "good" : "";
  return (
    <>
      <KeyFigures figures={figures} compact />
      <ReducedCost run={run} pattern={pattern} prices={round.prices} value={reduced} />
      <p class={`notice verdict ${tone}`}>{t(verdict)}</p>
      <div class="row">
        <button
          type="button"
          class="button primary"
          aria-disabled={!canAdd}
          onClick={() => canAdd && propose(appraised.proposal)}
        >
          {t("add")}
        </button>
        <button
          type="button"
          class="button"
          aria-pressed={isComparing}
          onClick={() => compareWith(isComparing ? undefined : knapsack)}
        >
          {t("compare")}
        </button>
      </div>
      <div role="status" class="comparison">
        {isComparing && (
          <p>{t(isAsGood ? "matched" : "behind", money(run, knapsack.reduced_cost))}</p>
        )}
        {isComparing && <MixDrawing run={run} dock={dock.name} ships={knapsack.best.ships} alone />}
      </div>
    </>
  );
}
