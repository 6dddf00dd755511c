// Bookings and lists of allowed docks refer to rows by name, and follow a row that changes its name.

import type { Draft } from "../workspace/index.ts";
import type { TableName } from "./fields.ts";

type Row = Draft[TableName][number];

/** While a row's name clashes with another's, it goes on being known by its last unique name. */
const aliases = new WeakMap<object, string>();

const knownAs = (row: Row) => aliases.get(row) ?? row.name;

/** Replaces names wherever they are referred to. What refers to a name that maps to null is dropped. */
function redirect(next: Draft, table: TableName, names: Map<string, string | null>): Draft {
  const follow = (name: string) => (names.has(name) ? (names.get(name) ?? []) : name);
  const field = table === "docks" ? "dock" : "ship";
  const bookings = next.bookings?.flatMap((booking) =>
    [follow(booking[field])].flat().map((name) => ({ ...booking, [field]: name })),
  );
  const ships = next.ships.map((ship) =>
    table === "docks" && ship.docks ? { ...ship, docks: ship.docks.flatMap(follow) } : ship,
  );
  return { ...next, ships, ...(bookings && { bookings }) };
}

/** `next` is the draft after a row was changed from `old` to `edited`, or removed. */
export function withNamesFollowed(next: Draft, table: TableName, old: Row, edited?: Row): Draft {
  const rows: Row[] = next[table];
  const alias = knownAs(old);
  const names = new Map<string, string | null>();
  // Two rows that came with one name: what refers to it stays with the other.
  if (!rows.some((row) => row !== edited && knownAs(row) === alias)) {
    if (!edited) names.set(alias, null);
    else if (edited.name !== alias) aliases.set(edited, alias);
  }
  const waiting = rows.filter((row) => aliases.has(row));
  const clashes = (row: Row) => rows.some((other) => other !== row && other.name === row.name);
  const held = new Set(waiting.filter(clashes).map(knownAs));
  const free = waiting.filter((row) => !clashes(row) && !held.has(row.name));
  for (const row of free) names.set(knownAs(row), row.name);
  if (names.size === 0) return next;
  // A copy has no alias, while the row that undo brings back keeps its own.
  const renamed = rows.map((row) => (free.includes(row) ? { ...row } : row));
  return redirect({ ...next, [table]: renamed }, table, names);
}
