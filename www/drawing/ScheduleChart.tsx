import type { Plan, Scenario } from "../generated/types/index.ts";
import { formatNumber } from "../i18n/index.ts";
import { Paced } from "../style/pace.ts";
import { BottomAxis, ValueAxis } from "./Axis.tsx";
import { Figure } from "./Figure.tsx";
import { GanttBar } from "./GanttBar.tsx";
import { Legend, layOutLegend } from "./Legend.tsx";
import { LoadPlot, loadAxis, loadLines } from "./LoadPlot.tsx";
import { MoveArrows } from "./MoveArrows.tsx";
import { ClosureMark, IdleSlots, TodayMark } from "./ScheduleMarks.tsx";
import { StayBars } from "./StayBars.tsx";
import {
  barBox,
  boxPath,
  layOutSchedule,
  type Row,
  type ScheduleLayout,
  TOP,
} from "./scheduleLayout.ts";
import { drawTypeKey } from "./TypeKey.tsx";
import { fitText, textWidth } from "./text.ts";
import { loadSteps } from "./timeline.ts";
import { timeTicks } from "./timeTicks.ts";
import { describeDay, t } from "./words.ts";

const LOAD_HEIGHT = 84;
const AXIS_HEIGHT = 20;

/** One path that covers a dock's bars, joining those that touch on the screen. */
function busyPath(layout: ScheduleLayout, row: Row): string {
  const { x, end } = layout;
  const spans: { from: number; to: number }[] = [];
  for (const { from, to } of row.bars) {
    const last = spans.at(-1);
    if (last && x(from) - last.to < 1) last.to = x(to);
    else spans.push({ from: x(from), to: Math.max(x(to), x(from) + 1) });
  }
  const band = barBox(layout, row, { from: 0, to: end });
  return spans.map(({ from, to }) => boxPath({ ...band, x: from, width: to - from })).join("");
}

/** The load's band, under the docks. A plan with no load has none. */
function loadBand(layout: ScheduleLayout) {
  const { plan, left, right, bottom } = layout;
  const { curve, named } = loadLines(layout);
  const legend = layOutLegend([curve, ...named], right - left);
  const top = bottom + legend.height + 14;
  const isDrawn = plan.summary.load.peak > 0;
  return { isDrawn, legend, top, base: isDrawn ? top + LOAD_HEIGHT : bottom };
}

/** What stands left of day 0: the docks' names and the load's scale, on `paper` if it is given. */
export function RowHeadings({ layout, paper }: { layout: ScheduleLayout; paper?: string }) {
  const { scenario, rows, left } = layout;
  const load = loadBand(layout);
  // The first date reaches in over the names.
  const y = scenario.start_date ? TOP - 1 : 0;
  return (
    <>
      {paper && <rect y={y} width={left - 3} height={load.base + 5 - y} style={{ fill: paper }} />}
      {!scenario.start_date && (
        <text y="14" fill-opacity="0.75">
          {t("days")}
        </text>
      )}
      {rows.map(({ dock: { name }, top, height }) => (
        <g key={name}>
          <title>{name}</title>
          <path d={`M0 ${top}H${left}`} stroke="currentColor" stroke-opacity="0.2" />
          <text y={top + height / 2 + 4} font-weight="600">
            {fitText(name, (left - 8) / 1.05)}
          </text>
        </g>
      ))}
      {load.isDrawn && (
        <ValueAxis ticks={loadAxis(layout, load.top, load.base).ticks} across={[left, left]} />
      )}
    </>
  );
}

/** The docks over time, and under them the yard's load on the same axis. */
export function drawSchedule(layout: ScheduleLayout, found?: ReadonlySet<string>) {
  const { scenario, plan, stints, end, x, left, right, rows, bottom } = layout;
  // A long axis comes down to days, whose labels are wider.
  const most = (right - left) / (right - left > 1500 ? 80 : 50);
  const marks = timeTicks(scenario.start_date, end, most).map(({ day, label }) => ({
    at: x(day),
    // The last may reach past the chart's edge.
    label: x(day) + textWidth(label) / 2 > layout.width + 2 ? "" : label,
  }));
  const { isDrawn, legend, top, base } = loadBand(layout);
  const { load, total } = plan.summary;
  const label = t(
    "schedule",
    t("batches", total.batches),
    describeDay(scenario, 0),
    describeDay(scenario, end),
    formatNumber(load.peak, 0),
    formatNumber(load.mean, 0),
  );
  const today =
    scenario.today !== undefined && scenario.today <= end ? x(scenario.today) : undefined;
  const clear = marks.filter(
    ({ at, label }) =>
      today === undefined || Math.abs(at - today) > textWidth(label + t("today")) / 2 + 6,
  );
  const rules = [...rows.map((row) => row.top), bottom].map((y) => `M${left} ${y}H${right}`);
  const content = (
    <>
      <BottomAxis ticks={marks} across={[TOP, base]} />
      <g text-anchor="middle" fill-opacity="0.75">
        {clear.map(({ at, label }) => (
          <text key={at} x={at} y="14">
            {label}
          </text>
        ))}
      </g>
      <RowHeadings layout={layout} />
      <path d={rules.join("")} stroke="currentColor" stroke-opacity="0.2" />
      {rows.map((row) => (
        <g key={row.dock.name}>
          <IdleSlots {...{ layout, row }} />
          {row.dock.closed?.map((closure, at) => (
            <ClosureMark key={at} {...{ layout, row }} {...closure} />
          ))}
          <Paced>
            {row.stays ? (
              <StayBars {...{ layout, row, found }} />
            ) : layout.isDetailed ? (
              row.bars.map((stint) => (
                <GanttBar key={stint.slot} {...{ layout, row, stint, found }} />
              ))
            ) : (
              <path data-dock={row.dock.name} d={busyPath(layout, row)} fill-opacity="0.4" />
            )}
          </Paced>
        </g>
      ))}
      {isDrawn && (
        <>
          <g transform={`translate(${left} ${bottom + 8})`}>
            <Legend entries={legend.entries} />
          </g>
          <LoadPlot
            {...{ x, top }}
            shown={layout}
            steps={loadSteps(scenario, stints)}
            across={[left, right]}
            bottom={base}
          />
        </>
      )}
      {today !== undefined && <TodayMark x={today} bottom={base} />}
      <MoveArrows layout={layout} />
    </>
  );
  return { content, height: base + AXIS_HEIGHT, label };
}

/** The whole schedule with its key, for paper or a file. */
export function ScheduleChart(props: { scenario: Scenario; plan: Plan; width: number }) {
  const { scenario, plan, width } = props;
  const layout = layOutSchedule(scenario, plan, width);
  const { content, height, label } = drawSchedule(layout);
  const key = drawTypeKey(layout, layout.right - layout.left);
  return (
    <Figure width={width} height={height + key.height + 8} label={label}>
      {content}
      <g transform={`translate(${layout.left} ${height + 4})`}>{key.content}</g>
    </Figure>
  );
}
