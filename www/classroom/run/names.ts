// The words and figures by which a run's indices are shown.

import { computed } from "@preact/signals";
import { lookup } from "../../drawing/index.ts";
import type { Dock, Fraction, MasterRow, Part, Round } from "../../generated/types/index.ts";
import { catalogue } from "../../i18n/classroom.ts";
import { formatNumber } from "../../i18n/index.ts";
import { view } from "../../workspace/index.ts";
import type { Run } from "./history.ts";

const t = catalogue("names");

/** The item that the solver names by its index. */
export function at<T>(items: readonly T[], index: number): T {
  const item = items[index];
  if (item === undefined) throw new Error(`The run names item ${index} of ${items.length}`);
  return item;
}

export function shipOf({ scenario }: Run, ship: number) {
  return lookup(scenario).ship(at(scenario.ships, ship).name);
}

export function dockOf(run: Run, venue: number): Dock {
  return at(run.scenario.docks, at(run.venues, venue).dock);
}

export function venueName(run: Run, venue: number): string {
  const [{ name }, { slots }] = [dockOf(run, venue), at(run.venues, venue)];
  const stretches = slots.map(([first, last]) =>
    first === last ? first : `${first}–${last ?? ""}`,
  );
  return slots.length > 0 ? t("slots", name, stretches.join(", ")) : name;
}

export function rowName(run: Run, { meaning }: MasterRow): string {
  switch (meaning.kind) {
    case "demand":
      return shipOf(run, meaning.ship).name;
    case "batches":
      return t("batches", at(run.scenario.docks, meaning.dock).name);
    case "slots":
      return t("room", venueName(run, meaning.venue));
    case "link": {
      const [{ name }, { slot }] = [at(run.scenario.docks, meaning.dock), meaning];
      return t(
        "link",
        shipOf(run, meaning.ship).name,
        slot ? t("slots", name, String(slot)) : name,
      );
    }
  }
}

export const hullKey = (hull: { ship: number; part: Part | null }) => `${hull.ship} ${hull.part}`;

export const isDemand = (row: MasterRow) => row.meaning.kind === "demand";

/** Whether the master has rows besides the demands. */
export const hasLimits = (run: Run) => !run.rows.every(isDemand);

export const isPenalised = (round: Round) => round.unplanned.length > 0;

/** Enough decimals to tell prices apart: three where a batch costs about 1, fewer where more. */
export function moneyDecimals({ scenario }: Run): number {
  const costs = scenario.docks.map((dock) => dock.cost ?? 1).filter((cost) => cost > 0);
  return Math.max(2, 3 - Math.floor(Math.log10(Math.min(100, ...costs))));
}

/** A figure with a true minus sign, as mathematics has it. */
export function figure(value: number, decimals = 3): string {
  return formatNumber(value, decimals).replace("-", "−");
}

export const showsFractions = computed(() => view.value.decimals !== true);

/** `value` as the fraction that the solver has verified it to be, or else in decimals. */
export function exactly(run: Run, value: number, decimals = 3): string {
  const size = Math.abs(value);
  const isIt = ([above, below]: Fraction) => Math.abs(above / below - size) <= 1e-9 + 1e-12 * size;
  const fraction = showsFractions.value && run.fractions.find(isIt);
  return fraction ? `${value < 0 ? "−" : ""}${fraction.join("/")}` : figure(value, decimals);
}

/** Whether `exactly` has to round `value`. */
export function isRounded(run: Run, value: number, decimals = 3): boolean {
  const isCut = Math.abs(value - Number(value.toFixed(decimals))) > 1e-7;
  return isCut && !exactly(run, value).includes("/");
}

export const money = (run: Run, value: number) => exactly(run, value, moneyDecimals(run));

/** Both as a fraction and in decimals, for a cost that is set against whole ones. */
export function moneyInFull(run: Run, value: number): string {
  const [exact, decimal] = [money(run, value), figure(value, moneyDecimals(run))];
  return exact === decimal ? exact : `${exact} (${decimal})`;
}
