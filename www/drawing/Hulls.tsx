import { formatNumber } from "../i18n/index.ts";
import { HULL_INK, typeLabel } from "./colours.ts";
import type { HullRun } from "./mix.ts";
import { slotsToGo } from "./slots.ts";
import { fitText, textWidth } from "./text.ts";
import { describeStage, hullName, t } from "./words.ts";

/** Hulls shorter than this many pixels, or more than this many, make one block with a count. */
const SMALLEST_HULL = 9;
export const LONGEST_RUN = 16;

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

const bowLength = ({ width, height }: Box) => Math.min(height * 0.75, width * 0.25);

/** From above, bow to the right. A part hull is a stern section, cut square. */
function outline(box: Box, hasBow: boolean): string {
  const { x, y, width, height } = box;
  const [right, bottom, round] = [x + width, y + height, Math.min(4, width / 4, height / 4)];
  const bow = bowLength(box);
  const shoulder = right - bow * 0.3;
  const front = hasBow
    ? `H${right - bow}Q${shoulder} ${y} ${right} ${y + height / 2}Q${shoulder} ${bottom} ${right - bow} ${bottom}`
    : `H${right}V${bottom}`;
  return `M${x} ${y + round}Q${x} ${y} ${x + round} ${y}${front}H${x + round}Q${x} ${bottom} ${x} ${bottom - round}Z`;
}

/** A hull's name, and a note for under it where there is room. */
function labelsOf({ run, box, isBlock, hasStays }: HullProps, room: number) {
  const { ship, part, stage, stay } = run;
  const name = (isBlock ? `${formatNumber(run.count)} × ` : "") + ship.name;
  const type = typeLabel(ship);
  const names = type && !name.includes(type) ? [`${name} ${type}`, name] : [name];
  const fullest = (texts: string[]) =>
    texts.find((text) => textWidth(text) <= room) ?? fitText(name, room);
  const hasRoomForNote = box.height >= 26;
  if (!hasStays) {
    const label = fullest(part ? [hullName(name, run)] : names);
    const isUntold = part && hasRoomForNote && label !== hullName(name, run);
    return { label, note: isUntold ? fitText(t(part), room, 9) : "" };
  }
  const staying = stay ? `${stage}/${stay}` : "1/2";
  const [note, mark] =
    slotsToGo(run) > 0 ? [describeStage(run), staying] : [`${t("floatsOut")} →`, "→"];
  if (hasRoomForNote)
    return { label: fullest(names), note: textWidth(note, 9) <= room ? note : mark };
  return { label: fullest(names.map((text) => `${text} ${mark}`)), note: "" };
}

interface HullProps {
  run: HullRun;
  box: Box;
  isBlock: boolean;
  hasStays: boolean;
}

function Hull(props: HullProps) {
  const { run, box, isBlock } = props;
  const { ship, part, stage = 1, stay = 1 } = run;
  const hasBow = part !== "first" && !isBlock;
  const room = box.width - (hasBow ? bowLength(box) * 0.5 : 0) - 4;
  const { label, note } = labelsOf(props, room);
  const count = isBlock ? `${formatNumber(run.count)} × ` : "";
  const [middle, centre] = [box.x + 2 + room / 2, box.y + box.height / 2];
  const joint = box.x + (box.width * (ship.tandem?.length ?? 0)) / ship.length;
  // A part hull is short already.
  const isGrowing = stage < stay && part !== "first";
  const built = Math.min((box.width * stage) / stay, box.width - bowLength(box));
  return (
    <g data-ship={ship.name} data-part={part} fill={HULL_INK} text-anchor="middle">
      <title>{`${count}${hullName(ship.name, run)}, ${formatNumber(run.length)} m`}</title>
      {isGrowing && (
        <>
          <path d={outline(box, hasBow)} fill="white" />
          <path data-built d={outline({ ...box, width: built }, false)} fill={ship.colour} />
        </>
      )}
      <path
        d={outline(box, hasBow)}
        fill={ship.colour}
        fill-opacity={isGrowing ? 0.3 : undefined}
        stroke={part === "first" ? "currentColor" : HULL_INK}
        stroke-opacity={part === "first" ? 0.9 : 0.4}
        stroke-dasharray={part === "first" ? "4 2" : undefined}
      />
      {part === "second" && !isBlock && (
        <path d={`M${joint} ${box.y}v5M${joint} ${box.y + box.height}v-5`} stroke={HULL_INK} />
      )}
      {box.height >= 11 && (
        <text x={middle} y={centre + (note ? -1 : 4)} font-weight="500">
          {label}
        </text>
      )}
      {note && (
        <text x={middle} y={centre + 9} font-size="9">
          {note}
        </text>
      )}
    </g>
  );
}

interface Props {
  run: HullRun;
  clearance: number;
  /** Pixels to a unit of length. */
  scale: number;
  y: number;
  height: number;
  /** Whether any hull of the batch has a long stay, so that each must say how far on it is. */
  hasStays: boolean;
}

export function Hulls({ run, clearance, scale, y, height, hasStays }: Props) {
  const step = (run.length + clearance) * scale;
  const isBlock = run.count > (run.length * scale < SMALLEST_HULL ? 1 : LONGEST_RUN);
  const width = isBlock ? run.count * step - clearance * scale : run.length * scale;
  return (
    <>
      {Array.from({ length: isBlock ? 1 : run.count }, (_, index) => {
        const x = run.start * scale + index * step;
        return <Hull key={x} {...{ run, isBlock, hasStays }} box={{ x, y, width, height }} />;
      })}
    </>
  );
}
