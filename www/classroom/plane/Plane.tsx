import { useState } from "preact/hooks";
import type { Point } from "../../drawing/index.ts";
import type { Knapsack, MasterColumn } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { RowLabel } from "../parts/labels.tsx";
import { Equation } from "../parts/math.tsx";
import { patternName } from "../parts/PatternList.tsx";
import { MixDrawing, Scaled } from "../parts/Scaled.tsx";
import { Stage } from "../parts/Stage.tsx";
import { ReducedCost } from "../parts/WorkedSum.tsx";
import type { Frame } from "../run/frames.ts";
import { type Run, withFractions } from "../run/history.ts";
import { at, dockOf, money } from "../run/names.ts";
import { useAnswer } from "../run/useAnswer.ts";
import { halfPlaneOf, pointOf } from "./geometry.ts";
import { PlaneDrawing } from "./PlaneDrawing.tsx";

const t = catalogue("plane");

const stageName = catalogue("stageNames");
const statusText = catalogue("status");

/** Dragged prices are multiples of this share of a batch's cost, so thirds and eighths can be hit. */
const GRID = 120;

function explain(run: Run, frame: Frame): string {
  const { round } = frame;
  const [value, bound] = [money(run, round.value), money(run, round.bound)];
  if (frame.stage === "master") return t(round.number > 1 ? "cut" : "lines");
  if (frame.stage === "prices") return t("corner", value);
  if (frame.stage === "knapsack") return t(frame.knapsack.improves ? "beyond" : "within");
  return round.sequel.kind === "converged" ? t("met", value) : t("scaled", bound);
}

function Inequality({ run, column }: { run: Run; column: MasterColumn }) {
  const { ships, cost } = halfPlaneOf(column.pattern);
  const terms = ships.flatMap((count, row) => (count ? `${count} π_${row + 1}` : []));
  return (
    <p>
      <b>{patternName(column)}</b> <Equation of={`${terms.join(" + ")} ≤ ${money(run, cost)}`} />
    </p>
  );
}

function Offer({ run, prices, knapsack }: { run: Run; prices: Point; knapsack: Knapsack }) {
  const { best, improves, reduced_cost } = knapsack;
  return (
    <>
      <MixDrawing run={run} dock={dockOf(run, best.venue).name} ships={best.ships} alone />
      <ReducedCost run={run} pattern={best} prices={[...prices]} value={reduced_cost} />
      <p role="status" class={improves ? "notice danger" : "notice good"}>
        {t(improves ? "unfair" : "fair")}
      </p>
    </>
  );
}

/** The axes reach a little past the highest prices of the run. */
function reachOf({ rounds }: Run): Point {
  const highest = (row: number) => Math.max(...rounds.map(({ prices }) => at(prices, row)));
  return pointOf([0, 1].map((row) => 1.25 * (highest(row) || highest(1 - row) || 1)));
}

/** A step of the loop in the plane of the two prices, which the student can drag. */
export function Plane({ run: given, frame }: { run: Run; frame: Frame }) {
  const { round, stage } = frame;
  const [moved, setMoved] = useState<{ in: string; to: Point }>();
  const dragged = moved?.in === frame.id ? moved.to : undefined;
  const answer = useAnswer(
    async (api) =>
      dragged && { prices: dragged, knapsacks: await api.knapsacks(given.scenario, dragged) },
    [given.scenario, `${dragged}`],
  );
  const tried = dragged && answer !== "died" ? answer : undefined;
  const run = withFractions(given, tried?.knapsacks.flatMap((it) => it.fractions ?? []) ?? null);

  const [corner, reach] = [pointOf(round.prices), reachOf(run)];
  const prices = dragged ?? corner;
  const step = Math.max(...round.columns.map(({ pattern }) => pattern.cost)) / GRID || 1;
  const move = (to: readonly number[]) =>
    setMoved({ in: frame.id, to: pointOf(to.map((price) => Math.round(price / step) * step)) });

  const own =
    frame.stage === "knapsack" ? [frame.knapsack] : stage === "bound" ? round.knapsacks : [];
  const offers: Knapsack[] = tried?.knapsacks ?? own;
  const [best] = offers.toSorted((a, b) => a.reduced_cost - b.reduced_cost);
  const slider = (price: number, row: number) => (
    <label key={row} class="price-slider">
      <span>
        <RowLabel run={run} row={at(run.rows, row)} /> <Equation of={`π_${row + 1}`} />
      </span>
      <b aria-hidden="true">{money(run, price)}</b>
      <input
        type="range"
        max={reach[row]}
        step={step}
        value={price}
        aria-valuetext={money(run, price)}
        onInput={({ currentTarget }) => move(prices.with(row, currentTarget.valueAsNumber))}
      />
    </label>
  );
  return (
    <Stage
      title={t("title", round.number, stageName(stage))}
      explanation={explain(run, frame)}
      label={t("plane")}
      interactive
      aside={
        <>
          {prices.map(slider)}
          <p>
            <button
              type="button"
              class="button"
              aria-disabled={!dragged}
              onClick={() => setMoved(undefined)}
            >
              {t("back")}
            </button>
          </p>
          {answer === "died" && <p class="notice danger">{statusText("died")}</p>}
          {best ? (
            <Offer run={run} prices={tried?.prices ?? corner} knapsack={best} />
          ) : (
            round.columns.map((column) => (
              <Inequality key={column.number} run={run} column={column} />
            ))
          )}
          {!dragged && <p class="muted small">{t("drag")}</p>}
        </>
      }
    >
      <Scaled>
        {(width) => (
          <PlaneDrawing {...{ run, round, stage, reach, prices, offers, width }} onDrag={move} />
        )}
      </Scaled>
    </Stage>
  );
}
