import { catalogue, formatNumber } from "../i18n/index.ts";
import { costInForce, countOf } from "../run/change.ts";
import type { Result } from "../run/state.ts";
import type { Basis } from "../workspace/work.ts";
import { costsOf } from "./costs.ts";
import { FigureTable } from "./FigureTable.tsx";
import { builtCount, formatDifference, unbuiltCount } from "./figures.ts";

const t = catalogue("results");

function batchesIn({ scenario, plan }: Basis, dock: string): number {
  return plan.summary.docks[scenario.docks.findIndex(({ name }) => name === dock)]?.batches ?? 0;
}

/** The figures of the plan in force and of the plan on show. */
export function Comparison({ before, after }: { before: Basis; after: Result }) {
  const row = (name: string, figure: (of: Basis) => number, decimals = 0) => {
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
  const rowIfAny = (name: string, figure: (of: Basis) => number, decimals = 0) =>
    [before, after].some(figure) ? [row(name, figure, decimals)] : [];
  const rows = [
    // The moves that led to the plan in force are paid for.
    row(t("cost"), (of) => (of === before ? costInForce(of.plan) : of.plan.cost), 6),
    ...(["lateness", "margins"] as const).flatMap((part) =>
      rowIfAny(t("ofWhich", t(`${part}Cost`)), ({ plan }) => costsOf(plan)[part], 6),
    ),
    row(t("batches"), ({ plan }) => plan.summary.total.batches),
    row(t("peak"), ({ plan }) => plan.summary.load.peak),
    row(t("built"), builtCount),
    ...rowIfAny(t("unbuilt"), ({ plan }) => unbuiltCount(plan)),
    ...rowIfAny(t("lateShips"), ({ plan }) => countOf(plan.late)),
    ...rowIfAny(t("declinedShips"), ({ plan }) => countOf(plan.declined)),
    ...moved.map((dock) => row(t("batchesIn", dock), (of) => batchesIn(of, dock))),
  ];
  const headings = [t("figure"), t("inForce"), t("now"), t("change")];
  return <FigureTable label={t("comparison")} headings={headings} rows={rows} />;
}
