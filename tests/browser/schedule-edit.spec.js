import {
  bar,
  batch,
  board,
  choose,
  clickOn,
  lockedShips,
  middleOf,
  press,
  stripe,
  tip,
} from "./chart.js";
import { expect, expectAccessible, test } from "./fixtures.js";
import { button, cell, expectAnswer, openScenario } from "./planner.js";

/** Four slots of 30 days. North takes one ship a batch, and South is too short for the tanker. */
const YARD = {
  start_date: "2027-01-01",
  horizon_days: 120,
  move_cost: 100,
  docks: [
    { name: "North", length: 400, cycle_days: 30 },
    { name: "South", length: 280, cycle_days: 30 },
  ],
  ships: [
    { name: "Tanker", length: 300, due_day: 90 },
    { name: "Bulker", length: 290, release_day: 30, due_day: 90 },
    { name: "Ferry", length: 250 },
  ],
  bookings: [
    { ship: "Tanker", dock: "North", slot: 1 },
    { ship: "Bulker", dock: "North", slot: 2 },
    { ship: "Ferry", dock: "South", slot: 3 },
  ],
};

async function openYard(page, changes = {}) {
  await openScenario(page, { ...YARD, ...changes });
  await expectAnswer(page, "3 batches");
}

/** The point of a dock's row at `day`. */
async function pointAt(page, dock, day) {
  const [, y] = await middleOf(board(page).locator(`[data-idle="${dock}"]`));
  const { x, width } = await board(page).locator("[data-slot]").first().boundingBox();
  const slot = Number(await board(page).locator("[data-slot]").first().getAttribute("data-slot"));
  // A bar leaves a pixel free at each end of its slot.
  return [x - 1 + (day / 30 - slot + 1) * (width + 2), y];
}

const slotOf = (page, dock, slot) => pointAt(page, dock, slot * 30 - 15);

async function expectIn(page, ship, dock, slot) {
  await expect(batch(page, dock, slot).locator(`[data-ship="${ship}"]`)).toBeVisible();
  await expectAnswer(page);
}

const closures = (page) => board(page).getByRole("img").locator("[data-closure] title");

/** Playwright itself only taps. */
async function swipe(page, from, to) {
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    session.send("Input.dispatchTouchEvent", { type, touchPoints });
  const [x, y] = [0, 1].map((axis) => (share) => from[axis] + (to[axis] - from[axis]) * share);
  await touch("touchStart", { x: x(0), y: y(0) });
  for (const share of [0.25, 0.5, 0.75, 1]) await touch("touchMove", { x: x(share), y: y(share) });
  // A finger that lifts while it moves starts a fling, and the browser spends the next tap on ending it.
  await page.waitForTimeout(200);
  await touch("touchEnd");
}

test("a dragged ship is told where it can go, is locked there, and pushes another out", async ({
  page,
}) => {
  await openYard(page);
  await page.mouse.move(...(await middleOf(stripe(page, "Tanker"))));
  await page.mouse.down();
  for (const [dock, slot, verdict] of [
    ["North", 3, "Fits Tanker · North, 2 Mar 2027 – 1 Apr 2027"],
    ["North", 4, "Cannot go there. It would float out after its due day."],
    ["South", 1, "Cannot go there. The dock has too little length for it."],
    ["North", 2, "Pushes others out"],
  ]) {
    await page.mouse.move(...(await slotOf(page, dock, slot)));
    await expect(tip(page)).toContainText(verdict);
  }
  for (const [outlook, slots] of Object.entries({ fits: 2, pushes: 1, barred: 5 })) {
    const path = await board(page).locator(`[data-outlook="${outlook}"]`).getAttribute("d");
    expect(path.match(/M/g), outlook).toHaveLength(slots);
  }
  const { y } = await board(page).boundingBox();
  await page.mouse.up();
  await expectIn(page, "Tanker", "North", 2);
  await expectIn(page, "Bulker", "North", 3);
  await expect(button(page, "Accept")).toBeInViewport();
  await expect.poll(async () => Math.abs((await board(page).boundingBox()).y - y)).toBeLessThan(2);
  await expect(lockedShips(page)).toHaveText(["Tanker"]);

  const move = board(page).locator('[data-move="Bulker"]');
  const [dot, from] = [
    await move.locator("circle").boundingBox(),
    await batch(page, "North", 2).boundingBox(),
  ];
  expect(dot.x).toBeGreaterThan(from.x);
  expect(dot.x).toBeLessThan(from.x + from.width);
  expect((await move.locator("rect").boundingBox()).x).toBeCloseTo(
    (await batch(page, "North", 3).boundingBox()).x,
    -1,
  );

  await press(page, "Control+z");
  await expectIn(page, "Tanker", "North", 1);
  await expect(lockedShips(page)).toHaveCount(0);
  await expect(move).toHaveCount(0);
});

test("a drop that breaks a rule says why, and Escape gives up a drag", async ({ page }) => {
  await openYard(page, {
    bookings: YARD.bookings.map((one) => ({ ...one, locked: one.ship === "Bulker" })),
  });
  await button(page, "Fill the window").click();
  await expect
    .poll(async () => (await stripe(page, "Tanker").boundingBox()).width)
    .toBeGreaterThan(300);
  for (const slot of [2, 3]) {
    await page.mouse.move(...(await middleOf(stripe(page, "Tanker"))));
    await page.mouse.down();
    await page.mouse.move(...(await slotOf(page, "North", slot)));
    if (slot === 3) {
      await expect(tip(page)).toContainText("Fits");
      await press(page, "Escape");
    }
    await page.mouse.up();
    if (slot === 2)
      await expect(bar(page).getByRole("alert")).toContainText("beside the locked ships");
  }
  await expect(button(page, "Move")).toBeVisible();
  await expect(button(page, "Leave the full window")).toBeVisible();
  await expectIn(page, "Tanker", "North", 1);
  await expect(lockedShips(page)).toHaveText(["Bulker"]);
});

test("a keyboard moves a ship to another dock, in a plan that was not kept", async ({ page }) => {
  const ships = [{ name: "Ferry", length: 250, due_day: 60 }];
  const docks = YARD.docks.map((dock, at) => ({ ...dock, cost: 1 + at }));
  await openScenario(page, { horizon_days: 120, docks, ships });
  await expectAnswer(page, "cost 1.");
  await button(page, "Fill the window").focus();
  await press(page, "Tab", "Enter", "ArrowDown", "End");
  await expect(bar(page)).toContainText("after its due day");
  await expect(button(page, "Move here")).toBeDisabled();
  await expectAccessible(page);
  await press(page, "Enter", "Home", "ArrowRight", "Enter");
  await expectIn(page, "Ferry", "South", 2);
  await expect(board(page)).toBeFocused();
  await expect(bar(page)).toContainText("South, day 30 – day 60 · 0 days to spare · Locked");
  await press(page, "Control+z");
  await expectAnswer(page, "cost 1.");
});

test("an edit elsewhere puts down the ship in hand", async ({ page }) => {
  await openYard(page);
  await clickOn(page, stripe(page, "Ferry"));
  await button(page, "Move").click();
  await expect(bar(page)).toContainText("Moving one Ferry");
  await cell(page, "Name, Docks row 2").fill("West");
  await expectIn(page, "Ferry", "West", 3);
  await expect(button(page, "Move here")).toHaveCount(0);
});

test("a semi-tandem ship moves with its part hull", async ({ page }) => {
  await openScenario(page, {
    ...YARD,
    ships: [{ name: "VLCC", length: 330, tandem: { length: 100, weight: 0, required: true } }],
    bookings: [{ ship: "VLCC", dock: "North", slot: 2 }],
  });
  await expectAnswer(page, "2 batches");
  await clickOn(page, stripe(page, "VLCC").first());
  await button(page, "Move").click();
  await page.mouse.click(...(await slotOf(page, "North", 4)));
  await expectIn(page, "VLCC", "North", 4);
  await expect(lockedShips(page)).toHaveText(["VLCC→", "→VLCC"]);
});

test("ships, a batch, and all up to a day are locked and unlocked", async ({ page }) => {
  await openYard(page, {
    ships: [...YARD.ships, { name: "Tug", length: 40, demand: 2 }],
    bookings: [...YARD.bookings, { ship: "Tug", dock: "North", slot: 2, count: 2 }],
  });
  await clickOn(page, stripe(page, "Tug"));
  await choose(page, "Locks", "Lock one of these ships");
  await expect(bar(page)).toContainText("1 locked");
  for (const [item, ships] of [
    ["Lock this batch", ["Bulker", "2×Tug"]],
    ["Unlock these 2 ships", ["Bulker"]],
    ["Lock all that float out by 2 Mar 2027", ["Tanker", "Bulker", "2×Tug"]],
    ["Unlock this batch", ["Tanker"]],
    ["Unlock all that float out by 2 Mar 2027", []],
  ]) {
    await choose(page, "Locks", item);
    await expect(lockedShips(page)).toHaveText(ships);
  }
  await button(page, "Undo").click();
  await expect(lockedShips(page)).toHaveText(["Tanker"]);
});

test("a closure is drawn on a dock, delays its batches, and is removed", async ({ page }) => {
  await openYard(page);
  await choose(page, "Calendar", "Close a dock");
  await page.mouse.move(...(await pointAt(page, "North", 50)));
  await page.mouse.down();
  await page.mouse.move(...(await pointAt(page, "North", 35)));
  await expect(tip(page)).toContainText("North · 15 days");
  await page.mouse.up();
  await expect(closures(page)).toHaveText(["Closed: 5 Feb 2027 – 20 Feb 2027"]);
  await expect(batch(page, "North", 2).locator("title")).toContainText("20 Feb 2027 – 22 Mar 2027");
  await expectAnswer(page);

  await page.mouse.click(...(await pointAt(page, "North", 40)));
  await button(page, "Remove 5 Feb 2027 – 20 Feb 2027").click();
  await expect(closures(page)).toHaveCount(0);
  await press(page, "Control+z");
  await expect(closures(page)).toHaveCount(1);
});

test("a keyboard closes a dock, and is told of days that make no closure", async ({ page }) => {
  await openYard(page);
  await button(page, "Calendar").focus();
  await press(page, "Enter", "Tab", "Enter");
  await expect(page.getByRole("form", { name: "Close a dock" })).toBeFocused();
  await press(page, "Tab", "ArrowDown", "Tab");
  await page.keyboard.type("2027-01-10");
  await press(page, "Tab", "4", "Enter");
  await expect(bar(page).getByRole("alert")).toContainText("a later one on which it reopens");
  await expectAccessible(page);
  await bar(page).getByLabel("Reopens").fill("2027-01-21");
  await press(page, "Enter");
  await expect(batch(page, "South", 3).locator("title")).toContainText("22 Mar 2027 – 21 Apr 2027");
  await expect(board(page)).toBeFocused();
});

test("today holds the ships that have begun, and bars the past", async ({ page }) => {
  await openYard(page);
  await choose(page, "Calendar", "Set today");
  await page.mouse.click(...(await pointAt(page, "South", 40)));
  await expect(lockedShips(page)).toHaveText(["Tanker", "Bulker"]);
  await expectAnswer(page);
  const [x] = await middleOf(board(page).locator("[data-today] rect"));
  expect(x).toBeCloseTo((await pointAt(page, "South", 40))[0], 0);
  await clickOn(page, stripe(page, "Bulker"));
  await expect(bar(page)).toContainText("Under way before today");
  await expect(button(page, "Move")).toHaveCount(0);
  await clickOn(page, stripe(page, "Ferry"));
  await press(page, "Enter", "ArrowLeft");
  await expect(bar(page)).toContainText("It would start before today.");

  await choose(page, "Calendar", "Set today");
  await bar(page).getByRole("textbox").fill("2027-01-02");
  await press(page, "Enter");
  await expect(lockedShips(page)).toHaveText(["Tanker"]);
  await choose(page, "Calendar", "Set today");
  await button(page, "Clear today").click();
  await expect(board(page).locator("[data-today]")).toHaveCount(0);
  await press(page, "Control+z");
  await expect(lockedShips(page)).toHaveText(["Tanker"]);
});

test("with no calendar, the chart offers no edits", async ({ page }) => {
  const ships = [{ name: "VLCC", length: 330, tandem: { length: 100, weight: 0, required: true } }];
  await openScenario(page, { docks: [{ name: "North", length: 400 }], ships });
  await expectAnswer(page, "2 batches");
  await clickOn(page, stripe(page, "VLCC").first());
  await expect(bar(page)).toContainText("VLCC (part hull)");
  await expect(page.locator(".workbench").getByRole("button")).toHaveCount(1);
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("a finger drags the ship that it has selected, or taps its way", async ({ page }) => {
    await openYard(page);
    await page.touchscreen.tap(...(await middleOf(stripe(page, "Ferry"))));
    await expect(bar(page)).toContainText("1 × Ferry");
    await swipe(page, await middleOf(stripe(page, "Ferry")), await slotOf(page, "South", 1));
    await expectIn(page, "Ferry", "South", 1);

    await button(page, "Move").tap();
    await page.touchscreen.tap(...(await slotOf(page, "North", 4)));
    await expect(bar(page)).toContainText("Fits");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await button(page, "Move here").tap();
    await expectIn(page, "Ferry", "North", 4);
  });

  test("a finger draws a closure and sets today", async ({ page }) => {
    await openYard(page);
    await choose(page, "Calendar", "Close a dock");
    await swipe(page, await pointAt(page, "North", 70), await pointAt(page, "North", 100));
    await expect(closures(page)).toHaveText(["Closed: 12 Mar 2027 – 11 Apr 2027"]);
    await expectAnswer(page);
    await choose(page, "Calendar", "Set today");
    await page.touchscreen.tap(...(await pointAt(page, "South", 10)));
    await expect(lockedShips(page)).toHaveText(["Tanker"]);
  });
});
