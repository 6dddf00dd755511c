// What the solver has said about the open scenario.

import { computed, signal } from "@preact/signals";
import type { Ending, Fault, Options, Plan, Progress, Scenario } from "../generated/types/index.ts";
import { draft, options } from "../workspace/index.ts";
import type { Basis } from "../workspace/work.ts";

/** A checked plan, with the inputs that it answers. */
export interface Result {
  scenario: Scenario;
  options: Partial<Options>;
  plan: Plan;
  /** Absent while the run goes on, or if it broke off. */
  ending?: Ending;
  basis?: Basis | undefined;
  /** A better plan, where `plan` is the plan in force. */
  offer?: Plan | undefined;
  /** Whether `plan` is such a better one, which the planner has asked to see. */
  isOffer?: boolean;
}

/** What the latest run has found. */
export const found = signal<Result | undefined>(undefined);

export const isOfferShown = signal(false);

/** The plan on show. */
export const result = computed((): Result | undefined => {
  const run = found.value;
  if (!run?.offer || !isOfferShown.value) return run;
  const { scenario, plan, offer } = run;
  return { ...run, plan: offer, basis: { scenario, plan }, offer: undefined, isOffer: true };
});

export const isRunning = signal(false);

/** The reports of the run that gave `result`, oldest first. */
export const trace = signal<readonly Progress[]>([]);

/** Always the same list, so that a new plan does not redraw the tables. */
export const NO_FAULTS: readonly Fault[] = [];

export const faults = signal(NO_FAULTS);

/** The last words of a worker that died. */
export const death = signal<string | undefined>(undefined);

export const isStale = computed(() => {
  const shown = result.value;
  return shown !== undefined && (shown.scenario !== draft.value || shown.options !== options.value);
});

/** The plan, if it answers the inputs as they stand. */
export const currentPlan = computed(() => (isStale.value ? undefined : result.value?.plan));
