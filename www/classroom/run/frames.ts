// A run as the sequence of screens that one steps through. Links name a screen by its id.

import type { Knapsack, Round, WholeNumbers } from "../../generated/types/index.ts";
import type { DoneStep, Run } from "./history.ts";

export type Frame = { id: string; round: Round } & (
  | { stage: "start" | "master" | "prices" | "bound" }
  | { stage: "knapsack"; knapsack: Knapsack }
  | { stage: "rounding" | "integer"; whole: WholeNumbers }
  | { stage: "tree"; reports: number }
  | { stage: "answer"; done: DoneStep }
);

export type StageName = Frame["stage"];

export const knapsackId = (round: Round, { venue }: Knapsack) =>
  `${round.number}.knapsack.${venue + 1}`;

/** The round that a step's id names, or 0. */
export const roundOf = (id = "") => Number.parseInt(id, 10) || 0;

function framesOfRound(round: Round): Frame[] {
  const plain = (stage: "master" | "prices" | "bound"): Frame => ({
    id: `${round.number}.${stage}`,
    stage,
    round,
  });
  const knapsacks = round.knapsacks.map(
    (knapsack): Frame => ({ id: knapsackId(round, knapsack), stage: "knapsack", round, knapsack }),
  );
  return [plain("master"), plain("prices"), ...knapsacks, plain("bound")];
}

export function framesOf({ rounds, rounded, integer, nodes, done }: Run): Frame[] {
  const [first, round] = [rounds[0], rounds.at(-1)];
  if (!first || !round) return [];
  const frames: Frame[] = [
    { id: "start", stage: "start", round: first },
    ...rounds.flatMap(framesOfRound),
  ];
  if (rounded) frames.push({ id: "rounding", stage: "rounding", round, whole: rounded });
  if (integer) frames.push({ id: "integer", stage: "integer", round, whole: integer });
  let closed = 0;
  for (const [at, { node }] of nodes.entries()) {
    if (node.outcome === "open") continue;
    // A split shows together with the open nodes that it makes.
    let reports = at + 1;
    while (nodes[reports]?.node.outcome === "open") reports++;
    frames.push({ id: `tree.${++closed}`, stage: "tree", round, reports });
  }
  if (done) frames.push({ id: "answer", stage: "answer", round, done });
  return frames;
}

/** The index of the frame with this id, or of the first under it ("2.knapsack", "tree"), or -1. */
export function findFrame(frames: Frame[], id = "start"): number {
  return frames.findIndex((frame) => frame.id === id || frame.id.startsWith(`${id}.`));
}

/** Whether the run has still to pass the place where this step would be. */
export function mayYetCome(run: Run, id?: string): boolean {
  const round = roundOf(id);
  return round > 0 ? run.trail.length < round && !run.rounded && !run.done : !run.done;
}

/** Where to go when the run has no such step: the whole tree, the nearest round or the start. */
export function nearestFrame(frames: Frame[], id = ""): number {
  if (id.startsWith("tree")) {
    const wholeTree = frames.findLastIndex(({ stage }) => stage === "tree");
    return wholeTree < 0 ? frames.length - 1 : wholeTree;
  }
  const isEarlier = ({ stage, round }: Frame) => stage === "master" && round.number <= roundOf(id);
  return Math.max(0, frames.findLastIndex(isEarlier));
}
