import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { catalogue } from "../../i18n/classroom.ts";
import { formatNumber } from "../../i18n/index.ts";
import { announce, Scroll } from "../../style/index.ts";
import { useFit } from "./useFit.ts";

const t = catalogue("stage");

interface Props {
  title: string;
  /** A sentence or two, with this run's numbers. */
  explanation: string;
  /** Names the main panel. */
  label: string;
  /** Gives the main panel most of the width. */
  wide?: boolean;
  /** Keeps the panels' content at the top, where its controls stay put as it grows. */
  interactive?: boolean;
  aside: ComponentChildren;
  children: ComponentChildren;
}

/** Scrolls a panel, and nothing around it, to the element that this step is about. */
function reveal(panel: Element | null | undefined) {
  const subject = [...(panel?.querySelectorAll("[data-subject]") ?? [])].at(-1);
  if (!panel || !subject) return;
  const [inner, outer] = [subject.getBoundingClientRect(), panel.getBoundingClientRect()];
  const shift = (start: number, end: number, from: number, to: number) =>
    start < from || end > to ? (start + end - from - to) / 2 : 0;
  panel.scrollBy(
    shift(inner.left, inner.right, outer.left, outer.right),
    shift(inner.top, inner.bottom, outer.top, outer.bottom),
  );
}

/** One screen of the classroom: what happens in words, the picture, and the working beside it. */
export function Stage({ title, explanation, label, wide, interactive, aside, children }: Props) {
  const panels = useRef<HTMLDivElement>(null);
  useEffect(() => announce(`${title}. ${explanation}`), [title, explanation]);
  useFit(panels, title);
  useLayoutEffect(() => reveal(panels.current?.firstElementChild), [title, explanation]);
  return (
    <div class={interactive ? "stage interactive" : "stage"}>
      <div class="narration">
        <h2>{title}</h2> <p>{explanation}</p>
      </div>
      <div class={wide ? "panels wide" : "panels"} ref={panels}>
        <Scroll label={label}>{children}</Scroll>
        <Scroll label={t("remarks")}>{aside}</Scroll>
      </div>
    </div>
  );
}

/** Says so where a list is cut short. */
export function PartShown({ shown, all }: { shown: number; all: number }) {
  if (shown >= all) return null;
  return <p class="muted small">{t("part", formatNumber(shown), formatNumber(all))}</p>;
}
