// The classroom's part of the view. Links carry it, so any of it may be absent or odd.

import { computed } from "@preact/signals";
import type { Proposal } from "../generated/types/index.ts";
import { draft, show, view } from "../workspace/index.ts";
import { LESSONS, type Lesson, scenariosOf } from "./lessons/index.ts";
import { type OwnLesson, ownLesson } from "./lessons/own.ts";

export const TABS = ["lessons", "steps", "pricing", "exercises", "compare", "experiment"] as const;

/** The tabs that have a second view. Links name either as the tab. */
const SECOND_VIEWS = { pricing: "branching", compare: "smoothing" } as const;

export type Tab = (typeof TABS)[number] | (typeof SECOND_VIEWS)[keyof typeof SECOND_VIEWS];

/** The views of the tab that `shown` is in. */
export function viewsWith(shown: Tab): Tab[] {
  const pairs = Object.entries(SECOND_VIEWS) as Tab[][];
  return pairs.find((pair) => pair.includes(shown)) ?? [shown];
}

export const lesson = computed(() => LESSONS.find(({ id }) => id === view.value.lesson));
export const showsVariant = computed(() => view.value.variant === true);
export const showsPlane = computed(
  () => (view.value.plane ?? lesson.value?.id === "plane") === true,
);
export const isPresenting = computed(() => view.value.present === true);

export const tab = computed<Tab>(() => {
  const fallback = view.value.step || lesson.value || ownLesson.value ? "steps" : "lessons";
  return TABS.flatMap(viewsWith).find((tab) => tab === view.value.tab) ?? fallback;
});

/** The open lesson's scenario, or else the one that is open in the planner. */
export const scenario = computed(() => {
  if (!lesson.value) return ownLesson.value?.scenario ?? draft.value;
  const { given, variant } = scenariosOf(lesson.value);
  return (showsVariant.value && variant) || given;
});

/** The student's patterns, a round each. The solver passes over any that it cannot use. */
export const proposals = computed(() => {
  const { added } = view.value;
  const hasRound = (item: unknown) => typeof (item as Proposal | null)?.round === "number";
  return (Array.isArray(added) ? added.filter(hasRound) : []) as unknown as Proposal[];
});

/** Later rounds followed from other prices, so their patterns go. */
export function propose(proposal: Proposal): void {
  const earlier = proposals.value.filter(({ round }) => round < proposal.round);
  show({ added: [...earlier, proposal], step: `${proposal.round + 1}.master` });
}

/** Goes to the start of a lesson, or of the planner's scenario. */
export function open(chosen: Lesson | OwnLesson | undefined): void {
  const own = chosen && "notes" in chosen ? chosen : undefined;
  const stays = ["pricing", "branching", "compare"].includes(tab.value);
  const next = chosen?.id === "smoothing" ? "smoothing" : stays ? tab.value : "steps";
  show({
    tab: next,
    lesson: own ? "own" : chosen?.id,
    own,
    variant: undefined,
    added: undefined,
    splits: undefined,
    step: undefined,
    plane: undefined,
  });
}
