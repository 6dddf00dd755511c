// The open scenario, and the ways to change it. Every change is stored before it returns.

import { batch, computed, signal } from "@preact/signals";
import { History } from "./history.ts";
import { askForPersistence } from "./persistence.ts";
import { newId } from "./record.ts";
import { discard, find, keep, pending, refresh, scenarios } from "./shelf.ts";
import type { Basis, Draft, View, Work } from "./work.ts";

export interface Open extends Work {
  id: string;
  /** False for an example or a link until it is changed: looking at one stores nothing. */
  own: boolean;
  /** Undo restores it, but it is not stored. */
  basis?: Basis | undefined;
}

export const EMPTY: Draft = { docks: [], ships: [] };

export const open = signal<Open>({ id: newId(), own: false, scenario: EMPTY, options: {} });
export const draft = computed(() => open.value.scenario);
export const options = computed(() => open.value.options);
export const basis = computed(() => draft.value.bookings && open.value.basis);
export const view = signal<View>({ page: "planner" });

/** Set when a change was kept as a copy, because another tab had changed the same scenario. */
export const forked = signal<true | undefined>(undefined);

const history = new History<Open>();
export const { canUndo, canRedo } = history;

/** Merges `change` into the view. */
export function show(change: Partial<View>): void {
  view.value = { ...view.value, ...change };
}

function store(next: Open): void {
  batch(() => {
    const id = keep(next.id, next);
    if (id !== next.id) forked.value = true;
    open.value = { ...next, id, own: true };
  });
  askForPersistence();
}

/** The field being typed in. Its keystrokes make one undo step. */
function focusedField(): object | undefined {
  const field = document.activeElement;
  return field instanceof HTMLInputElement && !["checkbox", "radio"].includes(field.type)
    ? field
    : undefined;
}

const standing = new WeakMap<Draft, Basis>();

/** Notes that the plan in force stands in a scenario, so that the next edit starts from there. */
export function markStanding({ scenario, plan }: Basis): void {
  standing.set(scenario, { scenario, plan });
}

function change(work: Partial<Open>, field = focusedField()): void {
  // A half-typed value is no state to go back to.
  const isNewStep = history.record(open.value, field);
  const stood = isNewStep ? standing.get(draft.value) : undefined;
  store({ ...open.value, ...work, basis: work.basis ?? stood ?? basis.value });
}

/** Changes the open scenario. */
export function edit(scenario: Draft): void {
  change({ scenario });
}

/** Changes the open scenario in an undo step of its own, wherever the focus is. */
export function overwrite(scenario: Draft, basis?: Basis): void {
  change({ scenario, basis }, {});
}

export function setOptions(next: Work["options"]): void {
  change({ options: next });
}

/** Opens an example or a link. What was open stays in the list, and undo returns to it. */
export function replace(scenario: Draft, nextOptions: Work["options"] = {}): void {
  history.record(open.value);
  open.value = { id: newId(), own: false, scenario, options: nextOptions };
}

/** Like `replace`, but the new scenario is the visitor's own from the start. */
export function create(scenario: Draft): void {
  history.record(open.value);
  store({ ...open.value, id: newId(), scenario, basis: undefined });
}

export function opened({ id, scenario, options }: Work & { id: string }): Open {
  return { id, own: true, scenario, options };
}

export function switchTo(id: string): void {
  const saved = find(id);
  if (!saved || id === open.value.id) return;
  history.record(open.value);
  open.value = opened(saved);
}

export function remove(id: string): void {
  batch(() => {
    discard(id);
    if (id === open.value.id) {
      const [newest] = scenarios.value;
      if (newest) switchTo(newest.id);
      else replace(EMPTY);
    }
    retryPending();
  });
}

/** Offers storage again what it has refused. */
export function retryPending(): void {
  for (const saved of pending.value) {
    if (saved.id === open.value.id) store(open.value);
    else keep(saved.id, saved);
  }
}

/** Takes in what another tab has stored. Undo brings back what this tab showed. */
export function follow(id?: string): void {
  const before = find(open.value.id);
  refresh(id);
  const after = find(open.value.id);
  if (!after || after.revision === before?.revision) return;
  history.record(open.value, follow);
  open.value = opened(after);
}

function travel(to: Open | undefined): void {
  if (!to) return;
  // A scenario that was left may have been changed elsewhere since.
  const latest = to.id === open.value.id ? undefined : find(to.id);
  if (latest) open.value = opened(latest);
  else if (to.own || to.id === open.value.id) store(to);
  else open.value = to;
}

export function undo(): void {
  travel(history.back(open.value));
}

export function redo(): void {
  travel(history.forward(open.value));
}

/** Ends the run of keystrokes that one undo step takes back. */
export function endStep(): void {
  history.endStep();
}
