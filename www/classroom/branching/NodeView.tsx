import type { Tree } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { MixDrawing } from "../parts/Scaled.tsx";
import type { Run } from "../run/history.ts";
import { at, dockOf, exactly, moneyInFull, venueName } from "../run/names.ts";
import { limitOf, ruleName } from "./rules.ts";

const t = catalogue("brancher");

interface Props {
  run: Run;
  tree: Tree;
  id: number;
  onSplit: (rule: number) => void;
}

/** One node's relaxation, and the ways to split it. */
export function NodeView({ run, tree, id, onSplit }: Props) {
  const { relaxation, amounts, rules, outcome } = at(tree.nodes, id);
  const isOpen = outcome === "open";
  return (
    <>
      <h3>
        {relaxation === null ? t("unbuilt", id) : t("relaxation", id, moneyInFull(run, relaxation))}
      </h3>
      {isOpen && (
        <fieldset class="row chips" aria-label={t("rules")}>
          {rules.map(([rule, count], index) => (
            <button
              key={ruleName(run, rule)}
              type="button"
              class="button wraps"
              onClick={() => onSplit(index)}
            >
              {t("split", ruleName(run, rule), limitOf(count, true), limitOf(count, false))}
            </button>
          ))}
        </fieldset>
      )}
      {isOpen && rules.length === 0 && <p class="notice warning">{t("stuck")}</p>}
      <ul class="mixes">
        {(relaxation === null ? [] : amounts).map(([number, amount]) => {
          const { venue, ships } = at(tree.patterns, number);
          return (
            <li key={number}>
              <span>
                <b>{`P${number + 1}: ${exactly(run, amount)}`}</b>
                {run.venues.length > 1 && <small>{venueName(run, venue)}</small>}
              </span>
              <MixDrawing run={run} dock={dockOf(run, venue).name} ships={ships} />
            </li>
          );
        })}
      </ul>
    </>
  );
}
