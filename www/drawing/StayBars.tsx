import { range } from "d3-array";
import { HULL_INK } from "./colours.ts";
import { stayOf } from "./locks.ts";
import { ShipBar } from "./ShipBar.tsx";
import { barBox, boxPath, type Row, type ScheduleLayout, stayBox } from "./scheduleLayout.ts";
import { slotDays } from "./slots.ts";
import { berthKey, type Stay } from "./stripes.ts";
import { describeMix, describeStint } from "./words.ts";

interface Props {
  layout: ScheduleLayout;
  row: Row;
  found: ReadonlySet<string> | undefined;
}

/** Notches mark each flooding. The bar is pale while the dock waits, and dashed for a part hull. */
function StayBar({ layout, row, found, stay }: Props & { stay: Stay }) {
  const { scenario, x } = layout;
  const box = stayBox(layout, row, stay);
  const [y, height] = [box.y, box.height - 0.5];
  const breaks = range(stay.first, stay.slot).map((slot) => ({
    from: x(slotDays(row.dock, slot).to),
    to: x(slotDays(row.dock, slot + 1).from),
  }));
  const waits = breaks.filter(({ from, to }) => to > from);
  const notch = Math.min(2.5, height / 8);
  const days = describeStint(scenario, { ...stay, ...stayOf(scenario, stay) });
  return (
    <g data-dock={stay.dock} data-slot={stay.slot}>
      <title>{`${days}: ${stay.count > 1 ? describeMix([stay]) : stay.ship}`}</title>
      <ShipBar {...{ layout, box, found }} berth={stay} count={stay.count}>
        {waits.map(({ from, to }) => (
          <rect
            key={from}
            x={from}
            width={to - from}
            {...{ y, height }}
            fill="white"
            fill-opacity="0.5"
          />
        ))}
        <path
          d={breaks
            .map(({ from }) => `M${from} ${y}v${notch}M${from} ${y + height}v${-notch}`)
            .join("")}
          stroke={HULL_INK}
          stroke-opacity="0.45"
        />
        {stay.tandem && (
          <path
            data-part="first"
            d={boxPath({ x: box.x, y, height, width: (breaks[0]?.from ?? box.x) - box.x })}
            fill="none"
            stroke="currentColor"
            stroke-dasharray="3 2"
          />
        )}
      </ShipBar>
    </g>
  );
}

/** A dock's ships as one bar each, over the batches that run. */
export function StayBars(props: Props) {
  const { layout, row } = props;
  return (
    <>
      <path
        d={row.bars.map((bar) => boxPath(barBox(layout, row, bar))).join("")}
        fill-opacity="0.08"
      />
      {[...(row.stays?.values() ?? [])].map((stay) => (
        <StayBar key={berthKey(stay)} {...props} stay={stay} />
      ))}
    </>
  );
}
