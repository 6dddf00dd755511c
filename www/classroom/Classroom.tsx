import { useLayoutEffect } from "preact/hooks";
import { catalogue } from "../i18n/classroom.ts";
import { Tabs } from "../style/index.ts";
import { type Draft, show } from "../workspace/index.ts";
import { Exercises } from "./exercises/Exercises.tsx";
import { Lessons } from "./lessons/Lessons.tsx";
import { Experiment } from "./methods/Experiment.tsx";
import { RunView } from "./RunView.tsx";
import { showsFractions } from "./run/names.ts";
import { useRun } from "./run/useRun.ts";
import { ScenarioMenu } from "./ScenarioMenu.tsx";
import { isPresenting, proposals, scenario, TABS, tab, viewsWith } from "./state.ts";
import "./style/index.css";

const t = catalogue("classroom");
const leftOut = catalogue("leftOut");

/** Large type, and nothing but the classroom. Escape ends it. */
function usePresentation(isOn: boolean) {
  useLayoutEffect(() => {
    if (!isOn) return;
    const leave = ({ key }: KeyboardEvent) => {
      const isForOverlay = document.querySelector("dialog[open], :popover-open");
      if (key === "Escape" && !isForOverlay) show({ present: undefined });
    };
    document.documentElement.dataset.presenting = "";
    addEventListener("keydown", leave);
    return () => {
      delete document.documentElement.dataset.presenting;
      removeEventListener("keydown", leave);
    };
  }, [isOn]);
}

/** A tab that was clicked lets go of the focus, or the arrow keys would change tabs, not steps. */
function releaseClickedTab({ target, detail }: MouseEvent) {
  if (detail > 0 && target instanceof HTMLElement && target.role === "tab") target.blur();
}

/** The scenario's rules that the classroom does without. */
function rulesLeftOut({ bookings, move_cost, today, max_load, ships }: Draft) {
  const isUsed = (field: "dock_days" | "margin" | "late_cost") =>
    ships.some((ship) => ship[field] !== undefined);
  const rules = {
    inForce: bookings?.length || move_cost || today,
    stays: isUsed("dock_days"),
    margins: isUsed("margin"),
    lateness: isUsed("late_cost"),
    loadLimit: max_load !== undefined,
  };
  return (Object.keys(rules) as (keyof typeof rules)[]).filter((rule) => rules[rule]);
}

function OnScenario() {
  const rules = rulesLeftOut(scenario.value).map((rule) => leftOut(rule));
  return (
    <>
      {rules.length > 0 && <p class="muted small">{leftOut("all", rules)}</p>}
      <RunView {...useRun(scenario.value, proposals.value)} />
    </>
  );
}

export default function Classroom() {
  usePresentation(isPresenting.value);
  const isOnScenario = !["lessons", "exercises", "experiment"].includes(tab.value);
  return (
    <div class="classroom" onClickCapture={releaseClickedTab}>
      <div class="row classroom-tools">
        {isOnScenario && <ScenarioMenu />}
        {isOnScenario && (
          <button
            type="button"
            class="button"
            aria-label={`1/3 ${t("fractions")}`}
            title={t("fractions")}
            aria-pressed={showsFractions.value}
            onClick={() => show({ decimals: showsFractions.value || undefined })}
          >
            1/3
          </button>
        )}
        <button
          type="button"
          class="button"
          aria-pressed={isPresenting.value}
          onClick={() => show({ present: isPresenting.value ? undefined : true })}
        >
          {t("present")}
        </button>
      </div>
      <Tabs<string>
        label={t("classroom")}
        tabs={TABS.map((key) => ({ key, label: t(key) }))}
        selected={viewsWith(tab.value)[0] ?? tab.value}
        onSelect={(key) => show({ tab: key })}
      >
        {tab.value === "lessons" && <Lessons />}
        {tab.value === "exercises" && <Exercises />}
        {tab.value === "experiment" && <Experiment />}
        {isOnScenario && <OnScenario />}
      </Tabs>
    </div>
  );
}
