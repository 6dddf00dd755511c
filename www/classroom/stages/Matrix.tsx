import type { MasterColumn, MasterRow, Round } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { formatNumber } from "../../i18n/index.ts";
import { RowLabel } from "../parts/labels.tsx";
import { Sub } from "../parts/math.tsx";
import { patternName } from "../parts/PatternList.tsx";
import type { Run } from "../run/history.ts";
import { at, exactly, figure, isDemand, isPenalised, money, venueName } from "../run/names.ts";

const t = catalogue("matrix");

const MOST_ROWS = 30;
const ROOMY_COLUMNS = 8;

export const isNew = (column: MasterColumn, round: Round) =>
  column.round > 0 && column.round === round.number - 1;

/** All rows if they are few; else those that the newest patterns touch. */
function rowsThatMatter(run: Run, { columns }: Round): number[] {
  if (run.rows.length <= MOST_ROWS) return [...run.rows.keys()];
  const touched = columns.toReversed().flatMap(({ pattern }) => pattern.entries.map(([r]) => r));
  return [...new Set(touched)].slice(0, MOST_ROWS).sort((a, b) => a - b);
}

const relation = (row: MasterRow) => (isDemand(row) || row.meaning.kind === "link" ? "≥" : "≤");

/** The restricted master: a column for each pattern, and a row for each constraint. */
export function Matrix({ run, round }: { run: Run; round: Round }) {
  const rows = rowsThatMatter(run, round);
  const unplanned = new Map(round.unplanned);
  const look = (column: MasterColumn) =>
    [isNew(column, round) && "new", column.amount === 0 && "muted"].filter(Boolean).join(" ");
  const cells = (text: (column: MasterColumn) => string) =>
    round.columns.map((column) => (
      <td key={column.number} class={look(column)}>
        {text(column)}
      </td>
    ));
  const entry = (row: number) => (column: MasterColumn) => {
    const found = column.pattern.entries.find(([other]) => other === row);
    return found ? figure(found[1]) : "·";
  };
  const leftOut = (row: number) =>
    unplanned.has(row) ? exactly(run, unplanned.get(row) ?? 0) : "·";
  return (
    <>
      <table class={round.columns.length > ROOMY_COLUMNS ? "table matrix dense" : "table matrix"}>
        <thead>
          <tr>
            <th>{t("pattern")}</th>
            {round.columns.map((column) => (
              <th
                key={column.number}
                class={look(column)}
                data-subject={isNew(column, round) || undefined}
              >
                {(isNew(column, round) || column.by_student) && (
                  <small class="tag">{t(column.by_student ? "yours" : "new")}</small>
                )}
                <b>{patternName(column)}</b>
                {run.venues.length > 1 && <small>{venueName(run, column.pattern.venue)}</small>}
              </th>
            ))}
            {isPenalised(round) && <th>{t("unplanned")}</th>}
            <th>{t("limit")}</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <th scope="row">
              {t("cost")}{" "}
              <math>
                <Sub of="c" by="j" />
              </math>
            </th>
            {cells(({ pattern }) => money(run, pattern.cost))}
            {isPenalised(round) && <td>{money(run, run.penalty)}</td>}
            <td />
          </tr>
          {rows.map((index) => {
            const row = at(run.rows, index);
            return (
              <tr key={index}>
                <th scope="row">
                  <RowLabel run={run} row={row} />
                </th>
                {cells(entry(index))}
                {isPenalised(round) && <td>{leftOut(index)}</td>}
                <td>{`${relation(row)} ${figure(row.limit)}`}</td>
              </tr>
            );
          })}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">
              {t("amount")}{" "}
              <math>
                <Sub of="x" by="j" />
              </math>
            </th>
            {cells(({ amount }) => exactly(run, amount))}
            {isPenalised(round) && <td />}
            <td />
          </tr>
        </tfoot>
      </table>
      {(round.columns.length < round.patterns || rows.length < run.rows.length) && (
        <p class="muted small">
          {t(
            "part",
            round.columns.length,
            formatNumber(round.patterns),
            rows.length,
            formatNumber(run.rows.length),
          )}
        </p>
      )}
    </>
  );
}
