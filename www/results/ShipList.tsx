import { group } from "d3-array";
import { useMemo, useState } from "preact/hooks";
import { typeLabel } from "../drawing/colours.ts";
import { describeDay, lookup } from "../drawing/index.ts";
import { daysLate } from "../drawing/slots.ts";
import { laneName } from "../drawing/words.ts";
import type { Scenario } from "../generated/types/index.ts";
import { catalogue, formatNumber } from "../i18n/index.ts";
import type { Result } from "../run/state.ts";
import {
  type Build,
  buildsFrom,
  countBuilds,
  MOST_SORTED_BATCHES,
  type Series,
  seriesOf,
} from "./builds.ts";
import { FigureTable } from "./FigureTable.tsx";
import { NONE } from "./figures.ts";
import { Pager, usePager } from "./Pager.tsx";
import { ShipName } from "./ShipName.tsx";

const t = catalogue("results");

const PAGE_SIZE = 100;
const ORDERS = ["shipType", "floatOut", "dock"] as const;
type Order = (typeof ORDERS)[number];

function arrange(scenario: Scenario, all: readonly Series[], search: string, order: Order) {
  const matches = (name: string) => name.toLowerCase().includes(search.trim().toLowerCase());
  const typeOf = ({ hulls }: Series) => typeLabel(lookup(scenario).ship(hulls.ship));
  const series = all.filter((one) => [one.hulls.ship, one.stint.dock, typeOf(one)].some(matches));
  if (order === "shipType") return [...group(series, typeOf).values()].flat();
  const ranks = new Map(scenario.docks.map(({ name }, row) => [name, order === "dock" ? row : 0]));
  const rank = ({ stint }: Series) => ranks.get(stint.dock) ?? 0;
  return series.sort((a, b) => rank(a) - rank(b) || a.stint.to - b.stint.to);
}

function cellsOf(scenario: Scenario, build: Build, showsDue: boolean) {
  const [dock, ship] = [lookup(scenario).dock(build.dock), lookup(scenario).ship(build.ship)];
  const lane = (dock.lanes ?? 1) > 1 && build.lane && laneName(build.lane);
  const [due, late, type] = [ship.due_day, daysLate(ship, build.floatOut), typeLabel(ship)];
  // A ship with a type and a row of its own has its number in its name.
  const number = !(type && (ship.demand ?? 1) === 1) && `#${formatNumber(build.number)}`;
  const notes = [number, type, ship.margin !== undefined && t("enquiry")];
  const spare = due === undefined ? NONE : formatNumber(due - build.floatOut);
  return [
    <>
      <ShipName scenario={scenario} name={build.ship} />{" "}
      <span class="muted">{notes.filter(Boolean).join(" · ")}</span>
    </>,
    <>
      {build.dock}{" "}
      <span class="muted">
        {[lane, build.isTandem && t("semiTandem")].filter(Boolean).join(", ")}
      </span>
    </>,
    describeDay(scenario, build.start),
    describeDay(scenario, build.floatOut),
    ...(showsDue
      ? [
          late > 0 ? (
            <b key="late" class="danger">
              {t("late", late)}
            </b>
          ) : (
            spare
          ),
        ]
      : []),
  ];
}

/** Each ship's dock, start and float-out. */
export function ShipList({ scenario, plan }: Result) {
  const [search, setSearch] = useState("");
  const [order, setOrder] = useState<Order>("shipType");
  const all = useMemo(() => seriesOf(scenario, plan), [scenario, plan]);
  const series = useMemo(
    () => arrange(scenario, all, search, order),
    [scenario, all, search, order],
  );
  const count = countBuilds(series);
  const pager = usePager(Math.ceil(count / PAGE_SIZE));
  const showsDue = scenario.ships.some(({ due_day }) => due_day !== undefined);
  const isSortable = plan.summary.total.batches <= MOST_SORTED_BATCHES;
  return (
    <div class="card stack ship-list">
      <div class="row">
        <input
          type="search"
          class="input"
          aria-label={t("find")}
          placeholder={t("find")}
          value={search}
          onInput={({ currentTarget }) => setSearch(currentTarget.value)}
        />
        <label class="row">
          <span class="muted">{t("orderBy")}</span>
          <select
            class="input"
            value={order}
            onChange={({ currentTarget }) => setOrder(currentTarget.value as Order)}
          >
            {ORDERS.filter((key) => isSortable || key !== "floatOut").map((key) => (
              <option key={key} value={key}>
                {t(key)}
              </option>
            ))}
          </select>
        </label>
        <span class="muted" aria-live="polite">
          {t("shipCount", count)}
        </span>
        <Pager {...pager} />
      </div>
      <FigureTable
        label={t("ships")}
        headings={[
          t("ship"),
          t("dock"),
          t("start"),
          t("floatOut"),
          ...(showsDue ? [t("spare")] : []),
        ]}
        rows={buildsFrom(scenario, series, pager.at * PAGE_SIZE, PAGE_SIZE).map((build) =>
          cellsOf(scenario, build, showsDue),
        )}
        wordColumns={2}
      />
    </div>
  );
}
