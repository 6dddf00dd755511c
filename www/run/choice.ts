// Which of a run's plans is shown. A plan in force that still stands is never swapped unasked.

import type { Plan, Progress } from "../generated/types/index.ts";
import { unbuiltCount, withLatestBound } from "../results/figures.ts";
import { countOf, isAsBooked } from "./change.ts";
import type { Result } from "./state.ts";

type Inputs = Omit<Result, "plan">;

const SETBACKS = [
  unbuiltCount,
  ({ declined }: Plan) => countOf(declined),
  ({ summary }: Plan) => summary.costs?.lateness ?? 0,
];

/** It does not once an edit has left more ships out of it, or made it pay more for lateness. */
function stands(shown: Result): boolean {
  const { plan, basis } = shown;
  return isAsBooked(shown) && SETBACKS.every((of) => of(plan) <= of(basis?.plan ?? plan));
}

/** What the run has learnt since it wrote the plan in force holds for that plan too. */
function informed(plan: Plan, later: Plan, progress: Progress | undefined): Plan {
  const unbuilt_bound = later.summary.unbuilt_bound ?? unbuiltCount(later);
  const { lp_bound, relaxation, estimates } = later;
  const prices = unbuiltCount(later) === unbuiltCount(plan) && { lp_bound, relaxation, estimates };
  const isOpen = unbuilt_bound < unbuiltCount(plan);
  const summary = { ...plan.summary, unbuilt_bound: isOpen ? unbuilt_bound : undefined };
  return withLatestBound({ ...plan, ...prices, summary }, progress);
}

/** Checked plans for inputs that have yet to be solved. Their run shows none that is worse. */
export const knownPlans = new WeakMap<object, Plan>();

/** By the first two goals. What levelling was allowed to spend on `other` does not count. */
export function isBetter(plan: Plan, other: Plan): boolean {
  const toBeat = Number((other.cost - (other.levelling?.extra_cost ?? 0)).toFixed(6));
  return (unbuiltCount(plan) - unbuiltCount(other) || plan.cost - toBeat) < 0;
}

/** The result after the run's next plan. */
export function withPlan(
  inputs: Inputs,
  before: Result | undefined,
  latest: Plan,
  progress?: Progress,
): Result {
  const known = knownPlans.get(inputs.scenario);
  const plan = known && isBetter(known, latest) ? informed(known, latest, progress) : latest;
  const next = { ...inputs, plan };
  if (!before || !stands(before) || stands(next)) return next;
  return { ...inputs, plan: informed(before.plan, plan, progress), offer: plan };
}
