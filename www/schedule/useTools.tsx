// The chart's tools, and selecting, which is what it does while none is in hand.

import type { RefObject } from "preact";
import { useEffect, useState } from "preact/hooks";
import { type Box, type ScheduleLayout, spotAt, spotBox } from "../drawing/scheduleLayout.ts";
import type { Spot } from "../drawing/stripes.ts";
import { describeStint, t as drawing } from "../drawing/words.ts";
import { Icon, Menu } from "../style/index.ts";
import { CaptionText } from "./CaptionText.tsx";
import { LockMenu } from "./LockMenu.tsx";
import { firstSpot, resolved, stepFrom } from "./spots.ts";
import type { Tool } from "./tool.ts";
import { closureAt, useClosing } from "./useClosing.tsx";
import { movable, useMove } from "./useMove.tsx";
import type { Pointer } from "./usePointer.ts";
import { useToday } from "./useToday.tsx";
import { describeSpot, t } from "./words.ts";

/** In pixels. A finger may miss the selected ship by this much, and still drag it. */
export const GRIP = 8;

const isOnGrip = ({ x, y }: Pointer, box: Box) =>
  Math.abs(x - box.x - box.width / 2) <= box.width / 2 + GRIP &&
  Math.abs(y - box.y - box.height / 2) <= box.height / 2 + GRIP;

interface Props {
  scroller: RefObject<HTMLElement | null>;
  layout: ScheduleLayout;
  /** Whether the plan can be changed here. */
  isEditable: boolean;
  selected: Spot | undefined;
  onSelect(spot: Spot | undefined): void;
}

export function useTools({ scroller, layout, isEditable, selected, onSelect }: Props) {
  const { scenario } = layout;
  const [refusal, setRefusal] = useState<string>();
  useEffect(() => setRefusal(undefined), [selected, scenario]);
  const focusChart = () => scroller.current?.focus({ preventScroll: true });
  const move = useMove(layout, (to, why) => {
    setRefusal(why);
    if (to) onSelect(to);
    else focusChart();
  });
  const closing = useClosing(layout, focusChart);
  const today = useToday(layout, focusChart);
  const inHand = move.tool ?? closing.tool ?? today.tool;

  const spot = resolved(layout, selected);
  const frame = spot && spotBox(layout, spot);
  const shipOf = (at: Spot | undefined) => (isEditable ? movable(layout, at) : undefined);
  const ship = shipOf(spot);
  const batchAt = (point: Pointer) => resolved(layout, spotAt(layout, point));
  // A long stay's bar lies over a closure.
  const bareClosureAt = (point: Pointer) =>
    batchAt(point)?.ship === undefined ? closureAt(layout, point) : undefined;
  const firstInView = () =>
    firstSpot(layout, layout.x.invert((scroller.current?.scrollLeft ?? 0) + layout.left));

  function pickUp() {
    if (ship) move.pickUp(ship);
    focusChart();
  }

  const selecting: Tool = {
    aim: frame,
    tap(point) {
      focusChart();
      const closure = bareClosureAt(point);
      if (closure) closing.start(closure.dock);
      else onSelect(batchAt(point));
    },
    // A finger scrolls, unless it is on the ship that it has selected.
    drag(from) {
      const at = from.isTouch ? (frame && isOnGrip(from, frame) ? spot : undefined) : batchAt(from);
      const taken = shipOf(at);
      if (!at || !taken) return undefined;
      onSelect(at);
      return move.drag(taken, from);
    },
    cursorAt(point) {
      if (shipOf(batchAt(point))) return "grab";
      return (batchAt(point) ?? closureAt(layout, point)) && "pointer";
    },
    captionAt(point) {
      const [closure, at] = [bareClosureAt(point), spotAt(layout, point)];
      if (closure) return { title: describeStint(scenario, closure), facts: [drawing("closed")] };
      return at && describeSpot(layout, at);
    },
    onKey(key) {
      const next = spot ? stepFrom(layout, spot, key) : key.startsWith("Arrow") && firstInView();
      if (next) onSelect(next);
      else if (ship && (key === "Enter" || key === " ")) pickUp();
      else if (spot && key === "Escape") onSelect(undefined);
      else return false;
      return true;
    },
    panel: (
      <>
        <p aria-live="polite">
          {spot ? (
            <CaptionText {...describeSpot(layout, spot)} />
          ) : (
            <span>{t(isEditable ? "editHelp" : "help")}</span>
          )}
          {refusal && <span role="alert">{refusal}</span>}
        </p>
        {spot && isEditable && (
          <div class="row">
            {ship && (
              <button type="button" class="button" onClick={pickUp}>
                <Icon name="move" />
                {t("move")}
              </button>
            )}
            <LockMenu {...{ layout, spot }} onRefusal={setRefusal} />
          </div>
        )}
      </>
    ),
  };

  const choices = {
    closeDock: () => closing.start(spot?.dock ?? scenario.docks[0]?.name ?? ""),
    setToday: today.start,
  };
  const menu = isEditable && (
    <Menu label={t("calendar")}>
      {(["closeDock", "setToday"] as const).map((name) => (
        <button
          key={name}
          type="button"
          class="menu-item"
          onClick={() => {
            inHand?.leave?.();
            choices[name]();
          }}
        >
          {t(name)}
        </button>
      ))}
    </Menu>
  );

  return {
    tool: inHand ?? selecting,
    menu,
    frame,
    isGrip: ship !== undefined && (!inHand || inHand === move.tool),
    onKeyboardFocus: () => selected ?? inHand ?? onSelect(firstInView()),
  };
}
