// Where things are in the schedule chart, for drawing them and for pointing at them.

import { group } from "d3-array";
import { type ScaleLinear, scaleLinear } from "d3-scale";
import type { Dock, Part, Placement, Plan, Scenario } from "../generated/types/index.ts";
import { cycleOf, type Days, slotAt, slotDays } from "./slots.ts";
import { textWidth } from "./text.ts";
import { lastDay, type Stint, singleBatches, stintsOf } from "./timeline.ts";

export const TOP = 22;
const ROW_PADDING = 4;
const RIGHT_MARGIN = 16;
/** With more stripes than this, the chart shows only when each dock is busy. */
const MOST_STRIPES = 1200;
/** A batch of more stripes than this squeezes them. */
const TALLEST_BATCH = 10;
/** In a yard of more docks than this, those with no batch are left out. */
const MOST_DOCKS_WITH_IDLE = 12;
/** In pixels. Equal batches narrower than this are drawn as one bar. */
export const NARROWEST_BATCH = 6;

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A slot of a dock and, with `ship`, one stripe of its batch. */
export interface Spot {
  dock: string;
  slot: number;
  ship?: string | undefined;
  part?: Part | undefined;
}

/** A dock's band of the chart. */
export interface Row {
  dock: Dock;
  bars: Stint[];
  top: number;
  height: number;
}

export interface ScheduleLayout {
  scenario: Scenario;
  plan: Plan;
  stints: Stint[];
  /** The last day. */
  end: number;
  x: ScaleLinear<number, number>;
  width: number;
  left: number;
  right: number;
  /** Of the last row. */
  bottom: number;
  rows: Row[];
  isDetailed: boolean;
  labelSize: number;
}

/** A batch's hulls by type and part, whatever their lanes: a stripe each. */
export function stripesOf(ships: readonly Placement[]): Placement[] {
  const stripes = new Map<string, Placement>();
  for (const hulls of ships) {
    const key = `${hulls.part} ${hulls.ship}`;
    stripes.set(key, { ...hulls, count: hulls.count + (stripes.get(key)?.count ?? 0) });
  }
  return [...stripes.values()];
}

function namesWidth({ docks }: Scenario): number {
  // The names are set in a heavier weight than `textWidth` reckons with.
  const longest = Math.max(...docks.map(({ name }) => textWidth(name))) * 1.05;
  return Math.ceil(Math.min(Math.max(longest, 36), 120)) + 12;
}

/** The widths on either side of the time axis. */
export const marginsOf = (scenario: Scenario) => ({
  left: namesWidth(scenario),
  right: RIGHT_MARGIN,
});

export const shortestCycle = ({ docks }: Scenario) => Math.min(...docks.map(cycleOf));

export function layOutSchedule(
  scenario: Scenario,
  plan: Plan,
  width: number,
  until?: number,
): ScheduleLayout {
  const stints = stintsOf(scenario, plan);
  const end = until ?? lastDay(scenario, stints);
  const [left, right] = [namesWidth(scenario), width - RIGHT_MARGIN];
  const x = scaleLinear([0, end], [left, right]);
  const split = stints.flatMap((stint) =>
    x(stint.cycle) - left >= NARROWEST_BATCH ? singleBatches(scenario, stint) : stint,
  );
  const bars = [split, stints].find(
    (bars) => bars.reduce((n, { ships }) => n + ships.length, 0) <= MOST_STRIPES,
  );
  const byDock = group(bars ?? stints, ({ dock }) => dock);
  const slotWidth = x(shortestCycle(scenario)) - left;
  const labelSize = slotWidth >= 120 ? 11 : slotWidth >= 70 ? 10 : 9;
  const isRoomy = scenario.docks.length <= 4 || labelSize === 11;
  const stripeHeight = isRoomy ? 22 : labelSize + 6;
  let bottom = TOP;
  const rows = scenario.docks
    .filter(({ name }) => byDock.has(name) || scenario.docks.length <= MOST_DOCKS_WITH_IDLE)
    .map((dock) => {
      const own = byDock.get(dock.name) ?? [];
      const stripes = bars ? Math.max(1, ...own.map(({ ships }) => stripesOf(ships).length)) : 1;
      const height =
        Math.max(stripeHeight + 6, Math.min(stripes, TALLEST_BATCH) * stripeHeight) +
        2 * ROW_PADDING;
      bottom += height;
      return { dock, bars: own, top: bottom - height, height };
    });
  const isDetailed = bars !== undefined;
  return {
    scenario,
    plan,
    stints,
    end,
    x,
    width,
    left,
    right,
    bottom,
    rows,
    isDetailed,
    labelSize,
  };
}

export const rowOf = ({ rows }: ScheduleLayout, dock: string) =>
  rows.find((row) => row.dock.name === dock);

export const barAt = (row: Row | undefined, slot: number) =>
  row?.bars.find((bar) => bar.slot <= slot && slot < bar.slot + bar.repeat);

/** The stripes that can be told apart in a slot. */
export function stripesAt(layout: ScheduleLayout, { dock, slot }: Spot): Placement[] {
  return layout.isDetailed ? stripesOf(barAt(rowOf(layout, dock), slot)?.ships ?? []) : [];
}

export const isStripeOf = (spot: Spot) => (hulls: Placement) =>
  hulls.ship === spot.ship && hulls.part === spot.part;

/** A bar over `days`, clear of its neighbours. */
export function barBox({ x }: ScheduleLayout, row: Row, { from, to }: Days): Box {
  const span = x(to) - x(from);
  const width = Math.max(span * 0.75, span - 2);
  const height = row.height - 2 * ROW_PADDING;
  return { x: x(from) + (span - width) / 2, y: row.top + ROW_PADDING, width, height };
}

/** The box of a stripe, or of its whole slot where the spot names none that is there. */
export function spotBox(layout: ScheduleLayout, spot: Spot): Box | undefined {
  const row = rowOf(layout, spot.dock);
  if (!row) return undefined;
  const box = barBox(layout, row, slotDays(row.dock, spot.slot));
  const stripes = spot.ship === undefined ? [] : stripesAt(layout, spot);
  const at = stripes.findIndex(isStripeOf(spot));
  const height = box.height / stripes.length;
  return at < 0 ? box : { ...box, y: box.y + at * height, height };
}

export const rowAt = ({ rows }: ScheduleLayout, y: number) =>
  rows.find(({ top, height }) => top <= y && y < top + height);

/** The slot under a point, with the stripe if there is one. */
export function spotAt(layout: ScheduleLayout, point: Pick<Box, "x" | "y">): Spot | undefined {
  const [row, day] = [rowAt(layout, point.y), layout.x.invert(point.x)];
  const slot = row && day <= layout.end && slotAt(row.dock, day);
  if (!slot || day >= slotDays(row.dock, slot).to) return undefined;
  const spot = { dock: row.dock.name, slot };
  const stripes = stripesAt(layout, spot);
  const share = (point.y - row.top - ROW_PADDING) / (row.height - 2 * ROW_PADDING);
  const hulls =
    stripes[Math.max(0, Math.min(Math.floor(share * stripes.length), stripes.length - 1))];
  return { ...spot, ship: hulls?.ship, part: hulls?.part };
}

/** The last slot of `dock` that ends within the chart. */
export function lastSlot({ end }: ScheduleLayout, dock: Dock): number {
  const slot = slotAt(dock, end);
  return slot > 0 && slotDays(dock, slot).to > end ? slot - 1 : slot;
}

export const boxPath = ({ x, y, width, height }: Box) => `M${x} ${y}h${width}v${height}h${-width}Z`;
