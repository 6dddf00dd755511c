import type { NodeOutcome } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import type { Run } from "../run/history.ts";
import { money } from "../run/names.ts";

const t = catalogue("tree");

const outcomeName = catalogue("outcomeNames");

export interface DrawnNode {
  id: number;
  parent: number | null;
  rule: string;
  bound: number | null;
  outcome: NodeOutcome;
}

interface Props {
  run: Run;
  nodes: DrawnNode[];
  /** The node that the screen is about. */
  subject: number;
  /** Makes the nodes buttons. */
  onChoose?: (id: number) => void;
}

export function NodeTree({ run, nodes, subject, onChoose }: Props) {
  const under = (parent: number | null) => {
    const children = nodes.filter((node) => node.parent === parent);
    return children.length > 0 && <ul>{children.map(item)}</ul>;
  };
  const item = ({ id, rule, bound, outcome }: DrawnNode) => {
    const look = { class: `node ${outcome}`, "data-subject": id === subject || undefined };
    const content = (
      <>
        <b>{`${id}. ${rule}`}</b>
        {bound !== null && <span>{t("bound", money(run, bound))}</span>}
        <em>{outcomeName(outcome)}</em>
      </>
    );
    return (
      <li key={id}>
        {onChoose ? (
          <button
            type="button"
            {...look}
            aria-pressed={id === subject}
            onClick={() => onChoose(id)}
          >
            {content}
          </button>
        ) : (
          <div {...look}>{content}</div>
        )}
        {under(id)}
      </li>
    );
  };
  return <div class="tree">{under(null)}</div>;
}
