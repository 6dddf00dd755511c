// Any scenario as an integer program with every slot of every dock written out. It shares no code
// and no shortcut with the solver, so it is the tests' oracle as well as the peer for calendars.

import { Model, solveModel } from "./model.js";
import { micros } from "./packing.js";

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const ones = (rows) => rows.map((row) => [row, 1]);
const demandOf = (ship) => ship.demand ?? 1;

/** How many slots of a dock a ship stands in. */
const stayOf = ({ dock_days = 0 }, { cycle_days = 1 }, isTandem) =>
  Math.max(isTandem ? 2 : 1, Math.ceil(micros(dock_days) / micros(cycle_days)));

/** The ways to build a ship in a dock. Its `stages` are what the hull takes in one slot after another. */
function waysToBuild(ship, dock) {
  const { length, weight = 0, uses = {}, tandem } = ship;
  const spread = (slots, length, weight, share) =>
    Array(slots).fill({ length, weight: weight / slots, uses, share: share / slots });
  const whole = { isTandem: false, stages: spread(stayOf(ship, dock, false), length, weight, 1) };
  if (!tandem) return [whole];
  const partWeight = tandem.weight ?? 0;
  const share = weight > 0 ? partWeight / weight : 0;
  const stages = [
    ...spread(1, tandem.length, partWeight, share),
    ...spread(stayOf(ship, dock, true) - 1, length, weight - partWeight, 1 - share),
  ];
  return [...(tandem.required ? [] : [whole]), { isTandem: true, stages }];
}

/** A dock's slots without end, each with its number and its days in millionths. */
function* calendarOf({ cycle_days = 1, first_day = 0, closed = [] }) {
  const cycle = micros(cycle_days);
  const closures = closed.map(({ from_day, to_day }) => [micros(from_day), micros(to_day)]);
  for (let number = 1, from = micros(first_day); ; ) {
    const inTheWay = closures.find(([closes, opens]) => from < opens && closes < from + cycle);
    if (!inTheWay) yield { number: number++, from, to: from + cycle };
    from = inTheWay ? inTheWay[1] : from + cycle;
  }
}

/** Under a limit on the load, docks may have to take turns. This day leaves time for one ship at once. */
function horizonOf({ horizon_days, max_load, today = 0, docks, ships, bookings = [] }) {
  if (horizon_days != null || max_load == null) return horizon_days;
  const lastBooked = Math.max(0, ...bookings.map(({ slot }) => slot));
  const settled = Math.max(
    today,
    ...ships.map(({ release_day = 0 }) => release_day),
    ...docks.map((dock) => startOf(dock, lastBooked + 1) / 1e6),
    ...docks.flatMap(({ closed = [] }) => closed.map(({ to_day }) => to_day)),
  );
  // A ship may wait a cycle for its dock's next slot.
  const days = (ship) => (dock) => (stayOf(ship, dock, ship.tandem) + 1) * (dock.cycle_days ?? 1);
  return settled + sum(ships.map((ship) => demandOf(ship) * Math.max(...docks.map(days(ship)))));
}

/** The slots that a plan may need. */
function* slotsOf(dock, scenario) {
  const { today = 0, ships, bookings = [] } = scenario;
  const horizon = horizonOf(scenario);
  // With no horizon, no plan needs a gap after the last release or booking, or more batches than hulls.
  const lastRelease = micros(Math.max(today, ...ships.map((ship) => ship.release_day ?? 0)));
  const lastBooked = Math.max(0, ...bookings.map(({ slot }) => slot));
  const hulls = sum(ships.map((ship) => demandOf(ship) * stayOf(ship, dock, ship.tandem)));
  let spare = Math.min(hulls, dock.max_batches ?? Infinity);
  for (const slot of calendarOf(dock)) {
    const isSpare = slot.from >= lastRelease && slot.number > lastBooked;
    if (horizon == null ? isSpare && spare-- === 0 : slot.to > micros(horizon)) return;
    yield slot;
  }
}

/** The day on which a slot starts. A booked stay may reach back to slots before the first. */
function startOf(dock, number) {
  if (number < 1) return micros(dock.first_day ?? 0) + (number - 1) * micros(dock.cycle_days ?? 1);
  for (const slot of calendarOf(dock)) if (slot.number === number) return slot.from;
}

/** A ship row's bookings, each with its way of building and the ships that are locked. */
function bookingsOf(ship, { bookings = [], docks, today = 0 }) {
  const own = bookings.filter((booking) => booking.ship === ship.name);
  return own.map(({ dock, slot, count = 1, tandem = ship.tandem?.required, locked }) => {
    const site = docks.find(({ name }) => name === dock);
    const hasBegun = startOf(site, slot - stayOf(ship, site, tandem) + 1) < micros(today);
    return { dock, slot, isTandem: Boolean(tandem), count, locked: locked || hasBegun ? count : 0 };
  });
}

/** A ship row's rows: all are built or left out, the booked kept or moved, the locked kept or unbuilt. */
function addOrder(model, scenario, ship) {
  const [demand, bookings] = [demandOf(ship), bookingsOf(ship, scenario)];
  const atLeast = (ships) => (ships > 0 ? [model.addRow(ships, Infinity)] : []);
  return {
    ship,
    bookings,
    demandRow: model.addRow(demand, demand),
    bookedRows: atLeast(Math.min(demand, sum(bookings.map(({ count }) => count)))),
    lockedRows: atLeast(sum(bookings.map(({ locked }) => locked))),
  };
}

/** The rows that count the ships built in a place, of which `here` are the bookings. */
function addKeeping(model, { bookedRows, lockedRows }, here, hasBegun) {
  const [booked, locked] = ["count", "locked"].map((field) => sum(here.map((one) => one[field])));
  const keeping = (upper, rows) => {
    if (upper === 0) return [];
    const built = model.addRow(0, Infinity);
    model.addColumn([[built, -1], ...ones(rows)], { upper });
    return [built];
  };
  const onlyBooked = hasBegun ? [model.addRow(0, booked)] : [];
  return [...keeping(booked, bookedRows), ...keeping(locked, lockedRows), ...onlyBooked];
}

/** The sets of lanes in which a ship may stand: any one, all at once, or none. */
function berthsOf(ship, { name, lanes = 1, width = Infinity }) {
  const all = [...Array(lanes).keys()];
  const beam = micros(ship.beam ?? 0);
  if (beam > micros(width) || ship.docks?.includes(name) === false) return [];
  return beam * lanes > micros(width) ? [all] : all.map((lane) => [lane]);
}

/** A row for each thing that a batch has a limited amount of, and the column that runs it. */
function addBatch(model, dock, clearance, batches) {
  // Amounts are shares of their limit, so that tonnes and metres weigh the same in a tolerance.
  const limit = (most, takes) => ({ row: model.addRow(-Infinity, 0), most, takes });
  const limits = [
    // n ships have n - 1 gaps: give each ship one, and the lane one more.
    ...Array.from({ length: dock.lanes ?? 1 }, (_, lane) =>
      limit(dock.length + clearance, (stage, berth) =>
        berth.includes(lane) ? stage.length + clearance : 0,
      ),
    ),
    ...(dock.capacity == null ? [] : [limit(dock.capacity, (stage) => stage.weight)]),
    ...Object.entries(dock.limits ?? {}).map(([name, most]) =>
      limit(most, ({ uses, share }) => (uses[name] ?? 0) * share),
    ),
  ];
  const entries = (amountOf) =>
    limits
      .map((each) => [each.row, amountOf(each) / (each.most || 1)])
      .filter(([, amount]) => amount !== 0);
  model.addColumn([...entries(({ most }) => -most), [batches, 1]], { upper: 1 });
  return (stage, berth) => entries(({ takes }) => takes(stage, berth));
}

/** The columns that build ships of one row in one way, in `slots`. A hull may change lanes. */
function addStay(model, counts, { upper, cost }, stages, slots, berths) {
  // The first stage pays and counts in the rows `counts`, and each later one has as many hulls.
  const links = stages.slice(1).map(() => model.addRow(0, 0));
  for (const [at, stage] of stages.entries()) {
    const counted = at === 0 ? ones([...counts, ...links]) : [[links[at - 1], -1]];
    for (const berth of berths) {
      const entries = [...counted, ...slots[at].entriesOf(stage, berth)];
      model.addColumn(entries, { upper, cost: at === 0 ? cost : 0 });
    }
  }
}

/** Rows for the days on which the load can rise. Gives the entries of a weight in a slot. */
function addLoadLimit(model, scenario) {
  const { max_load, docks } = scenario;
  if (max_load == null) return () => [];
  const days = new Set(
    docks.flatMap((dock) => [...slotsOf(dock, scenario)].map(({ from }) => from)),
  );
  const rows = [...days].map((day) => ({ day, row: model.addRow(-Infinity, Math.sign(max_load)) }));
  return (weight, { from, to }) =>
    rows
      .filter(({ day }) => weight > 0 && from <= day && day < to)
      .map(({ row }) => [row, micros(weight) / (to - from) / (max_load || 1)]);
}

function addDock(model, scenario, orders, loadOf, dock) {
  // The dock's batch count is a variable of its own, which the solver can branch on.
  const batches = model.addRow(0, 0);
  model.addColumn([[batches, -1]], { cost: dock.cost ?? 1, upper: dock.max_batches });
  const slots = Array.from(slotsOf(dock, scenario), (days) => {
    const inBatch = addBatch(model, dock, scenario.clearance ?? 0, batches);
    const entriesOf = (stage, berth) => [...inBatch(stage, berth), ...loadOf(stage.weight, days)];
    return { ...days, entriesOf };
  });
  for (const order of orders) {
    const { ship, demandRow, bookings } = order;
    const berths = berthsOf(ship, dock);
    const [release, due] = [micros(ship.release_day ?? 0), micros(ship.due_day ?? Infinity)];
    const last = ship.late_cost == null ? due : Infinity;
    const open = slots.filter(({ from, to }) => from >= release && to <= last);
    for (const { isTandem, stages } of waysToBuild(ship, dock)) {
      for (let first = 0; first + stages.length <= open.length; first++) {
        const stay = open.slice(first, first + stages.length);
        const { number, to } = stay.at(-1);
        const here = bookings.filter(
          (one) => one.dock === dock.name && one.slot === number && one.isTandem === isTandem,
        );
        const cost = ((ship.late_cost ?? 0) * Math.max(0, to - due)) / 1e6;
        const each = { upper: demandOf(ship), cost };
        const keeping = addKeeping(model, order, here, stay[0].from < micros(scenario.today ?? 0));
        addStay(model, [demandRow, ...keeping], each, stages, stay, berths);
      }
    }
  }
}

/** The model, whose first columns count each row's unbuilt ships, `mostUnbuilt` in all. */
function slotModel(scenario, mostUnbuilt) {
  const model = new Model([]);
  const orders = scenario.ships.map((ship) => addOrder(model, scenario, ship));
  const shortfall = model.addRow(0, mostUnbuilt);
  for (const { demandRow, lockedRows } of orders) {
    model.addColumn(ones([demandRow, shortfall, ...lockedRows]));
  }
  for (const { ship, demandRow } of orders) {
    if (ship.margin != null) model.addColumn(ones([demandRow]), { cost: ship.margin });
  }
  for (const row of orders.flatMap(({ bookedRows }) => bookedRows)) {
    model.addColumn(ones([row]), { cost: scenario.move_cost ?? 0 });
  }
  const loadOf = addLoadLimit(model, scenario);
  for (const dock of scenario.docks) addDock(model, scenario, orders, loadOf, dock);
  return model;
}

/** The fewest unbuilt ships, then the least cost, with `timeLimit` seconds for each. */
export function solveSlots(given, timeLimit) {
  // A field that is null counts as absent.
  const scenario = JSON.parse(JSON.stringify(given, (_, value) => value ?? undefined));
  const rows = scenario.ships.length;

  const counting = slotModel(scenario, Infinity);
  for (const [at, column] of counting.columns.entries()) column.cost = at < rows ? 1 : 0;
  const fewest = solveModel(counting, timeLimit);
  if (!fewest.values) return fewest;

  const cheapest = solveModel(slotModel(scenario, fewest.cost), timeLimit, fewest.values);
  return {
    seconds: fewest.seconds + cheapest.seconds,
    proved: fewest.proved && cheapest.proved,
    unbuilt: cheapest.values && sum(cheapest.values.slice(0, rows)),
    unbuiltBound: fewest.bound,
    cost: cheapest.cost,
    bound: cheapest.bound,
  };
}
