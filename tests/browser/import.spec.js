import { expect, expectAccessible, test } from "./fixtures.js";
import {
  acceptImport,
  answer,
  button,
  cell,
  exportScenario,
  fileOf,
  importDialog,
  openScenario,
  paste,
  pickFiles,
  SMALL_YARD,
  showScenarios,
} from "./workspace.js";

test.beforeEach(({ page }) => openScenario(page, SMALL_YARD));

const CELLS = "Ship type\tLOA (m)\tQty\tOwner\r\nFerry\t150\t8\tAcme\r\n";

test("pasted cells are previewed, imported, undone and redone", async ({ page }) => {
  await cell(page, "Ships, Tanker").fill("30");
  await paste(page, CELLS);
  await expect(importDialog(page)).toContainText("Columns left out: D (Owner).");
  await expect(cell(page, "Ships, Tanker")).toHaveValue("30");
  await acceptImport(page);
  await expect(answer(page)).toContainText("4 batches, cost 28.");

  await page.keyboard.press("ControlOrMeta+z");
  await expect(cell(page, "Ships, Tanker")).toHaveValue("30");
  await page.keyboard.press("ControlOrMeta+Shift+z");
  await page.reload();
  await expect(cell(page, "Ships, Ferry")).toHaveValue("8");
  await expect((await showScenarios(page)).getByRole("listitem")).toHaveCount(2);
});

test("an import can take the open scenario's place, and still be undone", async ({ page }) => {
  await cell(page, "Ships, Tanker").fill("30");
  await paste(page, CELLS);
  await page.getByLabel("as a separate scenario").uncheck();
  await acceptImport(page);
  await expect(cell(page, "Ships, Ferry")).toHaveValue("8");
  await button(page, "Undo").click();
  await expect(cell(page, "Ships, Tanker")).toHaveValue("30");
  await expect((await showScenarios(page)).getByRole("listitem")).toHaveCount(1);
});

test("one pasted cell goes into its field", async ({ page }) => {
  await cell(page, "Ships, Tanker").fill("");
  await paste(page, "12\r\n");
  await expect(answer(page)).toContainText("4 batches");
  await expect(importDialog(page)).toBeHidden();
});

test("cancelling changes nothing, and forgets the file", async ({ page }) => {
  await paste(page, CELLS);
  await button(importDialog(page), "Cancel").click();
  expect(await exportScenario(page)).toEqual(SMALL_YARD);
  await button(page, "Import").click();
  await expect(button(page, "Choose files")).toBeVisible();
  await expectAccessible(page);
});

test("docks and ships are dropped as two files", async ({ page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File(["Dock,Length,Cost\nNorth,500,3\n"], "a.csv"));
    transfer.items.add(new File(["Ship,LOA,Qty\nFerry,100,10\n"], "b.csv"));
    return transfer;
  });
  await page.dispatchEvent("main", "dragover", { dataTransfer });
  await expect(page.getByText("Drop to import")).toBeVisible();
  await page.dispatchEvent("main", "drop", { dataTransfer });
  await acceptImport(page);
  await expect(answer(page)).toContainText("2 batches, cost 6.");
});

test("the column mapping can be corrected", async ({ page }) => {
  await paste(page, "Ship\tSize\tQty\tWelders\nFerry\t150\t8\t40\n");
  const dialog = importDialog(page);
  await expect(dialog.getByRole("alert")).toContainText("No column is set to “Length”");
  await dialog.getByLabel("column B").selectOption("Length");
  await dialog.getByLabel("column C").selectOption("Leave out");
  await dialog.getByLabel("column D").selectOption("Resource: Welders");
  await expect(dialog).toContainText("Columns left out: C (Qty).");
  await expectAccessible(page);
  await acceptImport(page);
  expect((await exportScenario(page)).ships).toEqual([
    { name: "Ferry", length: 150, uses: { Welders: 40 } },
  ]);
});

test("cells with no header are mapped by hand", async ({ page }) => {
  await paste(page, "Ferry\t150\t8\nTug\t30\t2\n");
  const dialog = importDialog(page);
  await dialog.getByLabel("Holds").selectOption("Ships");
  await dialog.getByLabel("column A").selectOption("Name");
  await dialog.getByLabel("column B").selectOption("Length");
  await dialog.getByLabel("column C").selectOption("Ships");
  await expect(dialog).toContainText("10 ships in all");
});

test("what is ambiguous is asked, never guessed", async ({ page }) => {
  const rows = [
    "Ship;LOA;GT;Qty;Due",
    "Ferry;150;1,250;2;03/04/2027",
    "Ferry;150;900;1;05/06/2027",
    "Total;;;3;",
  ];
  const dialog = await pickFiles(page, fileOf("orders.csv", rows.join("\n")));
  await expect(dialog.getByRole("group", { name: "1,250" })).toContainText("row 2, column C (GT)");
  await expect(dialog.getByRole("radio", { checked: true })).toHaveCount(0);
  await expectAccessible(page);

  for (const choice of ["1250 (", "3 April 2027", "leave them out", "number the names"]) {
    await dialog.getByLabel(choice).check();
    await expect(button(dialog, "Import")).toBeDisabled();
  }
  // Key by key, the year passes through 0002 and 0020. Day and month are alike in any locale.
  await dialog.getByLabel("Start date").pressSequentially("03032027", { delay: 100 });
  await acceptImport(page);
  expect(await exportScenario(page)).toMatchObject({
    start_date: "2027-03-03",
    ships: [
      { name: "Ferry", weight: 1250, due_day: 31 },
      { name: "Ferry (2)", weight: 900, due_day: 94 },
    ],
  });
});

test("a bad value is named with its place, and its row can be left out", async ({ page }) => {
  const dialog = await pickFiles(page, fileOf("orders.csv", "Ship,LOA\nFerry,150\nTug,-30\n"));
  await expect(dialog.getByRole("alert")).toContainText("orders.csv, row 3, column B (LOA)");
  await expect(button(dialog, "Import")).toBeDisabled();
  await expectAccessible(page);
  await button(dialog, "Leave out row 3").click();
  await expect(dialog).toContainText("Rows left out: 3.");
  await acceptImport(page);
  expect((await exportScenario(page)).ships).toEqual([{ name: "Ferry", length: 150 }]);
});

test("two order books are joined on request", async ({ page }) => {
  const books = ["Ferry", "Tug"].map((name) => fileOf(`${name}.csv`, `Ship,LOA\n${name},50\n`));
  await button(await pickFiles(page, ...books), "Join the tables").click();
  await expect(importDialog(page)).toContainText("2 ship types");
});

test("a reader that does not load says so, and works at the next try", async ({ page }) => {
  await page
    .context()
    .route(/tables\.worker-|tables\.worker.*worker_file/, (route) => route.abort());
  await paste(page, CELLS);
  await expect(importDialog(page).getByRole("alert")).toContainText("nothing was changed");
  await page.context().unrouteAll();
  await button(page, "Try again").click();
  await expect(importDialog(page)).toContainText("8 ships in all");
});

test("questions and problems come in Korean", async ({ page }) => {
  await button(page, "한국어").click();
  await paste(page, "선종\t길이\t척수\n여객선\t미정\t2\n합계\t\t2\n");
  const dialog = page.getByRole("dialog", { name: "가져오기" });
  await dialog.getByLabel("예, 제외하기").check();
  await expect(dialog.getByRole("alert")).toContainText("2행, B열 (길이)");
  await expect(dialog.getByRole("alert")).not.toContainText(/[a-z]{3}/);
});
