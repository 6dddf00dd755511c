// A point of the chart in words.

import { formatNumber } from "../i18n/index.ts";
import { catalogue } from "../i18n/quote.ts";
import { formatBound, formatCost } from "../results/figures.ts";
import type { Point } from "./points.ts";

export const t = catalogue("peaks");

export const formatLimit = (limit: number) => formatNumber(limit, 6);

/** The bound says nothing of a plan that may yet build more ships. */
export const hasBound = ({ plan }: Point) =>
  plan.summary.unbuilt_bound === undefined && plan.lower_bound > 0;

export function describePoint(point: Point, loosest: Point): string {
  const { plan, short } = point;
  const limit = formatLimit(point.limit);
  if (short > 0) return t("shortPoint", limit, short, plan.summary.unbuilt_bound === undefined);
  const extra = plan.cost - loosest.plan.cost;
  const open = hasBound(point) ? t("atLeast", formatBound(plan)) : t("open");
  const facts = [
    t("point", limit, formatCost(plan.cost)),
    extra > 0 && t("dearer", formatCost(extra)),
    plan.status === "optimal" ? t("isLeast") : open,
  ];
  return facts.filter(Boolean).join(" · ");
}
