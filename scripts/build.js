// npm run build

import { buildSite } from "./build/site.js";
import { buildWasm } from "./build/wasm.js";
import { say } from "./setup/shell.js";

await buildWasm();
await buildSite();
say("dist/ is the site, and dist/dockmix.html is all of it in one file");
