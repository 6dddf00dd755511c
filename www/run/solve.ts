// Starts and stops runs, and passes their events on to the page's state.

import { batch, computed } from "@preact/signals";
import { type Run, startRun } from "../engine/index.ts";
import type { Event, Progress, Scenario } from "../generated/types/index.ts";
import { inSlices, isBehind } from "../style/pace.ts";
import { draft, options } from "../workspace/index.ts";
import { basis, markStanding } from "../workspace/state.ts";
import { changeOf, isNews } from "./change.ts";
import { withPlan } from "./choice.ts";
import {
  death,
  faults,
  found,
  isOfferShown,
  isRunning,
  isStale,
  NO_FAULTS,
  type Result,
  result,
  trace,
} from "./state.ts";

/** The pause in typing after which a run starts. */
const TYPING_PAUSE_MS = 180;
/** Events are shown in bunches, so that a quick run shows its answer alone, with no flicker. */
const REDRAW_MS = 160;
const LONGEST_REST_MS = 400;
const LONGEST_TRACE = 600;

let active: Run | undefined;
let waiting: ReturnType<typeof setTimeout> | undefined;

function cancel(): void {
  clearTimeout(waiting);
  active?.cancel();
  waiting = active = undefined;
}

/** With few cores, a busy solver makes the page's first drawing take twice as long. */
function restUntilDrawn(run: Run): void {
  const wake = run.rest();
  const unsubscribe = isBehind.subscribe((isDrawing) => isDrawing || wake());
  setTimeout(() => {
    unsubscribe();
    wake();
  }, LONGEST_REST_MS);
}

/** Solves the inputs as they stand. */
export function solve(): void {
  cancel();
  // The draft counts as a scenario only once a plan comes back, which validation precedes.
  const inputs = {
    basis: basis.peek(),
    scenario: draft.peek() as Scenario,
    options: options.peek(),
  };
  let reports: Progress[] = [];
  let best: Result | undefined;
  // The first plan from bookings is close to the last, so it need not wait.
  let due = performance.now() + (inputs.scenario.bookings ? 0 : REDRAW_MS);
  let redraw: ReturnType<typeof setTimeout> | undefined;

  function publish() {
    clearTimeout(redraw);
    redraw = undefined;
    if (!best || active !== run) return;
    due = performance.now() + REDRAW_MS;
    if (best.scenario.bookings && !isNews(changeOf(best))) markStanding(best);
    const isSameOffer = best.offer && found.value?.scenario === best.scenario;
    batch(() => {
      if (!isSameOffer) isOfferShown.value = false;
      found.value = best;
      trace.value = [...reports];
      faults.value = NO_FAULTS;
    });
  }

  function show() {
    const isPageEmpty = !found.peek();
    inSlices(publish);
    if (isPageEmpty && best) restUntilDrawn(run);
  }

  function record(event: Event) {
    if (event.kind === "plan") best = withPlan(inputs, best, event.plan, reports.at(-1));
    if (event.kind === "progress") {
      if (reports.length >= LONGEST_TRACE) reports = reports.filter((_, at) => at % 2 === 0);
      reports.push(event);
    }
    redraw ??= setTimeout(show, due - performance.now());
  }

  const run = startRun(inputs.scenario, inputs.options, record);
  active = run;
  isRunning.value = true;
  death.value = undefined;
  run.outcome.then((outcome) => {
    if (active !== run) return;
    inSlices(() => {
      if (outcome.kind === "done") {
        best = {
          ...withPlan(inputs, best, outcome.plan, outcome.progress),
          ending: outcome.ending,
        };
        reports.push(outcome.progress);
      }
      publish();
      faults.value = outcome.kind === "faults" ? outcome.faults : NO_FAULTS;
      if (outcome.kind === "died") death.value = outcome.message;
      isRunning.value = false;
      active = undefined;
    });
  });
}

/** Ends the run and keeps its best plan. */
export function stop(): void {
  if (waiting !== undefined) solve();
  active?.stop();
}

/** Solves now if need be, and after every edit, until the returned function is called. */
export function solveOnEdit(): () => void {
  const inputs = computed(() => [draft.value, options.value]);
  const atStart = inputs.peek();
  if (isStale.peek() || !result.peek()?.ending) solve();
  else faults.value = NO_FAULTS;
  const dispose = inputs.subscribe((now) => {
    if (now === atStart) return;
    cancel();
    isRunning.value = true;
    waiting = setTimeout(solve, TYPING_PAUSE_MS);
  });
  return () => {
    dispose();
    cancel();
    isRunning.value = false;
  };
}
