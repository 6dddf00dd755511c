// Dockmix, through the module that users import.

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { solve } from "../lib/dockmix.js";
import { resultOf } from "./judge.js";
import { medianRun, secondsSince } from "./timing.js";

/** The clock covers all of `solve`: reading the scenario, the search, levelling and the check. */
export async function solveOnce(scenario, timeLimit) {
  const start = performance.now();
  const plan = await solve(scenario, { timeLimit });
  return { seconds: secondsSince(start), ...resultOf(plan) };
}

export const runOurs = (scenario, timeLimit) => medianRun(() => solveOnce(scenario, timeLimit));

/** The time to a first plan and the peak memory, in a new process. */
export function runCold(scenario, timeLimit) {
  const script = fileURLToPath(new URL("cold.js", import.meta.url));
  const input = JSON.stringify({ scenario, timeLimit });
  return JSON.parse(execFileSync(process.execPath, [script], { input }));
}
