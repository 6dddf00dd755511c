import type { ComponentChildren, RefObject } from "preact";
import { useId, useMemo, useState } from "preact/hooks";
import { Figure } from "../drawing/Figure.tsx";
import { drawSchedule, RowHeadings } from "../drawing/ScheduleChart.tsx";
import type { Box, ScheduleLayout } from "../drawing/scheduleLayout.ts";
import { DRAWING_FONT } from "../drawing/text.ts";
import { locale } from "../i18n/index.ts";
import { CaptionText } from "./CaptionText.tsx";
import type { Tool } from "./tool.ts";
import { type Pointer, usePointer } from "./usePointer.ts";
import { type Caption, t } from "./words.ts";

/** In pixels of a wheel's turn. */
const WHEEL_TO_A_LEVEL = 200;

/** The style that lays an element over part of the chart. */
export const over = ({ x, y, width, height }: Box) => ({
  left: `${x}px`,
  top: `${y}px`,
  width: `${width}px`,
  height: `${height}px`,
});

/** Beside the pointer, on the side that has more room. */
function Tip({ at: { clientX, clientY, isTouch }, caption }: { at: Pointer; caption: Caption }) {
  const share = clientX / innerWidth;
  const isAbove = isTouch || clientY > innerHeight - 150;
  const translate = `${-100 * share}% ${isAbove ? `calc(-100% - ${isTouch ? 40 : 12}px)` : "20px"}`;
  return (
    <div
      class="schedule-tip small"
      style={{ left: `${clientX}px`, top: `${clientY}px`, translate }}
      aria-hidden="true"
    >
      <CaptionText {...caption} />
    </div>
  );
}

interface Props {
  scroller: RefObject<HTMLDivElement | null>;
  layout: ScheduleLayout;
  found: ReadonlySet<string> | undefined;
  tool: Tool;
  onKeyboardFocus(): void;
  /** One level in or out. */
  onZoomStep(by: 1 | -1): void;
  onZoom(levels: number, x: number): void;
  /** What lies over the chart. */
  children: ComponentChildren;
}

/** The chart as something to scroll and point at. The docks' names stay in view. */
export function Board(props: Props) {
  const { scroller, layout, found, tool } = props;
  const keys = useId();
  const [pointer, setPointer] = useState<Pointer>();
  const { cancel, ...handlers } = usePointer(scroller, layout.left, tool, setPointer);
  // The same nodes are not compared again, so pointing at a large chart stays quick.
  const { chart, headings, height } = useMemo(() => {
    const { content, height, label } = drawSchedule(layout, found);
    const chart = (
      <Figure {...{ height, label }} width={layout.width}>
        {content}
      </Figure>
    );
    return { chart, height, headings: <RowHeadings layout={layout} paper="var(--surface)" /> };
  }, [layout, found, locale.value]);
  const caption = pointer && tool.captionAt(pointer);

  function onKeyDown(event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    setPointer(undefined);
    const zoom = ({ "+": 1, "=": 1, "-": -1 } as const)[event.key];
    if (zoom) props.onZoomStep(zoom);
    else if (!((event.key === "Escape" && cancel()) || tool.onKey?.(event.key))) return;
    event.preventDefault();
    event.stopPropagation();
  }

  function onWheel(event: WheelEvent) {
    if (!(event.ctrlKey || event.metaKey) || !scroller.current) return setPointer(undefined);
    event.preventDefault();
    const x =
      event.clientX - scroller.current.getBoundingClientRect().left + scroller.current.scrollLeft;
    props.onZoom(-event.deltaY / WHEEL_TO_A_LEVEL, x);
  }

  return (
    <>
      <div
        ref={scroller}
        class="board"
        role="application"
        aria-label={t("board")}
        aria-describedby={keys}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the arrow keys
        tabIndex={0}
        onFocus={({ currentTarget }) =>
          currentTarget.matches(":focus-visible") && props.onKeyboardFocus()
        }
        {...{ onKeyDown, onWheel }}
      >
        <div
          class="board-sheet"
          data-draws={tool.draws}
          style={{ width: `${layout.width}px`, cursor: pointer && tool.cursorAt(pointer) }}
          {...handlers}
        >
          {chart}
          <svg
            class="drawing"
            aria-hidden="true"
            width={layout.width}
            height={height}
            fill="currentColor"
            {...DRAWING_FONT}
          >
            {tool.marks}
          </svg>
          {props.children}
          <svg
            class="board-headings"
            aria-hidden="true"
            width={layout.left - 2}
            height={height}
            fill="currentColor"
            {...DRAWING_FONT}
          >
            {headings}
          </svg>
        </div>
      </div>
      <p id={keys} hidden>
        {t("keys")}
      </p>
      {caption && <Tip at={pointer} caption={caption} />}
    </>
  );
}
