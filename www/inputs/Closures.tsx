import { useState } from "preact/hooks";
import { catalogue, fieldName } from "../i18n/index.ts";
import { faults } from "../run/state.ts";
import { Dialog, Icon } from "../style/index.ts";
import { draft } from "../workspace/index.ts";
import { CodedInput } from "./CodedInput.tsx";
import { dayCodec, dayHint } from "./codecs.ts";
import { describeCause } from "./faults.ts";
import { getField, withField } from "./fields.ts";

const t = catalogue("inputs");

const ENDS = ["from_day", "to_day"] as const;

interface Props {
  /** The attributes that every cell has. */
  marks: { "aria-label": string };
  row: number;
  rowName: string;
  value: unknown;
  onValue: (closures: object[] | undefined) => void;
}

/** The cell that counts a dock's closures, and opens a list to edit them. */
export function Closures({ marks, row, rowName, value, onValue }: Props) {
  const [isOpen, setOpen] = useState(false);
  const close = () => setOpen(false);
  const closures: object[] = Array.isArray(value) ? value : [];
  const change = (next: object[]) => onValue(next.length > 0 ? next : undefined);
  const start = draft.value.start_date;
  const summary = closures.length > 0 ? String(closures.length) : t("none");

  function end(closure: object, at: number, field: (typeof ENDS)[number]) {
    const path = `closed.${at + 1}.${field}`;
    const fault = faults.value.find(({ place }) => place.row === row && place.field === path);
    return (
      // biome-ignore lint/a11y/noLabelWithoutControl: CodedInput is the control
      <label key={field} class="field">
        <span>{fieldName(field)}</span>
        <CodedInput
          class="input"
          aria-label={fieldName(path)}
          aria-invalid={fault !== undefined}
          aria-description={fault && describeCause(fault)}
          placeholder={dayHint(start)}
          codec={dayCodec(start)}
          value={getField(closure, field)}
          onValue={(day) => change(closures.with(at, withField(closure, field, day)))}
        />
        {fault && <span class="fault">{describeCause(fault)}</span>}
      </label>
    );
  }

  function add({ currentTarget }: Event) {
    const dialog = (currentTarget as HTMLElement).closest("dialog");
    change([...closures, {}]);
    // The new row is drawn by then.
    setTimeout(() => dialog?.querySelectorAll("input")[ENDS.length * closures.length]?.focus());
  }

  const actions = (
    <>
      <button type="button" class="button" onClick={add}>
        <Icon name="add" />
        {t("closureAdd")}
      </button>
      <button type="button" class="button primary" onClick={close}>
        {t("done")}
      </button>
    </>
  );
  return (
    <>
      <button
        {...marks}
        type="button"
        class="cell"
        aria-label={`${marks["aria-label"]}: ${summary}`}
        onClick={() => setOpen(true)}
      >
        {summary}
      </button>
      {isOpen && (
        <Dialog title={t("closuresOf", rowName)} onClose={close} actions={actions}>
          <p class="muted">{t("closuresKey")}</p>
          {closures.map((closure, at) => (
            <div key={at} class="closure-entry">
              {ENDS.map((field) => end(closure, at, field))}
              <button
                type="button"
                class="button quiet icon"
                aria-label={t("remove", t("closure", at + 1))}
                onClick={() => change(closures.toSpliced(at, 1))}
              >
                <Icon name="close" />
              </button>
            </div>
          ))}
        </Dialog>
      )}
    </>
  );
}
