import type { Range } from "./scale.ts";

export interface Tick {
  /** In pixels. */
  at: number;
  label: string;
}

interface Props {
  ticks: readonly Tick[];
  /** The pixels that the grid lines run between: left and right, or top and bottom. */
  across: Range;
}

export function Grid({ path }: { path: string[] }) {
  return <path d={path.join("")} stroke="currentColor" stroke-opacity="0.12" fill="none" />;
}

/** Level grid lines, labelled on the left. */
export function ValueAxis({ ticks, across: [left, right] }: Props) {
  return (
    <g text-anchor="end" fill-opacity="0.75">
      <Grid path={ticks.map(({ at }) => `M${left} ${at}H${right}`)} />
      {ticks.map(({ at, label }) => (
        <text key={at} x={left - 6} y={at + 4}>
          {label}
        </text>
      ))}
    </g>
  );
}

/** Upright grid lines, labelled underneath. */
export function BottomAxis({ ticks, across: [top, bottom] }: Props) {
  return (
    <g text-anchor="middle" fill-opacity="0.75">
      <Grid path={ticks.map(({ at }) => `M${at} ${top}V${bottom + 3}`)} />
      {ticks.map(({ at, label }) => (
        <text key={at} x={at} y={bottom + 15}>
          {label}
        </text>
      ))}
    </g>
  );
}
