"""Reads {bins, items, timeLimit} as JSON, and prints what PackingSolver makes of it."""

import json
import sys
import time

import packingsolver.onedimensional as solver

Row = dict[str, float | None]


def solve(bins: list[Row], items: list[Row], time_limit: float) -> Row:
    builder = solver.InstanceBuilder()
    # With one kind of bin it has methods that count bins.
    counts_bins = len(bins) == 1
    goals = solver.Objective
    builder.set_objective(goals.BinPacking if counts_bins else goals.VariableSizedBinPacking)
    for each in bins:
        builder.add_bin_type(**each)
    for each in items:
        builder.add_item_type(**each)
    instance = builder.build()

    parameters = solver.OptimizeParameters()
    parameters.time_limit = time_limit
    parameters.verbosity_level = 0
    start = time.perf_counter()
    output = solver.optimize(instance, parameters)
    seconds = time.perf_counter() - start

    has_plan = output.solution.full() and output.solution.feasible()
    if not has_plan:
        return {"seconds": seconds, "proved": False, "cost": None}
    return {
        "seconds": seconds,
        "proved": output.is_proven_optimal(),
        "cost": output.solution.cost(),
        "bound": (
            output.bin_packing_bound * bins[0]["cost"]
            if counts_bins
            else output.variable_sized_bin_packing_bound
        ),
    }


request = json.load(sys.stdin)
print(json.dumps(solve(request["bins"], request["items"], request["timeLimit"])))
