import type { Round } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { formatNumber } from "../../i18n/index.ts";
import { Question } from "../lessons/Question.tsx";
import { ShipLabel } from "../parts/labels.tsx";
import { PatternList } from "../parts/PatternList.tsx";
import { PartShown, Stage } from "../parts/Stage.tsx";
import type { Run } from "../run/history.ts";
import { isDemand, money } from "../run/names.ts";

const t = catalogue("start");

const MOST_ROWS = 20;

const limit = (value?: number) => (value === undefined ? "∞" : formatNumber(value));

function Yard({ run }: { run: Run }) {
  const { ships, docks } = run.scenario;
  const weighs = docks.some((dock) => dock.capacity !== undefined);
  const counts = docks.some((dock) => dock.max_batches !== undefined);
  return (
    <>
      <table class="table figures">
        <thead>
          <tr>
            <th>{t("ship")}</th>
            <th>{t("length")}</th>
            {weighs && <th>{t("weight")}</th>}
            <th>{t("ordered")}</th>
          </tr>
        </thead>
        <tbody>
          {ships.slice(0, MOST_ROWS).map((ship, index) => (
            <tr key={ship.name}>
              <th scope="row">
                <ShipLabel run={run} ship={index} />
              </th>
              <td>{formatNumber(ship.length)}</td>
              {weighs && <td>{formatNumber(ship.weight ?? 0)}</td>}
              <td>{formatNumber(ship.demand ?? 1)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <PartShown shown={MOST_ROWS} all={ships.length} />
      <table class="table figures">
        <thead>
          <tr>
            <th>{t("dock")}</th>
            <th>{t("length")}</th>
            {weighs && <th>{t("capacity")}</th>}
            <th>{t("cost")}</th>
            {counts && <th>{t("batches")}</th>}
          </tr>
        </thead>
        <tbody>
          {docks.slice(0, MOST_ROWS).map(({ lanes = 1, ...dock }) => (
            <tr key={dock.name}>
              <th scope="row">{dock.name}</th>
              <td>{(lanes > 1 ? `${lanes} × ` : "") + formatNumber(dock.length)}</td>
              {weighs && <td>{limit(dock.capacity)}</td>}
              <td>{money(run, dock.cost ?? 1)}</td>
              {counts && <td>{limit(dock.max_batches)}</td>}
            </tr>
          ))}
        </tbody>
      </table>
      <PartShown shown={MOST_ROWS} all={docks.length} />
    </>
  );
}

export function Start({ run, round }: { run: Run; round: Round }) {
  const { ships, docks } = run.scenario;
  const ordered = ships.reduce((sum, ship) => sum + (ship.demand ?? 1), 0);
  const hopeless = run.rows.filter(isDemand).reduce((left, row) => left - row.limit, ordered);
  return (
    <Stage
      title={t("title")}
      explanation={t("task", ordered, docks.length)}
      label={t("patterns")}
      aside={<Yard run={run} />}
    >
      <Question />
      {hopeless > 0 && <p class="notice warning">{t("hopeless", hopeless)}</p>}
      <h3>{t("patterns")}</h3>
      <PatternList run={run} columns={round.columns} />
    </Stage>
  );
}
