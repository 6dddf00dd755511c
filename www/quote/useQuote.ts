// Quotes in a worker of their own, so that none waits behind a run.

import { useEffect, useState } from "preact/hooks";
import { Connection } from "../engine/connection.ts";
import { toJson } from "../engine/json.ts";
import type { Fault, Quote, Scenario } from "../generated/types/index.ts";
import { isRunning, isStale, type Result, result } from "../run/state.ts";
import { defaultMoveCost } from "../workspace/bookings.ts";
import type { Api } from "./quote.worker.ts";
import QuoteWorker from "./quote.worker.ts?worker";

const worker = new Connection<Api>(QuoteWorker);

export interface Quoted {
  quote: Quote;
  /** The plan that it is against. */
  shown: Result;
  /** That plan's scenario, with the cost of a move that booking would give it. */
  scenario: Scenario;
}

type Answer = Quoted | { faults: Fault[] } | { death: string };

async function ask(shown: Result, label: string, fromDay: number | undefined): Promise<Answer> {
  const { move_cost, bookings } = shown.scenario;
  const scenario =
    bookings || move_cost !== undefined
      ? shown.scenario
      : { ...shown.scenario, move_cost: defaultMoveCost(shown.scenario) };
  const plan = JSON.stringify({ batches: shown.plan.batches });
  try {
    const answer = await worker.call((api) => api.quote(toJson(scenario), plan, label, fromDay));
    return "fault" in answer ? { faults: answer.fault } : { quote: answer.value, shown, scenario };
  } catch (error) {
    return { death: (error as Error).message };
  }
}

/**
 * The latest answer, and whether it is to this question. Offers must not change under the pointer, so
 * a run's better plans count only once it ends.
 */
export function useQuote(label: string, fromDay: number | undefined) {
  const [tries, setTries] = useState(0);
  const [latest, setLatest] = useState<{ answer: Answer; question: unknown[] }>();
  const scenario = isStale.value ? undefined : result.value?.scenario;
  const question = [label, fromDay, scenario, isRunning.value, tries];
  useEffect(() => {
    const shown = result.peek();
    let isWanted = true;
    if (shown && scenario) {
      ask(shown, label, fromDay).then((answer) => isWanted && setLatest({ answer, question }));
    }
    return () => {
      isWanted = false;
    };
  }, question);
  return {
    answer: latest?.answer,
    isCurrent: question.every((part, at) => part === latest?.question[at]),
    askAgain: () => setTries(tries + 1),
  };
}
