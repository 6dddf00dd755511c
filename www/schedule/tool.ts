import type { ComponentChildren } from "preact";
import type { Box } from "../drawing/scheduleLayout.ts";
import type { Gestures } from "./usePointer.ts";

/** What the chart does while the planner is selecting, moving a ship, closing a dock and so on. */
export interface Tool extends Gestures {
  /** Drawn over the chart, in its SVG coordinates. */
  marks?: ComponentChildren;
  /** Kept in view as it changes. */
  aim?: Box | undefined;
  /** Shown under the chart. */
  panel: ComponentChildren;
  /** Whether a finger that goes sideways draws, rather than scrolls. */
  draws?: boolean;
  /** Whether the key did something. */
  onKey?(key: string): boolean;
  /** Puts the tool down. */
  leave?(): void;
}
