// The plane of two prices, in which each pattern allows one side of a line.

import type { Point } from "../../drawing/index.ts";
import type { Pattern } from "../../generated/types/index.ts";
import type { Run } from "../run/history.ts";
import { at, isDemand } from "../run/names.ts";

/** The prices at which `ships` of the two types are worth at most `cost`. */
export interface HalfPlane {
  ships: Point;
  cost: number;
}

/** Whether the master has the rows of two ship types and no others. */
export const hasPlane = ({ rows, trail }: Run) =>
  rows.length === 2 && rows.every(isDemand) && trail.every(({ penalised }) => !penalised);

export const pointOf = (prices: number[]): Point => [at(prices, 0), at(prices, 1)];

export function halfPlaneOf({ entries, cost }: Pattern): HalfPlane {
  const counts = new Map(entries);
  return { ships: [counts.get(0) ?? 0, counts.get(1) ?? 0], cost };
}

export const opposite = ({ ships: [a, b], cost }: HalfPlane): HalfPlane => ({
  ships: [-a, -b],
  cost: -cost,
});

const excess = ({ ships: [a, b], cost }: HalfPlane, [x, y]: Point) => a * x + b * y - cost;

/** Where the edge of `half` crosses the way from one point to another, if it does. */
function crossing(half: HalfPlane, from: Point, to: Point): Point[] {
  const [start, end] = [excess(half, from), excess(half, to)];
  if (start > 0 === end > 0) return [];
  const share = start / (start - end);
  return [[from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]];
}

const sides = (polygon: Point[]) =>
  polygon.map((from, index) => [from, at(polygon, (index + 1) % polygon.length)] as const);

/** What `half` leaves of a convex polygon. */
export function clip(polygon: Point[], half: HalfPlane): Point[] {
  return sides(polygon).flatMap(([from, to]) => [
    ...(excess(half, from) > 0 ? [] : [from]),
    ...crossing(half, from, to),
  ]);
}

/** The ends of the edge of `half` within a convex polygon, the higher first. */
export function edge(polygon: Point[], half: HalfPlane): Point[] {
  const ends = sides(polygon).flatMap(([from, to]) => crossing(half, from, to));
  return ends.sort((a, b) => b[1] - a[1] || a[0] - b[0]);
}
