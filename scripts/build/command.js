import { fail, output } from "../setup/shell.js";

/** Builds a crate's command, by default `dockmix` unoptimised, and returns its path. */
export function buildCommand(crate = "dockmix-cli", profile = "dev") {
  const messages = output(
    "cargo",
    ["build", "--package", crate, "--profile", profile, "--message-format=json-render-diagnostics"],
    { stdio: ["ignore", "pipe", "inherit"] },
  );
  if (messages === undefined) fail(`${crate} did not build`);
  return messages
    .split("\n")
    .map((line) => JSON.parse(line).executable)
    .findLast(Boolean);
}
