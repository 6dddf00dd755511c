import { scaleLinear } from "d3-scale";
import type { Plan, Scenario } from "../generated/types/index.ts";
import { formatNumber } from "../i18n/index.ts";
import { BottomAxis } from "./Axis.tsx";
import { toned } from "./colours.ts";
import { Figure } from "./Figure.tsx";
import { GanttBar, stripesOf } from "./GanttBar.tsx";
import { Legend, layOutLegend } from "./Legend.tsx";
import { LoadPlot, loadLines } from "./LoadPlot.tsx";
import type { Scale } from "./scale.ts";
import { fitText, textWidth } from "./text.ts";
import { lastDay, loadSteps, type Stint, singleBatches, stintsOf } from "./timeline.ts";
import { timeTicks } from "./timeTicks.ts";
import { describeDay, t } from "./words.ts";

const TOP = 22;
const ROW_PADDING = 4;
const LOAD_HEIGHT = 104;
/** With more stripes than this, the chart shows only when each dock is busy. */
const MOST_STRIPES = 1200;
/** In a yard of more docks than this, those with no batch are left out. */
const MOST_DOCKS_WITH_IDLE = 12;
/** In pixels. Equal batches narrower than this are drawn as one bar. */
const NARROWEST_BATCH = 6;

/** Each dock's bars and its band of the chart. */
function layOutRows(scenario: Scenario, stints: readonly Stint[], x: Scale) {
  const stripeCount = (bars: readonly Stint[]) =>
    bars.reduce((n, { ships }) => n + ships.length, 0);
  const split = stints.flatMap((stint) =>
    x(stint.cycle) - x(0) >= NARROWEST_BATCH ? singleBatches(scenario, stint) : stint,
  );
  const bars = [split, stints].find((bars) => stripeCount(bars) <= MOST_STRIPES);
  const byDock = new Map(scenario.docks.map(({ name }) => [name, [] as Stint[]]));
  for (const bar of bars ?? stints) byDock.get(bar.dock)?.push(bar);
  const stripeHeight = scenario.docks.length <= 4 ? 20 : 13;
  let bottom = TOP;
  const listed = [...byDock].filter(
    ([, own]) => own.length > 0 || byDock.size <= MOST_DOCKS_WITH_IDLE,
  );
  const rows = listed.map(([name, own]) => {
    const stripes = bars ? Math.max(1, ...own.map(({ ships }) => stripesOf(ships).length)) : 1;
    const height =
      Math.max(stripeHeight + 5, Math.min(stripes, 6) * stripeHeight) + 2 * ROW_PADDING;
    bottom += height;
    return { name, bars: own, top: bottom - height, height };
  });
  return { rows, bottom, isDetailed: bars !== undefined };
}

/** One path that covers the bars, joining those that touch on the screen. */
function busyPath(bars: readonly Stint[], x: Scale, top: number, height: number): string {
  const spans: { from: number; to: number }[] = [];
  for (const { from, to } of bars) {
    const last = spans.at(-1);
    if (last && x(from) - last.to < 1) last.to = x(to);
    else spans.push({ from: x(from), to: Math.max(x(to), x(from) + 1) });
  }
  return spans.map(({ from, to }) => `M${from} ${top}H${to}v${height}H${from}Z`).join("");
}

interface Props {
  scenario: Scenario;
  plan: Plan;
  width: number;
  /** A batch to frame. */
  selected?: Stint | undefined;
}

/** The docks over time, and under them the yard's load on the same axis. */
export function ScheduleChart({ scenario, plan, width, selected }: Props) {
  const stints = stintsOf(scenario, plan);
  const end = lastDay(scenario, stints);
  const names = Math.max(...scenario.docks.map(({ name }) => textWidth(name)));
  const [left, right] = [Math.min(Math.max(names, 36), 120) + 12, width - 16];
  const x = scaleLinear([0, end], [left, right]);
  const { rows, bottom, isDetailed } = layOutRows(scenario, stints, x);
  const marks = timeTicks(scenario.start_date, end, (right - left) / 50).map(({ day, label }) => ({
    at: x(day),
    label,
  }));

  const { load, total } = plan.summary;
  const { curve, levels } = loadLines(plan);
  const legend = layOutLegend([curve, ...levels], right - left);
  const loadTop = bottom + legend.height + 14;
  const base = load.peak > 0 ? loadTop + LOAD_HEIGHT : bottom;
  const framed = rows.find(({ name }) => name === selected?.dock);
  const [from, to] = [describeDay(scenario, 0), describeDay(scenario, end)];
  const label = t(
    "schedule",
    t("batches", total.batches),
    from,
    to,
    formatNumber(load.peak, 0),
    formatNumber(load.mean, 0),
  );
  return (
    <Figure width={width} height={base + 20} label={label}>
      <BottomAxis ticks={marks} across={[TOP, base]} />
      <g text-anchor="middle" fill-opacity="0.75">
        {!scenario.start_date && (
          <text y="14" text-anchor="start">
            {t("days")}
          </text>
        )}
        {marks.map(({ at, label }) => (
          <text key={at} x={at} y="14">
            {label}
          </text>
        ))}
      </g>
      {rows.map(({ name, bars, top, height }) => {
        const [y, barHeight] = [top + ROW_PADDING, height - 2 * ROW_PADDING];
        return (
          <g key={name}>
            <title>{name}</title>
            <path d={`M0 ${top}H${right}`} stroke="currentColor" stroke-opacity="0.2" />
            <text y={top + height / 2 + 4} font-weight="600">
              {fitText(name, left - 8)}
            </text>
            {isDetailed ? (
              bars.map((stint) => (
                <GanttBar key={stint.slot} {...{ scenario, stint, x, y }} height={barHeight} />
              ))
            ) : (
              <path data-dock={name} d={busyPath(bars, x, y, barHeight)} fill-opacity="0.4" />
            )}
          </g>
        );
      })}
      <path d={`M0 ${bottom}H${right}`} stroke="currentColor" stroke-opacity="0.2" />
      {load.peak > 0 && (
        <>
          <g transform={`translate(${left} ${bottom + 8})`}>
            <Legend entries={legend.entries} />
          </g>
          <LoadPlot
            plan={plan}
            steps={loadSteps(scenario, stints)}
            x={x}
            across={[left, right]}
            top={loadTop}
            bottom={base}
          />
        </>
      )}
      {selected && framed && (
        <rect
          {...toned("accent")}
          x={x(selected.from) - 0.5}
          y={framed.top + 2}
          width={x(selected.to) - x(selected.from) + 1}
          height={framed.height - 4}
          rx="3"
          fill="none"
          stroke="currentColor"
          stroke-width="2"
        />
      )}
    </Figure>
  );
}
