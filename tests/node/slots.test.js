import assert from "node:assert/strict";
import { test } from "node:test";
import { randomInt, randomLcg } from "d3-random";
import { solve } from "dockmix";
import { runnerImport } from "vite";

const { slotAt, slotDays } = (await runnerImport("./www/drawing/slots.ts")).module;

const SLOTS = 8;
const TICK = 0.000001;
const random = randomInt.source(randomLcg(13));
const nudged = (day, by) => Number((day + by).toFixed(6));

/** In tenths of a day, which binary fractions do not add exactly. Closures may overlap. */
function randomDock() {
  const closed = Array.from({ length: random(5)() }, () => {
    const from = random(60)();
    return { from_day: from / 10, to_day: (from + random(1, 15)()) / 10 };
  });
  const [cycle_days, first_day] = [random(1, 12)() / 10, random(10)() / 10];
  return { name: "D", length: 1, cycle_days, first_day, closed };
}

/** The core's plan for one ship a slot, each of which may stay only from `from` to `to`. */
function planWithin(dock, stays) {
  const ships = stays.map(({ from, to }, at) => ({
    name: `${at + 1}`,
    length: 1,
    release_day: from,
    due_day: to,
  }));
  return solve({ docks: [dock], ships });
}

test("the page gives each slot exactly the days in which the core builds in it", async () => {
  for (let round = 0; round < 40; round++) {
    const dock = randomDock();
    const stays = Array.from({ length: SLOTS }, (_, at) => slotDays(dock, at + 1));
    const { batches } = await planWithin(dock, stays);
    assert.deepEqual(
      batches.map(({ slot, ships }) => [slot, Number(ships[0].ship)]),
      stays.map((_, at) => [at + 1, at + 1]),
      JSON.stringify(dock),
    );
    const shorter = stays.map(({ from, to }) => ({ from, to: nudged(to, -TICK) }));
    assert.deepEqual((await planWithin(dock, shorter)).batches, []);
    for (const [before, { from }] of stays.entries()) {
      assert.deepEqual(
        [slotAt(dock, nudged(from, -TICK)), slotAt(dock, from)],
        [before, before + 1],
      );
    }
  }
});
