import { catalogue, formatFixed } from "../i18n/index.ts";
import { setCell } from "../inputs/edits.ts";
import { rowKind } from "../inputs/fields.ts";
import { isStale, type Result } from "../run/state.ts";
import { keepPlan } from "../workspace/bookings.ts";
import { draft } from "../workspace/index.ts";
import { FigureTable } from "./FigureTable.tsx";
import { NONE } from "./figures.ts";
import { Pager, usePageOf } from "./Pager.tsx";
import { ShipName } from "./ShipName.tsx";

const t = catalogue("results");

function Estimate({
  value,
  label,
  onTry,
}: {
  value?: number | null;
  label: string;
  onTry?: () => void;
}) {
  return (
    <>
      {typeof value === "number" ? formatFixed(value, 2) : NONE}
      <button
        type="button"
        class={onTry ? "link try" : "link try absent"}
        aria-label={label}
        aria-disabled={isStale.value}
        onClick={() => isStale.value || onTry?.()}
      >
        {t("try")}
      </button>
    </>
  );
}

/** What one more ship would cost and one more batch would save, by the relaxation's duals. */
export function Estimates(shown: Result) {
  const { scenario, plan } = shown;
  const prices = plan.relaxation ?? plan.estimates;
  const ships = usePageOf([...scenario.ships.entries()], 20);

  const tryOneMore =
    (table: "docks" | "ships", row: number, field: string, now: number) => async () => {
      if (!scenario.bookings) await keepPlan();
      if (draft.value[table] === scenario[table]) setCell(table, row, field, now + 1);
    };
  const shipRows = ships.shown.map(([row, { name, demand }]) => [
    <ShipName key="name" scenario={scenario} name={name} />,
    <Estimate
      key="price"
      value={prices?.ship_prices[row]}
      label={t("tryShip", name)}
      onTry={tryOneMore("ships", row, "demand", demand ?? 1)}
    />,
  ]);
  const dockRows = scenario.docks.map(({ name, max_batches: limit }, row) => [
    name,
    <Estimate
      key="saving"
      value={prices?.batch_savings[row]}
      label={t("tryBatch", name)}
      onTry={typeof limit === "number" ? tryOneMore("docks", row, "max_batches", limit) : undefined}
    />,
  ]);
  return (
    <section class="card stack">
      <h3>{t("estimates")}</h3>
      <p class="muted small">
        {t(prices ? "estimatesKey" : "noRelaxation")}{" "}
        {prices &&
          scenario.ships.some(({ margin }) => margin !== undefined) &&
          t("enquiryPriceKey")}
      </p>
      <div class="side-by-side">
        <div class="stack">
          <FigureTable
            label={t("shipPrice")}
            headings={[catalogue("inputs")(`${rowKind(scenario, "ships")}Name`), t("shipPrice")]}
            rows={shipRows}
          />
          <Pager {...ships.pager} />
        </div>
        <FigureTable
          label={t("batchSaving")}
          headings={[t("dock"), t("batchSaving")]}
          rows={dockRows}
        />
      </div>
    </section>
  );
}
