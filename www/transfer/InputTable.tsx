// A scenario's inputs, to read and not to edit.

import { describeDay } from "../drawing/index.ts";
import type { Scenario } from "../generated/types/index.ts";
import { catalogue, fieldName, formatNumber } from "../i18n/index.ts";
import { getField, isDayField, rowKind, type TableName } from "../inputs/fields.ts";
import { describeClosures } from "../results/differences.ts";
import { FigureTable } from "../results/FigureTable.tsx";

const inputWords = catalogue("inputs");
const t = catalogue("inputTable");

const EXACT_PLACES = 6;

const FIELDS: Record<TableName, string[]> = {
  docks: [
    "name",
    "length",
    "capacity",
    "cost",
    "max_batches",
    "lanes",
    "width",
    "cycle_days",
    "first_day",
    "closed",
  ],
  ships: [
    "name",
    "type",
    "length",
    "weight",
    "demand",
    "beam",
    "docks",
    "dock_days",
    "release_day",
    "due_day",
    "late_cost",
    "margin",
    "tandem.length",
    "tandem.weight",
    "tandem.required",
  ],
};

/** The fields that any row of the table uses. */
function fieldsInUse(scenario: Scenario, table: TableName): string[] {
  const rows: object[] = scenario[table];
  const group = table === "docks" ? "limits" : "uses";
  const resources = new Set(rows.flatMap((row) => Object.keys(getField(row, group) ?? {})));
  const used = FIELDS[table].filter((field) =>
    rows.some((row) => getField(row, field) !== undefined),
  );
  return [...used, ...Array.from(resources, (name) => `${group}.${name}`)];
}

function describeValue(scenario: Scenario, record: object, field: string): string {
  const value = getField(record, field);
  if (typeof value === "boolean") return t(value ? "yes" : "no");
  if (field === "closed" && Array.isArray(value)) return describeClosures(scenario, value);
  if (Array.isArray(value)) return value.join(", ") || inputWords("none");
  if (typeof value !== "number") return String(value ?? "");
  return isDayField(field) ? describeDay(scenario, value) : formatNumber(value, EXACT_PLACES);
}

/** The first `most` rows of a table, or all of them. */
export function InputTable(props: { scenario: Scenario; table: TableName; most?: number }) {
  const { scenario, table, most } = props;
  const fields = fieldsInUse(scenario, table);
  return (
    <FigureTable
      label={inputWords(table)}
      headings={fields.map((field) =>
        field === "name" ? inputWords(`${rowKind(scenario, table)}Name`) : fieldName(field),
      )}
      rows={scenario[table]
        .slice(0, most)
        .map((row) => fields.map((field) => describeValue(scenario, row, field)))}
    />
  );
}

export function Settings({ scenario }: { scenario: Scenario }) {
  const facts = ["clearance", "horizon_days", "start_date", "max_load", "today", "move_cost"]
    .filter((field) => getField(scenario, field) !== undefined)
    .map((field) => `${fieldName(field)}: ${describeValue(scenario, scenario, field)}`);
  return facts.length > 0 ? <p>{facts.join(" · ")}</p> : null;
}
