import type { Role, Scenario } from "../../generated/types/index.ts";
import { InputTable, Settings } from "../InputTable.tsx";
import { sizeOf } from "../words.ts";
import { t } from "./words.ts";

const ROWS_SHOWN = 6;

/** The values as they were understood, so that a misread number shows before it is taken in. */
export function Outcome({ scenario, replaces }: { scenario: Scenario; replaces: Role[] }) {
  const ordered = scenario.ships.reduce((sum, ship) => sum + (ship.demand ?? 1), 0);
  const booked = scenario.bookings?.reduce((sum, { count = 1 }) => sum + count, 0) ?? 0;
  const changed = replaces.map((role) => (role === "closures" ? "docks" : role));
  const tables = (["docks", "ships"] as const).filter((table) => changed.includes(table));
  return (
    <div class="outcome stack">
      <h3>{t("result")}</h3>
      <p class="notice good" role="status">
        <strong>{sizeOf(scenario)}.</strong> {t("ordered", ordered)}{" "}
        {replaces.includes("bookings") && t("booked", booked)}{" "}
        {!tables.includes("docks") && t("keptDocks")} {!tables.includes("ships") && t("keptShips")}
      </p>
      <Settings scenario={scenario} />
      {tables.map((table) => (
        <div key={table}>
          <InputTable scenario={scenario} table={table} most={ROWS_SHOWN} />
          {scenario[table].length > ROWS_SHOWN && (
            <p class="muted small">{t("andMore", scenario[table].length - ROWS_SHOWN)}</p>
          )}
        </div>
      ))}
    </div>
  );
}
