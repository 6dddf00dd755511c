import { scaleLinear } from "d3-scale";
import { formatCompact, formatNumber } from "../i18n/index.ts";
import type { Basis } from "../workspace/work.ts";
import { Grid } from "./Axis.tsx";
import { type LineStyle, strokeOf } from "./Legend.tsx";
import { type Range, type Scale, ticksOf } from "./scale.ts";
import { t } from "./words.ts";

/** A limit above this many times the peak is only named, or it would flatten the plot. */
const HIGHEST_LIMIT = 3;

/** The lines of the load chart; all but the load itself are level. */
export function loadLines({ scenario: { max_load }, plan: { summary, levelling } }: Basis) {
  const { load } = summary;
  const level = (name: "mean" | "peakBefore" | "limit", value: number) => ({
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
  if (max_load === undefined) return { curve, levels, named: levels };
  const limit = { ...level("limit", max_load), tone: "danger", dash: "chain" } as const;
  const named = [...levels, limit];
  return { curve, levels: max_load > HIGHEST_LIMIT * load.peak ? levels : named, named };
}

export function loadAxis(shown: Basis, top: number, bottom: number) {
  const { plan } = shown;
  const levels = loadLines(shown).levels.map(({ value }) => value);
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
  shown: Basis;
  steps: readonly [day: number, load: number][];
  x: Scale;
  across: Range;
  top: number;
  bottom: number;
}

/** The load over time. The chart that holds it labels its axes. */
export function LoadPlot({ shown, steps, x, across: [left, right], top, bottom }: Props) {
  const { curve, levels } = loadLines(shown);
  const { y, ticks } = loadAxis(shown, top, bottom);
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
          data-level={line.label}
          d={`M${left} ${y(line.value)}H${right}`}
          {...strokeOf(line)}
          stroke-width="1.5"
        />
      ))}
    </>
  );
}
