import { useMemo } from "preact/hooks";
import { groupPatterns, patternsByDock } from "../drawing/patterns.ts";
import { catalogue, formatNumber } from "../i18n/index.ts";
import type { Result } from "../run/state.ts";
import { formatCost, formatGap } from "./figures.ts";
import { Pager, usePager } from "./Pager.tsx";
import { describeUsage, PatternList } from "./PatternList.tsx";
import { countDigits, paginate } from "./pages.ts";

const t = catalogue("results");

/** The plan in whole batches beside the relaxation's, dock by dock. */
export function Relaxed({ scenario, plan }: Result) {
  const { relaxation } = plan;
  const pages = useMemo(() => {
    const uses = (plan.relaxation?.patterns ?? []).map((use) => ({ ...use, count: use.amount }));
    return paginate([patternsByDock(scenario, plan), groupPatterns(scenario, uses)]);
  }, [scenario, plan]);
  const pager = usePager(pages.length);
  if (!relaxation) return <p class="muted">{t("noRelaxation")}</p>;

  const sections = pages[pager.at] ?? [];
  const digits = countDigits(sections);
  const relaxed = plan.lp_bound ?? relaxation.total.cost;
  const gap = plan.cost > 0 ? Math.round((1 - relaxed / plan.cost) * 1e9) / 1e9 : 0;
  const sides = [
    { title: t("integerPlan"), usage: plan.summary },
    { title: t("relaxed"), usage: relaxation },
  ];
  return (
    <>
      <p>
        {t("relaxedKey", formatNumber(relaxed), formatCost(plan.cost), formatGap(gap))}{" "}
        {plan.summary.costs && t("batchesOnly")}
      </p>
      <div class="card side-by-side">
        {sides.map(({ title, usage }) => (
          <p key={title}>
            <strong>{title}</strong>
            <br />
            {describeUsage(usage.total)}
          </p>
        ))}
      </div>
      <Pager {...pager} />
      {sections.map(({ dock, row, sides: lists }) => (
        <section key={dock.name} class="card dock-card">
          <h3>{dock.name}</h3>
          <div class="side-by-side">
            {sides.map(({ title, usage }, side) => (
              <div key={title} class="dock-card">
                <p class="muted small">
                  {title}: {describeUsage(usage.docks[row])}
                </p>
                <PatternList
                  {...{ scenario, digits }}
                  patterns={lists[side] ?? []}
                  gauges={false}
                />
              </div>
            ))}
          </div>
        </section>
      ))}
    </>
  );
}
