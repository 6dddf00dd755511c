// Closing a dock for some days, and opening it again.

import { useState } from "preact/hooks";
import { ClosureMark } from "../drawing/ScheduleMarks.tsx";
import { barBox, rowAt, rowOf, type ScheduleLayout } from "../drawing/scheduleLayout.ts";
import { describeDay, describeDays } from "../drawing/words.ts";
import type { Closure } from "../generated/types/index.ts";
import { fieldName } from "../i18n/index.ts";
import { isStale } from "../run/state.ts";
import { Icon } from "../style/index.ts";
import { addClosure, removeClosure } from "../workspace/bookings.ts";
import { DayField, DayForm, dayAt, isDay } from "./DayForm.tsx";
import type { Tool } from "./tool.ts";
import type { Pointer } from "./usePointer.ts";
import { t } from "./words.ts";

/** As typed or drawn so far. */
interface Entry {
  dock: string;
  from_day?: unknown;
  to_day?: unknown;
  isDragged?: boolean;
  isRefused?: boolean;
}

function closureOf({ from_day, to_day }: Entry): Closure | undefined {
  return isDay(from_day) && isDay(to_day) && from_day < to_day ? { from_day, to_day } : undefined;
}

/** The closure under a point. */
export function closureAt(layout: ScheduleLayout, point: Pointer) {
  const [dock, day] = [rowAt(layout, point.y)?.dock, layout.x.invert(point.x)];
  const closure = dock?.closed?.find(({ from_day, to_day }) => from_day <= day && day < to_day);
  return dock && closure && { dock: dock.name, from: closure.from_day, to: closure.to_day };
}

export function useClosing(layout: ScheduleLayout, onEnd: () => void) {
  const { scenario } = layout;
  const [entry, setEntry] = useState<Entry>();

  function leave() {
    setEntry(undefined);
    onEnd();
  }

  function close(wanted: Entry) {
    const closure = closureOf(wanted);
    if (!closure) return setEntry({ ...wanted, isRefused: true });
    addClosure(wanted.dock, closure);
    leave();
  }

  function reopen(dock: string, index: number) {
    // The index counts in the plan on show.
    if (isStale.value) return;
    removeClosure(dock, index);
    leave();
  }

  function toolFor(entry: Entry): Tool {
    const [row, closure] = [rowOf(layout, entry.dock), closureOf(entry)];
    const closed = scenario.docks.find(({ name }) => name === entry.dock)?.closed ?? [];
    return {
      leave,
      draws: true,
      aim:
        row && closure && !entry.isDragged
          ? barBox(layout, row, { from: closure.from_day, to: closure.to_day })
          : undefined,
      marks: row && closure && <ClosureMark {...{ layout, row }} {...closure} />,
      cursorAt: (point) => rowAt(layout, point.y) && "crosshair",
      captionAt: (point) => ({
        title: closure
          ? describeDays(scenario, { from: closure.from_day, to: closure.to_day })
          : describeDay(scenario, dayAt(layout, point)),
        facts: closure ? [entry.dock, t("days", closure.to_day - closure.from_day)] : [],
      }),
      // Two taps do what a drag does: the first day, then the last.
      tap(point) {
        const [dock, day] = [rowAt(layout, point.y)?.dock.name, dayAt(layout, point)];
        if (dock === undefined) return;
        const ended = { ...entry, to_day: day };
        setEntry(
          dock === entry.dock && !closure && closureOf(ended) ? ended : { dock, from_day: day },
        );
      },
      drag(from) {
        const dock = rowAt(layout, from.y)?.dock.name;
        if (dock === undefined) return undefined;
        const upTo = (point: Pointer): Entry => {
          const days = [dayAt(layout, from), dayAt(layout, point)];
          return { dock, from_day: Math.min(...days), to_day: Math.max(...days) };
        };
        return {
          move: (to) => setEntry({ ...upTo(to), isDragged: true }),
          drop: (at) => close(upTo(at)),
          cancel: () => setEntry(entry),
        };
      },
      panel: (
        <DayForm
          key="closing"
          title={t("closeDock")}
          help={t("closeHelp")}
          fault={entry.isRefused ? t("closeFault") : undefined}
          action={t("close")}
          onSubmit={() => close(entry)}
          onCancel={leave}
          others={closed.map(({ from_day: from, to_day: to }, index) => (
            <button
              key={index}
              type="button"
              class="button"
              onClick={() => reopen(entry.dock, index)}
            >
              <Icon name="close" />
              {t("reopen", describeDays(scenario, { from, to }))}
            </button>
          ))}
        >
          <label class="field">
            <span>{fieldName("dock")}</span>
            <select
              class="input"
              value={entry.dock}
              onChange={({ currentTarget }) => setEntry({ ...entry, dock: currentTarget.value })}
            >
              {scenario.docks.map(({ name }) => (
                <option key={name} value={name}>
                  {name}
                </option>
              ))}
            </select>
          </label>
          {(["from_day", "to_day"] as const).map((field) => (
            <DayField
              key={field}
              {...{ layout, field }}
              value={entry[field]}
              onValue={(day) => setEntry({ ...entry, [field]: day, isRefused: false })}
            />
          ))}
        </DayForm>
      ),
    };
  }

  return { tool: entry && toolFor(entry), start: (dock: string) => setEntry({ dock }) };
}
