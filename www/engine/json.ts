/** Keeps what `JSON.stringify` would drop without a word, so that the reader can judge it. */
function faithful(_key: string, value: unknown): unknown {
  if (typeof value === "number" && !Number.isFinite(value)) return String(value);
  if (typeof value === "bigint") return Number(value);
  if (value instanceof Map) return Object.fromEntries(value);
  if (value instanceof Set) return [...value];
  return value;
}

/** An escaped backslash, or half of a surrogate pair, which is all that `stringify` writes as \ud…. */
const ESCAPE = /\\\\|\\ud[0-9a-f]{3}/g;

/** A scenario or options as the text that the planner package reads. It reads only Unicode. */
export function toJson(value: unknown): string {
  const text = JSON.stringify(value, faithful) ?? "null";
  return text.replace(ESCAPE, (found) => (found === "\\\\" ? found : "\ufffd"));
}
