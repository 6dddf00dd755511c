// A quote in words.

import type {
  NoPlace,
  Quote,
  QuotedOffer,
  Rule,
  Scenario,
  Ship,
} from "../generated/types/index.ts";
import { formatNumber } from "../i18n/index.ts";
import { catalogue } from "../i18n/quote.ts";
import { formatCost } from "../results/figures.ts";
import { describeObstacle } from "../results/obstacles.ts";

export const t = catalogue("quote");

export function describeModel({ name, length, beam, weight, dock_days, docks }: Ship): string {
  const facts = [
    `${formatNumber(length)}${beam ? ` × ${formatNumber(beam)}` : ""} m`,
    weight && t("tonnage", weight),
    dock_days && t("dockDays", dock_days),
    docks && t("onlyIn", docks.join(", ")),
  ];
  return t("like", name, facts.filter(Boolean).join(" · "));
}

/** "batches 520 · moves 90". */
export function describeParts({ costs, moves }: QuotedOffer): string {
  if (moves.length === 0) return costs.batches === 0 ? t("shares") : "";
  const parts = (["batches", "lateness", "moves"] as const).filter((part) => costs[part] !== 0);
  return parts.map((part) => `${t(part)} ${formatCost(costs[part])}`).join(" · ");
}

function lack(rule: Rule): string {
  if (rule.kind === "limit") return rule.resource;
  const { kind } = rule;
  return t(kind === "capacity" || kind === "max_batches" || kind === "load" ? kind : "length");
}

export function describeNoPlace(scenario: Scenario, why: NoPlace): string {
  if (why.kind === "crowded") return t("crowded", why.rules.map(lack));
  const unbuilt = { ship: "", count: 1, reason: "", cause: why.cause };
  return `${t("impossible")} ${describeObstacle(scenario, unbuilt)}`;
}

/** What the search for moves has ruled out, and what it has not. */
export function describeSearch({ earliest, moving, moves_searched, cut_short }: Quote): string {
  const hasOffer = earliest || moving.length > 0;
  const ruledOut = moves_searched > 0 && t(hasOffer ? "noEarlier" : "noRoom", moves_searched);
  const left = cut_short ? t("tooMany", moves_searched + 1) : t("untried");
  return ruledOut ? `${ruledOut} ${left}` : left;
}
