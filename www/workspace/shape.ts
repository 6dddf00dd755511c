// Links and storage can hold anything. These checks admit what the tables can draw;
// whether the values make sense is for the validator to say, at the cell.

import type { Options } from "../generated/types/index.ts";
import type { View, Work } from "./work.ts";

type Fields = Record<string, unknown>;
type Check = (value: unknown) => boolean;

export function isFields(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** The fields of a JSON object, or nothing for any other text. */
export function parseFields(text: string | null): Fields | undefined {
  try {
    const value: unknown = JSON.parse(text ?? "");
    return isFields(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

const isText: Check = (value) => typeof value === "string";
const isCell: Check = (value) => typeof value !== "object" || value === null;
const isGroup: Check = (value) => isFields(value) && Object.values(value).every(isCell);
const isListOf = (isItem: Check) => (value: unknown) => Array.isArray(value) && value.every(isItem);

/** An object with the `required` fields, whose fields are plain cells but for those in `checks`. */
function isRecordOf(required: string[], checks: Record<string, Check>): Check {
  const checkOf = new Map(Object.entries(checks));
  return (value) =>
    isFields(value) &&
    required.every((field) => field in value) &&
    Object.entries(value).every(([field, cell]) => (checkOf.get(field) ?? isCell)(cell));
}

const isRow = isRecordOf([], {
  name: isText,
  docks: isListOf(isText),
  limits: isGroup,
  uses: isGroup,
  tandem: isGroup,
  closed: isListOf(isGroup),
});

const isDraft = isRecordOf(["docks", "ships"], {
  name: isText,
  start_date: isText,
  docks: isListOf(isRow),
  ships: isListOf(isRow),
  bookings: isListOf(isGroup),
});

const OPTION_NAMES = Object.keys({
  timeLimit: true,
  gap: true,
  tolerance: true,
  method: true,
  levelling: true,
  extraCost: true,
} satisfies Record<keyof Options, true>);

export function toWork({ scenario, options = {} }: Fields): Work | undefined {
  const optionsFit =
    isFields(options) &&
    isGroup(options) &&
    Object.keys(options).every((name) => OPTION_NAMES.includes(name));
  return isDraft(scenario) && optionsFit ? ({ scenario, options } as Work) : undefined;
}

export function toView(value: unknown): View {
  const { page, tab, lesson, step, ...rest } = isFields(value) ? value : ({} as Fields);
  return {
    ...rest,
    page: page === "classroom" ? page : "planner",
    ...(typeof tab === "string" && { tab }),
    ...(typeof lesson === "string" && { lesson }),
    ...(typeof step === "string" && { step }),
  };
}
