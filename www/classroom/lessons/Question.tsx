import { useState } from "preact/hooks";
import { catalogue } from "../../i18n/classroom.ts";
import { locale } from "../../i18n/index.ts";
import { lesson as current } from "../state.ts";
import type { Lesson } from "./index.ts";
import { type OwnLesson, ownLesson, titleOf } from "./own.ts";

const statusText = catalogue("status");
const t = catalogue("question");

function Answer({ lesson }: { lesson: Lesson }) {
  const [text, setText] = useState(statusText("working"));
  const solve = () =>
    lesson.answer(lesson.scenarios).then(setText, () => setText(statusText("died")));
  return (
    <details onToggle={solve}>
      <summary>{t("reveal")}</summary>
      <p>{text}</p>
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
      {answerable && lesson && <Answer key={lesson.id + locale.value} lesson={lesson} />}
      {answerable && own && <OwnAnswer key={own.id} {...own} />}
    </div>
  );
}
