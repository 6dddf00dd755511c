import type { ComponentChildren } from "preact";
import { DockDrawing, Measured } from "../../drawing/index.ts";
import type { Placement } from "../../generated/types/index.ts";
import type { Run } from "../run/history.ts";

/** Drawings are made for the planner's small type, beside text of 14 pixels. */
function magnification(): number {
  const classroom = document.querySelector(".classroom") ?? document.body;
  return Math.max(1.15, Number.parseFloat(getComputedStyle(classroom).fontSize) / 14);
}

/** Stretches a drawing with the page's type. It is given the width to draw at. */
export function Scaled({ children }: { children: (width: number) => ComponentChildren }) {
  return (
    <div class="scaled">
      <Measured>{(width) => children(width / magnification())}</Measured>
    </div>
  );
}

interface Props {
  run: Run;
  dock: string;
  ships: readonly Placement[];
  /** Whether this dock fills the width, where by default all docks share one scale. */
  alone?: boolean;
}

export function MixDrawing({ run: { scenario }, dock, ships, alone }: Props) {
  const own = scenario.docks.find(({ name }) => name === dock)?.length;
  return (
    <Scaled>
      {(width) => (
        <DockDrawing {...{ scenario, dock, ships, width }} fullLength={alone ? own : undefined} />
      )}
    </Scaled>
  );
}
