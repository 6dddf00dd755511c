import { useState } from "preact/hooks";
import { WorkerDied } from "../../engine/connection.ts";
import type { Approach, Attempt, Refusal } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { formatSeconds } from "../../i18n/index.ts";
import { Icon, Scroll } from "../../style/index.ts";
import { download } from "../../transfer/download.ts";
import { unbuiltCount } from "../parts/approaches.ts";
import { describeRefusal } from "../parts/refusals.ts";
import type { Run } from "../run/history.ts";
import { answering, timing } from "../run/workers.ts";
import { AttemptRow } from "./AttemptRow.tsx";
import { RunButton } from "./RunButton.tsx";
import { useSeries } from "./useSeries.ts";

const statusText = catalogue("status");
const t = catalogue("compare");

const APPROACHES: Approach[] = [
  "first_fit",
  "exchange",
  "compact",
  "rounding_up",
  "paper",
  "branch_and_price",
];
const COLUMNS = ["method", "cost", "bound", "idle", "time", "remarks"] as const;
const TIME_LIMITS = [1, 3, 10, 30];

function leastCost(results: Attempt[], own: Attempt | undefined): number {
  const unbuilt = own?.plan && unbuiltCount(own.plan);
  const costs = results.map(({ plan }) =>
    plan && unbuiltCount(plan) === unbuilt ? plan.cost : Number.POSITIVE_INFINITY,
  );
  return Math.min(...costs);
}

export function Compare({ run }: { run: Run }) {
  const { scenario } = run;
  const subject = JSON.stringify(scenario);
  const [seconds, setSeconds] = useState(3);
  const [failure, setFailure] = useState<{ subject: string; cause: Refusal | WorkerDied }>();
  const series = useSeries<Attempt>("compare", subject);
  const jobs = APPROACHES.map(
    (approach) => () => timing.call((api) => api.attempt(scenario, approach, seconds)),
  );
  const saveLpFile = () =>
    answering
      .call((api) => api.compactLp(scenario))
      .then(
        (text) => download("compact-model.lp", text),
        (cause) => setFailure({ subject, cause }),
      );
  return (
    <div class="stage">
      <div class="narration">
        <h2>{t("title")}</h2> <p>{t("intro")}</p>
      </div>
      <div class="row">
        <RunButton label={t("run")} series={series} jobs={jobs} />
        <label class="row">
          {t("limit")}
          <select
            class="input"
            value={seconds}
            onChange={({ currentTarget }) => setSeconds(Number(currentTarget.value))}
          >
            {TIME_LIMITS.map((limit) => (
              <option key={limit} value={limit}>
                {formatSeconds(limit)}
              </option>
            ))}
          </select>
        </label>
        <button type="button" class="button" onClick={saveLpFile}>
          <Icon name="export" />
          {t("lpFile")}
        </button>
      </div>
      {failure?.subject === subject && (
        <p class="notice warning" role="alert">
          {failure.cause instanceof WorkerDied
            ? statusText("died")
            : describeRefusal(scenario, failure.cause)}
        </p>
      )}
      <div class="panels single">
        <Scroll label={t("table")}>
          <table class="table figures attempts">
            <thead>
              <tr>
                {COLUMNS.map((column) => (
                  <th key={column}>{t(column)}</th>
                ))}
              </tr>
            </thead>
            <tbody>
              {APPROACHES.map((approach, index) => {
                const attempt = series.results[index];
                const least = leastCost(series.results, attempt);
                return <AttemptRow key={approach} {...{ run, approach, attempt, least }} />;
              })}
            </tbody>
          </table>
        </Scroll>
      </div>
    </div>
  );
}
