// What a plan does to the plan in force.

import { range, sum } from "d3-array";
import { lookup } from "../drawing/lookup.ts";
import { daysLate, slotDays, slotsToGo, staySlots } from "../drawing/slots.ts";
import { berthKey } from "../drawing/stripes.ts";
import type { Booking, FloatOut, Plan, Scenario } from "../generated/types/index.ts";
import type { Basis } from "../workspace/work.ts";

/** A plan, and the plan in force as it last stood, if this tab has seen that. */
interface Replanned extends Basis {
  basis?: Basis | undefined;
}

/** Counts of ships, and the cost. */
export interface Change {
  /** Built without a booking. */
  placed: number;
  /** Ordered no more. */
  cancelled: number;
  moved: number;
  /** In their slot, whose days have changed. */
  delayed: number;
  advanced: number;
  /** Enquiries that were booked or are new, and are not taken. */
  declined: number;
  /** More than before, or below zero if fewer. So are the late ones, and the cost, which counts the moves. */
  unbuilt: number;
  late: number;
  cost: number;
}

/** A move, or the place of ships that had no booking. */
export interface Shift {
  ship: string;
  count: number;
  from: FloatOut | null;
  to: FloatOut | null;
}

/** The new places that are listed. An order may be for billions. */
const MOST_PLACES = 1000;
const LONGEST_STAY = 12;

export const countOf = (lots: readonly { count?: number }[] = []) =>
  lots.reduce((sum, { count = 1 }) => sum + count, 0);

const ordered = ({ ships }: Scenario) => countOf(ships.map(({ demand }) => ({ count: demand })));

/** Costs are exact to six places. */
const exact = (value: number) => Number(value.toFixed(6));

export function isTandem({ ships }: Scenario, { ship, tandem }: Booking): boolean {
  return tandem ?? ships.find(({ name }) => name === ship)?.tandem?.required ?? false;
}

function tally(lots: Iterable<[key: string, count: number]>): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [key, count] of lots) counts.set(key, (counts.get(key) ?? 0) + count);
  return counts;
}

/** For each row of the order book, what became of the ships with no booking, and the spare bookings. */
function balances({ scenario, plan }: Basis) {
  const byShip = (lots: readonly { ship: string; count?: number }[] = []) =>
    tally(lots.map(({ ship, count = 1 }) => [ship, count]));
  const [bookings, unbuilt] = [byShip(scenario.bookings), byShip(plan.unbuilt)];
  const declined = byShip(plan.declined);
  return scenario.ships.map(({ name, demand = 1, margin }) => {
    const beyond = demand - (bookings.get(name) ?? 0);
    const unbooked = Math.max(0, beyond);
    // An enquiry is unbuilt only where it is locked, and so booked.
    const leftOut = (margin === undefined ? unbuilt : declined).get(name) ?? 0;
    const placed = Math.max(0, unbooked - leftOut);
    const dropped = Math.max(0, leftOut - unbooked);
    return { name, margin, unbooked, placed, dropped, spare: Math.max(0, -beyond) };
  });
}

/** Whether the plan is the plan in force, ship for ship. */
export function isAsBooked(shown: Basis): boolean {
  if (!shown.scenario.bookings || countOf(shown.plan.moves) > 0) return false;
  return balances(shown).every(({ placed, spare }) => placed === 0 && spare === 0);
}

/** What the bookings would cost if they all stood: batches, lateness and margins. */
function bookedCost(shown: Basis): number {
  if (isAsBooked(shown)) return shown.plan.cost;
  const { scenario } = shown;
  const batches = new Map<string, number>();
  let charges = sum(balances(shown), ({ margin = 0, unbooked }) => margin * unbooked);
  for (const booking of scenario.bookings ?? []) {
    const { slot, count = 1 } = booking;
    const [dock, ship] = [lookup(scenario).dock(booking.dock), lookup(scenario).ship(booking.ship)];
    // Validation bounds a stay only in the docks that may take the ship.
    const stay = Math.min(staySlots(dock, ship, isTandem(scenario, booking)), LONGEST_STAY);
    for (const back of range(stay)) batches.set(`${slot - back} ${dock.name}`, dock.cost ?? 1);
    charges += count * exact((ship.late_cost ?? 0) * daysLate(ship, slotDays(dock, slot).to));
  }
  return sum(batches.values()) + charges;
}

export function floatOutDay({ docks }: Scenario, at: Pick<FloatOut, "dock" | "slot">) {
  const dock = docks.find(({ name }) => name === at.dock);
  return dock && slotDays(dock, at.slot).to;
}

/** The ships that keep their slot, and float out later (1) or earlier (-1) all the same. */
function redated({ scenario, plan, basis }: Replanned, sign: 1 | -1): number {
  if (!basis || basis.scenario.docks === scenario.docks) return 0;
  const isShifted = (at: Pick<FloatOut, "dock" | "slot">) => {
    const [was, is] = [floatOutDay(basis.scenario, at), floatOutDay(scenario, at)];
    return was !== undefined && is !== undefined && Math.sign(is - was) === sign;
  };
  const gone = plan.moves?.filter(({ from }) => isShifted(from));
  return countOf(scenario.bookings?.filter(isShifted)) - countOf(gone);
}

export function changeOf(shown: Replanned): Change {
  const { scenario, plan, basis } = shown;
  const rows = balances(shown);
  const firm = rows.filter(({ margin }) => margin === undefined);
  const enquiries = rows.filter(({ margin }) => margin !== undefined);
  // Without a basis, ships that have no booking and no place are taken to have had none before.
  const unbuiltBefore = basis
    ? countOf(basis.plan.unbuilt)
    : sum(firm, ({ unbooked, placed }) => unbooked - placed);
  const moreDeclined = basis ? countOf(plan.declined) - countOf(basis.plan.declined) : 0;
  return {
    placed: sum(rows, ({ placed }) => placed),
    cancelled: Math.max(
      sum(rows, ({ spare }) => spare),
      basis ? ordered(basis.scenario) - ordered(scenario) : 0,
    ),
    moved: countOf(plan.moves),
    delayed: redated(shown, 1),
    advanced: redated(shown, -1),
    declined: Math.max(
      sum(enquiries, ({ dropped }) => dropped),
      moreDeclined,
    ),
    unbuilt: countOf(plan.unbuilt) - unbuiltBefore,
    late: basis ? countOf(plan.late) - countOf(basis.plan.late) : 0,
    cost: exact(plan.cost - (basis ? costInForce(basis.plan) : bookedCost(shown))),
  };
}

/** Whether there is anything for the planner to accept. */
export const isNews = (change: Change) => Object.values(change).some((figure) => figure !== 0);

export const costOfMoves = ({ summary }: Plan) => summary.costs?.moves ?? 0;

/** What a plan costs once it is in force, and its moves are paid for. */
export const costInForce = (plan: Plan) => exact(plan.cost - costOfMoves(plan));

/** The places of the ships that had no booking, and then the moves. */
export function shiftsOf(shown: Basis): Shift[] {
  const { scenario, plan } = shown;
  const moves = plan.moves ?? [];
  const known = tally([
    ...(scenario.bookings ?? []).map((booking): [string, number] => [
      berthKey({ ...booking, tandem: isTandem(scenario, booking) }),
      booking.count ?? 1,
    ]),
    ...moves.map(({ ship, to, count }): [string, number] => [
      to ? berthKey({ ...to, ship }) : "",
      count,
    ]),
  ]);
  const isNew = new Set(balances(shown).flatMap(({ name, placed }) => (placed > 0 ? name : [])));
  const places = new Map<string, Shift>();
  for (const { dock, slot: first, repeat, ships } of plan.batches) {
    for (const hulls of ships) {
      const { ship, part, count } = hulls;
      if (slotsToGo(hulls) > 0 || !isNew.has(ship)) continue;
      for (let slot = first; slot < first + repeat && places.size < MOST_PLACES; slot++) {
        const to = { dock, slot, tandem: part === "second" };
        const key = berthKey({ ...to, ship });
        const left = (known.get(key) ?? 0) - count;
        known.set(key, left);
        if (left < 0) places.set(key, { ship, count: -left, from: null, to });
      }
    }
  }
  return [...places.values(), ...moves];
}
