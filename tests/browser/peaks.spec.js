// The chart of cost against peak load.

import { expect, expectAccessible, test } from "./fixtures.js";
import { button, cell, hardScenario, SMALL, showTab } from "./planner.js";
import { answer, exportScenario, linkTo, openScenario } from "./workspace.js";

const chart = (page) => page.getByRole("region", { name: "Cost against peak load" });
const points = (page) => chart(page).getByRole("button", { name: /^Limit \d/ });
const point = (page, name) => chart(page).getByRole("button", { name });

/** Four ships to a batch are a load of 40 and cost 10. Two are 20 and cost 20. One leaves two unbuilt. */
const YARD = {
  horizon_days: 20,
  docks: [{ name: "North", length: 400, cost: 10, cycle_days: 10 }],
  ships: [{ name: "Tug", length: 100, weight: 100, demand: 4 }],
};

async function draw(page, scenario) {
  await openScenario(page, scenario);
  await showTab(page, "What if");
  await button(page, "Draw the chart").click();
  await expect(button(page, "All proved")).toBeVisible();
}

const namesOf = (page) => points(page).evaluateAll((all) => all.map((one) => one.ariaLabel));

test("the chart runs from the unlimited peak down to where ships go unbuilt", async ({ page }) => {
  await draw(page, YARD);
  const names = await namesOf(page);
  expect(names.at(-1)).toBe("Limit 40.1: cost 10 · proved least");
  expect(names.at(-2)).toMatch(
    /^Limit 3\d.*: cost 20 · 10 more than with no limit · proved least$/,
  );
  expect(names[0]).toMatch(/^Limit 1\d.*: 2 more ships unbuilt, proved$/);
  // Its cost is 20 too, and yet it stands over every plan that builds all.
  const tops = await points(page).evaluateAll((all) => all.map((one) => one.offsetTop));
  expect(tops[0]).toBeLessThan(tops.at(-2));
  await expectAccessible(page);
});

test("a point sets its limit until undone, and only another edit drops the chart", async ({
  page,
}) => {
  await draw(page, YARD);
  const dearer = point(page, "cost 20").last();
  const limit = Number(/[\d.]+/.exec(await dearer.getAttribute("aria-label"))[0]);
  await dearer.press("Enter");
  await expect(answer(page)).toContainText("cost 20");
  await expect(dearer).toHaveAttribute("aria-current", "true");
  expect((await exportScenario(page)).max_load).toBe(limit);

  await button(page, "Undo").click();
  await expect(answer(page)).toContainText("cost 10");
  await dearer.click();
  await button(page, "Remove the limit").click();
  expect(await exportScenario(page)).not.toHaveProperty("max_load");

  await cell(page, "Length, Tug").fill("99");
  await expect(points(page)).toHaveCount(0);
  await expect(button(page, "Draw the chart")).toBeVisible();
});

test("with a plan in force a point pays for its moves, and a lock is named", async ({ page }) => {
  const booking = { ship: "Tug", dock: "North", slot: 1 };
  const bookings = [{ ...booking, count: 3, locked: true }, booking];
  await draw(page, { ...YARD, move_cost: 3, bookings });
  await expect(point(page, "cost 23").first()).toBeVisible();
  await expect(chart(page)).toContainText("leaves out a ship that is locked");
});

test("a peak that is past is drawn as if no plan were in force, and says so", async ({ page }) => {
  const bookings = [{ ship: "Tug", dock: "North", slot: 1, count: 4 }];
  await draw(page, { ...YARD, today: 1, bookings });
  await expect(chart(page)).toContainText("No replanning gets under 40");
  await expect(chart(page)).toContainText("Choose a point to release the plan in force");
  await point(page, "cost 20").last().click();
  await expect(answer(page)).toContainText("cost 20");
  expect(await exportScenario(page)).not.toHaveProperty("bookings");

  await button(page, "Undo").click();
  await chart(page).getByLabel("As if no plan were in force").uncheck();
  await button(page, "Draw the chart").click();
  await expect(button(page, "All proved")).toBeVisible();
  await expect(points(page)).toHaveCount(1);
});

test("a point's plan outlasts a run that is too short to find it", async ({ page }) => {
  // Longest first takes three batches, and two are enough.
  const ships = [200, 160, 160, 120, 80, 80].map((length, at) => ({
    name: `H${at}`,
    length,
    weight: 9,
  }));
  await page.goto(
    linkTo({ scenario: { ...YARD, horizon_days: 30, ships }, options: { timeLimit: 1e-6 } }),
  );
  await expect(answer(page)).toContainText("cost 30");
  await showTab(page, "What if");
  await button(page, "Draw the chart").click();
  await point(page, "cost 20").last().click();
  await expect(answer(page)).toContainText("cost 20");
});

test("the runs can be stopped, and a point that is not proved says so", async ({ page }) => {
  const scenario = { ...hardScenario(200), horizon_days: 20 };
  await page.goto(linkTo({ scenario, options: { timeLimit: 0.001 } }));
  await showTab(page, "What if");
  await button(page, "Draw the chart").click();
  await expect(points(page).last()).toHaveAccessibleName(/not proved/);
  await chart(page).getByRole("button", { name: "Stop" }).click();
  await expect(button(page, "Go on")).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(1);
});

test("without a calendar there is no chart", async ({ page }) => {
  await openScenario(page, SMALL);
  await showTab(page, "What if");
  await expect(page.getByRole("heading", { name: "Estimates from" })).toBeVisible();
  await expect(chart(page)).toHaveCount(0);
});
