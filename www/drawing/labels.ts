// What a ship is called where its name has no room. No word is ever cut short without a key.

import { group } from "d3-array";
import type { Scenario } from "../generated/types/index.ts";
import { shipType, typeLabel } from "./colours.ts";
import { lookup } from "./lookup.ts";
import { textWidth } from "./text.ts";

/** A key of more types than this would outgrow its chart. */
const MOST_IN_KEY = 24;

export interface ShipType {
  /** Its `type`, or the words with which all its rows begin: "VLCC", of "VLCC 2027" and "VLCC 2028". */
  name: string;
  /** One word of the name that no other type has, or else the first letters of one. */
  code: string | undefined;
  colour: string;
}

export interface Naming {
  typeOf: Map<string, ShipType>;
  /** Empty where there are too many types. */
  key: ShipType[];
}

function sharedWords([first = "", ...others]: string[]): string[] {
  const words = first.split(" ");
  const ends = words.findIndex((word, at) => others.some((name) => name.split(" ")[at] !== word));
  return ends < 0 ? words : words.slice(0, ends);
}

/** Words such as "LNG", "24k" and "H2041" make sense alone, and "Car" does not. */
const standsAlone = (word: string) => /\d|^\p{Lu}+$/u.test(word);

function codesOf(words: string[], hasKey: boolean): string[] {
  const whole = words.filter(standsAlone);
  const letters = [...(words[0] ?? "")];
  const lengths = letters.length > 4 ? [3, 4] : [];
  const cut = lengths.map((length) => `${letters.slice(0, length).join("")}.`);
  return hasKey ? [...whole, ...cut, ...words] : whole;
}

const known = new WeakMap<Scenario, Naming>();

export function naming(scenario: Scenario): Naming {
  const found = known.get(scenario);
  if (found) return found;
  const types = [...group(scenario.ships, shipType).values()];
  const hasKey = types.length <= MOST_IN_KEY;
  const drafts = types.map((rows) => {
    const names = rows.map(({ name }) => name);
    const label = typeLabel(rows[0] ?? {});
    const words = label ? label.split(" ") : sharedWords(names);
    return { names, words, codes: new Set(codesOf(words, hasKey)) };
  });
  const uses = group(
    drafts.flatMap(({ codes }) => [...codes]),
    String,
  );
  const made: Naming = { typeOf: new Map(), key: [] };
  for (const { names, words, codes } of drafts) {
    const code = [...codes].find((code) => uses.get(code)?.length === 1);
    const { colour } = lookup(scenario).ship(names[0] ?? "");
    const type = { name: words.join(" "), code, colour };
    for (const name of names) made.typeOf.set(name, type);
    if (hasKey) made.key.push(type);
  }
  known.set(scenario, made);
  return made;
}

export interface Room {
  width: number;
  lines: number;
  size: number;
}

const fits = (lines: string[], { width, size }: Room) =>
  lines.every((line) => textWidth(line, size) <= width);

/** `text` on one line or two, broken between words, if it fits. */
function wrapped(text: string, room: Room): string[] | undefined {
  const words = text.split(/(?<=[ ×])/);
  const breaks = room.lines > 1 ? words.map((_, at) => words.length - at) : [words.length];
  return breaks
    .map((at) =>
      [words.slice(0, at), words.slice(at)].flatMap((line) => line.join("").trim() || []),
    )
    .find((tried) => fits(tried, room));
}

/** The fullest label that fits, as lines. `dress` adds what goes round the name. */
export function shipLabel(
  scenario: Scenario,
  ship: string,
  room: Room,
  dress: (name: string) => string,
): string[] {
  if (room.lines < 1) return [];
  const type = naming(scenario).typeOf.get(ship);
  // Sisters with a row each, such as "Hull 2041" and "Hull 2042", differ in their last word.
  const own = ship.split(" ").at(-1) ?? "";
  const isHull = (lookup(scenario).ship(ship).demand ?? 1) === 1 && /^\D?\d{3,}$/.test(own);
  const label = typeLabel(lookup(scenario).ship(ship));
  // A hull number and its type share a line if they can, and else take one each.
  const kinds = label && !ship.includes(label) ? [label, type?.code ?? label] : [];
  const typed = [
    ...kinds.map((kind) => [dress(`${ship} ${kind}`)]),
    ...(room.lines > 1 ? kinds : []).map((kind) => [dress(ship), kind]),
  ].find((lines) => fits(lines, room));
  if (typed) return typed;
  const digits = isHull && label && own.replace(/^\D/, "");
  for (const name of [ship, isHull && own, digits, type?.name, type?.code]) {
    const lines = name && wrapped(dress(name), room);
    if (lines) return lines;
  }
  return wrapped(dress(""), room) ?? [];
}
