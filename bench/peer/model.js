// Integer programs, and their solution by npm `highs`.

import loadHighs from "highs";
import { secondsSince } from "../timing.js";

const highs = await loadHighs();

/** A model that would take too long or too much memory to write down. */
export class TooLarge extends Error {}

/** Past this, HiGHS in WebAssembly does not get through presolve within its time. */
const MOST_COLUMNS = 400_000;

/** An integer program, written column by column. Row `i` covers the demand of item `i`. */
export class Model {
  rows = [];
  columns = [];

  constructor(items) {
    for (const item of items) this.addRow(item.demand, Infinity);
  }

  addRow(lower, upper) {
    return this.rows.push({ lower, upper }) - 1;
  }

  /** `entries` are [row, coefficient] pairs. */
  addColumn(entries, { cost = 0, upper = Infinity } = {}) {
    if (this.columns.push({ entries, cost, upper }) > MOST_COLUMNS) throw new TooLarge();
  }

  toHighs() {
    const { rows, columns } = this;
    const shape = { numCols: columns.length, numRows: rows.length };
    const entries = columns.flatMap((column) => column.entries);
    const starts = [0];
    for (const column of columns) starts.push(starts.at(-1) + column.entries.length);
    return {
      ...shape,
      colCost: columns.map((column) => column.cost),
      colLower: columns.map(() => 0),
      colUpper: columns.map((column) => Math.min(column.upper, highs.infinity)),
      rowLower: rows.map((row) => Math.max(row.lower, -highs.infinity)),
      rowUpper: rows.map((row) => Math.min(row.upper, highs.infinity)),
      integrality: columns.map(() => highs.constants.variableType.integer),
      matrix: {
        ...shape,
        format: "csc",
        starts,
        indices: entries.map(([row]) => row),
        values: entries.map(([, value]) => value),
      },
    };
  }
}

/**
 * Solves to zero gap, from the values `start` if given. The clock covers the solve alone, not
 * building or loading the model. Without a solution, `values` is absent and `cost` infinite.
 */
export function solveModel(model, timeLimit, start) {
  return highs.withModel(model.toHighs(), (solver) => {
    solver.options.set({ output_flag: false, mip_rel_gap: 0, time_limit: timeLimit });
    if (start) solver.setSolution({ colValue: start });
    const began = performance.now();
    solver.run();
    const seconds = secondsSince(began);
    if (solver.info.get("primal_solution_status") !== highs.constants.solutionStatus.feasible) {
      return { seconds, proved: false, cost: Infinity };
    }
    // HiGHS counts a value within 1e-6 of a whole number as whole, which a dear dock would magnify.
    const values = Array.from(solver.getSolution().colValue, Math.round);
    const cost = values.reduce((sum, value, at) => sum + value * model.columns[at].cost, 0);
    const proved = solver.getModelStatus() === highs.constants.modelStatus.optimal;
    const bound = proved ? cost : Math.max(0, solver.info.get("mip_dual_bound"));
    return { seconds, proved, cost, bound, values };
  });
}

/** The least cost if the columns may take fractions. */
export function solveRelaxation(model) {
  return highs.withModel(model.toHighs(), (solver) => {
    solver.options.set({ output_flag: false });
    solver.clearIntegrality();
    solver.run();
    return solver.getObjectiveValue();
  });
}
