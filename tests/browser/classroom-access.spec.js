import { button, eachStep, expectStep, openClassroom, openFinished } from "./classroom.js";
import { expect, expectAccessible, test } from "./fixtures.js";

const PHONE = { width: 390, height: 800 };
const PROJECTOR = { width: 1280, height: 720 };

const overflow = (page) =>
  page.evaluate(() => {
    const { scrollWidth, clientWidth, scrollHeight, clientHeight } = document.documentElement;
    return { across: scrollWidth - clientWidth, down: scrollHeight - clientHeight };
  });

async function expectUsable(page) {
  await expectAccessible(page);
  const size = page.viewportSize();
  await page.setViewportSize(PHONE);
  await expect.poll(async () => (await overflow(page)).across).toBe(0);
  await page.setViewportSize(size);
}

test("every stage passes axe-core and fits a phone", async ({ page }) => {
  await openFinished(page, { lesson: "docks" });
  const seen = ["start", "2.master", "2.prices", "1.knapsack.1", "2.bound", "rounding", "integer"];
  const visited = [];
  await eachStep(page, async (step) => {
    if (![...seen, "tree.1", "tree.3", "answer"].includes(step)) return;
    await expectUsable(page);
    visited.push(step);
  });
  expect(visited).toEqual(expect.arrayContaining([...seen, "tree.1", "answer"]));
});

test("so do the lessons, the student's turn, the comparison and the experiment", async ({
  page,
}) => {
  await openClassroom(page, {});
  await expectUsable(page);
  await openClassroom(page, { lesson: "docks", tab: "pricing", present: true });
  await button(page, "Add Tanker").click({ clickCount: 3 });
  await button(page, "Compare with the DP").click();
  await expectUsable(page);
  await page.getByRole("tab", { name: "Compare" }).click();
  await page.getByLabel("Time limit for each").selectOption("1");
  await button(page, "Run all six").click();
  await expect(page.getByText("Finished.")).toBeVisible();
  await expectUsable(page);
  await page.getByRole("tab", { name: "Experiment" }).click();
  await expectUsable(page);
});

const VIEWS = [
  { tab: "exercises" },
  { tab: "exercises", work: { seed: "7", answers: [["1"]], help: ["worked"] } },
  { lesson: "plane", step: "2.bound" },
  { lesson: "smoothing", tab: "smoothing" },
  { lesson: "docks", tab: "branching", splits: [[0, 0]] },
];

test("the exercises, the plane, smoothing and the brancher fit a phone, in Korean", async ({
  freshPage,
}) => {
  const page = await freshPage({ locale: "ko-KR", viewport: PHONE });
  for (const view of VIEWS) {
    await openClassroom(page, view);
    await expect(page.locator(".stage")).toBeVisible();
    expect(await page.locator(".classroom").innerText()).not.toMatch(/[A-Za-z]{3}/);
    expect((await overflow(page)).across).toBe(0);
  }
});

test("a presentation has large type, and every step fits the projector", async ({ page }) => {
  await page.setViewportSize(PROJECTOR);
  await openFinished(page, { lesson: "root", present: true });
  const size = await page.locator(".narration").evaluate((it) => getComputedStyle(it).fontSize);
  expect(Number.parseFloat(size)).toBeGreaterThan(20);
  await eachStep(page, async (step) => {
    expect(await overflow(page), step).toEqual({ across: 0, down: 0 });
    await expect(button(page, "Step forward")).toBeInViewport();
  });
});

test("a step fills its panel, beside the procedure with its line marked", async ({ page }) => {
  await openFinished(page, { lesson: "patterns", step: "1.knapsack" });
  await expect(page.locator("[aria-current=step]")).toHaveAccessibleName("solve the knapsack");
  await expect(page.getByRole("button", { name: /^My scenarios/ })).toBeHidden();
  const panel = page.getByRole("region", { name: "The dynamic programme" });
  const filled = () =>
    panel.evaluate((it) => {
      const [first, last] = [it.firstElementChild, it.lastElementChild];
      return (last.offsetTop + last.offsetHeight - first.offsetTop) / it.clientHeight;
    });
  await expect.poll(filled).toBeGreaterThan(0.7);
  expect(await filled()).toBeLessThan(1);

  await button(page, "solve in integers, or").click();
  await expectStep(page, "integer");
});

test("a Korean browser gets every step in Korean", async ({ freshPage }) => {
  const page = await freshPage({ locale: "ko-KR" });
  await openFinished(page, { lesson: "docks" });
  await eachStep(page, async (step) => {
    const text = await page.locator(".classroom").innerText();
    expect(text.replace(/Shift|Space|min|max/g, ""), step).not.toMatch(/[A-Za-z]{3}/);
  });
  await expect(page.locator(".narration")).toContainText("비용 730");
});
