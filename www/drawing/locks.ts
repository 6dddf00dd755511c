// Which of a plan's ships stay where they are.

import { rollup, sum } from "d3-array";
import type { Scenario } from "../generated/types/index.ts";
import { isTandem } from "../run/change.ts";
import type { Berthed } from "../workspace/bookings.ts";
import { lookup } from "./lookup.ts";
import type { Spot } from "./scheduleLayout.ts";
import { stayDays } from "./slots.ts";

/** Where the ships of a stripe float out. */
export function berthOf({ dock, slot, ship, part }: Spot & { ship: string }): Berthed {
  return { ship, dock, slot: part === "first" ? slot + 1 : slot, tandem: part !== undefined };
}

/** The stripe in which they float out. */
export function spotOf({ ship, dock, slot, tandem }: Berthed): Spot {
  return { ship, dock, slot, part: tandem ? "second" : undefined };
}

export const stayOf = (scenario: Scenario, { dock, slot, tandem }: Omit<Berthed, "ship">) =>
  stayDays(lookup(scenario).dock(dock), slot, tandem);

/** Such ships count as locked, whatever their bookings say. */
export const hasBegun = (scenario: Scenario, berth: Berthed) =>
  stayOf(scenario, berth).from < (scenario.today ?? 0);

const keyOf = ({ ship, dock, slot, tandem }: Berthed) => JSON.stringify([ship, dock, slot, tandem]);

const known = new WeakMap<Scenario, Map<string, number>>();

/** How many ships the bookings lock in one place. */
export function lockedIn(scenario: Scenario, berth: Berthed): number {
  const counts =
    known.get(scenario) ??
    rollup(
      scenario.bookings?.filter(({ locked }) => locked) ?? [],
      (lots) => sum(lots, ({ count = 1 }) => count),
      (booking) => keyOf({ ...booking, tandem: isTandem(scenario, booking) }),
    );
  known.set(scenario, counts);
  return counts.get(keyOf(berth)) ?? 0;
}
