// Results that contradict each other. Any of them fails the benchmark, or a test.
//
// A result has a plan's `unbuilt` and `cost`, and what its solver claims of all plans:
// `unbuiltBound`, and of those that build as many ships, `bound` and `lpBound`.

// The peers, and a relaxation, work in floating point.
const exceeds = (a, b) => a > b + 1e-6 + 1e-8 * Math.abs(b);

/** A plan of Dockmix as a result. Calling it optimal claims both its figures as bounds. */
export function resultOf({ status, cost, lower_bound, lp_bound, unbuilt: rows, summary }) {
  const proved = status === "optimal";
  const unbuilt = rows.reduce((sum, { count }) => sum + count, 0);
  return {
    proved,
    unbuilt,
    cost,
    unbuiltBound: Math.max(summary.unbuilt_bound ?? 0, proved ? unbuilt : 0),
    bound: Math.max(lower_bound, proved ? cost : 0),
    lpBound: lp_bound ?? undefined,
    withdrawn: summary.bound_withdrawn,
  };
}

/** What is wrong among `results`, an object of them by name. An absent figure contradicts nothing. */
export function contradictions(results) {
  const wrong = [];
  for (const [claimant, claims] of Object.entries(results)) {
    if (claims.withdrawn) wrong.push(`${claimant} withdrew a bound`);
    for (const [owner, plan] of Object.entries(results)) {
      const refute = (claim, value, figure) =>
        exceeds(value, figure) && wrong.push(`${claimant}: ${claim} ${value}; ${owner}: ${figure}`);
      refute("unbuilt ships at least", claims.unbuiltBound, plan.unbuilt);
      if (!(plan.unbuilt <= claims.unbuilt)) continue;
      refute("cost at least", claims.bound, plan.cost);
      refute("relaxation", claims.lpBound, plan.cost);
    }
  }
  return wrong;
}
