// What the classroom's tests share.

import { expect } from "./fixtures.js";
import { linkTo } from "./workspace.js";

/** Opens a link to the classroom, with a scenario if the view names no lesson. */
export async function openClassroom(page, view, scenario) {
  await page.goto("about:blank");
  await page.goto(linkTo({ scenario, view: { page: "classroom", ...view } }));
  await expect(page.locator(".classroom")).toBeVisible();
}

export const button = (page, name) => page.getByRole("button", { name, exact: true });

export const expectStep = (page, step) =>
  expect(page.locator(".stepper")).toHaveAttribute("data-step", step);

/** Opens a link, and waits until the run has ended, so that every step can be reached. */
export async function openFinished(page, view, scenario) {
  await openClassroom(page, view, scenario);
  await expect(page.locator(".position")).toHaveText(/\d$/);
}

/** Visits each step from the one that is open to the answer. */
export async function eachStep(page, visit) {
  for (;;) {
    const step = await page.locator(".stepper").getAttribute("data-step");
    await visit(step);
    if (step === "answer") return;
    await page.keyboard.press("ArrowRight");
    await expect(page.locator(".stepper")).not.toHaveAttribute("data-step", step);
  }
}

export function toNumber(text) {
  const [above, below = 1] = text.replaceAll(",", "").replace("−", "-").split("/");
  return above / below;
}

/** The result of the worked sum on show, with a fraction written as in the tables. */
export const total = (page) =>
  page.locator(".total munder > mrow").evaluate((sum) => {
    const below = sum.querySelector("mfrac > :last-child")?.textContent;
    return below ? `${sum.textContent.slice(0, -below.length)}/${below}` : sum.textContent;
  });

/** The text of each cell of each row in a table's body. */
export const tableCells = (table) =>
  table
    .locator("tbody tr")
    .evaluateAll((rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent)));

/** The link that the button `name` offers. */
export async function sharedLink(page, name = "Share") {
  await button(page, name).click();
  const address = page.getByRole("textbox", { name: "Link" });
  await expect(address).toHaveValue(/#v1/);
  return address.inputValue();
}
