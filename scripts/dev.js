// npm run dev: a quick build, and a server that reloads the page at each change under www/.

import { buildTypes } from "./build/types.js";
import { buildWasm, CRATES } from "./build/wasm.js";
import { becomeTool, ensurePackages } from "./setup/packages.js";

ensurePackages();
await buildWasm(Object.keys(CRATES), { quick: true });
buildTypes();
await becomeTool("vite", "vite", ...process.argv.slice(2));
