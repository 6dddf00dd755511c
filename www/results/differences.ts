// What was edited between two results, in words.

import { describeDay } from "../drawing/index.ts";
import type { Levelling, Method, Scenario } from "../generated/types/index.ts";
import { catalogue, fieldName, formatNumber } from "../i18n/index.ts";
import type { Result } from "../run/state.ts";

const inputWord = catalogue("inputs");
const t = catalogue("results");

/** Each field's value as text, by its path. */
function fieldsOf(scenario: Scenario, record: object, prefix = ""): [string, string][] {
  return Object.entries(record).flatMap(([key, value]): [string, string][] => {
    const field = prefix + key;
    if (value === null || value === undefined) return [];
    if (typeof value === "object" && !Array.isArray(value))
      return fieldsOf(scenario, value, `${field}.`);
    if (field === "method" || field === "levelling")
      return [[field, inputWord(value as Method | Levelling)]];
    if (typeof value !== "number")
      return [[field, value === true ? "✓" : [value].flat().join(", ")]];
    if (field === "release_day" || field === "due_day")
      return [[field, describeDay(scenario, value)]];
    return [
      [field, formatNumber(field === "gap" || field === "tolerance" ? value * 100 : value, 6)],
    ];
  });
}

export function differences(before: Result, after: Result): string[] {
  function compare(was: object, is: object, owner = ""): string[] {
    if (was === is) return [];
    const [old, now] = [
      new Map(fieldsOf(after.scenario, was)),
      new Map(fieldsOf(after.scenario, is)),
    ];
    return [...new Set([...old.keys(), ...now.keys()])]
      .filter((field) => old.get(field) !== now.get(field))
      .map(
        (field) =>
          `${owner}${fieldName(field)}: ${old.get(field) ?? t("unset")} → ${now.get(field) ?? t("unset")}`,
      );
  }

  function compareRows(table: "docks" | "ships"): string[] {
    const old = new Map(before.scenario[table].map((row) => [row.name, row]));
    const changes = after.scenario[table].flatMap((row) => {
      const was = old.get(row.name);
      old.delete(row.name);
      return was ? compare(was, row, `${row.name}, `) : t("added", row.name);
    });
    return [...changes, ...[...old.keys()].map((name) => t("removed", name))];
  }

  const settings = ({ scenario: { docks, ships, version, ...own }, options }: Result) => ({
    ...own,
    ...options,
  });
  return [
    ...compare(settings(before), settings(after)),
    ...compareRows("docks"),
    ...compareRows("ships"),
  ];
}
