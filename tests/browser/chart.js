// Ways to drive the schedule chart.

import { button } from "./planner.js";

export const board = (page) => page.getByRole("application", { name: "Schedule chart" });
export const bar = (page) => page.locator(".schedule-bar");
export const tip = (page) => page.locator(".schedule-tip");
export const batch = (page, dock, slot) =>
  board(page).locator(`[data-dock="${dock}"][data-slot="${slot}"]`);
export const stripe = (page, ship) => board(page).locator(`[data-ship="${ship}"]`);
export const lockedShips = (page) => board(page).locator("[data-ship]:has([data-lock])");

/** The middle of something drawn. The drawing takes no pointer events: what lies over it does. */
export async function middleOf(drawn) {
  await drawn.scrollIntoViewIfNeeded();
  const { x, y, width, height } = await drawn.boundingBox();
  return [x + width / 2, y + height / 2];
}

export const clickOn = async (page, drawn) => page.mouse.click(...(await middleOf(drawn)));

export async function choose(page, menu, item) {
  await button(page, menu).click();
  await button(page, item).click();
}

export async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}
