// Quoting a ship, and booking an offer.

import { expect, expectAccessible, test } from "./fixtures.js";
import { button, cell, hardScenario, openExample, SMALL } from "./planner.js";
import { answer, exportScenario, linkTo, openScenario } from "./workspace.js";

const dialog = (page) => page.getByRole("dialog");
const offers = (page) => dialog(page).locator('[aria-busy="false"] .offer');
const book = (page, offer) => page.getByRole("button", { name: `Book: ${offer}` });

/** A tanker fits only the large dock, whose first slot a ferry holds. */
const YARD = {
  start_date: "2027-01-01",
  horizon_days: 120,
  move_cost: 20,
  docks: [
    { name: "Large", length: 400, cost: 10, cycle_days: 30 },
    { name: "Small", length: 200, cost: 6, cycle_days: 40 },
  ],
  ships: [
    { name: "H11", type: "Ferry", length: 200, due_day: 30, late_cost: 0.5 },
    { name: "H12", type: "Tanker", length: 300, demand: 0 },
    { name: "H13", type: "Tug", length: 100 },
  ],
  bookings: [
    { ship: "H11", dock: "Large", slot: 1 },
    { ship: "H13", dock: "Large", slot: 4, locked: true },
  ],
};

async function quote(page, type) {
  await button(page, "Quote a ship").click();
  await dialog(page).getByLabel("Ship type").selectOption(type);
}

test("a quote lists its offers, and one click books one with its moves until undone", async ({
  page,
}) => {
  await openScenario(page, YARD);
  await quote(page, "Tanker");
  await expect(offers(page)).toHaveText([
    /Earliest2 Mar 2027.*Large, in dock from 31 Jan 2027.*\+10/,
    /Cheapest1 May 2027 60 days later.*cost0no new batch/,
    /Moving 1 ship31 Jan 2027 30 days sooner.*\+31batches 6 · lateness 5 · moves 20.*H11.*→ Small, 10 Feb 2027/,
  ]);
  await expect(dialog(page)).toContainText("Moving up to 3 ships gives no earlier date.");
  await expectAccessible(page);

  await cell(dialog(page), "Hull name").fill("<b>Ocean</b>");
  await book(page, "Moving 1 ship").click();
  const notice = page.locator(".booked");
  await expect(notice).toHaveText(
    "<b>Ocean</b> is booked in Large, to float out on 31 Jan 2027. 1 ship moved.",
  );
  await expect(answer(page)).toContainText("cost 31");
  await expect(page.getByTestId("change")).toHaveCount(0);
  const { ships, bookings } = await exportScenario(page);
  expect(ships.at(-1)).toEqual({ name: "<b>Ocean</b>", type: "Tanker", length: 300, due_day: 30 });
  expect(bookings).toEqual([
    { ship: "<b>Ocean</b>", dock: "Large", slot: 1 },
    YARD.bookings[1],
    { ship: "H11", dock: "Small", slot: 1 },
  ]);

  await button(page, "Undo").click();
  await expect(notice).toHaveCount(0);
  expect(await exportScenario(page)).toMatchObject(YARD);
});

test("booking from the keyboard keeps the plan on show, if none was kept", async ({ page }) => {
  await openScenario(page, { ...SMALL, horizon_days: 5 });
  await button(page, "Quote a ship").press("Enter");
  await expect(offers(page)).toHaveText([/Earliest and cheapest/, /Moving 1 ship.*moves 2/]);
  await expect(dialog(page)).toContainText("It also makes the plan on show the plan in force.");
  await book(page, "Earliest").press("Enter");
  await expect(answer(page)).toContainText("cost 30");
  await expect(button(page, "Quote a ship")).toBeFocused();
  const { ships, bookings, move_cost } = await exportScenario(page);
  expect(ships.map(({ name }) => name)).toEqual(["Tanker", "Tanker #2"]);
  expect(bookings.map(({ count = 1 }) => count).sort()).toEqual([1, 3, 3]);
  expect(move_cost).toBe(2);
});

test("a first day is heeded, and a slip or a full yard is explained", async ({ page }) => {
  await openScenario(page, { ...YARD, ships: YARD.ships.with(2, { name: "H13", length: 101 }) });
  await quote(page, "Tanker");
  const from = dialog(page).getByLabel("In dock no sooner than");
  await from.fill("2027-02-01");
  await expect(offers(page)).toHaveText([/Earliest and cheapest1 Apr 2027/]);

  await cell(dialog(page), "Hull name").fill("H11");
  await book(page, "Earliest").click();
  await expect(dialog(page).getByRole("alert")).toContainText(/Hull name: .*row 1/i);

  await from.fill("2027-02-30");
  await expect(dialog(page).getByRole("alert")).toContainText("Give a date as YYYY-MM-DD");
  await expect(book(page, "")).toHaveCount(0);
  await from.fill("2027-04-01");
  await expect(dialog(page)).toContainText("they leave too little length.");
  await expect(dialog(page)).toContainText("Moving up to 3 ships makes no room.");
  await from.fill("2027-04-02");
  await expect(dialog(page)).toContainText("It has no place even in an empty yard. No slot");
});

test("a quote is answered while a run goes on", async ({ page }) => {
  const scenario = { ...hardScenario(300), horizon_days: 40 };
  await page.goto(linkTo({ scenario, options: { timeLimit: 600 } }));
  await button(page, "Quote a ship").click();
  await expect(offers(page).first()).toBeVisible();
  await expect(page.getByTestId("answer")).toHaveAttribute("data-state", "running");
  await expect(dialog(page)).toContainText("The search is still running");
});

test("the berth plan is quoted by touch on a phone, in Korean", async ({ freshPage }) => {
  const page = await freshPage({ viewport: { width: 390, height: 800 }, hasTouch: true });
  await page.goto("./");
  await openExample(page, "Berth plan");
  await expect(page.getByRole("region", { name: "Plan in force" })).toContainText("Release");
  await button(page, "한국어").tap();
  await button(page, "선박 견적").tap();
  await expect(offers(page).first()).toContainText("추가 비용");
  expect(await dialog(page).evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
  await offers(page).first().getByRole("button").tap();
  await expect(page.locator(".booked")).toContainText(/^H\d+ 배정 완료/);
});

test("without a calendar there is no quote, and nothing of it is fetched", async ({ page }) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(request.url()));
  await openScenario(page, SMALL);
  await expect(button(page, "Quote a ship")).toHaveCount(0);
  expect(fetched.filter((url) => /QuoteDialog|quote_bg|Peaks/.test(url))).toEqual([]);
});
