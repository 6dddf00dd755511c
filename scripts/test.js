// npm test [-- STAGE...]: installs what is missing, builds, and runs every check, or those named.

import { readdirSync } from "node:fs";
import { join } from "node:path";
import { buildModule } from "./build/module.js";
import { buildSite } from "./build/site.js";
import { buildTypes } from "./build/types.js";
import { buildWasm } from "./build/wasm.js";
import { ensureChromium, ensureFirefox } from "./setup/browser.js";
import { ensurePackages, tool } from "./setup/packages.js";
import { ensureLinters } from "./setup/rust.js";
import { attempt, fail, root, say } from "./setup/shell.js";

function once(step) {
  let result;
  return () => {
    result ??= Promise.resolve(step());
    return result;
  };
}

const linters = once(ensureLinters);
const packages = once(buildWasm);
const types = once(buildTypes);
const chromium = once(ensureChromium);

const cargo = (line) => attempt("cargo", line.split(" "));
const node = (...args) => attempt(process.execPath, args);
const tsc = (project) => attempt(...tool("typescript", "tsc", "--project", project));
const nodeTests = (folder) =>
  node(
    ...["--test", "--test-reporter=spec", "--test-concurrency=1"],
    ...readdirSync(join(root, folder))
      .filter((file) => file.endsWith(".test.js"))
      .map((file) => join(folder, file)),
  );

const STAGES = {
  rustfmt: { needs: [linters], check: () => cargo("fmt --all --check") },
  biome: {
    needs: [],
    check: () => attempt(...tool("@biomejs/biome", "biome", "check", "--error-on-warnings")),
  },
  clippy: {
    needs: [linters],
    check: () => cargo("clippy --workspace --all-targets --all-features -- --deny warnings"),
  },
  rust: {
    needs: [],
    // The build's own tool has no tests but the build, and many dependencies.
    check: () => cargo("test --workspace --exclude dockmix-bindgen --no-fail-fast"),
  },
  tsc: { needs: [packages, types], check: () => [".", "www/offline/worker"].every(tsc) },
  wasm: { needs: [chromium], check: () => nodeTests("tests/wasm") },
  node: { needs: [packages, types, buildModule], check: () => nodeTests("tests/node") },
  browser: {
    needs: [chromium, ensureFirefox, packages, types, buildModule, buildSite],
    check: () => attempt(...tool("@playwright/test", "playwright", "test")),
  },
};

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STAGES);
const unknown = names.find((name) => !Object.hasOwn(STAGES, name));
if (unknown) fail(`"${unknown}" is none of ${Object.keys(STAGES).join(", ")}`);

ensurePackages();
const failed = [];
for (const name of names) {
  for (const step of STAGES[name].needs) await step();
  say(`checking: ${name}`);
  if (!STAGES[name].check()) failed.push(name);
}
if (failed.length > 0) fail(`failed: ${failed.join(", ")}`);
say(`passed: ${names.join(", ")}`);
