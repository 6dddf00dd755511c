import { catalogueOf } from "./catalogue.ts";
import { languages } from "./languages.ts";
import { locale } from "./locale.ts";

export * from "./format.ts";
export { chooseLocale } from "./languages.ts";
export { LANGUAGE_NAMES, LOCALES, type Locale, locale } from "./locale.ts";

export const catalogue = catalogueOf(languages);

/** A field in the user's terms. A further resource goes by the name that the user gave it. */
export function fieldName(field: string): string {
  const [, closure, end = ""] = /^closed\.(\d+)\.(.*)/.exec(field) ?? [];
  if (closure) return `${catalogue("inputs")("closure", Number(closure))}, ${fieldName(end)}`;
  const { fields } = languages[locale.value];
  return Object.hasOwn(fields, field)
    ? catalogue("fields")(field as keyof typeof fields)
    : field.replace(/^(limits|uses)\./, "");
}
