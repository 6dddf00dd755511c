import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";

const BASE = "/some/folder/";
const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/**
 * A plain static host for `folder`, under a sub-path. It lists in `sent` what it has served.
 * `quirks` maps a path within the folder to another answer: `{ status, headers, body }`.
 * After `stall()` it takes requests and answers none.
 */
export async function serveFolder(folder, quirks = {}) {
  let isStalled = false;
  const sent = [];
  const server = createServer(async (request, response) => {
    if (isStalled) return;
    const { pathname } = new URL(request.url, "http://localhost");
    const quirk = quirks[pathname.slice(BASE.length)];
    if (quirk) return response.writeHead(quirk.status, quirk.headers).end(quirk.body);
    const file = pathname.slice(BASE.length) || "index.html";
    const body = pathname.startsWith(BASE) && (await readFile(join(folder, file)).catch(() => {}));
    if (!body) return response.writeHead(404).end();
    sent.push({ file, at: Date.now(), gzippedBytes: () => gzipSync(body).length });
    // Ten minutes, as on GitHub Pages.
    const headers = {
      "content-type": TYPES[extname(file)] ?? "text/plain",
      "cache-control": "max-age=600",
    };
    response.writeHead(200, headers).end(body);
  });
  await once(server.listen(0, "localhost"), "listening");
  return {
    url: `http://localhost:${server.address().port}${BASE}`,
    sent,
    stall() {
      isStalled = true;
    },
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}
