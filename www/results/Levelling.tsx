import { catalogue, formatNumber } from "../i18n/index.ts";
import { EXTRA_COST } from "../inputs/Inputs.tsx";
import { Setting } from "../inputs/Setting.tsx";
import type { Result } from "../run/state.ts";
import { FigureTable } from "./FigureTable.tsx";
import { formatDifference } from "./figures.ts";

const t = catalogue("results");

/** The load before and after levelling, and the cost that the planner allows for it. */
export function Levelling({ plan: { cost, summary, levelling } }: Result) {
  const loadDecimals = summary.load.peak < 100 ? 2 : 0;
  const row = (name: string, before: number, after: number, decimals: number) =>
    levelling
      ? [
          name,
          formatNumber(before, decimals),
          formatNumber(after, decimals),
          formatDifference(before, after, decimals),
        ]
      : [name, formatNumber(after, decimals)];
  const rows = (["peak", "mean", "spread"] as const).map((figure) =>
    row(t(figure), levelling?.before[figure] ?? 0, summary.load[figure], loadDecimals),
  );
  const headings = levelling ? [t("before"), t("after"), t("change")] : [t("notLevelled")];
  return (
    <section class="card stack">
      <h3>{t("levelling")}</h3>
      <div class="side-by-side">
        <FigureTable
          label={t("levelling")}
          headings={[t("loadUnit"), ...headings]}
          rows={rows}
          total={row(t("cost"), cost - (levelling?.extra_cost ?? 0), cost, 6)}
        />
        <div class="stack">
          <p class="muted small">{t("extraCostKey")}</p>
          <Setting {...EXTRA_COST} />
        </div>
      </div>
    </section>
  );
}
