import type { RefObject } from "preact";
import { useEffect } from "preact/hooks";

/** The page scrolls as a whole on a narrow screen, and the planner in it on a wide one. */
export function scrollPage(within: Element, by: number): void {
  for (const page of [within.closest(".planner"), window]) page?.scrollBy(0, by);
}

/** The answer above grows and shrinks with each edit. While work is on `bench`, that stays put. */
export function useSteady(bench: RefObject<HTMLElement | null>): void {
  useEffect(() => {
    const element = bench.current;
    const answer = element?.closest(".planner")?.querySelector(".verdict");
    if (!element || !answer) return;
    let before = answer.getBoundingClientRect();
    const observer = new ResizeObserver(() => {
      const now = answer.getBoundingClientRect();
      const isAtWork = element.matches(":focus-within") && now.width === before.width;
      if (isAtWork) scrollPage(element, now.height - before.height);
      before = now;
    });
    observer.observe(answer);
    return () => observer.disconnect();
  }, [bench]);
}
