import { useMemo, useState } from "preact/hooks";
import { DockDrawing, describeMix, lookup, Measured } from "../drawing/index.ts";
import type { Spot } from "../drawing/stripes.ts";
import { stintsOf } from "../drawing/timeline.ts";
import { describeStint } from "../drawing/words.ts";
import { catalogue } from "../i18n/index.ts";
import type { Result } from "../run/state.ts";
import { Workbench } from "../schedule/Workbench.tsx";
import { Paced } from "../style/index.ts";
import { open } from "../workspace/state.ts";
import { Levelling } from "./Levelling.tsx";
import { Pager } from "./Pager.tsx";

const t = catalogue("results");

/** Past this many batches, equal ones in a row are picked together. */
const MOST_SINGLE_BATCHES = 5000;

function Views(shown: Result) {
  const { scenario, plan } = shown;
  const stints = useMemo(() => stintsOf(scenario, plan, MOST_SINGLE_BATCHES), [scenario, plan]);
  const [selected, onSelect] = useState<Spot>();
  const at = Math.max(
    0,
    stints.findLastIndex(({ dock, slot }) => dock === selected?.dock && slot <= selected.slot),
  );
  const batch = stints[at];
  return (
    <>
      <div class="card schedule-card">
        <Measured>
          {(room) => (
            <Paced>
              <Workbench {...{ shown, room, selected, onSelect }} />
            </Paced>
          )}
        </Measured>
      </div>
      {batch && (
        <section class="card dock-card" aria-label={t("batch")}>
          <div class="row spread">
            <div class="batch-heading">
              <h3>{describeStint(scenario, batch)}</h3>
              <p class="muted small mix-text">
                {describeMix(batch.ships, lookup(scenario).dock(batch.dock).lanes)}
              </p>
            </div>
            <Pager
              label={t("batch")}
              at={at}
              count={stints.length}
              onMove={(to) => onSelect(stints[to])}
            />
          </div>
          <Measured>
            {(width) => (
              <DockDrawing {...{ scenario, width }} dock={batch.dock} ships={batch.ships} />
            )}
          </Measured>
        </section>
      )}
      <Levelling {...shown} />
    </>
  );
}

/** The Gantt and load charts, one batch from above, and what levelling did. */
export function Schedule(shown: Result) {
  // Another scenario starts with no zoom, search or selection.
  return <Views key={open.value.id} {...shown} />;
}
