import type { Dock, Placement, Scenario, Ship } from "../generated/types/index.ts";
import { type ColouredShip, lookup } from "./lookup.ts";
import { type Stage, slotsToGo } from "./slots.ts";

/** A placement that may leave its lane unsaid, as in a dock with one lane. */
export type Berth = Omit<Placement, "lane"> & { lane?: Placement["lane"] };

/** Equal hulls, nose to tail. */
export interface HullRun extends Stage {
  ship: ColouredShip;
  count: number;
  /** Of one hull. */
  length: number;
  /** From the dock's head to the first stern. */
  start: number;
  /** From 0. */
  lane: number;
  lanesTaken: number;
}

export interface MixLayout {
  runs: HullRun[];
  /** Where the last hull of each lane ends. */
  laneEnds: number[];
  /** The lane length that no hull covers, over all lanes. */
  idleLength: number;
  weight: number;
}

/** The share of its ship's weight and resources that a hull takes in one batch. */
export function hullShare({ weight, tandem }: Ship, { part, stay }: Stage): number {
  if (!part) return 1 / (stay ?? 1);
  const first = weight ? (tandem?.weight ?? 0) / weight : 0;
  return part === "first" ? first : (1 - first) / ((stay ?? 2) - 1);
}

export function mixWeight(scenario: Scenario, berths: readonly Berth[]): number {
  return berths.reduce((sum, berth) => {
    const ship = lookup(scenario).ship(berth.ship);
    return sum + berth.count * (ship.weight ?? 0) * hullShare(ship, berth);
  }, 0);
}

/** Ships that span all lanes stand at the head, and the usual part hulls last in their lane. */
function drawingOrder(berth: Berth): number {
  return (berth.lane === "all" ? 0 : 2) + (berth.part === "first" && !berth.stay ? 1 : 0);
}

export function layOutMix(scenario: Scenario, dock: Dock, berths: readonly Berth[]): MixLayout {
  const lanes = dock.lanes ?? 1;
  const clearance = scenario.clearance ?? 0;
  const laneEnds = new Array<number>(lanes).fill(0);
  const runs = berths
    .filter((berth) => berth.count > 0)
    // Those that float out sooner stand nearer the gate.
    .sort((a, b) => drawingOrder(a) - drawingOrder(b) || slotsToGo(b) - slotsToGo(a))
    .map(({ ship: name, count, part, stage, stay, lane: place = 1 }) => {
      const ship = lookup(scenario).ship(name);
      const length = part === "first" ? (ship.tandem?.length ?? 0) : ship.length;
      const [lane, lanesTaken] = place === "all" ? [0, lanes] : [place - 1, 1];
      const taken = laneEnds[lane] ?? 0;
      const start = taken > 0 ? taken + clearance : 0;
      laneEnds.fill(start + count * (length + clearance) - clearance, lane, lane + lanesTaken);
      return { ship, part, stage, stay, count, length, start, lane, lanesTaken };
    });
  const covered = runs.reduce((sum, run) => sum + run.count * run.length * run.lanesTaken, 0);
  const idleLength = dock.length * lanes - covered;
  return { runs, laneEnds, idleLength, weight: mixWeight(scenario, berths) };
}
