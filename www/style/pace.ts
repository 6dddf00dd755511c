// Beside a solver at work, a slow computer takes too long to draw a large plan in one task.

import { batch, signal } from "@preact/signals";
import { type ComponentChildren, options } from "preact";
import { useRef, useState } from "preact/hooks";

const SLICE_MS = 15;

let deadline = Number.POSITIVE_INFINITY;
const waiting: (() => void)[] = [];

/** Whether some part has yet to catch up. */
export const isBehind = signal(false);

/** Makes `change` and draws it now, but for the `Paced` parts that the time does not reach. */
export function inSlices(change: () => void): void {
  const renders = [() => batch(change)];
  options.debounceRendering = (render) => renders.push(render);
  deadline = performance.now() + SLICE_MS;
  try {
    for (const render of renders) render();
  } finally {
    deadline = Number.POSITIVE_INFINITY;
    options.debounceRendering = undefined;
  }
}

/** Makes `change` as `inSlices` does, in a later task. */
export function inNextSlice(change: () => void): void {
  if (waiting.length === 0) setTimeout(resume);
  waiting.push(change);
  isBehind.value = true;
}

function resume(): void {
  inSlices(() => {
    for (const change of waiting.splice(0)) change();
  });
  isBehind.value = waiting.length > 0;
}

/** Stays as it was until a slice has time for it. Outside `inSlices` it is drawn at once. */
export function Paced({ children }: { children: ComponentChildren }) {
  const shown = useRef<ComponentChildren>(null);
  const [, redraw] = useState({});
  if (performance.now() < deadline) shown.current = children;
  else inNextSlice(() => redraw({}));
  return shown.current;
}
