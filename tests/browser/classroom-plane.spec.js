import { button, expectStep, openFinished, total } from "./classroom.js";
import { expect, expectAccessible, test } from "./fixtures.js";

const plane = (page) => page.getByRole("img", { name: /region of fair prices/ });

test("each round adds a line, and moves the prices to another corner", async ({ page }) => {
  await openFinished(page, { lesson: "plane", step: "1.prices" });
  for (const [lines, prices] of [
    [2, "40, 15"],
    [3, "40, 10"],
    [4, "36, 12"],
  ]) {
    await expect(plane(page)).toHaveAccessibleName(
      new RegExp(`^${lines} patterns.* ${prices}\\.$`),
    );
    await page.keyboard.press("Shift+ArrowRight");
  }
  await expectStep(page, "rounding");
});

test("the knapsack answers prices that are dragged, or moved by key", async ({ page }) => {
  await openFinished(page, { lesson: "plane", step: "1.knapsack" });
  const hulls = (ship) => page.locator(`[data-ship=${ship}]`);
  await expect(hulls("Feeder")).toHaveCount(4);

  // The axes reach to 50 and 18.75.
  const { x, y, width, height } = await page.locator(".drag-area").boundingBox();
  await page.mouse.move(x + width * 0.8, y + height * 0.2);
  await page.mouse.down();
  await page.mouse.move(x + width * 0.2, y + height * 0.2, { steps: 4 });
  await page.mouse.up();
  await expect(plane(page)).toHaveAccessibleName(/10, 15\.$/);
  await expect(hulls("Feeder")).toHaveCount(8);
  await expect(page.getByText("No pattern at all is worth more")).toBeVisible();

  await page.getByRole("slider", { name: /Feeder/ }).press("ArrowRight");
  await expect.poll(() => total(page)).toBe("−8");
  await expectStep(page, "1.knapsack.1");
  await expectAccessible(page);

  await button(page, "Back to the corner").click();
  await expect(hulls("Tanker")).toHaveCount(2);
});

test("any scenario of two ship types has the picture, and no other", async ({ page }) => {
  await openFinished(page, { lesson: "lanes", step: "2.prices" });
  await expect(plane(page)).toBeHidden();
  await button(page, "The dual picture").click();
  await expect(plane(page)).toHaveAccessibleName(/1\/2, 0\.$/);

  await openFinished(page, { lesson: "patterns", step: "2.prices", plane: true });
  await expect(page.locator(".prices")).toBeVisible();
  await expect(button(page, "The dual picture")).toBeHidden();
});
