/** Strokes on a 16 by 16 grid. */
const PATHS = {
  add: "M8 3v10M3 8h10",
  back: "M10 3 5 8l5 5",
  check: "m3 8.5 3.5 3.5L13 4.5",
  close: "m4 4 8 8M12 4l-8 8",
  down: "m4 6 4 4 4-4",
  expand: "M9.5 2.5h4v4M13.5 2.5 9.5 6.5M6.5 13.5h-4v-4M2.5 13.5l4-4",
  export: "M8 2v8M5 7l3 3 3-3M3 11v2.5h10V11",
  forward: "m6 3 5 5-5 5",
  import: "M8 10V2M5 5l3-3 3 3M3 11v2.5h10V11",
  link: "m6.5 9.5 3-3M7 4.5l1-1a3.2 3.2 0 0 1 4.5 4.5l-1 1M9 11.5l-1 1A3.2 3.2 0 0 1 3.5 8l1-1",
  lock: "M3.5 7.5h9v6h-9zM5.5 7.5V5a2.5 2.5 0 0 1 5 0v2.5",
  move: "M2 8h12M4.5 5.5 2 8l2.5 2.5M11.5 5.5 14 8l-2.5 2.5",
  pause: "M5.5 3v10M10.5 3v10",
  play: "M5 3v10l8-5z",
  redo: "m10 3 3 3-3 3M13 6H6.5a3.5 3.5 0 0 0 0 7H9",
  shrink: "M13.5 6.5h-4v-4M9.5 6.5l4-4M2.5 9.5h4v4M6.5 9.5l-4 4",
  stop: "M4 4h8v8H4z",
  undo: "M6 3 3 6l3 3M3 6h6.5a3.5 3.5 0 0 1 0 7H7",
  zoomIn: "M2 7a5 5 0 1 0 10 0A5 5 0 0 0 2 7M10.8 10.8 14 14M5 7h4M7 5v4",
  zoomOut: "M2 7a5 5 0 1 0 10 0A5 5 0 0 0 2 7M10.8 10.8 14 14M5 7h4",
} as const;

export type IconName = keyof typeof PATHS;

/** Decoration only: the control that holds it needs a name of its own. */
export function Icon({ name }: { name: IconName }) {
  return (
    <svg width="16" height="16" viewBox="0 0 16 16" aria-hidden="true">
      <path
        d={PATHS[name]}
        fill="none"
        stroke="currentColor"
        stroke-width="1.5"
        stroke-linecap="round"
        stroke-linejoin="round"
      />
    </svg>
  );
}
