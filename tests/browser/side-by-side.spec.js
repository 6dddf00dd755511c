import { spawn } from "node:child_process";
import { expect, test } from "@playwright/test";
import { tool } from "../../scripts/setup/packages.js";

/** Starts `vite preview` on a free port, and resolves once it serves or has ended. */
function preview(flags, started) {
  const child = spawn(...tool("vite", "vite", "preview", ...flags, "--port", "0"));
  started.push(child);
  return new Promise((resolve) => {
    let said = "";
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        said += text;
        if (said.includes("Local")) resolve(said);
      });
    }
    child.on("close", () => resolve(said));
  });
}

test("the tests' server starts while npm start is serving", async ({ baseURL }, { config }) => {
  test.skip(!config.webServer, `${baseURL} was running already`);
  const started = [];
  try {
    // If this one is refused, the real `npm start` is running, which does as well.
    expect(await preview([], started)).toMatch(/Local|another Vite preview/);
    const flags = config.webServer.command.replace(/.* preview | --port \d+/g, "").split(" ");
    expect(await preview(flags, started)).toContain("Local");
  } finally {
    for (const child of started) child.kill();
  }
});
