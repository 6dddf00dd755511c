// A browser may clear a site's storage unasked, unless it has granted persistence.

import { signal } from "@preact/signals";

/** Whether the browser has granted it. Unknown until it has been looked up. */
export const isPersistent = signal<boolean | undefined>(undefined);

let hasAsked = false;

async function granted(question: "persist" | "persisted"): Promise<boolean> {
  try {
    return await navigator.storage[question]();
  } catch {
    // Plain HTTP has no `navigator.storage`, and blocked storage throws.
    return false;
  }
}

export async function lookUpPersistence(): Promise<void> {
  isPersistent.value = await granted("persisted");
}

/** Once a visit, and only where there is work to keep: Firefox puts the question to the user. */
export async function askForPersistence(): Promise<void> {
  if (hasAsked) return;
  hasAsked = true;
  isPersistent.value = await granted("persist");
}
