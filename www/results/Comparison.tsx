import { catalogue, formatNumber } from "../i18n/index.ts";
import type { Result } from "../run/state.ts";
import { differences } from "./differences.ts";
import { FigureTable } from "./FigureTable.tsx";
import { builtCount, formatDifference, unbuiltCount } from "./figures.ts";

const t = catalogue("results");

const LISTED_EDITS = 8;

function batchesIn({ scenario, plan }: Result, dock: string): number {
  return plan.summary.docks[scenario.docks.findIndex(({ name }) => name === dock)]?.batches ?? 0;
}

/** The figures of the pinned plan and the present one, and the edits between them. */
export function Comparison({ before, after }: { before: Result; after: Result }) {
  const row = (name: string, figure: (of: Result) => number, decimals = 0) => {
    const [was, is] = [figure(before), figure(after)];
    const change = formatDifference(was, is, decimals);
    return [
      name,
      formatNumber(was, decimals),
      formatNumber(is, decimals),
      was === is ? change : <b>{change}</b>,
    ];
  };
  const docks = new Set(
    [before, after].flatMap(({ scenario }) => scenario.docks.map(({ name }) => name)),
  );
  const moved = [...docks].filter((dock) => batchesIn(before, dock) !== batchesIn(after, dock));
  const isShort = [before, after].some(({ plan }) => plan.unbuilt.length > 0);
  const rows = [
    row(t("cost"), ({ plan }) => plan.cost, 6),
    row(t("batches"), ({ plan }) => plan.summary.total.batches),
    row(t("peak"), ({ plan }) => plan.summary.load.peak),
    row(t("built"), builtCount),
    ...(isShort ? [row(t("unbuilt"), ({ plan }) => unbuiltCount(plan))] : []),
    ...moved.map((dock) => row(t("batchesIn", dock), (of) => batchesIn(of, dock))),
  ];
  const edits = differences(before, after);
  const isProved = [before, after].every(({ ending }) => ending === "proved");
  return (
    <div class="side-by-side">
      <FigureTable
        label={t("comparison")}
        headings={[t("figure"), t("pinned"), t("now"), t("change")]}
        rows={rows}
      />
      <div class="stack">
        {edits.length === 0 ? <p class="muted">{t("noEdits")}</p> : <h4>{t("edits")}</h4>}
        <ul class="plain-list">
          {edits.slice(0, LISTED_EDITS).map((edit) => (
            <li key={edit}>{edit}</li>
          ))}
          {edits.length > LISTED_EDITS && (
            <li class="muted">{t("more", edits.length - LISTED_EDITS)}</li>
          )}
        </ul>
        {edits.length > 0 && !isProved && <p class="muted small">{t("unproven")}</p>}
      </div>
    </div>
  );
}
