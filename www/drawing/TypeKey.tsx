import type { Basis } from "../workspace/work.ts";
import { HULL_INK } from "./colours.ts";
import { flow } from "./Legend.tsx";
import { naming } from "./labels.ts";
import { Hollow, LateTag, tagWidth } from "./ShipBar.tsx";
import { fitText, textWidth } from "./text.ts";
import { t } from "./words.ts";

const SIZE = 9;
const NO_TYPE = "#8c98a5";

/** The marks that a plan's bars carry besides their colours. */
function marksOf({ scenario, plan }: Basis) {
  const box = { x: 0, y: 2, width: 20, height: 12 };
  const hollow = (
    <>
      <rect {...box} rx="1.5" fill={NO_TYPE} />
      <Hollow {...box} />
    </>
  );
  const enquiry = { name: t("enquiry"), chip: box.width, sample: hollow };
  const late = {
    name: t("daysLate"),
    chip: tagWidth("+"),
    sample: <LateTag x={0} y={8} text="+" />,
  };
  const hasEnquiries = scenario.ships.some(({ margin }) => margin !== undefined);
  return [...(hasEnquiries ? [enquiry] : []), ...(plan.late ? [late] : [])];
}

/** The key to a schedule's colours, short labels and marks, in rows no wider than `width`. */
export function drawTypeKey(shown: Basis, width: number) {
  const types = naming(shown.scenario).key.map(({ name, code = "", colour }) => {
    const label = code === name || textWidth(code, SIZE) > width / 3 ? "" : code;
    const chip = Math.max(12, textWidth(label, SIZE) + 5);
    const sample = (
      <>
        <rect y="2" width={chip} height="12" rx="1.5" fill={colour} />
        <text x={chip / 2} y="11" font-size={SIZE} text-anchor="middle" fill={HULL_INK}>
          {label}
        </text>
      </>
    );
    return { name: fitText(name, width - chip - 4), chip, sample };
  });
  const chips = [...types, ...marksOf(shown)];
  const { entries, height } = flow(chips, ({ name, chip }) => chip + 4 + textWidth(name), width);
  const content = entries.map(({ item: { name, chip, sample }, x, y }) => (
    <g key={`${x} ${y}`} transform={`translate(${x} ${y})`}>
      {sample}
      <text x={chip + 4} y="12" fill-opacity="0.75">
        {name}
      </text>
    </g>
  ));
  return { content, height: chips.length > 0 ? height : 0 };
}
