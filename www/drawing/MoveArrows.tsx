import type { FloatOut } from "../generated/types/index.ts";
import { type Shift, shiftsOf } from "../run/change.ts";
import { HULL_INK, toned } from "./colours.ts";
import { lookup } from "./lookup.ts";
import { type Box, type ScheduleLayout, spotBox } from "./scheduleLayout.ts";
import { hasLongStays, spotOf } from "./stripes.ts";

/** More arrows than this would hide the plan, so the moved ships are only outlined. */
const MOST_ARROWS = 40;
const MOST_OUTLINES = 1000;
const DOT = 4;

type Point = readonly [x: number, y: number];

/** A gentle curve with a head. */
function arrow([x0, y0]: Point, [x1, y1]: Point): string {
  const bend = Math.min(0.15, 24 / (Math.hypot(x1 - x0, y1 - y0) || 1));
  const [cx, cy] = [(x0 + x1) / 2 + (y1 - y0) * bend, (y0 + y1) / 2 - (x1 - x0) * bend];
  const angle = Math.atan2(cy - y1, cx - x1);
  const barb = (turn: number) =>
    `${x1 + 7 * Math.cos(angle + turn)} ${y1 + 7 * Math.sin(angle + turn)}`;
  return `M${x0} ${y0}Q${cx} ${cy} ${x1} ${y1}M${barb(0.45)}L${x1} ${y1}L${barb(-0.45)}`;
}

const cross = ([x, y]: Point) => `M${x - 6} ${y - 6}l12 12m0 -12l-12 12`;

/** A dot where each moved ship was booked, and an arrow to where it is. A cross if it is left out. */
export function MoveArrows({ layout }: { layout: ScheduleLayout }) {
  const { scenario, plan, right } = layout;
  const shifts = scenario.bookings ? shiftsOf(layout).slice(0, MOST_OUTLINES) : [];
  const hasArrows = (plan.moves?.length ?? 0) <= MOST_ARROWS;
  const isByStay = hasLongStays(scenario);
  const dots = new Map<string, number>();

  /** Ships that leave one slot stand in a column at its end. */
  function origin({ dock, slot }: FloatOut): Point | undefined {
    const box = spotBox(layout, { dock, slot });
    if (!box) return undefined;
    const earlier = dots.get(`${slot} ${dock}`) ?? 0;
    dots.set(`${slot} ${dock}`, earlier + 1);
    const inset = DOT + 1 + ((earlier * (2 * DOT + 2)) % Math.max(1, box.height - 2 * DOT));
    // Stays fill the tracks from the top.
    const y = box.y + (isByStay ? box.height - inset : inset);
    return [Math.min(box.x + box.width, right) - DOT - 1, y];
  }

  /** On a stay, the arrow stops at the nearer edge, clear of the days late. */
  function aim([, from]: Point, { x, y, width, height }: Box): Point {
    const edge = Math.max(y + 2, Math.min(from, y + height - 2));
    return [x + Math.max(width - 8, width / 2), isByStay ? edge : y + height / 2];
  }

  function draw({ ship, from, to }: Shift, key: number) {
    const start = hasArrows && from ? origin(from) : undefined;
    const box = to && spotBox(layout, spotOf({ ...to, ship }));
    const path = start && (box ? arrow(start, aim(start, box)) : cross(start));
    return (
      <g key={key} data-move={ship}>
        {box && (
          <rect {...box} {...toned("accent")} rx="2" stroke="currentColor" stroke-width="2" />
        )}
        {start && (
          <>
            <path d={path} stroke="white" stroke-opacity="0.85" stroke-width="3.5" />
            <path d={path} stroke={HULL_INK} stroke-width="1.25" />
            <circle
              cx={start[0]}
              cy={start[1]}
              r={DOT}
              fill={lookup(scenario).ship(ship).colour}
              stroke={HULL_INK}
            />
          </>
        )}
      </g>
    );
  }

  return (
    <g fill="none" stroke-linecap="round" stroke-linejoin="round">
      {shifts.map(draw)}
    </g>
  );
}
