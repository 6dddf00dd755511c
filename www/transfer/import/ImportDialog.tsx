import { useMemo, useState } from "preact/hooks";
import type { Answers, Preview } from "../../generated/types/index.ts";
import { announce, Dialog } from "../../style/index.ts";
import { startsAsBackup } from "../../workspace/backup.ts";
import type { Draft } from "../../workspace/index.ts";
import { create, draft, open, overwrite, show } from "../../workspace/state.ts";
import { RestoreDialog } from "../keep/Restore.tsx";
import { FailureNotice } from "../Notices.tsx";
import { t as common, sizeOf, titleOf } from "../words.ts";
import { correctColumn, correctSheet, forgetColumns } from "./corrections.ts";
import { halfTyped } from "./halfTyped.ts";
import { Intake, SourceList } from "./Intake.tsx";
import { Notes } from "./Notes.tsx";
import { Outcome } from "./Outcome.tsx";
import { Problems } from "./Problems.tsx";
import { Questions } from "./Questions.tsx";
import { SheetMapping } from "./SheetMapping.tsx";
import { type Source, sources } from "./sources.ts";
import { type Reading, useReading } from "./useReading.ts";
import { t } from "./words.ts";
import "./import.css";

const NO_ANSWERS: Answers = {};

/** Answers refer to sheets by position, so they hold only while sources are added at the end. */
function useAnswers(now: Source[]): [Answers, (answers: Answers) => void] {
  const [given, setGiven] = useState({ about: now, answers: NO_ANSWERS });
  const hold = given.about.every((source, at) => now[at] === source);
  return [hold ? given.answers : NO_ANSWERS, (answers) => setGiven({ about: now, answers })];
}

/** Tables bring no name. Their file's tells the new scenario from the one that it came from. */
function named(scenario: Draft, [first]: Source[], { sheets }: Preview): Draft {
  const nameless = sheets.length > 0 && sheets.every(({ role }) => role !== "settings");
  const name = first?.name.replace(/\.\w+$/, "");
  return nameless && name ? { ...scenario, name } : scenario;
}

/** The reader goes on with the usual answer to some questions, but the page waits for the user's. */
function settled({ questions, scenario }: Preview) {
  return questions.every(({ answered }) => answered) ? scenario : null;
}

function Review(props: Reading & { answers: Answers; onChange: (answers: Answers) => void }) {
  const { preview, fields, answers, onChange } = props;
  const scenario = settled(preview);
  const inUse = preview.sheets.filter(({ role }) => role !== "skip");
  const asksEncoding = preview.questions.find(({ topic }) => topic === "encoding");
  return (
    <>
      <Questions questions={preview.questions} answers={answers} onChange={onChange} />
      <Problems preview={preview} answers={answers} onChange={onChange} />
      <Notes notes={preview.notes} manySheets={inUse.length > 1} />
      {preview.sheets.map((sheet, at) => (
        <SheetMapping
          key={at}
          sheet={sheet}
          fields={(sheet.role && fields[sheet.role]) ?? []}
          encodings={asksEncoding?.spot.file === sheet.spot.file ? [] : sheet.encodings}
          onSheet={(change) =>
            onChange(correctSheet(change.role ? forgetColumns(answers, at) : answers, at, change))
          }
          onColumn={(column, field) => onChange(correctColumn(answers, at, column, field))}
        />
      ))}
      {scenario && <Outcome scenario={scenario} replaces={preview.replaces} />}
    </>
  );
}

/** Shows what the reader understood. Nothing changes until the user accepts it. */
export default function ImportDialog({ onClose }: { onClose: () => void }) {
  const [handedIn, current] = [sources.value, draft.value];
  const [answers, setAnswers] = useAnswers(handedIn);
  const [keepCurrent, setKeepCurrent] = useState(true);
  const request = useMemo(
    () => ({ sources: handedIn, current, answers }),
    [handedIn, current, answers],
  );
  const { reading, error, busy } = useReading(request);
  const ready = !busy && reading && settled(reading.preview);
  const mendable = useMemo(
    () => (reading && !busy ? halfTyped(handedIn, reading.preview) : undefined),
    [handedIn, reading, busy],
  );

  function close() {
    sources.value = [];
    onClose();
  }

  function accept(scenario: Draft) {
    if (keepCurrent) create(reading ? named(scenario, handedIn, reading.preview) : scenario);
    else overwrite(scenario);
    // A lesson would hide what was just imported.
    show({ lesson: undefined });
    announce(t("done", sizeOf(scenario)));
    close();
  }

  const backup = handedIn.find(({ bytes }) => startsAsBackup(bytes));
  if (backup) {
    const others = handedIn.filter((source) => source !== backup);
    const next = () => {
      sources.value = others;
      if (others.length === 0) onClose();
    };
    return (
      <RestoreDialog
        key={backup}
        name={backup.name || t("pasted")}
        bytes={backup.bytes}
        onClose={next}
      />
    );
  }

  const started = handedIn.length > 0;
  const actions = started && (
    <>
      {open.value.own && (
        <label class="tick">
          <input
            type="checkbox"
            checked={keepCurrent}
            onChange={() => setKeepCurrent(!keepCurrent)}
          />
          {t("keepCurrent", titleOf(current))}
        </label>
      )}
      <button type="button" class="button" onClick={close}>
        {common("cancel")}
      </button>
      {mendable && (
        <button type="button" class="button" onClick={() => accept(mendable)}>
          {t("mendHere")}
        </button>
      )}
      <button
        type="button"
        class="button primary"
        disabled={!ready}
        onClick={() => ready && accept(ready)}
      >
        {t("title")}
      </button>
    </>
  );
  return (
    <Dialog title={t("title")} onClose={close} wide={started} actions={actions}>
      <div class="import stack" aria-busy={busy}>
        <FailureNotice />
        {started ? <SourceList /> : <Intake />}
        {busy && !reading && <p role="status">{t("reading")}</p>}
        {error && (
          <div class="work-notice notice danger" role="alert">
            <p>{t("failed", error)}</p>
            <button type="button" class="button" onClick={() => setAnswers({ ...answers })}>
              {t("retry")}
            </button>
          </div>
        )}
        {reading && <Review {...reading} answers={answers} onChange={setAnswers} />}
      </div>
    </Dialog>
  );
}
