// Builds lib/ when npm packs the project or installs it from git.

import { buildModule } from "./build/module.js";
import { buildTypes } from "./build/types.js";
import { buildWasm } from "./build/wasm.js";
import { npmIsInstallingHere } from "./setup/packages.js";

if (!npmIsInstallingHere()) {
  await buildWasm(["planner"]);
  buildTypes();
  await buildModule();
}
