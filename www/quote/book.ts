// Books an offer, as one undo step.

import { describeDay } from "../drawing/words.ts";
import { keep, validate } from "../engine/index.ts";
import type { Fault, QuotedOffer, Scenario } from "../generated/types/index.ts";
import { countOf } from "../run/change.ts";
import { draft, overwrite } from "../workspace/state.ts";
import type { Quoted } from "./useQuote.ts";
import { t } from "./words.ts";

export interface Booked {
  scenario: Scenario;
  /** In the language of the moment. */
  describe(): string;
}

/** Resolves to the faults, such as a name that is taken, or to nothing if the scenario has changed. */
export async function book(
  { shown, scenario }: Quoted,
  offer: QuotedOffer,
  name: string,
): Promise<Booked | Fault[] | undefined> {
  const ordered = { ...scenario, ships: [...scenario.ships, { ...offer.ship, name }] };
  const faults = await validate(ordered);
  if (faults.length > 0) return faults;
  const batches = offer.plan.batches.map((batch) => ({
    ...batch,
    ships: batch.ships.map((one) => (one.ship === offer.ship.name ? { ...one, ship: name } : one)),
  }));
  const plan = { ...offer.plan, batches };
  const kept = await keep(ordered, plan);
  if ("fault" in kept) return kept.fault;
  if (draft.value !== shown.scenario) return undefined;
  const next = { ...ordered, bookings: kept.value.bookings };
  overwrite(next, { scenario: next, plan });
  return {
    scenario: next,
    describe: () =>
      t("booked", name, offer.dock, describeDay(next, offer.day), countOf(offer.moves)),
  };
}
