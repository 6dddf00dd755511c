// Markdown tables, printed a row at a time as the results come.

const FIRST_WIDTH = 42;
const WIDTH = 9;

/** Prints the heading and the head of a table, and returns the function that prints a row. */
export function table(title, headers) {
  const widths = headers.map((header, at) => Math.max(header.length, at ? WIDTH : FIRST_WIDTH));
  const row = (...cells) => {
    const padded = widths.map((width, at) =>
      String(cells[at] ?? "")[at ? "padStart" : "padEnd"](width),
    );
    console.log(`| ${padded.join(" | ")} |`);
  };
  console.log(`\n## ${title}\n`);
  row(...headers);
  row(...widths.map((width, at) => (at ? ":" : "").padStart(width, "-")));
  return row;
}

export const ms = (seconds) => (seconds * 1000).toFixed(seconds < 0.1 ? 1 : 0);
export const times = (ratio) => `${ratio.toFixed(ratio < 10 ? 2 : 1)}×`;
export const money = (cost) => (Number.isFinite(cost) ? Number(cost.toFixed(4)) : "no plan");

export function proof({ proved, cost, bound, unbuilt, unbuiltBound }) {
  if (proved) return "proved";
  if (unbuiltBound < unbuilt) return `≥ ${Math.ceil(unbuiltBound - 1e-6)} unbuilt`;
  return Number.isFinite(cost) ? `${(100 - (100 * bound) / cost || 0).toFixed(2)}%` : "";
}
