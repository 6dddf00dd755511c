import {
  button,
  eachStep,
  expectStep,
  openClassroom,
  openFinished,
  tableCells,
  toNumber,
  total,
} from "./classroom.js";
import { expect, test } from "./fixtures.js";

const narration = (page) => page.locator(".narration");

test("the planner loads none of the classroom's code until it is asked for", async ({ page }) => {
  const fetched = [];
  page.on("request", (request) => fetched.push(new URL(request.url()).pathname));
  const classroomFiles = () =>
    fetched.filter((path) => /\/classroom/i.test(path) && !/Lazy/.test(path));
  await page.goto("./");
  await expect(page.getByTestId("answer")).toHaveAttribute("data-state", "done");
  expect(classroomFiles()).toEqual([]);

  await button(page, "Classroom").click();
  await button(page, "Or use the planner’s scenario").click();
  await expectStep(page, "start");
  expect(classroomFiles()).not.toEqual([]);
});

test("steps forward and back by button, key and slider", async ({ page }) => {
  await openClassroom(page, {});
  await button(page, "1. Why patterns").click();
  await expect(page.locator(".position")).toHaveText(/^1 \/ \d+$/);
  await button(page, "Step forward").click();
  // Six tankers alone, eight bulkers in twos and thirteen feeders in threes.
  await expect(narration(page)).toContainText("costs 43/3");
  const first = await page.locator(".stage").innerText();

  await page.keyboard.press("Shift+ArrowRight");
  await expectStep(page, "2.master");
  await expect(page.getByRole("columnheader", { name: "new P4" })).toBeVisible();
  await button(page, "Step back").click();
  await expectStep(page, "1.bound");
  await page.keyboard.press("End");
  await expect(narration(page)).toContainText("12 batches, cost 12.");

  await page.getByRole("slider").fill("1");
  await expectStep(page, "1.master");
  expect(await page.locator(".stage").innerText()).toBe(first);
});

test("plays until it is paused, and stops by itself at the answer", async ({ page }) => {
  await page.clock.install();
  await openFinished(page, { lesson: "patterns" });
  await page.keyboard.press("Space");
  await expectStep(page, "1.master");
  await button(page, "Pause").click();
  const paused = await page.locator(".stepper").getAttribute("data-step");
  await page.clock.runFor(20_000);
  await expectStep(page, paused);

  await page.keyboard.press("End");
  await page.keyboard.press("ArrowLeft");
  await button(page, "Play").click();
  await expectStep(page, "answer");
  await expect(button(page, "Play")).toBeVisible();
});

for (const lesson of ["capacity", "docks", "lanes"]) {
  test(`each reduced cost in "${lesson}" follows from the prices and ships shown`, async ({
    page,
  }) => {
    await openFinished(page, { lesson });
    const costs = await tableCells(page.getByRole("table").last());
    const costColumn = lesson === "capacity" ? 3 : 2;
    let prices;
    let checked = 0;
    await eachStep(page, async (step) => {
      if (step.endsWith("prices")) {
        const rows = await tableCells(page.locator(".prices"));
        prices = new Map(rows.map(([name, , price]) => [name, toNumber(price)]));
      }
      if (!step.includes("knapsack")) return;
      const dock = costs[step.split(".")[2] - 1];
      await expect(page.locator(".drawing")).toBeVisible();
      const hulls = page.locator(".drawing [data-ship]");
      const ships = await hulls.evaluateAll((all) => all.map((hull) => hull.dataset.ship));
      const limit = prices.get(`${dock[0]} batches`) ?? 0;
      const worth = ships.reduce((sum, ship) => sum + prices.get(ship), limit);
      const shown = toNumber(await total(page));
      expect(shown, step).toBeCloseTo(toNumber(dock[costColumn]) - worth, 2);
      checked++;
    });
    expect(checked).toBeGreaterThan(1);
  });
}

test("figures are exact fractions, until the switch asks for decimals", async ({ page }) => {
  await openFinished(page, { lesson: "patterns" });
  await eachStep(page, async (step) => {
    const inFull = /\d+\/\d+ \([\d.]+\)|[\d.]+%|10\.5 docks/g;
    const stage = await page.locator(".stage").evaluate((it) => {
      const copy = it.cloneNode(true);
      for (const drawing of copy.querySelectorAll("svg")) drawing.remove();
      return copy.textContent;
    });
    expect(stage.replace(inFull, ""), step).not.toMatch(/≈|\d\.\d/);
  });
  await openFinished(page, { lesson: "patterns", step: "1.knapsack" });
  await expect(narration(page)).toContainText("reduced cost is −1/3");
  await button(page, "1/3 Exact fractions").click();
  await expect(narration(page)).toContainText("reduced cost is −0.333");
  await expect(page.locator(".worked-sum")).toContainText("≈");
});

test("a link opens a lesson, or a scenario, at its step", async ({ page }) => {
  await openClassroom(page, { lesson: "docks", step: "2.knapsack.2", present: true });
  await expect(
    page.getByRole("heading", { name: "Round 2: the knapsack of Small dock" }),
  ).toBeVisible();
  await expect(button(page, "Planner")).toBeHidden();
  await page.keyboard.press("Escape");
  await expect(button(page, "Planner")).toBeVisible();

  const scenario = {
    docks: [{ name: "<b>Dock</b>", length: 500 }],
    ships: [
      { name: "<i>Long</i>", length: 300, demand: 4 },
      { name: "Short", length: 200, demand: 4 },
    ],
  };
  await openClassroom(page, { step: "1.knapsack" }, scenario);
  await expect(narration(page)).toContainText(
    "1 × <i>Long</i> + 1 × Short. Its reduced cost is −1/2",
  );
});

test("a link with a step or patterns that make no sense opens nearby", async ({ page }) => {
  const added = [null, { round: 1, venue: 9, hulls: "x" }];
  await openClassroom(page, { lesson: "patterns", step: "99.prices", added, tab: "nowhere" });
  await expectStep(page, "3.master");
  await openClassroom(page, { lesson: "patterns", step: "nonsense", added: 7 });
  await expectStep(page, "start");
});

test("a faulty scenario is named, with the way back to mend it", async ({ page }) => {
  const scenario = { docks: [{ name: "Dock", length: -5 }], ships: [] };
  await openClassroom(page, { tab: "steps" }, scenario);
  await expect(page.locator(".classroom").getByRole("alert")).toContainText("Length");
  await button(page, "Mend it in the planner").click();
  await expect(page.locator(".classroom")).toBeHidden();
});

test("a long loop keeps only its two ends, and the round that a link names", async ({ page }) => {
  const ship = (_, at) => ({
    name: `S${at}`,
    length: 120 + ((at * 53) % 211),
    demand: 3 + (at % 5),
  });
  const scenario = {
    docks: [{ name: "Dock", length: 731 }],
    ships: Array.from({ length: 45 }, ship),
  };
  await openFinished(page, { step: "35.master" }, scenario);
  await expectStep(page, "35.master");
  await expect(page.getByText(/^41 of \d+ rounds kept$/)).toBeVisible();
  // Which rows the newest patterns touch depends on how the master breaks ties; 30 is the most.
  await expect(page.getByText(/^Showing 24 of \d+ patterns and (2\d|30) of 45 rows/)).toBeVisible();
  await expect(page.getByRole("columnheader", { name: /^new/ })).toBeInViewport();
});

test("each lesson's answer has the solver's figures", async ({ page }) => {
  const answers = {
    patterns: "it takes 11.75 batches, so at least 12 whole ones",
    prices:
      "price is 20, and with one more the relaxation goes from 640 to 660. A Feeder’s price is 0",
    capacity: "priced at 0.6, the Bulker at 0.4",
    root: "need 8 whole batches; branch-and-price goes on pricing, and finds a plan of 7",
    docks: "up to 30",
    lanes: "promise 5 batches",
  };
  for (const [lesson, answer] of Object.entries(answers)) {
    await openClassroom(page, { lesson, step: "answer" });
    await page.getByText("Show the answer").click();
    await expect(page.locator(".question")).toContainText(answer);
  }
});

test("a worker that dies is reported, and the run starts again on request", async ({ page }) => {
  await page.route("**/classroom.worker*", (route) => route.abort());
  await openClassroom(page, { lesson: "patterns", step: "2.prices" });
  await expect(page.locator(".classroom").getByRole("alert")).toContainText("stopped unexpectedly");
  await page.unrouteAll();
  await button(page, "Try again").click();
  await expectStep(page, "2.prices");
});
