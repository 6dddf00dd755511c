// What the schedule draws for a ship: a stripe of its batch, or one bar across a long stay.

import { range } from "d3-array";
import type { Batch, Part, Placement, Scenario } from "../generated/types/index.ts";
import type { Berthed } from "../workspace/bookings.ts";
import { slotsToGo } from "./slots.ts";

/** A slot of a dock and, with `ship`, one stripe of its batch. */
export interface Spot {
  dock: string;
  slot: number;
  ship?: string | undefined;
  part?: Part | undefined;
  /** The batches for which the ship stays on. Sisters in one batch may differ in it. */
  toGo?: number | undefined;
}

/** A batch's hulls of one row that float out together, whatever their lanes. */
export interface Stripe extends Placement {
  toGo: number;
}

export function stripesOf(ships: readonly Placement[]): Stripe[] {
  const stripes = new Map<string, Stripe>();
  for (const hulls of ships) {
    const toGo = slotsToGo(hulls);
    const key = `${hulls.part} ${toGo} ${hulls.ship}`;
    stripes.set(key, { ...hulls, toGo, count: hulls.count + (stripes.get(key)?.count ?? 0) });
  }
  return [...stripes.values()];
}

export const isStripeOf = (spot: Spot) => (hulls: Omit<Spot, "dock" | "slot">) =>
  hulls.ship === spot.ship && hulls.part === spot.part && hulls.toGo === spot.toGo;

/** The spot of `hulls` in a slot. */
export function spotIn({ dock, slot }: Spot, hulls: Stripe | undefined): Spot {
  return { dock, slot, ship: hulls?.ship, part: hulls?.part, toGo: hulls?.toGo };
}

/** Where the ships of a stripe float out. */
export function berthOf({ dock, slot, ship, part, toGo = 0 }: Spot & { ship: string }): Berthed {
  return { ship, dock, slot: slot + toGo, tandem: part !== undefined };
}

/** The stripe in which they float out. */
export function spotOf({ ship, dock, slot, tandem }: Berthed): Spot {
  return { ship, dock, slot, part: tandem ? "second" : undefined, toGo: 0 };
}

export const berthKey = ({ ship, dock, slot, tandem }: Berthed) =>
  JSON.stringify([ship, dock, slot, tandem]);

/** Such a scenario's ships are drawn as bars across their stays. */
export const hasLongStays = ({ ships }: Scenario) => ships.some(({ dock_days }) => dock_days);

/** Ships of one row that come and go together. `slot` is their last. */
export interface Stay extends Berthed {
  count: number;
  first: number;
  /** Its line in the dock's band, from 0. */
  track: number;
}

const floatingOut = ({ ships }: Batch) => stripesOf(ships).filter(({ toGo }) => toGo === 0);

export const countStays = (batches: readonly Batch[]) =>
  batches.reduce((sum, batch) => sum + batch.repeat * floatingOut(batch).length, 0);

/**
 * One dock's stays by their berths, in the order of their starts. Lanes change from batch to batch,
 * so each takes the first free track instead. In this order, that needs the fewest.
 */
export function staysOf(batches: readonly Batch[]): Map<string, Stay> {
  const stays = batches.flatMap((batch) =>
    range(batch.slot, batch.slot + batch.repeat).flatMap((slot) =>
      floatingOut(batch).map((hulls) => ({
        ...berthOf({ ...hulls, dock: batch.dock, slot }),
        count: hulls.count,
        first: slot + 1 - (hulls.stay ?? (hulls.part ? 2 : 1)),
      })),
    ),
  );
  stays.sort((a, b) => a.first - b.first || b.slot - a.slot);
  const ends: number[] = [];
  return new Map(
    stays.map((stay) => {
      const free = ends.findIndex((end) => end < stay.first);
      const track = free < 0 ? ends.length : free;
      ends[track] = stay.slot;
      return [berthKey(stay), { ...stay, track }];
    }),
  );
}
