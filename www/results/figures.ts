// Figures and sentences that follow from a result.

import type { Plan, Progress } from "../generated/types/index.ts";
import { catalogue, formatChange, formatNumber, formatPercent } from "../i18n/index.ts";
import { countOf } from "../run/change.ts";
import type { Result } from "../run/state.ts";
import type { Work } from "../workspace/work.ts";

const say = catalogue("verdict");
const t = catalogue("results");

/** Stands where a figure has no value. */
export const NONE = "–";

/** Costs are exact to six places, and a proof may turn on the last. */
export const formatCost = (cost: number) => formatNumber(cost, 6);

export const formatShare = (share: number | null) => (share === null ? NONE : formatPercent(share));

/** Rounded up, so that an open gap never shows as none. */
export function formatGap(gap: number): string {
  if (gap <= 0) return formatPercent(0, 0);
  if (gap === 1) return formatPercent(1, 0);
  return formatPercent(Math.max(1, Math.ceil(gap * 1e4 - 1e-6)) / 1e4, 2);
}

/** Rounded down, so that it stays a bound. */
export function formatBound({ lower_bound, cost }: Pick<Plan, "lower_bound" | "cost">): string {
  const isExact = lower_bound === cost || lower_bound < 1;
  return formatCost(isExact ? lower_bound : Math.floor(lower_bound * 100 + 1e-6) / 100);
}

/** The change between two figures as they are shown, so that a row adds up. */
export function formatDifference(before: number, after: number, decimals: number): string {
  return formatChange(Number(after.toFixed(decimals)) - Number(before.toFixed(decimals)), decimals);
}

export function unbuiltCount(plan: Plan): number {
  return plan.unbuilt.reduce((sum, { count }) => sum + count, 0);
}

export function builtCount({ scenario, plan }: Pick<Result, "scenario" | "plan">): number {
  const ordered = scenario.ships.reduce((sum, { demand }) => sum + (demand ?? 1), 0);
  return ordered - unbuiltCount(plan) - countOf(plan.declined);
}

/** A plan carries the bound of the moment at which it was found. The run may have raised it since. */
export function withLatestBound(plan: Plan, latest: Progress | undefined): Plan {
  const applies = latest?.unbuilt === unbuiltCount(plan) && latest.lower_bound <= plan.cost;
  if (!applies || latest.lower_bound <= plan.lower_bound || plan.summary.bound_withdrawn)
    return plan;
  const { lower_bound } = latest;
  return { ...plan, lower_bound, summary: { ...plan.summary, gap: 1 - lower_bound / plan.cost } };
}

/** Whether the planner cares when batches run, and not only what they hold. */
export function usesTime({ scenario, options }: Work): boolean {
  const { horizon_days, start_date, today, max_load, docks, ships } = scenario;
  return Boolean(
    horizon_days ||
      start_date ||
      today ||
      max_load !== undefined ||
      options.extraCost ||
      options.levelling === "full" ||
      docks.some((dock) => dock.cycle_days || dock.first_day || dock.closed?.length) ||
      ships.some((ship) => ship.release_day || ship.due_day || ship.tandem || ship.dock_days),
  );
}

/** The least number of ships that any plan leaves unbuilt, as far as it is proven. */
const leastUnbuilt = (plan: Plan) => plan.summary.unbuilt_bound ?? unbuiltCount(plan);

/** The cost's gap says nothing of a plan that may yet build more ships. */
function hasCostBound(plan: Plan): boolean {
  return !plan.summary.bound_withdrawn && leastUnbuilt(plan) === unbuiltCount(plan);
}

/** The lower bound and the gap, each with its name, where they mean something. */
export function boundFigures(plan: Plan): [string, string][] {
  if (!hasCostBound(plan)) return [];
  return [
    [t("lowerBound"), formatBound(plan)],
    [t("gap"), formatGap(plan.summary.gap)],
  ];
}

function costQuality(plan: Plan): string {
  if (plan.lower_bound === 0) return say("mayBeBetter");
  const extra = plan.levelling?.extra_cost;
  return extra ? say("spent", formatCost(extra)) : say("within", formatGap(plan.summary.gap));
}

/** The answer in words: what matters most, and the rest. */
export function sentences({ scenario, plan }: Result): [string, string] {
  const [batches, unbuilt] = [plan.summary.total.batches, unbuiltCount(plan)];
  if (batches === 0 && unbuilt === 0 && !plan.declined) return [say("nothing"), ""];
  const size = say("size", batches, formatCost(plan.cost));
  const facts = unbuilt > 0 ? `${size} ${say("leftOut", unbuilt)}` : size;
  if (plan.summary.bound_withdrawn) return [facts, say("mayBeBetter")];
  if (leastUnbuilt(plan) < unbuilt) {
    return [say("unbuiltRange", leastUnbuilt(plan), unbuilt), say("thisPlan", unbuilt, size)];
  }
  const isOptimal = plan.status === "optimal";
  if (unbuilt === 0) {
    return [
      facts,
      isOptimal ? say(scenario.bookings ? "optimalKept" : "optimal") : costQuality(plan),
    ];
  }
  // A plan might build more ships by taking an enquiry.
  const ofFirm = plan.declined !== undefined;
  if (isOptimal)
    return [facts, say(scenario.bookings ? "optimalKeptShort" : "optimalShort", ofFirm)];
  return [facts, `${say("buildsMost", ofFirm)} ${costQuality(plan)}`];
}
