import type { ComponentChildren } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { ScheduleLayout } from "../drawing/scheduleLayout.ts";
import { fieldName } from "../i18n/index.ts";
import { CodedInput } from "../inputs/CodedInput.tsx";
import { dayCodec, dayHint } from "../inputs/codecs.ts";
import type { Pointer } from "./usePointer.ts";
import { t } from "./words.ts";

export const isDay = (value: unknown): value is number => typeof value === "number" && value >= 0;

/** The whole day nearest to a point. */
export const dayAt = ({ x, end }: ScheduleLayout, point: Pointer) =>
  Math.max(0, Math.min(Math.round(x.invert(point.x)), Math.ceil(end)));

interface FieldProps {
  layout: ScheduleLayout;
  field: string;
  value: unknown;
  onValue(value: unknown): void;
}

export function DayField({ layout, field, value, onValue }: FieldProps) {
  const start = layout.scenario.start_date;
  return (
    // biome-ignore lint/a11y/noLabelWithoutControl: CodedInput is the control
    <label class="field">
      <span>{fieldName(field)}</span>
      <CodedInput
        class="input"
        placeholder={dayHint(start)}
        codec={dayCodec(start)}
        {...{ value, onValue }}
      />
    </label>
  );
}

interface Props {
  title: string;
  help: string;
  /** Why it was not taken. */
  fault: string | undefined;
  action: string;
  onSubmit(): void;
  onCancel(): void;
  /** Further buttons. */
  others?: ComponentChildren;
  children: ComponentChildren;
}

/** The typed way to do what a gesture on the chart does. */
export function DayForm({
  title,
  help,
  fault,
  action,
  onSubmit,
  onCancel,
  others,
  children,
}: Props) {
  const form = useRef<HTMLFormElement>(null);
  // Not a field, which would raise a phone's keyboard over the chart.
  useEffect(() => form.current?.focus({ preventScroll: true }), []);
  function submit(event: Event) {
    event.preventDefault();
    onSubmit();
  }
  return (
    <form ref={form} class="row day-form" aria-label={title} tabIndex={-1} onSubmit={submit}>
      <p>
        <b>{title}</b> {fault ? <span role="alert">{fault}</span> : <span>{help}</span>}
      </p>
      {children}
      <div class="row">
        <button type="submit" class="button primary">
          {action}
        </button>
        <button type="button" class="button" onClick={onCancel}>
          {t("cancel")}
        </button>
        {others}
      </div>
    </form>
  );
}
