import assert from "node:assert/strict";
import { test } from "node:test";
import { check, InputError, keep, solve } from "dockmix";
import { benchCase, endless } from "../support/cases.js";

const paper = benchCase("paper/one-dock-example");
const withShip = (ship) => ({
  docks: [{ name: "D", length: 301.2 }],
  ships: [{ name: "S", length: 100.4, ...ship }],
});

async function faultsOf(scenario, options) {
  const error = await solve(scenario, options).catch((thrown) => thrown);
  assert.ok(error instanceof InputError, `not refused: ${JSON.stringify(error)}`);
  assert.equal(error.message, error.faults.map(({ message }) => message).join("\n"));
  return error.faults;
}

test("the paper's one-dock case takes 36 batches, with proof, as plain JSON", async () => {
  const plan = await solve(paper);
  assert.deepEqual([plan.status, plan.cost, plan.lower_bound], ["optimal", 36, 36]);
  assert.deepEqual(JSON.parse(JSON.stringify(plan)), plan);
});

test("runs at the same time keep apart, and equal inputs give equal plans", async () => {
  const yard = benchCase("paper/docks5-ships200");
  const [first, other, second] = await Promise.all([solve(yard), solve(paper), solve(yard)]);
  assert.deepEqual([first.cost, other.cost], [5391, 36]);
  assert.deepEqual(first, second);
});

test("decimals stay exact on the way in", async () => {
  assert.equal((await solve(withShip({ demand: 3 }))).cost, 1);
});

test("a ship that fits no dock is in the plan as unbuilt", async () => {
  const { unbuilt } = await solve(withShip({ length: 400, demand: 2 }));
  assert.deepEqual(
    unbuilt.map(({ ship, count }) => [ship, count]),
    [["S", 2]],
  );
});

test("progress keeps the bound under the cost, and ends at the plan's figures", async () => {
  const reports = [];
  const plan = await solve(benchCase("paper/docks9-ships300"), {
    onProgress: (p) => reports.push(p),
  });
  assert.ok(reports.length > 1);
  assert.ok(reports.every(({ lower_bound, cost, unbuilt }) => unbuilt > 0 || lower_bound <= cost));
  assert.deepEqual(
    [reports.at(-1).cost, reports.at(-1).lower_bound],
    [plan.cost, plan.lower_bound],
  );
});

const STOPS = {
  "a signal from a timer": () => ({ timeLimit: 1e6, signal: AbortSignal.timeout(100) }),
  "a signal that has already aborted": () => ({ timeLimit: 1e6, signal: AbortSignal.abort() }),
  "a time limit": () => ({ timeLimit: 0.1 }),
  "a gap": () => ({ timeLimit: 1e6, gap: 0.5, levelling: "off" }),
};
for (const [name, options] of Object.entries(STOPS)) {
  test(`${name} ends a long run with a plan`, { timeout: 120_000 }, async () => {
    const plan = await solve(endless(), options());
    assert.equal(plan.status, "feasible");
    assert.ok(plan.batches.length > 0 && plan.lower_bound <= plan.cost);
  });
}

test("what onProgress throws ends that run and no other", async () => {
  const onProgress = () => assert.fail("from the caller");
  await assert.rejects(solve(paper, { onProgress }), /from the caller/);
  assert.equal((await solve(paper)).cost, 36);
});

test("faults of the scenario and of the options come together, each with its place", async () => {
  const faults = await faultsOf(withShip({ length: -1 }), { timelimit: 1 });
  assert.deepEqual(
    faults.map(({ place }) => place.table),
    ["ships", "options"],
  );
  assert.match(faults[1].message, /timeLimit/);
});

test("a number that JSON cannot hold is refused, not taken as absent", async () => {
  for (const demand of [Number.NaN, Number.POSITIVE_INFINITY]) {
    const [{ place }] = await faultsOf(withShip({ demand }));
    assert.equal(place.field, "demand");
  }
});

test("resources in a Map count as those in an object do", async () => {
  const scenario = withShip({ demand: 3, uses: new Map([["crane", 1]]) });
  scenario.docks[0].limits = new Map([["crane", 1]]);
  assert.equal((await solve(scenario)).cost, 3);
});

test("a name that was cut inside a character still solves", async () => {
  const plan = await solve(withShip({ name: `\\ud83d 🚢${"🚢".slice(0, 1)}` }));
  assert.equal(plan.batches[0].ships[0].ship, "\\ud83d 🚢\ufffd");
});

test("what is no scenario at all is refused", async () => {
  for (const value of [undefined, null, 7, "yard.json", [], () => {}]) {
    assert.notEqual((await faultsOf(value)).length, 0);
  }
});

test("a kept plan moves nothing, until a closure pushes a ship past its due day", async () => {
  const yard = withShip({ length: 300, demand: 2, due_day: 2 });
  yard.docks.push({ name: "Dear", length: 300, cost: 3 });
  const kept = await keep({ ...yard, move_cost: 0.5 }, await solve(yard));
  assert.deepEqual(kept.bookings, [
    { ship: "S", dock: "D", slot: 1 },
    { ship: "S", dock: "D", slot: 2 },
  ]);
  assert.equal((await solve(kept)).moves, undefined);

  kept.docks[0].closed = [{ from_day: 1, to_day: 2 }];
  const plan = await solve(kept);
  assert.deepEqual(
    plan.moves.map(({ count, from, to }) => [count, from.slot, to.dock]),
    [[1, 2, "Dear"]],
  );
  assert.deepEqual(await check(kept, plan), { cost: 4.5, broken: [] });
});

test("a plan tells its stages, its late and declined ships and the parts of its cost", async () => {
  const yard = withShip({ length: 300, dock_days: 2, due_day: 1, late_cost: 0.25 });
  yard.ships.push({ name: "E", length: 300, margin: 0.5 });
  const plan = await solve(yard);
  const { batches, late, declined, summary } = plan;
  assert.deepEqual(
    batches.map(({ ships: [{ stage, stay }] }) => `${stage} of ${stay}`),
    ["1 of 2", "2 of 2"],
  );
  assert.deepEqual(late, [{ ship: "S", count: 1, dock: "D", slot: 2, days: 1, cost: 0.25 }]);
  assert.deepEqual(declined, [{ ship: "E", count: 1 }]);
  assert.deepEqual(summary.costs, { batches: 2, lateness: 0.25, moves: 0, margins: 0.5 });
  const kept = await keep(yard, plan);
  assert.deepEqual(kept.bookings, [{ ship: "S", dock: "D", slot: 2 }]);
  assert.deepEqual(await check(kept, plan), { cost: 2.75, broken: [] });
});

test("check names each rule that a plan breaks", async () => {
  const batches = [{ dock: "D", slot: 2, ships: [{ ship: "S", count: 4 }] }];
  const { cost, broken } = await check(withShip({ demand: 4, due_day: 1 }), { batches });
  assert.equal(cost, null);
  assert.equal(broken.length, 2);
  assert.ok(broken.every((rule) => rule.startsWith("D, slot 2: ")));
});

test("keep and check refuse a bad scenario, and what is no plan for it", async () => {
  for (const use of [keep, check]) {
    await assert.rejects(use(withShip({ length: -1 }), { batches: [] }), InputError);
    for (const plan of [undefined, "plan.json", paper]) {
      await assert.rejects(use(paper, plan), /not a plan/);
    }
  }
  const { faults } = await keep(withShip(), await solve(withShip({ name: "T" }))).catch((e) => e);
  assert.equal(faults[0].cause.kind, "unknown_ship");
});
