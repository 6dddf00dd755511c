export type Scale = (value: number) => number;
export type Range = readonly [number, number];

/** The densest round ticks of a d3 scale that number `most` or fewer, so that no labels collide. */
export function ticksOf<Tick>(scale: { ticks(count: number): Tick[] }, most: number): Tick[] {
  let count = Math.ceil(Math.max(1, most));
  while (count > 1 && scale.ticks(count).length > most) count--;
  return scale.ticks(count);
}
