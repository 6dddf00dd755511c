// The exported master, solved by HiGHS, must agree with the plan that it came from.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import loadHighs from "highs";
import { buildCommand } from "../../scripts/build/command.js";
import { benchCase } from "../support/cases.js";
import { orderBook, replannedYard } from "../support/random-yards.js";

const command = buildCommand();
const highs = await loadHighs();

function solveAndExport(t, scenario) {
  const folder = fs.mkdtempSync(join(tmpdir(), "dockmix-lp-"));
  t.after(() => fs.rmSync(folder, { recursive: true }));
  const file = join(folder, "master.lp");
  const { stdout } = spawnSync(command, ["solve", "-", "--json", "--output", file], {
    input: JSON.stringify(scenario),
  });
  return { plan: JSON.parse(stdout), lp: fs.readFileSync(file, "utf8") };
}

function assertOptimum(lp, expected, about = "") {
  const { Status, ObjectiveValue } = highs.solve(lp, { mip_rel_gap: 0 });
  assert.equal(Status, "Optimal", `${Status}\n${about}`);
  assert.ok(
    Math.abs(ObjectiveValue - expected) < 1e-4,
    `${ObjectiveValue} is not ${expected}\n${about}`,
  );
}

const dock = (name, cost, more) => ({ name, length: 100, cost, ...more });
const ship = (name, demand, more) => ({ name, length: 60, demand, ...more });

const SCENARIOS = {
  "the paper's three docks": benchCase("paper/docks3-ships200"),
  "a cheap dock with too few slots before a due day": {
    docks: [dock("Cheap", 1, { cycle_days: 30 }), dock("Dear", 9, { cycle_days: 10 })],
    ships: [ship("Early", 3, { due_day: 60 }), ship("Late", 2, { release_day: 30, due_day: 90 })],
  },
  "unbuilt ships": {
    docks: [dock("A", 2, { max_batches: 2 })],
    ships: [ship("Fits", 3), ship("Too long", 1, { length: 101 })],
  },
  "semi-tandem parts": {
    docks: [dock("A", 1)],
    ships: [ship("S", 1, { weight: 2, tandem: { length: 40, weight: 1, required: true } })],
  },
  "names that look like LP text": {
    docks: [dock("x1 >= 9\nEnd", 3)],
    ships: [ship("\r\nSubject To\n 유조선: - x1 >= 0 \\", 2)],
  },
  // Two first parts fit one batch, but their ships cannot share the next.
  "semi-tandem parts that pair up slot by slot": {
    docks: [dock("A", 1)],
    ships: [ship("S", 2, { weight: 2, tandem: { length: 50, weight: 1, required: true } })],
  },
  "a plan in force with a lock, a move, a begun stay and a new ship": {
    today: 5,
    move_cost: 1.5,
    docks: [
      dock("A", 2, { cycle_days: 10, closed: [{ from_day: 15, to_day: 25 }] }),
      dock("B", 7, { cycle_days: 10, first_day: 8 }),
    ],
    ships: [ship("Due", 2, { due_day: 30 }), ship("Locked", 1), ship("New", 1, { length: 40 })],
    bookings: [
      { ship: "Due", dock: "A", slot: 1 },
      { ship: "Due", dock: "A", slot: 2 },
      { ship: "Locked", dock: "B", slot: 3, locked: true },
    ],
  },
  "a long stay beside a late ship": {
    docks: [dock("A", 3, { cycle_days: 10 })],
    ships: [
      ship("Long", 1, { dock_days: 25, due_day: 30 }),
      ship("Late", 2, { due_day: 15, late_cost: 0.1 }),
    ],
  },
  "enquiries that pay, that do not, and that fit nowhere": {
    docks: [dock("A", 3)],
    ships: [
      ship("Pays", 2, { margin: 4 }),
      ship("Does not", 2, { margin: 2 }),
      ship("Too long", 1, { length: 101, margin: 0.5 }),
    ],
  },
  "a load limit that spreads the ships over more batches": {
    max_load: 5,
    horizon_days: 30,
    docks: [dock("A", 1, { cycle_days: 10 }), dock("B", 2, { cycle_days: 15 })],
    ships: [ship("S", 3, { length: 30, weight: 40 })],
  },
  "an empty order book": { docks: [dock("A", 1)], ships: [] },
};

for (const [name, scenario] of Object.entries(SCENARIOS)) {
  test(`HiGHS finds the plan's cost for ${name}`, (t) => {
    const { plan, lp } = solveAndExport(t, scenario);
    assert.equal(plan.status, "optimal");
    assertOptimum(lp, plan.cost);
  });
}

test("without its General section, the file is the relaxation", (t) => {
  const { plan, lp } = solveAndExport(t, benchCase("paper/docks3-ships200"));
  assert.ok(plan.lp_bound < plan.cost);
  assertOptimum(lp.replace(/^General[\s\S]*/m, "End\n"), plan.lp_bound);
});

/** Makers of yards, each with the lists that some proved plan must have for the test to count. */
const RANDOM = {
  replanning: [replannedYard, ["moves"]],
  "stays, enquiries, lateness and a load limit": [orderBook, ["late", "declined"]],
  "all rules at once": [(seed) => replannedYard(seed, orderBook), ["moves", "late", "declined"]],
};

for (const [kind, [make, lists]] of Object.entries(RANDOM)) {
  test(`HiGHS finds the cost of random plans under ${kind}`, async (t) => {
    const unseen = new Set(lists);
    for (let seed = 1; seed <= Number(process.env.SEEDS ?? 8); seed++) {
      const scenario = await make(seed);
      const { plan, lp } = solveAndExport(t, scenario);
      if (plan.status !== "optimal") continue;
      assertOptimum(lp, plan.cost, JSON.stringify(scenario));
      for (const list of lists.filter((list) => plan[list])) unseen.delete(list);
    }
    assert.deepEqual([...unseen], []);
  });
}
