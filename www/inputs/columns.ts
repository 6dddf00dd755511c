// Which columns a table shows. The advanced ones stay folded until asked for or used.

import { computed, signal } from "@preact/signals";
import { catalogue } from "../i18n/index.ts";
import { type Draft, draft } from "../workspace/index.ts";
import { open } from "../workspace/state.ts";
import { getField, type TableName } from "./fields.ts";

const t = catalogue("inputs");

export interface Column {
  field: string;
  kind: "name" | "label" | "number" | "day" | "docks" | "closures" | "flag";
  /** What an empty cell means. */
  fallback?: string;
  unit?: string;
}

export interface ColumnGroup {
  key: string;
  label: string;
  help: string;
  columns: Column[];
  /** A field of the whole yard, which stands under the table. */
  setting?: string | undefined;
}

const number = (field: string, fallback?: string): Column => ({ field, kind: "number", fallback });
const metres = (field: string, fallback?: string) => ({ ...number(field, fallback), unit: "m" });
const NAME: Column = { field: "name", kind: "name" };

const BASIC: Record<TableName, Column[]> = {
  docks: [NAME, metres("length"), number("capacity", "∞"), number("cost", "1")],
  ships: [NAME, metres("length"), number("weight", "0"), number("demand", "1")],
};

const ADVANCED = {
  docks: [
    ["batchLimit", [number("max_batches", "∞")]],
    ["lanes", [number("lanes", "1"), metres("width", "∞")]],
    ["cycle", [number("cycle_days", "1")]],
    ["firstDay", [{ field: "first_day", kind: "day" }]],
    ["closures", [{ field: "closed", kind: "closures" }]],
    ["loadLimit", [], "max_load"],
  ],
  ships: [
    ["type", [{ field: "type", kind: "label" }]],
    ["stay", [number("dock_days")]],
    [
      "dates",
      [
        { field: "release_day", kind: "day" },
        { field: "due_day", kind: "day" },
      ],
    ],
    ["lateness", [number("late_cost")]],
    ["enquiries", [number("margin")]],
    ["beam", [metres("beam")]],
    ["allowed", [{ field: "docks", kind: "docks" }]],
    [
      "tandem",
      [
        metres("tandem.length"),
        number("tandem.weight"),
        { field: "tandem.required", kind: "flag" },
      ],
    ],
  ],
} as const satisfies Record<TableName, [key: string, columns: Column[], setting?: string][]>;

/** Well above what validation allows, yet few enough to draw whatever a link holds. */
const MOST_RESOURCE_COLUMNS = 40;

const scenarioId = computed(() => open.value.id);
const asked = signal<{ id: string; keys: readonly string[] }>({ id: "", keys: [] });
const unfolded = computed(() => (asked.value.id === scenarioId.value ? asked.value.keys : []));

/** Keeps a group on show in this scenario even while it is empty, or lets it fold again. */
export function setUnfolded(key: string, isUnfolded: boolean): void {
  if (unfolded.value.includes(key) === isUnfolded) return;
  const others = unfolded.value.filter((other) => other !== key);
  asked.value = { id: scenarioId.value, keys: isUnfolded ? [...others, key] : others };
}

export const RESOURCE_PREFIX = "resource.";

function resourceNames({ docks, ships }: Draft): string[] {
  const names = new Set<string>();
  for (const amounts of [...docks.map((dock) => dock.limits), ...ships.map((ship) => ship.uses)]) {
    for (const name in amounts) names.add(name);
  }
  for (const key of unfolded.value) {
    if (key.startsWith(RESOURCE_PREFIX)) names.add(key.slice(RESOURCE_PREFIX.length));
  }
  return [...names].sort().slice(0, MOST_RESOURCE_COLUMNS);
}

/** A table's columns on show, and its advanced groups, shown and folded. */
export function columnsOf(table: TableName) {
  const groups: ColumnGroup[] = ADVANCED[table].map(([key, columns, setting]) => ({
    key,
    setting,
    label: t(key),
    help: t(`${key}Help`),
    columns: [...columns],
  }));
  const isUsed = ({ field }: Column) =>
    draft.value[table].some((row) => getField(row, field) !== undefined);
  const shown = groups.filter(
    ({ key, columns, setting }) =>
      unfolded.value.includes(key) ||
      columns.some(isUsed) ||
      (setting && getField(draft.value, setting) !== undefined),
  );
  const folded = groups.filter((group) => !shown.includes(group));
  for (const name of resourceNames(draft.value)) {
    const column = table === "docks" ? number(`limits.${name}`, "∞") : number(`uses.${name}`, "0");
    shown.push({ key: RESOURCE_PREFIX + name, label: name, help: "", columns: [column] });
  }
  const columns = [...BASIC[table], ...shown.flatMap((group) => group.columns)];
  // The type stands beside the name.
  const isWords = ({ kind }: Column) => Number(kind === "name" || kind === "label");
  return { columns: columns.sort((a, b) => isWords(b) - isWords(a)), shown, folded };
}
