// Between the text in a cell and the value in the draft. Text that makes no value stays text,
// for the validator to report.

import { utcDay } from "d3-time";
import { dateOfDay } from "../i18n/index.ts";

export interface Codec {
  /** Undefined for an empty cell. */
  parse(text: string): unknown;
  /** The text to edit. */
  format(value: unknown): string;
  /** The text at rest, where that differs. */
  display?(value: unknown): string;
}

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+|[1-9]\d{0,2}(,\d{3})+(\.\d*)?)(e[+-]?\d+)?$/i;
const ISO_DATE = /^\d{4}-\d\d-\d\d$/;
// English and Korean write numbers alike, and a cell must show what it would read back.
const GROUPED = new Intl.NumberFormat("en-US", { maximumFractionDigits: 6 });

export const TEXT: Codec = { parse: (text) => text, format: (value) => String(value ?? "") };

/** Text that may be left out. */
export const LABEL: Codec = { ...TEXT, parse: (text) => (text.trim() ? text : undefined) };

export const NUMBER: Codec = {
  parse(text) {
    // NFKC turns the full-width digits of a Korean keyboard into plain ones.
    const plain = text.normalize("NFKC").trim();
    if (plain === "") return undefined;
    const value = Number(plain.replaceAll(",", ""));
    return DECIMAL.test(plain) && Number.isFinite(value) ? value : text;
  },
  format: TEXT.format,
  display: (value) => (typeof value === "number" ? GROUPED.format(value) : TEXT.format(value)),
};

function scaled(value: unknown, factor: number): unknown {
  return typeof value === "number" ? Number((value * factor).toPrecision(12)) : value;
}

/** A fraction, typed as a percentage. */
export const PERCENT: Codec = {
  parse: (text) => scaled(NUMBER.parse(text.replace(/%\s*$/, "")), 0.01),
  format: (value) => TEXT.format(scaled(value, 100)),
};

function isoDate(date: Date): string | undefined {
  const text = date.toJSON()?.slice(0, 10);
  return ISO_DATE.test(text) ? text : undefined;
}

/** False for 2027-02-30 too, which `Date` would take for a day in March. */
export function isDate(text: string | undefined): text is string {
  return text !== undefined && isoDate(new Date(text)) === text;
}

export const dayHint = (startDate: string | undefined) =>
  isDate(startDate) ? "YYYY-MM-DD" : undefined;

/** A day number. With a start date it is shown as a date, and typed as either. */
export function dayCodec(startDate: string | undefined): Codec {
  if (!isDate(startDate)) return NUMBER;
  return {
    parse: (text) =>
      isDate(text.trim())
        ? utcDay.count(new Date(startDate), new Date(text.trim()))
        : NUMBER.parse(text),
    format: (value) =>
      (Number.isInteger(value) && isoDate(dateOfDay(startDate, Number(value)))) ||
      TEXT.format(value),
  };
}
