// npm run bench [-- FOLDER... --only NAME --time-limit SECONDS --peer-time-limit SECONDS]

import { statSync } from "node:fs";
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { buildModule } from "./build/module.js";
import { buildSite } from "./build/site.js";
import { buildTypes } from "./build/types.js";
import { buildWasm } from "./build/wasm.js";
import { ensureChromium } from "./setup/browser.js";
import { fail } from "./setup/shell.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string", multiple: true },
    "time-limit": { type: "string", default: "10" },
    "peer-time-limit": { type: "string", default: "30" },
  },
});

function seconds(flag) {
  const value = Number(values[flag]);
  return value >= 0 ? value : fail(`--${flag} takes a number of seconds, not "${values[flag]}"`);
}

function folder(argument) {
  // npm runs scripts from the project's root, wherever the user stands.
  const path = resolve(process.env.INIT_CWD ?? ".", argument);
  return statSync(path, { throwIfNoEntry: false })?.isDirectory()
    ? path
    : fail(`no folder ${path}`);
}

const limits = { timeLimit: seconds("time-limit"), peerTimeLimit: seconds("peer-time-limit") };
const folders = positionals.map(folder);
const unmatched = new Set(values.only);

function wanted(name) {
  const matches = values.only?.filter((start) => name.startsWith(start));
  for (const start of matches ?? []) unmatched.delete(start);
  return matches === undefined || matches.length > 0;
}

await buildWasm(wanted("page") ? undefined : ["planner"]);
buildTypes();
await buildModule();
if (wanted("page")) {
  await ensureChromium();
  await buildSite();
}

const { benchmark } = await import("../bench/index.js");
const wrong = await benchmark(folders, wanted, limits);
if (wrong.length > 0) fail(`WRONG\n${wrong.join("\n")}`);
if (unmatched.size > 0) fail(`no name starts with ${[...unmatched].join(" or ")}`);
