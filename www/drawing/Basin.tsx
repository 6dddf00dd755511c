import type { Dock } from "../generated/types/index.ts";
import { toned } from "./colours.ts";
import { Hulls } from "./Hulls.tsx";
import { hatching } from "./hatching.ts";
import type { HullRun, MixLayout } from "./mix.ts";

/** With more kinds of hull than this in one batch, none has room for a shape or a label. */
const MOST_OUTLINED_RUNS = 200;

interface Props {
  dock: Dock;
  layout: MixLayout;
  clearance: number;
  /** Pixels to a unit of length. */
  scale: number;
  laneHeight: number;
}

/** The dock from above: walls on three sides, the gate on the right, and the hulls in it. */
export function Basin({ dock, layout, clearance, scale, laneHeight }: Props) {
  const lanes = layout.laneEnds.length;
  const [width, height] = [dock.length * scale, lanes * laneHeight];

  function hullHeight({ ship, lanesTaken }: HullRun): number {
    const room = lanesTaken * laneHeight;
    const toScale = dock.width && ship.beam ? (ship.beam / dock.width) * height : room * 0.75;
    return Math.max(1, Math.min(Math.max(toScale, 15), room - 4));
  }

  const hullTop = (run: HullRun) =>
    (run.lane + run.lanesTaken / 2) * laneHeight - hullHeight(run) / 2;

  /** The hulls as plain bars, in one path for each colour. */
  function slivers() {
    const paths = new Map<string, string>();
    for (const run of layout.runs) {
      const length = (run.count * (run.length + clearance) - clearance) * scale;
      const bar = `M${run.start * scale} ${hullTop(run)}h${length}v${hullHeight(run)}h${-length}Z`;
      paths.set(run.ship.colour, (paths.get(run.ship.colour) ?? "") + bar);
    }
    return [...paths];
  }

  const idle = layout.laneEnds.map((end, lane) =>
    end < dock.length
      ? hatching(end * scale, lane * laneHeight, width - end * scale, laneHeight)
      : "",
  );
  const dividers = layout.laneEnds.slice(1).map((_, at) => `M0 ${(at + 1) * laneHeight}H${width}`);
  const hasStays = layout.runs.some(({ stay }) => stay);
  const overrun = Math.max(...layout.laneEnds) * scale - width;
  return (
    <>
      <rect width={width} height={height} fill-opacity="0.05" />
      <g fill="none" stroke="currentColor">
        <path d={idle.join("")} stroke-opacity="0.35" />
        <path d={dividers.join("")} stroke-opacity="0.35" stroke-dasharray="6 4" />
        <path d={`M${width} 0H-1V${height}H${width}`} stroke-opacity="0.55" stroke-width="1.5" />
      </g>
      {layout.runs.length > MOST_OUTLINED_RUNS
        ? slivers().map(([colour, path]) => <path key={colour} d={path} fill={colour} />)
        : layout.runs.map((run) => (
            <Hulls
              key={`${run.lane} ${run.start}`}
              {...{ run, clearance, scale, hasStays }}
              y={hullTop(run)}
              height={hullHeight(run)}
            />
          ))}
      <rect x={width} y={-2} width="3" height={height + 4} rx="1" fill-opacity="0.6" />
      {overrun > 0.01 && (
        <rect
          {...toned("danger")}
          x={width}
          width={overrun}
          height={height}
          fill="currentColor"
          fill-opacity="0.4"
        />
      )}
    </>
  );
}
