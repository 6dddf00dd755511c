import type { Options, Plan, Scenario } from "../generated/types/index.ts";

/** `T` while it is being typed: a number may still be text, which validation then reports. */
export type Typed<T> = T extends number
  ? number | string
  : T extends object
    ? { [Key in keyof T]: Typed<T[Key]> }
    : T;

export type Draft = Typed<Scenario>;

/** What autosave keeps and undo restores. */
export interface Work {
  scenario: Draft;
  options: Partial<Options>;
}

/** The plan in force as it last stood, with nothing to accept. Edits are measured against it. */
export interface Basis {
  scenario: Scenario;
  plan: Plan;
}

/** What is on show. Links carry it, so a reader must expect values that it does not know. */
export interface View {
  page: "planner" | "classroom";
  tab?: string | undefined;
  lesson?: string | undefined;
  step?: string | undefined;
  [key: string]: unknown;
}
