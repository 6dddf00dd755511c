// npm run test:packages: installs the project in each way that users do, outside the checkout.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { ensurePackages, tool } from "../../scripts/setup/packages.js";
import { root } from "../../scripts/setup/shell.js";

const gitUrl = pathToFileURL(root).href.replace(/\/$/, "");
// A user's shell has none of the settings that `npm run` gives its scripts.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|INIT_CWD)/.test(name)),
);
const runIn = (cwd, program, args) =>
  execFileSync(program, args, { cwd, env, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });

const SCENARIO = `{ docks: [{ name: "D", length: 301.2 }], ships: [{ name: "S", length: 100.4, demand: 6 }] }`;
const CONSUMER = `
import { type Plan, solve } from "dockmix";
const plan: Plan = await solve(${SCENARIO}, { timeLimit: 5, onProgress: (p) => p.lower_bound.toFixed() });
console.log(plan.status, plan.cost);
export const lost: number | undefined = plan.summary.costs?.margins ?? plan.late?.[0]?.days;
export const enquiry = () => solve({ max_load: 9, docks: [], ships: [{ name: "S", length: 1, margin: 2 }] });
// @ts-expect-error: a dock needs a length
export const wrongInput = () => solve({ docks: [{ name: "D" }], ships: [] });
// @ts-expect-error: a cost is no string
export const wrongOutput: string = plan.cost;
`;

function emptyFolder(t) {
  const folder = mkdtempSync(join(tmpdir(), "dockmix-install-"));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

function assertInstallsTypedModule(folder, ...source) {
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  writeFileSync(join(folder, "main.ts"), CONSUMER);
  runIn(folder, "npm", ["install", ...source]);
  runIn(
    folder,
    ...tool(
      "typescript",
      "tsc",
      "main.ts",
      "--strict",
      "--module",
      "nodenext",
      "--target",
      "es2022",
    ),
  );
  assert.equal(runIn(folder, process.execPath, ["main.js"]), "optimal 2\n");
}

ensurePackages();

test("the tarball of npm pack gives a typed module", (t) => {
  const folder = emptyFolder(t);
  runIn(root, "npm", ["pack", "--pack-destination", folder]);
  assertInstallsTypedModule(folder, `./${readdirSync(folder)[0]}`);
});

test("a git URL gives a typed module", (t) => {
  assertInstallsTypedModule(emptyFolder(t), "--allow-git=root", `git+${gitUrl}`);
});

test("cargo install from a git URL gives the command", (t) => {
  const folder = emptyFolder(t);
  runIn(folder, "cargo", ["install", "--git", gitUrl, "--root", folder, "dockmix-cli"]);
  const file = join(root, "bench/cases/paper/one-dock-example.json");
  const plan = JSON.parse(runIn(folder, join(folder, "bin/dockmix"), ["solve", file, "--json"]));
  assert.deepEqual([plan.status, plan.cost], ["optimal", 36]);
});
