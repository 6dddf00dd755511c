import { readFileSync } from "node:fs";
import { expect, expectAccessible, test } from "./fixtures.js";
import {
  acceptImport,
  answer,
  button,
  exportScenario,
  fileOf,
  importDialog,
  openScenario,
  paste,
  pickFiles,
  SMALL_YARD,
} from "./workspace.js";

const sample = (name) => fileOf(name, readFileSync(`crates/dockmix-io/tests/files/${name}`));

const BERTH_PLAN = [
  "Hull No.\tLOA\tS/C\tK/L\tL/C\tD/L\tOwner",
  "Tankers",
  '3401\t250\t2026-09-01\t2027-01-10\t2027-04-20\t2027-08-31\t"',
  '3402\t250\t2027-02\t2027-06\tTBD\t2028 Q1\t"',
].join("\r\n");

test.beforeEach(({ page }) => openScenario(page, { ...SMALL_YARD, start_date: "2027-01-01" }));

async function importedShips(page) {
  await acceptImport(page);
  return (await exportScenario(page)).ships;
}

test("a berth plan waits for the days at the quay, and says what it left out", async ({ page }) => {
  await paste(page, BERTH_PLAN);
  const dialog = importDialog(page);
  await expect(dialog).toContainText("Left out, but looks like dates: “S/C”.");
  await expect(dialog).toContainText("section titles or footnotes: “Tankers”.");
  await expect(dialog).toContainText("“2028 Q1” is taken as 31 March 2028");
  await expect(dialog).toContainText("no cycle days: “Dock 1”.");
  await dialog.getByLabel("One slot").check();
  await expect(button(dialog, "Import")).toBeDisabled();
  await expectAccessible(page);
  await button(dialog, "On the day itself").click();
  await expect(button(dialog, "Import")).toBeEnabled();
  await dialog.getByLabel("days before delivery").clear();
  await expect(button(dialog, "Import")).toBeDisabled();
  await dialog.getByLabel("days before delivery").pressSequentially("120");
  expect(await importedShips(page)).toEqual([
    { name: "3401", length: 250, release_day: 9, due_day: 109 },
    { name: "3402", length: 250, release_day: 151, due_day: 335 },
  ]);
});

for (const kind of ["xlsx", "xlsb", "xls", "ods"]) {
  test(`hidden rows and columns of an ${kind} file are asked about`, async ({ page }) => {
    const dialog = await pickFiles(page, sample(`looks.${kind}`));
    await dialog.getByRole("group", { name: "rows are hidden" }).getByLabel("Yes").check();
    await expect(button(dialog, "Import")).toBeDisabled();
    await dialog.getByRole("group", { name: "columns are hidden" }).getByLabel("No, read").check();
    expect(await importedShips(page)).toEqual([
      { name: "H1", length: 333, weight: 158000, due_day: 89 },
      { name: "H2", length: 333, weight: 158000, due_day: 82 },
    ]);
  });
}

test("a number that could be a month is asked about", async ({ page }) => {
  await paste(page, "Hull\tLOA\tLaunching\nH1\t250\t27.03\n");
  await importDialog(page).getByLabel("March 2027").check();
  expect(await importedShips(page)).toEqual([{ name: "H1", length: 250, due_day: 89 }]);
});

test("a doubtful encoding is asked about", async ({ page }) => {
  const dialog = await pickFiles(page, sample("windows-1250.csv"));
  await dialog.getByLabel("Gdańsk").check();
  expect((await importedShips(page))[1].name).toBe("Świnoujście");
});

test("an encoding that was detected can be changed", async ({ page }) => {
  const bytes = Buffer.from("Ship,LOA\nTyp \xc4,90\n", "latin1");
  const dialog = await pickFiles(page, fileOf("orders.csv", bytes));
  await expect(dialog.getByLabel("Encoding")).toHaveValue("windows-1252");
  await dialog.getByLabel("Encoding").selectOption("windows-1251");
  expect(await importedShips(page)).toEqual([{ name: "Typ Д", length: 90 }]);
});

test("notes and the delivery question come in Korean", async ({ page }) => {
  await button(page, "한국어").click();
  await paste(page, "호선\t전장\t척수\t인도\n가\t250\t-\t2027년 3월\n");
  const dialog = page.getByRole("dialog", { name: "가져오기" });
  await expect(dialog).toContainText("“-” 셀 1개는 1로 읽었습니다.");
  await expect(dialog).toContainText("2027년 3월 31일로 읽었습니다.");
  await dialog.getByLabel("일 전까지 진수").fill("30");
  await expect(button(dialog, "가져오기")).toBeEnabled();
});

const HULL_LIST =
  "Hull\tLOA\tDock\tL/C\nH1\t250\tDock 1\t2027-01-31\nH2\t250\tDock 1\t2027-02-10\n";

test.describe("a hull list", () => {
  const docks = [{ name: "Dock 1", length: 600, cycle_days: 30 }];
  test.beforeEach(({ page }) =>
    openScenario(page, { ...SMALL_YARD, docks, start_date: "2027-01-01" }),
  );

  test("becomes the plan in force, once a date between slots is settled", async ({ page }) => {
    await paste(page, HULL_LIST);
    const dialog = importDialog(page);
    await dialog.getByLabel("The plan in force").check();
    await expect(dialog.getByLabel("31 January 2027 (always the slot before)")).toBeVisible();
    await expect(button(dialog, "Import")).toBeDisabled();
    await dialog.getByLabel("2 March 2027 (always the slot after)").check();
    await expect(dialog).toContainText("1 float-out taken to the end of a slot, by up to 20 days.");
    await expect(dialog).toContainText("The plan in force books 2 ships.");
    await expectAccessible(page);
    await acceptImport(page);
    expect((await exportScenario(page)).bookings).toEqual([
      { ship: "H1", dock: "Dock 1", slot: 1 },
      { ship: "H2", dock: "Dock 1", slot: 2 },
    ]);
  });

  const KEY_EVENTS = [
    "Hull\tType\tLOA\tDock\tK/L\tL/C\tMargin",
    "H1\tVLCC\t250\tDock 1\t2026-11-20\t2027-03-02\t",
    "H2\tLNG\t250\tDock 1\t2027-02-10\t2027-05-01\t90",
  ].join("\n");

  test("gives stays from keel laying to launching, and its plan holds", async ({ page }) => {
    await paste(page, KEY_EVENTS);
    const dialog = importDialog(page);
    await dialog.getByLabel("The plan in force").check();
    await dialog.getByLabel("From keel laying to launching").check();
    await expect(dialog).toContainText(
      "1 ship may enter the dock before the keel laying, by up to 10 days.",
    );
    await expect(dialog).toContainText("1 stay cut by up to 42 days");
    await expect(button(dialog, "Import")).toBeDisabled();
    await dialog.getByLabel("a ship with a margin is an enquiry").check();
    await expect(dialog.getByRole("row", { name: /^H2 LNG/ }).last()).toContainText("80");
    await expectAccessible(page);
    await acceptImport(page);
    await expect(answer(page)).toContainText("4 batches");
    const { ships, bookings } = await exportScenario(page);
    expect(ships).toEqual([
      { name: "H1", type: "VLCC", length: 250, release_day: 0, dock_days: 60 },
      { name: "H2", type: "LNG", length: 250, release_day: 30, dock_days: 80, margin: 90 },
    ]);
    expect(bookings.map(({ slot }) => slot)).toEqual([2, 4]);
  });

  test("names the cell of a stay that is too long", async ({ page }) => {
    await paste(page, KEY_EVENTS.replace("2027-05-01", "2028-05-01"));
    await importDialog(page).getByLabel("From keel laying to launching").check();
    await expect(importDialog(page)).toContainText(
      /row 3, column F \(L\/C\).*Past the limit of 12 slots for a stay in Dock 1, with its 30-day cycle/,
    );
  });

  test("is asked about in Korean", async ({ page }) => {
    await button(page, "한국어").click();
    await paste(page, HULL_LIST);
    const dialog = page.getByRole("dialog", { name: "가져오기" });
    await dialog.getByLabel("확정 계획: 각 호선").check();
    await dialog.getByLabel("2027년 1월 31일 (더 가까운 슬롯)").check();
    await expect(dialog).toContainText("확정 계획에 2척이 배정됩니다.");
  });
});
