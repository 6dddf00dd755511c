// The arc-flow model with graph compression, in the manner of Brandão and Pedroso's VPSolver.
//
// A path from a dock's source to the sink is a pattern. All docks share one graph, whose nodes
// are merged twice: those whose onward paths need the same room, then those that are left the
// same room by the paths into them.

import { Model, TooLarge } from "./model.js";
import { fits, less } from "./packing.js";
import { roomTrimmer } from "./trim.js";

const MOST_STATES = 3_000_000;
/** The item of an arc that carries none. */
const LOSS = -1;

/** The value under `key`, made at its first use. */
function remember(map, key, make) {
  if (!map.has(key)) map.set(key, make());
  return map.get(key);
}

/** Nodes labelled by the most that any onward path needs, and each bin's source among them. */
function graphByNeed(packing) {
  const { bins, items, largest } = packing;
  const trim = roomTrimmer(packing);
  const nodes = new Map();
  const states = new Map();
  const nodeFor = (need) =>
    remember(nodes, need.join(), () => ({ id: nodes.size, need, arcs: new Map() }));
  const link = (from, to, item) => from !== to && from.arcs.set(`${to.id} ${item}`, { to, item });
  const sink = nodeFor(largest.map(() => 0));

  // The node from which `room` is filled with the items from `first` on, `taken` of it being in.
  function visit(first, taken, wholeRoom) {
    let index = first;
    const canTake = () =>
      (index === first ? taken : 0) < items[index].demand && fits(items[index].size, wholeRoom);
    while (index < items.length && !canTake()) index++;
    if (index === items.length) return sink;

    const { size, demand } = items[index];
    const room = trim(index, wholeRoom);
    const used = index === first ? taken : 0;
    const left = Math.min(demand - used, Math.floor(room[0] / size[0]));
    return remember(states, `${index} ${left} ${room}`, () => {
      if (states.size > MOST_STATES) throw new TooLarge();
      const without = visit(index + 1, 0, room);
      const withOne = visit(index, used + 1, less(room, size));
      const need = size.map((own, axis) => Math.max(without.need[axis], withOne.need[axis] + own));
      const node = nodeFor(need);
      link(node, withOne, index);
      // Covering rows allow a surplus, so stopping while a ship still fits gains nothing.
      if (without !== sink) link(node, without, LOSS);
      return node;
    });
  }

  const sources = bins.map((bin) => visit(0, 0, bin.room));
  return { nodes: [...nodes.values()], sources, sink };
}

/** For each node, the least room that any path from a source leaves it. */
function roomsLeft({ nodes, sources }, { bins, items }) {
  const rooms = new Map();
  const narrow = (node, room) =>
    rooms.set(node, rooms.get(node)?.map((old, axis) => Math.min(old, room[axis])) ?? room);
  for (const [index, bin] of bins.entries()) narrow(sources[index], bin.room);
  // Need falls along every arc, so this order puts each node ahead of its successors.
  const total = (node) => node.need.reduce((sum, amount) => sum + amount);
  for (const node of nodes.toSorted((a, b) => total(b) - total(a))) {
    for (const { to, item } of node.arcs.values()) {
      narrow(to, item === LOSS ? rooms.get(node) : less(rooms.get(node), items[item].size));
    }
  }
  return rooms;
}

export function arcFlow(packing) {
  const graph = graphByNeed(packing);
  const rooms = roomsLeft(graph, packing);
  const model = new Model(packing.items);
  const balances = new Map();
  const balance = (node) => remember(balances, rooms.get(node).join(), () => model.addRow(0, 0));
  const into = (node) => (node === graph.sink ? [] : [[balance(node), 1]]);

  for (const [index, bin] of packing.bins.entries()) {
    model.addColumn(into(graph.sources[index]), { cost: bin.cost, upper: bin.most });
  }
  const written = new Set();
  for (const node of graph.nodes) {
    for (const { to, item } of node.arcs.values()) {
      if (to !== graph.sink && balance(to) === balance(node)) continue;
      const entries = [[balance(node), -1], ...into(to), ...(item === LOSS ? [] : [[item, 1]])];
      if (written.has(entries.join())) continue;
      written.add(entries.join());
      model.addColumn(entries);
    }
  }
  return model;
}
