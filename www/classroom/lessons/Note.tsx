import { catalogue } from "../../i18n/classroom.ts";
import { Dialog } from "../../style/index.ts";
import { show } from "../../workspace/index.ts";
import { ShareButton, UnsavedNotice } from "../parts/ShareButton.tsx";
import { type OwnLesson, ownLesson, revise, writing } from "./own.ts";

const t = catalogue("ownLesson");

const MOST_LETTERS = { title: 100, question: 500, answer: 1000, note: 1000 };

interface FieldProps {
  name: keyof typeof MOST_LETTERS;
  value: string;
  onChange: (value: string) => void;
}

function Field({ name, value, onChange }: FieldProps) {
  return (
    <label class="field">
      <span>{t(name)}</span>
      <textarea
        class="input"
        rows={name === "title" ? 1 : 2}
        maxLength={MOST_LETTERS[name]}
        value={value}
        onInput={({ currentTarget }) => onChange(currentTarget.value)}
      />
    </label>
  );
}

function Editor({ lesson, step }: { lesson: OwnLesson; step: string }) {
  const setHeading = (heading: boolean) => {
    writing.value = { id: lesson.id, heading };
  };
  const finish = () => {
    writing.value = undefined;
  };
  const done = (onClick: () => void) => (
    <button type="button" class="button" onClick={onClick}>
      {t("done")}
    </button>
  );
  return (
    <div class="row fields note">
      <Field
        name="note"
        value={lesson.notes[step] ?? ""}
        onChange={(note) => revise({ ...lesson, notes: { ...lesson.notes, [step]: note } })}
      />
      <button type="button" class="button" onClick={() => setHeading(true)}>
        {t("heading")}
      </button>
      <ShareButton label={t("share")} prepare={() => show({ step: undefined })} />
      {done(finish)}
      <UnsavedNotice />
      {writing.value?.heading && (
        <Dialog
          title={t("heading")}
          onClose={() => setHeading(false)}
          actions={done(() => setHeading(false))}
        >
          {(["title", "question", "answer"] as const).map((name) => (
            <Field
              key={name}
              name={name}
              value={lesson[name]}
              onChange={(value) => revise({ ...lesson, [name]: value })}
            />
          ))}
          <p class="muted small">{t("how")}</p>
        </Dialog>
      )}
    </div>
  );
}

/** The teacher's note on this step, or the means to write one. */
export function Note({ step }: { step: string }) {
  const lesson = ownLesson.value;
  if (!lesson) return null;
  if (writing.value?.id === lesson.id) return <Editor lesson={lesson} step={step} />;
  const note = lesson.notes[step]?.trim();
  return (
    <div class="note" role="status">
      {note && <p class="notice warning written">{note}</p>}
    </div>
  );
}
