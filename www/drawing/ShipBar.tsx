import type { ComponentChildren } from "preact";
import { formatNumber } from "../i18n/index.ts";
import type { Berthed } from "../workspace/bookings.ts";
import { HULL_INK, TONES, typeLabel } from "./colours.ts";
import { shipLabel } from "./labels.ts";
import { hasBegun, lockedIn, stayOf } from "./locks.ts";
import { lookup } from "./lookup.ts";
import type { Box, ScheduleLayout } from "./scheduleLayout.ts";
import { daysLate } from "./slots.ts";
import { textWidth } from "./text.ts";
import { t } from "./words.ts";

const INSET = 2;
const PADLOCK_WIDTH = 8;
const TAG_SIZE = 9;

/** Hollow where only some of the bar's ships are locked. */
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

/** Leaves only a rim of an enquiry's colour. */
export function Hollow({ x, y, width, height }: Box) {
  const rim = Math.min(2.5, height / 5, width / 5);
  const inner = { x: x + rim, y: y + rim, width: width - 2 * rim, height: height - 2 * rim };
  return <rect data-enquiry {...inner} fill="white" fill-opacity="0.85" />;
}

export const tagWidth = (text: string) => textWidth(text, TAG_SIZE) + 5;

/** The days by which a ship is late. `y` is its middle. */
export function LateTag({ x, y, text }: { x: number; y: number; text: string }) {
  return (
    <>
      <rect x={x} y={y - 6} width={tagWidth(text)} height="12" rx="2" fill={TONES.danger} />
      <text
        x={x + tagWidth(text) / 2}
        y={y + 3}
        font-size={TAG_SIZE}
        text-anchor="middle"
        fill="white"
      >
        {text}
      </text>
    </>
  );
}

interface Props {
  layout: ScheduleLayout;
  berth: Berthed;
  count: number;
  box: Box;
  /** Which part of a semi-tandem ship it is, where each has a stripe. */
  part?: "first" | "second" | undefined;
  /** Ships that stand out; the rest are faint. */
  found: ReadonlySet<string> | undefined;
  /** Drawn under the label. */
  children?: ComponentChildren;
}

/** Ships of one row, in their colour and with their name, their locks and their lateness. */
export function ShipBar({ layout, berth, count, box, part, found, children }: Props) {
  const { scenario, labelSize: size } = layout;
  const { x, y, width, height } = box;
  const ship = lookup(scenario).ship(berth.ship);
  const body = { ...box, height: height > 3 ? height - 0.5 : height };
  const [middle, right, leading] = [y + height / 2, x + width, size + 1];
  const isEnquiry = ship.margin !== undefined;
  const inset = isEnquiry ? 2 * INSET : INSET;

  const locked = hasBegun(scenario, berth) ? count : lockedIn(scenario, berth);
  const padlock = locked > 0 && width > PADLOCK_WIDTH && height >= 8 ? PADLOCK_WIDTH : 0;
  const late = part === "first" ? 0 : daysLate(ship, stayOf(scenario, berth).to);
  const overdue = Math.min(width, Math.max(4, layout.x(late) - layout.left));
  const free = width - inset - (inset - 1) - padlock;
  // The hull number comes first.
  const tag = (late > 0 && height >= 12 ? [t("lateTag", late), `+${formatNumber(late)}`] : []).find(
    (text) => tagWidth(text) + 2 + Math.min(textWidth(ship.name, size), 40) <= free,
  );
  const tagRoom = tag ? tagWidth(tag) + 2 : 0;

  const most = height > 2 * leading ? 2 : Number(height >= leading);
  // The padlock goes under a hull number that has no room beside it.
  const isStacked =
    padlock > 0 && most > 1 && !tag && typeLabel(ship) && textWidth(ship.name, size) > free;
  const room = isStacked
    ? { width: free + padlock, lines: 1, size }
    : { width: free - tagRoom, lines: most, size };
  const shift = isStacked ? leading / 2 : 0;
  // A bare count would run into a name such as "24k".
  const times = count > 1 ? `${formatNumber(count)}×` : "";
  // Arrows mark a ship that goes on into, or comes from, another stripe.
  const dress = (name: string) =>
    `${part === "second" ? "→" : ""}${times}${name}${part === "first" ? "→" : ""}`;
  const lines = shipLabel(scenario, ship.name, room, dress);
  const isFaint = found && !found.has(ship.name);
  return (
    <g
      data-ship={ship.name}
      font-size={size}
      fill={isFaint ? "currentColor" : HULL_INK}
      opacity={isFaint ? 0.4 : undefined}
    >
      <rect
        {...body}
        rx="1.5"
        fill={ship.colour}
        fill-opacity={isFaint ? 0.4 : undefined}
        stroke={part === "first" ? "currentColor" : undefined}
        stroke-dasharray={part === "first" ? "3 2" : undefined}
      />
      {!isFaint && isEnquiry && <Hollow {...body} />}
      {!isFaint && children}
      {late > 0 && (
        <g data-late={late}>
          <path
            d={`M${right} ${y + body.height - 1.25}h${-overdue}`}
            stroke={TONES.danger}
            stroke-width="2.5"
          />
          {tag && <LateTag x={right - padlock - tagRoom} y={middle - 0.5} text={tag} />}
        </g>
      )}
      {padlock > 0 && <Padlock x={right - padlock} y={middle + shift} isWhole={locked >= count} />}
      {lines.map((text, line) => (
        <text
          key={line}
          x={x + inset}
          y={middle - shift + size / 3 + (line - (lines.length - 1) / 2) * leading}
          font-style={isEnquiry ? "italic" : undefined}
        >
          {text}
        </text>
      ))}
    </g>
  );
}
