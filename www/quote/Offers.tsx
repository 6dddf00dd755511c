import { describeDay } from "../drawing/words.ts";
import type { Quote, QuotedOffer } from "../generated/types/index.ts";
import { catalogue, formatChange } from "../i18n/index.ts";
import { describeShift } from "../results/changes.ts";
import { ShipName } from "../results/ShipName.tsx";
import { countOf } from "../run/change.ts";
import type { Result } from "../run/state.ts";
import type { Quoted } from "./useQuote.ts";
import { describeNoPlace, describeParts, describeSearch, t } from "./words.ts";

/** Each offer once, with its name. */
export function offersOf({ earliest, cheapest, punctual, moving }: Quote): [string, QuotedOffer][] {
  const offers: [string, QuotedOffer][] = [];
  const isOne = earliest?.day === cheapest?.day;
  if (earliest) offers.push([t(isOne ? "both" : "earliest"), earliest]);
  if (cheapest && !isOne) offers.push([t("cheapest"), cheapest]);
  if (punctual) offers.push([t("punctual", countOf(punctual.moves)), punctual]);
  for (const offer of moving) offers.push([t("moving", countOf(offer.moves)), offer]);
  return offers;
}

function Moves({ shown, offer }: { shown: Result; offer: QuotedOffer }) {
  return (
    <ul class="shifts" aria-label={catalogue("inForce")("moves")}>
      {offer.moves.map((move, at) => {
        const [from, to] = describeShift({ ...shown, basis: undefined }, move);
        return (
          <li key={at}>
            <b>
              <ShipName scenario={shown.scenario} name={move.ship} />
              {move.count > 1 && ` × ${move.count}`}
            </b>{" "}
            <span class="muted">{from}</span> <span>→ {to}</span>
          </li>
        );
      })}
    </ul>
  );
}

interface Props extends Quoted {
  isCurrent: boolean;
  onBook(offer: QuotedOffer): void;
}

/** The offers, or why there are none, and how far the search for moves went. */
export function Offers({ quote, shown, scenario, isCurrent, onBook }: Props) {
  const { earliest, no_place } = quote;
  const card = ([name, offer]: [string, QuotedOffer]) => {
    const day = describeDay(scenario, offer.day);
    const gain = (earliest ?? offer).day - offer.day;
    const way = offer.tandem ? ` (${catalogue("results")("semiTandem")})` : "";
    return (
      <li key={name} class="offer">
        <div>
          <h3 class="muted small">{name}</h3>
          <p>
            <b class="figure">{day}</b>{" "}
            {gain !== 0 && (
              <span class="badge">{t(gain > 0 ? "sooner" : "later", Math.abs(gain))}</span>
            )}
          </p>
          <p class="small">{t("stay", offer.dock + way, describeDay(scenario, offer.start_day))}</p>
        </div>
        <div class="price">
          <p class="muted small">{t("extraCost")}</p>
          <p class="figure">{formatChange(offer.extra_cost, 6)}</p>
          <p class="small">{describeParts(offer)}</p>
        </div>
        <button
          type="button"
          class="button primary"
          aria-label={t("bookOffer", name, day)}
          aria-disabled={!isCurrent}
          onClick={() => isCurrent && onBook(offer)}
        >
          {t("book")}
        </button>
        {offer.moves.length > 0 && <Moves {...{ shown, offer }} />}
      </li>
    );
  };
  const offers = offersOf(quote);
  return (
    <>
      {no_place && <p class="notice warning">{describeNoPlace(scenario, no_place)}</p>}
      {offers.length > 0 && (
        <ul class="offers" aria-label={t("offers")}>
          {offers.map(card)}
        </ul>
      )}
      {no_place?.kind !== "impossible" && <p>{describeSearch(quote)}</p>}
    </>
  );
}
