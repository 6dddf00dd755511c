import { type Tone, toned } from "./colours.ts";
import { textWidth } from "./text.ts";

const DASHES = { solid: undefined, dashed: "6 3", dotted: "1.5 3", chain: "9 2 2 2" } as const;
const SAMPLE = 18;
export const LEGEND_ROW = 18;

/** How a line looks. Lines differ in dash too, so that colour is not the only cue. */
export interface LineStyle {
  label: string;
  tone: Tone;
  dash?: keyof typeof DASHES;
}

export function strokeOf({ tone, dash = "solid" }: LineStyle) {
  const stroke = { stroke: "currentColor", "stroke-width": 2, "stroke-dasharray": DASHES[dash] };
  return { ...toned(tone), ...stroke, fill: "none", "stroke-linejoin": "round" } as const;
}

/** Flows the items into rows no wider than `width`. */
export function flow<T>(items: readonly T[], widthOf: (item: T) => number, width: number) {
  let [x, y] = [0, 0];
  const entries = items.map((item) => {
    const room = widthOf(item);
    if (x > 0 && x + room > width) [x, y] = [0, y + LEGEND_ROW];
    x += room + 14;
    return { item, x: x - room - 14, y };
  });
  return { entries, height: y + LEGEND_ROW };
}

export function layOutLegend(lines: readonly LineStyle[], width: number) {
  return flow(lines, ({ label }) => SAMPLE + 5 + textWidth(label), width);
}

export function Legend({ entries }: Pick<ReturnType<typeof layOutLegend>, "entries">) {
  return (
    <>
      {entries.map(({ item: line, x, y }) => (
        <g key={line.label} transform={`translate(${x} ${y})`}>
          <path d={`M0 8h${SAMPLE}`} {...strokeOf(line)} />
          <text x={SAMPLE + 5} y="12">
            {line.label}
          </text>
        </g>
      ))}
    </>
  );
}
