// The typed causes that Rust reports: faults of a scenario, and what keeps a ship unbuilt.

import type {
  Cause,
  Counted,
  DockQuality,
  Excess,
  Period,
  Rule,
  Shape,
  Unbuilt,
} from "../../generated/types/index.ts";
import { isDayField } from "../../inputs/fields.ts";
import { formatNumber, formatPercent } from "../format.ts";

/** Words a day number, as a date where the scenario has them. */
export type DayName = (day: number) => string;

const SHAPES: Record<Shape, string> = {
  number: "a number",
  whole_number: "a whole number",
  text: "text",
  boolean: "true or false",
  date: "a date (YYYY-MM-DD)",
  list: "a list",
  object: "an object",
};
const DAY = "a day number or, with a start date, a date (YYYY-MM-DD)";

function tooMany(what: Counted, limit: number): string {
  const most = formatNumber(what === "bytes" ? limit / 2 ** 20 : limit);
  return {
    docks: `The limit is ${most} docks`,
    ships: `The limit is ${most} ship rows`,
    resources: `The limit is ${most} further resources`,
    tandem_ships: `The limit is ${most} semi-tandem ships in all`,
    timed_ships: `The limit is ${most} ships in all with dock days or a late cost, or under a load limit`,
    bookings: `The limit is ${most} bookings`,
    closures: `The limit is ${most} closures a dock`,
    characters: `The limit is ${most} characters`,
    bytes: `The limit is ${most} MB`,
    faults: `Only the first ${most} faults are listed`,
  }[what];
}

function fault(cause: Cause, field = ""): string {
  const isDay = isDayField(field);
  switch (cause.kind) {
    case "syntax":
      return `Not valid JSON: ${cause.detail}`;
    case "repeated_key":
      return `The key “${cause.key}” is given twice`;
    case "newer_version":
      return `Version ${cause.found} is newer than version ${cause.known}, which this Dockmix reads`;
    case "unknown_field":
      return `Unknown field. Did you mean “${cause.nearest}”?`;
    case "missing":
      return "A value is needed";
    case "wrong_type": {
      const shape = isDay ? DAY : SHAPES[cause.expected];
      return `“${cause.found}” is not ${shape}`;
    }
    case "not_a_choice": {
      const choices = cause.choices.join(", ");
      return `Must be one of ${choices}`;
    }
    case "negative":
      return isDay ? "Must not be before the plan starts" : "Must not be negative";
    case "not_positive":
      return "Must be above zero";
    case "too_large": {
      const isShare = field === "gap" || field === "tolerance";
      const most = isShare ? formatPercent(cause.most, 0) : formatNumber(cause.most);
      return `Must be at most ${most}`;
    }
    case "too_many":
      return tooMany(cause.what, cause.most);
    case "repeated_name":
      return `Row ${cause.first_row + 1} has the same name`;
    case "unknown_dock":
    case "unknown_ship": {
      const { kind, name, nearest } = cause;
      const what = kind === "unknown_dock" ? "dock" : "ship";
      return `No ${what} is named “${name}”${nearest ? `. Did you mean “${nearest}”?` : ""}`;
    }
    case "too_many_locked":
      return `More ships are locked or begun than the ${formatNumber(cause.demand)} ordered`;
    case "ends_before_start":
      return "Must not be before the dock closes";
    case "no_docks":
      return "At least one dock is needed";
    case "part_exceeds_ship": {
      const whole = formatNumber(cause.whole, 6);
      return `The part must not exceed the whole ship's ${whole}`;
    }
    case "too_many_slots": {
      const [most, cycle] = [formatNumber(cause.most), formatNumber(cause.cycle_days, 6)];
      return `Past the limit of ${most} slots in ${cause.dock}, with its ${cycle}-day cycle`;
    }
    case "stay_too_long": {
      const { most, dock, cycle_days } = cause;
      const why = cycle_days
        ? `with its ${formatNumber(cycle_days, 6)}-day cycle`
        : "which needs its cycle days";
      return `Past the limit of ${most} slots for a stay in ${dock}, ${why}`;
    }
  }
}

const NAMED_DOCKS = 4;

const QUALITIES: Record<DockQuality, string> = {
  allowed: "allowed",
  long: "long enough",
  wide: "wide enough",
  strong: "strong enough",
  equipped: "suitably equipped",
};

function anyDock(among: DockQuality[]): string {
  const qualities = among.map((quality) => QUALITIES[quality]).join(", ");
  return qualities ? `any ${qualities} dock` : "any dock";
}

function list(docks: string[]): string {
  const [named, rest] = [docks.slice(0, NAMED_DOCKS), docks.length - NAMED_DOCKS];
  const items = rest > 0 ? [...named, `${rest} more`] : named;
  return new Intl.ListFormat("en-GB", { type: "disjunction" }).format(items);
}

function tooMuch(verdict: string, measure: string, excess: Excess): string {
  const [docks, needs, has] = [
    anyDock(excess.among),
    formatNumber(excess.needs, 6),
    formatNumber(excess.has, 6),
  ];
  const way = excess.semi_tandem ? "even semi-tandem, " : "";
  return `${verdict} for ${docks}: ${way}it needs ${measure} of ${needs}, and the most is ${has}, in ${excess.dock}.`;
}

function span(day: DayName, { from_day, by_day, by_horizon }: Period): string {
  const [from, by] = [day(from_day), day(by_day)];
  return `${from_day > 0 ? `between ${from} and` : "by"} ${by}${by_horizon ? " (the horizon)" : ""}`;
}

const RULES: Record<Exclude<Rule["kind"], "limit">, string> = {
  way: "It cannot be built that way, whole or semi-tandem.",
  allowed: "It may not use that dock.",
  width: "It is wider than the dock.",
  length: "The dock has too little length for it.",
  capacity: "It would exceed the dock's capacity.",
  first_slot: "It would start before the dock's first slot.",
  today: "It would start before today.",
  release: "It would start before its release day.",
  due: "It would float out after its due day.",
  horizon: "It would float out after the horizon.",
  load: "It would take the yard's load past its limit.",
  max_batches: "The dock has no batches left.",
};

/** What keeps a ship out of one place. */
function rule(broken: Rule): string {
  return broken.kind === "limit"
    ? `It would exceed the dock's limit on ${broken.resource}.`
    : RULES[broken.kind];
}

function obstacle({ cause }: Unbuilt, day: DayName): string {
  switch (cause.kind) {
    case "no_dock":
      return "There is no dock that it may use.";
    case "not_allowed":
      return `No dock that it may use can build it; ${list(cause.docks)} could, if allowed.`;
    case "too_long":
      return tooMuch("Too long", "a length", cause);
    case "too_wide":
      return tooMuch("Too wide", "a width", cause);
    case "too_heavy":
      return tooMuch("Too heavy", "a capacity", cause);
    case "over_limit": {
      const verdict = `Too much ${cause.resource}`;
      return tooMuch(verdict, "a limit", cause);
    }
    case "no_slot": {
      const [docks, period] = [anyDock(cause.among), span(day, cause.period)];
      const earliest = day(cause.earliest_day);
      const run = cause.stay
        ? `${cause.stay} slots in a row, as its stay needs`
        : cause.semi_tandem && "two slots in a row, as semi-tandem needs";
      const lack = run
        ? `No ${run}, of ${docks} fit`
        : `No slot of ${docks} ${cause.period.from_day > 0 ? "lies" : "ends"}`;
      return `${lack} ${period}. The earliest float-out is on ${earliest}, in ${cause.dock}.`;
    }
    case "no_batches_left": {
      const docks = list(cause.docks);
      if (cause.stay)
        return `Its stay takes ${cause.stay} batches, and too few are left in ${docks}.`;
      return cause.semi_tandem
        ? `Semi-tandem building takes two batches, and too few are left in ${docks}.`
        : `No batches are left in ${docks}.`;
    }
    case "slots_taken": {
      const [docks, others, period] = [
        list(cause.docks),
        list(cause.out_of_batches),
        span(day, cause.period),
      ];
      const run = cause.stay ?? (cause.semi_tandem && "two");
      const lack = run ? `No ${run} slots in a row are` : "No slot is";
      return `${lack} free in ${docks} ${period}${others && `, and too few batches are left in ${others}`}.`;
    }
    case "over_load": {
      const [needs, has] = [formatNumber(cause.needs, 6), formatNumber(cause.has, 6)];
      return `Its own load is above the yard's limit of ${has} a day: at the least it is ${needs}, in ${cause.dock}.`;
    }
    case "load_taken":
      return `Whenever ${list(cause.docks)} is free for it, it would take the yard's load past its limit.`;
    case "locked":
      return `It is locked in ${cause.dock}, slot ${cause.slot}. ${rule(cause.rule)}`;
    case "not_placed":
      return "A dock has room for it, but the search ended before placing it.";
  }
}

export const causes = { causes: { fault, obstacle, rule } };
