import { catalogue } from "../../i18n/classroom.ts";
import { Icon } from "../../style/index.ts";
import type { useSeries } from "./useSeries.ts";

const statusText = catalogue("status");
const t = catalogue("runButton");

interface Props<Result> {
  label: string;
  series: ReturnType<typeof useSeries<Result>>;
  jobs: (() => Promise<Result>)[];
}

/** Starts or stops a series, and says how far it is. */
export function RunButton<Result>({ label, series, jobs }: Props<Result>) {
  const isRunning = series.state === "running";
  return (
    <>
      <button
        type="button"
        class="button primary"
        onClick={() => (isRunning ? series.stop() : series.start(jobs))}
      >
        <Icon name={isRunning ? "stop" : "play"} />
        {isRunning ? t("stop") : label}
      </button>
      <span role="status" class="muted series-state">
        {series.state === "died"
          ? statusText("died")
          : t(series.state, series.results.length, jobs.length)}
      </span>
    </>
  );
}
