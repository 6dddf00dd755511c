import type { Dock, Scenario } from "../generated/types/index.ts";
import { catalogue, dateOfDay, formatDate, formatNumber } from "../i18n/index.ts";
import type { Berth } from "./mix.ts";
import type { Days, Stage } from "./slots.ts";

export const t = catalogue("drawing");

export function hullName(ship: string, at: Stage): string {
  const stage = describeStage(at);
  return stage ? `${ship} (${stage})` : ship;
}

/** "batch 2 of 3", or "floats out". Empty for a stay of the usual length, but for its part. */
export function describeStage({ part, stage, stay }: Stage): string {
  if (!stage || !stay) return part ? t(part) : "";
  if (stage === stay) return t("floatsOut");
  return part === "first" ? `${t(part)}, ${t("stage", stage, stay)}` : t("stage", stage, stay);
}

export function laneName(lane: Berth["lane"] = 1): string {
  return lane === "all" ? t("allLanes") : t("lane", lane);
}

/** "2 × Ro-Ro + 1 × Bulk", lane by lane where `lanes` is more than one. */
export function describeMix(berths: readonly Berth[], lanes = 1): string {
  const byLane = new Map<string, string[]>();
  // Beside each hull's stage, a count of one is only noise.
  const hasStays = berths.some(({ stay }) => stay);
  for (const { ship, count, lane, ...stage } of berths.filter((berth) => berth.count > 0)) {
    const heading = lanes > 1 ? `${laneName(lane)}: ` : "";
    const hulls = byLane.get(heading) ?? [];
    hulls.push(
      (hasStays && count === 1 ? "" : `${formatNumber(count)} × `) + hullName(ship, stage),
    );
    byLane.set(heading, hulls);
  }
  const parts = [...byLane].map(([heading, hulls]) => heading + hulls.join(" + "));
  return parts.join("; ") || t("empty");
}

/** A date where the scenario has a start date, else "day 90". */
export function describeDay(scenario: Pick<Scenario, "start_date">, day: number): string {
  const date = scenario.start_date ? dateOfDay(scenario.start_date, day) : undefined;
  return date && !Number.isNaN(date.getTime()) ? formatDate(date) : t("day", formatNumber(day));
}

export function describeDays(scenario: Pick<Scenario, "start_date">, { from, to }: Days): string {
  return `${describeDay(scenario, from)} – ${describeDay(scenario, to)}`;
}

export function describeStint(scenario: Scenario, stint: Days & { dock: string }): string {
  return `${stint.dock}, ${describeDays(scenario, stint)}`;
}

/** "672 × 92 m · 2 lanes · 73-day cycle". */
export function describeDock({ length, width, lanes = 1, cycle_days }: Dock): string {
  const size = `${formatNumber(length)}${width ? ` × ${formatNumber(width)}` : ""} m`;
  const facts = [size, lanes > 1 && t("lanes", lanes), cycle_days && t("cycle", cycle_days)];
  return facts.filter(Boolean).join(" · ");
}
