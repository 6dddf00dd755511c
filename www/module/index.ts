// The `dockmix` package: the solver for Node and browsers.

import { toJson } from "../engine/json.js";
import { refusable } from "../engine/refusal.js";
import { check as checkText, keep as keepText, Run } from "../generated/planner/planner.js";
import type { Event, Fault, Options, Plan, Progress, Scenario } from "../generated/types/index.js";
import { loadPlanner } from "./load.js";
import { nextTask } from "./next-task.js";

export type {
  Batch,
  Booking,
  Costs,
  Declined,
  Dock,
  Fault,
  Late,
  Move,
  Placement,
  Plan,
  Progress,
  Scenario,
  Ship,
  Unbuilt,
} from "../generated/types/index.js";

/** How to solve, when to stop, and whom to tell. */
export interface SolveOptions extends Partial<Options> {
  /** Called as the run goes on, and once more at its end. What it throws ends the run. */
  onProgress?: (progress: Progress) => void;
  /** Once it aborts, `solve` resolves with the best plan so far. */
  signal?: AbortSignal;
}

/** The scenario or the options are wrong. The message has one line for each fault. */
export class InputError extends Error {
  override name = "InputError";
  /** Each fault, with its place and cause. */
  readonly faults: Fault[];

  constructor(faults: Fault[]) {
    super(faults.map((fault) => fault.message).join("\n"));
    this.faults = faults;
  }
}

/** What a plan must say to be kept or checked. It need not come from `solve`. */
type Outline = Pick<Plan, "batches"> & Partial<Plan>;

/** A plan's cost, or else null and an English sentence for each rule that it breaks. */
export interface Verdict {
  cost: number | null;
  broken: string[];
}

/** Calls the planner package with two values as JSON. */
async function call<Result>(
  run: (first: string, second: string) => Result,
  first: unknown,
  second: unknown,
): Promise<Result> {
  const input = [toJson(first), toJson(second)] as const;
  await loadPlanner();
  const answer = refusable<Result, Fault[]>(() => run(...input));
  if ("fault" in answer) throw new InputError(answer.fault);
  return answer.value;
}

/**
 * The scenario with the plan's ships as its bookings, so that `solve` replans from them. Rejects
 * with an `InputError` if the scenario is wrong or lacks a ship or dock of the plan.
 */
export function keep(scenario: Scenario, plan: Outline): Promise<Scenario> {
  return call(keepText, scenario, plan);
}

/** Holds a plan to every rule of the scenario. Rejects with an `InputError` if that is wrong. */
export function check(scenario: Scenario, plan: Outline): Promise<Verdict> {
  return call(checkText, scenario, plan);
}

/** The solver shares the caller's thread, and hands it back this often. */
const SLICE_MS = 10;

/**
 * The plan that leaves the fewest ships unbuilt and then costs least, or the best one found
 * before a stopping rule applies. Rejects with an `InputError` if the input is wrong.
 */
export async function solve(scenario: Scenario, options: SolveOptions = {}): Promise<Plan> {
  const { onProgress, signal, ...settings } = options;
  const run = await call((...input) => new Run(...input), scenario, settings);
  try {
    for (;;) {
      if (signal?.aborted) run.stop();
      for (const event of run.advance(SLICE_MS) as Event[]) {
        if (event.kind === "progress") {
          const { kind: _, ...progress } = event;
          onProgress?.(progress);
        } else if (event.kind === "done") {
          onProgress?.(event.progress);
          return event.plan;
        }
      }
      await nextTask();
    }
  } finally {
    run.free();
  }
}
