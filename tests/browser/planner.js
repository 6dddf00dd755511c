// Ways to drive the planner page.

import { DRAWN, FINAL_ANSWER, link } from "../support/planner.js";
import { expect } from "./fixtures.js";

export const answer = (page) => page.getByTestId("answer");
export const cell = (page, label) => page.getByLabel(label, { exact: true });
export const button = (page, name) => page.getByRole("button", { name, exact: true });

export async function showTab(page, name) {
  await page.getByRole("tab", { name }).click();
  await expect(page.locator(DRAWN)).toBeAttached();
}

/** Shows each view of the plan in turn, and runs `check` on it. */
export async function inEveryTab(page, check) {
  for (const tab of await page.getByRole("tab").all()) {
    await tab.click();
    await expect(tab).toHaveAttribute("aria-selected", "true");
    await expect(page.locator(DRAWN)).toBeAttached();
    await check();
  }
}

export async function expectAnswer(page, text = "") {
  await expect(answer(page)).toContainText(text);
  await expect(page.locator(FINAL_ANSWER)).toBeAttached();
}

export async function openScenario(page, scenario, options = {}) {
  await page.goto(`./${link({ scenario, options })}`);
}

export async function openExample(page, name) {
  await button(page, "Examples").click();
  await page.locator(":popover-open").getByRole("button", { name }).click();
}

/** The text of each cell of the row that `name` heads. */
export function figuresOf(scope, table, name) {
  const row = scope.getByRole("region", { name: table, exact: true }).getByRole("row");
  return row.filter({ has: scope.getByRole("rowheader", { name, exact: true }) }).getByRole("cell");
}

/** Three tankers fill the dock, so six take two batches. */
export const SMALL = {
  docks: [{ name: "North", length: 900, capacity: 300, cost: 10 }],
  ships: [{ name: "Tanker", length: 300, weight: 50, demand: 6 }],
};

/** Unlike ships in unlike docks, far too many to prove while a test waits. */
export function hardScenario(count) {
  return {
    docks: Array.from({ length: 9 }, (_, at) => ({
      name: `Dock ${at + 1}`,
      length: 600 + 53 * at,
      capacity: 250_000 + 31_000 * ((at * 4) % 9),
      cost: 60 + 5.37 * at + 3.11 * ((at * 4) % 9),
    })),
    ships: Array.from({ length: count }, (_, at) => ({
      name: `Hull ${at + 1}`,
      length: 100 + ((at * 7919) % 30_011) / 100,
      weight: 20_000 + ((at * 104_729) % 150_001),
    })),
  };
}
