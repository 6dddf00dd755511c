import type { Dock, Placement, Plan, Scenario } from "../generated/types/index.ts";

export interface Pattern {
  dock: string;
  ships: Placement[];
  /** How often it runs; fractional in a relaxation. */
  count: number;
}

export interface DockPatterns {
  dock: Dock;
  /** The dock's index in the scenario. */
  row: number;
  /** The most frequent first. */
  patterns: Pattern[];
}

/** Equal for mixes that differ only in the order of their hulls or the numbering of their lanes. */
function mixKey(ships: readonly Placement[]): string {
  const lanes = new Map<Placement["lane"], string[]>();
  for (const { ship, count, part, stage, lane } of ships) {
    const hulls = lanes.get(lane) ?? [];
    hulls.push(JSON.stringify([ship, count, part, stage, lane === "all"]));
    lanes.set(lane, hulls);
  }
  return [...lanes.values()]
    .map((hulls) => hulls.sort().join())
    .sort()
    .join(";");
}

/** Sorts `uses` into the scenario's docks, and adds up those of the same mix. */
export function groupPatterns(scenario: Scenario, uses: readonly Pattern[]): DockPatterns[] {
  const byDock = new Map(scenario.docks.map(({ name }) => [name, new Map<string, Pattern>()]));
  for (const use of uses) {
    const [mixes, key] = [byDock.get(use.dock), mixKey(use.ships)];
    mixes?.set(key, { ...use, count: use.count + (mixes.get(key)?.count ?? 0) });
  }
  return scenario.docks.map((dock, row) => {
    const patterns = [...(byDock.get(dock.name)?.values() ?? [])];
    return { dock, row, patterns: patterns.sort((a, b) => b.count - a.count) };
  });
}

/** Every dock, used or not, with the plan's patterns in it. */
export function patternsByDock(scenario: Scenario, plan: Plan): DockPatterns[] {
  const uses = plan.batches.map(({ dock, ships, repeat }) => ({ dock, ships, count: repeat }));
  return groupPatterns(scenario, uses);
}
