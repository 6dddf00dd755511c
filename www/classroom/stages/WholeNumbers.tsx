import type { Round, WholeNumbers as Whole } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { Formula } from "../parts/math.tsx";
import { patternName } from "../parts/PatternList.tsx";
import { describeRefusal } from "../parts/refusals.ts";
import { MixDrawing } from "../parts/Scaled.tsx";
import { PartShown, Stage } from "../parts/Stage.tsx";
import type { Run } from "../run/history.ts";
import { dockOf, exactly, figure, money, venueName } from "../run/names.ts";
import { describeCost, Ladder } from "./Ladder.tsx";

const t = catalogue("wholeNumbers");

const MOST_DRAWN = 30;

interface Props {
  run: Run;
  round: Round;
  way: "rounding" | "integer";
  whole: Whole;
}

function explain({ run, round, way, whole }: Props): string {
  const why = way === "rounding" ? t("roundingWhy") : t("integerWhy", round.patterns);
  if (whole.refusal) return `${why} ${describeRefusal(run.scenario, whole.refusal)}`;
  const costs = t("costs", describeCost(run, whole.plan));
  return whole.cut_short ? `${why} ${costs} ${t("cutShort")}` : `${why} ${costs}`;
}

export function WholeNumbers(props: Props) {
  const { run, round, way, whole } = props;
  const sum = whole.columns.reduce((sum, [{ pattern }, count]) => sum + count * pattern.cost, 0);
  const dropsBatches = whole.plan && whole.plan.cost < sum * (1 - 1e-9);
  return (
    <Stage
      title={t(way)}
      explanation={explain(props)}
      label={t(way)}
      aside={
        <>
          <Formula lines={[[way === "rounding" ? "x_j → ⌈ x_j ⌉" : "x_j ∈ ℕ", t("each")]]} />
          <Ladder run={run} round={round} ways={way === "rounding" ? 1 : 2} />
          {dropsBatches && <p>{t("sum", money(run, sum))}</p>}
          <p>{t(`${way}Doubt`)}</p>
        </>
      }
    >
      <table class="table figures whole">
        <thead>
          <tr>
            <th colSpan={2}>{t("pattern")}</th>
            <th>{t("relaxed")}</th>
            <th>{t("whole")}</th>
          </tr>
        </thead>
        <tbody>
          {whole.columns.slice(0, MOST_DRAWN).map(([column, count]) => (
            <tr key={column.number}>
              <th scope="row">
                <b>{patternName(column)}</b>
                {run.venues.length > 1 && <small>{venueName(run, column.pattern.venue)}</small>}
              </th>
              <td>
                <MixDrawing
                  run={run}
                  dock={dockOf(run, column.pattern.venue).name}
                  ships={column.pattern.ships}
                />
              </td>
              <td>{exactly(run, column.amount)}</td>
              <td>
                <b>{figure(count)}</b>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <PartShown shown={MOST_DRAWN} all={whole.columns.length} />
    </Stage>
  );
}
