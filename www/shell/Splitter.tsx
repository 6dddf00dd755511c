import { signal } from "@preact/signals";
import { useEffect, useRef, useState } from "preact/hooks";
import { catalogue } from "../i18n/index.ts";
import { lasting } from "../workspace/storage.ts";

const t = catalogue("shell");

const KEY = "dockmix:inputs-width";
/** In per cent of the window. */
const [LEAST, MOST, STEP] = [20, 70, 5];

const bounded = (share: number) => Math.round(Math.max(LEAST, Math.min(share, MOST)) * 10) / 10;
const stored = Number(lasting.read(KEY));

/** The inputs pane's share of the window in per cent, once the visitor has chosen one. */
export const inputsShare = signal(stored ? bounded(stored) : undefined);

function choose(share: number | undefined): void {
  inputsShare.value = share === undefined ? undefined : bounded(share);
  if (share === undefined) lasting.remove(KEY);
  else lasting.write(KEY, String(inputsShare.value));
}

/** The edge between the panes. It is dragged, or moved with the arrow keys. */
export function Splitter() {
  const edge = useRef<HTMLDivElement>(null);
  const [measured, setMeasured] = useState(LEAST);
  const shareAt = (x: number) => (100 * x) / (edge.current?.parentElement?.clientWidth || 1);
  const measure = () => setMeasured(bounded(shareAt(edge.current?.offsetLeft ?? 0)));
  useEffect(measure, [inputsShare.value]);
  const share = inputsShare.value ?? measured;

  function onKey(event: KeyboardEvent) {
    const steps = { ArrowLeft: share - STEP, ArrowRight: share + STEP, Home: LEAST, End: MOST };
    if (event.key === "Enter") choose(undefined);
    else if (event.key in steps) choose(steps[event.key as keyof typeof steps]);
    else return;
    event.preventDefault();
  }

  return (
    // biome-ignore lint/a11y/useSemanticElements: a rule cannot hold the grip
    <div
      ref={edge}
      class="splitter"
      role="separator"
      tabIndex={0}
      aria-orientation="vertical"
      aria-label={t("widen")}
      aria-valuemin={LEAST}
      aria-valuemax={MOST}
      aria-valuenow={Math.round(share)}
      title={t("widenHelp")}
      onFocus={measure}
      onKeyDown={onKey}
      onDblClick={() => choose(undefined)}
      onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientX }) => {
        if (currentTarget.hasPointerCapture(pointerId)) choose(shareAt(clientX));
      }}
    />
  );
}
