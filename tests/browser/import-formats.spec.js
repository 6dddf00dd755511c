import { readFileSync } from "node:fs";
import { expect, test } from "./fixtures.js";
import {
  acceptImport,
  answer,
  button,
  downloadOf,
  exportScenario,
  fileOf,
  openScenario,
  pickFiles,
  SMALL_YARD,
} from "./workspace.js";

const SHIPS = [
  { name: "VLCC", length: 333, weight: 157961, demand: 6 },
  { name: "LNG", length: 297.2, weight: 117564, demand: 8 },
];
const CSV = "name,length,weight,demand\nVLCC,333,157961,6\nLNG,297.2,117564,8\n";

const ORDER_BOOKS = {
  "plain.csv": CSV,
  "semicolons.csv": "\uFEFFShip type;Qty;LOA (m);GT\r\nVLCC;6;333;157961\r\nLNG;8;297,2;117564\r\n",
  "utf16.tsv": Buffer.from(`\uFEFF${CSV.replaceAll(",", "\t")}`, "utf16le"),
  // A title, an empty row, Korean headers and thousands separators.
  "cp949.csv": Buffer.from(
    "32303237b3e220bcf6c1d620b0e8c8b92c2c2c0d0a0d0abcb1c1be2cb1e6c0cc286d292cc3d1c5e6bcf62cc3b4bcf60d0a564c43432c3333332c223135372c393631222c360d0a4c4e472c3239372e322c223131372c353634222c380d0a",
    "hex",
  ),
};

for (const [name, content] of Object.entries(ORDER_BOOKS)) {
  test(`${name} replaces the order book and keeps the docks`, async ({ page }) => {
    await openScenario(page, SMALL_YARD);
    const dialog = await pickFiles(page, fileOf(name, content));
    await expect(dialog).toContainText("14 ships in all. The docks stay as they are.");
    await acceptImport(page);
    expect(await exportScenario(page)).toEqual({
      name: name.split(".")[0],
      docks: SMALL_YARD.docks,
      ships: SHIPS,
    });
  });
}

const BENCHMARKS = {
  "bpplib.txt": ["4\n10\n6\n6\n4\n4\n", "2 batches, cost 2."],
  "vector.vbp": ["2\n10 5\n1\n2 2 6\n", "3 batches, cost 3."],
  "bins.mvp": ["1\n2\n10 4 -1\n20 5 1\n1\n1 3\n10\n", "2 batches, cost 9."],
};

for (const [name, [content, sentence]] of Object.entries(BENCHMARKS)) {
  test(`${name} is solved`, async ({ page }) => {
    await page.goto("./");
    await pickFiles(page, fileOf(name, content));
    await acceptImport(page);
    await expect(answer(page)).toContainText(sentence);
  });
}

// Files like these are on people's disks. Never change them.
const kept = (name) => readFileSync(new URL(`import-files/${name}`, import.meta.url));

for (const name of ["version-1.json", "version-1.xlsx"]) {
  test(`${name} opens with every field`, async ({ page }) => {
    await page.goto("./");
    await pickFiles(page, fileOf(name, kept(name)));
    await acceptImport(page);
    expect(await exportScenario(page)).toEqual(JSON.parse(kept("version-1.json")));
  });
}

test("a scenario with nulls for absent fields is kept across a reload", async ({ page }) => {
  await page.goto("./");
  const ships = [{ ...SMALL_YARD.ships[0], docks: null, tandem: null }];
  await pickFiles(page, fileOf("nulls.json", JSON.stringify({ ...SMALL_YARD, name: null, ships })));
  await acceptImport(page);
  await page.reload();
  await expect(answer(page)).toContainText("3 batches, cost 21.");
});

test("the template workbook imports as it is", async ({ page }) => {
  await page.goto("./");
  await button(page, "Import").click();
  const template = await downloadOf(page, () =>
    button(page, "Download the template workbook").click(),
  );
  await page.keyboard.press("Escape");
  await pickFiles(page, template);
  await acceptImport(page);
  await expect(answer(page)).not.toContainText("5,637");
});

const REFUSED = {
  "huge.csv": [Buffer.alloc(11 << 20, "a,1\n"), "limit of 10 MB"],
  "broken.xlsx": [kept("version-1.xlsx").subarray(0, 900), "not a readable workbook"],
  "newer.json": [JSON.stringify({ ...SMALL_YARD, version: 9 }), /version 9/i],
  "long.csv": [
    `ship,length\n${Array.from({ length: 2001 }, (_, row) => `H${row},90`).join("\n")}`,
    "2,000",
  ],
};

for (const [name, [content, message]] of Object.entries(REFUSED)) {
  test(`${name} is refused with its cause`, async ({ page }) => {
    await page.goto("./");
    const dialog = await pickFiles(page, fileOf(name, content));
    await expect(dialog.getByRole("alert")).toContainText(message);
    await expect(button(dialog, "Import")).toBeDisabled();
    await expect(dialog.getByText("Open it anyway")).toBeHidden();
  });
}

test("the spreadsheet code loads only when needed", async ({ page }) => {
  const fetched = [];
  page
    .context()
    .on("request", (request) => request.url().includes("tables") && fetched.push(request.url()));
  await openScenario(page, SMALL_YARD);
  await exportScenario(page);
  expect(fetched.filter((url) => url.includes(".wasm"))).toEqual([]);
  await expect(await pickFiles(page, fileOf("ships.csv", CSV))).toContainText("14 ships");
  expect(fetched.filter((url) => url.includes(".wasm"))).not.toEqual([]);
});

test("a scenario with a repeated key is refused, and not offered for mending", async ({ page }) => {
  await page.goto("./");
  const text = '{"docks": [{"name": "D", "length": 300, "length": 9}], "ships": []}';
  const dialog = await pickFiles(page, fileOf("yard.json", text));
  await expect(dialog).toContainText("The key “length” is given twice");
  await expect(button(dialog, "Open it anyway, to mend here")).toHaveCount(0);
});
