import type { Round } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { Formula } from "../parts/math.tsx";
import { PatternList, patternName } from "../parts/PatternList.tsx";
import { Stage } from "../parts/Stage.tsx";
import { type Term, WorkedSum } from "../parts/WorkedSum.tsx";
import type { Run } from "../run/history.ts";
import { figure, hasLimits, isPenalised, money } from "../run/names.ts";
import { isNew, Matrix } from "./Matrix.tsx";

const t = catalogue("master");

/** Costs closer than this fraction differ by rounding alone. */
const SAME_COST = 1e-9;

const unplannedShips = (round: Round) => round.unplanned.reduce((sum, [, n]) => sum + n, 0);

/** What the newest patterns did to the master's cost. */
export function explainMaster(run: Run, round: Round): string {
  const [before, cost] = [run.trail[round.number - 2], money(run, round.value)];
  if (!before) return t("first", round.patterns, cost);
  if (round.value >= before.value * (1 - SAME_COST)) return t("stayed", cost);
  return t("fell", round.patterns - before.patterns, money(run, before.value), cost);
}

function costTerms(run: Run, round: Round): Term[] {
  const terms: Term[] = round.columns
    .filter((column) => column.amount > 0)
    .map((column) => ({
      label: patternName(column),
      times: column.amount,
      value: column.pattern.cost,
    }));
  if (isPenalised(round)) {
    terms.push({ label: t("unplanned"), times: unplannedShips(round), value: run.penalty });
  }
  const rest = terms.reduce((left, { times = 1, value }) => left - times * value, round.value);
  const hidesSome = round.columns.length < round.patterns && rest > round.value * 1e-6;
  return hidesSome ? [...terms, { label: t("others"), value: rest }] : terms;
}

export function Master({ run, round }: { run: Run; round: Round }) {
  const joined = round.columns.filter((column) => isNew(column, round));
  const penalty = isPenalised(round)
    ? ` ${t("penalised", figure(unplannedShips(round)), money(run, run.penalty))}`
    : "";
  const lines: [string, string][] = [
    ["min z = Σj c_j x_j", t("objective")],
    ["Σj a_ij x_j ≥ d_i", t("demand")],
  ];
  if (hasLimits(run)) lines.push(["Σj∈k x_j ≤ u_k", t("limit")]);
  return (
    <Stage
      title={t("title", round.number)}
      explanation={explainMaster(run, round) + penalty}
      label={t("matrix")}
      aside={
        <>
          <Formula lines={lines} where={t("where")} />
          <WorkedSum
            run={run}
            symbol={<mi>z</mi>}
            sign="+"
            terms={costTerms(run, round)}
            total={{ label: t("cost"), value: round.value }}
          />
        </>
      }
    >
      <Matrix run={run} round={round} />
      {joined.length > 0 && <h3>{t("joined")}</h3>}
      {joined.length > 0 && <PatternList run={run} columns={joined} />}
    </Stage>
  );
}
