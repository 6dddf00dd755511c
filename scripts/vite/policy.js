// The content security policy. The dev server goes without, since it injects its own styles.

import { createHash } from "node:crypto";

const STRICTEST = {
  "default-src": "'none'",
  "base-uri": "'none'",
  "form-action": "'none'",
  "img-src": "data: blob:",
};

export const hashSource = (text) =>
  `'sha256-${createHash("sha256").update(text).digest("base64")}'`;

/** The scripts that may run: `others`, and those written out in `html`. */
export function scriptSources(html, others) {
  // A browser hashes a script with its line ends as LF.
  const inline = html.replaceAll("\r\n", "\n").match(/(?<=<script>).*?(?=<\/script>)/gs) ?? [];
  return [others, ...inline.map(hashSource), "'wasm-unsafe-eval'"].join(" ");
}

/** The tag that forbids everything but `allowed`, a map from directive to sources. */
export function policyTag(allowed) {
  const content = Object.entries({ ...STRICTEST, ...allowed })
    .map((directive) => directive.join(" "))
    .join("; ");
  return `<meta http-equiv="Content-Security-Policy" content="${content}">`;
}

/** Puts `tag` ahead of all that a page loads, but after its charset, which must come early. */
export function withPolicy(html, tag) {
  const charset = /<meta charset[^>]*>/i;
  if (!charset.test(html)) throw new Error("index.html needs a <meta charset>");
  return html.replace(charset, (found) => `${found}\n    ${tag}`);
}

/** Lets the hosted site load its own files and nothing else. */
export function sitePolicy() {
  const tag = (html) =>
    policyTag({
      "script-src": scriptSources(html, "'self'"),
      "style-src": "'self'",
      "img-src": "'self' data: blob:",
      "connect-src": "'self'",
      "worker-src": "'self'",
    });
  return {
    name: "dockmix:policy",
    apply: "build",
    transformIndexHtml: (html) => withPolicy(html, tag(html)),
  };
}
