import { useState } from "preact/hooks";
import type { Scenario } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { emptyRun, type Run, record } from "../run/history.ts";
import { answering } from "../run/workers.ts";
import { lesson as current } from "../state.ts";
import type { Lesson } from "./index.ts";
import { type OwnLesson, ownLesson, titleOf } from "./own.ts";

const statusText = catalogue("status");
const t = catalogue("question");

async function finishedRun(scenario: Scenario): Promise<Run> {
  const steps = await answering.call((api) => api.allSteps(scenario));
  return steps.reduce((run, step) => record(run, step), emptyRun(scenario));
}

/** The answer is worded from runs of its own, which a student's patterns do not touch. */
function Answer({ lesson }: { lesson: Lesson }) {
  const [runs, setRuns] = useState<[Run, Run] | "working" | "died">("working");
  const { given, variant = given } = lesson.scenarios;
  const solve = () =>
    Promise.all([finishedRun(given), finishedRun(variant)]).then(setRuns, () => setRuns("died"));
  return (
    <details onToggle={solve}>
      <summary>{t("reveal")}</summary>
      <p>{typeof runs === "string" ? statusText(runs) : lesson.answer(...runs)}</p>
    </details>
  );
}

function OwnAnswer({ answer }: OwnLesson) {
  if (!answer.trim()) return null;
  return (
    <details>
      <summary>{t("reveal")}</summary>
      <p class="written">{answer}</p>
    </details>
  );
}

/** The open lesson's question, if a lesson is open. */
export function Question({ answerable }: { answerable?: boolean }) {
  const [lesson, own] = [current.value, ownLesson.value];
  if (!lesson && !own) return null;
  return (
    <div class="notice question">
      {own && <p class="written">{titleOf(own)}</p>}
      <p class="written">
        <b>{lesson?.question(lesson.scenarios.given) ?? own?.question}</b>
      </p>
      {answerable && lesson && <Answer key={lesson.id} lesson={lesson} />}
      {answerable && own && <OwnAnswer key={own.id} {...own} />}
    </div>
  );
}
