import { LineChart, type Point, type Series } from "../../drawing/index.ts";
import type { Course, Race } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { Question } from "../lessons/Question.tsx";
import { KeyFigures } from "../parts/KeyFigures.tsx";
import { Formula } from "../parts/math.tsx";
import { Scaled } from "../parts/Scaled.tsx";
import { Stage } from "../parts/Stage.tsx";
import type { Run } from "../run/history.ts";
import { at, figure, isDemand, money, rowName } from "../run/names.ts";
import { useAnswer } from "../run/useAnswer.ts";
import { searching } from "../run/workers.ts";
import { lesson } from "../state.ts";

const t = catalogue("smoothing");

const statusText = catalogue("status");

const WAYS = ["plain", "smoothed"] as const;
const LOOKS = [
  { tone: "accent" },
  { tone: "danger", dash: "dashed" },
  { tone: "good", dash: "dotted" },
] as const;

const rounds = ({ prices, converged }: Course) =>
  `${converged ? "" : "> "}${figure(prices.length)}`;

/** How far a price moves from one round to the next, summed over the run. */
function travel({ prices }: Course, row: number): number {
  return prices
    .slice(1)
    .reduce((sum, now, round) => sum + Math.abs(at(now, row) - at(at(prices, round), row)), 0);
}

/** The prices that swing most in the plain run. Both charts have the same axes. */
function PriceChart({ run, race, way }: { run: Run; race: Race; way: keyof Race }) {
  const ships = [...run.rows.keys()].filter((row) => isDemand(at(run.rows, row)));
  const rows = ships
    .sort((a, b) => travel(race.plain, b) - travel(race.plain, a))
    .slice(0, LOOKS.length);
  const series = rows.map(
    (row, index): Series => ({
      ...at(LOOKS, index),
      label: rowName(run, at(run.rows, row)),
      points: race[way].prices.map((prices, round): Point => [round + 1, at(prices, row)]),
    }),
  );
  // A penalty would dwarf the rest, and no ship that can be built is worth more than its batches.
  const dearest = Math.max(...run.scenario.docks.map(({ cost = 1 }) => cost));
  const all = WAYS.flatMap((each) =>
    race[each].prices.map((prices) => Math.max(...rows.map((row) => at(prices, row)))),
  );
  const title = t(`${way}Prices`, rounds(race[way]));
  return (
    <>
      <h3>{title}</h3>
      <Scaled>
        {(width) => (
          <LineChart
            {...{ width, series }}
            height={Math.max(140, width * 0.27)}
            label={title}
            xRange={[1, Math.max(race.plain.prices.length, race.smoothed.prices.length)]}
            yRange={[0, Math.min(2 * dearest, Math.max(...all))]}
            wholeX
          />
        )}
      </Scaled>
    </>
  );
}

function explain(run: Run, { plain, smoothed }: Race): string {
  const [value = 0] = (plain.converged ? plain : smoothed).bounds.at(-1) ?? [];
  if (!plain.converged || !smoothed.converged) return t("cutShort");
  const isQuicker = smoothed.prices.length < plain.prices.length;
  return `${t("same", money(run, value))} ${t(isQuicker ? "quicker" : "noQuicker")}`;
}

/** The duals round by round, plain against smoothed. */
export function Smoothing({ run }: { run: Run }) {
  const { scenario } = run;
  const answer = useAnswer(
    async (api) => ({ scenario, race: await api.race(scenario) }),
    [scenario],
    searching,
  );
  if (answer === "died") return <p class="notice danger">{statusText("died")}</p>;
  if (answer?.scenario !== scenario) return <p role="status">{statusText("working")}</p>;
  const { race } = answer;
  return (
    <Stage
      title={t("title")}
      explanation={explain(run, race)}
      label={t("charts")}
      aside={
        <>
          <KeyFigures figures={WAYS.map((way) => [t(way), rounds(race[way])])} />
          <Formula lines={[["π = α π_c + ( 1 − α ) π_m", t("priced")]]} where={t("where")} />
          <p class="muted small">{t("planner")}</p>
          {lesson.value?.id === "smoothing" && <Question answerable />}
        </>
      }
    >
      {WAYS.map((way) => (
        <PriceChart key={way} run={run} race={race} way={way} />
      ))}
    </Stage>
  );
}
