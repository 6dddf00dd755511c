import type { Spot } from "../../generated/types/index.ts";
import { fieldName, formatDate } from "../../i18n/index.ts";
import { catalogue } from "../../i18n/transfer.ts";

export const t = catalogue("import");

export function describeColumn(letter: string, header: string | null): string {
  return header ? `${letter} (${header})` : letter;
}

/** "ships.csv, row 4, column C (LOA)". */
export function describeSpot({ file, sheet, row, column, header }: Spot): string {
  const parts = [
    file,
    sheet && t("sheet", sheet),
    row && t("row", row),
    column && t("column", column) + (header ? ` (${header})` : ""),
  ];
  return parts.filter(Boolean).join(", ");
}

export function longDate(iso: string): string {
  return Number.isNaN(Date.parse(iso)) ? iso : formatDate(new Date(iso), { dateStyle: "long" });
}

/** The fields that are in no table of the page. */
const FOR_IMPORT_ONLY = ["version", "delivery", "booked_day", "tandem"] as const;

/** A field that a column can fill. */
export function describeField(field: string): string {
  const own = FOR_IMPORT_ONLY.find((each) => each === field);
  return own ? t(own) : fieldName(field);
}

/** The first few of `items`, and how many more there are. */
export function shortList(items: (string | number)[], most = 12): string {
  const rest = items.length > most ? ` ${t("andMore", items.length - most)}` : "";
  return items.slice(0, most).join(", ") + rest;
}
