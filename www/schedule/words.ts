import { typeLabel } from "../drawing/colours.ts";
import { hasBegun, lockedIn, stayOf } from "../drawing/locks.ts";
import { lookup } from "../drawing/lookup.ts";
import { barAt, rowOf, type ScheduleLayout, stayAt, stripesAt } from "../drawing/scheduleLayout.ts";
import { daysLate, slotDays } from "../drawing/slots.ts";
import { berthOf, isStripeOf, type Spot } from "../drawing/stripes.ts";
import { describeMix, describeStint } from "../drawing/words.ts";
import { catalogue, formatNumber } from "../i18n/index.ts";

export const t = catalogue("schedule");
const results = catalogue("results");

/** A heading, and the facts under it. */
export interface Caption {
  title: string;
  facts: string[];
}

export function describeSpot(layout: ScheduleLayout, spot: Spot): Caption {
  const { scenario } = layout;
  const dock = lookup(scenario).dock(spot.dock);
  const hulls = stripesAt(layout, spot).find(isStripeOf(spot));
  if (!hulls) {
    const batch = barAt(rowOf(layout, spot.dock), spot.slot);
    const title = describeStint(scenario, { dock: dock.name, ...slotDays(dock, spot.slot) });
    return {
      title,
      facts: [
        batch
          ? t(
              "ships",
              batch.ships.reduce((n, { count }) => n + count, 0),
            )
          : t("idle"),
      ],
    };
  }
  const berth = berthOf({ ...spot, ship: hulls.ship });
  const [stay, locked] = [stayOf(scenario, berth), lockedIn(scenario, berth)];
  const ship = lookup(scenario).ship(hulls.ship);
  const [late, isBegun] = [daysLate(ship, stay.to), hasBegun(scenario, berth)];
  const bar = stayAt(rowOf(layout, spot.dock), spot);
  const facts = [
    typeLabel(ship),
    describeStint(scenario, { dock: dock.name, ...stay }),
    bar?.tandem && results("semiTandem"),
    late > 0
      ? results("late", late)
      : ship.due_day !== undefined && t("spare", ship.due_day - stay.to),
    ship.margin !== undefined &&
      (isBegun || locked >= hulls.count
        ? t("firmEnquiry")
        : t("enquiry", formatNumber(ship.margin, 6))),
    isBegun
      ? t("begun")
      : locked > 0 && (locked < hulls.count ? t("someLocked", locked) : t("locked")),
  ];
  const title = bar?.count === 1 ? ship.name : describeMix([bar ?? hulls]);
  return { title, facts: facts.flatMap((fact) => fact || []) };
}
