// Edits of the plan in force. Each is one undo step, and starts from the plan on show.

import { keep, prospects } from "../engine/index.ts";
import type { Booking, Closure, FloatOut, Prospect, Scenario } from "../generated/types/index.ts";
import { withField } from "../inputs/fields.ts";
import { isAsBooked, isTandem } from "../run/change.ts";
import { isStale, result } from "../run/state.ts";
import { basis, draft, overwrite } from "./state.ts";
import type { Basis, Draft } from "./work.ts";

/** Ships of one type that float out together. */
export interface Berthed extends FloatOut {
  ship: string;
}

/** One more ship can open a batch, and this many moves must cost more than that batch. */
const TOO_MANY_MOVES = 6;

/** The least round figure at which saving the dearest batch pays for five moves at most. */
export function defaultMoveCost({ docks }: Scenario): number {
  const share = (Math.max(...docks.map(({ cost }) => cost ?? 1)) || 1) / TOO_MANY_MOVES;
  const step = 10 ** Math.max(-6, Math.floor(Math.log10(share)));
  return Number(((Math.floor(share / step + 1e-9) + 1) * step).toPrecision(1));
}

interface Start {
  scenario: Scenario;
  /** Present if the plan on show had to be kept for it. */
  kept?: Basis;
}

/**
 * The scenario with the plan on show as its bookings. While that plan is out of date, the bookings
 * stand as they are. There is none if the plan has too many ships to book.
 */
async function inForce(): Promise<Start | undefined> {
  const shown = result.value;
  if (!shown || isStale.value) {
    return draft.value.bookings && { scenario: draft.value as Scenario };
  }
  const { scenario, plan } = shown;
  if (isAsBooked(shown)) return { scenario };
  const answer = await keep(scenario, plan).catch(() => undefined);
  if (!answer || "fault" in answer) return undefined;
  const { bookings } = answer.value;
  const next = {
    ...scenario,
    move_cost: scenario.move_cost ?? defaultMoveCost(scenario),
    bookings,
  };
  return { scenario: next, kept: { scenario: next, plan } };
}

let latest = Promise.resolve(true);

/** Runs edits in turn, since each waits for the worker. Resolves to whether this one was made. */
function editInForce(make: (start: Start) => Start | undefined): Promise<boolean> {
  const run = async () => {
    const before = draft.value;
    const start = await inForce();
    const made = start && draft.value === before && make(start);
    if (made) overwrite(made.scenario, made.kept);
    return Boolean(made);
  };
  latest = latest.then(run, run);
  return latest;
}

/** Makes the plan on show the plan in force. */
export function keepPlan(): Promise<boolean> {
  return editInForce(({ scenario }) => {
    const plan = isStale.value ? undefined : result.value?.plan;
    const kept = { ...scenario };
    return plan && { scenario: kept, kept: { scenario: kept, plan } };
  });
}

/** Takes back the edits since the plan in force last stood. */
export function revert(): void {
  const to = basis.value;
  if (to) overwrite(withField(to.scenario, "name", draft.value.name), to);
}

/** Leaves the solver a blank sheet. Today goes too: without bookings, it would empty the past. */
export const released = <S extends Draft>({ bookings, move_cost, today, ...rest }: S) => rest;

export function release(): void {
  overwrite(released(draft.value));
}

/** A lot with no ships is left out, and a default is not spelled out. */
function lot(booking: Booking, size: number, isLocked = booking.locked): Booking[] {
  const { count, locked, ...place } = booking;
  if (size <= 0) return [];
  return [{ ...place, ...(size > 1 && { count: size }), ...(isLocked && { locked: true }) }];
}

/** Joins the lots of one place. */
function withBookings(scenario: Scenario, bookings: Booking[]): Scenario {
  const joined = new Map<string, Booking[]>();
  for (const booking of bookings) {
    const { ship, dock, slot, locked, count = 1 } = booking;
    const key = JSON.stringify([ship, dock, slot, isTandem(scenario, booking), !locked]);
    const [earlier] = joined.get(key) ?? [];
    joined.set(key, earlier ? lot(earlier, (earlier.count ?? 1) + count) : [booking]);
  }
  return { ...scenario, bookings: [...joined.values()].flat() };
}

const berthOf = (scenario: Scenario, booking: Booking): Berthed => {
  const { ship, dock, slot } = booking;
  return { ship, dock, slot, tandem: isTandem(scenario, booking) };
};

export const isSameBerth = (a: Berthed, b: Berthed) =>
  a.ship === b.ship && a.dock === b.dock && a.slot === b.slot && a.tandem === b.tandem;

/** The bookings less one ship. Of sisters in one place, one that is not locked goes first. */
function without(scenario: Scenario, ship: Berthed): Booking[] | undefined {
  const bookings = scenario.bookings ?? [];
  const there = bookings.filter((booking) => isSameBerth(berthOf(scenario, booking), ship));
  const from = there.find(({ locked }) => !locked) ?? there[0];
  return from && bookings.flatMap((one) => (one === from ? lot(one, (one.count ?? 1) - 1) : one));
}

/** Moves one ship, and locks it there. */
export function moveShip(ship: Berthed, to: FloatOut): Promise<boolean> {
  return editInForce(({ scenario, kept }) => {
    const others = without(scenario, ship);
    const place = { ship: ship.ship, dock: to.dock, slot: to.slot };
    const way = to.tandem !== isTandem(scenario, place) && { tandem: to.tandem };
    const moved = { ...place, ...way, locked: true };
    return others && { scenario: withBookings(scenario, [...others, moved]), kept };
  });
}

/** Where one ship could go, in each slot that starts before `untilDay`. It changes nothing. */
export async function prospectsOf(ship: Berthed, untilDay: number): Promise<Prospect[]> {
  const scenario = (await inForce())?.scenario;
  const bookings = scenario && without(scenario, ship);
  if (!bookings) return [];
  const row = scenario.ships.findIndex(({ name }) => name === ship.ship);
  const answer = await prospects({ ...scenario, bookings }, row, untilDay).catch(() => undefined);
  return answer && "value" in answer ? answer.value : [];
}

/** Locks or unlocks the ships that `isChosen` picks, or the `most` first of them. */
export function setLocked(
  isLocked: boolean,
  isChosen: (ship: Berthed) => boolean,
  most = Infinity,
): Promise<boolean> {
  return editInForce(({ scenario, kept }) => {
    let left = most;
    let isChanged = false;
    const bookings = (scenario.bookings ?? []).flatMap((booking) => {
      const { count = 1, locked = false } = booking;
      if (left === 0 || locked === isLocked || !isChosen(berthOf(scenario, booking)))
        return booking;
      const turned = Math.min(left, count);
      left -= turned;
      isChanged = true;
      return [...lot(booking, turned, isLocked), ...lot(booking, count - turned)];
    });
    return isChanged ? { scenario: withBookings(scenario, bookings), kept } : undefined;
  });
}

/** What began before today must be booked, so setting it keeps the plan on show. */
export async function setToday(day: number | undefined): Promise<boolean> {
  if (day !== undefined) {
    return editInForce(({ scenario, kept }) => ({ scenario: { ...scenario, today: day }, kept }));
  }
  overwrite(withField(draft.value, "today", undefined));
  return true;
}

type Closures = NonNullable<Draft["docks"][number]["closed"]>;

function editClosures(name: string, change: (closures: Closures) => Closures): void {
  const docks = draft.value.docks.map((dock) => {
    if (dock.name !== name) return dock;
    const closures = change(dock.closed ?? []);
    return withField(dock, "closed", closures.length > 0 ? closures : undefined);
  });
  overwrite({ ...draft.value, docks });
}

export function addClosure(dock: string, closure: Closure): void {
  editClosures(dock, (closures) => [...closures, closure]);
}

/** `index` counts in the dock's `closed`, from 0. */
export function removeClosure(dock: string, index: number): void {
  editClosures(dock, (closures) => closures.toSpliced(index, 1));
}

/** Takes rows out of the bookings. Their ships are then free to go anywhere. */
export function dropBookings(rows: readonly (number | undefined)[]): void {
  const bookings = draft.value.bookings?.filter((_, row) => !rows.includes(row));
  overwrite({ ...draft.value, bookings });
}
