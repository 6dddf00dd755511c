import type { Cause, LinkFault } from "../generated/types/index.js";

export type LinkRefusal = LinkFault | Extract<Cause, { kind: "repeated_key" }>;

/** A value, or the reason why the planner package refused to give one. */
export type Refusable<Value, Reason> = { value: Value } | { fault: Reason };

/** Runs a function of the package, which throws its refusals as plain objects. */
export function refusable<Value, Reason>(run: () => Value): Refusable<Value, Reason> {
  try {
    return { value: run() };
  } catch (thrown) {
    if (thrown instanceof Error) throw thrown;
    return { fault: thrown as Reason };
  }
}
