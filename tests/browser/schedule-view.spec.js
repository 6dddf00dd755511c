import { readFileSync } from "node:fs";
import { bar, batch, board, clickOn, middleOf, press, stripe, tip } from "./chart.js";
import { expect, expectAccessible, test } from "./fixtures.js";
import { button, cell, expectAnswer, openScenario } from "./planner.js";

const THREE_YEARS = JSON.parse(readFileSync("examples/three-years.json", "utf8"));

/** Two years of 73-day slots. The dates leave each hull one slot: 1, 2, 5 and 10. */
const HULLS = {
  start_date: "2027-01-01",
  horizon_days: 730,
  docks: [{ name: "North", length: 400, cycle_days: 73 }],
  ships: [
    { name: "H101 Tanker", length: 300, due_day: 80 },
    { name: "H102 Ferry", length: 310, release_day: 70, due_day: 147 },
    { name: "H103 Bulker", length: 320, release_day: 290, due_day: 400 },
    { name: "H104 Tanker", length: 330, release_day: 650 },
  ],
};

async function openHulls(page) {
  await openScenario(page, HULLS);
  await expectAnswer(page, "4 batches");
}

/** The days from the docks' names to the right edge. */
async function daysInView(page) {
  const [first, second] = await Promise.all(
    [1, 2].map((n) => batch(page, "North", n).boundingBox()),
  );
  const { width } = await board(page).boundingBox();
  const names = await page.locator(".board-headings").boundingBox();
  return ((width - names.width - 18) / (second.x - first.x)) * 73;
}

test("the chart zooms from the horizon to a quarter, round the selected ship", async ({ page }) => {
  await openHulls(page);
  expect(await daysInView(page)).toBeCloseTo(730, -1);
  await expect(button(page, "Zoom out")).toBeDisabled();
  await clickOn(page, stripe(page, "H103 Bulker"));
  for (let level = 0; level < 4; level++) await button(page, "Zoom in").click();
  await expect(button(page, "Zoom in")).toBeDisabled();
  expect(await daysInView(page)).toBeCloseTo(91, 0);
  await expect(stripe(page, "H103 Bulker")).toBeInViewport({ ratio: 0.8 });
  await expect(page.locator(".board-headings")).toBeInViewport();

  await board(page).press("-");
  await expect.poll(() => daysInView(page)).toBeGreaterThan(140);
  await board(page).hover();
  await page.keyboard.down("Control");
  await page.mouse.wheel(0, 2000);
  await expect.poll(() => daysInView(page)).toBeCloseTo(730, -1);
});

test("the chart fills the window, until Escape or a fault leads out", async ({ page }) => {
  await openHulls(page);
  const inputs = page.getByRole("region", { name: "Docks and ships" });
  await button(page, "Fill the window").click();
  await expect(inputs).toBeHidden();
  await expect.poll(async () => (await board(page).boundingBox()).width).toBeGreaterThan(1350);
  await expectAccessible(page);
  await press(page, "Escape");
  await cell(page, "Length, H102 Ferry").fill("0");
  await button(page, "Fill the window").click();
  await button(page, "Order book, row 2 (H102 Ferry), Length").click();
  await expect(cell(page, "Length, H102 Ferry")).toBeFocused();
});

test("hover and focus give a ship's dates and days to spare, and idle slots are drawn", async ({
  page,
}) => {
  await openHulls(page);
  await page.mouse.move(...(await middleOf(stripe(page, "H103 Bulker"))));
  await expect(tip(page)).toHaveText(
    "1 × H103 Bulker North, 20 Oct 2027 – 1 Jan 2028 · 35 days to spare",
  );
  const [x, y] = await middleOf(stripe(page, "H102 Ferry"));
  await page.mouse.move(x + (await batch(page, "North", 2).boundingBox()).width, y);
  await expect(tip(page)).toHaveText("North, 27 May 2027 – 8 Aug 2027 Idle");
  expect((await page.locator("[data-idle]").getAttribute("d")).match(/M/g)).toHaveLength(6);

  await button(page, "Fill the window").focus();
  await press(page, "Tab");
  await expect(bar(page)).toContainText("H101 Tanker North, 1 Jan 2027 – 15 Mar 2027 · 7 days to");
  await press(page, "ArrowRight");
  await expect(bar(page)).toContainText("1 day to spare");
  await press(page, "End", "ArrowLeft");
  await expect(bar(page)).toContainText("H103 Bulker");
  await expectAccessible(page);
});

test("a search finds hulls, and brings each into view", async ({ page }) => {
  await openHulls(page);
  for (let level = 0; level < 4; level++) await button(page, "Zoom in").click();
  const search = page.getByRole("searchbox", { name: "Find a ship" });
  await search.fill("tanker");
  await expect(page.locator(".schedule-tools")).toContainText("2 ships");
  await expect(stripe(page, "H101 Tanker")).toBeInViewport({ ratio: 0.9 });
  await expect(stripe(page, "H102 Ferry")).toHaveAttribute("opacity", "0.4");
  await search.press("Enter");
  await expect(bar(page)).toContainText("H104 Tanker");
  await expect(stripe(page, "H104 Tanker")).toBeInViewport({ ratio: 0.9 });
  await search.fill("h9");
  await expect(page.locator(".schedule-tools")).toContainText("None in this plan");
});

test("each label of three years stays in its bar, in whole words or as in the key", async ({
  page,
}) => {
  await openScenario(page, THREE_YEARS, { timeLimit: 1 });
  await expectAnswer(page);
  const key = await page.getByRole("img", { name: "Key to" }).locator("text").allTextContents();
  await button(page, "Zoom out").click({ force: true });
  for (let level = 0; level < 3; level++) {
    const stripes = await board(page)
      .locator("[data-ship]")
      .evaluateAll((all) =>
        all.map((stripe) => {
          const texts = [...stripe.querySelectorAll("text")];
          const ends = texts.map((text) => text.getBBox().x + text.getBBox().width);
          return {
            ship: stripe.dataset.ship,
            words: texts.flatMap(
              (text) => text.textContent.replace(/^\d+×/, "").match(/\S+/g) ?? [],
            ),
            overrun: Math.max(0, ...ends) - stripe.querySelector("rect").getBBox().width,
          };
        }),
      );
    expect(stripes.length).toBeGreaterThan(100);
    const isSound = ({ ship, words, overrun }) =>
      overrun <= 0 &&
      (words.length > 0 || level === 0) &&
      words.every((word) => ship.split(" ").includes(word) || key.includes(word));
    expect(stripes.filter((one) => !isSound(one))).toEqual([]);
    await button(page, "Zoom in").click();
  }
});
