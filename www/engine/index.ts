// The planner package, as the page sees it: solving, validation and links, all in one worker.

import type {
  Event,
  Fault,
  LinkFault,
  Options,
  Plan,
  Prospect,
  Scenario,
} from "../generated/types/index.ts";
import { Connection } from "./connection.ts";
import { toJson } from "./json.ts";
import type { Api } from "./planner.worker.ts";
import PlannerWorker from "./planner.worker.ts?worker";
import type { LinkRefusal, Refusable } from "./refusal.ts";
import { Run } from "./run.ts";

export type { LinkRefusal } from "./refusal.ts";
export type { Outcome, Run } from "./run.ts";

/** Options as typed: the solver judges the values. */
type DraftOptions = { [Name in keyof Options]?: unknown };

const worker = new Connection<Api>(PlannerWorker);
let latest: Run | undefined;

/** Starts to load the solver. If that fails, the next call tries again, and reports it. */
export function wake(): void {
  worker.call(() => {});
}

/** Solves `draft`, and cancels the run before. */
export function startRun(
  draft: unknown,
  options: DraftOptions,
  onEvent: (event: Event) => void,
): Run {
  latest?.cancel();
  latest = new Run(worker, toJson(draft), toJson(options), onEvent);
  return latest;
}

/** Everything that is wrong with `draft` and `options`. */
export function validate(draft: unknown, options: DraftOptions = {}): Promise<Fault[]> {
  return worker.call((api) => api.validate(toJson(draft), toJson(options)));
}

/** `scenario` with the ships of `plan` as its bookings. */
export function keep(scenario: Scenario, plan: Plan): Promise<Refusable<Scenario, Fault[]>> {
  return worker.call((api) => api.keep(toJson(scenario), JSON.stringify(plan)));
}

/** Where one more ship of the order book's row `ship` could go. A run answers between its slices. */
export function prospects(
  scenario: Scenario,
  ship: number,
  untilDay: number,
): Promise<Refusable<Prospect[], Fault[]>> {
  return worker.call((api) => api.prospects(toJson(scenario), ship, untilDay));
}

/** The fragment, without `#`, that carries `json`. */
export function encodeLink(json: string): Promise<Refusable<string, LinkFault>> {
  return worker.call((api) => api.encodeLink(json));
}

/** The JSON text that `fragment` carries. */
export function decodeLink(fragment: string): Promise<Refusable<string, LinkRefusal>> {
  return worker.call((api) => api.decodeLink(fragment));
}
