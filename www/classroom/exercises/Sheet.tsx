import type { Exercise } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { at } from "../run/names.ts";
import { Tableau } from "./Tableau.tsx";
import { describeAnswer } from "./words.ts";

const t = catalogue("sheet");

const exerciseText = catalogue("exercise");

export type Named = Exercise & { seed: string };

const COLUMNS = ["amounts", "prices", "pattern", "bound"] as const;
const BLANK_ROUNDS = [1, 2, 3, 4];

function Rounds({
  rounds,
  cell,
}: {
  rounds: number[];
  cell?: (round: number, question: string) => string;
}) {
  return (
    <table class={cell ? "table" : "table blanks"}>
      <thead>
        <tr>
          <th>{t("round")}</th>
          {COLUMNS.map((question) => (
            <th key={question}>{t(question)}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rounds.map((round) => (
          <tr key={round}>
            <th scope="row">{round}</th>
            {COLUMNS.map((question) => (
              <td key={question}>{cell?.(round, question)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Page({ exercise: { seed, scenario, patterns, tasks } }: { exercise: Named }) {
  return (
    <section class="sheet-page stack">
      <h1>{exerciseText("named", seed)}</h1>
      <p class="blank">{t("name")}</p>
      <p>
        {exerciseText("yard", at(scenario.docks, 0).length)} {t("task")}
      </p>
      <Tableau scenario={scenario} patterns={patterns.slice(0, at(tasks, 0).patterns)} />
      <Rounds rounds={BLANK_ROUNDS} />
      <p class="blank">{t("plan")}</p>
    </section>
  );
}

function Key({ exercise: { seed, tasks, outcome } }: { exercise: Named }) {
  const plan = at(tasks, tasks.length - 1);
  function cell(round: number, question: string): string {
    const task = tasks.find((it) => it.round === round && it.question === question);
    if (!task) return "";
    return (
      describeAnswer(task, task.worked) + (question === "amounts" ? `, z = ${task.value}` : "")
    );
  }
  return (
    <section class="sheet-key">
      <h3>{exerciseText("named", seed)}</h3>
      <Rounds rounds={[...new Set(tasks.map(({ round }) => round))]} cell={cell} />
      <p>{t("planned", describeAnswer(plan, plan.worked), outcome?.[0] ?? 0)}</p>
    </section>
  );
}

/** A page for each exercise, then the key to all of them. */
export function Sheet({ exercises }: { exercises: Named[] }) {
  return (
    <>
      {exercises.map((exercise) => (
        <Page key={exercise.seed} exercise={exercise} />
      ))}
      <h1>{t("key")}</h1>
      <p>{t("others")}</p>
      {exercises.map((exercise) => (
        <Key key={exercise.seed} exercise={exercise} />
      ))}
    </>
  );
}
