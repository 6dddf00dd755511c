import { expect, test } from "./fixtures.js";
import {
  answer,
  button,
  cell,
  expectAnswer,
  hardScenario,
  inEveryTab,
  openScenario,
  SMALL,
  showTab,
} from "./planner.js";

async function chooseColumns(page, table, name) {
  await page
    .getByRole("region", { name: table, exact: true })
    .getByRole("button", { name: "Columns" })
    .click();
  await page.locator(":popover-open").getByRole("button", { name }).click();
}

test("a fault shows at its cell, and the last plan is marked out of date", async ({ page }) => {
  await openScenario(page, SMALL);
  await expectAnswer(page, "cost 20.");
  const length = cell(page, "Length, Tanker");
  for (const [typed, message] of [
    ["3o0", "“3o0” is not a number"],
    ["3,00", "“3,00” is not a number"],
    ["0x10", "“0x10” is not a number"],
    ["0", "Must be above zero"],
    ["1e12", "Must be at most 1,000,000,000"],
    ["", "A value is needed"],
  ]) {
    await length.fill(typed);
    await expect(length).toHaveAccessibleDescription(`Length: ${message}`);
    await expect(length).toHaveValue(typed);
  }
  await expect(page.getByText("Out of date")).toBeVisible();
  await expect(answer(page)).toContainText("cost 20.");

  await button(page, "Order book, row 1 (Tanker), Length").click();
  await expect(length).toBeFocused();
  await page.keyboard.type("450.0");
  await expectAnswer(page, "cost 30.");
  await expect(length).toHaveValue("450.0");
  await expect(length).toHaveAttribute("aria-invalid", "false");
  await expect(page.getByText("Out of date")).toBeHidden();
});

test("a field that has no cell can be removed", async ({ page }) => {
  await openScenario(page, { ...SMALL, ships: [{ ...SMALL.ships[0], wieght: 4 }] });
  await expect(page.getByRole("region", { name: "Answer" })).toContainText(
    "Did you mean “weight”?",
  );
  await button(page, "Remove it").click();
  await expectAnswer(page, "cost 20.");
});

test("a row is added and filled in by keyboard", async ({ page }) => {
  await openScenario(page, SMALL);
  await cell(page, "Length, Tanker").press("Escape");
  await page.keyboard.press("Enter");
  await expect(cell(page, "Name, Order book row 2")).toBeFocused();
  await page.keyboard.type("Ferry");
  await page.keyboard.press("Tab");
  await page.keyboard.type("900");
  await expectAnswer(page, "cost 30.");
  await page.keyboard.press("ArrowUp");
  await expect(cell(page, "Length, Tanker")).toBeFocused();
});

test("advanced columns unfold on request, stay while emptied, and can be removed", async ({
  page,
}) => {
  await openScenario(page, { ...SMALL, docks: [{ ...SMALL.docks[0], lanes: 2 }] });
  await expectAnswer(page, "1 batch,");
  await cell(page, "Lanes, North").fill("");
  await expectAnswer(page, "2 batches,");
  await expect(cell(page, "Lanes, North")).toBeFocused();

  await chooseColumns(page, "Docks", "Further resource");
  await page.getByRole("dialog").getByLabel("Name").fill("crane.hours");
  await page.keyboard.press("Enter");
  await cell(page, "crane.hours, North").fill("10");
  await cell(page, "crane.hours, Tanker").fill("10");
  await expectAnswer(page, "6 batches,");
  await chooseColumns(page, "Docks", "Remove “crane.hours”");
  await expectAnswer(page, "2 batches,");

  await chooseColumns(page, "Order book", /^Semi-tandem/);
  await cell(page, "Part length, Tanker").fill("400");
  await expect(cell(page, "Part tonnage, Tanker")).toHaveAccessibleDescription(/A value is needed/);
});

test("a ship keeps its allowed dock while that is renamed through another's name", async ({
  page,
}) => {
  const docks = [
    { name: "Dock 1", length: 900 },
    { name: "Dock 12", length: 900, cost: 7 },
  ];
  await openScenario(page, { ...SMALL, docks });
  await chooseColumns(page, "Order book", /^Allowed docks/);
  await button(page, "Docks, Tanker: All").click();
  await page.getByRole("checkbox", { name: "Dock 1", exact: true }).uncheck();
  await button(page, "Done").click();
  await expectAnswer(page, "cost 14.");
  for (const key of ["End", "Backspace", "Backspace", "3"])
    await cell(page, "Name, Docks row 2").press(key);
  await expect(button(page, "Docks, Tanker: Dock 3")).toBeVisible();
  await expect(page.getByRole("img", { name: /^Dock 3: 3 × Tanker/ })).toBeVisible();
});

test("of 2,000 rows only those in view are drawn, and a far fault can be reached", async ({
  page,
}) => {
  const scenario = hardScenario(2000);
  scenario.ships[1499].weight = -1;
  await openScenario(page, scenario, { timeLimit: 0 });
  await button(page, "Order book, row 1500 (Hull 1500), Tonnage").click();
  await expect(cell(page, "Tonnage, Hull 1500")).toBeFocused();
  await expect(cell(page, "Tonnage, Hull 1500")).toBeInViewport();
  await page.keyboard.type("5");
  await expectAnswer(page, "batches, cost");
  await button(page, "Add ship type").scrollIntoViewIfNeeded();
  await cell(page, "Length, Hull 1505").hover();
  await page.mouse.wheel(0, 100_000);
  await expect(cell(page, "Length, Hull 2000")).toBeInViewport();
  expect(await page.locator("*").count()).toBeLessThan(5000);
  await page.keyboard.press("ArrowDown");
  await expect(cell(page, "Tonnage, Hull 1501")).toBeFocused();
  await expect(cell(page, "Tonnage, Hull 1501")).toBeInViewport();
});

test("on a phone, a fault leads to its cell in the hidden pane", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  const scenario = hardScenario(200);
  scenario.ships[149].weight = -1;
  await openScenario(page, scenario);
  await button(page, "Order book, row 150 (Hull 150), Tonnage").click();
  await expect(cell(page, "Tonnage, Hull 150")).toBeFocused();
  await expect(cell(page, "Tonnage, Hull 149")).toBeInViewport();
});

test("in a table of 32 resources, a far column is reached by its fault and by Tab", async ({
  page,
}) => {
  const uses = Object.fromEntries(
    Array.from({ length: 32 }, (_, at) => [`r${10 + at}`, at === 30 ? -1 : 1]),
  );
  await openScenario(page, { ...SMALL, ships: [{ ...SMALL.ships[0], uses }] });
  await button(page, "Order book, row 1 (Tanker), r40").click();
  await page.keyboard.type("2");
  await expectAnswer(page, "cost 20.");
  await expect(cell(page, "r10, Tanker")).toHaveCount(0);
  for (let step = 0; step < 30; step++) await page.keyboard.press("Shift+Tab");
  await expect(cell(page, "r10, Tanker")).toBeFocused();
});

test("a plan of millions of ships is drawn with few elements", async ({ page }) => {
  await openScenario(page, {
    docks: [{ name: "North", length: 900, cycle_days: 1 }],
    ships: [
      { name: "Tanker", length: 300, weight: 5, demand: 1_000_000 },
      { name: "Buoy", length: 0.001, demand: 1_000_000 },
    ],
  });
  await expectAnswer(page, "333,335 batches");
  await inEveryTab(page, async () => {
    expect(await page.locator("*").count()).toBeLessThan(5000);
  });
  await showTab(page, "Ship list");
  await button(page, "Page: Previous").click();
  await expect(page.getByRole("rowheader").last()).toHaveText("Buoy #1,000,000");
});
