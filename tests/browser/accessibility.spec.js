import { expect, expectUsable, test } from "./fixtures.js";
import {
  answer,
  button,
  cell,
  expectAnswer,
  hardScenario,
  inEveryTab,
  openExample,
  openScenario,
  SMALL,
} from "./planner.js";

for (const width of [1440, 390]) {
  test.describe(`at ${width} pixels`, () => {
    test.use({ viewport: { width, height: 900 } });

    test("every view of a plan passes axe-core and fits", async ({ page }) => {
      await page.goto("./");
      await openExample(page, "Lanes and semi-tandem");
      await expectAnswer(page, "cost 600.");
      await expect(page.getByRole("tab")).toHaveCount(6);
      await inEveryTab(page, async () => {
        await expectUsable(page);
      });
      await button(page, "Try one more Feeder").click();
      await expect(page.getByText("Feeder, Ships: 3 → 4")).toBeVisible();
      await expectUsable(page);
    });

    test("a listed fault leads to its cell", async ({ page }) => {
      const scenario = hardScenario(90);
      scenario.ships[69].length = 0;
      await openScenario(page, scenario);
      await button(page, "Order book, row 70 (Hull 70), Length").click();
      await expect(cell(page, "Length, Hull 70")).toBeFocused();
      await expect(cell(page, "Length, Hull 70")).toBeInViewport();
    });

    test("the inputs, faults, menus and dialogs pass axe-core and fit", async ({ page }) => {
      const ships = [
        { ...SMALL.ships[0], docks: ["North"] },
        { name: "Giant", length: 1200 },
      ];
      await openScenario(page, { ...SMALL, clearance: 1, ships }, { gap: 0.01 });
      await expectAnswer(page, "unbuilt");
      await expectUsable(page);
      if (width === 390) await button(page, "Docks and ships").click();
      await cell(page, "Length, Tanker").fill("long");
      await page.getByLabel("Time limit (s)").fill("-1");
      await expect(page.getByRole("region", { name: "Answer" })).toContainText("Correct 2 entries");
      await expectUsable(page);
      for (const opener of ["Examples", "Docks, Tanker: North"]) {
        await button(page, opener).click();
        await expectUsable(page);
        await page.keyboard.press("Escape");
        await expect(button(page, opener)).toBeFocused();
      }
    });
  });
}

test("a keyboard reaches the plan past the tables, and moves through its tabs", async ({
  page,
}) => {
  await openScenario(page, SMALL);
  await expectAnswer(page);
  await button(page, "한국어").focus();
  for (const key of ["Tab", "Enter", "Tab", "ArrowRight"]) await page.keyboard.press(key);
  await expect(page.getByRole("tab", { name: "Dock usage", selected: true })).toBeFocused();
  await page.keyboard.press("End");
  await expect(page.getByRole("tabpanel", { name: "What if" })).toBeVisible();
});

test("progress, the answer and faults are announced", async ({ page }) => {
  await openScenario(page, hardScenario(600), { timeLimit: 3600 });
  const spoken = page.locator("#app > [role=status]");
  await expect(spoken).toHaveText(/… \d+ batches, cost/);
  await button(page, "Stop").click();
  await expectAnswer(page);
  await expect(spoken).toHaveText(await answer(page).textContent());
  await cell(page, "Length, Hull 1").fill("0");
  await expect(spoken).toContainText("row 1 (Hull 1), Length: Must be above zero");
});
