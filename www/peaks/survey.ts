// The runs behind the chart, in a worker of their own. They last as long as the scenario does.

import { computed, effect, signal } from "@preact/signals";
import { Connection } from "../engine/connection.ts";
import { toJson } from "../engine/json.ts";
import type { Api } from "../engine/planner.worker.ts";
import PlannerWorker from "../engine/planner.worker.ts?worker";
import { Run } from "../engine/run.ts";
import type { Fault, Scenario } from "../generated/types/index.ts";
import { withField } from "../inputs/fields.ts";
import { knownPlans } from "../run/choice.ts";
import { found, isStale, type Result } from "../run/state.ts";
import { released } from "../workspace/bookings.ts";
import type { Draft } from "../workspace/index.ts";
import { draft, overwrite } from "../workspace/state.ts";
import { type Finding, nextLimit, type Point, pointsOf } from "./points.ts";

const FIRST_SECONDS = 2;
const LONGER = 4;

interface Survey {
  scenario: Scenario;
  /** Whether the plan in force was taken out of it. */
  isAfresh: boolean;
  /** The time limit of each run. */
  seconds: number;
  /** The limits that have had a run to its end, with its time limit. */
  tried: ReadonlyMap<number, number>;
  findings: readonly Finding[];
  /** The limit of the run under way. */
  running?: number | undefined;
  failure?: Fault | string | undefined;
}

const worker = new Connection<Api>(PlannerWorker);
let run: Run | undefined;

export const survey = signal<Survey | undefined>(undefined);

export const points = computed(() => {
  const { tried = new Map(), findings = [] } = survey.value ?? {};
  return pointsOf([...tried.keys()], findings);
});

function update(change: Partial<Survey>): void {
  survey.value = survey.value && { ...survey.value, ...change };
}

/** The limit that is due a run: an unproved one that has had less time, or else a new one. */
function due({ scenario, tried, seconds }: Survey): number | undefined {
  if (tried.size === 0) return Infinity;
  const open = points.value.flatMap(({ limit, plan }, at) =>
    plan.status === "optimal" ? [] : at === 0 ? Infinity : limit,
  );
  const next =
    open.find((limit) => (tried.get(limit) ?? 0) < seconds) ?? nextLimit(points.value, scenario);
  return next !== undefined && tried.get(next) !== seconds ? next : undefined;
}

/** What a start would do now, and with how many seconds for each run. */
export const offered = computed(() => {
  const now = survey.value;
  if (!now) return { action: "start", seconds: FIRST_SECONDS } as const;
  if (due(now) !== undefined) return { action: "resume", seconds: now.seconds } as const;
  const isProved = points.value.every(({ plan }) => plan.status === "optimal");
  return isProved ? undefined : ({ action: "longer", seconds: LONGER * now.seconds } as const);
});

/** What the page's own run adds. On a blank sheet its bounds fail, and so does a cost of moves. */
function onShow(shown: Result, isAfresh: boolean): Finding[] {
  const [limit, plan] = [shown.scenario.max_load ?? Infinity, shown.offer ?? shown.plan];
  if (plan.levelling?.extra_cost) return [];
  if (!isAfresh) return [{ limit, plan }];
  const isPlain = !shown.plan.moves && shown.plan.unbuilt.length === 0;
  return isPlain ? [{ limit, plan: { ...shown.plan, lower_bound: 0 } }] : [];
}

/** With `isAfresh` it plans as if no plan were in force. Resolves to whether it ran to its end. */
export async function start(isAfresh: boolean): Promise<boolean> {
  const [shown, seconds] = [found.value, offered.value?.seconds];
  if (!shown || isStale.value || !seconds || run) return false;
  const scenario = isAfresh ? released(shown.scenario) : shown.scenario;
  const { tried = new Map(), findings = [] } = survey.value ?? {};
  survey.value = {
    scenario,
    isAfresh,
    seconds,
    tried,
    findings: [...findings, ...onShow(shown, isAfresh)],
  };
  for (let limit = due(survey.value); limit !== undefined; limit = due(survey.value)) {
    const limited = withField(scenario, "max_load", limit < Infinity ? limit : undefined);
    run = new Run(worker, toJson(limited), toJson({ timeLimit: seconds }), () => {});
    update({ running: limit });
    const outcome = await run.outcome;
    if (outcome.kind === "cancelled") return false;
    if (outcome.kind !== "done") {
      stop();
      update({ failure: outcome.kind === "died" ? outcome.message : outcome.faults[0] });
      return false;
    }
    update({
      tried: new Map(survey.value.tried).set(limit, seconds),
      findings: [...survey.value.findings, { limit, plan: outcome.plan }],
    });
  }
  stop();
  return true;
}

/** Keeps the points so far, and frees the worker's memory. */
export function stop(): void {
  run?.cancel();
  run = undefined;
  worker.close();
  update({ running: undefined });
}

export function clear(): void {
  survey.value = undefined;
  stop();
}

const asSurveyed = (yard: Draft) => (survey.peek()?.isAfresh ? released(yard) : yard);

/** Sets the limit of `point`. The run that follows starts from the point's plan. */
export function choose({ limit, plan }: Point): void {
  const next = { ...asSurveyed(draft.value), max_load: limit };
  knownPlans.set(next, plan);
  overwrite(next);
}

/** The chart holds at any limit of the scenario's own, and under any name. */
const yardOf = ({ max_load, name, ...yard }: Partial<Record<keyof Scenario, unknown>>) =>
  toJson(yard);

const surveyed = computed(() => survey.value?.scenario);

effect(() => {
  if (surveyed.value && yardOf(surveyed.value) !== yardOf(asSurveyed(draft.value))) clear();
});
