// The classroom, which loads on demand.

import { plural } from "../format.ts";

type Figures = Record<string, string>;

export const classroom = {
  leftOut: {
    all: (rules: string[]) =>
      `The classroom leaves out ${new Intl.ListFormat("en-GB").format(rules)}, so its plans and costs may differ from the planner’s.`,
    inForce: "the plan in force (bookings, move cost and today)",
    stays: "dock days (a whole ship stays one batch)",
    margins: "margins (every enquiry is built)",
    lateness: "late costs (no ship may be late)",
    loadLimit: "the limit on the load",
  },

  classroom: {
    classroom: "Classroom views",
    lessons: "Lessons",
    steps: "Step through",
    pricing: "Your turn",
    exercises: "Exercises",
    compare: "Compare",
    experiment: "Experiment",
    present: "Present",
    fractions: "Exact fractions",
  },

  views: {
    pricing: "Be the pricing problem",
    branching: "Be the brancher",
    compare: "Six methods",
    smoothing: "Plain against smoothed prices",
  },

  scenarioMenu: {
    own: "The planner’s scenario",
    write: "Write a lesson on this scenario",
    edit: "Edit this lesson",
    forget: "Remove my patterns",
  },

  runView: {
    reaching: (round: number) => `Working towards this step: round ${round}…`,
    faults: "The scenario needs mending first.",
    mend: "Mend it in the planner",
    unsolved:
      "The textbook’s first master could not be solved for this scenario. The planner can still plan it.",
    retry: "Try again",
  },

  status: {
    working: "Working…",
    unsaved: "This browser would not store your work. Keep its link before you close the tab.",
    died: "The solver stopped unexpectedly.",
  },

  names: {
    slots: (dock: string, slots: string) =>
      `${dock}, ${/\D/.test(slots) ? "slots" : "slot"} ${slots}`,
    batches: (where: string) => `${where} batches`,
    room: (where: string) => `${where}: room`,
    link: (ship: string, where: string) => `${ship} part hulls from ${where}`,
  },

  stepper: {
    back: "Step back",
    forward: "Step forward",
    play: "Play",
    pause: "Pause",
    speed: (speed: string) => `Speed ${speed}`,
    step: "Step",
    plane: "The dual picture",
    keys: "← → step · Shift: by round · Space: play",
    skipped: (kept: number, all: string) => `${kept} of ${all} rounds kept`,
  },

  procedure: {
    procedure: "The procedure",
    round: (round: number) => `Round ${round}`,
    start: "start with plain patterns",
    repeat: "repeat",
    master: "solve the relaxed master",
    prices: "take its dual prices",
    knapsack: "solve the knapsack",
    bound: "add its pattern, if worth more than it costs",
    until: "until none is added",
    rounding: "round up, or",
    integer: "solve in integers, or",
    tree: "branch and price",
    answer: "return the plan",
  },

  stageNames: {
    start: "Problem",
    master: "Master",
    prices: "Prices",
    knapsack: "Knapsack",
    bound: "Bounds",
    rounding: "Round up",
    integer: "Integer",
    tree: "Tree",
    answer: "Answer",
  },

  stage: {
    remarks: "The working",
    part: (shown: string, all: string) => `Showing ${shown} of ${all}.`,
  },

  venuePicker: {
    docks: "Dock",
  },

  workedSum: {
    cost: "batch cost",
    reducedCost: "reduced cost",
    others: (n: number) => `${n} more terms`,
  },

  start: {
    title: "The problem",
    task: (ships: number, docks: number) =>
      `Build ${plural(ships, "ship")} in ${plural(docks, "dock")} at the least cost. A pattern is a mix of ships that fits one batch; we start from the plainest, with one type each.`,
    hopeless: (ships: number) =>
      `No dock can take ${plural(ships, "ship")} at all, so the master leaves them out.`,
    patterns: "Starting patterns",
    ship: "Ship type",
    dock: "Dock",
    length: "Length",
    weight: "Tonnage",
    capacity: "Capacity",
    ordered: "Ordered",
    cost: "Cost",
    batches: "Batches",
  },

  master: {
    title: (round: number) => `Round ${round}: the master`,
    first: (patterns: number, cost: string) =>
      `The restricted master chooses how often to run each of its ${plural(patterns, "pattern")}, fractions allowed. The cheapest choice costs ${cost}.`,
    fell: (added: number, before: string, after: string) =>
      `With ${plural(added, "new pattern")} the master is solved again, and its cost falls from ${before} to ${after}.`,
    stayed: (cost: string) =>
      `The cost stays at ${cost}. Only a pattern of negative reduced cost can lower it, and even that may at first only shift the prices.`,
    penalised: (ships: string, penalty: string) =>
      `The limits leave ${ships} ships unplanned, at a penalty of ${penalty} each.`,
    matrix: "The restricted master",
    objective: "cost of all batches",
    demand: "each ship type’s order",
    limit: "each dock’s batches",
    where: "Pattern $j$ holds $a_ij$ ships of type $i$, costs $c_j$ and runs $x_j$ times.",
    others: "the rest",
    unplanned: "unplanned",
    cost: "cost",
    joined: "Just joined",
  },

  matrix: {
    pattern: "Pattern",
    cost: "Cost",
    amount: "Amount",
    new: "new",
    yours: "yours",
    unplanned: "Unplanned",
    limit: "Need",
    part: (columns: number, ofColumns: string, rows: number, ofRows: string) =>
      `Showing ${columns} of ${ofColumns} patterns and ${rows} of ${ofRows} rows: the new ones and those most in use.`,
  },

  prices: {
    title: (round: number) => `Round ${round}: the prices`,
    meaning: "The master’s dual prices say what each ship is worth now.",
    dearest: (ship: string, price: string) =>
      `One more ${ship} would add about ${price} to the cost.`,
    free: (ship: string) => `${ship} is priced at 0: it rides along in room that is spare anyway.`,
    binding: (limit: string, saving: string) =>
      `The limit on ${limit} binds: one more would save about ${saving}.`,
    prices: "Dual prices",
    ship: "Ship type",
    limit: "Limit",
    price: "Price",
    before: "Last round",
    objective: "total worth",
    fair: "each known pattern",
    where: "Ship type $i$ has the price $π_i$.",
    whereLimits:
      "Ship type $i$ has the price $π_i$; the limit $u_k$ has the price $μ_k$, never above 0.",
    adds: "The prices share out the cost exactly",
    cost: "cost",
  },

  breakEven: {
    title: "To check them: each pattern in use is worth just what it costs",
    cost: "batch cost",
  },

  knapsack: {
    title: (round: number, dock: string) => `Round ${round}: the knapsack${dock && ` of ${dock}`}`,
    best: (mix: string) => `At these prices, the mix worth most is ${mix}.`,
    nothing: "No ship that fits here has a price.",
    improves: (reduced: string) =>
      `Its reduced cost is ${reduced}: it is worth more than it costs.`,
    idle: (reduced: string) => `The reduced cost is ${reduced}, so this dock has nothing to offer.`,
    states: "The dynamic programme",
    winner: "The best pattern",
    tooMany: "This knapsack has too many states to show. The lessons have small ones.",
    where: "Choose how many ships $a_i$ of each type, no more than are ordered.",
    objective: "reduced cost",
    length: "length",
    weight: "capacity",
  },

  states: {
    ships: "Ships",
    length: "Len.",
    weight: "Tons",
    worth: "Worth",
    empty: "empty",
    best: "best",
    dropped: "dropped next",
    key: "Each table tries one more ship type that has a price. A filling is struck out once another takes no more room and is worth as much.",
  },

  bound: {
    title: (round: number) => `Round ${round}: the bounds`,
    between: (bound: string, value: string) =>
      `With every possible pattern, the relaxation would cost between ${bound} and ${value}.`,
    priced: (joining: number) =>
      `Pricing found ${plural(joining, "pattern")} of negative reduced cost, so the loop goes on.`,
    student: "Your pattern joins the master, and the loop goes on.",
    cut_short: "The textbook loop is slow on a scenario this large, so it stops here.",
    converged: (value: string, patterns: number) =>
      `No pattern has a negative reduced cost, so the loop ends. The bounds meet at ${value}: these ${plural(patterns, "pattern")} do as well as all possible ones.`,
    penalised: "These figures include the penalty for unplanned ships.",
    chart: "The relaxation and its lower bound",
    value: "Master’s cost",
    bound: "Best lower bound",
    gap: "Gap",
    round: "Round",
    ratio: "the best pattern’s worth ÷ its cost",
    why: "Divide all prices by ρ, and no pattern at all is worth more than it costs. So no plan costs less than",
  },

  plane: {
    title: (round: number, stage: string) => `Round ${round}: ${stage.toLowerCase()}, in the plane`,
    plane: "The plane of the two prices",
    drawing: (lines: number, prices: string) =>
      `${plural(lines, "pattern")} as lines around the region of fair prices. The prices are ${prices}.`,
    axis: (ship: string) => `Price of ${ship}`,
    region: "Fair to every known pattern",
    best: "best",
    lines:
      "Each pattern is a line: on it, its ships are worth just what a batch costs. The prices must stay on the near side of every line.",
    cut: "The new pattern’s line has cut the last corner off, so the prices must move.",
    corner: (value: string) =>
      `The prices sit at the corner where the order book is worth most: ${value}, the master’s cost. Along the dotted line it is worth the same.`,
    beyond:
      "The knapsack finds the pattern whose line the prices are farthest beyond. It will cut off the red part.",
    within: "Even the best pattern’s line does not pass below the corner, so nothing is cut off.",
    scaled: (bound: string) =>
      `Pulled towards 0 until they reach the best pattern’s line, the prices are fair to all patterns. There the order book is worth ${bound}: a lower bound.`,
    met: (value: string) =>
      `This corner is fair to all patterns, known or not. The loop ends at ${value}.`,
    unfair: "The best pattern is worth more than it costs.",
    fair: "No pattern at all is worth more than it costs.",
    drag: "Drag the prices, and see the knapsack’s answer change.",
    back: "Back to the corner",
  },

  wholeNumbers: {
    rounding: "Rounding up",
    integer: "The integer solve",
    roundingWhy:
      "A dock cannot run part of a batch, so the quick way out is to round every amount up.",
    integerWhy: (patterns: number) =>
      `The paper’s last step solves the master in whole numbers, over the ${patterns} patterns found and no others.`,
    costs: (cost: string) => `With the surplus ships taken out, that costs ${cost}.`,
    cutShort: "Its search was cut short.",
    pattern: "Pattern",
    relaxed: "Relaxed",
    whole: "Whole",
    each: "for each pattern",
    sum: (cost: string) => `These batches add up to ${cost}; those left empty are not run.`,
    roundingDoubt:
      "Each fractional pattern can waste most of a batch. Can whole numbers be chosen more wisely?",
    integerDoubt:
      "These patterns were chosen for the relaxation. The best whole plan may need one that pricing never had a reason to find.",
  },

  tree: {
    title: (node: number) => `Branch-and-price: node ${node}`,
    tree: "The search tree",
    root: "Root",
    allDocks: "All",
    count: (docks: string) => `${docks} batches`,
    inSlots: (dock: string, slots: string) => `${dock}, slot ${slots}`,
    bound: (bound: string) => `bound ${bound}`,
    relaxes: (value: string, bound: string) =>
      `Column generation gives ${value} here, so no plan under this node costs less than ${bound}.`,
    bounded: (bound: string) => `No plan under this node costs less than ${bound}.`,
    toBeat: "Best plan so far",
    how: "This is the planner’s own search; it starts afresh, from a first-fit plan. Each node is the same loop with one more rule. Bounds are rounded up to a cost that whole batches can have. Once the batch counts are fixed, it dives for a plan by rounding and pricing again.",
  },

  outcomeNames: {
    open: "open",
    branched: "split",
    bounded: "no cheaper plan",
    infeasible: "no plan",
    solved: "plan at the bound",
  },

  outcomeReasons: {
    open: (_: string) => "",
    branched: (best: string) =>
      `That may beat the best plan, ${best}, so the node is split in two.`,
    bounded: (best: string) => `We already have a plan for ${best}, so the node is closed.`,
    infeasible: (_: string) =>
      "No patterns at all meet the demand under its rules, so the node is closed.",
    solved: (best: string) => `A plan for ${best} is found, so the node is closed.`,
  },

  answer: {
    title: "The answer",
    found: (batches: number, cost: string) =>
      `${plural(batches, "batch", "batches")}, cost ${cost}.`,
    proved: "No node is left that could hold a cheaper plan, so none exists.",
    unproved: (bound: string) =>
      `The search ended without a proof; no plan costs less than ${bound}.`,
    partTree: "The tree is large, so only its start was shown.",
    plan: "The plan",
  },

  ladder: {
    way: "So far",
    cost: "Cost",
    relaxation: "Relaxation",
    lastMaster: "The last master",
    integer: "Integer solve",
    none: "no plan",
    short: (cost: string, ships: number) => `${cost} (${ships} unbuilt)`,
  },

  pricing: {
    title: (round: number) => `Round ${round}: you are the pricing problem`,
    now: (cost: string) => `The master costs ${cost}.`,
    task: "Fill the dock with ships worth more than a batch costs.",
    finished: "No mix is worth more than it costs now: try any, and see why the loop ends.",
    dock: "Your pattern",
    restart: "Start again from round 1",
    nothing: "No dock has a ship to build.",
  },

  offers: {
    ship: "Ship type",
    length: "Length",
    weight: "Tonnage",
    price: "Price",
    count: "In the dock",
    more: (ship: string) => `Add ${ship}`,
    fewer: (ship: string) => `Take out ${ship}`,
  },

  pricingVerdict: {
    length: "Length",
    weight: "Tonnage",
    reduced: "Reduced cost",
    empty: "The dock is empty.",
    too_long: "Too long for the dock.",
    lanes: "The lengths add up, but the ships cannot be shared out among the lanes.",
    too_heavy: "Over the dock’s capacity.",
    resource: "Over one of the dock’s further limits.",
    known: "The master has this pattern already.",
    useless: "It fits, but is worth no more than it costs.",
    improves: "It fits, and is worth more than it costs.",
    add: "Add to the master",
    compare: "Compare with the DP",
    matched: (best: string) => `The DP’s best is ${best}. Yours is as good.`,
    behind: (best: string) => `The DP’s best is ${best}, with this pattern:`,
  },

  brancher: {
    title: "You are the brancher",
    task: "Pick an open node, and split it on a number of batches that is not whole.",
    proved: (cost: string, nodes: number) =>
      `No node is open, so the plan for ${cost} is optimal. Your proof has ${plural(nodes, "node")}.`,
    hopeless: "No node is open, and none had a plan: these docks cannot build every ship.",
    bound: "Lower bound",
    best: "Best plan",
    undo: "Undo",
    relaxation: (node: number, cost: string) => `Node ${node}: the relaxation costs ${cost}`,
    unbuilt: (node: number) => `Node ${node}: no patterns meet the demand under its rules`,
    rules: "Ways to split it",
    split: (counted: string, below: string, above: string) => `${counted} ${below} or ${above}`,
    stuck: "None of these rules splits this node, so it stays open.",
    how: "A bound is the relaxation, rounded up to a cost that whole batches can have. An upper limit on a pattern also counts the patterns that are part of it.",
    tooLarge: "This tree takes too long to solve here. The lessons have small ones.",
  },

  approaches: {
    first_fit: "First-fit decreasing",
    exchange: "Exchange search",
    compact: "Compact model",
    rounding_up: "Rounding up",
    paper: "The paper’s procedure",
    branch_and_price: "Branch-and-price",
  },

  compare: {
    title: "Six ways to plan this scenario",
    intro:
      "Each runs here and now, and each plan passes the same exact check. Only a bound can tell how good a plan is.",
    run: "Run all six",
    limit: "Time limit for each",
    lpFile: "Compact model as an LP file",
    table: "Results by method",
    method: "Method",
    cost: "Cost",
    bound: "Lower bound",
    idle: "Idle length",
    time: "Time",
    remarks: "Remarks",
  },

  smoothing: {
    title: "The prices, round by round",
    same: (value: string) =>
      `Both runs start from the same patterns, and end at the same relaxation, ${value}.`,
    quicker: "The master’s own prices swing, so pricing finds patterns that are soon of no use.",
    noQuicker: "Here smoothing saves no rounds: it pays where there are many ship types.",
    cutShort:
      "Both runs start from the same patterns. On a scenario this large, the time ran out before both had ended.",
    charts: "The prices that swing most",
    plain: "Rounds, plain",
    smoothed: "Rounds, smoothed",
    plainPrices: (rounds: string) => `The master’s own prices. Rounds: ${rounds}`,
    smoothedPrices: (rounds: string) => `Smoothed prices. Rounds: ${rounds}`,
    priced: "what the knapsack sees",
    where:
      "$π_m$ are the master’s prices. $π_c$ are those with the best bound so far, and start in proportion to the ships’ size. $α$ falls to 0 when pricing finds nothing.",
    planner: "The planner also adds many patterns in a round, and prices by quick searches first.",
  },

  attempt: {
    first_fit: "Longest ship first, into the first batch with room",
    exchange: "Swaps ships in and out of each batch, after Lee et al.",
    compact: "All batches in one model, from first-fit’s plan",
    rounding_up: "Column generation, each amount rounded up",
    paper: "Column generation, then an integer solve over its patterns",
    branch_and_price: "Column generation at every node of a tree",
    proved: "Proved least",
    timedOut: "Stopped at the time limit.",
    wholeOnly: "Cannot use semi-tandem building.",
    above: (share: string) => `${share} above the best.`,
  },

  refusals: {
    semi_tandem: "Cannot honour required semi-tandem building.",
    shortfall: "It must build every ship, and finds no way to.",
    overrun: (dock: string) => `Rounding up takes more batches than ${dock} can run.`,
    unpaired: "Rounding up leaves a semi-tandem ship without its part hull.",
    too_large: (most: string) => `The model would have more than ${most} unknowns.`,
    time_limit: "It found no plan within the time limit.",
    numerical: "Rounding errors kept it from a plan that passes the exact check.",
  },

  runButton: {
    stop: "Stop",
    idle: (_done: number, _all: number) => "",
    running: (done: number, all: number) => `Running ${done + 1} of ${all}…`,
    stopped: (_done: number, _all: number) => "Stopped.",
    finished: (_done: number, _all: number) => "Finished.",
  },

  experiment: {
    title: "Kim (2009), Table 1, run again",
    intro:
      "The paper’s procedure on 1 to 9 docks. Its data are not published, so these yards are ours, drawn at random: only the trends compare.",
    run: "Run the experiment",
    seed: "Random yard no.",
    table: "Ours beside the paper’s",
    charts: "Trends",
    docks: "Docks",
    ships: "Ships",
    idle: "Idle length",
    gap: "Gap",
    seconds: "Time",
    ours: "Ours",
    paper: "Paper",
    notes:
      "Gap: integer plan against relaxation. The paper’s times are its relaxations’, with AMPL/CPLEX on a PC of its day.",
    timedOut: "* Stopped at the time limit.",
    chart: (measure: string) => `${measure} by the size of the yard. The table has the figures.`,
    size: "Docks (9+: with 300 ships)",
  },

  lessonList: {
    title: "See column generation think",
    intro:
      "All but the last are small enough to check by hand. Guess the answer to a lesson’s question, then step through.",
    lessons: "Lessons",
    own: "Or use the planner’s scenario",
    write: "Write a lesson on it",
    mine: "Your own",
  },

  question: {
    reveal: "Show the answer",
  },

  // Every figure is filled in from the scenario or from the solver's run.
  lessons: {
    patternsTitle: "Why patterns",
    patternsPoint:
      "Adding up lengths treats ships as if they could be cut. Patterns keep them whole, and give a far better bound.",
    patternsQuestion: (f: Figures) =>
      `End to end, these ships are ${f.docks} docks long. Can ${f.batches} batches build them all?`,
    patternsAnswer: (f: Figures) =>
      `No. Even with patterns run in fractions it takes ${f.relaxation} batches, so at least ${f.cost} whole ones, and that plan exists. The compact model’s relaxation sees only the sum of the lengths.`,

    pricesTitle: "What a dual price means",
    pricesPoint:
      "A ship’s price is what one more would add to the cost. That is not its share of the dock’s length.",
    pricesQuestion: "What would one more Bulker add to the relaxation’s cost? And one more Feeder?",
    pricesAnswer: (f: Figures) =>
      `A Bulker’s last price is ${f.bulker}, and with one more the relaxation goes from ${f.before} to ${f.after}. A Feeder’s price is ${f.feeder}: there are gaps to spare for it.`,
    pricesVariant: "One more Bulker",

    capacityTitle: "When the second constraint bites",
    capacityPoint:
      "A dock limits tonnage as well as length. Only the knapsack changes; the master never hears of it.",
    capacityQuestion: "The Bulker is the longest ship. Will it be the dearest?",
    capacityAnswer: (f: Figures) =>
      `No: the short, heavy Cruise ship is priced at ${f.cruise}, the Bulker at ${f.bulker}. Without the capacity its price falls to ${f.lightCruise}, and the plan from ${f.cost} batches to ${f.lightCost}.`,
    capacityVariant: "No capacity",

    rootTitle: "Why the root’s patterns can miss",
    rootPoint:
      "Pricing finds the patterns that the relaxation needs. The best whole plan may need others.",
    rootQuestion:
      "The loop proves that no pattern is missing. So is the integer solve over its patterns optimal?",
    rootAnswer: (f: Figures) =>
      `No. That proof is about the relaxation, ${f.relaxation}. The patterns found need ${f.integer} whole batches; branch-and-price goes on pricing, and finds a plan of ${f.cost}.`,

    docksTitle: "Docks of different cost",
    docksPoint: "Each dock has a knapsack of its own, and a limit on its batches has a price too.",
    docksQuestion:
      "A batch in the big dock costs more. Would the yard pay for the right to run one more?",
    docksAnswer: (f: Figures) =>
      `Yes, up to ${f.saving}: that is the price of its batch limit, for it is the cheaper dock by the ship. With one more batch the plan’s cost falls from ${f.before} to ${f.after}.`,
    docksVariant: "One more big batch",

    lanesTitle: "Why adding up lanes misleads",
    lanesPoint:
      "The paper suggests treating a wide dock as one long one. That admits plans that cannot be built.",
    lanesQuestion: (f: Figures) => `Are two lanes of ${f.lane} m as good as one of ${f.sum} m?`,
    lanesAnswer: (f: Figures) =>
      `No. Added up, the lanes promise ${f.promised} batches, by putting three Container ships in one. A lane holds only one of them, so the yard needs ${f.cost}.`,
    lanesVariant: "Lanes added up",

    planeTitle: "The dual picture",
    planePoint: "Seen from the prices, a new pattern is a cut. Pricing looks for the deepest.",
    planeQuestion:
      "Each new pattern rules out more prices. Can a price that has fallen rise again?",
    planeAnswer: (f: Figures) =>
      `Yes: a Feeder’s goes ${f.feeder}. The region only shrinks, but its best corner moves sideways too. It is the worth of the whole order book that never rises: ${f.worth}.`,

    smoothingTitle: "Why the planner is fast",
    smoothingPoint:
      "A master’s prices swing from round to round. Steadier ones find the right patterns sooner.",
    smoothingQuestion:
      "If the knapsack is given prices that are not the master’s, can the loop still end at the optimum?",
    smoothingAnswer: (f: Figures) =>
      `Yes, and in ${f.smoothed} rounds in place of ${f.plain}. Any prices give a lower bound, and the loop ends only when that meets the master’s cost.`,
  },

  // The docks and ships of the lessons' scenarios.
  lessonNames: {
    Dock: "Dock",
    "Big dock": "Big dock",
    "Small dock": "Small dock",
    Tanker: "Tanker",
    Bulker: "Bulker",
    Feeder: "Feeder",
    Cruise: "Cruise",
    Container: "Container",
  },
};
