// The plan in force: keeping, replanning, accepting, and what survives a reload or a link.

import { expect, expectAccessible, test } from "./fixtures.js";
import { change, floatOuts, inForce, linkOf, moves } from "./in-force.js";
import { button, cell, openExample, SMALL, showTab } from "./planner.js";
import { answer, exportScenario, linkTo, openScenario } from "./workspace.js";

/** A slot of either dock takes one ship. Each is booked in the last slot that meets its due day. */
const YARD = {
  name: "Yard",
  start_date: "2027-01-01",
  move_cost: 2,
  docks: [
    { name: "North", length: 300, cost: 10, cycle_days: 30 },
    { name: "South", length: 300, cost: 14, cycle_days: 30 },
  ],
  ships: [
    { name: "Tanker", length: 300, due_day: 60 },
    { name: "Ferry", length: 200, demand: 2, due_day: 200 },
  ],
  bookings: [
    { ship: "Ferry", dock: "North", slot: 1 },
    { ship: "Tanker", dock: "North", slot: 2 },
    { ship: "Ferry", dock: "North", slot: 3 },
  ],
};

async function closeDock(page, dock, from, to) {
  await page
    .getByRole("region", { name: "Docks", exact: true })
    .getByRole("button", { name: "Columns" })
    .click();
  await page
    .locator(":popover-open")
    .getByRole("button", { name: /^Closures/ })
    .click();
  await button(page, `Closures, ${dock}: None`).click();
  await button(page, "Add closure").click();
  await cell(page, "Closure 1, Closes").fill(from);
  await cell(page, "Closure 1, Reopens").fill(to);
  await button(page, "Done").click();
}

test("three years, kept: one more ship moves few, and a reload and a link show the same plan", async ({
  page,
  freshPage,
}) => {
  await page.goto("./");
  await openExample(page, "Three years");
  await expect(cell(page, "Ships, Aframax 27H1")).toBeVisible();
  // Five moves at most holds for a plan that was the cheapest, however slow the machine.
  test.slow();
  await page.getByText("Solver settings").click();
  await page.getByLabel("Time limit (s)").fill("300");
  await page.getByRole("combobox", { name: "Levelling" }).selectOption("Off");
  await expect(answer(page)).toContainText("No cheaper plan exists", { timeout: 200_000 });
  const solved = await floatOuts(page);
  await button(page, "Keep this plan").click();
  await expect(inForce(page)).toContainText("240 ships");
  await page.getByLabel("Time limit (s)").fill("3");
  await expect(page.getByLabel("Move cost")).toHaveValue("20");
  expect(await floatOuts(page)).toEqual(solved);
  await expect(change(page)).toBeHidden();

  await cell(page, "Ships, Aframax 27H1").fill("6");
  await expect(change(page)).toContainText("The edit places 1 ship");
  const replanned = await floatOuts(page);
  const left = [...solved];
  for (const place of replanned) if (left.includes(place)) left.splice(left.indexOf(place), 1);
  expect(replanned).toHaveLength(241);
  expect(left.length, "ships that moved").toBeLessThanOrEqual(5);
  await button(page, "Accept").click();
  await expect(inForce(page)).toContainText("241 ships");
  await expect(change(page)).toBeHidden();

  await page.reload();
  expect(await floatOuts(page)).toEqual(replanned);
  const link = await linkOf(page);
  expect(link.length).toBeLessThan(8000);
  const visitor = await freshPage();
  await visitor.goto(link);
  await expect(inForce(visitor)).toContainText("241 ships");
  expect(await floatOuts(visitor)).toEqual(replanned);
});

test("a closure tells what it does, and is undone or accepted", async ({ page }) => {
  await openScenario(page, YARD);
  await expect(answer(page)).toContainText("cost 30. No replanning costs less");
  const told =
    "The closure moves 1 ship, delays 2 ships and costs 6 more. That counts 2 for the moves.";
  await closeDock(page, "North", "2027-01-01", "2027-02-05");
  await expect(change(page)).toHaveText(told);
  await expect(moves(page)).toHaveText([/^Tanker North, 2 Mar 2027 → South, /]);
  await expectAccessible(page);

  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(
    page.locator("section", { has: page.locator("h2", { hasText: "Plan in force" }) }),
  ).toContainText(/The closure moves 1 ship.*TankerNorth, 2 Mar 2027South/);
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));

  await button(page, "Undo the edit").click();
  await expect(answer(page)).toContainText("cost 30.");
  await expect(change(page)).toBeHidden();
  expect(await exportScenario(page)).toEqual(YARD);

  await page.keyboard.press("ControlOrMeta+z");
  await expect(change(page)).toHaveText(told);
  await button(page, "Accept").click();
  await expect(answer(page)).toContainText("cost 34.");
  await expect(change(page)).toBeHidden();
  const accepted = await exportScenario(page);
  expect(accepted.docks[0].closed).toEqual([{ from_day: 0, to_day: 35 }]);
  expect(accepted.bookings).toContainEqual(
    expect.objectContaining({ ship: "Tanker", dock: "South" }),
  );

  await page.keyboard.press("ControlOrMeta+z");
  await expect(change(page)).toHaveText(told);
  await page.reload();
  await expect(change(page)).toContainText("Replanning moves 1 ship and costs 6 more.");
});

test("a closure that ends before it starts is marked where it was typed", async ({ page }) => {
  await openScenario(page, YARD);
  await closeDock(page, "South", "2027-03-01", "2027-02-01");
  await page.getByRole("button", { name: /South.*Closure 1, Reopens/ }).click();
  await expect(button(page, "Closures, South: 1")).toBeFocused();
  await expect(button(page, "Closures, South: 1")).toHaveAccessibleDescription(
    /Must not be before the dock closes/,
  );
});

test("a better plan is offered, and not swapped in", async ({ page }) => {
  const bookings = YARD.bookings.with(1, { ship: "Tanker", dock: "South", slot: 2 });
  await openScenario(page, { ...YARD, bookings });
  await expect(inForce(page)).toContainText(
    "There is a better plan: it moves 1 ship and costs 2 less.",
  );
  await expect(answer(page)).toContainText("cost 34.");
  await expect(answer(page)).not.toContainText("No replanning");
  await expect(page.getByText("Least cost proved")).toBeHidden();
  expect(await floatOuts(page)).toContain("Tanker, South, 2");

  await button(page, "Show it").click();
  await expect(moves(page)).toHaveText([/Tanker South.*→ North/]);
  await button(page, "Back to the plan in force").click();
  await expect(answer(page)).toContainText("cost 34.");

  await page.getByLabel("Move cost").fill("5");
  await expect(answer(page)).toContainText("cost 34. No replanning costs less");
  await page.getByLabel("Move cost").fill("1");
  await button(page, "Show it").click();
  await button(page, "Accept").click();
  await expect(answer(page)).toContainText("cost 30.");
});

test("today holds what has begun, and releasing the plan clears it all", async ({ page }) => {
  const bookings = YARD.bookings.with(1, { ship: "Tanker", dock: "South", slot: 2 });
  await openScenario(page, { ...YARD, bookings });
  await inForce(page).getByLabel("Today").fill("2027-02-10");
  await expect(answer(page)).toContainText("cost 34. No replanning costs less");
  expect((await exportScenario(page)).today).toBe(40);
  await button(page, "Release plan").click();
  await expect(answer(page)).toContainText("cost 30. No cheaper plan exists.");
  expect(Object.keys(await exportScenario(page))).toEqual(["name", "start_date", "docks", "ships"]);
});

test("bookings follow a name, even through another's, and go with a deleted row", async ({
  page,
}) => {
  await openScenario(page, YARD);
  await cell(page, "Name, Order book row 1").fill("");
  await cell(page, "Name, Order book row 1").pressSequentially("Ferry 2");
  await cell(page, "Name, Docks row 1").fill("South");
  await cell(page, "Name, Docks row 2").fill("North");
  expect(await floatOuts(page)).toEqual([
    "Ferry 2, South, 2",
    "Ferry, South, 1",
    "Ferry, South, 3",
  ]);
  await expect(change(page)).toBeHidden();

  await button(page, "Remove Ferry 2").click();
  await expect(change(page)).toHaveText(
    "The edit takes out 1 ship, moves no ship and costs 10 less.",
  );
  await button(page, "Accept").click();
  await expect(change(page)).toBeHidden();
  await button(page, "Remove South").click();
  await expect(change(page)).toContainText("places 2 ships");
  await expect(inForce(page)).toContainText("Booked ships: 2 → 0");
});

test("a wrong booking is named, and can be mended or dropped", async ({ page }) => {
  const bookings = [
    { ship: "Fery", dock: "North", slot: 1, locked: true },
    { ship: "Tanker", dock: "North", slot: "soon" },
    { ship: "Ferry", dock: "North", slot: 3, locked: true },
  ];
  await page.goto(linkTo({ scenario: { ...YARD, bookings } }));
  const fault = (text) => page.getByRole("listitem").filter({ hasText: text });
  await fault("row 2 (Tanker), Slot").getByRole("button", { name: "Drop the booking" }).click();
  await button(page, "Use “Ferry”").click();
  await button(page, "Accept").click();
  await expect(inForce(page)).toContainText("3 ships, 2 locked");

  await cell(page, "Ships, Ferry").fill("1");
  await fault("than the 1 ordered").getByRole("button", { name: "Unlock it" }).click();
  await expect(change(page)).toContainText("takes out 1 ship");
  expect(await floatOuts(page)).toContain("Ferry, North, 1");
});

test("a locked ship that breaks a rule is unbuilt, and the reason names both", async ({ page }) => {
  const bookings = YARD.bookings.with(1, { ship: "Tanker", dock: "North", slot: 4, locked: true });
  await openScenario(page, { ...YARD, bookings });
  await expect(page.getByRole("region", { name: "Unbuilt ships" })).toContainText(
    "It is locked in North, slot 4. It would float out after its due day.",
  );
  await expect(moves(page)).toHaveText([/→ not built/]);
});

test("without a calendar, keeping stays in What if", async ({ page }) => {
  await openScenario(page, SMALL);
  await expect(inForce(page)).toBeHidden();
  await showTab(page, "What if");
  await button(page, "Keep this plan").click();
  await expect(inForce(page)).toContainText("6 ships");
  await expect(page.getByLabel("Today")).toBeHidden();

  await button(page, "Classroom").click();
  await showTab(page, "Step through");
  await expect(page.getByText("leaves out the plan in force")).toBeVisible();
});

test("a plan with too many batches to book says so, and changes nothing", async ({ page }) => {
  await openScenario(page, { ...SMALL, ships: [{ ...SMALL.ships[0], demand: 90_000 }] });
  await showTab(page, "What if");
  await button(page, "Keep this plan").click();
  await expect(page.getByRole("alert").filter({ hasText: "could not be kept" })).toBeVisible();
  expect((await exportScenario(page)).bookings).toBeUndefined();
});
