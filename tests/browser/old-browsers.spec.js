import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import viteConfig from "../../vite.config.js";
import { FINAL_ANSWER } from "../support/planner.js";
import { expect, expectAccessible, test } from "./fixtures.js";

const ADDRESSES = { "the site": "./", "the single file": pathToFileURL("dist/dockmix.html").href };

const LACKS = {
  "Array.prototype.with": () => delete Array.prototype.with,
  popovers: () => delete HTMLElement.prototype.showPopover,
  subgrid: () => Object.assign(CSS, { supports: (_, value) => value !== "subgrid" }),
  WebAssembly: () => delete window.WebAssembly,
  "WebAssembly SIMD": () =>
    Object.assign(WebAssembly, { validate: (bytes) => !bytes.includes(0x7b) }),
};

const message = (page) => page.locator("#old-browser");

for (const [name, address] of Object.entries(ADDRESSES)) {
  for (const [feature, remove] of Object.entries(LACKS)) {
    test(`without ${feature}, ${name} shows a message and does not start`, async ({ page }) => {
      await page.addInitScript(remove);
      await page.goto(address, { waitUntil: "networkidle" });
      await expect(message(page).getByRole("heading")).toHaveText([/newer browser/, /브라우저/]);
      await expect(page.getByRole("button")).toHaveCount(0);
      expect(await page.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0);
    });
  }

  test(`in a browser of today, ${name} shows no such message`, async ({ page }) => {
    await page.goto(address);
    await expect(page.locator(FINAL_ANSWER)).toBeVisible();
    await expect(message(page)).toBeHidden();
  });
}

test("the message and the docs name the browsers that the build is for", async ({ page }) => {
  await page.addInitScript(LACKS.popovers);
  await page.goto("./");
  await expectAccessible(page);
  const texts = [
    ...(await message(page).locator("p").allInnerTexts()),
    ...["README.md", "docs/sharing.md"].map((file) => readFileSync(file, "utf8")),
  ];
  expect(texts).toHaveLength(4);
  for (const target of viteConfig({}).build.target) {
    const [, browser, version] = target.match(/(\D+)(\d+)/);
    for (const text of texts) expect(text).toMatch(new RegExp(`${browser}\\D+${version}\\b`, "i"));
  }
});
