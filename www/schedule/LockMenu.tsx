import { useMemo } from "preact/hooks";
import { hasBegun, lockedIn, slotsOf, stayOf } from "../drawing/locks.ts";
import { lookup } from "../drawing/lookup.ts";
import type { ScheduleLayout } from "../drawing/scheduleLayout.ts";
import { slotDays } from "../drawing/slots.ts";
import { berthOf, type Spot, stripesOf } from "../drawing/stripes.ts";
import { describeDay } from "../drawing/words.ts";
import { announce, Icon, Menu } from "../style/index.ts";
import { type Berthed, isSameBerth, setLocked } from "../workspace/bookings.ts";
import { t } from "./words.ts";

/** The plan's ships that can still be locked or unlocked. */
function lotsOf({ scenario, rows }: ScheduleLayout) {
  return rows
    .flatMap(({ bars }) => bars)
    .flatMap(({ dock, slot, ships }) =>
      stripesOf(ships)
        .filter(({ toGo }) => toGo === 0)
        .map((hulls) => ({ berth: berthOf({ ...hulls, dock, slot }), count: hulls.count })),
    )
    .filter(({ berth }) => !hasBegun(scenario, berth))
    .map((lot) => ({ ...lot, locked: lockedIn(scenario, lot.berth) }));
}

interface Props {
  layout: ScheduleLayout;
  spot: Spot;
  onRefusal(text: string): void;
}

/** Locks and unlocks a ship, its batch, or all up to its float-out. It lists what would do something. */
export function LockMenu({ layout, spot, onRefusal }: Props) {
  const { scenario } = layout;
  const lots = useMemo(() => lotsOf(layout), [layout]);
  const own = spot.ship === undefined ? undefined : berthOf({ ...spot, ship: spot.ship });
  const day = slotDays(lookup(scenario).dock(spot.dock), (own ?? spot).slot).to;
  const isOwn = (berth: Berthed) => own !== undefined && isSameBerth(berth, own);
  const sisters = lots.find(({ berth }) => isOwn(berth))?.count ?? 0;
  const isInBatch = (berth: Berthed) =>
    berth.dock === spot.dock &&
    berth.slot >= spot.slot &&
    berth.slot - slotsOf(scenario, berth) < spot.slot;
  const scopes = [
    ...(sisters > 1 ? [{ name: t("oneShip"), isChosen: isOwn, most: 1 }] : []),
    { name: t("theseShips", sisters), isChosen: isOwn },
    { name: t("thisBatch"), isChosen: isInBatch },
    {
      name: t("allUpTo", describeDay(scenario, day)),
      isChosen: (berth: Berthed) => stayOf(scenario, berth).to <= day,
    },
  ];

  const [locks = [], unlocks = []] = [true, false].map((isLocked) =>
    scopes
      .filter(({ isChosen }) =>
        lots.some(
          ({ berth, count, locked }) => (isLocked ? locked < count : locked > 0) && isChosen(berth),
        ),
      )
      .map(({ name, isChosen, most }) => {
        async function run() {
          if (await setLocked(isLocked, isChosen, most))
            announce(t(isLocked ? "locked" : "unlocked"));
          else onRefusal(t("notChanged"));
        }
        return (
          <button key={name} type="button" class="menu-item" onClick={run}>
            {t(isLocked ? "lock" : "unlock", name)}
          </button>
        );
      }),
  );
  if (locks.length + unlocks.length === 0) return null;
  return (
    <Menu
      class="button"
      label={
        <>
          <Icon name="lock" />
          {t("locks")}
        </>
      }
    >
      {locks}
      {locks.length > 0 && unlocks.length > 0 && <hr />}
      {unlocks}
    </Menu>
  );
}
