// The peer: npm `highs` on whichever model suits a case best.

import { medianRun } from "../timing.js";
import { allPatterns } from "./all-patterns.js";
import { arcFlow } from "./arc-flow.js";
import { solveModel, TooLarge } from "./model.js";
import { toPacking } from "./packing.js";
import { solveSlots } from "./slots.js";

export const PACKING_MODELS = { "arc-flow": arcFlow, patterns: allPatterns };

/** A list of what `make` gives, or an empty one if its model is too large. */
async function unlessTooLarge(make) {
  try {
    return [await make()];
  } catch (error) {
    if (error instanceof TooLarge) return [];
    throw error;
  }
}

async function runPackingModels(packing, timeLimit) {
  const models = [];
  for (const [name, build] of Object.entries(PACKING_MODELS)) {
    models.push(...(await unlessTooLarge(() => ({ name, model: build(packing) }))));
  }
  models.sort((a, b) => a.model.columns.length - b.model.columns.length);
  const results = [];
  for (const { name, model } of models) {
    // A model that needs much longer than the other's proof cannot be the faster one.
    const limit = Math.min(timeLimit, results[0]?.proved ? results[0].seconds * 1.5 : Infinity);
    const { values, ...result } = await medianRun(() => solveModel(model, limit));
    if (values) results.push({ model: name, unbuilt: 0, ...result });
  }
  return results;
}

const better = (a, b) =>
  b.proved - a.proved || (a.proved ? a.seconds - b.seconds : a.cost - b.cost);

/** The best model's result, or `{ absent }` with the reason why there is none. */
export async function runHighs(scenario, timeLimit) {
  const packing = toPacking(scenario);
  const packed = packing ? await runPackingModels(packing, timeLimit) : [];
  if (packed.length > 0) return packed.sort(better)[0];
  const [slots] = await unlessTooLarge(() => medianRun(() => solveSlots(scenario, timeLimit)));
  return slots ? { model: "slots", ...slots } : { absent: "too large" };
}
