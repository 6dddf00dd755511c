import type { BranchRule, Tree, TreeNode } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import type { Run } from "../run/history.ts";
import { at } from "../run/names.ts";

const t = catalogue("tree");

/** What `rule` counts. */
export function ruleName({ scenario: { docks } }: Run, rule: BranchRule): string {
  if ("pattern" in rule) return `P${rule.pattern + 1}`;
  const isAll = docks.length > 1 && rule.docks.length === docks.length;
  return t(
    "count",
    isAll ? t("allDocks") : rule.docks.map((dock) => at(docks, dock).name).join(" + "),
  );
}

export const limitOf = (count: number, isAtMost: boolean) =>
  isAtMost ? `≤\u00a0${Math.floor(count)}` : `≥\u00a0${Math.ceil(count)}`;

/** What `node` adds to its parent's rules. */
export function describeOrigin(run: Run, { nodes }: Tree, { origin }: TreeNode): string {
  if (!origin) return t("root");
  const [parent, index, isAtMost] = origin;
  const [rule, count] = at(at(nodes, parent).rules, index);
  return `${ruleName(run, rule)}\u00a0${limitOf(count, isAtMost)}`;
}
