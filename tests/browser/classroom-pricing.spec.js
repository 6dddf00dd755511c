import { button, expectStep, openClassroom, sharedLink, total } from "./classroom.js";
import { expect, test } from "./fixtures.js";

test("a student fills a dock, compares with the DP and adds the pattern", async ({ page }) => {
  await openClassroom(page, { lesson: "capacity", tab: "pricing" });
  await button(page, "Add Cruise").dblclick();
  await expect(page.getByText("240,000 / 170,000", { exact: true })).toBeVisible();
  await expect(page.getByText("Over the dock’s capacity.", { exact: true })).toBeVisible();
  await expect(button(page, "Add to the master")).toBeDisabled();

  await page.locator(".filling [data-ship]").first().click();
  await expect(
    page.getByText("The master has this pattern already.", { exact: true }),
  ).toBeVisible();
  await button(page, "Add Feeder").click();
  // A cruise ship fills a batch alone, and a feeder a quarter of one.
  await expect.poll(() => total(page)).toBe("−1/4");
  await expect(page.getByText("370 / 750", { exact: true })).toBeVisible();
  await button(page, "Compare with the DP").click();
  await expect(page.getByText("The DP’s best is −1/2, with this pattern:")).toBeVisible();

  // Ten feeders now ride with the cruise ships: 10 + 8/2 + 1/4.
  await button(page, "Add to the master").click();
  await expect(page.locator(".narration")).toContainText("falls from 67/4 to 57/4");
  await page.getByRole("tab", { name: "Step through" }).click();
  await expectStep(page, "2.master");
  await expect(page.getByRole("columnheader", { name: "yours P4" })).toBeVisible();
  await page.keyboard.press("ArrowRight");
  await expectStep(page, "2.prices");
});

test("the keyboard alone plays a round", async ({ page }) => {
  await openClassroom(page, { lesson: "patterns", tab: "pricing" });
  async function tabToAndPress(name) {
    await expect(button(page, name)).toBeEnabled();
    for (let presses = 0; presses < 40; presses++) {
      if (await button(page, name).evaluate((it) => it === document.activeElement)) break;
      await page.keyboard.press("Tab");
    }
    await page.keyboard.press("Enter");
  }
  await tabToAndPress("Add Tanker");
  await tabToAndPress("Add Feeder");
  await expect.poll(() => total(page)).toBe("−1/3");
  await tabToAndPress("Compare with the DP");
  await expect(page.getByText("Yours is as good.")).toBeVisible();
  await tabToAndPress("Add to the master");
  await expect(page.locator(".narration")).toContainText("Round 2");
  await expect(button(page, "Add to the master")).toBeFocused();
});

test("a link carries the student's patterns", async ({ page }) => {
  const hulls = [1, 2].map((ship) => ({ ship, part: null, count: 1 }));
  const added = [{ round: 1, venue: 0, hulls }];
  await openClassroom(page, { lesson: "capacity", step: "2.master", added });
  await expect(page.locator(".narration")).toContainText("to 57/4");
  await button(page, "3. When the second constraint bites").click();
  await button(page, "Remove my patterns").click();
  await expect(page.locator(".narration")).toContainText("to 51/4");
});

test("Share hands another visitor the same step, with the student's pattern", async ({
  page,
  freshPage,
}) => {
  await openClassroom(page, { lesson: "patterns", tab: "pricing" });
  await button(page, "Add Bulker").click();
  await button(page, "Add Feeder").dblclick();
  await expect.poll(() => total(page)).toBe("−1/6");
  await button(page, "Add to the master").click();
  await page.getByRole("tab", { name: "Step through" }).click();

  const visitor = await freshPage({ locale: "en-GB" });
  await visitor.goto(await sharedLink(page));
  await expectStep(visitor, "2.master");
  await expect(visitor.getByRole("columnheader", { name: "yours P4" })).toBeVisible();
});
