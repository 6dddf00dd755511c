import { useMemo } from "preact/hooks";
import { patternsByDock } from "../drawing/patterns.ts";
import { hasLongStays } from "../drawing/stripes.ts";
import { describeDock } from "../drawing/words.ts";
import { catalogue } from "../i18n/index.ts";
import type { Result } from "../run/state.ts";
import { Pager, usePager } from "./Pager.tsx";
import { describeUsage, PatternList } from "./PatternList.tsx";
import { countDigits, paginate } from "./pages.ts";

const t = catalogue("results");

/** The plan's patterns, dock by dock. */
export function Mixes({ scenario, plan }: Result) {
  const pages = useMemo(() => paginate([patternsByDock(scenario, plan)]), [scenario, plan]);
  const pager = usePager(pages.length);
  const sections = pages[pager.at] ?? [];
  const digits = countDigits(sections);
  const unused = scenario.docks.filter((_, row) => plan.summary.docks[row]?.batches === 0);
  return (
    <>
      <Pager {...pager} />
      {sections.map(({ dock, row, sides: [patterns = []] }) => (
        <section key={dock.name} class="card dock-card">
          <div class="dock-heading">
            <h3>{dock.name}</h3>
            <span class="muted small">{describeDock(dock)}</span>
            <span class="small">{describeUsage(plan.summary.docks[row])}</span>
          </div>
          <PatternList {...{ scenario, patterns, digits }} />
        </section>
      ))}
      {unused.length > 0 && <p>{t("unused", unused.map(({ name }) => name).join(", "))}</p>}
      <Pager {...pager} />
      <p class="muted small">
        {t("key")} {scenario.ships.some(({ tandem }) => tandem) && t("tandemKey")}{" "}
        {hasLongStays(scenario) && t("stayKey")}
      </p>
    </>
  );
}
