// Builds the WebAssembly packages into www/generated/.

import { createHash } from "node:crypto";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { ensurePackages, tool } from "../setup/packages.js";
import { ensureWasmToolchain } from "../setup/rust.js";
import { fail, output, root, run, runBeside, say } from "../setup/shell.js";

/** Each package's crate. They are apart so that the first load holds the planner alone. */
export const CRATES = {
  planner: "dockmix-wasm",
  tables: "dockmix-wasm-tables",
  classroom: "dockmix-wasm-classroom",
  quote: "dockmix-wasm-quote",
};

/** Runs a cargo command for WebAssembly, and returns the .wasm files that it built. */
export function cargoWasm(command, crate, profile) {
  const { cargo, args, env } = ensureWasmToolchain();
  // Panic messages name source files, which would give away the builder's home folder.
  const remap = `--remap-path-prefix=${process.env.CARGO_HOME ?? join(homedir(), ".cargo")}=cargo`;
  // Unrolled loops are no faster in V8, and would pass the budget of the first load.
  const rolled = "-Cllvm-args=-unroll-runtime=false -unroll-allow-partial=false";
  const flags = [remap, "-Ctarget-feature=+simd128", rolled].join("\x1f");
  const messages = output(
    cargo,
    [
      ...[...command, "--package", crate, "--profile", profile, ...args],
      ...["--config", "scripts/build/profiles.toml", "--message-format=json-render-diagnostics"],
    ],
    { env: { ...env, CARGO_ENCODED_RUSTFLAGS: flags }, stdio: ["ignore", "pipe", "inherit"] },
  );
  if (messages === undefined) fail(`${crate} did not build`);
  return messages
    .split("\n")
    .flatMap((line) => JSON.parse(line).filenames ?? [])
    .filter((file) => file.endsWith(".wasm"));
}

// Cargo skips link-time optimisation for a crate that it also builds as a Rust library.
const BUILD = ["rustc", "--lib", "--crate-type", "cdylib"];

const BINDGEN = ["--quiet", "--package", "dockmix-bindgen", "--profile", "tool"];

/** Writes the package `name` into `folder`: the .wasm file, and its JavaScript and types. */
export function bindgen(file, folder, name, ...flags) {
  run("cargo", ["run", ...BINDGEN, "--", file, folder, name, ...flags]);
}

function optimise(file) {
  // Left whole and sorted by name, the copies of a generic function lie together and gzip well.
  const forGzip = ["--one-caller-inline-max-function-size=20", "--reorder-functions-by-name"];
  const flags = ["-Os", ...forGzip, "--strip-producers"];
  return runBeside(...tool("binaryen", "wasm-opt", ...flags, file, "-o", file));
}

/** Does its compiling before it returns. Only the optimiser is left to wait for. */
async function buildPackage(name, quick) {
  say(`building the ${name} package`);
  const built = cargoWasm(BUILD, CRATES[name], quick ? "wasm-quick" : "wasm").at(-1);
  const folder = join(root, "www/generated", name);
  const stamp = join(folder, "source.sha256");
  const hash = createHash("sha256")
    .update(readFileSync(built))
    .update(readFileSync(new URL(import.meta.url)))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === hash) return;

  rmSync(stamp, { force: true });
  bindgen(built, folder, name);
  if (!quick) await optimise(join(folder, `${name}_bg.wasm`));
  writeFileSync(stamp, hash);
}

/**
 * Builds the packages `names`. A quick build is larger and slower, and takes seconds.
 * Downloads, linking and optimising each leave a core idle, so the steps overlap.
 */
export async function buildWasm(names = Object.keys(CRATES), { quick = false } = {}) {
  ensureWasmToolchain();
  const generator = runBeside("cargo", ["build", ...BINDGEN]);
  if (!quick) ensurePackages();
  await Promise.all([generator, ...names.map((name) => buildPackage(name, quick))]);
}
