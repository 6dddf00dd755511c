// Reads and writes a field by its path, such as "length", "tandem.weight" or "uses.crane_hours".

export type TableName = "docks" | "ships";

/** What a table's rows are called. Once ships have a `type`, a row is no longer one. */
export function rowKind(scenario: { ships: readonly object[] }, table: TableName) {
  const isTyped = scenario.ships.some((ship) => getField(ship, "type") !== undefined);
  return table === "ships" && isTyped ? "hulls" : table;
}

/** Whether a field holds a day, which a start date turns into a date. */
export function isDayField(path: string): boolean {
  return /^(today|(release|due|first|closed\.\d+\.(from|to))_day)$/.test(path);
}

/** The column that shows a field. */
export const columnOf = (path?: string) => (path?.startsWith("closed.") ? "closed" : path);

/** A resource's own name may hold dots, so only the first one divides. */
function split(path: string): [string, string?] {
  const dot = path.indexOf(".");
  return dot < 0 ? [path] : [path.slice(0, dot), path.slice(dot + 1)];
}

function own(record: unknown, key: string): unknown {
  const has = typeof record === "object" && record !== null && Object.hasOwn(record, key);
  return has ? ((record as Record<string, unknown>)[key] ?? undefined) : undefined;
}

function withKey<T extends object>(record: T, key: string, value: unknown): T {
  if (value !== undefined) return { ...record, [key]: value };
  return Object.fromEntries(Object.entries(record).filter(([name]) => name !== key)) as T;
}

export function getField(record: unknown, path: string): unknown {
  const [key, inner] = split(path);
  return inner === undefined ? own(record, key) : own(own(record, key), inner);
}

/** A copy with the field set. Undefined removes it, and with it a group that is left empty. */
export function withField<T extends object>(record: T, path: string, value: unknown): T {
  const [key, inner] = split(path);
  if (inner === undefined || Object.hasOwn(record, path)) return withKey(record, path, value);
  const list = own(record, key);
  if (Array.isArray(list)) {
    // Items count from 1, as in "closed.1.to_day".
    const [number, field = ""] = split(inner);
    const at = Number(number) - 1;
    return withKey(record, key, list.with(at, withKey(list[at], field, value)));
  }
  const group = withKey(own(record, key) ?? {}, inner, value);
  return withKey(record, key, Object.keys(group).length > 0 ? group : undefined);
}
