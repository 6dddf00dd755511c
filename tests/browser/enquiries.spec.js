// Enquiries and lateness: the answer's parts, and the plan in force.

import { bar, board, choose, clickOn, press, stripe } from "./chart.js";
import { expect, expectAccessible, test } from "./fixtures.js";
import { change, floatOuts, inForce, linkOf, moves } from "./in-force.js";
import { button, cell, figuresOf, showTab } from "./planner.js";
import { answer, openScenario } from "./workspace.js";

const list = (page, name) => page.getByRole("list", { name, exact: true }).getByRole("listitem");

/** Four slots, of one ship each. The tanker takes two and is late, and only Good pays for a third. */
const YARD = {
  horizon_days: 120,
  docks: [{ name: "North", length: 300, cost: 10, cycle_days: 30 }],
  ships: [
    { name: "Tanker", length: 300, dock_days: 60, due_day: 55, late_cost: 2 },
    { name: "Good", length: 300, margin: 25, release_day: 60, due_day: 90 },
    { name: "Poor", length: 300, margin: 4 },
  ],
};

const KEPT = {
  ...YARD,
  move_cost: 3,
  bookings: [
    { ship: "Tanker", dock: "North", slot: 2 },
    { ship: "Good", dock: "North", slot: 3 },
  ],
};

test("the answer splits its cost, and tells the late ships and each enquiry", async ({ page }) => {
  await openScenario(page, YARD);
  await expect(answer(page)).toHaveText("3 batches, cost 44. No cheaper plan exists.");
  await expect(list(page, "Cost")).toHaveText(["Batches 30", "Lateness 10", "Margins declined 4"]);
  await expect(list(page, "Late ships")).toHaveText(["Tanker 5 days"]);
  await expect(list(page, "Enquiries")).toHaveText(["Good taken", "Poor declined"]);
  await expect(page.locator(".key-figures")).toContainText("Ships built2");
  await expect(page.getByRole("region", { name: "Unbuilt ships" })).toBeHidden();
  await expect(board(page).locator("[data-ship]:has([data-enquiry])")).toHaveText(["Good"]);
  await expectAccessible(page);

  await cell(page, "Ships, Good").fill("3");
  await cell(page, "Due, Tanker").fill("60");
  await expect(list(page, "Enquiries").first()).toHaveText("Good 1 of 3 taken");
  await expect(list(page, "Cost")).toHaveText(["Batches 30", "Margins declined 54"]);
});

test("a plan that declines everything is still an answer", async ({ page }) => {
  await openScenario(page, { ...YARD, ships: YARD.ships.slice(2) });
  await expect(answer(page)).toHaveText("0 batches, cost 4. No cheaper plan exists.");
  await expect(list(page, "Cost")).toHaveText(["Margins declined 4"]);
});

test("a kept plan that declines some is the same after a reload and from its link", async ({
  page,
  freshPage,
}) => {
  await openScenario(page, YARD);
  await button(page, "Keep this plan").click();
  await expect(inForce(page)).toContainText("2 ships");
  const visitor = await freshPage();
  await visitor.goto(await linkOf(page));
  await page.reload();
  for (const reader of [page, visitor]) {
    expect(await floatOuts(reader)).toEqual(["Tanker, North, 2", "Good, North, 3"].sort());
    await expect(answer(reader)).toContainText("cost 44. No replanning costs less");
    await expect(change(reader)).toBeHidden();
  }
});

test("an enquiry that the plan in force declines is offered, even if it plainly pays", async ({
  page,
}) => {
  await openScenario(page, { ...KEPT, bookings: KEPT.bookings.slice(0, 1) });
  await expect(list(page, "Enquiries")).toHaveText(["Good declined", "Poor declined"]);
  await expect(change(page)).toBeHidden();
  await expect(inForce(page)).toContainText(
    "There is a better plan: it places 1 ship, moves no other ship and costs 15 less.",
  );
  await button(page, "Show it").click();
  await expect(moves(page)).toHaveText(["Good no booking → North, day 90"]);
});

test("an edit that makes a booked ship later is replanned, and not only offered", async ({
  page,
}) => {
  const ships = [{ name: "Tanker", length: 300, due_day: 60, late_cost: 2 }];
  await openScenario(page, { ...KEPT, ships, bookings: KEPT.bookings.slice(0, 1) });
  await cell(page, "Due, Tanker").fill("40");
  await expect(change(page)).toContainText("The edit moves 1 ship and costs 3 more.");
});

test("a new enquiry is answered at once", async ({ page }) => {
  await openScenario(page, { ...KEPT, ships: YARD.ships.with(2, { ...YARD.ships[2], demand: 0 }) });
  await cell(page, "Ships, Poor").fill("1");
  await expect(change(page)).toHaveText(
    "The edit moves no ship, declines 1 enquiry and costs 4 more.",
  );
  await cell(page, "Margin, Poor").fill("16");
  await expect(change(page)).toHaveText(
    "The edit places 1 ship, moves no other ship and costs 10 more.",
  );
});

test("a replanning that declines a booked enquiry says so, also after a reload", async ({
  page,
}) => {
  await openScenario(page, KEPT);
  await cell(page, "Release, Tanker").fill("1");
  const effects = "moves 2 ships, declines 1 enquiry and costs";
  await expect(change(page)).toHaveText(
    `The edit ${effects} 81 more. That counts 6 for the moves.`,
  );
  await expect(moves(page).last()).toHaveText("Good North, day 90 → declined");
  await expect(list(page, "Cost")).toHaveText([
    "Batches 20",
    "Lateness 70",
    "Moves 6",
    "Margins declined 29",
  ]);
  await showTab(page, "What if");
  for (const [figure, values] of Object.entries({
    Cost: ["44", "125", "+81"],
    "Of which lateness": ["10", "70", "+60"],
    "Ships built": ["2", "1", "-1"],
    "Ships declined": ["1", "2", "+1"],
  })) {
    await expect(figuresOf(page, "Against the plan in force", figure)).toHaveText(values);
  }
  await button(page, "Undo the edit").click();

  await cell(page, "Due, Good").fill("80");
  const told = "moves 1 ship, declines 1 enquiry and costs 18 more.";
  await expect(change(page)).toContainText(`The edit ${told}`);
  await page.reload();
  await expect(change(page)).toContainText(`Replanning ${told}`);
  await button(page, "Accept").click();
  await expect(answer(page)).toContainText("cost 59.");
  await expect(change(page)).toBeHidden();
});

test("an enquiry that is locked or moved by hand is a firm order", async ({ page }) => {
  await openScenario(page, {
    ...KEPT,
    ships: YARD.ships.with(1, { name: "Good", length: 300, margin: 25 }),
  });
  await clickOn(page, stripe(page, "Good"));
  await expect(bar(page)).toContainText("Enquiry, margin 25");
  await press(page, "Enter", "ArrowRight");
  await expect(bar(page)).toContainText("Locked, it is a firm order");
  await press(page, "Enter");
  await expect(bar(page)).toContainText("day 120 · Enquiry, now a firm order · Locked");
  await cell(page, "Margin, Good").fill("1");
  await expect(answer(page)).toContainText("cost 44. No replanning costs less");
  await choose(page, "Locks", "Unlock this ship");
  await expect(bar(page)).toContainText("Enquiry, margin 1");

  await button(page, "Undo").click();
  await cell(page, "Length, Good").fill("301");
  await expect(list(page, "Enquiries").first()).toHaveText("Good 0 of 1 taken");
  await expect(moves(page)).toHaveText([/→ not built/]);
  await expect(answer(page)).toContainText("No replanning builds more firm orders");
});
