import { pathToFileURL } from "node:url";
import { expect, expectAccessible, test } from "./fixtures.js";
import {
  answer,
  button,
  cell,
  fileOf,
  fillStorage,
  importDialog,
  openScenario,
  pickFiles,
  restore,
  SMALL_YARD,
  saveAll,
  showScenarios,
  stored,
} from "./workspace.js";

// Files like this are on people's disks. Never change it.
const VERSION_1 =
  '{"format":"dockmix-backup","version":1,"scenarios":[{"savedAt":"2026-03-02T12:00:00.000Z","scenario":{"name":"Small yard","docks":[{"name":"Dock 1","length":301.2,"cost":7}],"ships":[{"name":"Tanker","length":100,"demand":12}]},"options":{"timeLimit":5}},{"savedAt":"2026-03-01T12:00:00.000Z","scenario":{"name":"<b>제2안</b>","docks":[{"length":"3e"}],"ships":[]},"options":{}}],"unreadable":["{\\"version\\":2}"]}\n';

const tankers = (page) => cell(page, "Ships, Tanker");

/** What storage holds, less the ids and revisions, which are each browser's own. */
const records = async (page) =>
  Object.values(await stored(page))
    .map((text) => text.replace(/"revision":"\w*",/, ""))
    .sort();

async function emptyList(page) {
  await page.goto("./");
  return showScenarios(page);
}

async function listWithWork(page) {
  await openScenario(page, SMALL_YARD);
  await tankers(page).fill("30");
  return showScenarios(page);
}

test("a version-1 backup opens, with its options and dates", async ({ page }) => {
  const list = await emptyList(page);
  await expect(button(list, "Save all to a file")).toBeDisabled();
  await expect(await restore(list, VERSION_1)).toHaveText("Added 3 scenarios to My scenarios.");
  await expect(list.getByRole("listitem")).toHaveText([
    /Small yard.*Mar 2026/,
    /<b>제2안<\/b>/,
    /later release/,
  ]);
  await expectAccessible(page);
  expect(String((await saveAll(list)).buffer)).toBe(VERSION_1);
  await page.reload();
  await (await showScenarios(page)).getByRole("button", { name: /^Small yard/ }).click();
  await expect(answer(page)).toContainText("4 batches, cost 28.");
  await expect(cell(page, "Time limit (s)")).toHaveValue("5");
});

test("all that one browser holds arrives in the single file of another", async ({
  page,
  freshPage,
}) => {
  const list = await listWithWork(page);
  await restore(list, VERSION_1);
  // Twins are two scenarios.
  await button(list, "Make a copy").click();
  await list.getByLabel("Name of the open scenario").fill(SMALL_YARD.name);
  const file = await saveAll(list);
  expect(file.name).toMatch(/^dockmix-backup-\d{4}-\d\d-\d\d\.json$/);

  const other = await freshPage({ locale: "en-GB" });
  await other.goto(pathToFileURL("dist/dockmix.html").href);
  const otherList = await showScenarios(other);
  await expect(otherList).toContainText("may not follow this file");
  await expect(await restore(otherList, file.buffer)).toContainText("Added 5 scenarios");
  expect(await records(other)).toEqual(await records(page));
});

test("restoring replaces nothing, and restoring again adds nothing", async ({ page }) => {
  const list = await listWithWork(page);
  const before = await stored(page);
  await expect(await restore(list, VERSION_1)).toContainText("other content: 1. Both versions");
  const after = await stored(page);
  expect(after).toMatchObject(before);
  await expect(tankers(page)).toHaveValue("30");

  await expect(await restore(list, VERSION_1)).toHaveText(/Nothing was added.*unchanged: 3/);
  expect(await stored(page)).toEqual(after);
});

test("a bad file is named with its fault, and changes nothing", async ({ page }) => {
  const list = await listWithWork(page);
  const before = await stored(page);
  const faults = [
    ["", "is not a backup"],
    ["name,length\nTanker,100\n", "is not a backup"],
    ["[1]", "is not a backup"],
    [Buffer.from([0x50, 0x4b, 3, 4, 0xff]), "is not a backup"],
    [JSON.stringify(SMALL_YARD), "holds one scenario"],
    [VERSION_1.slice(0, 300), "is a backup, but it was cut off or changed"],
    [VERSION_1.replace('"scenarios"', '"plans"'), "is a backup, but"],
    [VERSION_1.replace('"unreadable":[', '"unreadable":[7,'), "is a backup, but"],
    [Buffer.from(VERSION_1.replace("제2안", "é"), "latin1"), "is a backup, but"],
    [VERSION_1.replace('"version":1', '"version":2'), "is from a later release"],
  ];
  for (const [at, [content, fault]] of faults.entries()) {
    await expect(await restore(list, content, `${at}.json`)).toContainText(`“${at}.json” ${fault}`);
  }
  expect(await stored(page)).toEqual(before);
});

test("a damaged scenario is named, and the others are restored", async ({ page }) => {
  const damaged = `\ufeff${VERSION_1.replace('"ships":[]', '"ships":[null]')}`;
  const outcome = await restore(await emptyList(page), damaged);
  await expect(outcome).toContainText("Added 2 scenarios");
  await expect(outcome).toContainText("Scenario 2 of the file, “<b>제2안</b>”, is damaged");
});

test("what a full storage refuses is said, stays open, and is in the next backup", async ({
  page,
}) => {
  const list = await emptyList(page);
  await page.evaluate(fillStorage);
  const outcome = await restore(list, VERSION_1);
  await expect(outcome).toContainText("only this tab holds 2 scenarios");
  await expect(outcome).toContainText("Storage refused 1 scenario");
  const { scenarios } = JSON.parse((await saveAll(list)).buffer);
  expect(scenarios).toEqual(JSON.parse(VERSION_1).scenarios);
});

test("Import knows a backup, and goes on to the files beside it", async ({ page }) => {
  await page.goto("./");
  const scenario = fileOf("yard.json", JSON.stringify(SMALL_YARD));
  await pickFiles(page, fileOf("all.json", VERSION_1), scenario);
  const dialog = page.getByRole("dialog", { name: "Restore from a file" });
  await expect(dialog).toContainText("“all.json” is a backup");
  expect(await stored(page)).toEqual({});
  await button(dialog, "Restore").click();
  await expect(dialog).toContainText("Added 3 scenarios");
  await button(dialog, "Done").click();
  await expect(button(importDialog(page), "Import")).toBeEnabled();
});

for (const [granted, shown] of [
  [true, /Persistent storage granted/],
  [false, /Persistent storage not granted.*seven days/],
]) {
  test(`persistent storage is asked for once there is work: ${granted}`, async ({ page }) => {
    await page.addInitScript((granted) => {
      window.asked = 0;
      navigator.storage.persisted = async () => granted && window.asked > 0;
      navigator.storage.persist = async () => ++window.asked && granted;
    }, granted);
    await openScenario(page, SMALL_YARD);
    expect(await page.evaluate("asked")).toBe(0);
    await tankers(page).fill("30");
    expect(await page.evaluate("asked")).toBe(1);
    await tankers(page).fill("31");
    await expect(await showScenarios(page)).toContainText(shown);
    expect(await page.evaluate("asked")).toBe(1);
  });
}

test("without the storage manager, as over plain HTTP, it is not granted", async ({ page }) => {
  await page.addInitScript(() => delete Navigator.prototype.storage);
  await expect(await listWithWork(page)).toContainText("Persistent storage not granted");
});
