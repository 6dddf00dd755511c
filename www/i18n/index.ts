import { catalogueOf } from "./catalogue.ts";
import { causes as enCauses } from "./en/causes.ts";
import { inForce as enInForce } from "./en/in-force.ts";
import { planner as enPlanner } from "./en/planner.ts";
import { schedule as enSchedule } from "./en/schedule.ts";
import { transfer as enTransfer } from "./en/transfer.ts";
import { causes as koCauses } from "./ko/causes.ts";
import { inForce as koInForce } from "./ko/in-force.ts";
import { planner as koPlanner } from "./ko/planner.ts";
import { schedule as koSchedule } from "./ko/schedule.ts";
import { transfer as koTransfer } from "./ko/transfer.ts";

export * from "./format.ts";
export { chooseLocale, LOCALES, type Locale, locale } from "./locale.ts";

export const catalogue = catalogueOf({
  en: { ...enPlanner, ...enCauses, ...enTransfer, inForce: enInForce, schedule: enSchedule },
  ko: { ...koPlanner, ...koCauses, ...koTransfer, inForce: koInForce, schedule: koSchedule },
});

/** A field in the user's terms. A further resource goes by the name that the user gave it. */
export function fieldName(field: string): string {
  const [, closure, end = ""] = /^closed\.(\d+)\.(.*)/.exec(field) ?? [];
  if (closure) return `${catalogue("inputs")("closure", Number(closure))}, ${fieldName(end)}`;
  return Object.hasOwn(enPlanner.fields, field)
    ? catalogue("fields")(field as keyof typeof enPlanner.fields)
    : field.replace(/^(limits|uses)\./, "");
}
