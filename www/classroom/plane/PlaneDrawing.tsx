import { scaleLinear } from "d3-scale";
import {
  BottomAxis,
  Figure,
  type Point,
  type Tone,
  toned,
  ValueAxis,
} from "../../drawing/index.ts";
import type { Pattern, Round } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { patternName } from "../parts/PatternList.tsx";
import type { StageName } from "../run/frames.ts";
import type { Run } from "../run/history.ts";
import { at, figure, money, rowName } from "../run/names.ts";
import { isNew } from "../stages/Matrix.tsx";
import { clip, edge, type HalfPlane, halfPlaneOf, opposite, pointOf } from "./geometry.ts";

const t = catalogue("plane");

interface Props {
  run: Run;
  round: Round;
  stage: StageName;
  /** The highest prices on the axes. */
  reach: Point;
  prices: Point;
  /** The knapsacks' answers to `prices`, once they are to be seen. */
  offers: { best: Pattern; improves: boolean }[];
  onDrag: (prices: Point) => void;
  width: number;
}

export function PlaneDrawing({ run, round, stage, reach, prices, offers, onDrag, width }: Props) {
  const height = Math.max(260, width * 0.86);
  const [left, right, top, bottom] = [52, width - 12, 8, height - 36];
  const x = scaleLinear([0, reach[0]], [left, right]).clamp(true);
  const y = scaleLinear([0, reach[1]], [bottom, top]).clamp(true);
  const ticks = (scale: typeof x) =>
    scale.ticks(6).map((value) => ({ at: scale(value), label: figure(value) }));
  const path = (points: Point[]) => points.map(([a, b]) => `${x(a)},${y(b)}`).join(" ");

  const frame: Point[] = [[0, 0], [reach[0], 0], reach, [0, reach[1]]];
  const regionOf = (columns: Round["columns"]) =>
    columns.map(({ pattern }) => halfPlaneOf(pattern)).reduce(clip, frame);
  const region = regionOf(round.columns);
  const corner = pointOf(round.prices);
  const corners = run.rounds
    .filter(({ number }) => number <= round.number)
    .map((it) => pointOf(it.prices));

  const area = (points: Point[], tone: Tone, opacity: number) => (
    <polygon points={path(points)} {...toned(tone)} fill="currentColor" fill-opacity={opacity} />
  );
  const line = (half: HalfPlane, tone: Tone, name: string, along: number, dash?: string) => {
    const [from, to] = edge(frame, half);
    if (!from || !to) return null;
    const place = (axis: 0 | 1) => from[axis] + along * (to[axis] - from[axis]);
    return (
      <g {...toned(tone)} fill="currentColor">
        <polyline
          points={path([from, to])}
          stroke="currentColor"
          stroke-width="1.75"
          stroke-dasharray={dash}
        />
        <text class="on-plane" x={x(place(0)) + 5} y={y(place(1)) - 4}>
          {name}
        </text>
      </g>
    );
  };
  const dot = ([a, b]: Point, tone: Tone, radius: number) => (
    <circle cx={x(a)} cy={y(b)} r={radius} {...toned(tone)} fill="currentColor" />
  );

  function drag({ currentTarget, buttons, clientX, clientY, pointerId }: PointerEvent) {
    if (buttons !== 1 || !(currentTarget instanceof SVGGraphicsElement)) return;
    currentTarget.setPointerCapture(pointerId);
    const point = new DOMPoint(clientX, clientY).matrixTransform(
      currentTarget.getScreenCTM()?.inverse(),
    );
    onDrag([x.invert(point.x), y.invert(point.y)]);
  }

  const [across, up] = [0, 1].map((row) => t("axis", rowName(run, at(run.rows, row))));
  const orders: HalfPlane = { ships: pointOf(run.rows.map((row) => row.limit)), cost: round.value };
  const scaled = pointOf(round.prices.map((price) => price / (round.overshoot ?? Infinity)));
  const place = prices.map((price) => money(run, price)).join(", ");
  return (
    <Figure width={width} height={height} label={t("drawing", round.columns.length, place)}>
      <ValueAxis ticks={ticks(y)} across={[left, right]} />
      <BottomAxis ticks={ticks(x)} across={[top, bottom]} />
      <g text-anchor="middle">
        <text x={(left + right) / 2} y={height - 3}>
          {across}
        </text>
        <text transform={`translate(11 ${(top + bottom) / 2}) rotate(-90)`}>{up}</text>
      </g>
      {stage === "master" &&
        area(regionOf(round.columns.filter((it) => !isNew(it, round))), "muted", 0.1)}
      {area(region, "accent", 0.16)}
      <text x={left + 8} y={bottom - 8} {...toned("accent")} fill="currentColor">
        {t("region")}
      </text>
      {offers.map(
        ({ best, improves }) =>
          improves && area(clip(region, opposite(halfPlaneOf(best))), "danger", 0.3),
      )}
      {round.columns.map((column) =>
        line(
          halfPlaneOf(column.pattern),
          isNew(column, round) ? "accent" : "muted",
          patternName(column),
          0.08,
        ),
      )}
      {stage === "prices" && line(orders, "good", `z = ${money(run, round.value)}`, 0.6, "2 4")}
      {offers.map(({ best, improves }) =>
        line(halfPlaneOf(best), improves ? "danger" : "good", t("best"), 0.75, "7 4"),
      )}
      {stage === "bound" && (
        <g {...toned("good")} fill="currentColor">
          <polyline points={path([[0, 0], corner])} stroke="currentColor" stroke-dasharray="2 4" />
          {dot(scaled, "good", 4.5)}
          <text class="on-plane" x={x(scaled[0]) - 10} y={y(scaled[1]) + 20} text-anchor="middle">
            π/ρ
          </text>
        </g>
      )}
      <polyline
        points={path(corners)}
        fill="none"
        stroke="currentColor"
        stroke-width="2.5"
        stroke-opacity="0.6"
      />
      {corners.map((point) => dot(point, "muted", 3.5))}
      {dot(prices, "accent", 7)}
      <rect
        class="drag-area"
        x={left}
        y={top}
        width={right - left}
        height={bottom - top}
        fill="transparent"
        onPointerDown={drag}
        onPointerMove={drag}
      />
    </Figure>
  );
}
