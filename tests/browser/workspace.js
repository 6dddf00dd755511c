// Steps that the tests of links, storage, import and export share.

import { readFile } from "node:fs/promises";
import { link } from "../support/planner.js";
import { expect } from "./fixtures.js";
import { button } from "./planner.js";

export { button, cell } from "./planner.js";

/** Three tankers fill the dock, so nine take 3 batches and cost 21. */
export const SMALL_YARD = {
  name: "Small yard",
  docks: [{ name: "Dock 1", length: 301.2, cost: 7 }],
  ships: [{ name: "Tanker", length: 100, demand: 9 }],
};

/** The address of a link that holds `content`, made as docs/sharing.md says. */
export function linkTo(content) {
  return `./${link(content)}`;
}

/** The answer, once the run on the inputs as they stand has ended. */
export const answer = (page) =>
  page.locator('[data-stale="false"] [data-testid="answer"][data-state="done"]');

export async function openScenario(page, scenario) {
  await page.goto(linkTo({ scenario }));
  await expect(answer(page)).toBeVisible();
}

export async function showScenarios(page) {
  await page.getByRole("button", { name: /^My scenarios/ }).click();
  return page.getByRole("dialog", { name: "My scenarios" });
}

/** The file that `action` downloads, in the form that a file picker takes. */
export async function downloadOf(page, action) {
  const [download] = await Promise.all([page.waitForEvent("download"), action()]);
  return fileOf(download.suggestedFilename(), await readFile(await download.path()));
}

export async function exportFile(page, item) {
  await button(page, "Export").click();
  return downloadOf(page, () => button(page, item).click());
}

export async function exportScenario(page) {
  return JSON.parse((await exportFile(page, "Scenario (JSON)")).buffer);
}

export function fileOf(name, content) {
  return { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
}

export async function restore(list, content, name = "backup.json") {
  const [picker] = await Promise.all([
    list.page().waitForEvent("filechooser"),
    button(list, "Restore from a file").click(),
  ]);
  await picker.setFiles(fileOf(name, content));
  return list.getByRole("alert");
}

export const saveAll = (list) =>
  downloadOf(list.page(), () => button(list, "Save all to a file").click());

export const importDialog = (page) => page.getByRole("dialog", { name: "Import" });

export async function pickFiles(page, ...files) {
  await button(page, "Import").click();
  const [picker] = await Promise.all([
    page.waitForEvent("filechooser"),
    button(page, "Choose files").click(),
  ]);
  await picker.setFiles(files);
  return importDialog(page);
}

export async function acceptImport(page) {
  await button(importDialog(page), "Import").click();
  await expect(importDialog(page)).toBeHidden();
}

/** Pastes through the real clipboard, into whatever has the focus. */
export async function paste(page, text) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press("ControlOrMeta+v");
}

/** In the page: leaves no room in localStorage. */
export function fillStorage() {
  for (let size = 1 << 23, key = 0; size >= 1; size >>= 1) {
    try {
      localStorage.setItem(`filler${key++}`, "x".repeat(size));
    } catch {
      // A smaller piece may still fit.
    }
  }
}

export const stored = (page) => page.evaluate(() => ({ ...localStorage }));
