// What a plan does to the plan in force, in words.

import { describeDay } from "../drawing/words.ts";
import type { FloatOut, Plan, Scenario } from "../generated/types/index.ts";
import { catalogue } from "../i18n/index.ts";
import { changeOf, costOfMoves, countOf, floatOutDay, isNews, type Shift } from "../run/change.ts";
import type { Result } from "../run/state.ts";
import { formatCost, usesTime } from "./figures.ts";

const t = catalogue("inForce");
const words = catalogue("results");

const closuresOf = ({ docks }: Scenario) => docks.flatMap(({ closed }) => closed ?? []).length;

/** An edit leaves alone the tables that it does not touch. */
function cause({ scenario, basis, isOffer }: Result) {
  if (isOffer) return "byOffer";
  if (!basis || basis.scenario === scenario) return "byReplanning";
  const before = basis.scenario;
  if (before.ships !== scenario.ships) return "byEdit";
  if (closuresOf(scenario) > closuresOf(before)) return "byClosure";
  const isByHand = before.docks === scenario.docks && before.bookings !== scenario.bookings;
  return isByHand ? "byHand" : "byEdit";
}

/** "The closure moves 4 ships and costs 120 more." Empty if there is nothing to accept. */
export function describeChange(shown: Result): string {
  const change = shown.scenario.bookings && changeOf(shown);
  const by = cause(shown);
  return change && isNews(change) ? t("change", t(by), change, by === "byHand") : "";
}

export function describeOffer({ scenario, plan }: Result, offer: Plan): string {
  const change = changeOf({ scenario, plan: offer, basis: { scenario, plan } });
  return t("change", t("byBetter"), change, false);
}

export function describeBookings({ bookings = [] }: Scenario): string {
  return t("booked", countOf(bookings), countOf(bookings.filter(({ locked }) => locked)));
}

export function describeMoveCost(plan: Plan): string {
  const cost = costOfMoves(plan);
  return cost > 0 ? t("costOfMoves", formatCost(cost)) : "";
}

/** The old place, on the day that it was booked for, and the new one. */
export function describeShift(
  shown: Result,
  { ship, from, to }: Shift,
): [from: string, to: string] {
  const { scenario, plan, basis } = shown;
  const isListed = (lots: readonly { ship: string }[] = []) =>
    lots.some((lot) => lot.ship === ship);
  const isDeclined = isListed(plan.declined) && !isListed(plan.unbuilt);
  function place(at: FloatOut, calendar: Scenario): string {
    const day = floatOutDay(calendar, at) ?? floatOutDay(scenario, at) ?? 0;
    const when = usesTime(shown) ? describeDay(scenario, day) : t("slot", at.slot);
    return `${at.dock}, ${when}${at.tandem ? ` (${words("semiTandem")})` : ""}`;
  }
  return [
    from ? place(from, basis?.scenario ?? scenario) : t("unbooked"),
    to ? place(to, scenario) : isDeclined ? words("declined") : t("notBuilt"),
  ];
}
