import init, * as planner from "../generated/planner/planner.js";
import type { Event, Fault, LinkFault, Prospect, Scenario } from "../generated/types/index.ts";
import { type LinkRefusal, refusable } from "./refusal.ts";
import { serve } from "./serve.ts";

/** Short enough that Stop, links and drags never wait long; long enough to spare the page's thread. */
const SLICE_MS = 40;

let run: planner.Run | undefined;

const api = serve(init, {
  /** Replaces the run with a new one, unless there are faults. */
  start(scenario: string, options: string): Fault[] {
    run?.free();
    run = undefined;
    const started = refusable<planner.Run, Fault[]>(() => new planner.Run(scenario, options));
    if ("fault" in started) return started.fault;
    run = started.value;
    return [];
  },

  advance(stop: boolean): Event[] {
    if (!run) throw new Error("No run has been started");
    if (stop) run.stop();
    return run.advance(SLICE_MS);
  },

  validate: (scenario: string, options: string): Fault[] => planner.validate(scenario, options),
  keep: (scenario: string, plan: string) =>
    refusable<Scenario, Fault[]>(() => planner.keep(scenario, plan)),
  prospects: (scenario: string, ship: number, untilDay: number) =>
    refusable<Prospect[], Fault[]>(() => planner.prospects(scenario, ship, untilDay)),
  encodeLink: (json: string) => refusable<string, LinkFault>(() => planner.encodeLink(json)),
  decodeLink: (link: string) => refusable<string, LinkRefusal>(() => planner.decodeLink(link)),
});

export type Api = typeof api;
