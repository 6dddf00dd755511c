import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";

/** The sizes of a panel's type, as multiples of the classroom's. */
const [LARGEST, LARGEST_ASIDE, SMALLEST, STEP] = [1.5, 1.2, 0.7, 0.05];

const overflows = (panel: Element) =>
  panel.scrollHeight > panel.clientHeight || panel.scrollWidth > panel.clientWidth;

/** Takes the largest type up to `from` at which nothing scrolls. If there is none, the usual. */
function fit(panel: HTMLElement, from: number): number {
  const { scrollLeft, scrollTop } = panel;
  for (let size = from; size > SMALLEST - STEP / 2; size -= STEP) {
    panel.style.setProperty("--fit", size.toFixed(2));
    if (!overflows(panel)) return size;
  }
  panel.style.removeProperty("--fit");
  // The smaller sizes have scrolled it back.
  panel.scrollTo(scrollLeft, scrollTop);
  return 0;
}

/**
 * Sizes the type of each panel in `row` to fill it, as a slide would. While `subject` stays the
 * same the type only shrinks, so that it does not pulse under the student's hand.
 */
export function useFit(row: RefObject<HTMLElement | null>, subject: string): void {
  useLayoutEffect(() => {
    const panels = [...(row.current?.children ?? [])] as HTMLElement[];
    const observers = panels.flatMap((panel, index) => {
      const largest = index > 0 ? LARGEST_ASIDE : LARGEST;
      let size = fit(panel, largest);
      const changes = new MutationObserver(() => {
        size = fit(panel, size);
      });
      const resizes = new ResizeObserver(() =>
        requestAnimationFrame(() => {
          size = fit(panel, largest);
        }),
      );
      changes.observe(panel, { subtree: true, childList: true, attributeFilter: ["viewBox"] });
      resizes.observe(panel, { box: "border-box" });
      return [changes, resizes];
    });
    return () => {
      for (const observer of observers) observer.disconnect();
    };
  }, [subject]);
}
