// Which of a plan's ships stay where they are.

import { rollup, sum } from "d3-array";
import type { Scenario } from "../generated/types/index.ts";
import { isTandem } from "../run/change.ts";
import type { Berthed } from "../workspace/bookings.ts";
import { lookup } from "./lookup.ts";
import { stayDays, staySlots } from "./slots.ts";
import { berthKey } from "./stripes.ts";

/** The slots that a ship stands in, up to its berth. */
export function slotsOf(scenario: Scenario, { ship, dock, tandem }: Omit<Berthed, "slot">): number {
  const yard = lookup(scenario);
  return staySlots(yard.dock(dock), yard.ship(ship), tandem);
}

export const stayOf = (scenario: Scenario, berth: Berthed) =>
  stayDays(lookup(scenario).dock(berth.dock), berth.slot, slotsOf(scenario, berth));

/** Such ships count as locked, whatever their bookings say. */
export const hasBegun = (scenario: Scenario, berth: Berthed) =>
  stayOf(scenario, berth).from < (scenario.today ?? 0);

const known = new WeakMap<Scenario, Map<string, number>>();

/** How many ships the bookings lock in one place. */
export function lockedIn(scenario: Scenario, berth: Berthed): number {
  const counts =
    known.get(scenario) ??
    rollup(
      scenario.bookings?.filter(({ locked }) => locked) ?? [],
      (lots) => sum(lots, ({ count = 1 }) => count),
      (booking) => berthKey({ ...booking, tandem: isTandem(scenario, booking) }),
    );
  known.set(scenario, counts);
  return counts.get(berthKey(berth)) ?? 0;
}
