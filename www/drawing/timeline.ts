// A plan's batches in days, and the load that they put on the yard.

import type { Batch, Plan, Scenario } from "../generated/types/index.ts";
import { lookup } from "./lookup.ts";
import { mixWeight } from "./mix.ts";
import { cycleOf, slotDays } from "./slots.ts";

/** A plan entry with its days. */
export interface Stint extends Batch {
  cycle: number;
  from: number;
  to: number;
}

function stintOf(scenario: Scenario, batch: Batch): Stint {
  const dock = lookup(scenario).dock(batch.dock);
  const { from } = slotDays(dock, batch.slot);
  const { to } = slotDays(dock, batch.slot + batch.repeat - 1);
  return { ...batch, cycle: cycleOf(dock), from, to };
}

/** One stint for each batch of `stint`. */
export function singleBatches(scenario: Scenario, stint: Stint): Stint[] {
  return Array.from({ length: stint.repeat }, (_, turn) =>
    stintOf(scenario, { ...stint, slot: stint.slot + turn, repeat: 1 }),
  );
}

/** The plan's stints: one a batch, unless that would make more than `most`. */
export function stintsOf(scenario: Scenario, plan: Plan, most = 0): Stint[] {
  const stints = plan.batches.map((batch) => stintOf(scenario, batch));
  if (plan.summary.total.batches > most) return stints;
  return stints.flatMap((stint) => singleBatches(scenario, stint));
}

/** The horizon, or else the last float-out. */
export function lastDay(scenario: Scenario, stints: readonly Stint[]): number {
  return stints.reduce((last, { to }) => Math.max(last, to), scenario.horizon_days ?? 0) || 1;
}

/** The load from each day on which it changes. */
export function loadSteps(
  scenario: Scenario,
  stints: readonly Stint[],
): [day: number, load: number][] {
  const changes = new Map<number, number>();
  const add = (day: number, load: number) => changes.set(day, (changes.get(day) ?? 0) + load);
  for (const { ships, cycle, from, to } of stints) {
    const load = mixWeight(scenario, ships) / cycle;
    add(from, load);
    add(to, -load);
  }
  let load = 0;
  return [...changes]
    .sort(([a], [b]) => a - b)
    .map(([day, change]) => {
      load += change;
      return [day, Math.max(0, load)];
    });
}
