import type { Usage as Figures } from "../generated/types/index.ts";
import { catalogue, formatFixed, formatNumber } from "../i18n/index.ts";
import type { Result } from "../run/state.ts";
import { FigureTable } from "./FigureTable.tsx";
import { formatCost, formatShare, NONE } from "./figures.ts";

const t = catalogue("results");

function Share({ share }: { share: number | null }) {
  return (
    <span class="share">
      {share !== null && <span style={{ "--share": share }} />}
      {formatShare(share)}
    </span>
  );
}

/** How much each dock runs, and how full. */
export function Usage({ scenario, plan: { summary, relaxation } }: Result) {
  const row = (name: string, usage?: Figures, relaxed?: Figures, limit?: number) => [
    name,
    formatNumber(usage?.batches ?? 0),
    limit === undefined ? NONE : formatNumber(limit),
    relaxed ? formatFixed(relaxed.batches, 2) : NONE,
    formatCost(usage?.cost ?? 0),
    <Share key="length" share={usage?.batches ? usage.idle_length : null} />,
    <Share key="capacity" share={usage?.batches ? usage.idle_capacity : null} />,
  ];
  const headings = [
    "dock",
    "batches",
    "limit",
    "relaxedBatches",
    "cost",
    "idleLength",
    "idleCapacity",
  ] as const;
  return (
    <div class="card stack">
      <FigureTable
        label={t("usage")}
        headings={headings.map((key) => t(key))}
        rows={scenario.docks.map((dock, at) =>
          row(dock.name, summary.docks[at], relaxation?.docks[at], dock.max_batches),
        )}
        total={row(t("wholeYard"), summary.total, relaxation?.total)}
      />
      <p class="muted small">
        {t("usageKey")} {summary.costs && t("batchesOnly")}
      </p>
    </div>
  );
}
