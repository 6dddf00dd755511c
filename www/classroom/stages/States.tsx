import { hullName } from "../../drawing/words.ts";
import type { Filling, Stage } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { formatCompact, formatNumber } from "../../i18n/index.ts";
import { ShipLabel } from "../parts/labels.tsx";
import type { Run } from "../run/history.ts";
import { at, hullKey, money, shipOf } from "../run/names.ts";

const t = catalogue("states");

/** Whether `next`, a state of the following stage, is `state` with nothing added. */
const carriesOn = (state: Filling, next: Filling) =>
  `${next.lengths}` === `${state.lengths}` &&
  next.counts.every((count, stage) => count === (state.counts[stage] ?? 0));

/** A letter for each stage's hulls: the names' initials, unless two are the same. */
function lettersOf(run: Run, stages: Stage[]): string[] {
  const initials = stages.map(({ ship }) => [...shipOf(run, ship).name][0] ?? "");
  const areTelling = new Set(initials).size === stages.length && !/\d/.test(initials.join());
  return areTelling ? initials : stages.map((_, index) => String.fromCharCode(65 + index));
}

function Hulls({ run, stages, state }: { run: Run; stages: Stage[]; state: Filling }) {
  const letters = lettersOf(run, stages);
  const hulls = state.counts
    .map((count, index) => ({ count, stage: at(stages, index), letter: letters[index] }))
    .filter(({ count }) => count > 0);
  if (hulls.length === 0) return <span class="muted">{t("empty")}</span>;
  return (
    <>
      {hulls.map(({ count, stage, letter }) => {
        const { name, colour } = shipOf(run, stage.ship);
        const fullName = hullName(name, { part: stage.part ?? undefined });
        return (
          <span key={hullKey(stage)} class="hull" title={fullName} style={{ background: colour }}>
            {count}
            <span aria-hidden="true">{letter}</span>
            <span class="visually-hidden">{` × ${fullName} `}</span>
          </span>
        );
      })}
    </>
  );
}

interface Props {
  run: Run;
  stages: Stage[];
  /** Whether the dock has a capacity. */
  weighs: boolean;
}

/** The dynamic programme: the fillings that it keeps after each ship type. */
export function States({ run, stages, weighs }: Props) {
  const best = stages.at(-1)?.states.reduce((a, b) => (b.worth >= a.worth ? b : a));
  const table = (stage: Stage, index: number) => (
    <table key={hullKey(stage)} class="table figures">
      <caption>
        {`${lettersOf(run, stages)[index]}: `}
        <ShipLabel run={run} ship={stage.ship} part={stage.part} />{" "}
        <span class="muted">{money(run, stage.worth)}</span>
      </caption>
      <thead>
        <tr>
          <th>{t("ships")}</th>
          <th>{t("length")}</th>
          {weighs && <th>{t("weight")}</th>}
          <th>{t("worth")}</th>
        </tr>
      </thead>
      <tbody>
        {stage.states.map((state) => {
          const isDropped = stages[index + 1]?.states.every((next) => !carriesOn(state, next));
          const mark = state === best ? "best" : isDropped ? "dropped" : undefined;
          return (
            <tr
              key={`${state.counts} ${state.lengths}`}
              class={mark}
              data-subject={state === best || undefined}
            >
              <th scope="row">
                <Hulls run={run} stages={stages} state={state} />
                {mark && <span class="visually-hidden">{t(mark)}</span>}
              </th>
              <td>{state.lengths.map((length) => formatNumber(length)).join(" | ")}</td>
              {weighs && <td>{formatCompact(state.weight)}</td>}
              <td>{money(run, state.worth)}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
  return (
    <>
      <div class="states">{stages.map(table)}</div>
      <p class="muted small">{t("key")}</p>
    </>
  );
}
