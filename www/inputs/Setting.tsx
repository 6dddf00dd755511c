import { useEffect, useId } from "preact/hooks";
import type { Levelling, Method, Place } from "../generated/types/index.ts";
import { catalogue, fieldName } from "../i18n/index.ts";
import { faults } from "../run/state.ts";
import { draft, options } from "../workspace/index.ts";
import { CodedInput } from "./CodedInput.tsx";
import { type Codec, dayCodec, dayHint } from "./codecs.ts";
import { setAt } from "./edits.ts";
import { describeCause } from "./faults.ts";
import { getField } from "./fields.ts";
import { wanted } from "./wanted.ts";

const t = catalogue("inputs");

export interface SettingProps {
  /** Absent for a field of the scenario itself. */
  table?: "options";
  field: string;
  /** What an empty box means. */
  fallback?: string;
  codec?: Codec;
  isDate?: boolean;
  /** A day number, or with a start date a date. */
  isDay?: boolean;
  help?: string;
  /** Makes it a list, whose first entry is the default. */
  choices?: readonly (Method | Levelling)[];
}

export function settingValue({ table, field }: SettingProps): unknown {
  return getField(table ? options.value : draft.value, field);
}

/** One labelled field outside the tables, with its fault under it. */
export function Setting(setting: SettingProps) {
  const { table, field, fallback, isDate, isDay, help, choices } = setting;
  const start = isDay ? draft.value.start_date : undefined;
  const codec = setting.codec ?? dayCodec(start);
  const id = useId();
  const isHere = (place?: Place) => place?.table === table && place?.field === field;
  const fault = faults.value.find(({ place }) => isHere(place));
  const isWanted = isHere(wanted.value);
  useEffect(() => {
    if (!isWanted) return;
    const control = document.getElementById(id);
    control?.closest("details")?.setAttribute("open", "");
    control?.focus();
    wanted.value = undefined;
  }, [id, isWanted]);

  const value = settingValue(setting);
  const onValue = (next: unknown) => setAt({ table, field }, next);
  const marks = {
    id,
    class: "input",
    title: help,
    "aria-invalid": !!fault,
    "aria-describedby": fault && `${id}-fault`,
  };
  return (
    <div class="field">
      <label for={id}>{fieldName(field)}</label>
      {choices ? (
        <select
          {...marks}
          value={String(value ?? choices[0])}
          onChange={({ currentTarget: list }) =>
            onValue(list.selectedIndex ? list.value : undefined)
          }
        >
          {choices.map((choice) => (
            <option key={choice} value={choice}>
              {t(choice)}
            </option>
          ))}
        </select>
      ) : isDate ? (
        <input
          {...marks}
          type="date"
          max="9999-12-31"
          value={String(value ?? "")}
          onInput={({ currentTarget }) => onValue(currentTarget.value || undefined)}
        />
      ) : (
        <CodedInput
          {...marks}
          {...{ codec, value, onValue }}
          inputMode={dayHint(start) ? "text" : "decimal"}
          placeholder={fallback ?? dayHint(start)}
        />
      )}
      {fault && (
        <p id={`${id}-fault`} class="fault">
          {describeCause(fault)}
        </p>
      )}
    </div>
  );
}
