import { computed, signal } from "@preact/signals";

const MOST_STEPS = 200;

/** Undo and redo stacks of immutable states. */
export class History<State> {
  readonly #past = signal<State[]>([]);
  readonly #future = signal<State[]>([]);
  #source: object | undefined;

  readonly canUndo = computed(() => this.#past.value.length > 0);
  readonly canRedo = computed(() => this.#future.value.length > 0);

  /**
   * Notes the state before a change, and returns whether that starts a step. Changes in a row from
   * one `source` are one step.
   */
  record(before: State, source?: object): boolean {
    const isNewStep = source === undefined || source !== this.#source;
    if (isNewStep) this.#past.value = [...this.#past.value, before].slice(-MOST_STEPS);
    this.#future.value = [];
    this.#source = source;
    return isNewStep;
  }

  endStep(): void {
    this.#source = undefined;
  }

  back(present: State): State | undefined {
    return this.#move(present, true);
  }

  forward(present: State): State | undefined {
    return this.#move(present, false);
  }

  #move(present: State, back: boolean): State | undefined {
    const [from, to] = back ? [this.#past, this.#future] : [this.#future, this.#past];
    const state = from.value.at(-1);
    if (state === undefined) return undefined;
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, present];
    this.endStep();
    return state;
  }
}
