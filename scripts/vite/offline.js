import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transformWithOxc } from "vite";
import { root } from "../setup/shell.js";

const SOURCE = join(root, "www/offline/worker/sw.ts");

/** Writes sw.js, the service worker, with the list of this release's files. */
export function serviceWorker() {
  return {
    name: "dockmix:offline",
    apply: "build",
    enforce: "post",
    async generateBundle(_options, bundle) {
      const { "index.html": page, ...assets } = bundle;
      const files = Object.keys(assets).sort();
      const entry = files.find((file) => assets[file].isEntry);
      const id = createHash("sha256").update(`${page.source}${files}`).digest("hex").slice(0, 16);
      const { code } = await transformWithOxc(readFileSync(SOURCE, "utf8"), SOURCE);
      const script = code.replace(/^export \{\};?$/m, "");
      const source = `const RELEASE = ${JSON.stringify({ id, entry, files })};\n${script}`;
      this.emitFile({ type: "asset", fileName: "sw.js", source });
    },
  };
}
