// npm run wasm [-- planner tables classroom quote types]: a quick build of what the page takes from Rust.

import { buildTypes } from "./build/types.js";
import { buildWasm, CRATES } from "./build/wasm.js";
import { fail } from "./setup/shell.js";

const known = [...Object.keys(CRATES), "types"];
const asked = process.argv.slice(2);

for (const name of asked.length > 0 ? asked : known) {
  if (!known.includes(name)) fail(`"${name}" is none of ${known.join(", ")}`);
  if (name === "types") buildTypes();
  else await buildWasm([name], { quick: true });
}
