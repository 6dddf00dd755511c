// What runs at several limits on the load say together, and which limit to try next.

import { loadSteps, stintsOf } from "../drawing/timeline.ts";
import type { Plan, Scenario } from "../generated/types/index.ts";
import { unbuiltCount } from "../results/figures.ts";
import { isBetter } from "../run/choice.ts";

/** The answer of one run. Its limit is infinite if it had none. */
export interface Finding {
  limit: number;
  plan: Plan;
}

export interface Point {
  limit: number;
  /** The best of any run that keeps this limit, with what is proven at this limit. */
  plan: Plan;
  /** How many more ships it leaves unbuilt than the loosest point. */
  short: number;
}

const MOST_POINTS = 12;
/** With fewer that build every ship, the gap above the first that does not is halved. */
const ENOUGH_POINTS = 5;
/** After this many, the steps double. */
const EVEN_STEPS = 7;

/** A peak is a double, and the true one may lie a little above it. */
const MARGIN = 1 + 1e-9;

const peakOf = (plan: Plan) => plan.summary.load.peak * MARGIN;

/** Limits are exact to six places. */
const multiple = (count: number, step: number) => Number((count * step).toFixed(6));

const magnitude = (value: number) => 10 ** Math.max(-6, Math.floor(Math.log10(value)));

/** The least figure of three digits that is no less than `load`. */
function roundedUp(load: number): number {
  const step = magnitude(load / 100);
  return multiple(Math.ceil(load / step), step);
}

/** A plan under a tighter limit serves a looser one, and a bound under a looser limit holds for a tighter. */
function bestAt(limit: number, findings: readonly Finding[]): Plan | undefined {
  const fitting = findings.filter((one) => Math.min(one.limit, peakOf(one.plan)) <= limit);
  const plans = fitting.map(({ plan }) => plan);
  const best = plans.find((plan) => !plans.some((other) => isBetter(other, plan)));
  if (!best) return undefined;
  const unbuilt = unbuiltCount(best);
  const looser = findings.filter((one) => one.limit >= limit).map(({ plan }) => plan);
  const fewest = Math.max(
    0,
    ...looser.map((plan) => plan.summary.unbuilt_bound ?? unbuiltCount(plan)),
  );
  // A bound on the cost speaks of the plans that build as many ships as its own.
  const bounds = looser.filter((plan) => unbuiltCount(plan) >= unbuilt);
  const lower_bound = Math.max(0, ...bounds.map((plan) => plan.lower_bound));
  return {
    ...best,
    status: fewest === unbuilt && lower_bound === best.cost ? "optimal" : "feasible",
    lower_bound,
    lp_bound: null,
    relaxation: null,
    estimates: undefined,
    summary: {
      ...best.summary,
      gap: best.cost && 1 - lower_bound / best.cost,
      unbuilt_bound: fewest < unbuilt ? fewest : undefined,
    },
  };
}

/** A point for each of `limits`, loosest first. No limit stands at the peak of the best plan. */
export function pointsOf(limits: readonly number[], findings: readonly Finding[]): Point[] {
  const unlimited = limits.includes(Infinity) && bestAt(Infinity, findings);
  if (!unlimited) return [];
  const top = roundedUp(peakOf(unlimited));
  const below = limits.filter((limit) => limit < top).sort((a, b) => b - a);
  return [top, ...below].flatMap((limit) => {
    const plan = bestAt(limit, findings);
    return plan ? { limit, plan, short: unbuiltCount(plan) - unbuiltCount(unlimited) } : [];
  });
}

/** The highest load before today. A limit holds for those days too, and no plan changes them. */
export function pastPeak(scenario: Scenario, plan: Plan): number {
  const steps = loadSteps(scenario, stintsOf(scenario, plan));
  const past = steps.filter(([day]) => day < (scenario.today ?? 0));
  return past.reduce((peak, [, load]) => Math.max(peak, load), 0);
}

/** A round limit under those that are met so far, until ships go unbuilt or the past allows no lower. */
export function nextLimit(points: readonly Point[], scenario: Scenario): number | undefined {
  const met = points.filter(({ short }) => short === 0);
  const [loosest, tightest] = [met[0], met.at(-1)];
  if (!loosest || !tightest || points.length >= MOST_POINTS) return undefined;
  const { peak, mean } = loosest.plan.summary.load;
  const reached = Math.min(tightest.limit, peakOf(tightest.plan));
  const missed = points[met.length]?.limit;
  if (missed !== undefined) {
    const isWorthIt = met.length < ENOUGH_POINTS && reached - missed > peak / 30;
    const between = roundedUp((reached + missed) / 2);
    return isWorthIt && between < reached ? between : undefined;
  }
  // No plan that builds as much in the same days gets under the mean.
  const wanted = Math.min(Math.max((peak - mean) / EVEN_STEPS, peak / 40), peak / 8);
  const rough = Math.min(wanted * 2 ** Math.max(0, points.length - EVEN_STEPS), reached / 2);
  const unit = magnitude(rough);
  const step = unit * ([1, 2, 2.5, 5].findLast((times) => times * unit <= rough * 1.3) ?? 1);
  const limit = multiple(Math.floor(reached / step - 0.4), step);
  const next = Math.max(limit, roundedUp(pastPeak(scenario, loosest.plan) * MARGIN));
  return next > 0 && next < reached ? next : undefined;
}
