import { LineChart, type Point } from "../../drawing/index.ts";
import type { Round } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { formatPercent } from "../../i18n/index.ts";
import { KeyFigures } from "../parts/KeyFigures.tsx";
import { Equation, Formula } from "../parts/math.tsx";
import { Scaled } from "../parts/Scaled.tsx";
import { Stage } from "../parts/Stage.tsx";
import type { Run } from "../run/history.ts";
import { exactly, isPenalised, isRounded, money, moneyInFull } from "../run/names.ts";

const t = catalogue("bound");

function explain(run: Run, round: Round): string {
  const { sequel } = round;
  const value = money(run, round.value);
  if (sequel.kind === "converged") return t("converged", value, round.patterns);
  const next = sequel.kind === "priced" ? t("priced", sequel.joining) : t(sequel.kind);
  return `${t("between", money(run, round.best_bound), value)} ${next}`;
}

function Chart({ run, round }: { run: Run; round: Round }) {
  // A penalty dwarfs the costs, so rounds with and without one are drawn apart.
  const alike = run.trail.filter(({ penalised }) => penalised === isPenalised(round));
  const past = alike.filter(({ number }) => number <= round.number);
  const points = (of: "value" | "bound") => past.map((f): Point => [f.number, f[of]]);
  const dots = alike.length <= 30;
  const [first = round.number, last = first] = [alike[0]?.number, alike.at(-1)?.number];
  const figures = `${t("value")} ${money(run, round.value)}, ${t("bound")} ${money(run, round.best_bound)}`;
  return (
    <Scaled>
      {(width) => (
        <LineChart
          width={width}
          height={Math.max(200, width * 0.66)}
          label={`${t("chart")}. ${t("round")} ${round.number}: ${figures}.`}
          xLabel={t("round")}
          xRange={[first, Math.max(last, first + 1)]}
          yRange={[alike[0]?.bound ?? 0, alike[0]?.value ?? 1]}
          wholeX
          series={[
            { label: t("value"), tone: "accent", dots, points: points("value") },
            { label: t("bound"), tone: "good", dash: "dashed", dots, points: points("bound") },
          ]}
        />
      )}
    </Scaled>
  );
}

function Standing({ run, round }: { run: Run; round: Round }) {
  const gap = round.value > 0 ? 1 - round.best_bound / round.value : 0;
  return (
    <>
      <KeyFigures
        figures={[
          [t("value"), moneyInFull(run, round.value)],
          [t("bound"), moneyInFull(run, round.best_bound)],
          [t("gap"), formatPercent(gap)],
        ]}
      />
      {isPenalised(round) && <p class="notice warning">{t("penalised")}</p>}
    </>
  );
}

function Working({ run, round: { value, overshoot, bound } }: { run: Run; round: Round }) {
  const rho = overshoot === null ? "∞" : exactly(run, overshoot, 4);
  const isExact = [value, overshoot ?? 1, bound].every((it) => !isRounded(run, it, 2));
  return (
    <>
      <Formula lines={[[`ρ = max c−c̄/c = ${rho}`, t("ratio")]]} />
      <p>{t("why")}</p>
      <p class="bound-sum">
        <Equation
          of={`z/ρ = ${money(run, value)} ÷ ${rho} ${isExact ? "=" : "≈"} ${money(run, bound)}`}
        />
      </p>
    </>
  );
}

export function Bound({ run, round }: { run: Run; round: Round }) {
  const isPriced = round.sequel.kind !== "cut_short";
  return (
    <Stage
      title={t("title", round.number)}
      explanation={explain(run, round)}
      label={t("chart")}
      aside={
        <>
          <Standing run={run} round={round} />
          {isPriced && <Working run={run} round={round} />}
        </>
      }
    >
      <Chart run={run} round={round} />
    </Stage>
  );
}
