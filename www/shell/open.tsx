import { render } from "preact";
import { keepOffline } from "../offline/register.ts";
import { inSlices } from "../style/pace.ts";
import { start } from "../workspace/index.ts";
import { App } from "./App.tsx";
import { EXAMPLES, scenarioOf } from "./examples.ts";

/** Opens the visitor's work, and draws the page in `app`. */
export async function openPage(app: HTMLElement): Promise<void> {
  await start(await scenarioOf(EXAMPLES[0]));
  // Loading the code and drawing the page are a task each, so that neither is a long one.
  await new Promise((resolve) => setTimeout(resolve));
  inSlices(() => render(<App />, app));
  await keepOffline();
}
