import { useState } from "preact/hooks";
import { TodayMark } from "../drawing/ScheduleMarks.tsx";
import type { ScheduleLayout } from "../drawing/scheduleLayout.ts";
import { describeDay } from "../drawing/words.ts";
import { setToday } from "../workspace/bookings.ts";
import { DayField, DayForm, dayAt, isDay } from "./DayForm.tsx";
import type { Tool } from "./tool.ts";
import type { Pointer } from "./usePointer.ts";
import { t } from "./words.ts";

/** As typed or pointed at so far. */
interface Entry {
  day: unknown;
  fault?: string;
}

/** Setting today, by pointing at the day or typing it. */
export function useToday(layout: ScheduleLayout, onEnd: () => void) {
  const { scenario, x, end, bottom } = layout;
  const [entry, setEntry] = useState<Entry>();

  function leave() {
    setEntry(undefined);
    onEnd();
  }

  async function set(day: number | undefined) {
    if (await setToday(day)) leave();
    else setEntry({ day, fault: t("notChanged") });
  }

  const setAt = (point: Pointer) => set(dayAt(layout, point));

  const toolFor = ({ day, fault }: Entry): Tool => ({
    leave,
    draws: true,
    marks: isDay(day) && day <= end && day !== scenario.today && (
      <TodayMark x={x(day)} bottom={bottom} />
    ),
    cursorAt: () => "crosshair",
    captionAt: (point) => ({ title: describeDay(scenario, dayAt(layout, point)), facts: [] }),
    tap: setAt,
    drag: () => ({
      move: (to) => setEntry({ day: dayAt(layout, to) }),
      drop: setAt,
      cancel: () => setEntry({ day }),
    }),
    panel: (
      <DayForm
        key="today"
        title={t("setToday")}
        help={t("todayHelp")}
        fault={fault}
        action={t("set")}
        onSubmit={() => (isDay(day) ? set(day) : setEntry({ day, fault: t("todayFault") }))}
        onCancel={leave}
        others={
          scenario.today !== undefined && (
            <button type="button" class="button" onClick={() => set(undefined)}>
              {t("clearToday")}
            </button>
          )
        }
      >
        <DayField layout={layout} field="today" value={day} onValue={(day) => setEntry({ day })} />
      </DayForm>
    ),
  });

  return { tool: entry && toolFor(entry), start: () => setEntry({ day: scenario.today }) };
}
