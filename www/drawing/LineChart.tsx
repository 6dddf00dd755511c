import { extent } from "d3-array";
import { scaleLinear } from "d3-scale";
import { formatNumber } from "../i18n/index.ts";
import { BottomAxis, ValueAxis } from "./Axis.tsx";
import { toned } from "./colours.ts";
import { Figure } from "./Figure.tsx";
import { Legend, type LineStyle, layOutLegend, strokeOf } from "./Legend.tsx";
import { type Range, ticksOf } from "./scale.ts";
import { textWidth } from "./text.ts";

export type Point = readonly [x: number, y: number];

export interface Series extends LineStyle {
  points: readonly Point[];
  /** Holds each value until the next, as a bound does. */
  stepped?: boolean;
  /** Marks every point, not the last alone. */
  dots?: boolean;
}

interface Props {
  series: readonly Series[];
  width: number;
  height: number;
  /** The text equivalent. */
  label: string;
  xLabel?: string;
  /** Default: that of the points. */
  xRange?: Range;
  /** Default: that of the points. Lines are cut off outside it. */
  yRange?: Range;
  /** For an x that counts, such as rounds. */
  wholeX?: boolean;
  formatX?: (x: number) => string;
  formatY?: (y: number) => string;
  /** An x to mark with an upright line. */
  marker?: number;
}

/** The given range, or that of `values`. A single value gets some room above it. */
function domain(given: Range | undefined, values: number[]): Range {
  const [low = 0, high = 1] = given ?? extent(values);
  return [low, high > low ? high : low + 1];
}

export function LineChart(props: Props) {
  const { series, width, height, xLabel, marker } = props;
  const { formatX = formatNumber, formatY = formatNumber } = props;
  const points = series.flatMap((line) => line.points);
  const legend = layOutLegend(series, width);
  const [top, bottom] = [legend.height + 10, height - (xLabel ? 34 : 20)];

  const yCount = Math.max(2, (bottom - top) / 32);
  const yDomain = domain(
    props.yRange,
    points.map(([, y]) => y),
  );
  const y = scaleLinear(yDomain, [bottom, top]).nice(yCount);
  const yTicks = y.ticks(yCount).map((value) => ({ at: y(value), label: formatY(value) }));
  const [left, right] = [Math.max(...yTicks.map(({ label }) => textWidth(label))) + 10, width - 18];
  const xDomain = domain(
    props.xRange,
    points.map(([x]) => x),
  );
  const x = scaleLinear(xDomain, [left, right]);
  const xTicks = ticksOf(x, width / 64)
    .filter((value) => !props.wholeX || Number.isInteger(value))
    .map((value) => ({ at: x(value), label: formatX(value) }));

  const path = ({ points, stepped }: Series) =>
    points
      .map(([across, up], at) => {
        if (at > 0 && stepped) return `H${x(across)}V${y(up)}`;
        return `${at > 0 ? "L" : "M"}${x(across)} ${y(up)}`;
      })
      .join("");
  return (
    <Figure width={width} height={height} label={props.label}>
      <Legend entries={legend.entries} />
      <ValueAxis ticks={yTicks} across={[left, right]} />
      <BottomAxis ticks={xTicks} across={[top, bottom]} />
      <text x={(left + right) / 2} y={height - 3} text-anchor="middle" fill-opacity="0.75">
        {xLabel}
      </text>
      {marker !== undefined && (
        <path d={`M${x(marker)} ${top}V${bottom}`} stroke="currentColor" stroke-opacity="0.5" />
      )}
      {/* An inner svg clips its content, with no id to keep unique. */}
      <svg
        aria-hidden="true"
        y={top - 4}
        width={width}
        height={bottom - top + 8}
        viewBox={`0 ${top - 4} ${width} ${bottom - top + 8}`}
      >
        {series.map((line) => (
          <g key={line.label} {...toned(line.tone)} fill="currentColor">
            <path d={path(line)} {...strokeOf(line)} />
            {line.points.slice(line.dots ? 0 : -1).map(([across, up]) => (
              <circle key={across} cx={x(across)} cy={y(up)} r="3" />
            ))}
          </g>
        ))}
      </svg>
    </Figure>
  );
}
