// Quoting one more ship.

import { formatNumber, plural } from "../format.ts";

export const quote = {
  type: "Ship type",
  variant: (type: string, name: string) => `${type}, like ${name}`,
  from: "In dock no sooner than",
  today: "Today",
  name: "Hull name",
  like: (name: string, sizes: string) => `Like ${name}: ${sizes}.`,
  tonnage: (weight: number) => `tonnage ${formatNumber(weight)}`,
  dockDays: (days: number) => `${plural(days, "day")} in dock`,
  onlyIn: (docks: string) => `only in ${docks}`,

  working: "Quoting…",
  noPlan: "A quote needs a plan for the inputs as they stand.",
  notADay: "Give a day number, or leave it empty.",
  notADate: "Give a date as YYYY-MM-DD, or leave it empty.",
  failed: (why: string) => `The quote failed: ${why}`,
  again: "Try again",

  offers: "Offers",
  earliest: "Earliest",
  cheapest: "Cheapest",
  both: "Earliest and cheapest",
  moving: (n: number) => `Moving ${plural(n, "ship")}`,
  punctual: (n: number) => `Moving ${plural(n, "ship")}, with no added lateness`,
  stay: (dock: string, day: string) => `${dock}, in dock from ${day}`,
  sooner: (days: number) => `${plural(days, "day")} sooner`,
  later: (days: number) => `${plural(days, "day")} later`,
  extraCost: "Extra cost",
  batches: "batches",
  lateness: "lateness",
  moves: "moves",
  shares: "no new batch",
  book: "Book",
  bookOffer: (offer: string, day: string) => `Book: ${offer}, floating out on ${day}`,
  found: (n: number, day: string) => `${plural(n, "offer")}. The first float-out is on ${day}.`,

  impossible: "It has no place even in an empty yard.",
  crowded: (lacks: string[]) =>
    `It has no place unless ships move. Wherever it could go, they leave too little ${lacks.join(" or ")}.`,
  length: "length",
  capacity: "capacity",
  max_batches: "room under the limit on batches",
  load: "room under the limit on the load",
  noEarlier: (n: number) =>
    `Moving ${n > 1 ? "up to " : ""}${plural(n, "ship")} gives no earlier date.`,
  noRoom: (n: number) => `Moving ${n > 1 ? "up to " : ""}${plural(n, "ship")} makes no room.`,
  untried: "More moves were not tried.",
  tooMany: (n: number) => `There are too many ways to move ${formatNumber(n)} to try them all.`,

  adds: "Booking adds a firm order, due on that float-out.",
  keeps: "It also makes the plan on show the plan in force.",
  searching: "The search is still running, so the offers may change when it ends.",
  booked: (name: string, dock: string, day: string, moved: number) =>
    `${name} is booked in ${dock}, to float out on ${day}.${moved > 0 ? ` ${plural(moved, "ship")} moved.` : ""}`,
};
