import type { ComponentChildren } from "preact";
import type { Pattern } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import type { Run } from "../run/history.ts";
import { at, exactly, isRounded, money, moneyDecimals, rowName } from "../run/names.ts";
import { Numeral, reducedCost } from "./math.tsx";

const t = catalogue("workedSum");

const MOST_TERMS = 12;

export interface Term {
  /** What it stands for, written under it. */
  label: string;
  times?: number;
  value: number;
}

interface Props {
  run: Run;
  /** The symbol that the sum defines. */
  symbol: ComponentChildren;
  /** What joins the terms. */
  sign: "+" | "−";
  terms: Term[];
  /** The solver's own figure. */
  total: Term;
}

const product = ({ times = 1, value }: Term) => times * value;

function shortened(terms: Term[]): Term[] {
  if (terms.length <= MOST_TERMS) return terms;
  const rest = terms.slice(MOST_TERMS - 1);
  const value = rest.reduce((sum, term) => sum + product(term), 0);
  return [...terms.slice(0, MOST_TERMS - 1), { label: t("others", rest.length), value }];
}

function Figure({ text, bare }: { text: string; bare?: boolean }) {
  if (bare || !text.startsWith("−")) return <Numeral text={text} />;
  return (
    <mrow>
      <mo>(</mo>
      <Numeral text={text} />
      <mo>)</mo>
    </mrow>
  );
}

/** A sum with this run's numbers. Each term is a formula of its own, so that lines can break. */
export function WorkedSum({ run, symbol, sign, terms, total }: Props) {
  const isExact = ![...terms, total].some(
    ({ times = 1, value }) => isRounded(run, value, moneyDecimals(run)) || isRounded(run, times),
  );
  const shown = (before: string, term: Term, bare = false) => (
    <math class={term === total ? "total" : "term"}>
      <mo lspace="0.25em" rspace="0.25em">
        {before}
      </mo>
      <munder>
        <mrow>
          {term.times !== undefined && (
            <>
              <Figure text={exactly(run, term.times)} />
              <mo>×</mo>
            </>
          )}
          <Figure text={money(run, term.value)} bare={bare} />
        </mrow>
        <mtext>{term.label}</mtext>
      </munder>
    </math>
  );
  return (
    <p class="worked-sum">
      <math>{symbol}</math>
      {shortened(terms).map((term, index) => shown(index > 0 ? sign : "=", term))}
      {shown(isExact ? "=" : "≈", total, true)}
    </p>
  );
}

export function pricedEntries(run: Run, pattern: Pattern, prices: number[]): Term[] {
  return pattern.entries.map(([row, times]) => ({
    label: rowName(run, at(run.rows, row)),
    times,
    value: at(prices, row),
  }));
}

interface PatternProps {
  run: Run;
  pattern: Pattern;
  prices: number[];
  value: number;
}

/** A pattern's cost, less its entries at this round's prices. */
export function ReducedCost({ run, pattern, prices, value }: PatternProps) {
  return (
    <WorkedSum
      run={run}
      symbol={reducedCost}
      sign="−"
      terms={[{ label: t("cost"), value: pattern.cost }, ...pricedEntries(run, pattern, prices)]}
      total={{ label: t("reducedCost"), value }}
    />
  );
}
