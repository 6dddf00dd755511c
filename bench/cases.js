// Finds cases in folders, with what is known of their answers.

import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { buildCommand } from "../scripts/build/command.js";

const FORMATS = [".json", ".txt", ".vbp", ".mvp"];
let command;

function readScenario(file) {
  if (extname(file) === ".json") return JSON.parse(readFileSync(file, "utf8"));
  command ??= buildCommand();
  return JSON.parse(execFileSync(command, ["convert", file], { maxBuffer: 2 ** 28 }));
}

/** The file's row in the nearest expected.csv above it: `file,unbuilt,cost,bound`. */
function known(file, folder = dirname(file)) {
  const table = join(folder, "expected.csv");
  if (!existsSync(table)) return folder === dirname(folder) ? {} : known(file, dirname(folder));
  const rows = readFileSync(table, "utf8")
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const [, ...cells] = rows.find(([name]) => resolve(folder, name) === file) ?? [];
  const [unbuilt, cost, bound] = cells.map((cell) => (cell === "" ? undefined : Number(cell)));
  return { unbuilt, unbuiltBound: unbuilt, cost, bound };
}

/** The cases at any depth under `folder`. A case's set is the folder that holds it. */
export function casesIn(folder) {
  return readdirSync(folder, { recursive: true })
    .filter((file) => FORMATS.includes(extname(file)))
    .sort((a, b) => a.localeCompare(b, "en", { numeric: true }))
    .map((file) => resolve(folder, file))
    .map((file) => ({
      set: dirname(file),
      name: `${basename(dirname(file))}/${basename(file, extname(file))}`,
      known: known(file),
      read: () => readScenario(file),
    }));
}
