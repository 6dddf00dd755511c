import { scaleLinear } from "d3-scale";
import type { Plan } from "../generated/types/index.ts";
import { formatCompact, formatNumber } from "../i18n/index.ts";
import { Grid } from "./Axis.tsx";
import { type LineStyle, strokeOf } from "./Legend.tsx";
import { type Range, type Scale, ticksOf } from "./scale.ts";
import { t } from "./words.ts";

/** The lines of the load chart; all but the load itself are level. */
export function loadLines({ summary: { load }, levelling }: Plan) {
  const level = (name: "mean" | "peakBefore", value: number) => ({
    label: `${t(name)} ${formatNumber(value, 0)}`,
    value,
  });
  const curve: LineStyle = { label: t("load"), tone: "accent" };
  const levels: (LineStyle & { value: number })[] = [
    { ...level("mean", load.mean), tone: "muted", dash: "dotted" },
  ];
  if (levelling && levelling.before.peak > load.peak) {
    levels.push({ ...level("peakBefore", levelling.before.peak), tone: "warning", dash: "dashed" });
  }
  return { curve, levels };
}

export function loadAxis(plan: Plan, top: number, bottom: number) {
  const levels = loadLines(plan).levels.map(({ value }) => value);
  const y = scaleLinear([0, Math.max(plan.summary.load.peak, ...levels) * 1.05], [bottom, top]);
  return { y, ticks: ticksOf(y, 5).map((load) => ({ at: y(load), label: formatCompact(load) })) };
}

/** Keeps one step to a pixel, the highest, so that no peak is lost. */
function thin(steps: readonly [number, number][], x: Scale) {
  const columns = new Map<number, { left: number; highest: number; last: number }>();
  for (const [day, load] of steps) {
    const left = Math.round(x(day));
    columns.set(left, {
      left,
      highest: Math.max(load, columns.get(left)?.highest ?? 0),
      last: load,
    });
  }
  return [...columns.values()];
}

interface Props {
  plan: Plan;
  steps: readonly [day: number, load: number][];
  x: Scale;
  across: Range;
  top: number;
  bottom: number;
}

/** The load over time. The chart that holds it labels its axes. */
export function LoadPlot({ plan, steps, x, across: [left, right], top, bottom }: Props) {
  const { curve, levels } = loadLines(plan);
  const { y, ticks } = loadAxis(plan, top, bottom);
  const outline = thin(steps, x).map(
    ({ left, highest, last }) => `H${left}V${y(highest)}V${y(last)}`,
  );
  return (
    <>
      <Grid path={ticks.map(({ at }) => `M${left} ${at}H${right}`)} />
      <path
        d={`M${left} ${bottom}${outline.join("")}H${right}`}
        {...strokeOf(curve)}
        stroke-width="1.5"
        fill="currentColor"
        fill-opacity="0.15"
      />
      {levels.map((line) => (
        <path
          key={line.label}
          d={`M${left} ${y(line.value)}H${right}`}
          {...strokeOf(line)}
          stroke-width="1.5"
        />
      ))}
    </>
  );
}
