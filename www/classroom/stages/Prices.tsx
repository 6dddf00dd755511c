import type { MasterRow, Round } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { RowLabel } from "../parts/labels.tsx";
import { Formula } from "../parts/math.tsx";
import { PartShown, Stage } from "../parts/Stage.tsx";
import { WorkedSum } from "../parts/WorkedSum.tsx";
import type { Run } from "../run/history.ts";
import { at, hasLimits, isDemand, money, rowName, shipOf } from "../run/names.ts";
import { BreakEven } from "./BreakEven.tsx";

const t = catalogue("prices");

const MOST_ROWS = 24;

interface Priced {
  index: number;
  row: MasterRow;
  price: number;
}

const bySize = (a: Priced, b: Priced) => Math.abs(b.price) - Math.abs(a.price);

function explain(run: Run, ships: Priced[], limits: Priced[]): string {
  const [dearest] = ships.toSorted(bySize);
  const free = ships.find(({ row, price }) => price === 0 && row.limit > 0);
  const [binding] = limits.filter(({ row }) => row.meaning.kind === "batches").sort(bySize);
  const sentences = [t("meaning")];
  if (dearest?.price) {
    sentences.push(t("dearest", rowName(run, dearest.row), money(run, dearest.price)));
  }
  if (binding?.price) {
    sentences.push(t("binding", rowName(run, binding.row), money(run, -binding.price)));
  } else if (free) sentences.push(t("free", rowName(run, free.row)));
  return sentences.join(" ");
}

interface TableProps {
  run: Run;
  round: Round;
  heading: string;
  rows: Priced[];
}

function PriceTable({ run, round, heading, rows }: TableProps) {
  if (rows.length === 0) return null;
  const before = run.rounds.find(({ number }) => number === round.number - 1)?.prices;
  const shown = rows.length > MOST_ROWS ? rows.toSorted(bySize).slice(0, MOST_ROWS) : rows;
  const largest = round.prices.reduce((most, price) => Math.max(most, Math.abs(price)), 0) || 1;
  const bar = ({ row: { meaning }, price }: Priced) => ({
    width: `${(100 * Math.abs(price)) / largest}%`,
    background: meaning.kind === "demand" ? shipOf(run, meaning.ship).colour : undefined,
  });
  return (
    <>
      <table class="table figures prices">
        <thead>
          <tr>
            <th>{heading}</th>
            <td />
            <th>{t("price")}</th>
            {before && <th>{t("before")}</th>}
          </tr>
        </thead>
        <tbody>
          {shown.map((priced) => (
            <tr key={priced.index}>
              <th scope="row">
                <RowLabel run={run} row={priced.row} />
              </th>
              <td>
                <span class="bar" style={bar(priced)} />
              </td>
              <td>
                <b>{money(run, priced.price)}</b>
              </td>
              {before && <td class="muted">{money(run, at(before, priced.index))}</td>}
            </tr>
          ))}
        </tbody>
      </table>
      <PartShown shown={MOST_ROWS} all={rows.length} />
    </>
  );
}

export function Prices({ run, round }: { run: Run; round: Round }) {
  const priced = run.rows.map((row, index) => ({ index, row, price: at(round.prices, index) }));
  const ships = priced.filter(({ row }) => isDemand(row));
  const limits = priced.filter(({ row }) => !isDemand(row));
  const terms = priced
    .filter(({ row, price }) => row.limit * price !== 0)
    .map(({ row, price }) => ({ label: rowName(run, row), times: row.limit, value: price }));
  const [total, each] = hasLimits(run) ? [" + Σk u_k μ_k", " + μ_k"] : ["", ""];
  return (
    <Stage
      title={t("title", round.number)}
      explanation={explain(run, ships, limits)}
      label={t("prices")}
      aside={
        <>
          <Formula
            lines={[
              [`max Σi d_i π_i${total}`, t("objective")],
              [`Σi a_ij π_i${each} ≤ c_j`, t("fair")],
            ]}
            where={t(hasLimits(run) ? "whereLimits" : "where")}
          />
          <h3>{t("adds")}</h3>
          <WorkedSum
            run={run}
            symbol={<mi>z</mi>}
            sign="+"
            terms={terms}
            total={{ label: t("cost"), value: round.value }}
          />
        </>
      }
    >
      <PriceTable run={run} round={round} heading={t("ship")} rows={ships} />
      <PriceTable run={run} round={round} heading={t("limit")} rows={limits} />
      <BreakEven run={run} round={round} />
    </Stage>
  );
}
