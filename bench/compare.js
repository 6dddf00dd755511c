// Dockmix beside its peers, set by set.

import { basename } from "node:path";
import { contradictions } from "./judge.js";
import { runNative } from "./native.js";
import { runCold, runOurs } from "./ours.js";
import { money, ms, proof, table, times } from "./table.js";
import { geometricMean } from "./timing.js";

/** A shorter native time is lost in the noise of starting a process. */
const SHORTEST_NATIVE_SECONDS = 0.01;

const OUR_HEADERS = ["Case", "Cost", "Bound", "Gap", "ms", "First plan ms", "Peak MB"];
const NATIVE_HEADERS = ["Native ms", "Ours ÷ native"];
const peerHeaders = (name) => [`${name} cost`.padEnd(22), "Bound", "ms", "÷ ours"];

const costCell = ({ cost, unbuilt }) => money(cost) + (unbuilt > 0 ? `, ${unbuilt} unbuilt` : "");
const isTimed = (native) => native.proved && native.seconds >= SHORTEST_NATIVE_SECONDS;

function nativeCells({ Dockmix: ours, native }) {
  if (!isTimed(native)) return [native.proved ? `< ${SHORTEST_NATIVE_SECONDS * 1000}` : "", ""];
  return [ms(native.seconds), times(ours.seconds / native.seconds)];
}

function peerCells(ours, peer) {
  if (peer.absent) return [peer.absent, "", "", ""];
  const isOutrun = ours.proved && peer.seconds > ours.seconds;
  const ratio = times(peer.seconds / ours.seconds);
  const speed = ours.proved && peer.proved ? ratio : isOutrun ? `>${ratio}` : "";
  // A bound on the cost, unlike a gap, can be read beside ours.
  const isOpen = !peer.proved && !(peer.unbuiltBound < peer.unbuilt) && Number.isFinite(peer.bound);
  const model = peer.model ? ` (${peer.model})` : "";
  return [
    costCell(peer) + model,
    isOpen ? money(peer.bound) : proof(peer),
    ms(peer.seconds),
    speed,
  ];
}

function describeRatios(ratios, what) {
  if (ratios.length === 0) return "";
  const [least, most] = [Math.min(...ratios), Math.max(...ratios)].map(times);
  const mean = `${times(geometricMean(ratios))} by geometric mean`;
  return ` On ${ratios.length} that both proved, ${what} is ${mean}, from ${least} to ${most}.`;
}

function summarise(label, results, peers) {
  const proved = (who) => results.filter((result) => result[who].proved);
  const timed = proved("Dockmix").filter(({ native }) => isTimed(native));
  const slowdowns = timed.map(({ Dockmix, native }) => Dockmix.seconds / native.seconds);
  const ours = `${label}: of ${results.length}, we proved ${proved("Dockmix").length}.`;
  console.log(`\n${ours}${describeRatios(slowdowns, "ours ÷ native")}`);
  for (const peer of peers) {
    const tried = results.filter((result) => !result[peer].absent).length;
    const both = proved(peer).filter(({ Dockmix }) => Dockmix.proved);
    const ratios = both.map((result) => result[peer].seconds / result.Dockmix.seconds);
    const theirs = `${peer} proved ${proved(peer).length} of ${tried}.`;
    if (tried > 0) console.log(theirs + describeRatios(ratios, `${peer} ÷ ours`));
  }
}

/** A summary of the set, and one for each number of ship types that several cases share. */
function summariseSet(rows, peers) {
  const resultsOf = (rows) => rows.map(({ results }) => results);
  summarise("All", resultsOf(rows), peers);
  for (const types of new Set(rows.map((row) => row.types))) {
    const alike = rows.filter((row) => row.types === types);
    if (alike.length > 3 && alike.length < rows.length) {
      summarise(`${types} types`, resultsOf(alike), peers);
    }
  }
}

/** Prints a table for each set, and returns the contradictions. `peers` are runners by name. */
export async function compare(cases, { command, peers, timeLimit, peerTimeLimit }) {
  const wrong = [];
  const names = Object.keys(peers);
  for (const set of new Set(cases.map((each) => each.set))) {
    const headers = [...OUR_HEADERS, ...NATIVE_HEADERS, ...names.flatMap(peerHeaders)];
    const print = table(basename(set), headers);
    const rows = [];
    for (const { name, known, read } of cases.filter((each) => each.set === set)) {
      const scenario = read();
      const ours = await runOurs(scenario, timeLimit);
      const cold = runCold(scenario, timeLimit);
      const native = ours.proved ? await runNative(command, scenario, timeLimit) : {};
      const results = { Dockmix: ours, native, "expected.csv": known };
      for (const peer of names) results[peer] = await peers[peer](scenario, peerTimeLimit);

      print(
        ...[name, costCell(ours), money(ours.bound), proof(ours), ms(ours.seconds)],
        ...[ms(cold.firstPlanSeconds), Math.round(cold.peakBytes / 1e6), ...nativeCells(results)],
        ...names.flatMap((peer) => peerCells(ours, results[peer])),
      );
      rows.push({ results, types: scenario.ships.length });
      wrong.push(...contradictions(results).map((words) => `${name}: ${words}`));
    }
    summariseSet(rows, names);
  }
  return wrong;
}
