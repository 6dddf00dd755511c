import type { Knapsack } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import type { Run } from "../run/history.ts";
import { venueName } from "../run/names.ts";
import { PartShown } from "./Stage.tsx";

const t = catalogue("venuePicker");

interface Props {
  run: Run;
  knapsacks: Knapsack[];
  chosen: Knapsack;
  onChoose: (knapsack: Knapsack) => void;
  /** A figure to set after each name. */
  note?: (knapsack: Knapsack) => string;
}

/** Chooses among a round's pricing problems, if it has several. */
export function VenuePicker({ run, knapsacks, chosen, onChoose, note }: Props) {
  if (knapsacks.length < 2) return null;
  return (
    <fieldset class="row chips" aria-label={t("docks")}>
      {knapsacks.map((knapsack) => (
        <button
          key={knapsack.venue}
          type="button"
          class="button"
          aria-pressed={knapsack.venue === chosen.venue}
          onClick={() => onChoose(knapsack)}
        >
          {venueName(run, knapsack.venue)}
          {note && <b>{note(knapsack)}</b>}
        </button>
      ))}
      <PartShown shown={knapsacks.length} all={run.venues.length} />
    </fieldset>
  );
}
