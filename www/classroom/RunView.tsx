import { useMemo } from "preact/hooks";
import type { Fault } from "../generated/types/index.ts";
import { catalogue } from "../i18n/classroom.ts";
import { describeCause, describePlace } from "../inputs/faults.ts";
import { show, view } from "../workspace/index.ts";
import { Brancher } from "./branching/Brancher.tsx";
import { Compare } from "./methods/Compare.tsx";
import { Smoothing } from "./methods/Smoothing.tsx";
import { PartShown } from "./parts/Stage.tsx";
import { Pricing } from "./pricing/Pricing.tsx";
import { findFrame, framesOf, mayYetCome, nearestFrame } from "./run/frames.ts";
import type { Run } from "./run/history.ts";
import { at } from "./run/names.ts";
import type { useRun } from "./run/useRun.ts";
import { tab, viewsWith } from "./state.ts";
import { Stepper } from "./stepper/Stepper.tsx";

const statusText = catalogue("status");
const viewName = catalogue("views");
const t = catalogue("runView");

const MOST_FAULTS = 8;

function Faults({ faults }: { faults: Fault[] }) {
  const lines = faults.map((fault) => `${describePlace(fault)}: ${describeCause(fault)}`);
  return (
    <div class="notice danger" role="alert">
      <b>{t("faults")}</b>
      <ul>
        {lines.slice(0, MOST_FAULTS).map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
      <PartShown shown={MOST_FAULTS} all={faults.length} />
      <button
        type="button"
        class="button"
        onClick={() => show({ page: "planner", lesson: undefined })}
      >
        {t("mend")}
      </button>
    </div>
  );
}

function AtStep({ run, stale }: { run: Run; stale: boolean }) {
  const frames = useMemo(() => framesOf(run), [run]);
  const { step } = view.value;
  const found = findFrame(frames, step);
  if (frames.length === 0 && run.done) return <p class="notice warning">{t("unsolved")}</p>;
  if (frames.length === 0 || (found < 0 && mayYetCome(run, step))) {
    return <p role="status">{t("reaching", run.trail.length + 1)}</p>;
  }
  const index = found < 0 ? nearestFrame(frames, step) : found;
  if (tab.value === "pricing") return <Pricing run={run} frame={at(frames, index)} stale={stale} />;
  return <Stepper run={run} frames={frames} index={index} />;
}

function View({ run, stale }: { run: Run; stale: boolean }) {
  if (tab.value === "compare") return <Compare run={run} />;
  if (tab.value === "smoothing") return <Smoothing run={run} />;
  if (tab.value === "branching") return <Brancher run={run} />;
  return <AtStep run={run} stale={stale} />;
}

/** Chooses between a tab's views, if it has two. */
function Views() {
  const views = viewsWith(tab.value) as Parameters<typeof viewName>[0][];
  if (views.length < 2) return null;
  return (
    <div class="row chips views">
      {views.map((key) => (
        <button
          key={key}
          type="button"
          class="button quiet"
          aria-pressed={key === tab.value}
          onClick={() => show({ tab: key })}
        >
          {viewName(key)}
        </button>
      ))}
    </div>
  );
}

/** The views of one scenario, or why there are none. */
export function RunView({ outcome, stale, retry }: ReturnType<typeof useRun>) {
  if (!outcome) return <p role="status">{statusText("working")}</p>;
  if (outcome.kind === "faults") return <Faults faults={outcome.faults} />;
  if (outcome.kind === "died") {
    return (
      <div class="notice danger row" role="alert">
        {statusText("died")}
        <button type="button" class="button" onClick={retry}>
          {t("retry")}
        </button>
      </div>
    );
  }
  const { run } = outcome;
  return (
    <div class="run" aria-busy={stale}>
      <Views />
      <View run={run} stale={stale} />
    </div>
  );
}
