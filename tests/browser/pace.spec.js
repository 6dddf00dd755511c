// Drawing in slices, on a computer so slow that a slice has time for only a few parts.

import { expect, test } from "./fixtures.js";
import { expectAnswer, openScenario } from "./planner.js";

test.beforeEach(({ page }) =>
  page.addInitScript(() => {
    let time = 0;
    performance.now = () => {
      time += 4;
      return time;
    };
  }),
);

const PLAN = ".plan-pane [data-ship]";

/** The ships on show, each time that their number changes. */
function watchShips(selector) {
  window.counts = [];
  new MutationObserver(() => {
    const { length } = document.querySelectorAll(selector);
    if (length > 0 && length !== window.counts.at(-1)) window.counts.push(length);
  }).observe(document, { childList: true, subtree: true });
}

const docks = Array.from({ length: 12 }, (_, at) => ({
  name: `Dock ${at + 1}`,
  length: 300,
  max_batches: 1,
}));
const ships = [{ name: "Ferry", length: 200, demand: 12 }];

for (const [view, calendar] of [
  ["mixes", {}],
  ["schedule", { start_date: "2027-01-01" }],
]) {
  test(`the ${view} and the tables come in parts, and end up whole`, async ({ page }) => {
    await page.addInitScript(watchShips, PLAN);
    await openScenario(page, { ...calendar, docks, ships });
    await expectAnswer(page, "12 batches");
    const counts = await page.evaluate(() => window.counts);
    expect(counts[0]).toBeLessThan(12);
    // Under the schedule, one batch is drawn from above.
    expect(counts.at(-1)).toBe(view === "schedule" ? 13 : 12);
    await expect(page.getByLabel(/^Length, Dock/)).toHaveCount(12);
  });
}

test("a printed report is whole at once", async ({ page }) => {
  await openScenario(page, { start_date: "2027-01-01", docks, ships });
  await expectAnswer(page, "12 batches");
  const printed = () => {
    dispatchEvent(new Event("beforeprint"));
    const { length } = document.querySelectorAll(".report [data-slot]");
    dispatchEvent(new Event("afterprint"));
    return length;
  };
  await expect.poll(() => page.evaluate(printed)).toBe(12);
});
