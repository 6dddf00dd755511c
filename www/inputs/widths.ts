import { textWidth } from "../drawing/text.ts";
import { fieldName } from "../i18n/index.ts";
import type { Column } from "./columns.ts";
import { getField } from "./fields.ts";

export const PIXELS_TO_A_REM = 16;
const PADDING = 0.9;
const DIGIT = 0.53;
const COMMA = 0.3;
/** The narrowest and widest column of each kind. */
const BOUNDS = {
  name: [4.5, 9.5],
  label: [4, 9.5],
  number: [3, 8],
  day: [6.25, 7],
  docks: [6, 6],
  closures: [4, 4],
  flag: [3, 5],
} as const;

function valueWidth({ kind }: Column, value: unknown): number {
  const { length } = String(
    typeof value === "number" ? Math.round(value * 1e6) / 1e6 : (value ?? ""),
  );
  if (kind === "label") return textWidth(String(value ?? ""), 13) / PIXELS_TO_A_REM;
  return kind === "name"
    ? (length + 3) * DIGIT
    : length * DIGIT + Math.floor((length - 1) / 3) * COMMA;
}

/** In rem: room for the longest value and the heading's longest word. Rows out of view count too. */
export function columnWidth(column: Column, rows: readonly object[]): number {
  const words = fieldName(column.field).split(" ");
  const heading = Math.max(...words.map((word) => textWidth(word, 12))) / PIXELS_TO_A_REM;
  const needed = rows.reduce<number>(
    (widest, row) => Math.max(widest, valueWidth(column, getField(row, column.field))),
    heading,
  );
  const [least, most] = BOUNDS[column.kind];
  return Math.max(least, Math.min(needed + PADDING, most));
}
