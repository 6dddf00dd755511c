// What was edited between two scenarios, in words.

import { describeDay } from "../drawing/index.ts";
import type { Closure, Scenario } from "../generated/types/index.ts";
import { catalogue, fieldName, formatNumber } from "../i18n/index.ts";
import { isDayField } from "../inputs/fields.ts";
import { countOf } from "../run/change.ts";

const say = catalogue("inForce");
const t = catalogue("results");

export function describeClosures(scenario: Scenario, closures: readonly Closure[]): string {
  const day = (day: number) => describeDay(scenario, day);
  return closures.map(({ from_day, to_day }) => `${day(from_day)} – ${day(to_day)}`).join(", ");
}

/** Each field's value as text, by its path. */
function fieldsOf(scenario: Scenario, record: object, prefix = ""): [string, string][] {
  return Object.entries(record).flatMap(([key, value]): [string, string][] => {
    const field = prefix + key;
    if (value === null || value === undefined) return [];
    if (field === "closed") return [[field, describeClosures(scenario, value)]];
    if (typeof value === "object" && !Array.isArray(value))
      return fieldsOf(scenario, value, `${field}.`);
    if (typeof value !== "number")
      return [[field, value === true ? "✓" : [value].flat().join(", ")]];
    return [[field, isDayField(field) ? describeDay(scenario, value) : formatNumber(value, 6)]];
  });
}

type Row = Scenario["docks" | "ships"][number];

/** Beside a new closure, those that a dock had before are no news. */
function withoutSharedClosures(was: Row, is: Row): [Row, Row] {
  if (!("closed" in was && "closed" in is && was.closed && is.closed)) return [was, is];
  const only = (own: Closure[], other: Closure[]) =>
    own.filter((a) => !other.some((b) => a.from_day === b.from_day && a.to_day === b.to_day));
  const added = only(is.closed, was.closed);
  if (added.length === 0) return [was, is];
  return [
    { ...was, closed: only(was.closed, is.closed) },
    { ...is, closed: added },
  ];
}

export function differences(before: Scenario, after: Scenario): string[] {
  function compare(was: object, is: object, owner = ""): string[] {
    if (was === is) return [];
    const [old, now] = [new Map(fieldsOf(after, was)), new Map(fieldsOf(after, is))];
    return [...new Set([...old.keys(), ...now.keys()])]
      .filter((field) => old.get(field) !== now.get(field))
      .map((field) => {
        const values = [old.get(field), now.get(field) ?? t("unset")];
        return `${owner}${fieldName(field)}: ${values.filter(Boolean).join(" → ")}`;
      });
  }

  function compareRows(table: "docks" | "ships"): string[] {
    const old = new Map(before[table].map((row) => [row.name, row]));
    const changes = after[table].flatMap((row) => {
      const was = old.get(row.name);
      old.delete(row.name);
      return was
        ? compare(...withoutSharedClosures(was, row), `${row.name}, `)
        : t("added", row.name);
    });
    return [...changes, ...[...old.keys()].map((name) => t("removed", name))];
  }

  function compareBookings(label: string, lockedOnly: boolean): string[] {
    const [was, is] = [before, after].map(({ bookings }) =>
      formatNumber(countOf(bookings?.filter(({ locked }) => locked || !lockedOnly))),
    );
    return was === is ? [] : [`${label}: ${was} → ${is}`];
  }

  const settings = ({ docks, ships, bookings, version, name, ...own }: Scenario) => own;
  return [
    ...compare(settings(before), settings(after)),
    ...compareRows("docks"),
    ...compareRows("ships"),
    ...compareBookings(say("bookedShips"), false),
    ...compareBookings(say("lockedShips"), true),
  ];
}
