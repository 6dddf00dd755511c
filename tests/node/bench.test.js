// The benchmark is only as fair as its peer's models are right.

import assert from "node:assert/strict";
import { test } from "node:test";
import { casesIn } from "../../bench/cases.js";
import { contradictions } from "../../bench/judge.js";
import { PACKING_MODELS, runHighs } from "../../bench/peer/highs.js";
import { solveModel } from "../../bench/peer/model.js";
import { toPacking } from "../../bench/peer/packing.js";
import { solveSlots } from "../../bench/peer/slots.js";

const cases = casesIn("bench/cases").filter(({ name }) =>
  /^pitfalls|^paper\/(one|docks[259])/.test(name),
);

for (const [name, build] of Object.entries(PACKING_MODELS)) {
  test(`the ${name} model reaches the known optima`, () => {
    assert.equal(cases.length, 13);
    for (const { name, known, read } of cases) {
      const { proved, cost } = solveModel(build(toPacking(read())), 60);
      assert.ok(
        proved && Math.abs(cost - known.cost) < 1e-4,
        `${name}: ${cost}, not ${known.cost}`,
      );
    }
  });

  test(`the ${name} model keeps the clearance between ships and none at the ends`, () => {
    const batches = (length) => {
      const ships = [{ name: "S", length: 100, demand: 6 }];
      const packing = toPacking({ clearance: 5, docks: [{ name: "D", length }], ships });
      return Math.round(solveModel(build(packing), 60).cost);
    };
    assert.deepEqual([batches(310), batches(309.9)], [2, 3]);
  });

  test(`the ${name} model keeps a further resource, which another dock leaves unlimited`, () => {
    const docks = [
      { name: "Cheap", length: 300, limits: { crane: 2 }, cost: 2 },
      { name: "Dear", length: 300, cost: 2.5, max_batches: 1 },
    ];
    const ships = [{ name: "S", length: 100, uses: { crane: 1 }, demand: 9 }];
    assert.equal(solveModel(build(toPacking({ docks, ships })), 60).cost.toFixed(3), "8.500");
  });
}

test("the slot model reaches the known optima under every rule", () => {
  const quick = /^rules.*-b$|^orders\/(enquiries-b|late-b|load-c|mixed-a|stays-c)/;
  const rules = casesIn("bench/cases").filter(({ name }) => quick.test(name));
  assert.equal(rules.length, 11);
  for (const { name, known, read } of rules) {
    const { proved, unbuilt, cost } = solveSlots(read(), 60);
    const rounded = Number(cost.toFixed(6));
    assert.deepEqual([proved, unbuilt, rounded], [true, known.unbuilt, known.cost], name);
  }
});

test("with no horizon, the slot model has slots for a late release and for both parts", () => {
  const tandem = { length: 60, required: true };
  const ships = [{ name: "S", length: 100, demand: 2, release_day: 95, due_day: null, tandem }];
  const docks = [{ name: "D", length: 100, cycle_days: 10 }];
  const { unbuilt, cost } = solveSlots({ docks, ships }, 60);
  assert.deepEqual([unbuilt, cost], [0, 4]);
});

test("with no horizon, the slot model has slots for docks to take turns under a load limit", () => {
  const docks = ["A", "B", "C"].map((name) => ({ name, length: 100, cycle_days: 10 }));
  const ship = ({ name }) => ({ name, length: 100, weight: 40, dock_days: 15, docks: [name] });
  const { unbuilt, cost } = solveSlots({ max_load: 2, docks, ships: docks.map(ship) }, 60);
  assert.deepEqual([unbuilt, cost], [0, 6]);
});

test("the slot model stands in where the packing models cannot build every ship", async () => {
  const docks = [{ name: "D", length: 100, max_batches: 2 }];
  const ships = [{ name: "S", length: 100, demand: 5 }];
  const { model, unbuilt, cost } = await runHighs({ docks, ships }, 60);
  assert.deepEqual([model, unbuilt, cost], ["slots", 3, 2]);
});

test("each false claim is refuted by a plan, and by none that builds fewer ships", () => {
  const best = { unbuilt: 1, unbuiltBound: 1, cost: 18, bound: 18 };
  const judged = (claims) => contradictions({ A: { ...best, cost: 20, ...claims }, B: best });
  assert.deepEqual(judged({ lpBound: 17.5 }), []);
  assert.deepEqual(judged({ bound: 19 }), ["A: cost at least 19; B: 18"]);
  assert.deepEqual(judged({ lpBound: 18.01 }), ["A: relaxation 18.01; B: 18"]);
  assert.deepEqual(judged({ cost: 17, bound: 0 }), ["B: cost at least 18; A: 17"]);
  assert.deepEqual(judged({ unbuilt: 2, unbuiltBound: 2 }), ["A: unbuilt ships at least 2; B: 1"]);
  assert.deepEqual(judged({ unbuilt: 2, cost: 9, bound: 9 }), []);
  assert.deepEqual(judged({ withdrawn: true }), ["A withdrew a bound"]);
});
