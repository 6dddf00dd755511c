import type { Placement, Scenario } from "../generated/types/index.ts";
import { formatNumber } from "../i18n/index.ts";
import { HULL_INK } from "./colours.ts";
import { shipLabel } from "./labels.ts";
import { berthOf, hasBegun, lockedIn } from "./locks.ts";
import { lookup } from "./lookup.ts";
import { barBox, type Row, type ScheduleLayout, stripesOf } from "./scheduleLayout.ts";
import type { Days } from "./slots.ts";
import type { Stint } from "./timeline.ts";
import { describeDays, describeMix } from "./words.ts";

const INSET = 2;
const PADLOCK_WIDTH = 8;

/** Hollow where only some of the stripe's ships are locked. */
function Padlock({ x, y, isWhole }: { x: number; y: number; isWhole: boolean }) {
  return (
    <g
      data-lock
      transform={`translate(${x} ${y})`}
      stroke={HULL_INK}
      fill={isWhole ? HULL_INK : "none"}
    >
      <path d="M1.5 -0.5v-1.5a1.5 1.5 0 0 1 3 0v1.5" fill="none" />
      <rect x="0.5" y="-0.5" width="5" height="4" rx="0.5" />
    </g>
  );
}

export function describeStint(scenario: Scenario, stint: Days & { dock: string }): string {
  return `${stint.dock}, ${describeDays(scenario, stint)}`;
}

/** Arrows mark a ship that goes on into, or comes from, another batch. */
function dressed({ count, part }: Placement, name: string): string {
  // A bare count would run into a name such as "24k".
  const times = count > 1 ? `${formatNumber(count)}×` : "";
  return `${part === "second" ? "→" : ""}${times}${name}${part === "first" ? "→" : ""}`;
}

interface Props {
  layout: ScheduleLayout;
  row: Row;
  stint: Stint;
  /** Ships that stand out; the rest are faint. */
  found?: ReadonlySet<string> | undefined;
}

/** A batch on the time axis, with a stripe for each kind of hull. */
export function GanttBar({ layout, row, stint, found }: Props) {
  const { scenario, labelSize: size } = layout;
  const stripes = stripesOf(stint.ships);
  const { x, y, width, height } = barBox(layout, row, stint);
  const stripe = height / stripes.length;
  const leading = size + 1;
  return (
    <g
      data-dock={stint.dock}
      data-slot={stint.slot}
      transform={`translate(${x} ${y})`}
      font-size={size}
      fill={HULL_INK}
    >
      <title>{`${describeStint(scenario, stint)}: ${describeMix(stripes)}`}</title>
      {stripes.map((hulls, at) => {
        const { ship, part } = hulls;
        const berth = berthOf({ ...stint, ship, part });
        const locked = hasBegun(scenario, berth) ? hulls.count : lockedIn(scenario, berth);
        const padlock = locked > 0 && width > PADLOCK_WIDTH && stripe >= 8 ? PADLOCK_WIDTH : 0;
        const room = {
          width: width - INSET - 1 - padlock,
          lines: stripe > 2 * leading ? 2 : Number(stripe >= leading),
          size,
        };
        const lines = shipLabel(scenario, ship, room, (name) => dressed(hulls, name));
        const middle = (at + 0.5) * stripe;
        const isFaint = found && !found.has(ship);
        return (
          <g
            key={`${part} ${ship}`}
            data-ship={ship}
            fill={isFaint ? "currentColor" : undefined}
            opacity={isFaint ? 0.4 : undefined}
          >
            <rect
              y={at * stripe}
              width={width}
              height={stripe > 3 ? stripe - 0.5 : stripe}
              rx="1.5"
              fill={lookup(scenario).ship(ship).colour}
              fill-opacity={isFaint ? 0.4 : undefined}
              stroke={part === "first" ? "currentColor" : undefined}
              stroke-dasharray={part === "first" ? "3 2" : undefined}
            />
            {padlock > 0 && (
              <Padlock x={width - padlock} y={middle} isWhole={locked >= hulls.count} />
            )}
            {lines.map((text, line) => (
              <text
                key={line}
                x={INSET}
                y={middle + size / 3 + (line - (lines.length - 1) / 2) * leading}
              >
                {text}
              </text>
            ))}
          </g>
        );
      })}
    </g>
  );
}
