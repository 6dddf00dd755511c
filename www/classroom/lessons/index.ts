// Each lesson's claim is tested on its scenario in crates/dockmix-wasm-classroom/tests/lessons.rs.

import type { Scenario } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { type Locale, locale } from "../../i18n/index.ts";
import { emptyRun, type Run, record } from "../run/history.ts";
import { at, figure } from "../run/names.ts";
import { answering } from "../run/workers.ts";
import capacity from "./scenarios/capacity.json";
import docks from "./scenarios/docks.json";
import lanes from "./scenarios/lanes.json";
import patterns from "./scenarios/patterns.json";
import plane from "./scenarios/plane.json";
import prices from "./scenarios/prices.json";
import root from "./scenarios/root.json";
import smoothing from "./scenarios/smoothing.json";

const t = catalogue("lessons");

interface Scenarios {
  given: Scenario;
  /** The same with one thing changed, to try the answer on. */
  variant?: Scenario;
}

export interface Lesson {
  /** Links carry it. */
  id: "patterns" | "prices" | "capacity" | "root" | "docks" | "lanes" | "plane" | "smoothing";
  scenarios: Scenarios;
  variantLabel?: () => string;
  question(given: Scenario): string;
  /** Worded from runs of its own, which a student's patterns do not touch. */
  answer(scenarios: Scenarios): Promise<string>;
}

async function finishedRun(scenario: Scenario): Promise<Run> {
  const steps = await answering.call((api) => api.allSteps(scenario));
  return steps.reduce((run, step) => record(run, step), emptyRun(scenario));
}

function fromRuns(word: (given: Run, variant: Run) => string): Lesson["answer"] {
  return async ({ given, variant = given }) =>
    word(await finishedRun(given), await finishedRun(variant));
}

const lastRound = (run: Run) => at(run.rounds, run.rounds.length - 1);
const relaxation = (run: Run) => figure(lastRound(run).value);
const price = (run: Run, row: number) => figure(Math.abs(at(lastRound(run).prices, row)));
const cost = (run: Run) => figure(run.done?.plan.cost ?? Number.NaN);

export const LESSONS: Lesson[] = [
  {
    id: "patterns",
    scenarios: patterns,
    question({ ships, docks }) {
      const length = ships.reduce((sum, ship) => sum + ship.length * (ship.demand ?? 1), 0);
      const share = length / at(docks, 0).length;
      return t("patternsQuestion", { docks: figure(share, 1), batches: figure(Math.ceil(share)) });
    },
    answer: fromRuns((run) =>
      t("patternsAnswer", { relaxation: relaxation(run), cost: cost(run) }),
    ),
  },
  {
    id: "prices",
    scenarios: prices,
    variantLabel: () => t("pricesVariant"),
    question: () => t("pricesQuestion"),
    answer: fromRuns((run, more) =>
      t("pricesAnswer", {
        bulker: price(run, 1),
        feeder: price(run, 2),
        before: relaxation(run),
        after: relaxation(more),
      }),
    ),
  },
  {
    id: "capacity",
    scenarios: capacity,
    variantLabel: () => t("capacityVariant"),
    question: () => t("capacityQuestion"),
    answer: fromRuns((run, light) =>
      t("capacityAnswer", {
        bulker: price(run, 0),
        cruise: price(run, 1),
        lightCruise: price(light, 1),
        cost: cost(run),
        lightCost: cost(light),
      }),
    ),
  },
  {
    id: "root",
    scenarios: root,
    question: () => t("rootQuestion"),
    answer: fromRuns((run) =>
      t("rootAnswer", {
        relaxation: relaxation(run),
        integer: figure(run.integer?.plan?.cost ?? Number.NaN),
        cost: cost(run),
      }),
    ),
  },
  {
    id: "docks",
    scenarios: docks,
    variantLabel: () => t("docksVariant"),
    question: () => t("docksQuestion"),
    answer: fromRuns((run, more) =>
      t("docksAnswer", { saving: price(run, 3), before: cost(run), after: cost(more) }),
    ),
  },
  {
    id: "lanes",
    scenarios: lanes,
    variantLabel: () => t("lanesVariant"),
    question({ docks }) {
      const { length, lanes = 1 } = at(docks, 0);
      return t("lanesQuestion", { lane: figure(length), sum: figure(length * lanes) });
    },
    answer: fromRuns((run, added) => t("lanesAnswer", { cost: cost(run), promised: cost(added) })),
  },
  {
    id: "plane",
    scenarios: plane,
    question: () => t("planeQuestion"),
    answer: fromRuns(({ rounds }) =>
      t("planeAnswer", {
        feeder: rounds.map(({ prices }) => figure(at(prices, 1))).join(" → "),
        worth: rounds.map(({ value }) => figure(value)).join(" → "),
      }),
    ),
  },
  {
    id: "smoothing",
    scenarios: smoothing,
    question: () => t("smoothingQuestion"),
    async answer({ given }) {
      const { plain, smoothed } = await answering.call((api) => api.race(given));
      return t("smoothingAnswer", {
        plain: figure(plain.prices.length),
        smoothed: figure(smoothed.prices.length),
      });
    },
  },
];

export const numberedTitle = (lesson: Lesson) =>
  `${LESSONS.indexOf(lesson) + 1}. ${t(`${lesson.id}Title`)}`;

export const pointOf = (lesson: Lesson) => t(`${lesson.id}Point`);

export function translated({ docks, ships }: Scenario, language: Locale): Scenario {
  const nameOf = catalogue("lessonNames", language);
  const renamed = <Row extends { name: string }>(row: Row) => ({
    ...row,
    // A length after the name stays as it is.
    name: row.name.replace(/^\D*[^\d ]/, (name) => nameOf(name as Parameters<typeof nameOf>[0])),
  });
  return { docks: docks.map(renamed), ships: ships.map(renamed) };
}

/** A run starts over when its scenario is another object, so each is translated once. */
const translations = new Map<`${Lesson["id"]} ${Locale}`, Scenarios>();

export function scenariosOf({ id, scenarios: { given, variant } }: Lesson): Scenarios {
  const language = locale.value;
  const scenarios = translations.get(`${id} ${language}`) ?? {
    given: translated(given, language),
    variant: variant && translated(variant, language),
  };
  translations.set(`${id} ${language}`, scenarios);
  return scenarios;
}
