// The berth plan example, and the columns of its rules.

import { readFileSync } from "node:fs";
import { board } from "./chart.js";
import { expect, expectUsable, test } from "./fixtures.js";
import { change, floatOuts, linkOf } from "./in-force.js";
import { button, cell, inEveryTab, openExample, openScenario, SMALL, showTab } from "./planner.js";
import { answer, exportScenario, restore, saveAll, showScenarios } from "./workspace.js";

const BERTH_PLAN = JSON.parse(readFileSync("examples/berth-plan.json", "utf8"));

test("the example opens on its plan in force, with a bar for each ship and none on another", async ({
  page,
}) => {
  await page.goto("./");
  await openExample(page, "Berth plan");
  await expect(page.getByRole("main").getByText("are invented")).toBeVisible();
  const bars = board(page).locator("[data-ship]");
  await expect(bars).toHaveCount(BERTH_PLAN.bookings.length);
  const booked = BERTH_PLAN.bookings.map(({ ship, dock, slot }) => `${ship}, ${dock}, ${slot}`);
  expect(await floatOuts(page)).toEqual(booked.sort());
  await expect(change(page)).toBeHidden();
  await expect(page.getByRole("list", { name: "Enquiries" })).toHaveText(
    /^(?=.*taken)(?=.*declined)/,
  );
  await expect(board(page).locator("[data-late]").first()).toHaveText(/^\+\d+/);

  const drawn = await bars.evaluateAll((all) =>
    all.map((bar) => {
      const { left, right, top, bottom } = bar.querySelector("rect").getBoundingClientRect();
      const label = bar.querySelector(":scope > text");
      return {
        ship: bar.dataset.ship,
        left,
        right,
        top,
        bottom,
        label: label?.textContent,
        end: label?.getBoundingClientRect().right,
      };
    }),
  );
  const overlap = (a, b) =>
    a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
  expect(drawn.filter((one) => drawn.some((other) => overlap(one, other)))).toEqual([]);
  expect(
    drawn.filter(({ ship, label, end, right }) => !label?.includes(ship.slice(1)) || end > right),
  ).toEqual([]);
});

test("every view of the example passes axe-core and fits a phone", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 900 });
  await openScenario(page, { ...BERTH_PLAN, max_load: 20_000 }, { timeLimit: 2 });
  await expect(answer(page)).toBeVisible();
  await expect(board(page)).toBeVisible();
  await inEveryTab(page, () => expectUsable(page));
});

test("the classroom names the rules that it leaves out, and draws each ship whole", async ({
  page,
}) => {
  await openScenario(page, { ...BERTH_PLAN, max_load: 20_000 });
  await button(page, "Classroom").click();
  await showTab(page, "Step through");
  await expect(page.getByText("The classroom leaves out")).toHaveText(
    /plan in force.*dock days.*margins.*late costs.* and the limit on the load/,
  );
  await expect(page.getByRole("tabpanel").getByText("Build 70 ships in 4 docks")).toBeVisible();
  await expect(page.locator(".drawing [data-ship]").first()).toBeVisible();
  await expect(page.locator("[data-built]")).toHaveCount(0);
});

test("the new columns unfold on request, and survive undo, a reload, a link and a backup", async ({
  page,
  freshPage,
}) => {
  const yard = { name: "Yard", docks: [{ ...SMALL.docks[0], cycle_days: 30 }], ships: SMALL.ships };
  const fields = [
    ["Order book", "Type", "Type, Tanker", "VLCC"],
    ["Order book", "Days in dock", "Dock days, Tanker", "45"],
    ["Order book", "Late cost", "Late cost, Tanker", "2"],
    ["Order book", "Enquiries", "Margin, Tanker", "70"],
    ["Docks", "Limit on the load", "Max load (tonnage a day)", "9"],
  ];
  async function chooseColumn(table, name) {
    await button(page.getByRole("region", { name: table, exact: true }), "Columns").click();
    await page
      .locator(":popover-open")
      .getByRole("button", { name: new RegExp(`^${name}`) })
      .click();
  }
  await openScenario(page, yard);
  for (const [table, group, label, value] of fields) {
    await expect(cell(page, label)).toBeHidden();
    await chooseColumn(table, group);
    await expect(cell(page, label)).toBeFocused();
    await page.keyboard.type(value);
  }
  await expect(answer(page)).toContainText("4 batches, cost 40.");
  await chooseColumn("Docks", "Remove “Limit on the load”");
  await expect(cell(page, "Max load (tonnage a day)")).toBeHidden();
  await button(page, "Undo").click();
  await expectUsable(page);

  const ships = [{ ...SMALL.ships[0], type: "VLCC", dock_days: 45, late_cost: 2, margin: 70 }];
  const [visitor, restorer] = [await freshPage(), await freshPage()];
  await visitor.goto(await linkOf(page));
  await page.reload();
  const backup = await saveAll(await showScenarios(page));
  await page.keyboard.press("Escape");
  await restorer.goto("./");
  const list = await showScenarios(restorer);
  await restore(list, backup.buffer);
  await list.getByRole("button", { name: /^Yard/ }).click();
  for (const reader of [page, visitor, restorer]) {
    for (const [, , label, value] of fields) await expect(cell(reader, label)).toHaveValue(value);
    expect(await exportScenario(reader)).toMatchObject({ ...yard, max_load: 9, ships });
  }
});

test("a wrong value of a new field is marked at its cell", async ({ page }) => {
  const ships = [{ ...SMALL.ships[0], type: "VLCC", dock_days: 90 }];
  await openScenario(page, { ...SMALL, max_load: -1, ships });
  await expect(cell(page, "Dock days, Tanker")).toHaveAccessibleDescription(/North/);
  await button(page, "Scenario, Max load (tonnage a day)").click();
  const limit = cell(page, "Max load (tonnage a day)");
  await expect(limit).toBeFocused();
  await limit.fill("");
  await expect(limit, "it does not fold under the cursor").toBeFocused();
  await cell(page, "Dock days, Tanker").fill("");
  await cell(page, "Type, Tanker").fill("");
  expect((await exportScenario(page)).ships).toEqual(SMALL.ships);
});
