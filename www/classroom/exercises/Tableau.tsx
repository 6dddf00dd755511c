import { lookup, Swatch } from "../../drawing/index.ts";
import type { Scenario } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { Equation } from "../parts/math.tsx";
import { at } from "../run/names.ts";

const t = catalogue("start");

const matrixText = catalogue("matrix");
const pricesText = catalogue("prices");

interface Props {
  scenario: Scenario;
  patterns: number[][];
  /** The student's own, once they have passed. */
  amounts?: string[] | undefined;
  prices?: string[] | undefined;
}

/** An exercise's ships and its master in one table. */
export function Tableau({ scenario, patterns, amounts, prices }: Props) {
  const names = patterns.map((_, column) => `P${column + 1}`);
  const cells = (values: (string | number)[]) =>
    names.map((name, column) => <td key={name}>{values[column]}</td>);
  return (
    <table class="table matrix tableau">
      <thead>
        <tr>
          <th>{t("ship")}</th>
          <th>{t("length")}</th>
          {names.map((name) => (
            <th key={name}>
              <b>{name}</b>
            </th>
          ))}
          <th>{t("ordered")}</th>
          {prices && (
            <th>
              {pricesText("price")} <Equation of="π_i" />
            </th>
          )}
        </tr>
      </thead>
      <tbody>
        {scenario.ships.map(({ name, length, demand }, row) => (
          <tr key={name}>
            <th scope="row">
              <Swatch colour={lookup(scenario).ship(name).colour} />
              {name}
            </th>
            <td class="muted">{length}</td>
            {cells(patterns.map((pattern) => at(pattern, row) || "·"))}
            <td>{`≥ ${demand}`}</td>
            {prices && (
              <td>
                <b>{prices[row]}</b>
              </td>
            )}
          </tr>
        ))}
      </tbody>
      {amounts && (
        <tfoot>
          <tr>
            <th scope="row">
              {matrixText("amount")} <Equation of="x_j" />
            </th>
            <td />
            {cells(amounts)}
            <td colSpan={prices ? 2 : 1} />
          </tr>
        </tfoot>
      )}
    </table>
  );
}
