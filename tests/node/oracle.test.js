// The solver's claims against optima found without it, on scenarios too large for brute force.
// SEEDS=500 runs that many scenarios of each kind.

import assert from "node:assert/strict";
import { test } from "node:test";
import { solve } from "dockmix";
import { contradictions, resultOf } from "../../bench/judge.js";
import { allPatterns } from "../../bench/peer/all-patterns.js";
import { solveRelaxation } from "../../bench/peer/model.js";
import { toPacking } from "../../bench/peer/packing.js";
import { solveSlots } from "../../bench/peer/slots.js";
import {
  mixedYard,
  orderBook,
  PLANTED,
  plainYard,
  replannedYard,
} from "../support/random-yards.js";

/** Claims must hold wherever a limit cuts a run, so a slow machine fails none of them. */
const TIME_LIMIT = 5;

/** Runs `check` on each seed. It tells whether its case was settled, as most must be. */
function seeded(name, seeds, check) {
  test(name, async (t) => {
    const count = Number(process.env.SEEDS ?? seeds);
    const open = [];
    for (let seed = 1; seed <= count; seed++) if (!(await check(seed))) open.push(seed);
    if (open.length > 0) t.diagnostic(`not settled: seeds ${open.join(", ")} of ${count}`);
    assert.ok(open.length < count / 2, `not settled: seeds ${open.join(", ")}`);
  });
}

/** Holds a whole run, its progress, its first plan and the paper's method against `known`. */
async function judge(scenario, known) {
  const results = { known };
  const onProgress = ({ seconds, unbuilt, cost, lower_bound }) => {
    results[`at ${seconds} s`] = { unbuilt, cost, bound: lower_bound };
  };
  const runs = {
    whole: { onProgress },
    first: { signal: AbortSignal.abort() },
    paper: { method: "paper", timeLimit: 0.2 },
  };
  for (const [name, options] of Object.entries(runs)) {
    const plan = await solve(scenario, { timeLimit: TIME_LIMIT, levelling: "off", ...options });
    results[name] = resultOf(plan);
  }
  const wrong = contradictions(results);
  assert.ok(wrong.length === 0, [...wrong.slice(0, 5), JSON.stringify(scenario)].join("\n"));
  return results.whole;
}

/** Whether the run published its relaxation, which must then be `value`. */
function hasRelaxation({ lpBound }, value, scenario) {
  if (lpBound === undefined) return false;
  const message = `relaxation ${lpBound}, not ${value}\n${JSON.stringify(scenario)}`;
  assert.ok(Math.abs(lpBound - value) <= 1e-5 * value, message);
  return true;
}

const YARDS = {
  "mixed rules": mixedYard,
  "a plan in force": replannedYard,
  "stays, enquiries, lateness and a load limit": orderBook,
  "all rules at once": (seed) => replannedYard(seed, orderBook),
};

for (const [kind, make] of Object.entries(YARDS)) {
  seeded(`${kind}: the claims agree with the slot model`, 24, async (seed) => {
    const scenario = await make(seed);
    const known = solveSlots(scenario, TIME_LIMIT);
    const ours = await judge(scenario, known);
    return known.proved && ours.proved;
  });
}

seeded("beside a very dear dock, the relaxation is that over all patterns", 20, async (seed) => {
  const scenario = plainYard(seed);
  const relaxation = solveRelaxation(allPatterns(toPacking(scenario)));
  const ours = await judge(scenario, { unbuilt: 0, bound: relaxation });
  return hasRelaxation(ours, relaxation, scenario) && ours.proved;
});

for (const [kind, make] of Object.entries(PLANTED)) {
  seeded(`a planted packing, ${kind}: the claims agree with it`, 10, async (seed) => {
    const { scenario, unbuilt, cost } = make(seed);
    const ours = await judge(scenario, { unbuilt, cost, unbuiltBound: unbuilt, bound: cost });
    return (unbuilt > 0 || hasRelaxation(ours, cost, scenario)) && ours.proved;
  });
}
