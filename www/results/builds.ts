// The plan ship by ship. A plan may hold billions, so only the rows asked for are made.

import { stayOf } from "../drawing/locks.ts";
import { slotsToGo } from "../drawing/slots.ts";
import { type Stint, stintsOf } from "../drawing/timeline.ts";
import type { Placement, Plan, Scenario } from "../generated/types/index.ts";

/** Past this many batches, a type's ships are listed by plan entry and not strictly by date. */
export const MOST_SORTED_BATCHES = 10_000;

/** The ships of one type that one plan entry floats out from one lane. */
export interface Series {
  stint: Stint;
  hulls: Placement;
  /** The number of its first ship within the type, from 1. */
  firstNumber: number;
}

export interface Build {
  ship: string;
  number: number;
  dock: string;
  /** Absent for a long stay in one lane, since it may change lanes. */
  lane: Placement["lane"] | undefined;
  isTandem: boolean;
  start: number;
  floatOut: number;
}

const sizeOf = ({ stint, hulls }: Series) => stint.repeat * hulls.count;

export function countBuilds(series: readonly Series[]): number {
  return series.reduce((sum, one) => sum + sizeOf(one), 0);
}

/** Every series, in the order book's order and then by float-out. */
export function seriesOf(scenario: Scenario, plan: Plan): Series[] {
  const byShip = new Map(scenario.ships.map(({ name }) => [name, [] as Series[]]));
  const stints = stintsOf(scenario, plan, MOST_SORTED_BATCHES);
  for (const stint of stints.sort((a, b) => a.from + a.cycle - (b.from + b.cycle))) {
    for (const hulls of stint.ships.filter((hulls) => slotsToGo(hulls) === 0)) {
      const earlier = byShip.get(hulls.ship);
      const last = earlier?.at(-1);
      earlier?.push({ stint, hulls, firstNumber: last ? last.firstNumber + sizeOf(last) : 1 });
    }
  }
  return [...byShip.values()].flat();
}

function buildOf(scenario: Scenario, { stint, hulls, firstNumber }: Series, index: number): Build {
  const { ship, part, count } = hulls;
  const lane = hulls.stay && hulls.lane !== "all" ? undefined : hulls.lane;
  const slot = stint.slot + Math.floor(index / count);
  const isTandem = part === "second";
  const { from: start, to: floatOut } = stayOf(scenario, {
    ship,
    dock: stint.dock,
    slot,
    tandem: isTandem,
  });
  return { ship, number: firstNumber + index, dock: stint.dock, lane, isTandem, start, floatOut };
}

/** At most `count` ships, after the first `skip`. */
export function buildsFrom(
  scenario: Scenario,
  series: readonly Series[],
  skip: number,
  count: number,
): Build[] {
  const builds: Build[] = [];
  let passed = 0;
  for (const one of series) {
    for (let at = Math.max(0, skip - passed); at < sizeOf(one); at++) {
      if (builds.push(buildOf(scenario, one, at)) === count) return builds;
    }
    passed += sizeOf(one);
  }
  return builds;
}
