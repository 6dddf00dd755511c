import type { Cause, Preview } from "../../generated/types/index.ts";
import type { Draft } from "../../workspace/index.ts";
import { parseFields, toWork } from "../../workspace/shape.ts";
import type { Source } from "./sources.ts";

/** What no edit of a cell can put right. */
const BEYOND_THE_TABLES: Cause["kind"][] = [
  "unknown_field",
  "too_many",
  "newer_version",
  "repeated_key",
];

/**
 * The scenario of a JSON file whose only problems are values to mend. Work that was downloaded in
 * the middle of an edit is such a file, and it must open again.
 */
export function halfTyped([source, ...others]: Source[], { problems }: Preview): Draft | undefined {
  const onlyValues = problems.every(
    ({ cause }) => cause.kind === "invalid" && !BEYOND_THE_TABLES.includes(cause.fault.cause.kind),
  );
  if (!source || others.length > 0 || problems.length === 0 || !onlyValues) return undefined;
  return toWork({ scenario: parseFields(new TextDecoder().decode(source.bytes)) })?.scenario;
}
