// A student's work is what was typed, and nothing of the marks: those are given afresh each time.

import { computed } from "@preact/signals";
import { show, view } from "../../workspace/index.ts";
import { isFields } from "../../workspace/shape.ts";
import { kept } from "../kept.ts";

export type Help = "hint" | "worked";

export interface Work {
  seed: string;
  /** Every answer that was checked, right or wrong. */
  answers: string[][];
  /** Per task, the most help that was taken. */
  help: (Help | null)[];
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const toText = (value: unknown) => (typeof value === "string" ? value : "?");

function toWork(value: unknown): Work | undefined {
  if (!isFields(value) || typeof value.seed !== "string") return undefined;
  return {
    seed: value.seed,
    answers: listOf(value.answers).map((answer) => listOf(answer).map(toText)),
    help: listOf(value.help).map((help) => (help === "hint" || help === "worked" ? help : null)),
  };
}

export const keptWork = kept("exercise", toWork);

export const work = computed(() => toWork(view.value.work));

/** Goes on where this browser left the exercise of `seed`. */
export function begin(seed: string): void {
  show({ work: keptWork.read(seed) ?? { seed } });
}

/** Only this stores anything, so a teacher can open handed-in links and keep none. */
export function update(next: Work): void {
  keptWork.write(next.seed, next);
  show({ work: next });
}
