// Words the validator's faults. Which inputs are faulty is decided in Rust alone.

import type { Fault } from "../generated/types/index.ts";
import { catalogue, fieldName } from "../i18n/index.ts";

const t = catalogue("inputs");

export function describeCause({ cause, place }: Fault): string {
  return catalogue("causes")("fault", cause, place.field);
}

/** "Order book, row 3 (Bulk), Length". */
export function describePlace({ place: { table, row, name, field } }: Fault): string {
  const rowName = row === undefined ? "" : t("row", row + 1) + (name ? ` (${name})` : "");
  return [t(table ?? "scenario"), rowName, field && fieldName(field)].filter(Boolean).join(", ");
}
