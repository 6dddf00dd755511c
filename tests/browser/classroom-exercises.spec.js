import { button, openClassroom, sharedLink, tableCells } from "./classroom.js";
import { expect, expectAccessible, test } from "./fixtures.js";

const SEED = "2031-00007";

const heading = (page) => page.locator(".narration h2");
const complaint = (page) => page.locator("form").getByRole("alert");

/** Types `numbers` from the first field on, and checks them, by keyboard. */
async function answer(page, numbers) {
  await page.locator("form input").first().focus();
  for (const number of numbers.split(" ")) {
    await page.keyboard.press("ControlOrMeta+a");
    await page.keyboard.insertText(number);
    await page.keyboard.press("Tab");
  }
  await page.keyboard.press("Enter");
}

async function begin(page) {
  await page.getByLabel("Student number").fill(SEED);
  await button(page, "Start").click();
}

// A dock of 500 m, for 2 tankers of 300 m, 12 bulkers of 180 m and 7 feeders of 100 m.
test("a student works an exercise with mistakes, and the teacher opens the link", async ({
  page,
  freshPage,
}) => {
  async function pass(numbers, next) {
    await answer(page, numbers);
    await expect(heading(page)).toHaveText(next);
  }
  await openClassroom(page, { tab: "exercises" });
  await begin(page);
  await answer(page, "2 6 1.33");
  await expect(complaint(page)).toContainText(
    "builds 133/20 of the 7 ordered of Feeder. Decimals count",
  );
  await pass("2 6 1.4", "Round 1: the prices");
  await expect(page.getByRole("textbox", { name: "Tanker" })).toBeFocused();
  await button(page, "Hint").click();
  await expect(page.getByText("is worth exactly 1")).toBeVisible();
  await pass("1 1/2 1/5", "Round 1: a pattern");

  // It improves, but is not the best, so the bound cannot be taken from it.
  await pass("0 2 1 -1/5", "Round 1: the bound");
  await answer(page, "47/6");
  await expect(complaint(page)).toContainText("some pattern is worth more than your ρ");
  await page.reload();
  await expect(page.getByRole("textbox", { name: "Lower bound" })).toHaveValue("47/6");
  await button(page, "Worked step").click();
  await expect(page.locator(".working")).toContainText("z/ρ = 94/15");
  await expectAccessible(page);
  await pass("94/15", "Round 2: the master");

  await button(page, "Another exercise").click();
  await button(page, SEED).click();
  await pass("2 0 1/5 6", "Round 2: the prices");
  await pass("1 2/5 1/5", "Round 2: a pattern");
  await pass("1 1 0 -2/5", "Round 2: the bound");
  await pass("41/7", "Round 3: the master");
  await pass("0 0 2/5 5 2", "Round 3: the prices");
  await pass("3/5 2/5 1/5", "Round 3: a pattern");
  await pass("0 1 3 0", "The plan");
  await pass("0 0 1 5 2", `Exercise ${SEED} is finished`);

  const teacher = await freshPage({ locale: "en-GB" });
  await teacher.goto(await sharedLink(page, "Hand in"));
  await expect(teacher.locator(".narration")).toContainText("The plan has 8 batches");
  await expect(teacher.locator(".key-figures dd")).toHaveText(["10 / 12", "1", "1"]);
  await expect(teacher.locator(".record del")).toHaveText(["x = (2, 6, 1.33)", "z/ρ = 47/6"]);
  await expect(teacher.locator(".record")).toContainText("a = (0, 2, 1), c̄ = −1/5");
  expect(await teacher.evaluate(() => Object.keys(localStorage).join())).not.toContain("exercise");
});

test("a link cannot pass a wrong answer, and odd work opens at the first task", async ({
  page,
}) => {
  const answers = [["<b>1</b>"], [7, null], "x", ["99", "99", "99"]];
  await openClassroom(page, {
    tab: "exercises",
    work: { seed: "<i>x</i>", answers, help: 3, finished: true },
  });
  await expect(heading(page)).toHaveText("Round 1: the master");
  await expect(page.getByText("Exercise <i>x</i>.")).toBeVisible();
  await expect(complaint(page)).toContainText("with 297 batches. It can be done with fewer.");
});

test("a student's work is in no link but its own", async ({ page, freshPage }) => {
  await openClassroom(page, { tab: "exercises" });
  await begin(page);
  await page.getByRole("tab", { name: "Step through" }).click();

  const visitor = await freshPage({ locale: "en-GB" });
  await visitor.goto(await sharedLink(page));
  await visitor.getByRole("tab", { name: "Exercises" }).click();
  await expect(visitor.getByLabel("Student number")).toHaveValue("");
});

test("the sheet has a page for each of its different exercises, and a key that the marker accepts", async ({
  page,
}) => {
  await page.addInitScript(() => {
    window.print = () => {};
  });
  await openClassroom(page, { tab: "exercises" });
  await page.getByLabel("How many").fill("12");
  await button(page, "Print").click();
  await expect(page.locator(".sheet-page")).toHaveCount(12);
  await page.emulateMedia({ media: "print" });
  await expect(page.locator(".classroom")).toBeHidden();
  const yards = await page.locator(".sheet-page .matrix").allInnerTexts();
  expect(new Set(yards).size).toBe(12);

  const key = page.locator(".sheet-key").last();
  await expect(key).toContainText("Exercise A-12.");
  const cells = [
    ...(await tableCells(key)).flatMap((row) => row.slice(1)),
    await key.locator("p").innerText(),
  ];
  const answers = cells
    .filter(Boolean)
    .map((cell) => cell.replace(/, z = .*|, \d+ batches/, "").match(/−?\d[\d/]*/g));
  await page.emulateMedia({ media: "screen" });
  await openClassroom(page, { tab: "exercises", work: { seed: "A-12", answers } });
  await expect(page.locator(".key-figures")).toContainText("12 / 12");
});
