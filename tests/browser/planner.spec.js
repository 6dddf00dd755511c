import { readdirSync } from "node:fs";
import { expect, test } from "./fixtures.js";
import {
  answer,
  button,
  cell,
  expectAnswer,
  figuresOf,
  hardScenario,
  inEveryTab,
  openExample,
  openScenario,
  SMALL,
  showTab,
} from "./planner.js";

test("opens on a solved example, with the rules that it does not use folded away", async ({
  page,
}) => {
  await page.goto("./");
  await expectAnswer(page, "cost 5,637. No cheaper plan exists.");
  await expect(page.getByRole("tab")).toHaveText([
    "Building mixes",
    "Dock usage",
    "Relaxed plan",
    "What if",
  ]);
  await expect(page.getByRole("columnheader", { name: /Lanes|Cycle|Due|Beam|Part/ })).toHaveCount(
    0,
  );
  await expect(page.getByLabel("Horizon (days)")).toBeHidden();
  await expect(page.getByRole("img", { name: /Best plan 5,637, lower bound 5,637/ })).toBeVisible();
});

test("every example gives a plan", async ({ page }) => {
  await page.goto("./");
  const items = page.locator(".top-bar > .popover .menu-item");
  await expect(items).toHaveCount(
    readdirSync("examples").filter((f) => f.endsWith(".json")).length,
  );
  for (const item of await items.all()) {
    await button(page, "Examples").click();
    const name = await item.evaluate((element) => element.firstChild.textContent);
    await item.click();
    await expect(page).toHaveTitle(`${name} · Dockmix`);
    await expect(page.getByRole("region", { name: "Answer" })).toHaveAttribute(
      "data-stale",
      "false",
    );
    await expect(answer(page)).toContainText(/\d+ batches, cost/);
  }
});

test("the paper's case takes 36 batches, and says whose dimensions it has", async ({ page }) => {
  await page.goto("./");
  await openExample(page, "One dock");
  await expectAnswer(page, "36 batches, cost 36. No cheaper plan exists.");
  await expect(page.getByRole("main").getByText("no dimensions, so these are ours")).toBeVisible();
});

test("editing a ship changes the cost and the drawing, which is to scale", async ({ page }) => {
  await openScenario(page, SMALL);
  await expectAnswer(page, "2 batches, cost 20.");
  await expect(
    page.getByRole("img", { name: "North: 3 × Tanker. 0 m idle, Capacity 50%." }),
  ).toBeVisible();

  await cell(page, "Length, Tanker").fill("360");
  await expectAnswer(page, "3 batches, cost 30.");
  const drawing = page.getByRole("img", { name: "North: 2 × Tanker. 180 m idle, Capacity 33%." });
  await expect(page.getByRole("listitem").filter({ has: drawing })).toContainText("3×");
  const widths = (parts) =>
    drawing.locator(parts).evaluateAll((all) => all.map((e) => e.getBBox().width));
  const [[dock], hulls] = [await widths("rect"), await widths("[data-ship] path")];
  expect(hulls.map((hull) => Math.round((hull / dock) * 900))).toEqual([360, 360]);

  await showTab(page, "Dock usage");
  await expect(figuresOf(page, "Dock usage", "North")).toHaveText([
    "3",
    "–",
    "3.00",
    "30",
    "20.0%",
    "66.7%",
  ]);
});

test("the relaxed plan stands beside the integer one", async ({ page }) => {
  await openScenario(page, { ...SMALL, ships: [{ ...SMALL.ships[0], demand: 7 }] });
  await showTab(page, "Relaxed plan");
  const panel = page.getByRole("tabpanel");
  await expect(panel).toContainText(
    "would be 23.33. In whole batches this plan costs 30: a gap of 22.23%",
  );
  await expect(panel.getByRole("listitem").last()).toContainText("2.33×");
});

test("unbuilt ships are listed with their reasons", async ({ page }) => {
  const ships = [...SMALL.ships, { name: "Giant", length: 1200, demand: 2 }];
  await openScenario(page, { docks: [{ ...SMALL.docks[0], max_batches: 1 }], ships });
  await expectAnswer(page, "1 batch, cost 10. It leaves 5 ships unbuilt.");
  await expect(
    page.getByRole("region", { name: "Unbuilt ships" }).getByRole("listitem"),
  ).toHaveText([
    "Tanker, 3 ships. No batches are left in North.",
    "Giant, 2 ships. Too long for any dock: it needs a length of 1,200, and the most is 900, in North.",
  ]);
});

test("an empty order book gives an empty plan", async ({ page }) => {
  await openScenario(page, SMALL);
  await button(page, "Remove Tanker").click();
  await expectAnswer(page, "Nothing to build");
  await expect(button(page, "Add ship type")).toBeFocused();
});

test("Stop ends a long run and keeps its best plan", async ({ page }) => {
  await openScenario(page, hardScenario(600), { timeLimit: 3600 });
  await expect(answer(page)).toHaveAttribute("data-state", "running");
  await expect(answer(page), "the bound shows while the run goes on").toContainText(
    "could be saved",
  );
  await button(page, "Stop").click();
  await expectAnswer(page, "could be saved");
  await expect(page.getByText("Stopped", { exact: true })).toBeVisible();
  await expect(page.getByRole("img", { name: /× Hull/ }).first()).toBeVisible();
  await expect(button(page, "Solve again")).toBeFocused();
});

test("the stopping rules and the method reach the solver", async ({ page }) => {
  await openScenario(page, hardScenario(200));
  await page.getByText("Solver settings").click();
  await page.getByLabel("Time limit (s)").fill("0.05");
  await expect(page.getByText("Time limit reached")).toBeVisible();
  await button(page, "Try for 10 s").click();
  await expect(page.getByLabel("Time limit (s)")).toHaveValue("10");
  await page.getByLabel("Time limit (s)").fill("3600");
  await page.getByLabel("Stop at gap (%)").fill("40");
  await expect(page.getByText("Reached the gap asked for")).toBeVisible();
  await page.getByLabel("Pricing tolerance (%)").fill("900");
  await expect(page.getByLabel("Pricing tolerance (%)")).toHaveAccessibleDescription(
    "Must be at most 100%",
  );

  await openExample(page, "One dock");
  await expectAnswer(page, "36 batches");
  await page.getByText("Solver settings").click();
  await page.getByLabel("Method").selectOption("The paper's procedure");
  await expect(page.getByLabel("Method")).toHaveValue("paper");
  await expectAnswer(page, "batches");
});

test("if the worker dies, the page says so, keeps the inputs and solves again", async ({
  page,
  problems,
}) => {
  await openScenario(page, hardScenario(600), { timeLimit: 3600 });
  await expect(answer(page)).toHaveAttribute("data-state", "running");
  await page.workers()[0].evaluate(() => {
    setTimeout(() => {
      throw new Error("out of memory");
    });
  });
  await expect(page.getByRole("alert").filter({ hasText: "stopped unexpectedly" })).toBeVisible();
  await expect(cell(page, "Length, Hull 1")).toHaveValue("100");

  await button(page, "Solve again").click();
  await button(page, "Stop").click();
  await expect(page.getByText("Stopped", { exact: true })).toBeVisible();
  await expect(page.getByText("stopped unexpectedly")).toBeHidden();
  expect(problems.splice(0).filter((problem) => !problem.includes("out of memory"))).toEqual([]);
});

test("what if: trying an estimate keeps the plan, and compares the edited one with it", async ({
  page,
}) => {
  await openScenario(page, SMALL);
  await expectAnswer(page, "cost 20.");
  await showTab(page, "What if");
  await expect(figuresOf(page, "One more ship costs about", "Tanker")).toContainText("3.33");
  await button(page, "Try one more Tanker").click();
  await expectAnswer(page, "cost 30.");
  await expect(figuresOf(page, "Against the plan in force", "Cost")).toHaveText([
    "20",
    "30",
    "+10",
  ]);
  await expect(figuresOf(page, "Against the plan in force", "Batches")).toHaveText([
    "2",
    "3",
    "+1",
  ]);
  await expect(page.getByText("Tanker, Ships: 6 → 7")).toBeVisible();
  await button(page, "Undo the edit").click();
  await expectAnswer(page, "cost 20.");
});

test("a part whose code does not arrive says so", async ({ page }) => {
  await openScenario(page, SMALL);
  await expectAnswer(page);
  await page.route(/Classroom/, (route) => route.abort());
  await button(page, "Classroom").click();
  await expect(page.getByRole("main").getByRole("alert")).toContainText("did not load");
});

test("names stay text", async ({ page }) => {
  const name = '<img src=x id="made">&amp;';
  const docks = [{ name, length: 900, cycle_days: 10, limits: { [name]: 5, constructor: 1 } }];
  await openScenario(page, {
    name,
    docks,
    ships: [
      { name, length: 800 },
      { name: "__proto__", length: 50 },
    ],
  });
  await expectAnswer(page, "1 batch");
  await inEveryTab(page, async () => {
    await expect(page.getByRole("tabpanel")).toContainText(name);
    await expect(page.locator("#made")).toHaveCount(0);
  });
});
