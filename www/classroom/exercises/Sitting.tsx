import { useState } from "preact/hooks";
import type { Exercise, Task, TaskKind } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { locale } from "../../i18n/index.ts";
import { show } from "../../workspace/index.ts";
import { translated } from "../lessons/index.ts";
import { KeyFigures } from "../parts/KeyFigures.tsx";
import { Equation } from "../parts/math.tsx";
import { ShareButton, UnsavedNotice } from "../parts/ShareButton.tsx";
import { Stage } from "../parts/Stage.tsx";
import { at } from "../run/names.ts";
import { useAnswer } from "../run/useAnswer.ts";
import { AnswerForm } from "./AnswerForm.tsx";
import { Record } from "./Record.tsx";
import { Tableau } from "./Tableau.tsx";
import { describeAnswer, taskTitle } from "./words.ts";
import { type Help, update, type Work } from "./work.ts";

const t = catalogue("exercise");

const questionText = catalogue("questions");
const hintText = catalogue("hints");
const workingText = catalogue("workings");
const statusText = catalogue("status");

interface Props {
  exercise: Exercise;
  work: Work;
}

function Leave() {
  return (
    <button type="button" class="button quiet" onClick={() => show({ work: undefined })}>
      {t("leave")}
    </button>
  );
}

function Helping({ exercise, work, task }: Props & { task: Task }) {
  const index = exercise.tasks.length - 1;
  const taken = work.help[index];
  const button = (help: Help, isShown: boolean) => {
    const take = () =>
      update({
        ...work,
        help: exercise.tasks.map((_, at) => (at === index ? help : (work.help[at] ?? null))),
      });
    return (
      <button type="button" class="button" aria-pressed={isShown} onClick={() => isShown || take()}>
        {t(help)}
      </button>
    );
  };
  return (
    <>
      <div class="row">
        {button("hint", !!taken)}
        {button("worked", taken === "worked")}
        <Leave />
      </div>
      <div role="status" class="stack">
        {taken && <p class="notice">{hintText(task.question)}</p>}
        {taken === "worked" && (
          <div class="working">
            <p>{workingText(task.question)}</p>
            {task.working.map((line) => (
              <Equation key={line} of={line} />
            ))}
            <b>{describeAnswer(task, task.worked)}</b>
          </div>
        )}
      </div>
    </>
  );
}

function Asking({
  exercise,
  work,
  task,
  onCheck,
  hasAnswered,
}: Props & { task: Task; onCheck: (answer: string[]) => void; hasAnswered: boolean }) {
  const { scenario, tasks, patterns } = exercise;
  const given = (question: TaskKind) =>
    tasks.find((it) => it.round === task.round && it.question === question)?.answer ?? undefined;
  const before = tasks.at(-2);
  return (
    <Stage
      title={taskTitle(task)}
      explanation={questionText(task.question, task.value)}
      label={t("yours")}
      aside={
        <>
          <Helping exercise={exercise} work={work} task={task} />
          <UnsavedNotice />
          {before && (
            <details>
              <summary>{t("soFar")}</summary>
              <Record exercise={exercise} help={work.help} />
            </details>
          )}
          <p class="muted small">{t("typing")}</p>
        </>
      }
    >
      <p>
        <b>{t("named", work.seed)}</b> {t("yard", at(scenario.docks, 0).length)}
      </p>
      <Tableau
        scenario={scenario}
        patterns={patterns}
        amounts={given("amounts")}
        prices={given("prices")}
      />
      <AnswerForm key={tasks.length} {...{ exercise, task, onCheck }} takesFocus={hasAnswered} />
      <div role="status">
        {before?.answer && task.mistakes.length === 0 && (
          <p class="notice good">{t("right", describeAnswer(before, before.answer))}</p>
        )}
      </div>
    </Stage>
  );
}

function Finished({
  exercise,
  work,
  outcome: [batches, least],
}: Props & { outcome: [number, number] }) {
  const { scenario, tasks, patterns } = exercise;
  const helped = (help: Help) => tasks.filter((_, index) => work.help[index] === help).length;
  return (
    <Stage
      title={t("finished", work.seed)}
      explanation={batches === least ? t("optimal", batches) : t("gap", batches, least)}
      label={t("soFar")}
      aside={
        <>
          <KeyFigures
            figures={[
              [
                t("firstTry"),
                `${tasks.filter((task) => task.mistakes.length === 0).length} / ${tasks.length}`,
              ],
              [t("hints"), `${helped("hint")}`],
              [t("workedSteps"), `${helped("worked")}`],
            ]}
          />
          <div class="row">
            <ShareButton label={t("handIn")} />
            <Leave />
          </div>
          <p class="muted small">{t("replayed")}</p>
          <UnsavedNotice />
          <p>{t("yard", at(scenario.docks, 0).length)}</p>
          <Tableau
            scenario={scenario}
            patterns={patterns}
            amounts={tasks.at(-1)?.answer ?? undefined}
          />
        </>
      }
    >
      <Record exercise={exercise} help={work.help} />
    </Stage>
  );
}

/** One exercise, marked from its first answer each time. */
export function Sitting({ work }: { work: Work }) {
  const [hasAnswered, setAnswered] = useState(false);
  const { seed, answers } = work;
  const marked = useAnswer(
    async (api) => ({ ...(await api.exercise(seed, answers)), count: answers.length }),
    [JSON.stringify(answers)],
  );
  if (!marked) return <p role="status">{statusText("working")}</p>;
  if (marked === "died")
    return (
      <p class="notice danger row" role="alert">
        {statusText("died")} <Leave />
      </p>
    );

  const exercise = { ...marked, scenario: translated(marked.scenario, locale.value) };
  if (exercise.outcome)
    return <Finished exercise={exercise} work={work} outcome={exercise.outcome} />;
  const check = (answer: string[]) => {
    // An answer given before the last was marked could go to the wrong task.
    if (marked.count !== answers.length) return;
    setAnswered(true);
    update({ ...work, answers: [...answers, answer] });
  };
  const task = at(exercise.tasks, exercise.tasks.length - 1);
  return <Asking {...{ exercise, work, task, hasAnswered }} onCheck={check} />;
}
