import { useEffect, useState } from "preact/hooks";
import { catalogue } from "../../i18n/classroom.ts";
import { formatNumber } from "../../i18n/index.ts";
import { Icon, type IconName } from "../../style/index.ts";
import { show } from "../../workspace/index.ts";
import { Note } from "../lessons/Note.tsx";
import { hasPlane } from "../plane/geometry.ts";
import type { Frame } from "../run/frames.ts";
import type { Run } from "../run/history.ts";
import { at } from "../run/names.ts";
import { showsPlane } from "../state.ts";
import { type Moves, useKeys } from "./keys.ts";
import { Procedure } from "./Procedure.tsx";
import { Screen } from "./Screen.tsx";

const t = catalogue("stepper");

const SECONDS_PER_STEP = 4;
const SPEEDS = [1, 2, 4, 8];

/** The same stage one round on or back; past the last round, what follows the loop. */
function roundAway(frames: Frame[], from: number, by: number): number {
  const { stage, round } = at(frames, from);
  const isThere = (frame: Frame) =>
    frame.stage === stage && Math.sign(frame.round.number - round.number) === by;
  const found = by > 0 ? frames.findIndex(isThere) : frames.findLastIndex(isThere);
  const after = frames.findIndex((frame) => frame.stage === "rounding");
  if (found >= 0) return found;
  return by > 0 && stage !== "start" && after > from ? after : from + by;
}

interface Props {
  run: Run;
  frames: Frame[];
  index: number;
}

export function Stepper({ run, frames, index }: Props) {
  const [isPlaying, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(1);
  const [frame, last] = [at(frames, index), frames.length - 1];
  const go = (to: number) => show({ step: at(frames, Math.max(0, Math.min(last, to))).id });
  const moves: Moves = {
    step: (by) => go(index + by),
    round: (by) => go(roundAway(frames, index, by)),
    jump: (end) => go(end === "first" ? 0 : last),
    toggle() {
      if (!isPlaying && frame.stage === "answer") go(0);
      setPlaying(!isPlaying);
    },
  };
  useKeys(moves);

  const next = frames[index + 1]?.id;
  useEffect(() => {
    if (frame.stage === "answer") setPlaying(false);
    if (!isPlaying || !next) return;
    const timer = setTimeout(() => show({ step: next }), (1000 * SECONDS_PER_STEP) / speed);
    return () => clearTimeout(timer);
  }, [isPlaying, speed, next, frame.stage]);

  // A button that is disabled under the finger would lose the focus, so these only say they are.
  const control = (name: IconName & Parameters<typeof t>[0], act: () => void, isSpent = false) => (
    <button
      type="button"
      class={name === "forward" ? "button icon primary" : "button icon"}
      aria-label={t(name)}
      aria-disabled={isSpent}
      title={t(name)}
      onClick={act}
    >
      <Icon name={name} />
    </button>
  );
  const position = `${formatNumber(index + 1)} / ${formatNumber(last + 1)}${run.done ? "" : "+"}`;
  return (
    <div class="stepper" data-step={frame.id}>
      <Procedure frames={frames} frame={frame} go={go}>
        {hasPlane(run) && (
          <button
            type="button"
            class="button"
            aria-pressed={showsPlane.value}
            onClick={() => show({ plane: !showsPlane.value })}
          >
            {t("plane")}
          </button>
        )}
      </Procedure>
      <div class="screen">
        <Screen run={run} frame={frame} />
        <Note step={frame.id} />
      </div>
      <div class="transport">
        {control("back", () => moves.step(-1), index === 0)}
        {control(isPlaying ? "pause" : "play", moves.toggle)}
        {control("forward", () => moves.step(1), index === last)}
        <button
          type="button"
          class="button quiet"
          aria-label={t("speed", `${speed}×`)}
          onClick={() => setSpeed(SPEEDS[SPEEDS.indexOf(speed) + 1] ?? 1)}
        >
          {`${speed}×`}
        </button>
        <input
          type="range"
          aria-label={t("step")}
          aria-valuetext={position}
          max={last}
          value={index}
          onInput={({ currentTarget }) => go(currentTarget.valueAsNumber)}
        />
        <span class="position">{position}</span>
        {run.rounds.length < run.trail.length && (
          <span class="badge">
            {t("skipped", run.rounds.length, formatNumber(run.trail.length))}
          </span>
        )}
        <span class="muted small hint">{t("keys")}</span>
      </div>
    </div>
  );
}
