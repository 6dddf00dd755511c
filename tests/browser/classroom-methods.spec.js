import { readFile } from "node:fs/promises";
import loadHighs from "highs";
import { button, openClassroom, tableCells, toNumber } from "./classroom.js";
import { expect, test } from "./fixtures.js";

async function runAll(page, label) {
  await button(page, label).click();
  await expect(page.getByText("Finished.")).toBeVisible({ timeout: 90_000 });
  return tableCells(page.getByRole("table"));
}

test("the lesson on smoothing plots both runs, and its answer counts their rounds", async ({
  page,
}) => {
  await openClassroom(page, {});
  await button(page, "8. Why the planner is fast").click();
  await expect(page.getByRole("img", { name: /prices\. Rounds: \d+$/ })).toHaveCount(2);
  const [plain, smoothed] = await page.locator(".key-figures dd").allTextContents();
  expect(Number(smoothed)).toBeLessThan(Number(plain));
  await page.getByText("Show the answer").click();
  await expect(page.locator(".question")).toContainText(
    `in ${smoothed} rounds in place of ${plain}`,
  );
  await expect(page.getByRole("tab", { name: "Compare" })).toHaveAttribute("aria-selected", "true");
});

test("compares the six methods, and calls only a proven plan least", async ({ page }) => {
  await openClassroom(page, { lesson: "docks", tab: "compare" });
  await page.getByLabel("Time limit for each").selectOption("1");
  const rows = await runAll(page, "Run all six");
  const costs = rows.map((row) => toNumber(row[1]));
  expect(costs).toHaveLength(6);
  expect(Math.min(...costs)).toBe(730);
  expect(rows.at(-1).slice(1, 3)).toEqual(["730", "730"]);
  expect(rows.at(-1)[5]).toBe("Proved least");
  for (const heuristic of rows.slice(0, 2)) {
    expect(heuristic[2]).toBe("–");
    expect(heuristic[5]).not.toContain("Proved");
  }
});

test("a method says which rule it cannot honour", async ({ page }) => {
  const tandem = { length: 100, weight: 5, required: true };
  const scenario = {
    docks: [{ name: "Dock", length: 500 }],
    ships: [{ name: "Ship", length: 300, weight: 10, tandem }],
  };
  await openClassroom(page, { tab: "compare" }, scenario);
  const rows = await runAll(page, "Run all six");
  const refusal = "Cannot honour required semi-tandem building.";
  expect([rows[1][5], rows[2][5], rows[5][1]]).toEqual([refusal, refusal, "2"]);
  await button(page, "Compact model as an LP file").click();
  await expect(page.getByRole("alert").filter({ hasText: refusal })).toBeVisible();
});

test("a comparison can be stopped, and keeps what it has", async ({ page }) => {
  await openClassroom(page, { tab: "compare" });
  await page.getByLabel("Time limit for each").selectOption("30");
  await button(page, "Run all six").click();
  await expect(page.getByText("Running 3 of 6…")).toBeVisible();
  await button(page, "Stop").click();
  await expect(page.getByText("Stopped.", { exact: true })).toBeVisible();
  const costs = (await tableCells(page.getByRole("table"))).map((row) => row[1]);
  expect(costs.map(Boolean)).toEqual([true, true, false, false, false, false]);
});

test("HiGHS reads the compact model's LP file and finds the same optimum", async ({ page }) => {
  const highs = await loadHighs();
  for (const [lesson, optimum] of Object.entries({ docks: 730, lanes: 6, capacity: 12 })) {
    await openClassroom(page, { lesson, tab: "compare" });
    const saved = page.waitForEvent("download");
    await button(page, "Compact model as an LP file").click();
    const solution = highs.solve(await readFile(await (await saved).path(), "utf8"));
    expect(solution.Status).toBe("Optimal");
    expect(solution.ObjectiveValue).toBeCloseTo(optimum, 4);
  }
});

test("one click repeats the paper's experiment beside its Table 1", async ({ page }) => {
  await openClassroom(page, { tab: "experiment" });
  await expect(page.locator(".narration")).toContainText("only the trends compare");
  const rows = await runAll(page, "Run the experiment");
  expect(rows).toHaveLength(10);
  expect([0, 1, 3, 5].map((column) => rows[9][column])).toEqual(["9", "300", "7.38%", "5.7%"]);
  for (const row of rows) expect([row[2], row[4], row[6]].join()).toMatch(/^[\d.]+%,[\d.]+%,\d.*s/);
  expect(Number.parseFloat(rows[9][2])).toBeLessThan(Number.parseFloat(rows[0][2]));
});
