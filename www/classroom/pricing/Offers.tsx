import { hullName } from "../../drawing/words.ts";
import type { HullCount, Offer } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { formatNumber } from "../../i18n/index.ts";
import { ShipLabel } from "../parts/labels.tsx";
import { PartShown } from "../parts/Stage.tsx";
import type { Run } from "../run/history.ts";
import { hullKey, money, shipOf } from "../run/names.ts";

const t = catalogue("offers");

const MOST_OFFERS = 60;

interface Props {
  run: Run;
  offers: Offer[];
  hulls: HullCount[];
  weighs: boolean;
  change: (offer: Offer, by: number) => void;
}

/** The ships that may go into the dock, each with its price and buttons for more and fewer. */
export function Offers({ run, offers, hulls, weighs, change }: Props) {
  const dearest = () => offers.toSorted((a, b) => b.worth - a.worth).slice(0, MOST_OFFERS);
  const row = (offer: Offer) => {
    const count = hulls.find((hull) => hullKey(hull) === hullKey(offer))?.count ?? 0;
    const name = hullName(shipOf(run, offer.ship).name, { part: offer.part ?? undefined });
    const button = (label: "more" | "fewer", by: number, isSpent: boolean) => (
      <button
        type="button"
        class="button icon"
        aria-label={t(label, name)}
        aria-disabled={isSpent}
        onClick={() => change(offer, by)}
      >
        {by > 0 ? "+" : "−"}
      </button>
    );
    return (
      <tr key={hullKey(offer)}>
        <th scope="row">
          <ShipLabel run={run} ship={offer.ship} part={offer.part} />
        </th>
        <td>{formatNumber(offer.length)}</td>
        {weighs && <td>{formatNumber(offer.weight)}</td>}
        <td>
          <b>{money(run, offer.worth)}</b>
        </td>
        <td>
          <span class="counter">
            {button("fewer", -1, count === 0)}
            <b>{count}</b>
            {button("more", 1, count >= offer.most)}
          </span>
        </td>
      </tr>
    );
  };
  return (
    <>
      <table class="table figures offers">
        <thead>
          <tr>
            <th>{t("ship")}</th>
            <th>{t("length")}</th>
            {weighs && <th>{t("weight")}</th>}
            <th>{t("price")}</th>
            <th>{t("count")}</th>
          </tr>
        </thead>
        <tbody>{(offers.length > MOST_OFFERS ? dearest() : offers).map(row)}</tbody>
      </table>
      <PartShown shown={MOST_OFFERS} all={offers.length} />
    </>
  );
}
