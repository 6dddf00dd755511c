// Changes to the tables of the draft.

import type { Place } from "../generated/types/index.ts";
import { catalogue } from "../i18n/index.ts";
import { type Draft, draft, edit, options, setOptions } from "../workspace/index.ts";
import { rowKind, type TableName, withField } from "./fields.ts";
import { withNamesFollowed } from "./names.ts";

const t = catalogue("inputs");

function editRows(
  table: TableName | "bookings",
  change: (rows: readonly object[]) => object[],
): Draft {
  return { ...draft.value, [table]: change(draft.value[table] ?? []) };
}

export function setCell(
  table: TableName | "bookings",
  row: number,
  field: string,
  value: unknown,
): void {
  const next = editRows(table, (rows) => rows.with(row, withField(rows[row] ?? {}, field, value)));
  const old = table !== "bookings" && draft.value[table][row];
  edit(old ? withNamesFollowed(next, table, old, next[table][row]) : next);
}

/** Sets the field at a place in the scenario or the options. */
export function setAt({ table, row = 0, field = "" }: Place, value: unknown): void {
  if (table === "options") setOptions(withField(options.value, field, value));
  else if (table) setCell(table, row, field, value);
  else edit(withField(draft.value, field, value));
}

export function addRow(table: TableName): void {
  const taken = new Set(draft.value[table].map(({ name }) => name));
  let number = draft.value[table].length + 1;
  const word = t(`${rowKind(draft.value, table)}Name`);
  while (taken.has(`${word} ${number}`)) number += 1;
  edit(editRows(table, (rows) => [...rows, { name: `${word} ${number}` }]));
}

export function removeRow(table: TableName, row: number): void {
  const old = draft.value[table][row];
  const next = editRows(table, (rows) => rows.toSpliced(row, 1));
  if (old) edit(withNamesFollowed(next, table, old));
}

export function clearFields(table: TableName, fields: readonly string[]): void {
  const cleared = (row: object) => fields.reduce((r, field) => withField(r, field, undefined), row);
  edit(editRows(table, (rows) => rows.map(cleared)));
}
