// What a plan pays for beside its batches, in words.

import { rollup, sum } from "d3-array";
import type { Plan } from "../generated/types/index.ts";
import { catalogue } from "../i18n/index.ts";
import type { Basis } from "../workspace/work.ts";
import { formatCost } from "./figures.ts";

const t = catalogue("results");

const COST_PARTS = ["batches", "lateness", "moves", "margins"] as const;

export function costsOf({ cost, summary }: Plan) {
  return summary.costs ?? { batches: cost, lateness: 0, moves: 0, margins: 0 };
}

/** The parts of the cost that occur. With no charge but moves, the replanning tells those itself. */
export function costParts({ scenario, plan }: Basis): [name: string, cost: string][] {
  const { costs } = plan.summary;
  const hasCharges = scenario.ships.some((ship) => (ship.margin ?? ship.late_cost) !== undefined);
  if (!costs || !hasCharges) return [];
  return COST_PARTS.filter((part) => costs[part] > 0).map((part) => [
    t(`${part}Cost`),
    formatCost(costs[part]),
  ]);
}

/** A word on some ships of one row. */
export interface Remark {
  ship: string;
  text: string;
  tone: "good" | "muted" | "danger";
}

/** The latest first. */
export function lateShips({ plan }: Basis): Remark[] {
  return (plan.late ?? [])
    .toSorted((a, b) => b.days - a.days)
    .map(({ ship, count, days }) => ({ ship, text: t("lateBy", days, count), tone: "danger" }));
}

/** Each enquiry, taken or declined. One that is locked where it cannot be built is neither. */
export function enquiries({ scenario, plan }: Basis): Remark[] {
  const [declined, unbuilt] = [plan.declined ?? [], plan.unbuilt].map((lots) =>
    rollup<{ ship: string; count: number }, number, [string]>(
      lots,
      (own) => sum(own, ({ count }) => count),
      ({ ship }) => ship,
    ),
  );
  return scenario.ships.flatMap(({ name: ship, margin, demand = 1 }): Remark[] => {
    if (margin === undefined || demand === 0) return [];
    const refused = declined?.get(ship) ?? 0;
    const taken = demand - refused - (unbuilt?.get(ship) ?? 0);
    if (refused === demand) return [{ ship, text: t("declined"), tone: "muted" }];
    const text = taken === demand ? t("taken") : t("someTaken", taken, demand);
    return [{ ship, text, tone: taken > 0 ? "good" : "danger" }];
  });
}
