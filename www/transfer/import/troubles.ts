import type { Problem } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/transfer.ts";
import { describeCause, describePlace } from "../../inputs/faults.ts";
import { describeField } from "./words.ts";

const t = catalogue("troubles");

export function describeTrouble({ cause, spot }: Problem): string {
  if (cause.kind === "invalid") {
    // Where no cell is named, the fault's own place is the best there is.
    const place = spot.column ? "" : describePlace(cause.fault);
    return [place, describeCause(cause.fault)].filter(Boolean).join(": ");
  }
  const named = "field" in cause ? { ...cause, field: describeField(cause.field) } : cause;
  // The compiler cannot pair a kind with its own cause.
  return t(cause.kind, named as never);
}
