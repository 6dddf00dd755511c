import { utcDay } from "d3-time";
import { regionalTag } from "./locale.ts";

// Making an Intl formatter costs far more than using one, and tables use thousands.
const numberFormats = new Map<string, Intl.NumberFormat>();
const dateFormats = new Map<string, Intl.DateTimeFormat>();

function cached<O, F>(cache: Map<string, F>, Format: new (tag: string, o: O) => F, options: O): F {
  const tag = regionalTag.value;
  const key = tag + JSON.stringify(options);
  const format = cache.get(key) ?? new Format(tag, options);
  cache.set(key, format);
  return format;
}

function digits(value: number, options: Intl.NumberFormatOptions): string {
  return cached(numberFormats, Intl.NumberFormat, { signDisplay: "negative", ...options }).format(
    value,
  );
}

/** 2,140.5, with at most `decimals` decimals. */
export function formatNumber(value: number, decimals = 2): string {
  return digits(value, { maximumFractionDigits: decimals });
}

/** 2,140.50, with exactly `decimals` decimals, for aligned columns. */
export function formatFixed(value: number, decimals: number): string {
  return digits(value, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
}

/** +12, -3 or 0. */
export function formatChange(value: number, decimals = 2): string {
  return digits(value, { maximumFractionDigits: decimals, signDisplay: "exceptZero" });
}

/** 12K, or the like in the page's language, for axes. */
export function formatCompact(value: number): string {
  return digits(value, { notation: "compact", maximumSignificantDigits: 4 });
}

/** 0.125 as 12.5%. */
export function formatPercent(fraction: number, decimals = 1): string {
  return digits(fraction, {
    style: "percent",
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
}

/** 12 ms or 1.4 s. */
export function formatSeconds(seconds: number): string {
  return seconds < 1
    ? `${formatNumber(seconds * 1000, seconds < 0.01 ? 1 : 0)} ms`
    : `${formatFixed(seconds, 1)} s`;
}

/** The date of a day number, counted from `startDate` (YYYY-MM-DD). Dates are all in UTC. */
export function dateOfDay(startDate: string, day: number): Date {
  return utcDay.offset(new Date(startDate), day);
}

export function formatDate(
  date: Date,
  parts: Intl.DateTimeFormatOptions = { dateStyle: "medium" },
): string {
  return cached(dateFormats, Intl.DateTimeFormat, { ...parts, timeZone: "UTC" }).format(date);
}

/** "1 batch", "2 batches": for English wordings. */
export function plural(count: number, one: string, many = `${one}s`): string {
  return `${formatNumber(count)} ${count === 1 ? one : many}`;
}
