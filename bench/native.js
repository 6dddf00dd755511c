// The same solver as the native command, to show what WebAssembly costs.

import { spawnSync } from "node:child_process";
import { resultOf } from "./judge.js";
import { medianRun, secondsSince } from "./timing.js";

const NO_SHIPS = { docks: [{ name: "Dock", length: 1 }], ships: [] };

function runOnce(command, scenario, timeLimit) {
  const args = ["solve", "-", "--json", "--time-limit", String(timeLimit)];
  const options = { input: JSON.stringify(scenario), maxBuffer: 2 ** 28 };
  const start = performance.now();
  const { stdout, stderr, error } = spawnSync(command, args, options);
  const seconds = secondsSince(start);
  if (!stdout?.length) throw error ?? new Error(`The command gave no plan: ${stderr}`);
  return { seconds, ...resultOf(JSON.parse(stdout)) };
}

/** The time is the process's, less that of one with nothing to solve. */
export async function runNative(command, scenario, timeLimit) {
  const idle = await medianRun(() => runOnce(command, NO_SHIPS, timeLimit));
  const run = await medianRun(() => runOnce(command, scenario, timeLimit));
  return { ...run, seconds: run.seconds - idle.seconds };
}
