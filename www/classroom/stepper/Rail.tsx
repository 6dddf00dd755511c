import { catalogue } from "../../i18n/classroom.ts";
import { type Frame, findFrame, type StageName } from "../run/frames.ts";

const t = catalogue("rail");

const IN_LOOP = ["master", "prices", "knapsack", "bound"] as const;
const AFTER_LOOP = ["rounding", "integer", "tree", "answer"] as const;

interface Props {
  frames: Frame[];
  frame: Frame;
  go: (index: number) => void;
}

/** The map of the method: where we are in it, and a way to each stage. */
export function Rail({ frames, frame, go }: Props) {
  const stop = (stage: StageName, id: string = stage) => {
    const index = findFrame(frames, id);
    return (
      <button
        key={stage}
        type="button"
        class="button quiet"
        aria-current={stage === frame.stage ? "step" : undefined}
        disabled={index < 0}
        onClick={() => go(index)}
      >
        {t(stage)}
      </button>
    );
  };
  return (
    <nav class="rail" aria-label={t("stages")}>
      {stop("start")}
      <div class="loop">
        <span class="muted">↻ {t("round", frame.round.number)}</span>
        {IN_LOOP.map((stage) => stop(stage, `${frame.round.number}.${stage}`))}
      </div>
      {AFTER_LOOP.map((stage) => stop(stage))}
    </nav>
  );
}
