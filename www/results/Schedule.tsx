import { scaleLinear } from "d3-scale";
import { useMemo, useRef } from "preact/hooks";
import { describeStint } from "../drawing/GanttBar.tsx";
import { DockDrawing, describeMix, lookup, Measured } from "../drawing/index.ts";
import { ScheduleChart } from "../drawing/ScheduleChart.tsx";
import { lastDay, type Stint, stintsOf } from "../drawing/timeline.ts";
import { catalogue } from "../i18n/index.ts";
import type { Result } from "../run/state.ts";
import { Scroll } from "../style/index.ts";
import { Levelling } from "./Levelling.tsx";
import { Pager, usePager } from "./Pager.tsx";

const t = catalogue("results");

/** Past this many batches, equal ones in a row are picked together. */
const MOST_SINGLE_BATCHES = 5000;
/** In pixels. The chart scrolls sideways rather than squeeze a slot below this. */
const SLOT_WIDTH = 30;
const WIDEST_CHART = 3000;

/** A bar with no slot stands for all of its dock's batches, so the pointer's place decides. */
function stintUnder(
  bar: SVGElement,
  pointerX: number,
  stints: readonly Stint[],
): Stint | undefined {
  const own = stints.filter(({ dock }) => dock === bar.dataset.dock);
  if (bar.dataset.slot) return own.findLast(({ slot }) => slot <= Number(bar.dataset.slot));
  const { left, width } = bar.getBoundingClientRect();
  const day = scaleLinear([left, left + width], [own[0]?.from ?? 0, own.at(-1)?.to ?? 0])(pointerX);
  return own.findLast(({ from }) => from <= day);
}

/** The Gantt and load charts, one batch from above, and what levelling did. */
export function Schedule(shown: Result) {
  const { scenario, plan } = shown;
  const stints = useMemo(() => stintsOf(scenario, plan, MOST_SINGLE_BATCHES), [scenario, plan]);
  const picked = useRef<HTMLElement>(null);
  const pager = usePager(stints.length);
  const selected = stints[pager.at];
  const shortestCycle = stints.reduce((least, { cycle }) => Math.min(least, cycle), Infinity);
  const roomy = (lastDay(scenario, stints) / shortestCycle) * SLOT_WIDTH + 70;
  const leastWidth = roomy <= WIDEST_CHART ? Math.round(roomy) : 0;

  function pick({ target, clientX }: PointerEvent) {
    const bar = target instanceof Element && target.closest<SVGElement>("[data-dock]");
    const stint = bar && stintUnder(bar, clientX, stints);
    if (!stint) return;
    pager.onMove(stints.indexOf(stint));
    picked.current?.scrollIntoView({ block: "nearest" });
  }

  return (
    <>
      <div class="card stack schedule" onPointerUp={pick}>
        <Scroll label={t("schedule")}>
          <Measured>
            {(width) => (
              <ScheduleChart
                {...{ scenario, plan, selected }}
                width={Math.max(width, leastWidth)}
              />
            )}
          </Measured>
        </Scroll>
        <p class="muted small">{t("scheduleKey")}</p>
      </div>
      {selected && (
        <section ref={picked} class="card dock-card" aria-label={t("batch")}>
          <div class="row spread">
            <div aria-live="polite">
              <h3>{describeStint(scenario, selected)}</h3>
              <p class="muted small mix-text">
                {describeMix(selected.ships, lookup(scenario).dock(selected.dock).lanes)}
              </p>
            </div>
            <Pager {...pager} label={t("batch")} />
          </div>
          <Measured>
            {(width) => (
              <DockDrawing {...{ scenario, width }} dock={selected.dock} ships={selected.ships} />
            )}
          </Measured>
        </section>
      )}
      <Levelling {...shown} />
    </>
  );
}
