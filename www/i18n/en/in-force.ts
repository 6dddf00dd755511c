// The plan in force, and what a replanning does to it.

import type { Change } from "../../run/change.ts";
import { formatNumber, plural } from "../format.ts";

function change(subject: string, figures: Change, isByHand: boolean): string {
  const { placed, cancelled, moved, delayed, advanced, declined, unbuilt, late, cost } = figures;
  const ships = (n: number) => plural(n, "ship");
  const trend = (n: number) => `${formatNumber(Math.abs(n))} ${n > 0 ? "more" : "fewer"}`;
  const amount = formatNumber(Math.abs(cost), 6);
  const other = placed > 0 || isByHand ? "other ship" : "ship";
  const effects = [
    placed > 0 && `places ${ships(placed)}`,
    cancelled > 0 && `takes out ${ships(cancelled)}`,
    moved > 0 ? `moves ${plural(moved, other)}` : `moves no ${other}`,
    delayed > 0 && `delays ${ships(delayed)}`,
    advanced > 0 && `brings ${ships(advanced)} forward`,
    declined > 0 && `declines ${plural(declined, "enquiry", "enquiries")}`,
    late !== 0 && `makes ${trend(late)} late`,
    unbuilt !== 0 && `leaves ${trend(unbuilt)} unbuilt`,
    cost === 0 ? "costs the same" : `costs ${amount} ${cost > 0 ? "more" : "less"}`,
  ];
  return `${subject} ${new Intl.ListFormat("en-GB").format(effects.filter((text) => text !== false))}.`;
}

export const inForce = {
  inForce: "Plan in force",
  keep: "Keep this plan",
  keepHelp: "Edits will then replan from it, and move few ships.",
  kept: "This is the plan in force.",
  notKept: "This plan could not be kept. A plan in force holds up to 20,000 bookings.",
  booked: (ships: number, locked: number) =>
    plural(ships, "ship") + (locked > 0 ? `, ${formatNumber(locked)} locked` : ""),
  moveCostHelp: "A ship moves only where that saves more than this, or where it must.",
  todayHelp: "Ships whose stay began before this day stay where they are.",
  quote: "Quote a ship",
  release: "Release plan",
  accept: "Accept",
  revert: "Undo the edit",
  showOffer: "Show it",
  hideOffer: "Back to the plan in force",

  change,
  byEdit: "The edit",
  byClosure: "The closure",
  byHand: "Your change",
  byReplanning: "Replanning",
  byOffer: "This plan",
  byBetter: "There is a better plan: it",
  costOfMoves: (cost: string) => `That counts ${cost} for the moves.`,
  unproven: "The plan in force was not proved cheapest, so some moves may only save cost.",
  moves: "Moves",
  from: "Booked",
  to: "This plan",
  slot: (slot: number) => `slot ${slot}`,
  unbooked: "no booking",
  notBuilt: "not built",
  bookedShips: "Booked ships",
  lockedShips: "Locked ships",

  useName: (name: string) => `Use “${name}”`,
  unlock: "Unlock it",
  drop: "Drop the booking",
  dropAll: (n: number) => `Drop these ${formatNumber(n)} bookings`,
};
