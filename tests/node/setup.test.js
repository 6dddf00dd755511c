// The set-up's choices on machines unlike this one, whose programs are played by shell scripts.

import assert from "node:assert/strict";
import { execFileSync, spawnSync } from "node:child_process";
import { copyFileSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { CRATES } from "../../scripts/build/wasm.js";

const NEW_DEBIAN = {
  cargo: "",
  rustc: "echo /no/such/folder",
  rustup: "exit 1",
  cat: "echo ID=debian",
  "dpkg-query": "exit 1",
  "apt-get": 'echo "apt-get $*"',
};

function setUp(programs, uid = 0) {
  const PATH = mkdtempSync(join(tmpdir(), "dockmix-machine-"));
  for (const [name, script] of Object.entries({ ...NEW_DEBIAN, ...programs })) {
    writeFileSync(join(PATH, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  const script = `process.getuid = () => ${uid};
    import("./scripts/setup/rust.js").then((rust) => console.log(rust.ensureWasmToolchain().cargo));`;
  const result = spawnSync(process.execPath, ["--eval", script], {
    env: { PATH },
    encoding: "utf8",
  });
  rmSync(PATH, { recursive: true });
  return result;
}

test("the WebAssembly toolchain", { skip: process.platform === "win32" }, async (t) => {
  await t.test("comes from rustup where that works", () => {
    const { stdout } = setUp({ rustup: 'echo "rustup $*"' });
    assert.equal(stdout, "rustup target add wasm32-unknown-unknown\ncargo\n");
  });

  await t.test("comes from Debian where rustup fails", () => {
    const { stdout } = setUp({});
    assert.match(stdout, /^apt-get update\napt-get install .* rustc-web .*\n\/usr\/bin\/cargo\n$/);
  });

  await t.test("is not installed again", () => {
    const { stdout, stderr } = setUp({ "dpkg-query": "echo installed" });
    assert.equal(stdout + stderr, "/usr/bin/cargo\n");
  });

  await t.test("is left to the user, with the command, where only root may install it", () => {
    const { status, stdout, stderr } = setUp({}, 1000);
    assert.deepEqual([status, stdout], [1, ""]);
    assert.match(stderr, /sudo apt-get install .* rustc-web cargo-web rust-web-src lld-22/);
  });

  await t.test("is left to the user, with the command, on another system", () => {
    const { status, stderr } = setUp({ cat: "echo ID=ubuntu" });
    assert.equal(status, 1);
    assert.match(stderr, /try again:\s+rustup target add wasm32-unknown-unknown/);
  });
});

test("core.autocrlf changes neither the code nor the readers' tables", (t) => {
  const cwd = mkdtempSync(join(tmpdir(), "dockmix-clone-"));
  t.after(() => rmSync(cwd, { recursive: true }));
  const git = (...args) => execFileSync("git", ["-c", "core.autocrlf=true", ...args], { cwd });
  const files = { "a.ts": "1\n", "a.md": "1\n", run: "1\n", "a.csv": "1\r\n", "a.tsv": "1\n" };
  copyFileSync(".gitattributes", join(cwd, ".gitattributes"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  git("init", "--quiet");
  git("add", ".");
  git("checkout-index", "--all", "--prefix=clone/");
  for (const [name, text] of Object.entries(files)) {
    assert.equal(readFileSync(join(cwd, "clone", name), "utf8"), text, name);
  }
});

test("the WebAssembly packages share one build of the core", () => {
  // The core and all beneath it, each with the features that `crate` turns on.
  function coreAsBuiltFor(crate) {
    const tree = "tree --target wasm32-unknown-unknown --edges no-dev --no-dedupe --prefix depth";
    const args = [...tree.split(" "), "--format", " {p} {f}", "--package", crate];
    const text = execFileSync("cargo", args, { encoding: "utf8" });
    return new Set(text.match(/^1 dockmix-core .*?(?=^1 )/ms)[0].match(/ .*/g));
  }
  const [first, ...others] = Object.values(CRATES).map(coreAsBuiltFor);
  for (const other of others) assert.deepEqual(other, first);
});
