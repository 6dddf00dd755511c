import "./peaks.css";
import { useMemo, useState } from "preact/hooks";
import { Measured } from "../drawing/index.ts";
import { formatNumber } from "../i18n/index.ts";
import { describeCause } from "../inputs/faults.ts";
import { withField } from "../inputs/fields.ts";
import { FigureTable } from "../results/FigureTable.tsx";
import { formatBound, formatCost, NONE, unbuiltCount } from "../results/figures.ts";
import { isStale, type Result } from "../run/state.ts";
import { announce, Icon } from "../style/index.ts";
import { draft, overwrite } from "../workspace/state.ts";
import { PeakChart } from "./PeakChart.tsx";
import { type Point, pastPeak } from "./points.ts";
import { choose, clear, offered, points, start, stop, survey } from "./survey.ts";
import { describePoint, formatLimit, hasBound, t } from "./words.ts";

function RunButton({ isAfresh }: { isAfresh: boolean }) {
  const [running, next] = [survey.value?.running, offered.value];
  async function run() {
    if (await start(isAfresh)) announce(t("done", points.value.length));
  }
  const label = next?.action === "longer" ? t("longer", next.seconds) : next && t(next.action);
  const isRunning = running !== undefined;
  return (
    <div class="row">
      {isRunning && (
        <span class="badge busy">
          {running < Infinity ? t("trying", formatLimit(running)) : t("unlimited")}
        </span>
      )}
      {/* One button throughout, which keeps the focus. */}
      <button
        type="button"
        class="button"
        aria-disabled={!isRunning && (!label || isStale.value)}
        onClick={isRunning ? stop : run}
      >
        <Icon name={isRunning ? "stop" : label ? "play" : "check"} />
        {isRunning ? t("stop") : (label ?? t("allProved"))}
      </button>
    </div>
  );
}

function Figures({ points }: { points: readonly Point[] }) {
  const row = (point: Point) => {
    const { limit, plan, short } = point;
    return [
      formatLimit(limit),
      formatNumber(unbuiltCount(plan)),
      short > 0 ? NONE : formatCost(plan.cost),
      short === 0 && hasBound(point) ? formatBound(plan) : NONE,
      t(plan.status === "optimal" ? "yes" : "no"),
    ];
  };
  const headings = (["limit", "unbuilt", "cost", "bound", "proof"] as const).map((key) => t(key));
  return (
    <details>
      <summary>{t("table")}</summary>
      <FigureTable label={t("table")} headings={headings} rows={points.map(row)} />
    </details>
  );
}

const breaksLock = ({ plan, short }: Point) =>
  short > 0 &&
  plan.unbuilt.some(({ cause }) => cause.kind === "locked" && cause.rule.kind === "load");

function Chart({ points }: { points: readonly [Point, ...Point[]] }) {
  const [pointed, onPoint] = useState<number>();
  const { max_load, bookings } = draft.value;
  const limit = typeof max_load === "number" ? max_load : undefined;
  const named = points.find((point) => point.limit === (pointed ?? limit));
  const fixed = points.find(breaksLock);
  function onChoose(point: Point) {
    choose(point);
    announce(t("set", formatLimit(point.limit)));
  }
  return (
    <>
      <Measured>
        {(width) => <PeakChart {...{ points, limit, width, onPoint, onChoose }} />}
      </Measured>
      <div class="row spread peak-caption">
        <p class={named ? undefined : "muted"}>
          {named
            ? describePoint(named, points[0])
            : t(survey.value?.isAfresh && bookings ? "helpAfresh" : "help")}
        </p>
        {max_load !== undefined && (
          <button
            type="button"
            class="button"
            onClick={() => overwrite(withField(draft.value, "max_load", undefined))}
          >
            {t("remove")}
          </button>
        )}
      </div>
      {fixed && <p class="muted small">{t("fixed", formatLimit(fixed.limit))}</p>}
      <Figures points={points} />
    </>
  );
}

/** The least cost at several limits on the load, drawn on request. */
export function Peaks({ scenario, plan }: Result) {
  const [isTicked, tick] = useState<boolean>();
  const past = useMemo(() => pastPeak(scenario, plan), [scenario, plan]);
  // Where the peak is past, the plan in force would make a chart of one point.
  const isSettled = past > plan.summary.load.peak * 0.99;
  const isAfresh = survey.value?.isAfresh ?? (!!scenario.bookings && (isTicked ?? isSettled));
  function setAfresh(isOn: boolean) {
    clear();
    tick(isOn);
  }
  const [loosest, ...tighter] = points.value;
  const failure = survey.value?.failure;
  return (
    <section class="card stack peaks" aria-label={t("title")}>
      <div class="row spread">
        <h3>{t("title")}</h3>
        <RunButton isAfresh={isAfresh} />
      </div>
      <p class="muted small">
        {t("about")} {scenario.bookings && !isAfresh && t("inForce")}{" "}
        {past > 0 && t("past", formatNumber(past, 0))}
      </p>
      {scenario.bookings && (
        <label class="row">
          <input
            type="checkbox"
            checked={isAfresh}
            onChange={({ currentTarget }) => setAfresh(currentTarget.checked)}
          />
          {t("afresh")}
        </label>
      )}
      {failure && (
        <p class="notice danger" role="alert">
          {t("failed", typeof failure === "string" ? failure : describeCause(failure))}
        </p>
      )}
      {loosest && <Chart points={[loosest, ...tighter]} />}
    </section>
  );
}
