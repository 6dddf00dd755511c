import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { FINAL_ANSWER, link } from "./planner.js";

/** Opens `url`, and uses each part that loads on its own: solver, spreadsheets, quotes and classroom. */
export async function expectWholeProduct(page, url) {
  await page.goto("about:blank");
  await page.goto(url);
  await expect(page.locator(FINAL_ANSWER)).toContainText("No cheaper plan exists");

  await page.getByRole("button", { name: "Export" }).click();
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Plan workbook (xlsx)" }).click();
  const workbook = readFileSync(await (await download).path());
  expect(workbook.includes("xl/workbook.xml")).toBe(true);

  const docks = [{ name: "Dock", length: 300, cycle_days: 30 }];
  await page.goto(url + link({ scenario: { docks, ships: [{ name: "Ferry", length: 200 }] } }));
  await expect(page.locator(FINAL_ANSWER)).toContainText("1 batch");
  await page.getByRole("button", { name: "Quote a ship" }).click();
  await expect(page.getByRole("list", { name: "Offers" })).toContainText("day 60");
  await page.keyboard.press("Escape");

  await page.goto(
    url + link({ view: { page: "classroom", lesson: "patterns", step: "2.master" } }),
  );
  await expect(page.locator('.stepper[data-step="2.master"]')).toBeVisible();
}
