import { useState } from "preact/hooks";
import { catalogue } from "../../i18n/classroom.ts";
import { Icon, Scroll } from "../../style/index.ts";
import { DeleteButton } from "../../transfer/keep/DeleteButton.tsx";
import { draft } from "../../workspace/index.ts";
import { open } from "../state.ts";
import { LESSONS, numberedTitle, pointOf } from "./index.ts";
import { createLesson, keptLessons, titleOf } from "./own.ts";

const t = catalogue("lessonList");

function write() {
  open(undefined);
  createLesson(draft.value);
}

export function Lessons() {
  const [mine, setMine] = useState(keptLessons.all);
  function remove(id: string) {
    keptLessons.remove(id);
    setMine(keptLessons.all());
  }
  return (
    <div class="stage">
      <div class="narration">
        <h2>{t("title")}</h2> <p>{t("intro")}</p>
      </div>
      <Scroll label={t("lessons")}>
        <ul class="lessons">
          {LESSONS.map((lesson) => (
            <li key={lesson.id} class="card">
              <h3>
                <button type="button" onClick={() => open(lesson)}>
                  {numberedTitle(lesson)}
                </button>
              </h3>
              <p class="muted">{pointOf(lesson)}</p>
              <p>{lesson.question(lesson.scenarios.given)}</p>
            </li>
          ))}
          {mine.map((lesson) => (
            <li key={lesson.id} class="card">
              <h3>
                <button type="button" class="written" onClick={() => open(lesson)}>
                  {titleOf(lesson)}
                </button>
              </h3>
              <p class="written">{lesson.question}</p>
              <div class="row spread">
                <span class="badge">{t("mine")}</span>
                <DeleteButton title={titleOf(lesson)} onDelete={() => remove(lesson.id)} />
              </div>
            </li>
          ))}
        </ul>
      </Scroll>
      <p class="row">
        <button type="button" class="button" onClick={() => open(undefined)}>
          {t("own")}
          <Icon name="forward" />
        </button>
        <button type="button" class="button" onClick={write}>
          {t("write")}
        </button>
      </p>
    </div>
  );
}
