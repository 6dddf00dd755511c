// Where things are in the schedule chart, for drawing them and for pointing at them.

import { group } from "d3-array";
import { type ScaleLinear, scaleLinear } from "d3-scale";
import type { Dock, Plan, Scenario } from "../generated/types/index.ts";
import { cycleOf, type Days, slotAt, slotDays, stayDays } from "./slots.ts";
import {
  berthKey,
  berthOf,
  countStays,
  hasLongStays,
  isStripeOf,
  type Spot,
  type Stay,
  type Stripe,
  spotIn,
  staysOf,
  stripesOf,
} from "./stripes.ts";
import { textWidth } from "./text.ts";
import { lastDay, type Stint, singleBatches, stintsOf } from "./timeline.ts";

export const TOP = 22;
const ROW_PADDING = 4;
const RIGHT_MARGIN = 16;
/** With more stripes than this, the chart shows only when each dock is busy. */
const MOST_STRIPES = 1200;
/** A batch of more stripes than this squeezes them. */
const TALLEST_BATCH = 10;
const MOST_TRACKS = 24;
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

/** A dock's band of the chart. */
export interface Row {
  dock: Dock;
  bars: Stint[];
  /** Present where each ship is one bar across its stay. */
  stays: Map<string, Stay> | undefined;
  /** The most stripes in one batch. */
  tracks: number;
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
  const isByStay = hasLongStays(scenario);
  const bars = [split, stints].find(
    (bars) =>
      (isByStay ? countStays(bars) : bars.reduce((n, { ships }) => n + ships.length, 0)) <=
      MOST_STRIPES,
  );
  const byDock = group(bars ?? stints, ({ dock }) => dock);
  const barWidth = (x(shortestCycle(scenario)) - left) * (isByStay ? 2 : 1);
  const labelSize = barWidth >= 120 ? 11 : barWidth >= 70 ? 10 : 9;
  const isRoomy = scenario.docks.length <= 4 || labelSize === 11;
  const stripeHeight = isRoomy ? 22 : labelSize + 6;
  let bottom = TOP;
  const rows = scenario.docks
    .filter(({ name }) => byDock.has(name) || scenario.docks.length <= MOST_DOCKS_WITH_IDLE)
    .map((dock) => {
      const own = byDock.get(dock.name) ?? [];
      const stays = bars && isByStay ? staysOf(own) : undefined;
      const tracks = bars ? Math.max(1, ...own.map(({ ships }) => stripesOf(ships).length)) : 1;
      const height =
        Math.max(
          stripeHeight + 6,
          Math.min(tracks, stays ? MOST_TRACKS : TALLEST_BATCH) * stripeHeight,
        ) +
        2 * ROW_PADDING;
      bottom += height;
      return { dock, bars: own, stays, tracks, top: bottom - height, height };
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

/** The bar of the ship at `spot`, where ships are drawn by their stays. */
export function stayAt(row: Row | undefined, { ship, ...spot }: Spot): Stay | undefined {
  return ship === undefined ? undefined : row?.stays?.get(berthKey(berthOf({ ...spot, ship })));
}

/** The stripes that can be told apart in a slot, from the top. */
export function stripesAt(layout: ScheduleLayout, { dock, slot }: Spot): Stripe[] {
  const row = rowOf(layout, dock);
  const stripes = layout.isDetailed ? stripesOf(barAt(row, slot)?.ships ?? []) : [];
  const track = (hulls: Stripe) => stayAt(row, { ...hulls, dock, slot })?.track ?? 0;
  return stripes.sort((a, b) => track(a) - track(b));
}

/** A bar over `days`, clear of its neighbours. */
export function barBox({ x }: ScheduleLayout, row: Row, { from, to }: Days): Box {
  const span = x(to) - x(from);
  const width = Math.max(span * 0.75, span - 2);
  const height = row.height - 2 * ROW_PADDING;
  return { x: x(from) + (span - width) / 2, y: row.top + ROW_PADDING, width, height };
}

/** The line `at`, of `count` that share `box`. */
export function lineOf(box: Box, at: number, count: number): Box {
  const height = box.height / count;
  return { ...box, y: box.y + at * height, height };
}

export function stayBox(layout: ScheduleLayout, row: Row, { first, slot, track }: Stay): Box {
  const days = stayDays(row.dock, slot, slot - first + 1);
  const line = lineOf(barBox(layout, row, days), track, row.tracks);
  // Sisters in neighbouring tracks have one colour.
  return { ...line, height: line.height * 0.95 };
}

/** The box of a stay or a stripe, or of the whole slot where the spot names none that is there. */
export function spotBox(layout: ScheduleLayout, spot: Spot): Box | undefined {
  const row = rowOf(layout, spot.dock);
  if (!row) return undefined;
  const stay = stayAt(row, spot);
  if (stay) return stayBox(layout, row, stay);
  const box = barBox(layout, row, slotDays(row.dock, spot.slot));
  const stripes = spot.ship === undefined ? [] : stripesAt(layout, spot);
  const at = stripes.findIndex(isStripeOf(spot));
  return at < 0 ? box : lineOf(box, at, stripes.length);
}

export const rowAt = ({ rows }: ScheduleLayout, y: number) =>
  rows.find(({ top, height }) => top <= y && y < top + height);

/** The slot under a point, with the stripe if there is one. */
export function spotAt(layout: ScheduleLayout, point: Pick<Box, "x" | "y">): Spot | undefined {
  const [row, day] = [rowAt(layout, point.y), layout.x.invert(point.x)];
  const slot = row && day <= layout.end && slotAt(row.dock, day);
  if (!slot) return undefined;
  const spot = { dock: row.dock.name, slot };
  const stripes = stripesAt(layout, spot);
  const share = (point.y - row.top - ROW_PADDING) / (row.height - 2 * ROW_PADDING);
  const lines = row.stays ? row.tracks : stripes.length;
  const line = Math.max(0, Math.min(Math.floor(share * lines), lines - 1));
  const hulls = row.stays
    ? stripes.find((hulls) => stayAt(row, spotIn(spot, hulls))?.track === line)
    : stripes[line];
  // While the dock waits or is closed, only the bars that go on are there.
  const isThere = day < slotDays(row.dock, slot).to || (row.stays && hulls && hulls.toGo > 0);
  return isThere ? spotIn(spot, hulls) : undefined;
}

/** The last slot of `dock` that ends within the chart. */
export function lastSlot({ end }: ScheduleLayout, dock: Dock): number {
  const slot = slotAt(dock, end);
  return slot > 0 && slotDays(dock, slot).to > end ? slot - 1 : slot;
}

export const boxPath = ({ x, y, width, height }: Box) => `M${x} ${y}h${width}v${height}h${-width}Z`;
