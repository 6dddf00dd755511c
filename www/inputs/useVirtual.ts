import {
  defaultRangeExtractor,
  elementScroll,
  observeElementOffset,
  observeElementRect,
  Virtualizer,
  type VirtualizerOptions,
} from "@tanstack/virtual-core";
import type { RefObject } from "preact";
import { useEffect, useReducer, useState } from "preact/hooks";
import { inNextSlice } from "../style/pace.ts";

type Options = VirtualizerOptions<HTMLElement, HTMLElement>;

/**
 * TanStack Virtual for Preact: which rows, or columns, are in or near view. The item `held` and
 * its neighbours are drawn wherever they are, so that it keeps the focus and Tab finds the next.
 */
export function useVirtual(
  scroller: RefObject<HTMLElement | null>,
  held: number,
  given: Pick<Options, "count" | "estimateSize"> & Partial<Options>,
) {
  const [, redraw] = useReducer((turn: number, _: unknown) => turn + 1, 0);
  const options: Options = {
    getScrollElement: () => scroller.current,
    observeElementRect,
    observeElementOffset,
    scrollToFn: elementScroll,
    onChange: redraw,
    rangeExtractor(range) {
      const around = [held - 1, held, held + 1].filter((at) => at >= 0 && at < range.count);
      return [...new Set([...defaultRangeExtractor(range), ...around])].sort((a, b) => a - b);
    },
    ...given,
  };
  const [virtualizer] = useState(() => new Virtualizer(options));
  virtualizer.setOptions(options);
  useEffect(() => virtualizer._didMount(), [virtualizer]);
  useEffect(() => {
    // The first measurement brings all the rows at once.
    if (virtualizer.scrollElement) virtualizer._willUpdate();
    else inNextSlice(virtualizer._willUpdate);
  });
  return virtualizer;
}
