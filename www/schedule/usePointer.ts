// Taps and drags on the chart, alike for a mouse, a pen and a finger.

import type { RefObject } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { scrollPage } from "./useSteady.ts";
import type { Caption } from "./words.ts";

/** In pixels. A press that travels less is a tap. */
const SLACK = 5;
/** A drag this near an edge scrolls. */
const EDGE = 28;

/** `x` and `y` are the chart's. */
export interface Pointer {
  x: number;
  y: number;
  clientX: number;
  clientY: number;
  isTouch: boolean;
}

export interface Drag {
  move(to: Pointer): void;
  drop(at: Pointer): void;
  cancel(): void;
}

export interface Gestures {
  hover?(at: Pointer): void;
  tap(at: Pointer): void;
  /** Begins a drag, if one can begin there. */
  drag(from: Pointer): Drag | undefined;
  /** The CSS cursor. */
  cursorAt(point: Pointer): string | undefined;
  /** What to say beside the pointer. */
  captionAt(point: Pointer): Caption | undefined;
}

interface Press {
  from: Pointer;
  last: PointerEvent;
  hasTravelled?: boolean;
  drag?: Drag | undefined;
}

/** How far to scroll in one frame, for a pointer `at` between two edges. */
const push = (at: number, low: number, high: number) =>
  Math.max(-EDGE, Math.min(Math.min(0, at - low - EDGE) + Math.max(0, at - high + EDGE), EDGE)) / 2;

/** The handlers for the chart in `scroller`, whose first `covered` pixels lie under its headings. */
export function usePointer(
  scroller: RefObject<HTMLElement | null>,
  covered: number,
  gestures: Gestures,
  onPoint: (pointer: Pointer | undefined) => void,
) {
  const press = useRef<Press | undefined>(undefined);
  useEffect(() => () => void end(), []);

  function pointerOf({ clientX, clientY, pointerType }: PointerEvent): Pointer {
    const { left = 0, top = 0 } = scroller.current?.getBoundingClientRect() ?? {};
    // Under the headings is no day that can be seen.
    const x = clientX - left < covered ? 0 : clientX - left + (scroller.current?.scrollLeft ?? 0);
    return { x, y: clientY - top, clientX, clientY, isTouch: pointerType === "touch" };
  }

  function follow({ drag, last }: Press) {
    drag?.move(pointerOf(last));
    onPoint(pointerOf(last));
  }

  function scrollAtEdges(held: Press) {
    const board = scroller.current;
    if (press.current !== held || !board) return;
    const { left, right } = board.getBoundingClientRect();
    const across = push(held.last.clientX, left + covered - EDGE / 2, right);
    const down = push(held.last.clientY, 0, innerHeight);
    board.scrollBy(across, 0);
    scrollPage(board, down);
    if (across || down) follow(held);
    requestAnimationFrame(() => scrollAtEdges(held));
  }

  function end() {
    const held = press.current;
    press.current = undefined;
    return held;
  }

  /** Whether there was a drag to give up. */
  function cancel(): boolean {
    const drag = end()?.drag;
    drag?.cancel();
    return drag !== undefined;
  }

  return {
    cancel,
    onPointerDown(event: PointerEvent) {
      if (event.isPrimary && event.button === 0)
        press.current = { from: pointerOf(event), last: event };
    },
    onPointerMove(event: PointerEvent) {
      if (!event.isPrimary) return;
      const held = press.current;
      if (!held) {
        if (event.pointerType === "touch") return;
        gestures.hover?.(pointerOf(event));
        return onPoint(pointerOf(event));
      }
      held.last = event;
      const { clientX, clientY } = held.from;
      if (
        !held.hasTravelled &&
        Math.hypot(event.clientX - clientX, event.clientY - clientY) > SLACK
      ) {
        held.hasTravelled = true;
        held.drag = gestures.drag(held.from);
        if (held.drag) {
          (event.currentTarget as Element).setPointerCapture(event.pointerId);
          scrollAtEdges(held);
        }
      }
      if (held.drag) follow(held);
    },
    onPointerUp(event: PointerEvent) {
      const held = event.isPrimary ? end() : undefined;
      if (held?.drag) held.drag.drop(pointerOf(event));
      else if (held && !held.hasTravelled) gestures.tap(held.from);
      onPoint(undefined);
    },
    // The click that follows a tap would land on whatever the tap has brought under the finger.
    onTouchEnd(event: TouchEvent) {
      if (event.cancelable) event.preventDefault();
    },
    onPointerCancel() {
      cancel();
      onPoint(undefined);
    },
    onPointerLeave() {
      if (!press.current?.drag) end();
      onPoint(undefined);
    },
  };
}
