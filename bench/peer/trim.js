// Rounds a state's room down to what the items still to come can fill, so that more states meet.

import { TooLarge } from "./model.js";

const MOST_SUMS = 15_000_000;

/** For each item, the sorted sums up to `limit` that it and the later items reach on `axis`. */
function reachableSums(items, axis, limit) {
  const sums = new Set([0]);
  let stored = 0;
  const tables = items.toReversed().map(({ size, demand }) => {
    let fresh = [...sums];
    for (let copy = 0; copy < demand && fresh.length > 0; copy++) {
      fresh = fresh.map((sum) => sum + size[axis]).filter((sum) => sum <= limit && !sums.has(sum));
      for (const sum of fresh) sums.add(sum);
    }
    stored += sums.size;
    if (stored > MOST_SUMS) throw new TooLarge();
    return Float64Array.from(sums).sort();
  });
  return tables.reverse();
}

function largestUpTo(sorted, limit) {
  let [low, high] = [0, sorted.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (sorted[middle] <= limit) low = middle;
    else high = middle;
  }
  return sorted[low];
}

/** A function from the first item still to come, and a room, to the trimmed room. */
export function roomTrimmer({ items, largest }) {
  const sums = largest.map((limit, axis) => reachableSums(items, axis, limit));
  return (first, room) =>
    room.map((amount, axis) =>
      amount === Infinity ? amount : largestUpTo(sums[axis][first], amount),
    );
}
