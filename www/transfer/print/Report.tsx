import { DockDrawing, describeDay, describeMix, lookup } from "../../drawing/index.ts";
import { patternsByDock } from "../../drawing/patterns.ts";
import { ScheduleChart } from "../../drawing/ScheduleChart.tsx";
import { hasLongStays } from "../../drawing/stripes.ts";
import { stintsOf } from "../../drawing/timeline.ts";
import { describeDock } from "../../drawing/words.ts";
import { catalogue, fieldName, formatNumber } from "../../i18n/index.ts";
import { regionalTag } from "../../i18n/locale.ts";
import {
  describeBookings,
  describeChange,
  describeMoveCost,
  describeOffer,
  describeShift,
} from "../../results/changes.ts";
import { costParts, enquiries, lateShips, type Remark } from "../../results/costs.ts";
import { FigureTable } from "../../results/FigureTable.tsx";
import { boundFigures, sentences, usesTime } from "../../results/figures.ts";
import { describeObstacle } from "../../results/obstacles.ts";
import { describeUsage } from "../../results/PatternList.tsx";
import { Usage } from "../../results/Usage.tsx";
import { shiftsOf } from "../../run/change.ts";
import type { Result } from "../../run/state.ts";
import { InputTable, Settings } from "../InputTable.tsx";
import { titleOf } from "../words.ts";

const inputWords = catalogue("inputs");
const words = catalogue("results");
const say = catalogue("verdict");
const force = catalogue("inForce");
const t = catalogue("report");

/** What A4 and Letter both leave between the margins, in pixels. */
const PAPER_WIDTH = 680;
/** Docks are drawn wider than the paper and shrunk, since print bears smaller type. */
const DOCK_WIDTH = 800;

function Answer(result: Result) {
  const { scenario, plan } = result;
  const figures = [
    ...boundFigures(plan).map((figure) => figure.join(" ")),
    ...(usesTime(result) ? [`${words("peak")} ${formatNumber(plan.summary.load.peak, 0)}`] : []),
  ];
  const told = (remarks: Remark[]) => remarks.map(({ ship, text }) => `${ship} ${text}`);
  const lists = {
    cost: costParts(result).map((part) => part.join(" ")),
    lateShips: told(lateShips(result)),
    enquiries: told(enquiries(result)),
  };
  return (
    <header>
      <p class="muted small">
        Dockmix · {new Date().toLocaleDateString(regionalTag.value, { dateStyle: "long" })}
      </p>
      <h1>{titleOf(scenario)}</h1>
      <p class="report-answer">{sentences(result).join(" ")}</p>
      {plan.summary.bound_withdrawn && <p class="notice warning">{say("withdrawn")}</p>}
      <p class="muted">{figures.join(" · ")}</p>
      {(["cost", "lateShips", "enquiries"] as const)
        .filter((key) => lists[key].length > 0)
        .map((key) => (
          <p key={key}>
            <strong>{words(key)}:</strong> {lists[key].join(" · ")}
          </p>
        ))}
    </header>
  );
}

function Unbuilt({ scenario, plan }: Result) {
  return (
    <section>
      <h2>{words("unbuilt")}</h2>
      {plan.unbuilt.map((unbuilt) => (
        <p key={unbuilt.ship}>
          <strong>
            {unbuilt.ship}, {words("shipCount", unbuilt.count)}.
          </strong>{" "}
          {describeObstacle(scenario, unbuilt)}
        </p>
      ))}
    </section>
  );
}

function Moves(result: Result) {
  const { scenario, plan, offer } = result;
  const rows = shiftsOf(result).map((shift) => [
    shift.ship,
    ...describeShift(result, shift),
    formatNumber(shift.count),
  ]);
  const headings = [words("ship"), force("from"), force("to"), fieldName("count")];
  return (
    <section>
      <h2>{force("inForce")}</h2>
      <p>
        {describeBookings(scenario)}. {describeChange(result) || force("kept")}{" "}
        {describeMoveCost(plan)} {offer && describeOffer(result, offer)}
      </p>
      {rows.length > 0 && (
        <FigureTable label={force("moves")} headings={headings} rows={rows} wordColumns={3} />
      )}
    </section>
  );
}

/** A drawing for each pattern, so that a page can break between any two. */
function Drawings({ scenario, plan }: Result) {
  const used = patternsByDock(scenario, plan).filter(({ patterns }) => patterns.length > 0);
  return (
    <section>
      <h2>{words("mixes")}</h2>
      {used.map(({ dock, row, patterns }) => (
        <div key={dock.name}>
          <h3>
            {dock.name}{" "}
            <small>
              {describeDock(dock)} · {describeUsage(plan.summary.docks[row])}
            </small>
          </h3>
          {patterns.map(({ ships, count }, line) => (
            <div key={line} class="report-pattern">
              <b>{formatNumber(count)}×</b>
              <DockDrawing {...{ scenario, ships }} dock={dock.name} width={DOCK_WIDTH} />
            </div>
          ))}
        </div>
      ))}
      <p class="muted small">
        {words("key")} {hasLongStays(scenario) && words("stayKey")}
      </p>
    </section>
  );
}

function Batches(result: Result) {
  const { scenario, plan } = result;
  const timed = usesTime(result);
  const rows = stintsOf(scenario, plan).map(({ dock, slot, repeat, ships, from, to }) => [
    dock,
    repeat > 1 ? `${slot}–${slot + repeat - 1}` : slot,
    describeMix(ships, lookup(scenario).dock(dock).lanes),
    ...(timed ? [describeDay(scenario, from), describeDay(scenario, to)] : []),
  ]);
  const headings = [
    words("dock"),
    t("slots"),
    t("mix"),
    ...(timed ? [words("start"), words("floatOut")] : []),
  ];
  return (
    <section class="report-batches">
      <h2>{words("batches")}</h2>
      <FigureTable label={words("batches")} headings={headings} rows={rows} wordColumns={3} />
    </section>
  );
}

/** The whole plan and its inputs, laid out for paper. */
export function Report(result: Result) {
  const { scenario, plan } = result;
  const builds = plan.batches.length > 0;
  return (
    <>
      <Answer {...result} />
      {scenario.bookings && <Moves {...result} />}
      {plan.unbuilt.length > 0 && <Unbuilt {...result} />}
      {builds && usesTime(result) && (
        <section class="report-schedule">
          <h2>{words("schedule")}</h2>
          <ScheduleChart scenario={scenario} plan={plan} width={PAPER_WIDTH} />
        </section>
      )}
      <section>
        <h2>{words("usage")}</h2>
        <Usage {...result} />
      </section>
      {builds && <Drawings {...result} />}
      {builds && <Batches {...result} />}
      <section>
        <h2>{t("inputs")}</h2>
        <Settings scenario={scenario} />
        {(["docks", "ships"] as const).map((table) => (
          <div key={table}>
            <h3>{inputWords(table)}</h3>
            <InputTable scenario={scenario} table={table} />
          </div>
        ))}
      </section>
    </>
  );
}
