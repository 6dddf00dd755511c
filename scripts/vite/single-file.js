// The whole product as dockmix.html, which works from file:// with no network.

import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { hashSource, policyTag, scriptSources, withPolicy } from "./policy.js";

/** Either sequence would make the HTML parser misjudge where the script ends. */
const escapeScript = (code) => code.replace(/<(?=\/script|!--)/gi, "\\x3C");

function inline(html, script, style) {
  const policy = policyTag({
    "script-src": scriptSources(html, hashSource(script)),
    "style-src": hashSource(style),
    "connect-src": "data:",
    "worker-src": "blob:",
  });
  return withPolicy(html, policy)
    .replace(/<script type="module"[^>]*><\/script>|<link rel="stylesheet"[^>]*>/g, "")
    .replace(
      "</head>",
      () => `<style>${style}</style><script type="module">${script}</script></head>`,
    );
}

/** Removes the one file whose name ends in `suffix` from the bundle. */
function take(bundle, suffix) {
  const name = Object.keys(bundle).find((file) => file.endsWith(suffix));
  const file = bundle[name];
  delete bundle[name];
  return file.code ?? file.source;
}

/** Vite inlines every image but the page's icon. */
function inlineIcon(html, { filename }) {
  return html.replace(/(?<=<link rel="icon" href=")[^"]*/, (path) => {
    const svg = readFileSync(join(dirname(filename), path), "base64");
    return `data:image/svg+xml;base64,${svg}`;
  });
}

export function singleFile() {
  const inlineWorkers = {
    name: "dockmix:inline-workers",
    enforce: "pre",
    resolveId(id, importer) {
      if (id.endsWith("?worker")) return this.resolve(`${id}&inline`, importer);
    },
  };
  const oneFile = {
    name: "dockmix:single-file",
    enforce: "post",
    config: () => ({
      // Chromium starts no module worker from a file:// page.
      worker: { format: "iife" },
      build: {
        emptyOutDir: false,
        assetsInlineLimit: () => true,
        cssCodeSplit: false,
        modulePreload: false,
        chunkSizeWarningLimit: Number.POSITIVE_INFINITY,
        rolldownOptions: { output: { codeSplitting: false } },
      },
    }),
    transformIndexHtml: { order: "pre", handler: inlineIcon },
    generateBundle: {
      order: "post",
      handler(_options, bundle) {
        const endings = [".html", ".js", ".css"];
        const [html, script, style] = endings.map((ending) => take(bundle, ending));
        const left = Object.keys(bundle);
        if (left.length > 0) this.error(`not inside the single file: ${left.join(", ")}`);
        const source = inline(html, escapeScript(script), style);
        this.emitFile({ type: "asset", fileName: "dockmix.html", source });
      },
    },
  };
  return [inlineWorkers, oneFile];
}
