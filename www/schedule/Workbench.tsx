import "./schedule.css";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { Figure } from "../drawing/Figure.tsx";
import { layOutSchedule } from "../drawing/scheduleLayout.ts";
import { cycleOf } from "../drawing/slots.ts";
import type { Spot } from "../drawing/stripes.ts";
import { drawTypeKey } from "../drawing/TypeKey.tsx";
import { lastDay, stintsOf } from "../drawing/timeline.ts";
import type { Plan, Scenario } from "../generated/types/index.ts";
import { wanted } from "../inputs/wanted.ts";
import type { Result } from "../run/state.ts";
import { Board, over } from "./Board.tsx";
import { isSameSpot, search } from "./spots.ts";
import { IconButton, Toolbar } from "./Toolbar.tsx";
import { useSteady } from "./useSteady.ts";
import { GRIP, useTools } from "./useTools.tsx";
import { useZoom } from "./useZoom.ts";
import { t } from "./words.ts";

/** Without one, slots are only an order, and there are no days to plan by hand. */
const hasCalendar = ({ start_date, horizon_days, docks, bookings }: Scenario) =>
  Boolean(start_date || horizon_days || bookings) ||
  docks.some((dock) => dock.cycle_days || dock.closed);

/** With no horizon, a slot more is shown, so that a ship can be put later than all the others. */
function endOf(scenario: Scenario, plan: Plan): number {
  const isOpen = hasCalendar(scenario) && !scenario.horizon_days;
  const spare = isOpen ? Math.max(...scenario.docks.map(cycleOf)) : 0;
  return lastDay(scenario, stintsOf(scenario, plan)) + spare;
}

interface Props {
  shown: Result;
  /** The width on offer, in pixels. */
  room: number;
  selected: Spot | undefined;
  onSelect(spot: Spot | undefined): void;
}

/** The chart with its controls, and under it what is selected. */
export function Workbench({ shown: { scenario, plan }, room, selected, onSelect }: Props) {
  const scroller = useRef<HTMLDivElement>(null);
  const bench = useRef<HTMLDivElement>(null);
  useSteady(bench);
  const aim = useRef<HTMLDivElement>(null);
  const [text, setText] = useState("");
  const [isFull, setFull] = useState(false);
  // A fault leads to its cell, which the full window hides.
  useEffect(() => wanted.subscribe((place) => place && setFull(false)), []);
  const isEditable = hasCalendar(scenario);
  const end = useMemo(() => endOf(scenario, plan), [scenario, plan]);
  const { width, level, closest, zoomTo } = useZoom(scroller, scenario, end, room);
  const layout = useMemo(
    () => layOutSchedule(scenario, plan, width, end),
    [scenario, plan, width, end],
  );
  const found = useMemo(() => search(layout, text), [layout, text]);
  const { tool, menu, frame, isGrip, onKeyboardFocus } = useTools({
    scroller,
    layout,
    isEditable,
    selected,
    onSelect,
  });
  const box = tool.aim;
  const typeKey = drawTypeKey(layout, room);

  // Only work on the chart itself scrolls the page: a search or the pager must stay in sight.
  useLayoutEffect(() => {
    const board = scroller.current;
    if (!board || !box) return;
    const [most, least] = [box.x - layout.left - 2, box.x + box.width + 4 - room];
    board.scrollLeft = Math.min(most, Math.max(least, board.scrollLeft));
    if (board.matches(":focus")) aim.current?.scrollIntoView({ block: "nearest" });
  }, [selected, tool.leave && box?.x, tool.leave && box?.y]);

  // A form must not cover the chart that it asks to draw on.
  useLayoutEffect(() => {
    if (tool.draws) scroller.current?.scrollIntoView({ block: "nearest" });
  }, [tool.draws]);

  function zoomBy(by: 1 | -1) {
    zoomTo((by > 0 ? Math.floor(level) : Math.ceil(level)) + by, box && box.x + box.width / 2);
  }

  function find(next: string) {
    setText(next);
    const first = search(layout, next)?.spots[0];
    if (first) onSelect(first);
  }

  function findNext(by: number) {
    const spots = found?.spots ?? [];
    const at = spots.findIndex((one) => isSameSpot(one, selected));
    const next = spots.at((at + by) % spots.length);
    if (next) onSelect({ ...next });
  }

  function onEscape({ key, target }: KeyboardEvent) {
    const isClearing =
      target instanceof HTMLInputElement && target.type === "search" && target.value;
    if (key !== "Escape" || isClearing || document.querySelector(":popover-open")) return;
    if (tool.leave) tool.leave();
    else setFull(false);
  }

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: Escape comes up from the controls inside
    <div ref={bench} class="workbench" data-full={isFull} onKeyDown={onEscape}>
      <Toolbar text={text} count={found?.count} onText={find} onStep={findNext}>
        {menu}
        {closest > 0 && (
          <>
            <IconButton
              icon="zoomOut"
              label={t("zoomOut")}
              isSpent={level === 0}
              onClick={() => zoomBy(-1)}
            />
            <IconButton
              icon="zoomIn"
              label={t("zoomIn")}
              isSpent={level === closest}
              onClick={() => zoomBy(1)}
            />
          </>
        )}
        <IconButton
          icon={isFull ? "shrink" : "expand"}
          label={t(isFull ? "shrink" : "expand")}
          onClick={() => setFull(!isFull)}
        />
      </Toolbar>
      <Board
        {...{ scroller, layout, tool, onKeyboardFocus }}
        found={found?.names}
        onZoomStep={zoomBy}
        onZoom={(levels, x) => zoomTo(level + levels, x)}
      >
        {box && <div ref={aim} class="board-aim" style={over(box)} />}
        {frame && (
          <div
            class="board-frame"
            data-grip={isGrip}
            style={{ ...over(frame), "--grip": `${GRIP}px` }}
          />
        )}
      </Board>
      {typeKey.height > 0 && (
        <Figure width={room} height={typeKey.height} label={t("typeKey")}>
          {typeKey.content}
        </Figure>
      )}
      <div class="row schedule-bar" data-active={Boolean(frame ?? tool.leave)}>
        {tool.panel}
      </div>
    </div>
  );
}
