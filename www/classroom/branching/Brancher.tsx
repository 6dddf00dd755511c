import { useEffect, useRef, useState } from "preact/hooks";
import type { Tree } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { show, view } from "../../workspace/index.ts";
import { KeyFigures } from "../parts/KeyFigures.tsx";
import { NodeTree } from "../parts/NodeTree.tsx";
import { Stage } from "../parts/Stage.tsx";
import { type Run, withFractions } from "../run/history.ts";
import { money } from "../run/names.ts";
import { useAnswer } from "../run/useAnswer.ts";
import { searching } from "../run/workers.ts";
import { NodeView } from "./NodeView.tsx";
import { describeOrigin } from "./rules.ts";

const t = catalogue("brancher");

const statusText = catalogue("status");
const outcomeName = catalogue("outcomeNames");

const openNodes = ({ nodes }: Tree) => nodes.filter(({ outcome }) => outcome === "open");

/** What the latest split did, and what is left to do. */
function explain(run: Run, tree: Tree): string {
  const { nodes, best } = tree;
  const children = (nodes.length > 1 ? nodes.slice(-2) : []).map((node) => {
    const bound =
      node.bound === null ? "" : `${catalogue("tree")("bound", money(run, node.bound))}, `;
    return `${describeOrigin(run, tree, node)}: ${bound}${outcomeName(node.outcome)}.`;
  });
  const ending = best ? t("proved", money(run, best.cost), nodes.length) : t("hopeless");
  return [...children, openNodes(tree).length > 0 ? t("task") : ending].join(" ");
}

function Standing({ run, tree }: { run: Run; tree: Tree }) {
  const bounds = [...openNodes(tree).map(({ bound }) => bound ?? 0), tree.best?.cost ?? Infinity];
  const figure = (value = Infinity) => (value < Infinity ? money(run, value) : "–");
  return (
    <KeyFigures
      compact
      figures={[
        [t("bound"), figure(Math.min(...bounds))],
        [t("best"), figure(tree.best?.cost)],
      ]}
    />
  );
}

/** The student picks each node to split, and the rule. */
export function Brancher({ run: given }: { run: Run }) {
  const { scenario } = given;
  const splits: unknown[] = Array.isArray(view.value.splits) ? view.value.splits : [];
  const asked = JSON.stringify(splits);
  const answer = useAnswer(
    async (api) => ({ scenario, asked, tree: await api.tree(scenario, splits) }),
    [scenario, asked],
    searching,
  );
  const [chosen, choose] = useState<{ in: Tree; id: number }>();
  // The button that made a split is gone, so the focus goes to the tree.
  const [box, hasSplit] = [useRef<HTMLDivElement>(null), useRef(false)];
  useEffect(() => {
    if (hasSplit.current) box.current?.querySelector<HTMLElement>("[data-subject]")?.focus();
    hasSplit.current = false;
  }, [answer]);

  const undo = (
    <button
      type="button"
      class="button"
      aria-disabled={splits.length === 0}
      onClick={() => show({ splits: splits.slice(0, -1) })}
    >
      {t("undo")}
    </button>
  );
  if (answer === "died") return <p class="notice danger">{statusText("died")}</p>;
  if (answer?.scenario !== scenario) return <p role="status">{statusText("working")}</p>;
  const { tree } = answer;
  if (!tree)
    return (
      <div>
        <p class="notice warning row">
          {t("tooLarge")} {splits.length > 0 && undo}
        </p>
      </div>
    );

  const run = withFractions(given, tree.fractions);
  const last = (outcome: string) => tree.nodes.findLastIndex((node) => node.outcome === outcome);
  const usual = [last("open"), last("solved")].find((index) => index >= 0) ?? 0;
  const id = chosen?.in === tree ? chosen.id : usual;
  const nodes = tree.nodes.map((node, index) => ({
    ...node,
    id: index,
    parent: node.origin?.[0] ?? null,
    rule: describeOrigin(run, tree, node),
  }));
  const split = (rule: number) => {
    if (answer.asked !== asked) return;
    hasSplit.current = true;
    show({ splits: [...splits, [id, rule]] });
  };
  return (
    <Stage
      title={t("title")}
      explanation={explain(run, tree)}
      label={catalogue("tree")("tree")}
      aside={
        <>
          <div class="row spread">
            <Standing run={run} tree={tree} />
            {undo}
          </div>
          <NodeView run={run} tree={tree} id={id} onSplit={split} />
          <p class="muted small">{t("how")}</p>
        </>
      }
    >
      <div ref={box} class="centred">
        <NodeTree
          run={run}
          nodes={nodes}
          subject={id}
          onChoose={(id) => choose({ in: tree, id })}
        />
      </div>
    </Stage>
  );
}
