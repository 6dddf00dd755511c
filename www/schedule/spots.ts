// Finding, and stepping between, the ships of the chart.

import { least } from "d3-array";
import { typeLabel } from "../drawing/colours.ts";
import {
  barAt,
  lastSlot,
  type Row,
  rowOf,
  type ScheduleLayout,
  stayAt,
  stripesAt,
} from "../drawing/scheduleLayout.ts";
import { slotAt, slotDays } from "../drawing/slots.ts";
import { isStripeOf, type Spot, spotIn, stripesOf } from "../drawing/stripes.ts";

/** The stripe at `index` of a slot, or the nearest. Below zero counts from the bottom. */
function stripeSpot(layout: ScheduleLayout, { dock, slot }: Spot, index: number): Spot {
  const stripes = stripesAt(layout, { dock, slot });
  return spotIn({ dock, slot }, stripes.at(Math.min(index, stripes.length - 1)));
}

/** `spot` as far as the plan on show still has it. */
export function resolved(layout: ScheduleLayout, spot: Spot | undefined): Spot | undefined {
  if (!spot || !barAt(rowOf(layout, spot.dock), spot.slot)) return undefined;
  const { dock, slot } = spot;
  return stripesAt(layout, spot).some(isStripeOf(spot)) ? spot : { dock, slot };
}

function middleDay({ dock }: Row, slot: number): number {
  const { from, to } = slotDays(dock, slot);
  return (from + to) / 2;
}

function nearestBatch(row: Row, day: number): Spot {
  const wanted = slotAt(row.dock, day);
  const slots = row.bars.map(({ slot, repeat }) =>
    Math.max(slot, Math.min(wanted, slot + repeat - 1)),
  );
  return { dock: row.dock.name, slot: least(slots, (slot) => Math.abs(slot - wanted)) ?? 1 };
}

/** The first ship of the top dock near `day`. */
export function firstSpot(layout: ScheduleLayout, day: number): Spot | undefined {
  const row = layout.rows.find(({ bars }) => bars.length > 0);
  return row && stripeSpot(layout, nearestBatch(row, day), 0);
}

/** Where a key leads among a dock's stays, in the order of their starts. */
function stepByStay(row: Row, spot: Spot, key: string): Spot | undefined {
  const [stays, own] = [[...(row.stays?.values() ?? [])], stayAt(row, spot)];
  const before = own
    ? stays.indexOf(own) - 1
    : stays.findLastIndex(({ first }) => first < spot.slot);
  const at = {
    ArrowLeft: before,
    ArrowRight: before + (own ? 2 : 1),
    Home: 0,
    End: stays.length - 1,
  }[key];
  if (at === undefined) return undefined;
  const next = stays[at];
  if (!next) return spot;
  const { ship, dock, slot, first, tandem } = next;
  return { ship, dock, slot: first, part: tandem ? "first" : undefined, toGo: slot - first };
}

/** Where a key leads from `spot`: along the dock's batches, or through their ships and the docks. */
export function stepFrom(layout: ScheduleLayout, spot: Spot, key: string): Spot | undefined {
  const rows = layout.rows.filter(({ bars }) => bars.length > 0);
  const at = rows.findIndex(({ dock }) => dock.name === spot.dock);
  const row = rows[at];
  if (!row) return undefined;
  const stripes = stripesAt(layout, spot);
  const index = Math.max(0, stripes.findIndex(isStripeOf(spot)));
  if (key === "ArrowUp" || key === "ArrowDown") {
    const by = key === "ArrowUp" ? -1 : 1;
    if (stripes[index + by]) return stripeSpot(layout, spot, index + by);
    const next = rows[at + by];
    if (!next) return spot;
    return stripeSpot(layout, nearestBatch(next, middleDay(row, spot.slot)), Math.min(by, 0));
  }
  if (row.stays) return stepByStay(row, spot, key);
  const runs = row.bars.map(({ slot, repeat }) => ({ first: slot, last: slot + repeat - 1 }));
  const before = runs.findLast(({ first }) => first < spot.slot);
  const after = runs.find(({ last }) => last > spot.slot);
  const slot = {
    ArrowLeft: before ? Math.min(before.last, spot.slot - 1) : spot.slot,
    ArrowRight: after ? Math.max(after.first, spot.slot + 1) : spot.slot,
    Home: runs[0]?.first,
    End: runs.at(-1)?.last,
  }[key];
  return slot === undefined ? undefined : stripeSpot(layout, { ...spot, slot }, index);
}

/** Where a key leads from one slot, idle slots included. */
export function slotFrom(
  layout: ScheduleLayout,
  { dock, slot }: Spot,
  key: string,
): Spot | undefined {
  const rows = layout.rows.filter((row) => lastSlot(layout, row.dock) > 0);
  const at = rows.findIndex((row) => row.dock.name === dock);
  const [row, next] = [rows[at], rows[at + ({ ArrowUp: -1, ArrowDown: 1 }[key] ?? 0)] ?? rows[at]];
  if (!row || !next) return undefined;
  const beside = slotAt(next.dock, middleDay(row, slot));
  const steps = { ArrowLeft: slot - 1, ArrowRight: slot + 1, Home: 1, End: Infinity };
  const wanted = { ...steps, ArrowUp: beside, ArrowDown: beside }[key];
  if (wanted === undefined) return undefined;
  return { dock: next.dock.name, slot: Math.max(1, Math.min(wanted, lastSlot(layout, next.dock))) };
}

/** The ships whose names and types hold every word of `text`, and where they float out, in order of time. */
export function search({ scenario, rows }: ScheduleLayout, text: string) {
  const words = text.normalize("NFKC").toLowerCase().split(/\s+/).filter(Boolean);
  if (words.length === 0) return undefined;
  const matches = (name: string) =>
    words.every((word) => name.normalize("NFKC").toLowerCase().includes(word));
  const names = new Set(
    scenario.ships
      .filter((ship) => matches(`${ship.name} ${typeLabel(ship)}`))
      .map(({ name }) => name),
  );
  const spots = rows
    .flatMap(({ bars }) => bars)
    .sort((a, b) => a.to - b.to)
    .flatMap(({ dock, slot, repeat, ships }) =>
      stripesOf(ships)
        .filter(({ ship, toGo }) => toGo === 0 && names.has(ship))
        .map((hulls) => ({ ...spotIn({ dock, slot }, hulls), ships: hulls.count * repeat })),
    );
  return { names, spots, count: spots.reduce((sum, { ships }) => sum + ships, 0) };
}

export const isSameSlot = (a: Spot | undefined, b: Spot | undefined) =>
  a?.dock === b?.dock && a?.slot === b?.slot;

export const isSameSpot = (a: Spot | undefined, b: Spot | undefined) =>
  isSameSlot(a, b) && a?.ship === b?.ship && a?.part === b?.part && a?.toGo === b?.toGo;
