import { LineChart, type Point } from "../../drawing/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { formatPercent, formatSeconds } from "../../i18n/index.ts";
import { Scroll } from "../../style/index.ts";
import { show, view } from "../../workspace/index.ts";
import { Scaled } from "../parts/Scaled.tsx";
import { RunButton } from "./RunButton.tsx";
import { type Measured, type Measures, measure, TABLE_1 } from "./table1.ts";
import { useSeries } from "./useSeries.ts";

const t = catalogue("experiment");

const MEASURES = ["idle", "gap", "seconds"] as const;
const LAST_SEED = 9999;

function cell(measures: Measures | undefined, of: keyof Measures): string {
  const value = measures?.[of];
  if (value === undefined) return measures ? "–" : "";
  return of === "seconds" ? formatSeconds(value) : formatPercent(value, of === "idle" ? 2 : 1);
}

function Table({ results }: { results: Measured[] }) {
  return (
    <table class="table figures experiment">
      <thead>
        <tr>
          <th rowSpan={2}>{t("docks")}</th>
          <th rowSpan={2}>{t("ships")}</th>
          {MEASURES.map((of) => (
            <th key={of} colSpan={2} scope="colgroup">
              {t(of)}
            </th>
          ))}
        </tr>
        <tr>
          {MEASURES.flatMap((of) =>
            (["ours", "paper"] as const).map((whose) => <th key={of + whose}>{t(whose)}</th>),
          )}
        </tr>
      </thead>
      <tbody>
        {TABLE_1.map(({ docks, ships, paper }, index) => (
          <tr key={`${docks} ${ships}`}>
            <th scope="row">{docks}</th>
            <td>{ships}</td>
            {MEASURES.flatMap((of) => [
              <td key={of}>
                <b>{cell(results[index], of)}</b>
                {of === "seconds" && results[index]?.timedOut && "*"}
              </td>,
              <td key={`${of} paper`} class="muted">
                {cell(paper, of)}
              </td>,
            ])}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Trend({ results, of }: { results: Measured[]; of: keyof Measures }) {
  const points = (rows: Measures[]) =>
    rows.flatMap((row, index): Point[] => (row[of] === undefined ? [] : [[index + 1, row[of]]]));
  const isTime = of === "seconds";
  // The paper's two times are minutes, which would flatten ours.
  const paper = isTime ? [] : points(TABLE_1.map((size) => size.paper));
  const top = Math.max(0.01, ...[...points(results), ...paper].map(([, y]) => y));
  const ours = {
    label: `${t(of)}: ${t("ours")}`,
    tone: "accent",
    points: points(results),
  } as const;
  const theirs = { label: t("paper"), tone: "muted", dash: "dashed", points: paper } as const;
  return (
    <Scaled>
      {(width) => (
        <LineChart
          width={width}
          height={isTime ? 122 : 108}
          label={t("chart", t(of))}
          xLabel={isTime ? t("size") : undefined}
          xRange={[1, TABLE_1.length]}
          yRange={[0, top]}
          wholeX
          formatX={(row) => (row < TABLE_1.length ? String(row) : "9+")}
          formatY={isTime ? formatSeconds : (share) => formatPercent(share, 0)}
          series={(isTime ? [ours] : [ours, theirs]).map((line) => ({ ...line, dots: true }))}
        />
      )}
    </Scaled>
  );
}

const isSeed = (value: unknown): value is number =>
  Number.isInteger(value) && Number(value) >= 1 && Number(value) <= LAST_SEED;

export function Experiment() {
  const seed = isSeed(view.value.seed) ? view.value.seed : 1;
  const series = useSeries<Measured>("experiment", String(seed));
  const jobs = TABLE_1.map((size) => () => measure(size, seed));
  const timedOut = series.results.some((result) => result.timedOut);
  return (
    <div class="stage">
      <div class="narration">
        <h2>{t("title")}</h2> <p>{t("intro")}</p>
      </div>
      <div class="row">
        <RunButton label={t("run")} series={series} jobs={jobs} />
        <label class="row">
          {t("seed")}
          <input
            class="input"
            type="number"
            min={1}
            max={LAST_SEED}
            value={seed}
            onInput={({ currentTarget: { valueAsNumber } }) =>
              isSeed(valueAsNumber) && show({ seed: valueAsNumber })
            }
          />
        </label>
      </div>
      <div class="panels">
        <Scroll label={t("table")}>
          <Table results={series.results} />
          <p class="muted small">{timedOut ? `${t("notes")} ${t("timedOut")}` : t("notes")}</p>
        </Scroll>
        <Scroll label={t("charts")}>
          {MEASURES.map((of) => (
            <Trend key={of} results={series.results} of={of} />
          ))}
        </Scroll>
      </div>
    </div>
  );
}
