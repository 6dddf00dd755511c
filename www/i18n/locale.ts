import { computed, signal } from "@preact/signals";

export const LOCALES = ["en", "ko"] as const;
export type Locale = (typeof LOCALES)[number];

export const LANGUAGE_NAMES: Record<Locale, string> = { en: "English", ko: "한국어" };

const STORAGE_KEY = "dockmix.locale";

function known(tag: string | null): Locale | undefined {
  return LOCALES.find((locale) => locale === tag?.toLowerCase().split("-")[0]);
}

function chosenEarlier(): Locale | undefined {
  try {
    return known(localStorage.getItem(STORAGE_KEY));
  } catch {
    return undefined;
  }
}

/** The page's language: the user's choice, else the browser's. */
export const locale = signal<Locale>(
  chosenEarlier() ?? navigator.languages.map(known).find(Boolean) ?? "en",
);

export function setLocale(choice: Locale): void {
  locale.value = choice;
  try {
    localStorage.setItem(STORAGE_KEY, choice);
  } catch {
    // With storage blocked, the choice lasts for this visit.
  }
}

/** The browser's regional form of the page's language, so that en-GB gets its own dates. */
export const regionalTag = computed(() => {
  const language = locale.value;
  const tag = navigator.languages.find((tag) => known(tag) === language);
  return tag?.match(/^[a-z]{2}-[A-Z]{2}\b/)?.[0] ?? language;
});
