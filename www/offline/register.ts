import { validate } from "../engine/index.ts";

/** Time for the first plan to show, once the solver is there. */
const HEAD_START_MS = 1000;

/** Stores the whole site for use without a network, once that cannot delay the first plan. */
export async function keepOffline(): Promise<void> {
  // Neither the dev server nor the single file has a service worker.
  if (import.meta.env.MODE !== "production") return;
  // Any answer shows that the solver has arrived, whether or not this view makes a plan.
  await validate({}).catch(() => undefined);
  await new Promise((resolve) => setTimeout(resolve, HEAD_START_MS));
  try {
    await navigator.serviceWorker.register("./sw.js");
  } catch {
    // Plain HTTP, or storage is blocked or full: the site still works online.
  }
}
