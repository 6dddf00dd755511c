import { ShipBar } from "./ShipBar.tsx";
import { barBox, lineOf, type Row, type ScheduleLayout } from "./scheduleLayout.ts";
import { berthOf, stripesOf } from "./stripes.ts";
import type { Stint } from "./timeline.ts";
import { describeMix, describeStint } from "./words.ts";

interface Props {
  layout: ScheduleLayout;
  row: Row;
  stint: Stint;
  found: ReadonlySet<string> | undefined;
}

/** A batch on the time axis, with a stripe for each kind of hull. */
export function GanttBar({ layout, row, stint, found }: Props) {
  const { dock, slot } = stint;
  const stripes = stripesOf(stint.ships);
  const { x, y, ...size } = barBox(layout, row, stint);
  return (
    <g data-dock={dock} data-slot={slot} transform={`translate(${x} ${y})`}>
      <title>{`${describeStint(layout.scenario, stint)}: ${describeMix(stripes)}`}</title>
      {stripes.map((hulls, at) => (
        <ShipBar
          key={`${hulls.part} ${hulls.ship}`}
          {...{ layout, found }}
          berth={berthOf({ ...hulls, dock, slot })}
          count={hulls.count}
          part={hulls.part}
          box={lineOf({ x: 0, y: 0, ...size }, at, stripes.length)}
        />
      ))}
    </g>
  );
}
