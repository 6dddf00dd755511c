// The planner package, as the page sees it: solving, validation and links, all in one worker.

import type { Event, Fault, LinkFault, Options } from "../generated/types/index.ts";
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

/** The fragment, without `#`, that carries `json`. */
export function encodeLink(json: string): Promise<Refusable<string, LinkFault>> {
  return worker.call((api) => api.encodeLink(json));
}

/** The JSON text that `fragment` carries. */
export function decodeLink(fragment: string): Promise<Refusable<string, LinkRefusal>> {
  return worker.call((api) => api.decodeLink(fragment));
}
