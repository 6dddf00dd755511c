import { clickOn } from "./chart.js";
import { expect, test } from "./fixtures.js";
import {
  button,
  cell,
  expectAnswer,
  figuresOf,
  openExample,
  openScenario,
  showTab,
} from "./planner.js";

/** The only plan: the part hull in January, the whole ship in February, the ferries in April. */
const FORCED = {
  start_date: "2027-01-01",
  horizon_days: 120,
  docks: [{ name: "North", length: 400, width: 80, lanes: 2, cycle_days: 30 }],
  ships: [
    {
      name: "VLCC",
      length: 330,
      beam: 60,
      weight: 900,
      due_day: 60,
      tandem: { length: 130, weight: 300, required: true },
    },
    { name: "Ferry", length: 390, beam: 30, weight: 150, demand: 2, release_day: 90 },
  ],
};

test("the Gantt chart puts each batch at its days, over the load", async ({ page }) => {
  await openScenario(page, FORCED);
  await expectAnswer(page, "3 batches");
  const chart = page.getByRole("img", {
    name: /^Schedule of 3 batches from 1 Jan 2027 to 1 May 2027.*peak 20, mean 10/,
  });
  const bars = chart.locator("[data-slot]");
  await expect(bars.locator("title")).toHaveText([
    "North, 1 Jan 2027 – 31 Jan 2027: 1 × VLCC (part hull)",
    "North, 31 Jan 2027 – 2 Mar 2027: 1 × VLCC (completion)",
    "North, 1 Apr 2027 – 1 May 2027: 2 × Ferry",
  ]);

  const heights = await chart.evaluate((svg) => {
    const load = svg.querySelector("path.accent[fill-opacity]");
    const { y, height } = load.getBBox();
    return [...svg.querySelectorAll("[data-slot]")].map((bar) => {
      const x = bar.transform.baseVal[0].matrix.e + 10;
      const filled = (share) => load.isPointInFill(new DOMPoint(x, y + height * (1 - share)));
      return [0.45, 0.55, 0.95].filter(filled).length;
    });
  });
  expect(heights, "half the peak, the peak, half the peak").toEqual([1, 3, 1]);

  const picked = page.getByRole("region", { name: "Batch", exact: true });
  await expect(picked.getByRole("img")).toHaveAccessibleName(/all lanes: 1 × VLCC \(part hull\)/);
  await clickOn(page, bars.last());
  await expect(picked.getByRole("img")).toHaveAccessibleName(
    /lane 1: 1 × Ferry; lane 2: 1 × Ferry/,
  );
  await button(page, "Batch: Previous").press("Enter");
  await expect(picked.getByRole("heading")).toHaveText("North, 31 Jan 2027 – 2 Mar 2027");
});

test("the ship list gives each ship's dock, start and float-out", async ({ page }) => {
  await openScenario(page, FORCED);
  await showTab(page, "Ship list");
  await expect(figuresOf(page, "Ship list", "VLCC #1")).toHaveText([
    "North all lanes, semi-tandem",
    "1 Jan 2027",
    "2 Mar 2027",
    "0",
  ]);
  await page.getByRole("searchbox").fill("ferry");
  await expect(page.getByRole("rowheader")).toHaveText(["Ferry #1", "Ferry #2"]);
});

test("days are typed as dates, and a missed one is explained by date", async ({ page }) => {
  await openScenario(page, FORCED);
  const due = cell(page, "Due, VLCC");
  await expect(due).toHaveValue("2027-03-02");
  await due.fill("2027-02-30");
  await expect(due).toHaveAccessibleDescription(/“2027-02-30” is not a day number/);
  await due.fill("2027-02-20");
  await expect(page.getByRole("region", { name: "Unbuilt ships" })).toContainText(
    "by 20 Feb 2027. The earliest float-out is on 2 Mar 2027, in North.",
  );
  await page.getByLabel("Start date").fill("");
  await expect(due).toHaveValue("50");
});

test("extra cost buys a flatter load, shown before and after", async ({ page }) => {
  await openScenario(page, {
    horizon_days: 20,
    docks: [{ name: "North", length: 600, cost: 5, cycle_days: 10 }],
    ships: [{ name: "Tanker", length: 300, weight: 1000, demand: 2 }],
  });
  await expectAnswer(page, "1 batch, cost 5.");
  await page.getByRole("tabpanel").getByLabel("Extra cost allowed").fill("5");
  await expectAnswer(page, "2 batches, cost 10. Of that, 5 buys a flatter load.");
  await expect(figuresOf(page, "Levelling", "Peak load")).toHaveText(["200", "100", "-100"]);
  await expect(figuresOf(page, "Levelling", "Cost")).toHaveText(["5", "10", "+5"]);
});

test("the three-year example schedules all its ships by their due dates", async ({ page }) => {
  await page.goto("./");
  await openExample(page, "Three years");
  await expect(
    page.getByRole("img", { name: /^Schedule .* from 1 Jan 2027 to 31 Dec 2029/ }),
  ).toBeVisible();
  await expectAnswer(page);
  await showTab(page, "Ship list");
  const spareDays = page.getByRole("tabpanel").locator("td:last-child");
  const spare = [];
  for (const rows of [100, 100, 40]) {
    await expect(spareDays).toHaveCount(rows);
    spare.push(...(await spareDays.allTextContents()));
    await button(page, "Page: Next").click();
  }
  expect(spare.filter((days) => Number(days) >= 0)).toHaveLength(240);
});
