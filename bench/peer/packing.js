// A scenario as plain vector packing, which the arc-flow and pattern models cover.

/** Scenarios are exact to six places. */
export const micros = (number) => Math.round(number * 1e6);

const hasAny = (fields) => (row) => fields.some((field) => row[field] != null);

function hasFurtherRules(scenario) {
  const { docks, ships } = scenario;
  return (
    hasAny(["bookings", "today", "max_load"])(scenario) ||
    docks.some((dock) => dock.lanes > 1) ||
    docks.some(hasAny(["width", "first_day", "closed"])) ||
    ships.some(hasAny(["docks", "release_day", "due_day", "tandem", "dock_days", "margin"]))
  );
}

function mostBatches(dock, horizon) {
  const slots = horizon == null ? Infinity : micros(horizon) / micros(dock.cycle_days ?? 1);
  return Math.min(dock.max_batches ?? Infinity, Math.floor(slots));
}

/** Bins and items in whole millionths, largest items first; undefined if other rules apply. */
export function toPacking(scenario) {
  if (hasFurtherRules(scenario)) return undefined;
  const resources = [...new Set(scenario.docks.flatMap((dock) => Object.keys(dock.limits ?? {})))];
  // n ships have n - 1 gaps: give each ship one, and the dock one more.
  const gap = scenario.clearance ?? 0;
  const allBins = scenario.docks.map((dock) => ({
    cost: dock.cost ?? 1,
    most: mostBatches(dock, scenario.horizon_days),
    room: [dock.length + gap, dock.capacity, ...resources.map((name) => dock.limits?.[name])].map(
      (limit) => micros(limit ?? Infinity),
    ),
  }));
  const allItems = scenario.ships.map((ship) => ({
    demand: ship.demand ?? 1,
    size: [ship.length + gap, ship.weight, ...resources.map((name) => ship.uses?.[name])].map(
      (amount) => micros(amount ?? 0),
    ),
  }));

  const isLimited = (_, axis) => allBins.some((bin) => bin.room[axis] < Infinity);
  const bins = allBins.map((bin) => ({ ...bin, room: bin.room.filter(isLimited) }));
  const items = allItems
    .filter((item) => item.demand > 0)
    .map((item) => ({ ...item, size: item.size.filter(isLimited) }));
  const largest = bins[0].room.map((_, axis) =>
    Math.max(1, ...bins.map((bin) => bin.room[axis]).filter(Number.isFinite)),
  );
  const bulk = (item) => item.size.reduce((sum, size, axis) => sum + size / largest[axis], 0);
  const axes = ["length", "weight", ...resources.map((name) => `uses.${name}`)].filter(isLimited);
  return { axes, bins, items: items.sort((a, b) => bulk(b) - bulk(a)), largest };
}

export const fits = (size, room) => size.every((amount, axis) => amount <= room[axis]);
export const less = (room, size) => room.map((amount, axis) => amount - size[axis]);
