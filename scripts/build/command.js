import { fail, output } from "../setup/shell.js";

/** Builds the `dockmix` command, unoptimised unless `profile` says otherwise, and returns its path. */
export function buildCommand(profile = "dev") {
  const args = ["build", "--package", "dockmix-cli", "--message-format=json-render-diagnostics"];
  const messages = output("cargo", [...args, "--profile", profile], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  if (messages === undefined) fail("the command did not build");
  return messages
    .split("\n")
    .map((line) => JSON.parse(line).executable)
    .findLast(Boolean);
}
