import { button, expectStep, openClassroom } from "./classroom.js";
import { expect, expectAccessible, test } from "./fixtures.js";
import { SMALL_YARD } from "./workspace.js";

const TITLE = "<img src=x onerror=alert(1)> Week 3";
const NOTE = "Why <b>7/3</b>?\n$x$ & co";

test("a teacher writes a lesson, and a student opens its link", async ({ page, freshPage }) => {
  await openClassroom(page, {}, SMALL_YARD);
  await button(page, "Write a lesson on it").click();
  const dialog = page.getByRole("dialog", { name: "Title and question" });
  await dialog.getByLabel("Title").fill(TITLE);
  await dialog.getByLabel("Question").fill("What is a tanker worth?");
  await dialog.getByLabel("Answer").fill("A third of a <i>batch</i>.");
  await button(dialog, "Done").click();
  await button(page, "take its dual prices").click();
  await page.getByLabel("Your note on this step").pressSequentially(NOTE);
  await expectStep(page, "1.prices");
  await expectAccessible(page);
  await button(page, "Link or QR code").click();
  await expect(page.getByRole("img", { name: /QR/ })).toBeVisible();
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();

  const student = await freshPage({ locale: "en-GB" });
  await student.goto(link);
  await expectStep(student, "start");
  await expect(student.locator(".question")).toHaveText(`${TITLE}What is a tanker worth?`);
  await button(student, "take its dual prices").click();
  expect(await student.locator(".note").innerText()).toBe(NOTE);
  await student.keyboard.press("End");
  await expect(student.locator(".note")).toBeEmpty();
  await student.getByText("Show the answer").click();
  await expect(student.getByText("A third of a <i>batch</i>.")).toBeVisible();
  await button(student, "Planner").click();
  await expect(student.locator(".open-name")).not.toHaveText(SMALL_YARD.name);

  await openClassroom(page, {});
  await button(page, TITLE).click();
  await button(page, "take its dual prices").click();
  await expect(page.locator(".note")).toContainText("Why <b>7/3</b>?");
  await page.getByRole("tab", { name: "Lessons" }).click();
  await button(page, `Delete ${TITLE}`).click();
  await page.locator(".confirming").click();
  await expect(button(page, TITLE)).toBeHidden();
});

test("editing a lesson from an older link leaves the kept one as it is", async ({ page }) => {
  const own = { id: "a", scenario: SMALL_YARD, title: "Old", question: 7, notes: { start: {} } };
  const newer = JSON.stringify({ ...own, version: 1, title: "New" });
  await openClassroom(page, { lesson: "own", own });
  await page.evaluate((record) => localStorage.setItem("dockmix:lesson:a", record), newer);
  await button(page, "Old").click();
  await button(page, "Edit this lesson").click();
  await page.getByLabel("Your note on this step").fill("More");
  await page.getByRole("tab", { name: "Lessons" }).click();
  for (const title of ["Old", "New"]) await expect(button(page, title)).toBeVisible();
});
