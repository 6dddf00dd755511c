// What students hand in, and what teachers set.

type Facts = Record<"figure" | "entry" | "pattern" | "ship" | "ordered" | "room" | "value", string>;

export const coursework = {
  exercises: {
    title: "Work a yard by hand",
    intro: "Your number makes a yard of your own, small enough for pencil and paper.",
    seed: "Student number, or any word",
    start: "Start",
    begun: "Go on with",
    rounds:
      "In each round, solve the master, find its prices, find a pattern and give the bound. End with a plan in whole batches.",
    marking:
      "Every right answer is accepted, and the loop goes on from yours. A wrong one is told what it breaks.",
    handing: "Your work stays in this browser. At the end you get a link to hand in.",
    forTeachers:
      "For teachers: Share on this page makes the link to set. The same number always makes the same yard, so put the week before it for a new one.",
  },

  ownLesson: {
    untitled: "Untitled lesson",
    heading: "Title and question",
    title: "Title",
    question: "Question",
    answer: "Answer",
    note: "Your note on this step",
    how: "The question opens the lesson, and the answer waits at its end. Then step through, and write a note wherever you like.",
    share: "Link or QR code",
    done: "Done",
  },

  sheet: {
    title: "Exercises on paper",
    set: "Set",
    count: "How many",
    print: "Print",
    about: "A page for each, all different, then the answer key.",
    name: "Name",
    task: "Build the ships ordered in the fewest batches, by column generation from the patterns below. In each round give the master’s amounts and cost z, its dual prices, the pattern of least reduced cost, and the bound z/ρ, where ρ is that pattern’s worth. Stop when no reduced cost is negative, and give the best whole plan over your patterns.",
    round: "Round",
    amounts: "Amounts and cost",
    prices: "Prices",
    pattern: "Pattern and reduced cost",
    bound: "Bound",
    plan: "Whole plan",
    planned: (plan: string, batches: number) => `Whole plan: ${plan}, ${batches} batches.`,
    key: "Answer key",
    others:
      "Where there are ties, other answers are right too; the last z is the same for all. To mark one, start that exercise in Dockmix’s classroom and type it in.",
  },

  exercise: {
    named: (seed: string) => `Exercise ${seed}.`,
    yard: (length: number) => `The dock is ${length} m long, and each batch costs 1.`,
    yours: "Your answer",
    check: "Check",
    right: (answer: string) => `Right: ${answer}`,
    typing: "Type numbers as 2, 0.5, 13/3 or 4 1/3. A blank is 0.",
    decimals: "Decimals count exactly as typed, so write a third as 1/3.",
    hint: "Hint",
    worked: "Worked step",
    soFar: "Your answers",
    leave: "Another exercise",
    finished: (seed: string) => `Exercise ${seed} is finished`,
    optimal: (batches: number) =>
      `The plan has ${batches} batches. That is the relaxation rounded up, so no plan has fewer.`,
    gap: (batches: number, least: number) =>
      `These patterns need ${batches} batches. The relaxation allows ${least}, and only branch-and-price can tell whether other patterns reach that.`,
    firstTry: "Right at first try",
    hints: "Hints",
    workedSteps: "Worked steps",
    handIn: "Hand in",
    replayed: "The link holds what was typed. Whoever opens it has every answer checked again.",
  },

  questionNames: {
    amounts: (round: number) => `Round ${round}: the master`,
    prices: (round: number) => `Round ${round}: the prices`,
    pattern: (round: number) => `Round ${round}: a pattern`,
    bound: (round: number) => `Round ${round}: the bound`,
    plan: (_: number) => "The plan",
  },

  questions: {
    amounts: (_: string) =>
      "How often should each pattern run, to build the orders in the fewest batches? Fractions are allowed.",
    prices: (value: string) =>
      `The master costs z = ${value}. Give each ship type an optimal dual price.`,
    pattern: (_: string) =>
      "Find a pattern of negative reduced cost at your prices, and give that cost. If there is none, give one whose reduced cost is least.",
    bound: (value: string) =>
      `The master costs z = ${value}. Let ρ be the most that any pattern is worth at your prices. What is Farley’s lower bound, z/ρ?`,
    plan: (value: string) =>
      `No pattern improves, so the relaxation is solved at ${value}. Build the orders in the fewest whole batches of these patterns.`,
  },

  hints: {
    amounts:
      "At most three patterns need run. Run the newest as often as it is of use, then make up each ship type’s order with the others.",
    prices:
      "Each pattern that you run is worth exactly 1. A ship type of which you build more than are ordered has the price 0.",
    pattern:
      "The reduced cost is 1 less the prices of the ships. Try each number of the longer ships, and fill what is left with the shortest.",
    bound: "ρ comes from the best pattern, which may be better than the one that you gave.",
    plan: "No plan can beat z rounded up. Round your amounts down, and see which ships are still missing.",
  },

  workings: {
    amounts: "With the other patterns at 0, the ship types’ rows read:",
    prices:
      "Your amounts ask this of the prices, and no other pattern of the master may be worth more than 1:",
    pattern: "The patterns with no room to spare are worth:",
    bound: "The best pattern’s worth, and the bound:",
    plan: "These batches meet every order, and no fewer do:",
  },

  // By the condition that an answer breaks.
  mistakes: {
    number: (f: Facts) => `${f.entry}: “${f.figure}” is not a number. Type it as 2, 0.5 or 13/3.`,
    sign: (f: Facts) => `${f.entry}: this cannot be below 0.`,
    whole: (f: Facts) => `${f.entry}: this must be a whole number.`,
    demand: (f: Facts) => `That builds ${f.figure} of the ${f.ordered} ordered of ${f.ship}.`,
    least_cost: (f: Facts) =>
      `That meets every order, with ${f.figure} batches. It can be done with fewer.`,
    fair_prices: (f: Facts) =>
      `At these prices ${f.pattern} is worth ${f.figure}, more than the 1 that it costs.`,
    most_worth: (f: Facts) =>
      `These prices are feasible, but the orders are worth ${f.figure} at them. Optimal ones make that ${f.value}.`,
    length: (f: Facts) => `These ships are ${f.figure} m long, and the dock has ${f.room} m.`,
    reduced_cost: (f: Facts) =>
      `The pattern fits, but 1 less the prices of its ships is not ${f.figure}.`,
    improves: (f: Facts) =>
      `Its reduced cost is indeed ${f.figure}, but that is neither negative nor the least.`,
    proven: (f: Facts) =>
      `The prices do not prove as much as ${f.figure}: some pattern is worth more than your ρ.`,
    tight: (f: Facts) => `${f.figure} is a true bound, but these prices prove a higher one.`,
  },
};
