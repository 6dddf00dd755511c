// Seeded scenarios for checking the solver's claims against answers found another way.

import { range, shuffler, sum } from "d3-array";
import { randomLcg } from "d3-random";
import { keep, solve } from "dockmix";

function dice(seed) {
  // The generator's first numbers follow the seed closely, so neighbouring seeds are spread out.
  const random = randomLcg(Math.imul(seed, 0x9e3779b1));
  const whole = (low, high) => low + Math.floor(random() * (high - low + 1));
  return {
    whole,
    chance: (share) => random() < share,
    pick: (list) => list[whole(0, list.length - 1)],
    shuffle: shuffler(random),
    /** `count` whole numbers near each other, which add up to `total`. */
    split(total, count) {
      const shares = range(count).map(() => 1 + random());
      const parts = shares.slice(1).map((share) => Math.floor((total * share) / sum(shares)));
      return [total - sum(parts), ...parts];
    },
  };
}

const named = (prefix, rows) => rows.map((row, at) => ({ name: `${prefix}${at + 1}`, ...row }));

/** 15 to 30 ships in two or three docks, with each rule in about half of the scenarios. */
export function mixedYard(seed, ordered = [15, 30]) {
  const { whole, chance, pick, split } = dice(seed);
  const [lanes, dates, tandem, cranes, allowed, limits] = range(6).map(() => chance(0.5));
  const horizon_days = pick([240, 300, 360]);
  const docks = named(
    "D",
    range(whole(2, 3)).map(() => ({
      length: whole(450, 950),
      cost: whole(40, 120),
      cycle_days: pick([60, 73, 90]),
      ...(chance(0.7) && { capacity: 1000 * whole(200, 450) }),
      ...(lanes && { lanes: whole(1, 3), width: whole(55, 130) }),
      ...(cranes && chance(0.8) && { limits: { crane: whole(700, 1600) } }),
      ...(limits && chance(0.6) && { max_batches: whole(1, 4) }),
    })),
  );
  const ships = split(whole(...ordered), whole(4, Math.min(10, ordered[0]))).map((demand) => {
    const [length, weight] = [whole(1200, 3800) / 10, 1000 * whole(15, 160)];
    const release_day = whole(0, horizon_days / 2);
    const part = { length: whole(50, 115), weight: weight * pick([0.25, 0.4, 0.5]) };
    return {
      ...{ length, weight, demand },
      ...(lanes && { beam: whole(25, 62) }),
      ...(cranes && { uses: { crane: whole(100, 600) } }),
      ...(allowed && chance(0.3) && { docks: [pick(docks).name] }),
      ...(dates && chance(0.5) && { release_day }),
      ...(dates && chance(0.5) && { due_day: release_day + whole(120, 240) }),
      ...(tandem && chance(0.3) && { tandem: { ...part, required: chance(0.5) } }),
    };
  });
  return { horizon_days, clearance: pick([0, 5, 7.5]), docks, ships: named("S", ships) };
}

/** A smaller mixed yard, in which stays, enquiries, lateness and a load limit each come by chance. */
export function orderBook(seed) {
  const yard = mixedYard(seed, [7, 13]);
  const { whole, chance, pick } = dice(seed + 0.5e6);
  const [stays, enquiries, lateness, load] = range(4).map(() => chance(0.6));
  const ships = yard.ships.map((ship) => ({
    ...ship,
    ...(chance(0.5) && { type: pick(["Tanker", "Carrier"]) }),
    ...(stays && chance(0.6) && { dock_days: pick([60, 90, 146, whole(0, 200)]) }),
    ...(enquiries && chance(0.4) && { margin: whole(0, 900) / 10 }),
    ...(lateness && chance(0.5) && { due_day: whole(40, 200) }),
    ...(lateness && chance(0.7) && { late_cost: pick([0, 0.05, 0.3, 2]) }),
  }));
  const meanLoad = sum(ships, ({ weight, demand }) => weight * demand) / yard.horizon_days;
  const max_load = Math.round((meanLoad * whole(10, 22)) / 10);
  return { ...yard, ...(load && { max_load }), ships };
}

/** A yard whose first plan is in force, and has since been overtaken by events. */
export async function replannedYard(seed, make = mixedYard) {
  const yard = make(seed);
  const kept = await keep(yard, await solve(yard, { signal: AbortSignal.abort() }));
  const { whole, chance, pick } = dice(-seed);
  const closure = (from_day) => ({ from_day, to_day: from_day + whole(0, 40) });
  for (const dock of kept.docks) {
    if (chance(0.3)) dock.first_day = whole(0, 60) / 2;
    if (chance(0.5)) dock.closed = range(whole(1, 2)).map(() => closure(whole(0, 250)));
  }
  const place = () => ({ dock: pick(kept.docks).name, slot: whole(1, 5), tandem: chance(0.1) });
  const bookings = kept.bookings.map((booking) => ({
    ...booking,
    ...(chance(0.15) && place()),
    ...(chance(0.15) && { locked: true }),
  }));
  for (const ship of kept.ships) {
    if (chance(0.15)) ship.demand++;
    // A cancelled order's booking. Today is before its stay, so it is no lock too many.
    if (chance(0.15)) bookings.push({ ship: ship.name, ...place(), slot: ship.dock_days ? 6 : 4 });
  }
  const today = chance(0.5) ? whole(1, 100) : undefined;
  return { ...kept, bookings, today, move_cost: pick([0, 2.5, 30, 500]) };
}

/** Lengths, weights and costs alone, beside a dock that is far too dear to use. */
export function plainYard(seed) {
  const { whole, pick, split } = dice(seed);
  const docks = range(whole(1, 3)).map(() => ({
    length: whole(450, 800),
    capacity: whole(250, 450),
    cost: whole(1, 9),
  }));
  const ships = split(whole(15, 30), whole(4, 8)).map((demand) => ({
    length: whole(90, 330),
    weight: whole(20, 160),
    demand,
  }));
  const dear = { length: 900, cost: pick([1e3, 1e6, 1e9]) };
  return { docks: named("D", [...docks, dear]), ships: named("S", ships) };
}

/**
 * Cuts every lane of the docks' `batches` into hulls, with no metre left over. A dock may run more
 * batches only if none in use is dearer by the metre, so the cut is the cheapest plan, relaxed or not.
 */
function plant({ whole, pick, split, shuffle }, docks, hullsInLane) {
  const clearance = pick([0, 0, 6]);
  const lengths = docks.flatMap(({ length, lanes = 1, batches }) =>
    range(batches * lanes).flatMap(() => split(length + clearance, whole(...hullsInLane))),
  );
  const rate = ({ cost, length, lanes = 1 }) => cost / (lanes * (length + clearance));
  const dearest = Math.max(...docks.filter(({ batches }) => batches > 0).map(rate));
  const limited = docks.map(({ batches, ...dock }) =>
    rate(dock) < dearest ? { ...dock, max_batches: batches } : dock,
  );
  const ships = shuffle(lengths).map((length) => ({ length: length - clearance }));
  return {
    scenario: { clearance, docks: named("D", limited), ships: named("S", ships) },
    unbuilt: 0,
    cost: sum(docks, ({ cost, batches }) => cost * batches),
  };
}

/** Makers of `{ scenario, unbuilt, cost }`, whose optimum is known from how it was made. */
export const PLANTED = {
  "one lane"(seed) {
    const die = dice(seed);
    return plant(die, [{ length: 1000, cost: 1, batches: die.whole(5, 8) }], [3, 4]);
  },

  "15 or more hulls in a batch"(seed) {
    const die = dice(seed);
    const lanes = die.whole(5, 8);
    const batches = lanes === 5 ? die.whole(1, 2) : 1;
    return plant(die, [{ length: 1000, lanes, cost: 1, batches }], [3, 3]);
  },

  "docks of very different cost"(seed) {
    const die = dice(seed);
    const docks = [
      { cost: die.pick([0.001, 1]), batches: die.whole(2, 4) },
      { cost: die.pick([1, 3, 1000]), batches: die.whole(3, 4) },
      { cost: die.pick([1e6, 1e9]), batches: 0 },
    ].map((dock) => ({ length: die.whole(600, 1000), ...dock }));
    return plant(die, docks, [3, 4]);
  },

  "more ships than room"(seed) {
    const die = dice(seed);
    const dock = { length: 900, lanes: die.whole(1, 2), cost: 7, batches: die.whole(4, 5) };
    const { scenario, cost } = plant(die, [dock], [3, 3]);
    // The planted hulls fill every batch, and any of these would displace at least one.
    const longest = Math.max(...scenario.ships.map(({ length }) => length));
    const extra = { name: "Extra", length: longest + 1, demand: die.whole(1, 6) };
    scenario.docks[0].max_batches = dock.batches;
    scenario.ships.push(extra);
    return { scenario, unbuilt: extra.demand, cost };
  },
};
