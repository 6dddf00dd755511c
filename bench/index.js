import { cpus, totalmem, type } from "node:os";
import { fileURLToPath } from "node:url";
import { buildCommand } from "../scripts/build/command.js";
import { casesIn } from "./cases.js";
import { compare } from "./compare.js";
import { solveOnce } from "./ours.js";
import { measurePage } from "./page.js";
import { runHighs } from "./peer/highs.js";
import { packingSolverVersion, runPackingSolver } from "./peer/packing-solver.js";
import { scaling } from "./scaling.js";

const OWN_CASES = casesIn(fileURLToPath(new URL("cases", import.meta.url)));
const ownCases = (pattern) => OWN_CASES.filter(({ name }) => pattern.test(name));

/** Lets the JavaScript engine optimise both solvers before any clock runs. */
async function warmUp({ peerTimeLimit }) {
  for (const { read } of ownCases(/^paper/)) {
    for (let run = 0; run < 5; run++) await solveOnce(read(), 0.2);
  }
  if (peerTimeLimit === 0) return;
  for (const { read } of ownCases(/^paper\/docks[14]/)) await runHighs(read(), 1);
}

/** The peers that can run here, by name. */
function findPeers({ peerTimeLimit }) {
  if (peerTimeLimit === 0) return {};
  const version = packingSolverVersion();
  console.log(
    version
      ? `PackingSolver ${version}.`
      : "PackingSolver is left out: it needs `pip install packingsolver`, in Python 3.12 or later.",
  );
  return { HiGHS: runHighs, ...(version && { PackingSolver: runPackingSolver }) };
}

/** Prints the parts that `wanted` accepts by name, and returns the contradictions found. */
export async function benchmark(folders, wanted, limits) {
  const machine = `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB`;
  console.log(`${machine}, ${type()}, Node ${process.versions.node}.`);
  console.log(
    `Time limit ${limits.timeLimit} s; for each model or goal of a peer, ${limits.peerTimeLimit} s.`,
  );

  const cases = [...OWN_CASES, ...folders.flatMap(casesIn)].filter(({ name }) => wanted(name));
  const others = cases.length > 0 && {
    command: buildCommand("release"),
    peers: findPeers(limits),
  };
  if (others || wanted("scaling")) await warmUp(limits);
  const wrong = others ? await compare(cases, { ...limits, ...others }) : [];
  if (wanted("scaling")) await scaling(ownCases(/^paper|^yard\/types20/), limits);
  if (wanted("page")) await measurePage(limits);
  return wrong;
}
