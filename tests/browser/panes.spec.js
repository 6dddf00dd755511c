import { expect, test } from "./fixtures.js";
import { expectAnswer, openExample } from "./planner.js";

const edge = (page) => page.getByRole("separator", { name: "Width of the tables" });
const edgeAt = async (page) => Math.round((await edge(page).boundingBox()).x);

test("at 1440 pixels the Due column is in sight", async ({ page }) => {
  await page.goto("./");
  for (const example of ["Three years", "Lanes and semi-tandem"]) {
    await openExample(page, example);
    await expect(page).toHaveTitle(new RegExp(example));
    const book = page.getByRole("region", { name: "Order book" });
    const due = await book.getByRole("columnheader", { name: "Due" }).boundingBox();
    const cover = await book.getByRole("columnheader", { name: "Remove" }).boundingBox();
    expect(due.x + due.width).toBeLessThanOrEqual(cover.x + 1);
  }
});

test("the tables widen by mouse, keyboard and touch, and stay so", async ({ page, context }) => {
  await page.goto("./");
  await expectAnswer(page);
  expect(await edgeAt(page)).toBe(504);
  await page.mouse.move(510, 500);
  await page.mouse.down();
  await page.mouse.move(720, 500);
  await page.mouse.up();
  await expect.poll(() => edgeAt(page)).toBe(720);
  await edge(page).press("ArrowRight");
  await expect(edge(page)).toHaveAttribute("aria-valuenow", "55");

  const screen = await context.newCDPSession(page);
  const touch = (type, ...touchPoints) =>
    screen.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", { x: 798, y: 500 });
  await touch("touchMove", { x: 864, y: 500 });
  await touch("touchEnd");
  await expect.poll(() => edgeAt(page)).toBe(864);

  await page.reload();
  await expect.poll(() => edgeAt(page)).toBe(864);
  await edge(page).press("Enter");
  await expect.poll(() => edgeAt(page)).toBe(504);
});
