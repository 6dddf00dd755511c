// Runs the wasm-bindgen-test suites in Chromium. Playwright stands in for the library's own runner,
// which takes minutes to compile and needs a ChromeDriver of the browser's version.

import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { test } from "node:test";
import { chromium } from "@playwright/test";
import { bindgen, CRATES, cargoWasm } from "../../scripts/build/wasm.js";
import { findChromium } from "../../scripts/setup/browser.js";
import { serveFolder } from "../support/server.js";

async function serveSuite(t, file) {
  const folder = mkdtempSync(join(tmpdir(), "dockmix-suite-"));
  t.after(() => rmSync(folder, { recursive: true }));
  bindgen(file, folder, "suite", "--test");
  writeFileSync(join(folder, "index.html"), '<pre id="output"></pre>');
  const host = await serveFolder(folder);
  t.after(() => host.close());
  return host.url;
}

/** In the page: each test is an export, and the library writes its report into #output. */
async function runSuite() {
  globalThis.__wbg_test_invoke = (body) => body();
  const suite = await import(new URL("suite.js", location.href));
  const exports = await suite.default();
  const tests = Object.keys(exports).filter((name) => name.startsWith("__wbgt_"));
  await new suite.WasmBindgenTestContext(false).run(tests.map((name) => exports[name]));
  return document.querySelector("#output").textContent;
}

const suites = Object.values(CRATES)
  .filter((crate) => readFileSync(`crates/${crate}/Cargo.toml`).includes("wasm-bindgen-test"))
  .flatMap((crate) => cargoWasm(["test", "--no-run", "--test", "*"], crate, "wasm-quick"))
  // Cargo puts a hash in a test's name, and none in a library's.
  .filter((file) => /-\w{16}\.wasm$/.test(file));
assert.notEqual(suites.length, 0);

for (const file of suites) {
  test(basename(file), { timeout: 300_000 }, async (t) => {
    const browser = await chromium.launch({ executablePath: findChromium() });
    t.after(() => browser.close());
    const page = await browser.newPage();
    page.on("console", (message) => console.log(message.text()));
    await page.goto(await serveSuite(t, file));
    const report = await page.evaluate(runSuite);
    console.log(report);
    assert.match(report, /test result: ok\. [1-9]/);
  });
}
