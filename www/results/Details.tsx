import "./details.css";
import { catalogue } from "../i18n/index.ts";
import { isStale, result } from "../run/state.ts";
import { lazy, Paced, Tabs } from "../style/index.ts";
import { draft, options, show, view } from "../workspace/index.ts";
import { usesTime } from "./figures.ts";
import { Mixes } from "./Mixes.tsx";
import { UnbuiltShips } from "./UnbuiltShips.tsx";
import { Usage } from "./Usage.tsx";

const t = catalogue("results");

/** Links carry these keys. */
const PANELS = {
  mixes: Mixes,
  schedule: lazy(async () => (await import("./Schedule.tsx")).Schedule),
  ships: lazy(async () => (await import("./ShipList.tsx")).ShipList),
  usage: Usage,
  relaxed: lazy(async () => (await import("./Relaxed.tsx")).Relaxed),
  "what-if": lazy(async () => (await import("./WhatIf.tsx")).WhatIf),
};

const PLAIN_TABS = ["mixes", "usage", "relaxed", "what-if"] as const;
const TIMED_TABS = ["schedule", "mixes", "ships", "usage", "relaxed", "what-if"] as const;

/** The plan in its several views. */
export function Details() {
  const shown = result.value;
  // Its code can come while the solver looks for the first plan.
  if (!shown && usesTime({ scenario: draft.value, options: options.value }))
    PANELS.schedule.fetchCode();
  if (!shown) return null;
  const { batches, unbuilt, declined } = shown.plan;
  if (batches.length === 0 && unbuilt.length === 0 && !declined) return null;
  const keys = usesTime(shown) ? TIMED_TABS : PLAIN_TABS;
  const selected = keys.find((key) => key === view.value.tab) ?? keys[0];
  const Panel = PANELS[selected];
  return (
    <Paced>
      <div class="details stack" data-stale={isStale.value}>
        {unbuilt.length > 0 && <UnbuiltShips {...shown} />}
        <Tabs
          label={t("views")}
          tabs={keys.map((key) => ({ key, label: t(key) }))}
          selected={selected}
          onSelect={(tab) => show({ tab })}
        >
          <Panel {...shown} />
        </Tabs>
      </div>
    </Paced>
  );
}
