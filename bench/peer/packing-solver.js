// The second peer: PackingSolver, where Python has it. It knows lengths, weights, costs and counts.

import { execFileSync, spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { medianRun } from "../timing.js";
import { toPacking } from "./packing.js";

const PYTHON = process.env.PYTHON ?? "python3";
const SCRIPT = fileURLToPath(new URL("packing_solver.py", import.meta.url));

/** Undefined where it is not installed. */
export function packingSolverVersion() {
  const program = "import packingsolver; print(packingsolver.__version__)";
  const { status, stdout } = spawnSync(PYTHON, ["-c", program], { encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

const gcd = (a, b) => (b === 0 ? a : gcd(b, a % b));

/** Lengths are in the largest unit that keeps them whole, which suits its knapsack tables. */
function toInstance({ bins, items }) {
  const unit = [...bins.map(({ room }) => room[0]), ...items.map(({ size }) => size[0])].reduce(
    gcd,
  );
  const ships = items.reduce((sum, { demand }) => sum + demand, 0);
  return {
    bins: bins
      .filter(({ most }) => most > 0)
      .map(({ room: [length, weight], cost, most }) => ({
        length: length / unit,
        maximum_weight: Number.isFinite(weight) ? weight / 1e6 : null,
        cost,
        copies: Math.min(most, ships),
      })),
    items: items.map(({ size: [length, weight = 0], demand }) => ({
      length: length / unit,
      weight: weight / 1e6,
      copies: demand,
    })),
  };
}

/** Its result, or `{ absent }` with the reason why there is none. */
export async function runPackingSolver(scenario, timeLimit) {
  const packing = toPacking(scenario);
  if (!packing?.axes.every((axis) => axis === "length" || axis === "weight")) {
    return { absent: "other rules" };
  }
  const input = JSON.stringify({ ...toInstance(packing), timeLimit });
  const { cost, bound, ...run } = await medianRun(() =>
    JSON.parse(execFileSync(PYTHON, [SCRIPT], { input })),
  );
  return cost === null ? { ...run, cost: Infinity } : { ...run, unbuilt: 0, cost, bound };
}
