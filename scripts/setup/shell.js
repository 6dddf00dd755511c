// Finding and running programs, from the project's root.

import { spawn as spawnAsync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** For the tools that we install, so that versions which other projects rely on stay in place. */
export const cacheFolder = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "dockmix");

/** Progress goes to standard error, which keeps standard output for results. */
export function say(message) {
  console.error(`dockmix: ${message}`);
}

export function fail(message) {
  say(message);
  process.exit(1);
}

function spawn(program, args, { env, ...options }) {
  return spawnSync(program, args, { cwd: root, env: { ...process.env, ...env }, ...options });
}

/** Runs a program in view, and says whether it succeeded. */
export function attempt(program, args, options = {}) {
  return spawn(program, args, { stdio: "inherit", ...options }).status === 0;
}

/** Runs a program in view, and exits if it fails. */
export function run(program, args, options = {}) {
  if (!attempt(program, args, options)) fail(`failed: ${[program, ...args].join(" ")}`);
}

/** Like `run`, but the script goes on meanwhile. The program does not outlive it. */
export function runBeside(program, args) {
  const child = spawnAsync(program, args, { cwd: root, stdio: ["ignore", "inherit", "inherit"] });
  process.on("exit", () => child.kill());
  return new Promise((resolve) => {
    child.on("exit", (status) =>
      status === 0 ? resolve() : fail(`failed: ${[program, ...args].join(" ")}`),
    );
  });
}

/** What a program prints, or undefined if it is missing or fails. */
export function output(program, args, options = {}) {
  const stdio = ["ignore", "pipe", "ignore"];
  const result = spawn(program, args, { stdio, encoding: "utf8", maxBuffer: 2 ** 28, ...options });
  return result.status === 0 ? result.stdout.trim() : undefined;
}

/** The path of the first of `names` that is on PATH. */
export function onPath(...names) {
  const suffix = process.platform === "win32" ? ".exe" : "";
  const folders = process.env.PATH.split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name + suffix)))
    .find((path) => existsSync(path));
}
