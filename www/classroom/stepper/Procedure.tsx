import type { ComponentChildren } from "preact";
import { catalogue } from "../../i18n/classroom.ts";
import { type Frame, findFrame, type StageName } from "../run/frames.ts";

const t = catalogue("procedure");

const stageName = catalogue("stageNames");

const IN_LOOP = ["master", "prices", "knapsack", "bound"] as const;
const AFTER_LOOP = ["rounding", "integer", "tree", "answer"] as const;

interface Props {
  frames: Frame[];
  frame: Frame;
  go: (index: number) => void;
  children?: ComponentChildren;
}

/** The pseudo-code, with the current line marked. A narrow screen has a word for each line. */
export function Procedure({ frames, frame, go, children }: Props) {
  const line = (stage: StageName, id: string = stage) => {
    const index = findFrame(frames, id);
    return (
      <button
        key={stage}
        type="button"
        class="button quiet line"
        aria-current={stage === frame.stage ? "step" : undefined}
        disabled={index < 0}
        onClick={() => go(index)}
      >
        <span class="in-full">{t(stage)}</span>
        <span class="in-brief">{stageName(stage)}</span>
      </button>
    );
  };
  return (
    <div class="procedure">
      <nav aria-label={t("procedure")}>
        {line("start")}
        <div class="loop">
          <span>
            <b class="in-full">{t("repeat")}</b>{" "}
            <span class="muted">↻ {t("round", frame.round.number)}</span>
          </span>
          {IN_LOOP.map((stage) => line(stage, `${frame.round.number}.${stage}`))}
          <b class="in-full">{t("until")}</b>
        </div>
        {AFTER_LOOP.map((stage) => line(stage))}
      </nav>
      {children}
    </div>
  );
}
