import { catalogue } from "../i18n/classroom.ts";
import { Menu } from "../style/index.ts";
import { draft, show } from "../workspace/index.ts";
import { LESSONS, numberedTitle } from "./lessons/index.ts";
import { createLesson, editLesson, ownLesson, titleOf } from "./lessons/own.ts";
import { lesson, open, proposals, scenario, showsVariant } from "./state.ts";

const t = catalogue("scenarioMenu");

/** What the classroom works on: a lesson, its variant, or the planner's scenario. */
export function ScenarioMenu() {
  const current = lesson.value;
  const own = ownLesson.value;
  const label = current
    ? numberedTitle(current)
    : own
      ? titleOf(own)
      : draft.value.name || t("own");
  const toggleVariant = () =>
    show({ variant: showsVariant.value ? undefined : true, added: undefined, splits: undefined });
  return (
    <>
      {current?.variantLabel && (
        <button
          type="button"
          class="button"
          aria-pressed={showsVariant.value}
          onClick={toggleVariant}
        >
          {current.variantLabel()}
        </button>
      )}
      <Menu class="button" label={<span class="clipped">{label}</span>}>
        <button type="button" class="menu-item" onClick={() => open(undefined)}>
          {t("own")}
        </button>
        {LESSONS.map((choice) => (
          <button key={choice.id} type="button" class="menu-item" onClick={() => open(choice)}>
            {numberedTitle(choice)}
          </button>
        ))}
        <button
          type="button"
          class="menu-item"
          onClick={() => (own ? editLesson(own) : createLesson(scenario.value))}
        >
          {t(own ? "edit" : "write")}
        </button>
        {proposals.value.length > 0 && (
          <button type="button" class="menu-item" onClick={() => show({ added: undefined })}>
            {t("forget")}
          </button>
        )}
      </Menu>
    </>
  );
}
