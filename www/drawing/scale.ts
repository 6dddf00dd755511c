import { ticks } from "d3-array";

export type Range = readonly [number, number];

/** Takes a value to its place on an axis. */
export interface Scale {
  (value: number): number;
  /** The value at a place. */
  invert(place: number): number;
  /** About `count` round values of the domain. */
  ticks(count: number): number[];
}

/** A range of no length goes to the middle of the other. */
function between([a, b]: Range, [from, to]: Range) {
  return (value: number) => {
    const share = a === b ? 0.5 : (value - a) / (b - a);
    return from * (1 - share) + to * share;
  };
}

export function linearScale(domain: Range, places: Range): Scale {
  return Object.assign(between(domain, places), {
    invert: between(places, domain),
    ticks: (count: number) => ticks(...domain, count),
  });
}

/** The densest round ticks that number `most` or fewer, so that no labels collide. */
export function ticksOf<Tick>(about: (count: number) => Tick[], most: number): Tick[] {
  let count = Math.ceil(Math.max(1, most));
  while (count > 1 && about(count).length > most) count--;
  return about(count);
}
