import { useEffect, useRef, useState } from "preact/hooks";
import type { Exercise, Task } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { Equation } from "../parts/math.tsx";
import { describeMistake, entriesOf } from "./words.ts";

const t = catalogue("exercise");

interface Props {
  exercise: Exercise;
  task: Task;
  /** Whether it follows an answer just given, whose form had the focus. */
  takesFocus: boolean;
  onCheck: (answer: string[]) => void;
}

export function AnswerForm({ exercise, task, takesFocus, onCheck }: Props) {
  const [wrong, mistake] = task.mistakes.at(-1) ?? [];
  const entries = entriesOf(exercise.scenario, task);
  const [typed, setTyped] = useState(() => entries.map((_, index) => wrong?.[index] ?? ""));
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    if (takesFocus) form.current?.querySelector("input")?.focus();
  }, []);

  function check(event: SubmitEvent) {
    event.preventDefault();
    // Neither a second Enter nor an empty form counts as one more mistake.
    const isNew = JSON.stringify(typed) !== JSON.stringify(wrong);
    if (isNew && typed.some((text) => text.trim())) onCheck(typed);
  }
  return (
    <form ref={form} class="stack" onSubmit={check}>
      <div class="row answers">
        {entries.map(([symbol, name], index) => (
          <label key={symbol} class="field">
            <span>
              {name}{" "}
              <span aria-hidden="true">
                <Equation of={symbol} />
              </span>
            </span>
            <input
              class="input"
              autocomplete="off"
              autocapitalize="off"
              spellcheck={false}
              maxLength={20}
              placeholder="0"
              value={typed[index]}
              onInput={({ currentTarget: { value } }) => setTyped((all) => all.with(index, value))}
            />
          </label>
        ))}
        <button type="submit" class="button primary">
          {t("check")}
        </button>
      </div>
      <div role="alert">
        {mistake && (
          <p key={task.mistakes.length} class="notice danger">
            {describeMistake(exercise, task, mistake)}{" "}
            {wrong?.some((text) => /\.\d\d/.test(text)) && t("decimals")}
          </p>
        )}
      </div>
    </form>
  );
}
