import { describeStint } from "../drawing/GanttBar.tsx";
import { berthOf, hasBegun, lockedIn, stayOf } from "../drawing/locks.ts";
import { lookup } from "../drawing/lookup.ts";
import {
  barAt,
  isStripeOf,
  rowOf,
  type ScheduleLayout,
  type Spot,
  stripesAt,
} from "../drawing/scheduleLayout.ts";
import { slotDays } from "../drawing/slots.ts";
import { describeMix } from "../drawing/words.ts";
import { catalogue } from "../i18n/index.ts";

export const t = catalogue("schedule");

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
  const berth = berthOf({ ...spot, ...hulls, part: hulls.part });
  const [stay, locked] = [stayOf(scenario, berth), lockedIn(scenario, berth)];
  const due = lookup(scenario).ship(hulls.ship).due_day;
  const facts = [
    describeStint(scenario, { dock: dock.name, ...stay }),
    due !== undefined && t("spare", due - stay.to),
    hasBegun(scenario, berth)
      ? t("begun")
      : locked > 0 && (locked < hulls.count ? t("someLocked", locked) : t("locked")),
  ];
  return { title: describeMix([hulls]), facts: facts.filter((fact) => fact !== false) };
}
