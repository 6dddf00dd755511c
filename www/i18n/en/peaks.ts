// Cost against peak load.

import { formatNumber, plural } from "../format.ts";

export const peaks = {
  title: "Cost against peak load",
  about: "What a flatter load would cost: the best plan at several limits, each from a short run.",
  inForce: "Each is a replanning of the plan in force, with the cost of its moves.",
  past: (load: string) => `No replanning gets under ${load}, which the load reached before today.`,
  afresh: "As if no plan were in force",
  helpAfresh: "Choose a point to release the plan in force and set that limit.",
  start: "Draw the chart",
  stop: "Stop",
  resume: "Go on",
  allProved: "All proved",
  longer: (seconds: number) => `Search ${formatNumber(seconds)} s each`,
  unlimited: "Solving with no limit…",
  trying: (limit: string) => `Solving at ${limit}…`,
  done: (n: number) => `The chart has ${plural(n, "point")}.`,
  failed: (why: string) => `A run failed: ${why}`,

  chart: (n: number) => `The least cost found at ${plural(n, "limit")} on the load.`,
  limit: "Limit on the load, tonnage a day",
  cost: "Cost",
  proved: "Proved least",
  unproved: "Best found, and its bound",
  short: "More ships unbuilt",
  help: "Choose a point to set that limit.",
  table: "Figures",
  bound: "Lower bound",
  unbuilt: "Unbuilt",
  proof: "Proved",
  yes: "Yes",
  no: "No",

  point: (limit: string, cost: string) => `Limit ${limit}: cost ${cost}`,
  dearer: (extra: string) => `${extra} more than with no limit`,
  isLeast: "proved least",
  atLeast: (bound: string) => `not proved, and no plan is under ${bound}`,
  open: "not proved",
  shortPoint: (limit: string, n: number, isProved: boolean) =>
    `Limit ${limit}: ${plural(n, "more ship")} unbuilt, ${isProved ? "proved" : "not proved"}`,
  fixed: (limit: string) =>
    `At ${limit}, the limit leaves out a ship that is locked or already begun.`,
  set: (limit: string) => `The limit on the load is now ${limit}.`,
  remove: "Remove the limit",
};
