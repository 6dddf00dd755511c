import type { Exercise } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { describeAnswer, describeMistake, taskTitle } from "./words.ts";
import type { Work } from "./work.ts";

const t = catalogue("exercise");

/** Every answer in turn, as the marker found it. */
export function Record({ exercise, help }: { exercise: Exercise; help: Work["help"] }) {
  return (
    <table class="table record">
      <tbody>
        {exercise.tasks.map(
          (task, index) =>
            task.answer && (
              <tr key={taskTitle(task)}>
                <th scope="row">{taskTitle(task)}</th>
                <td>
                  {task.mistakes.map(([typed, mistake]) => (
                    <small key={typed}>
                      <del>{describeAnswer(task, typed)}</del>{" "}
                      {describeMistake(exercise, task, mistake)}
                    </small>
                  ))}
                  <b>{describeAnswer(task, task.answer)}</b>{" "}
                  {help[index] && <span class="badge warning">{t(help[index])}</span>}
                </td>
              </tr>
            ),
        )}
      </tbody>
    </table>
  );
}
