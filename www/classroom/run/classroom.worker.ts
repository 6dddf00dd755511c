import { serve } from "../../engine/serve.ts";
import init, * as wasm from "../../generated/classroom/classroom.js";
import type {
  Appraisal,
  Approach,
  Attempt,
  Exercise,
  Knapsack,
  Proposal,
  Race,
  Scenario,
  Step,
  Tree,
} from "../../generated/types/index.ts";
import type { Exact } from "./history.ts";

const SLICE_MS = 40;
const json = JSON.stringify;

let textbook: wasm.Textbook | undefined;

const api = serve(init, {
  /** Starts the textbook procedure and returns the scenario as read. Throws its faults. */
  open(scenario: unknown, proposals: unknown): Scenario {
    textbook?.free();
    textbook = undefined;
    textbook = new wasm.Textbook(json(scenario), json(proposals));
    return textbook.scenario();
  },
  advance: (): Exact<Step>[] => textbook?.advance(SLICE_MS) ?? [],
  /** A small scenario's whole run at once. */
  allSteps(scenario: Scenario): Exact<Step>[] {
    const whole = new wasm.Textbook(json(scenario), "[]");
    const steps = whole.advance(Number.POSITIVE_INFINITY);
    whole.free();
    return steps;
  },
  appraise: (scenario: Scenario, proposal: Proposal, prices: number[]): Exact<Appraisal> | null =>
    wasm.appraise(json(scenario), json(proposal), Float64Array.from(prices)),
  knapsacks: (scenario: Scenario, prices: readonly number[]): Exact<Knapsack>[] =>
    wasm.knapsacks(json(scenario), Float64Array.from(prices)),
  exercise: (seed: string, answers: string[][]): Exercise => wasm.exercise(seed, answers),
  exerciseKey: (seed: string): Exercise => wasm.exerciseKey(seed),
  race: (scenario: Scenario): Race => wasm.race(json(scenario)),
  tree: (scenario: Scenario, splits: unknown[]): Tree | null =>
    wasm.tree(json(scenario), json(splits)),
  attempt: (scenario: Scenario, approach: Approach, seconds: number): Attempt =>
    wasm.attempt(json(scenario), approach, seconds),
  /** Throws a `Refusal`. */
  compactLp: (scenario: Scenario): string => wasm.compactLp(json(scenario)),
  paperYard: (docks: number, ships: number, seed: number): Scenario =>
    wasm.paperYard(docks, ships, seed),
});

export type Api = typeof api;
