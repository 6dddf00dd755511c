// What the schedule shows besides its batches.

import { range } from "d3-array";
import type { Closure } from "../generated/types/index.ts";
import { toned } from "./colours.ts";
import { hatching } from "./hatching.ts";
import {
  barBox,
  boxPath,
  lastSlot,
  NARROWEST_BATCH,
  type Row,
  type ScheduleLayout,
  TOP,
} from "./scheduleLayout.ts";
import { cycleOf, slotDays } from "./slots.ts";
import { textWidth } from "./text.ts";
import { describeDays, t } from "./words.ts";

interface RowProps {
  layout: ScheduleLayout;
  row: Row;
}

export function IdleSlots({ layout, row }: RowProps) {
  const { dock, bars } = row;
  if (layout.x(cycleOf(dock)) - layout.left < NARROWEST_BATCH) return null;
  const busy = new Set(bars.flatMap(({ slot, repeat }) => range(slot, slot + repeat)));
  const idle = range(1, lastSlot(layout, dock) + 1).filter((slot) => !busy.has(slot));
  return (
    <path
      data-idle={dock.name}
      d={idle.map((slot) => boxPath(barBox(layout, row, slotDays(dock, slot)))).join("")}
      fill-opacity="0.03"
      stroke="currentColor"
      stroke-opacity="0.22"
      stroke-dasharray="2 3"
    />
  );
}

export function ClosureMark({ layout, row, from_day, to_day }: RowProps & Closure) {
  const [left, right] = [layout.x(Math.max(0, from_day)), layout.x(Math.min(to_day, layout.end))];
  if (right <= left) return null;
  const box = { x: left, y: row.top + 1, width: Math.max(right - left, 2), height: row.height - 2 };
  const isUnderBar = [...(row.stays?.values() ?? [])].some(
    ({ first, slot }) =>
      slotDays(row.dock, first).from < to_day && slotDays(row.dock, slot).to > from_day,
  );
  const hasLabel = !isUnderBar && textWidth(t("closed"), 10) * 1.1 + 4 <= box.width;
  return (
    <g {...toned("danger")} fill="currentColor" data-closure={row.dock.name}>
      <title>{`${t("closed")}: ${describeDays(layout.scenario, { from: from_day, to: to_day })}`}</title>
      <rect {...box} fill-opacity="0.1" />
      <path
        d={hatching(box.x, box.y, box.width, box.height)}
        stroke="currentColor"
        stroke-opacity={hasLabel ? 0.22 : 0.5}
      />
      {hasLabel && (
        <text
          x={(left + right) / 2}
          y={box.y + box.height / 2 + 3.5}
          text-anchor="middle"
          font-size="10"
          font-weight="600"
        >
          {t("closed")}
        </text>
      )}
    </g>
  );
}

/** A line from under its label down to `bottom`. */
export function TodayMark({ x, bottom }: { x: number; bottom: number }) {
  return (
    <g {...toned("accent")} fill="currentColor" data-today>
      <text x={x} y="12" text-anchor="middle" font-weight="600">
        {t("today")}
      </text>
      <path d={`M${x - 4} ${TOP - 6}h8l-4 6Z`} />
      <rect x={x - 0.75} y={TOP - 2} width="1.5" fill-opacity="0.75" height={bottom - TOP + 2} />
    </g>
  );
}
