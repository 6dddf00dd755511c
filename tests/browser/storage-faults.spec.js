import { expect, expectAccessible, test } from "./fixtures.js";
import {
  answer,
  button,
  cell,
  downloadOf,
  fillStorage,
  openScenario,
  pickFiles,
  SMALL_YARD,
  showScenarios,
  stored,
} from "./workspace.js";

// Records like these are in people's browsers. Never change them.
const VERSION_1 =
  '{"version":1,"revision":"k3x9a01q7zt2m","savedAt":"2026-12-20T01:30:00.000Z","scenario":{"name":"Kept","docks":[{"name":"Dock 1","length":301.2,"cost":7}],"ships":[{"name":"Tanker","length":100,"demand":12}]},"options":{"timeLimit":5}}';
const VERSION_1_TAB = {
  "dockmix:open":
    '{"version":1,"id":"b","pending":[{"id":"b","revision":"","savedAt":"2026-12-19T00:00:00.000Z","scenario":{"name":"Refused","docks":[{"name":"Dock 1","length":200}],"ships":[{"name":"Tanker","length":100,"demand":10}]},"options":{}}]}',
  "dockmix:view": '{"version":1,"view":{"page":"planner","tab":"usage"}}',
};

const tankers = (page) => cell(page, "Ships, Tanker");

/** Opens the page in a tab whose storage holds these items and no others. */
async function visitWith(page, lasting, perTab = {}) {
  await page.goto("./");
  await expect(answer(page)).toBeVisible();
  await page.evaluate(
    ([lasting, perTab]) => {
      sessionStorage.clear();
      Object.assign(localStorage, lasting);
      Object.assign(sessionStorage, perTab);
    },
    [lasting, perTab],
  );
  await page.reload();
}

test("a version-1 record opens", async ({ page }) => {
  await visitWith(page, { "dockmix:scenario:a": VERSION_1 });
  await expect(answer(page)).toContainText("4 batches, cost 28.");
  await expect(cell(page, "Time limit (s)")).toHaveValue("5");
});

test("a tab's version-1 records open", async ({ page }) => {
  await visitWith(page, { "dockmix:scenario:a": VERSION_1 }, VERSION_1_TAB);
  await expect(answer(page)).toContainText("5 batches");
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Dock usage");
  expect(await stored(page)).toHaveProperty(["dockmix:scenario:b"]);
});

test("damaged and newer records are left untouched, and the rest open", async ({ page }) => {
  const unreadable = {
    "dockmix:scenario:cut": VERSION_1.slice(0, 90),
    "dockmix:scenario:shape": VERSION_1.replace('"ships":[', '"ships":[null,'),
    "dockmix:scenario:newer": VERSION_1.replace('"version":1', '"version":2'),
  };
  const tab = { "dockmix:open": '{"version":1,"id":"cut","pending":[7]}', "dockmix:view": "{" };
  await visitWith(page, { ...unreadable, "dockmix:scenario:a": VERSION_1 }, tab);
  await expect(page.getByRole("alert")).toContainText("3 saved scenarios cannot be opened");
  await expect(tankers(page)).toHaveValue("12");
  await tankers(page).fill("15");
  expect(await stored(page)).toMatchObject(unreadable);

  const list = await showScenarios(page);
  const file = await downloadOf(page, () =>
    button(list, "Download A scenario from a later release").click(),
  );
  expect(String(file.buffer)).toBe(unreadable["dockmix:scenario:newer"]);
  await expectAccessible(page);
});

test("with storage full, changes survive a reload and are saved once there is room", async ({
  page,
}) => {
  await visitWith(page, { "dockmix:scenario:a": VERSION_1.replace("Kept", "Old ".repeat(100)) });
  await page.evaluate(fillStorage);
  await openScenario(page, SMALL_YARD);
  await tankers(page).fill("30");
  await expect(page.getByRole("alert")).toContainText("storage is full");
  await expectAccessible(page);

  page.on("dialog", (leaving) => leaving.accept());
  await page.reload();
  await expect(tankers(page)).toHaveValue("30");

  await button(page, "Show my scenarios").click();
  await page.getByRole("button", { name: /^Delete Old/ }).click();
  await page.getByRole("button", { name: /^Delete for good/ }).click();
  await expect(page.getByText("storage is full")).toBeHidden();
  expect(Object.values(await stored(page)).some((text) => text.includes('"demand":30'))).toBe(true);
});

test("with storage blocked, the page works, warns, and hands over half-typed work", async ({
  page,
  freshPage,
}) => {
  await page.addInitScript(() => {
    for (const name of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("Access is denied", "SecurityError");
        },
      });
    }
  });
  await openScenario(page, SMALL_YARD);
  await tankers(page).fill("30");
  await expect(answer(page)).toContainText("10 batches");
  await cell(page, "Length, Tanker").fill("1e");
  await expect(page.getByText("blocks storage")).toBeVisible();
  const file = await downloadOf(page, () => button(page, "Download").click());

  const [leaving] = await Promise.all([
    page.waitForEvent("dialog"),
    page.close({ runBeforeUnload: true }),
  ]);
  expect(leaving.type()).toBe("beforeunload");
  await leaving.accept();

  const later = await freshPage({ locale: "en-GB" });
  await later.goto("./");
  await button(await pickFiles(later, file), "Open it anyway, to mend here").click();
  await expect(cell(later, "Length, Tanker")).toHaveValue("1e");
  await expect(tankers(later)).toHaveValue("30");
});
