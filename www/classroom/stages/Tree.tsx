import { describeMix } from "../../drawing/index.ts";
import type { BranchReport, NodeReport } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { show } from "../../workspace/index.ts";
import { KeyFigures } from "../parts/KeyFigures.tsx";
import { NodeTree } from "../parts/NodeTree.tsx";
import { Stage } from "../parts/Stage.tsx";
import type { Run } from "../run/history.ts";
import { at, money, moneyInFull } from "../run/names.ts";

const t = catalogue("tree");

const outcomeReason = catalogue("outcomeReasons");

const MOST_DOCKS_NAMED = 3;

function describeRule(run: Run, branch: BranchReport | null): string {
  if (!branch) return t("root");
  const { docks, slots, pattern, at_most, limit } = branch;
  const stretches = slots.map(([from, to]) => (from === to ? `${from}` : `${from}–${to}`));
  const first = docks.slice(0, MOST_DOCKS_NAMED).join(" + ");
  const named = slots.length > 0 ? t("inSlots", first, stretches.join(", ")) : first;
  const isAll = docks.length > 1 && docks.length === run.scenario.docks.length;
  const where = isAll ? t("allDocks") : docks.length > MOST_DOCKS_NAMED ? `${named} + …` : named;
  const lanes = run.scenario.docks.find(({ name }) => name === docks[0])?.lanes;
  const counted = pattern ? `${where} (${describeMix(pattern, lanes)})` : t("count", where);
  return `${counted}\u00a0${at_most ? "≤" : "≥"}\u00a0${limit}`;
}

function explain(run: Run, { branch, relaxation, bound, outcome }: NodeReport, best: number) {
  const sentences = branch ? [`${describeRule(run, branch)}.`] : [];
  if (bound !== null && outcome !== "infeasible") {
    const least = money(run, bound);
    const known = relaxation === null ? undefined : moneyInFull(run, relaxation);
    sentences.push(known ? t("relaxes", known, least) : t("bounded", least));
  }
  return [...sentences, outcomeReason(outcome, money(run, best))].join(" ");
}

/** The tree as it stood after the first `reports` reports. */
export function Tree({ run, reports }: { run: Run; reports: number }) {
  const known = run.nodes.slice(0, reports);
  const latest = known.findLast(({ node }) => node.outcome !== "open") ?? at(known, 0);
  const nodes = [...new Map(known.map(({ node }) => [node.id, node])).values()];
  const drawn = nodes.map((node) => ({ ...node, rule: describeRule(run, node.branch) }));
  return (
    <Stage
      title={t("title", latest.node.id)}
      explanation={explain(run, latest.node, latest.best)}
      label={t("tree")}
      wide
      aside={
        <>
          <KeyFigures figures={[[t("toBeat"), money(run, latest.best)]]} />
          <p class="muted small">{t("how")}</p>
          <button type="button" class="button wraps" onClick={() => show({ tab: "branching" })}>
            {catalogue("views")("branching")}
          </button>
        </>
      }
    >
      <NodeTree run={run} nodes={drawn} subject={latest.node.id} />
    </Stage>
  );
}
