// Long stays: their bars, their batches from above, and the gestures on them.

import { bar, board, choose, clickOn, lockedShips, middleOf, press, stripe, tip } from "./chart.js";
import { expect, expectAccessible, test } from "./fixtures.js";
import { change, floatOuts, inForce } from "./in-force.js";
import { button, expectAnswer, figuresOf, openScenario, showTab } from "./planner.js";
import { exportFile } from "./workspace.js";

/** Slots of 30 days. H1 stands in 1–12, H2 in 1–3, H3 semi-tandem in 4–7, and H4 in 3–4. */
const YARD = {
  horizon_days: 420,
  move_cost: 100,
  docks: [
    { name: "North", length: 700, width: 80, lanes: 2, cycle_days: 30, capacity: 2000 },
    { name: "South", length: 400, cycle_days: 60 },
  ],
  ships: [
    { name: "H1", type: "FPSO", length: 330, weight: 3600, dock_days: 360 },
    { name: "H2", type: "VLCC", length: 320, weight: 900, dock_days: 61 },
    {
      name: "H3",
      type: "VLCC",
      length: 333,
      weight: 2100,
      dock_days: 120,
      tandem: { length: 100, weight: 300, required: true },
    },
    {
      name: "H4",
      type: "Ferry",
      length: 200,
      weight: 600,
      dock_days: 60,
      due_day: 110,
      late_cost: 1,
    },
  ],
  bookings: [
    { ship: "H1", dock: "North", slot: 12 },
    { ship: "H2", dock: "North", slot: 3 },
    { ship: "H3", dock: "North", slot: 7 },
    { ship: "H4", dock: "North", slot: 4 },
  ],
};

async function openYard(page, changes = {}) {
  await openScenario(page, { ...YARD, ...changes });
  await expectAnswer(page, "12 batches");
}

const boxOf = (page, ship) => stripe(page, ship).locator("rect").first().boundingBox();

/** The pixel of a day, by the bar of H1. A bar leaves a pixel free at each end. */
async function xOf(page, day, lastDay = 360) {
  await stripe(page, "H1").scrollIntoViewIfNeeded();
  const { x, width } = await boxOf(page, "H1");
  return x - 1 + (day / lastDay) * (width + 2);
}

const pointOn = async (page, ship, day, lastDay) => [
  await xOf(page, day, lastDay),
  (await middleOf(stripe(page, ship)))[1],
];

const picked = (page) => page.getByRole("region", { name: "Batch", exact: true });

test("a ship is one bar across its stay, in its type's colour, with its days late", async ({
  page,
}) => {
  await openYard(page);
  await expect(board(page).locator("[data-ship] > text")).toHaveText(
    ["H1 FPSO", "H2 VLCC", "H4", "H3 VLCC"].map((label) => new RegExp(`^${label}`)),
  );
  for (const [ship, from, to] of [
    ["H2", 0, 90],
    ["H3", 90, 210],
    ["H4", 60, 120],
  ]) {
    const { x, width } = await boxOf(page, ship);
    expect(x - 1, ship).toBeCloseTo(await xOf(page, from), 0);
    expect(x + width + 1, ship).toBeCloseTo(await xOf(page, to), 0);
  }
  expect((await boxOf(page, "H3")).y, "H3 takes the track that H2 leaves").toBe(
    (await boxOf(page, "H2")).y,
  );
  const fill = (ship) => stripe(page, ship).locator("rect").first().getAttribute("fill");
  expect(await fill("H3")).toBe(await fill("H2"));
  expect(await fill("H4")).not.toBe(await fill("H2"));
  const key = page.getByRole("img", { name: "Key to" });
  await expect(key.locator("text:last-child")).toHaveText(["FPSO", "VLCC", "Ferry", "Days late"]);
  await expect(board(page).locator("[data-late]")).toHaveText([/^\+10/]);
  await expect(stripe(page, "H3").locator('[data-part="first"]')).toHaveCount(1);

  await page.mouse.move(...(await pointOn(page, "H3", 100)));
  await expect(tip(page)).toHaveText("H3 VLCC · North, day 90 – day 210 · semi-tandem");
  await page.mouse.move(...(await pointOn(page, "H4", 70)));
  await expect(tip(page)).toHaveText("H4 Ferry · North, day 60 – day 120 · 10 days late");
  await page.mouse.move(...(await pointOn(page, "H4", 200)));
  await expect(tip(page)).toHaveText("North, day 180 – day 210 2 ships");

  await page.getByRole("searchbox").fill("vlcc");
  await expect(page.locator(".schedule-tools")).toContainText("2 ships");
  await expect(bar(page)).toContainText("H2");
});

test("a batch from above says how far on each hull is, and the load shares its weight", async ({
  page,
}) => {
  await openYard(page, { max_load: 50 });
  await page.mouse.click(...(await pointOn(page, "H1", 100)));
  await expect(picked(page).getByRole("heading")).toHaveText("North, day 90 – day 120");
  const hull = (ship) => picked(page).locator(`[data-ship="${ship}"]`);
  await expect(hull("H1").locator("text")).toHaveText(["H1 FPSO", "batch 4 of 12"]);
  await expect(hull("H3").locator("title")).toHaveText("H3 (part hull, batch 1 of 4), 100 m");
  await expect(hull("H4").locator("text")).toHaveText(["H4 Ferry", "floats out →"]);
  const [built, whole] = await Promise.all(
    [hull("H1").locator("[data-built]"), hull("H1").locator("path").first()].map((drawn) =>
      drawn.boundingBox(),
    ),
  );
  expect(built.width / whole.width).toBeCloseTo(4 / 12, 2);
  // 3,600 ÷ 12, the part's 300, and 600 ÷ 2. Then the part gives way to 1,800 ÷ 3.
  await expect(picked(page).getByRole("img")).toHaveAccessibleName(/Capacity 45%/);
  await button(page, "Batch: Next").click();
  await expect(picked(page).getByRole("img")).toHaveAccessibleName(
    /H3 \(batch 2 of 4\).*Capacity 45%/,
  );

  const limit = board(page).locator('[data-level="Limit 50"]');
  const [load, level] = await Promise.all(
    [board(page).locator("path.accent[fill-opacity]"), limit].map((path) =>
      path.evaluate((drawn) => [drawn.getBBox().y, drawn.getBBox().height]),
    ),
  );
  expect(load[1] / (load[0] + load[1] - level[0]), "the peak is 30").toBeCloseTo(30 / 50, 2);
});

test("the ship list, the mixes, the file and the report know the stays", async ({ page }) => {
  await openYard(page);
  const file = (await exportFile(page, "Schedule and load (SVG)")).buffer.toString();
  expect(file.match(/data-ship=/g)).toHaveLength(4);
  expect(file).toContain("North, day 0 – day 360: H1");

  await showTab(page, "Ship list");
  await expect(page.getByRole("rowheader")).toHaveText([
    "H1 FPSO",
    "H2 VLCC",
    "H3 VLCC",
    "H4 Ferry",
  ]);
  await expect(figuresOf(page, "Ship list", "H3 VLCC")).toHaveText([
    "North semi-tandem",
    "day 90",
    "day 210",
    "–",
  ]);
  await expect(figuresOf(page, "Ship list", "H4 Ferry").last()).toHaveText("10 days late");

  await showTab(page, "Building mixes");
  await expect(page.locator(".patterns b"), "no two stages are one mix").toHaveText(
    Array(12).fill("1×"),
  );

  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(page.locator(".report header")).toContainText(
    "Batches 12 · Lateness 10Late ships: H4 10 days",
  );
  await expect(page.locator(".report-schedule [data-ship]")).toHaveCount(4);
  await expect(page.locator(".report")).toContainText("ShipTypeLengthTonnageDock daysDueLate cost");
});

test("a bar is dragged by where it was taken, and stays as long as its new dock needs", async ({
  page,
}) => {
  await openYard(page);
  await page.mouse.move(...(await pointOn(page, "H4", 70)));
  await page.mouse.down();
  await page.mouse.move(...(await pointOn(page, "H4", 130)));
  await expect(tip(page)).toHaveText("Fits H4 · North, day 120 – day 180 · 70 days late");
  await page.mouse.move(...(await pointOn(page, "H4", 80)));
  await expect(tip(page)).toContainText("Moving one H4");
  const [, south] = await middleOf(board(page).locator('[data-idle="South"]'));
  await page.mouse.move(await xOf(page, 20), south);
  await expect(tip(page)).toHaveText("Fits H4 · South, day 0 – day 60");
  await page.mouse.up();
  await expect(change(page)).toHaveText(
    "Your change moves no other ship, makes 1 fewer late and costs 9 less.",
  );
  expect(await floatOuts(page)).toContain("H4, South, 1");
  await expect(bar(page)).toContainText("South, day 0 – day 60 · 50 days to spare · Locked");
});

test("the keys go from bar to bar, and move a semi-tandem stay whole", async ({ page }) => {
  await openYard(page);
  await button(page, "Fill the window").focus();
  await press(page, "Tab");
  for (const [key, ship] of [
    ["ArrowRight", "H2"],
    ["ArrowRight", "H4"],
    ["ArrowUp", "H2"],
    ["Home", "H1"],
    ["End", "H3"],
  ]) {
    await press(page, key);
    await expect(bar(page).locator("b")).toHaveText(ship);
  }
  await press(page, "Enter", "Home", "ArrowRight", "ArrowRight");
  await expect(bar(page)).toContainText("Cannot go there");
  await expectAccessible(page);
  await press(page, "End", "Enter");
  await expect(bar(page)).toContainText("North, day 300 – day 420 · semi-tandem · Locked");
  await expectAnswer(page, "14 batches");
});

test("a batch's lock and today reach each ship whose stay they touch", async ({ page }) => {
  await openYard(page);
  const locked = () =>
    lockedShips(page).evaluateAll((all) => all.map(({ dataset }) => dataset.ship));
  await page.mouse.click(...(await pointOn(page, "H1", 100)));
  await choose(page, "Locks", "Lock this batch");
  await expect.poll(locked).toEqual(["H1", "H4", "H3"]);
  await button(page, "Undo").click();
  await page.getByLabel("Today").fill("61");
  await expect.poll(locked).toEqual(["H1", "H2", "H4"]);
  await clickOn(page, stripe(page, "H4"));
  await expect(bar(page)).toContainText("Under way before today");
});

test("a bar goes on through a closure, and sisters a slot apart have one each", async ({
  page,
}) => {
  await openYard(page, {
    docks: [{ ...YARD.docks[0], closed: [{ from_day: 40, to_day: 60 }] }],
    ships: [YARD.ships[0], { ...YARD.ships[1], demand: 2 }],
    bookings: [...YARD.bookings.slice(0, 2), { ship: "H2", dock: "North", slot: 4 }],
  });
  await expect(board(page).locator("g:has(> [data-ship]) > title")).toHaveText([
    "North, day 0 – day 390: H1",
    "North, day 0 – day 120: H2",
    "North, day 60 – day 150: H2",
  ]);
  const [[, first], [, second]] = [
    await middleOf(stripe(page, "H2").first()),
    await middleOf(stripe(page, "H2").last()),
  ];
  for (const [day, y, told] of [
    [50, first, "day 0 – day 120"],
    [50, second, "Closed"],
    [70, second, "day 60 – day 150"],
  ]) {
    await page.mouse.move(await xOf(page, day, 390), y);
    await expect(tip(page)).toContainText(told);
  }

  await choose(page, "Calendar", "Close a dock");
  await bar(page).getByLabel("Closes").fill("380");
  await bar(page).getByLabel("Reopens").fill("390");
  await press(page, "Enter");
  await expect(inForce(page).getByText("North, Closures")).toHaveText(
    "North, Closures: day 380 – day 390",
  );
});
