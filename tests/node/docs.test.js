import assert from "node:assert/strict";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { test } from "node:test";
import { buildCommand } from "../../scripts/build/command.js";
import { root } from "../../scripts/setup/shell.js";
import { RUNNERS } from "../support/examples.js";
import { anchors, codeBlocks, localLinks } from "../support/markdown.js";

const docs = fs.readdirSync("docs").filter((file) => file.endsWith(".md"));
const pages = ["README.md", ...docs.map((file) => `docs/${file}`)];
const env = { ...process.env, PATH: dirname(buildCommand()) + delimiter + process.env.PATH };

/** A reader's folder: the examples, with the command and the module installed. */
function newSandbox(t) {
  const folder = fs.mkdtempSync(join(tmpdir(), "dockmix-docs-"));
  t.after(() => fs.rmSync(folder, { recursive: true }));
  fs.cpSync("examples", join(folder, "examples"), { recursive: true });
  for (const part of ["package.json", "lib", "docs/scenario.schema.json"]) {
    fs.cpSync(join(root, part), join(folder, "node_modules/dockmix", part), { recursive: true });
  }
  return { folder, env };
}

function assertLeadsSomewhere(page, target) {
  const [path, anchor] = target.split("#");
  const file = path ? join(dirname(page), path) : page;
  assert.ok(fs.existsSync(file), `the link to ${target} leads nowhere`);
  if (!anchor) return;
  assert.ok(anchors(fs.readFileSync(file, "utf8")).includes(anchor), `no heading for ${target}`);
}

test("examples of every kind are found", () => {
  const blocks = pages.flatMap((page) => codeBlocks(fs.readFileSync(page, "utf8")));
  const found = new Set(blocks.map(({ language }) => language));
  const missing = Object.keys(RUNNERS).filter((language) => !found.has(language));
  assert.deepEqual(missing, []);
});

test("a block that cannot be read is an error", () => {
  for (const markdown of ["```js\r\n1\r\n```\r\n", "```js\n1\n", "~~~js\n1\n~~~\n"]) {
    assert.throws(() => codeBlocks(markdown), /would go unchecked/);
  }
});

for (const page of pages) {
  test(page, async (t) => {
    const markdown = fs.readFileSync(page, "utf8");
    const sandbox = newSandbox(t);
    for (const block of codeBlocks(markdown)) {
      const { language, settings, text, line } = block;
      if (settings.file) fs.writeFileSync(join(sandbox.folder, settings.file), text);
      const runner = RUNNERS[language];
      if (runner)
        await t.test(`the ${language} block at line ${line}`, () => runner(block, sandbox));
    }
    for (const target of localLinks(markdown)) assertLeadsSomewhere(page, target);
  });
}
