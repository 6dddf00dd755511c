import type { Round } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { patternName } from "../parts/PatternList.tsx";
import { pricedEntries, WorkedSum } from "../parts/WorkedSum.tsx";
import type { Run } from "../run/history.ts";

const t = catalogue("breakEven");

const MOST_SUMS = 3;

/** The equations that fix the prices, where they are few enough to solve by hand. */
export function BreakEven({ run, round }: { run: Run; round: Round }) {
  const used = round.columns.filter(({ amount }) => amount > 0);
  if (used.length === 0 || used.length > MOST_SUMS) return null;
  return (
    <>
      <h3>{t("title")}</h3>
      {used.map((column) => (
        <WorkedSum
          key={column.number}
          run={run}
          symbol={<mi>{patternName(column)}</mi>}
          sign="+"
          terms={pricedEntries(run, column.pattern, round.prices)}
          total={{ label: t("cost"), value: column.pattern.cost }}
        />
      ))}
    </>
  );
}
