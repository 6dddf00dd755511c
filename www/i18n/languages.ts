// A language's words are fetched when it is first used, so that a visitor loads only their own.

import type { words as english } from "./en/index.ts";
import { type Locale, setLocale } from "./locale.ts";
import type { Translation } from "./wording.ts";

type English = typeof english;

const LOADERS = {
  en: () => import("./en/index.ts"),
  ko: () => import("./ko/index.ts"),
} satisfies Record<Locale, () => Promise<{ words: Translation<English> }>>;

/** The page's language is always here: it is loaded before the page starts, or switches to it. */
export const languages = {} as Record<Locale, English>;

export async function loadLanguage(language: Locale): Promise<void> {
  Object.assign(languages, { [language]: (await LOADERS[language]()).words });
}

export async function chooseLocale(choice: Locale): Promise<void> {
  await loadLanguage(choice);
  setLocale(choice);
}
