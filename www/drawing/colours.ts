/** Light enough for dark labels, and strong enough to stand out in both themes. */
const PALETTE = [
  "#7fb8e8",
  "#f3b269",
  "#86cfa5",
  "#ee9a9a",
  "#bca7e8",
  "#e8d56f",
  "#6fcfd3",
  "#eba6d2",
  "#b5cf73",
  "#c9ab8e",
  "#a9b8c9",
  "#ff9470",
  "#9fa6fa",
  "#bfe3f5",
  "#5fb8a2",
  "#f7d6bd",
] as const;

/** The colour of labels on a hull. */
export const HULL_INK = "#14202b";

/** Drawings name a tone as a class, for the page's theme, and as a colour, for a file. */
export const TONES = {
  accent: "#0b62b0",
  good: "#14693f",
  warning: "#80500a",
  danger: "#b3261e",
  muted: "#566473",
} as const;

export type Tone = keyof typeof TONES;

export function toned(tone: Tone) {
  return { class: tone, color: TONES[tone] };
}

interface ShipRow {
  name?: unknown;
  type?: unknown;
  length?: unknown;
  weight?: unknown;
}

/** Empty if the row names no type. */
export const typeLabel = ({ type }: ShipRow) => String(type ?? "").trim();

/**
 * An order book with due days lists one type many times ("VLCC 2027", "VLCC 2028"), so rows
 * that name no `type` are of one if they are alike in their first word, length and weight.
 */
export function shipType(ship: ShipRow): string {
  const { name, length, weight } = ship;
  return typeLabel(ship) || `\n${String(name).split(" ")[0]} ${length} ${weight}`;
}

/** A colour for each row of the order book, by its type. */
export function shipColours(ships: readonly ShipRow[]): string[] {
  const types = new Map<string, number>();
  return ships.map(shipType).map((key) => {
    const type = types.get(key) ?? types.size;
    types.set(key, type);
    return PALETTE[type % PALETTE.length] ?? PALETTE[0];
  });
}
