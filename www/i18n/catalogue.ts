import { type Locale, locale } from "./locale.ts";
import type { Sections, Translation, Values, Wording } from "./wording.ts";

/**
 * Makes a `catalogue`, which gives the `t` of one section of the language files. A component that
 * calls `t` follows the language switch, unless the catalogue was given a language.
 *
 *     const t = catalogue("results");
 *     t("shipCount", 3);
 */
export function catalogueOf<English extends Sections>(
  languages: { en: English } & Record<Exclude<Locale, "en">, NoInfer<Translation<English>>>,
) {
  return <S extends keyof English>(section: S, language?: Locale) =>
    <K extends keyof English[S]>(key: K, ...values: Values<English[S][K]>): string => {
      const words = languages[language ?? locale.value] as English;
      const wording = (words[section] as English[S])[key] as Wording;
      return typeof wording === "string" ? wording : wording(...(values as never[]));
    };
}
