import { scaleLinear } from "d3-scale";
import { BottomAxis, Figure, textWidth, toned, ValueAxis } from "../drawing/index.ts";
import { flow } from "../drawing/Legend.tsx";
import { ticksOf } from "../drawing/scale.ts";
import { formatChange, formatNumber } from "../i18n/index.ts";
import type { Point } from "./points.ts";
import { describePoint, formatLimit, hasBound, t } from "./words.ts";

const PLOT_HEIGHT = 190;
/** Points that leave ships unbuilt stand in a band over the costs, since theirs would look cheap. */
const BAND = 30;

type Kind = "proved" | "unproved" | "short";

function kindOf({ short, plan }: Point): Kind {
  if (short > 0) return "short";
  return plan.status === "optimal" ? "proved" : "unproved";
}

function Mark({ kind, x, y }: { kind: Kind; x: number; y: number }) {
  const pen = { stroke: "currentColor", "stroke-width": 2 };
  if (kind === "short") {
    return <path d={`M${x - 4} ${y - 4}l8 8m0 -8l-8 8`} {...toned("danger")} {...pen} />;
  }
  const fill = kind === "proved" ? "currentColor" : "var(--surface)";
  return <circle cx={x} cy={y} r="4.5" fill={fill} {...toned("accent")} {...pen} />;
}

/** The costs, and the bounds as far as they leave the costs half of the height. */
function costRange(priced: readonly Point[]): [number, number] {
  const costs = priced.map(({ plan }) => plan.cost);
  const [least, most] = [Math.min(...costs), Math.max(...costs)];
  const span = Math.max(most - least, most / 20) || 1;
  const bounds = priced.filter(hasBound).map(({ plan }) => plan.lower_bound);
  const low = Math.max(least - span, Math.min(least, ...bounds));
  return [Math.max(0, low - span / 10), Math.max(most, low + span) + span / 10];
}

interface Props {
  points: readonly [Point, ...Point[]];
  /** The scenario's own. */
  limit: number | undefined;
  width: number;
  onPoint(limit: number | undefined): void;
  onChoose(point: Point): void;
}

/** The drawing, with a button over each point. */
export function PeakChart({ points, limit, width, onPoint, onChoose }: Props) {
  const [loosest] = points;
  const priced = points.filter(({ short }) => short === 0);
  const kinds = [...new Set(points.map(kindOf))].sort();
  const legend = flow(kinds, (kind) => 16 + textWidth(t(kind)), width);
  const band = legend.height + 8;
  const [top, bottom] = [band + BAND + 20, band + BAND + 20 + PLOT_HEIGHT];

  const y = scaleLinear(costRange(priced), [bottom, top]);
  const yTicks = ticksOf(y, 6).map((cost) => ({ at: y(cost), label: formatNumber(cost, 6) }));
  const labels = [t("cost"), ...yTicks.map(({ label }) => label)];
  const [left, right] = [Math.max(...labels.map((label) => textWidth(label))) + 10, width - 4];
  const tightest = Math.min(loosest.limit * 0.9, ...points.map((point) => point.limit));
  const x = scaleLinear([tightest, loosest.limit], [left + 22, right - 22]);
  const xTicks = ticksOf(x, width / 64).map((load) => ({ at: x(load), label: formatLimit(load) }));
  const yOf = ({ short, plan }: Point) => (short > 0 ? band + BAND / 2 : y(plan.cost));

  function whisker(point: Point) {
    const end = y(point.plan.lower_bound);
    // A bound under the axis ends in an arrow.
    const foot = end > bottom ? `V${bottom}m-4 -5l4 5l4 -5` : `V${end}m-4 0h8`;
    return `M${x(point.limit)} ${yOf(point)}${foot}`;
  }
  const open = priced.filter((point) => kindOf(point) === "unproved" && hasBound(point));
  const line = priced.map((point) => `${x(point.limit)} ${yOf(point)}`).join("L");
  const isMarked = limit !== undefined && limit >= tightest && limit <= loosest.limit;
  return (
    <div class="peak-chart">
      <Figure width={width} height={bottom + 36} label={t("chart", points.length)}>
        {legend.entries.map(({ item: kind, x, y }) => (
          <g key={kind} transform={`translate(${x} ${y})`}>
            <Mark kind={kind} x={6} y={8} />
            <text x="16" y="12">
              {t(kind)}
            </text>
          </g>
        ))}
        <text x={left - 6} y={top - 8} text-anchor="end" fill-opacity="0.75">
          {t("cost")}
        </text>
        <ValueAxis ticks={yTicks} across={[left, right]} />
        <BottomAxis ticks={xTicks} across={[top, bottom]} />
        <text x={(left + right) / 2} y={bottom + 32} text-anchor="middle" fill-opacity="0.75">
          {t("limit")}
        </text>
        {priced.length < points.length && (
          <path
            d={`M${left} ${band + 2}H${right}V${band + BAND - 2}H${left}z`}
            {...toned("danger")}
            fill="currentColor"
            fill-opacity="0.08"
          />
        )}
        {isMarked && (
          <path d={`M${x(limit)} ${band}V${bottom}`} stroke="currentColor" stroke-dasharray="4 3" />
        )}
        <g {...toned("accent")} stroke="currentColor" fill="none">
          <path d={`M${line}`} stroke-opacity="0.45" stroke-width="1.5" />
          <path d={open.map(whisker).join("")} stroke-width="1.5" />
        </g>
        {points.map((point) => (
          <Mark key={point.limit} kind={kindOf(point)} x={x(point.limit)} y={yOf(point)} />
        ))}
        {points.slice(priced.length, priced.length + 1).map((point) => (
          <text key={point.limit} x={x(point.limit) + 16} y={yOf(point) + 4}>
            {formatChange(point.short)}
          </text>
        ))}
      </Figure>
      {points.toReversed().map((point) => (
        <button
          key={point === loosest ? "loosest" : point.limit}
          type="button"
          style={{ left: `${x(point.limit)}px`, top: `${yOf(point)}px` }}
          aria-label={describePoint(point, loosest)}
          aria-current={point.limit === limit}
          onPointerEnter={() => onPoint(point.limit)}
          onFocus={() => onPoint(point.limit)}
          onPointerLeave={() => onPoint(undefined)}
          onBlur={() => onPoint(undefined)}
          onClick={() => onChoose(point)}
        />
      ))}
    </div>
  );
}
