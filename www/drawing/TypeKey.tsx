import type { Scenario } from "../generated/types/index.ts";
import { HULL_INK } from "./colours.ts";
import { flow } from "./Legend.tsx";
import { naming } from "./labels.ts";
import { fitText, textWidth } from "./text.ts";

const SIZE = 9;

/** The key to a schedule's colours and short labels, in rows no wider than `width`. */
export function drawTypeKey(scenario: Scenario, width: number) {
  const chips = naming(scenario).key.map(({ name, code = "", colour }) => {
    const label = code === name || textWidth(code, SIZE) > width / 3 ? "" : code;
    const chip = Math.max(12, textWidth(label, SIZE) + 5);
    return { name: fitText(name, width - chip - 4), label, chip, colour };
  });
  const { entries, height } = flow(chips, ({ name, chip }) => chip + 4 + textWidth(name), width);
  const content = entries.map(({ item: { name, label, chip, colour }, x, y }) => (
    <g key={`${x} ${y}`} transform={`translate(${x} ${y})`}>
      <rect y="2" width={chip} height="12" rx="1.5" fill={colour} />
      <text x={chip / 2} y="11" font-size={SIZE} text-anchor="middle" fill={HULL_INK}>
        {label}
      </text>
      <text x={chip + 4} y="12" fill-opacity="0.75">
        {name}
      </text>
    </g>
  ));
  return { content, height: chips.length > 0 ? height : 0 };
}
