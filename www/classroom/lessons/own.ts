// A teacher's own lesson. Its link holds all of it, and its words are only ever shown as text.

import { computed, signal } from "@preact/signals";
import { catalogue } from "../../i18n/classroom.ts";
import { type Draft, show, view } from "../../workspace/index.ts";
import { newId } from "../../workspace/record.ts";
import { isFields, toWork } from "../../workspace/shape.ts";
import { kept } from "../kept.ts";

export interface OwnLesson {
  id: string;
  scenario: Draft;
  title: string;
  question: string;
  answer: string;
  /** By the id of their step. */
  notes: Record<string, string>;
}

const toText = (value: unknown) => (typeof value === "string" ? value : "");

function toLesson(value: unknown): OwnLesson | undefined {
  const scenario = isFields(value) && toWork({ scenario: value.scenario })?.scenario;
  if (!scenario) return undefined;
  const notes = Object.entries(isFields(value.notes) ? value.notes : {});
  return {
    id: toText(value.id),
    scenario,
    title: toText(value.title),
    question: toText(value.question),
    answer: toText(value.answer),
    notes: Object.fromEntries(notes.map(([step, note]) => [step, toText(note)])),
  };
}

export const keptLessons = kept("lesson", toLesson);

export const ownLesson = computed(() =>
  view.value.lesson === "own" ? toLesson(view.value.own) : undefined,
);

/** The lesson that is being written, and whether its title and question are. */
export const writing = signal<{ id: string; heading: boolean } | undefined>(undefined);

export const titleOf = ({ title }: OwnLesson) => title.trim() || catalogue("ownLesson")("untitled");

export function revise(lesson: OwnLesson): void {
  keptLessons.write(lesson.id, lesson);
  show({ tab: "steps", lesson: "own", own: lesson, variant: undefined });
}

export function createLesson(scenario: Draft): void {
  const id = newId();
  revise({ id, scenario, title: "", question: "", answer: "", notes: {} });
  writing.value = { id, heading: true };
}

/** A lesson from a link is edited as a copy, unless it is just what this browser has kept. */
export function editLesson(lesson: OwnLesson): void {
  const isKept = JSON.stringify(keptLessons.read(lesson.id)) === JSON.stringify(lesson);
  const id = isKept ? lesson.id : newId();
  revise({ ...lesson, id });
  writing.value = { id, heading: false };
}
