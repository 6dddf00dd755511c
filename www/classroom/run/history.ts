// What the page keeps of a run's steps.

import type {
  Fraction,
  Round,
  Scenario,
  Setup,
  Step,
  WholeNumbers,
} from "../../generated/types/index.ts";

/** Of a long loop, only this many rounds at each end are kept in full. */
const FIRST_ROUNDS = 30;
const LAST_ROUNDS = 10;

/** A report, with the exact values of its figures where the solver has verified them. */
export type Exact<Report> = Report & { fractions: Fraction[] | null };

export type NodeStep = Extract<Step, { kind: "node" }>;
export type DoneStep = Extract<Step, { kind: "done" }>;

/** What the chart needs of a round. */
export interface Figures {
  number: number;
  patterns: number;
  value: number;
  bound: number;
  /** Whether the value includes a penalty for unplanned ships. */
  penalised: boolean;
  /** Whether it was verified in fractions. */
  exact: boolean;
}

export interface Run extends Setup {
  scenario: Scenario;
  rounds: Round[];
  /** Of every round. */
  trail: Figures[];
  /** The exact values of the figures in those. */
  fractions: Fraction[];
  rounded?: WholeNumbers;
  integer?: WholeNumbers;
  nodes: NodeStep[];
  done?: DoneStep;
}

export function emptyRun(scenario: Scenario): Run {
  return {
    scenario,
    rows: [],
    venues: [],
    penalty: 0,
    rounds: [],
    trail: [],
    fractions: [],
    nodes: [],
  };
}

export function withFractions(run: Run, more: Fraction[] | null): Run {
  return more ? { ...run, fractions: [...run.fractions, ...more] } : run;
}

/** The run after one more step. Round `wanted`, which a link names, is kept wherever it lies. */
export function record(run: Run, step: Exact<Step>, wanted = 0): Run {
  switch (step.kind) {
    case "setup":
      return { ...run, rows: step.rows, venues: step.venues, penalty: step.penalty };
    case "round": {
      const { number, patterns, value, best_bound: bound, unplanned } = step;
      const kept = run.rounds.filter(
        (round) =>
          round.number <= FIRST_ROUNDS ||
          round.number > number - LAST_ROUNDS ||
          round.number === wanted,
      );
      const figures = { number, patterns, value, bound, penalised: unplanned.length > 0 };
      const trail = [...run.trail, { ...figures, exact: step.fractions !== null }];
      return withFractions({ ...run, rounds: [...kept, step], trail }, step.fractions);
    }
    case "node":
      return { ...run, nodes: [...run.nodes, step] };
    default:
      return { ...run, [step.kind]: step };
  }
}
