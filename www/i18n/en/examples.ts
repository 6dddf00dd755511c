// The examples.

export const examples = {
  threeDocks: "Three docks",
  threeDocksNote: "200 ships of ten types, in docks that differ in length, capacity and cost.",
  oneDock: "One dock, after Kim (2009)",
  oneDockNote:
    "The ship counts of the paper's worked plan. It gives no dimensions, so these are ours.",
  nineDocks: "Nine docks",
  nineDocksNote:
    "300 ships in a large yard: the size of the paper's hardest case, with our figures.",
  lanesAndTandem: "Lanes and semi-tandem",
  lanesAndTandemNote:
    "A wide dock with two lanes, part hulls, due dates and a limit on crane hours.",
  threeYears: "Three years, eight docks",
  threeYearsNote: "240 ships due by half-years, scheduled by date, with the workload levelled.",
  berthPlan: "Berth plan, 70 hulls",
  berthPlanNote:
    "Long stays, holidays, enquiries and a plan in force. The dock sizes are published ones; the orders, costs and all else are invented.",
  overbooked: "Overbooked yard",
  overbookedNote: "More orders than batches: which ships stay unbuilt, and why.",
  allDifferent: "Eighty different hulls",
  allDifferentNote:
    "No two ships alike, in nine docks: a harder search, to watch the bounds close in.",
};
