import { catalogue } from "../../i18n/classroom.ts";
import { Icon, Scroll } from "../../style/index.ts";
import { open } from "../state.ts";
import { LESSONS, numberedTitle, pointOf } from "./index.ts";

const t = catalogue("lessonList");

export function Lessons() {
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
        </ul>
      </Scroll>
      <p>
        <button type="button" class="button" onClick={() => open(undefined)}>
          {t("own")}
          <Icon name="forward" />
        </button>
      </p>
    </div>
  );
}
