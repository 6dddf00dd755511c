// The days of a dock's slots. Like the core, it counts in millionths of a day, so sums are exact.

import type { Dock, Placement, Ship } from "../generated/types/index.ts";

type Calendar = Pick<Dock, "cycle_days" | "first_day" | "closed">;

export interface Days {
  from: number;
  to: number;
}

/** Slot 1, or a slot that waits for a closure to end. */
interface Opening {
  slot: number;
  start: number;
}

const MILLION = 1e6;
const exact = (days: number) => Math.round(days * MILLION);

export const cycleOf = (dock: Calendar) => dock.cycle_days ?? 1;

const known = new WeakMap<Calendar, [Opening, ...Opening[]]>();

function openingsOf(dock: Calendar): [Opening, ...Opening[]] {
  const found = known.get(dock);
  if (found) return found;
  const cycle = exact(cycleOf(dock));
  let last = { slot: 1, start: exact(dock.first_day ?? 0) };
  const openings: [Opening, ...Opening[]] = [last];
  for (const closure of (dock.closed ?? []).toSorted((a, b) => a.from_day - b.from_day)) {
    const ended = Math.max(0, Math.floor((exact(closure.from_day) - last.start) / cycle));
    if (last.start + ended * cycle >= exact(closure.to_day)) continue;
    last = { slot: last.slot + ended, start: exact(closure.to_day) };
    openings.push(last);
  }
  known.set(dock, openings);
  return openings;
}

/** The day on which `slot` starts and the day on which it ends. Slots count from 1. */
export function slotDays(dock: Calendar, slot: number): Days {
  const [openings, cycle] = [openingsOf(dock), exact(cycleOf(dock))];
  const opening = openings.findLast((opening) => opening.slot <= slot) ?? openings[0];
  const start = opening.start + (slot - opening.slot) * cycle;
  return { from: start / MILLION, to: (start + cycle) / MILLION };
}

/** How many slots a ship stands in. */
export function staySlots(dock: Calendar, { dock_days = 0 }: Ship, isTandem: boolean): number {
  return Math.max(Math.ceil(exact(dock_days) / exact(cycleOf(dock))), isTandem ? 2 : 1);
}

/** The days of a stay of `slots` slots that ends with `slot`. */
export function stayDays(dock: Calendar, slot: number, slots: number): Days {
  return { from: slotDays(dock, slot - slots + 1).from, to: slotDays(dock, slot).to };
}

/** Where in its stay a hull is. Only a stay longer than usual has `stage` and `stay`. */
export type Stage = Pick<Placement, "part" | "stage" | "stay">;

/** The batches for which a hull stays on after this one. With none, it floats out. */
export function slotsToGo({ part, stage, stay }: Stage): number {
  return stage && stay ? stay - stage : Number(part === "first");
}

/** By how many days a ship that floats out on `day` misses its due day. */
export function daysLate({ due_day }: Ship, day: number): number {
  return due_day === undefined ? 0 : Math.max(0, exact(day) - exact(due_day)) / MILLION;
}

/** The last slot that has started by `day`, or 0. It may have ended, if the dock is closed. */
export function slotAt(dock: Calendar, day: number): number {
  const openings = openingsOf(dock);
  const at = openings.findLastIndex(({ start }) => start <= exact(day));
  const opening = openings[at];
  if (!opening) return 0;
  const slot = opening.slot + Math.floor((exact(day) - opening.start) / exact(cycleOf(dock)));
  return Math.min(slot, (openings[at + 1]?.slot ?? Infinity) - 1);
}
