import { LineChart, Measured, type Point, type Series } from "../drawing/index.ts";
import type { Progress } from "../generated/types/index.ts";
import { catalogue, formatNumber, formatSeconds } from "../i18n/index.ts";
import { trace } from "../run/state.ts";
import { formatBound, formatCost, NONE } from "./figures.ts";

const say = catalogue("verdict");
const t = catalogue("results");

/** Around the final figures: the first bounds are too far out to share a scale with them. */
function costRange(reports: readonly Progress[], last: Progress): [number, number] {
  const highest = Math.min(Math.max(...reports.map(({ cost }) => cost)), last.cost * 1.25);
  const lowest = Math.min(last.lower_bound, last.relaxation ?? last.lower_bound);
  return [Math.max(0, lowest - Math.max((highest - lowest) / 2, highest / 200)), highest];
}

/** The best plan, the relaxation and the lower bound, as they close in. */
export function RunChart() {
  const reports = trace.value;
  const last = reports.at(-1);
  if (!last) return null;
  const pointsOf = (figure: "cost" | "relaxation" | "lower_bound") =>
    reports.flatMap((report): Point[] => {
      const value = report[figure];
      return value === null ? [] : [[report.seconds, value]];
    });
  const series: Series[] = [
    { label: say("bestPlan"), tone: "accent", stepped: true, points: pointsOf("cost") },
    {
      label: say("relaxationLine"),
      tone: "warning",
      dash: "dotted",
      points: pointsOf("relaxation"),
    },
    {
      label: t("lowerBound"),
      tone: "good",
      dash: "dashed",
      stepped: true,
      points: pointsOf("lower_bound"),
    },
  ];
  const relaxation = last.relaxation === null ? NONE : formatNumber(last.relaxation);
  const [unit, factor] = last.seconds < 1 ? ["ms", 1000] : ["s", 1];
  return (
    <figure class="run-chart">
      <Measured>
        {(width) => (
          <LineChart
            series={series}
            width={width}
            height={116}
            label={say("chart", formatCost(last.cost), formatBound(last), relaxation)}
            xRange={[0, last.seconds]}
            yRange={costRange(reports, last)}
            formatY={formatCost}
            formatX={(seconds) => `${formatNumber(seconds * factor)} ${unit}`}
          />
        )}
      </Measured>
      <figcaption class="muted small">
        {say("effort", last.rounds, last.patterns, formatSeconds(last.seconds))}
      </figcaption>
    </figure>
  );
}
