// Just enough Markdown to find a page's examples and links.

const FENCE = /^( *)```(\S*)(.*)\n([\s\S]*?)^\1```$/gm;

/** The fenced blocks. Words such as `file=yard.json` after the language become `settings`. */
export function codeBlocks(markdown) {
  const missed = markdown.replace(FENCE, "").match(/^[ >]*(```|~~~).*\r?/m);
  if (missed) throw new Error(`the block at ${JSON.stringify(missed[0])} would go unchecked`);
  return [...markdown.matchAll(FENCE)].map(
    ({ 1: indent, 2: language, 3: words, 4: text, index }) => ({
      language,
      settings: Object.fromEntries(
        words
          .trim()
          .split(/\s+/)
          .map((word) => word.split("=")),
      ),
      text: text.replace(new RegExp(`^${indent}`, "gm"), ""),
      line: markdown.slice(0, index).split("\n").length,
    }),
  );
}

/** The targets of the links and images that stay inside the project. */
export function localLinks(markdown) {
  const prose = markdown.replace(FENCE, "").replace(/`[^`]*`/g, "");
  return [...prose.matchAll(/\]\(([^)\s]+)\)/g)]
    .map(([, target]) => target)
    .filter((target) => !/^\w+:/.test(target));
}

/** The anchors that GitHub gives the headings. */
export function anchors(markdown) {
  return [...markdown.replace(FENCE, "").matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, "")
      .replaceAll(" ", "-"),
  );
}
