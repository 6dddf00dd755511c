// Moving one ship by hand: by a drag, or by picking it up and then choosing a slot.

import { useSignal } from "@preact/signals";
import { useEffect, useMemo, useState } from "preact/hooks";
import { hasBegun, slotsOf, stayOf } from "../drawing/locks.ts";
import { lookup } from "../drawing/lookup.ts";
import {
  barBox,
  lastSlot,
  NARROWEST_BATCH,
  rowOf,
  type ScheduleLayout,
  shortestCycle,
  spotAt,
} from "../drawing/scheduleLayout.ts";
import { daysLate, stayDays } from "../drawing/slots.ts";
import { berthOf, type Spot, spotOf } from "../drawing/stripes.ts";
import { describeStint } from "../drawing/words.ts";
import type { Prospect, Scenario } from "../generated/types/index.ts";
import { catalogue } from "../i18n/index.ts";
import { isStale } from "../run/state.ts";
import { announce } from "../style/index.ts";
import { type Berthed, moveShip, prospectsOf } from "../workspace/bookings.ts";
import { CaptionText } from "./CaptionText.tsx";
import { outlookOf, ProspectKey, Prospects } from "./Prospects.tsx";
import { isSameSlot, slotFrom } from "./spots.ts";
import type { Tool } from "./tool.ts";
import type { Drag, Pointer } from "./usePointer.ts";
import { type Caption, t } from "./words.ts";

const causes = catalogue("causes");
const results = catalogue("results");

interface Moving {
  /** Any edit ends the move, since the ship or the dock may be gone. */
  scenario: Scenario;
  ship: Berthed;
  /** The slot at whose end it would float out. */
  target: Spot | undefined;
  isDragged: boolean;
}

function verdictOf(prospect: Prospect): string {
  const outlook = outlookOf(prospect);
  if (outlook !== "barred" || !prospect.rule) return t(outlook);
  return `${t(prospect.beside === "locked" ? "barredByLocks" : "barred")}. ${causes("rule", prospect.rule)}`;
}

/** The ship of `spot`, if it can be moved. */
export function movable(layout: ScheduleLayout, spot: Spot | undefined): Berthed | undefined {
  const { scenario, x, left } = layout;
  if (spot?.ship === undefined || x(shortestCycle(scenario)) - left < NARROWEST_BATCH)
    return undefined;
  const berth = berthOf({ ...spot, ship: spot.ship });
  return hasBegun(scenario, berth) ? undefined : berth;
}

/** `onEnd` is given the ship's new place, or why it stays, or neither. */
export function useMove(layout: ScheduleLayout, onEnd: (to?: Spot, refusal?: string) => void) {
  const { scenario, plan, end } = layout;
  const moving = useSignal<Moving | undefined>(undefined);
  const { ship, target, isDragged } =
    (moving.value?.scenario === scenario ? moving.value : undefined) ?? {};
  const [answer, setAnswer] = useState<{ ship: Berthed; prospects: Prospect[] }>();
  const prospects = answer?.ship === ship ? answer?.prospects : undefined;

  useEffect(() => {
    if (moving.value?.scenario !== scenario) moving.value = undefined;
  }, [scenario]);
  useEffect(() => {
    if (!ship) return;
    let isWanted = true;
    prospectsOf(ship, end).then((prospects) => isWanted && setAnswer({ ship, prospects }));
    return () => {
      isWanted = false;
    };
  }, [ship, plan, end]);
  const slots = useMemo(
    () => prospects && <Prospects {...{ layout, prospects }} />,
    [layout, prospects],
  );

  const prospectAt = (at: Spot | undefined, among = prospects) =>
    among?.find(({ dock, slot }) => slot === at?.slot && scenario.docks[dock]?.name === at.dock);

  function aim(target: Spot | undefined) {
    if (moving.value && !isSameSlot(target, moving.value.target))
      moving.value = { ...moving.value, target };
  }

  function leave() {
    moving.value = undefined;
    onEnd();
  }

  async function drop(at: Spot | undefined) {
    const held = moving.value?.ship;
    if (!held) return;
    leave();
    if (!at || isSameSlot(at, held)) return;
    // A quick drag may end before the slots have been judged.
    const prospect = prospectAt(at, await prospectsOf(held, end));
    if (prospect && outlookOf(prospect) === "barred") return onEnd(undefined, verdictOf(prospect));
    const to = prospect && { ...held, dock: at.dock, slot: at.slot, tandem: prospect.tandem };
    if (!to || !(await moveShip(held, to))) return onEnd(undefined, t("notChanged"));
    announce(t("moved", held.ship, describeStint(scenario, { ...to, ...stayOf(scenario, to) })));
    onEnd(spotOf(to));
  }

  function pickUp(ship: Berthed, isDragged = false) {
    if (!isStale.value) moving.value = { scenario, ship, target: ship, isDragged };
  }

  /** The ship hangs from the pointer by the slot of its stay at which it was `taken`, or by its last. */
  function drag(ship: Berthed, taken?: Pointer): Drag {
    pickUp(ship, true);
    const toGo = Math.max(0, ship.slot - ((taken && spotAt(layout, taken)) ?? ship).slot);
    function under(point: Pointer): Spot | undefined {
      const at = spotAt(layout, point);
      if (!at) return undefined;
      const slot = at.slot + Math.min(toGo, slotsOf(scenario, { ...ship, dock: at.dock }) - 1);
      const last = Math.max(at.slot, lastSlot(layout, lookup(scenario).dock(at.dock)));
      return { dock: at.dock, slot: Math.min(slot, last) };
    }
    return { move: (to) => aim(under(to)), drop: (at) => drop(under(at)), cancel: leave };
  }

  function toolFor(ship: Berthed): Tool {
    const isHome = isSameSlot(target, ship);
    const prospect = isHome ? undefined : prospectAt(target);
    const tandem = prospect?.tandem ?? (isHome && ship.tandem);
    const place = target && { ...ship, dock: target.dock, slot: target.slot, tandem };
    const row = place && rowOf(layout, place.dock);
    const stay =
      place &&
      row &&
      stayDays(row.dock, place.slot, Math.min(slotsOf(scenario, place), place.slot));
    const box = row && stay && barBox(layout, row, stay);
    const isOpen = prospect !== undefined && outlookOf(prospect) !== "barred";
    const order = lookup(scenario).ship(ship.ship);
    const late = isOpen && stay ? daysLate(order, stay.to) : 0;
    const caption: Caption =
      prospect && place && stay
        ? {
            title: verdictOf(prospect),
            facts: [
              ship.ship,
              describeStint(scenario, { ...place, ...stay }),
              ...(late > 0 ? [results("late", late)] : []),
              ...(isOpen && order.margin !== undefined ? [t("becomesFirm")] : []),
            ],
          }
        : { title: t("moving", ship.ship), facts: [t("chooseSlot")] };
    return {
      leave,
      aim: isDragged ? undefined : box,
      marks: (
        <>
          {slots}
          {box && <rect {...box} rx="2" fill="none" stroke="currentColor" stroke-width="3" />}
        </>
      ),
      hover: (point) => aim(spotAt(layout, point)),
      // A finger cannot hover, so its tap only asks.
      tap: (point) => (point.isTouch ? aim : drop)(spotAt(layout, point)),
      drag: (from) => (from.isTouch ? undefined : drag(ship)),
      cursorAt: () => (prospect && !isOpen ? "not-allowed" : isDragged ? "grabbing" : "pointer"),
      captionAt: () => caption,
      onKey(key) {
        const next = slotFrom(layout, target ?? ship, key);
        if (next) aim(next);
        else if (key !== "Enter" && key !== " ") return false;
        else if (isOpen || !prospect) drop(target);
        return true;
      },
      panel: (
        <>
          <p aria-live="polite">
            <CaptionText {...caption} />
          </p>
          <ProspectKey />
          {!isDragged && (
            <div class="row">
              <button
                type="button"
                class="button primary"
                disabled={!isOpen}
                onClick={() => drop(target)}
              >
                {t("moveHere")}
              </button>
              <button type="button" class="button" onClick={leave}>
                {t("cancel")}
              </button>
            </div>
          )}
        </>
      ),
    };
  }

  return { tool: ship && toolFor(ship), pickUp, drag };
}
