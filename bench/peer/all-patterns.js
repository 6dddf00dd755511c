// One column for each pattern of each dock to which no further ship can be added.

import { Model, TooLarge } from "./model.js";
import { fits, less } from "./packing.js";

const MOST_PATTERNS_TRIED = 20_000_000;

function forEachMaximalPattern(items, binRoom, found) {
  const counts = items.map(() => 0);
  let tried = 0;
  const takes = (room, index) =>
    counts[index] < items[index].demand && fits(items[index].size, room);
  const extend = (room, first) => {
    if (++tried > MOST_PATTERNS_TRIED) throw new TooLarge();
    if (!items.some((_, index) => takes(room, index))) {
      return found(counts.flatMap((count, index) => (count > 0 ? [[index, count]] : [])));
    }
    for (let index = first; index < items.length; index++) {
      if (!takes(room, index)) continue;
      counts[index]++;
      extend(less(room, items[index].size), index);
      counts[index]--;
    }
  };
  extend(binRoom, 0);
}

export function allPatterns({ bins, items }) {
  const model = new Model(items);
  for (const bin of bins) {
    // The dock's batch count is a variable of its own, which the solver can branch on.
    const batches = model.addRow(0, 0);
    model.addColumn([[batches, -1]], { cost: bin.cost, upper: bin.most });
    forEachMaximalPattern(items, bin.room, (pattern) =>
      model.addColumn([...pattern, [batches, 1]]),
    );
  }
  return model;
}
