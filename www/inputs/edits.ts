// Changes to the tables of the draft.

import type { Place } from "../generated/types/index.ts";
import { catalogue } from "../i18n/index.ts";
import { type Draft, draft, edit, options, setOptions } from "../workspace/index.ts";
import { type TableName, withField } from "./fields.ts";

const t = catalogue("inputs");

type Dock = Draft["docks"][number];

/** While a dock's name clashes with another's, ships go on calling it by its last unique name. */
const aliases = new WeakMap<Dock, string>();

function editRows(table: TableName, change: (rows: readonly object[]) => object[]): Draft {
  return { ...draft.value, [table]: change(draft.value[table]) };
}

/** Replaces, or with no `to` drops, a dock's name in the ships' lists of allowed docks. */
function redirect(next: Draft, from: string, to?: string): Draft {
  if (next.docks.some((dock) => dock.name === from)) return next;
  const ships = next.ships.map((ship) =>
    ship.docks?.includes(from)
      ? { ...ship, docks: ship.docks.flatMap((name) => (name === from ? (to ?? []) : name)) }
      : ship,
  );
  return { ...next, ships };
}

function renameDock(row: number, old: Dock, name: string): Draft {
  const [renamed, alias] = [{ ...old, name }, aliases.get(old) ?? old.name];
  const next = editRows("docks", (rows) => rows.with(row, renamed));
  if (!next.docks.some((dock) => dock !== renamed && dock.name === name)) {
    return redirect(next, alias, name);
  }
  aliases.set(renamed, alias);
  return next;
}

export function setCell(table: TableName, row: number, field: string, value: unknown): void {
  const dock = table === "docks" && field === "name" ? draft.value.docks[row] : undefined;
  if (dock) edit(renameDock(row, dock, String(value)));
  else edit(editRows(table, (rows) => rows.with(row, withField(rows[row] ?? {}, field, value))));
}

/** Sets the field at a place in the scenario or the options. */
export function setAt({ table, row = 0, field = "" }: Place, value: unknown): void {
  if (table === "options") setOptions(withField(options.value, field, value));
  else if (table === "bookings") return;
  else if (table) setCell(table, row, field, value);
  else edit(withField(draft.value, field, value));
}

export function addRow(table: TableName): void {
  const taken = new Set(draft.value[table].map(({ name }) => name));
  let number = draft.value[table].length + 1;
  while (taken.has(`${t(`${table}Name`)} ${number}`)) number += 1;
  edit(editRows(table, (rows) => [...rows, { name: `${t(`${table}Name`)} ${number}` }]));
}

export function removeRow(table: TableName, row: number): void {
  const dock = table === "docks" ? draft.value.docks[row] : undefined;
  const next = editRows(table, (rows) => rows.toSpliced(row, 1));
  edit(dock ? redirect(next, aliases.get(dock) ?? dock.name) : next);
}

export function clearFields(table: TableName, fields: readonly string[]): void {
  const cleared = (row: object) => fields.reduce((r, field) => withField(r, field, undefined), row);
  edit(editRows(table, (rows) => rows.map(cleared)));
}
