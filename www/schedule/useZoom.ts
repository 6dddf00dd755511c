import type { RefObject } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { marginsOf, shortestCycle } from "../drawing/scheduleLayout.ts";
import { hasLongStays } from "../drawing/stripes.ts";
import type { Scenario } from "../generated/types/index.ts";

const QUARTER = 91;
/** A quarter of short slots is still too many, so the closest view has at most these. */
const FEWEST_SLOTS = 6;
const MOST_ZOOM = 48;
/** In pixels. The chart opens with slots this wide, unless that makes it wider than the next. */
const ROOMY_SLOT = 40;
/** Where a label has a whole stay. */
const ROOMY_SLOT_OF_STAY = 30;
const WIDEST_AT_FIRST = 3000;

export interface Zoom {
  /** The chart's, in pixels. */
  width: number;
  /** From 0, the whole horizon, to `closest`. Each level is about twice the one before. */
  level: number;
  closest: number;
  /** What is at `x` of the chart stays where it is if it is in view, and else the middle does. */
  zoomTo(level: number, x?: number): void;
}

/** The chart is as wide as its zoom needs, and the browser scrolls it in `room` pixels. */
export function useZoom(
  scroller: RefObject<HTMLElement | null>,
  scenario: Scenario,
  end: number,
  room: number,
): Zoom {
  const [chosen, choose] = useState<number>();
  const anchor = useRef<{ share: number; offset: number } | undefined>(undefined);
  const [{ left, right }, cycle] = [marginsOf(scenario), shortestCycle(scenario)];
  const axis = Math.max(1, room - left - right);
  const most = Math.min(end / Math.min(QUARTER, FEWEST_SLOTS * cycle), MOST_ZOOM);
  const closest = most > 1 ? Math.ceil(Math.log2(most)) : 0;
  const roomy = ((hasLongStays(scenario) ? ROOMY_SLOT_OF_STAY : ROOMY_SLOT) * end) / cycle;
  const atFirst = roomy > axis && roomy <= WIDEST_AT_FIRST ? Math.ceil(Math.log2(roomy / axis)) : 0;
  const level = Math.min(chosen ?? atFirst, closest);
  const length = Math.round(axis * most ** (closest && level / closest));

  useLayoutEffect(() => {
    const kept = anchor.current;
    anchor.current = undefined;
    if (kept) scroller.current?.scrollTo({ left: left + kept.share * length - kept.offset });
  });

  function zoomTo(wanted: number, x = -1) {
    const next = Math.max(0, Math.min(wanted, closest));
    if (next === level) return;
    const scrolled = scroller.current?.scrollLeft ?? 0;
    const offset = x - scrolled >= left && x - scrolled <= room ? x - scrolled : left + axis / 2;
    anchor.current = { share: (scrolled + offset - left) / length, offset };
    choose(next);
  }

  return { width: left + length + right, level, closest, zoomTo };
}
