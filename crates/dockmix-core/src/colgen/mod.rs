//! Column generation (Gilmore and Gomory, 1961; Kim, 2009). It knows no ships.
//!
//! ```text
//! minimise    Σ cost[j]·x[j]                            over all columns j, x[j] ≥ 0
//! subject to  least[r] ≤ Σ a[r,j]·x[j] ≤ most[r]        each row r, with the dual y[r]
//! ```
//!
//! The columns are far too many to write down. So the *master* has only some of them, and *pricing*
//! looks among the others for those whose reduced cost, `cost[j] - Σ y[r]·a[r,j]`, is negative.

mod bound;
mod lagrangian;
mod master;
mod primal;
mod simplex;
mod smoothing;
#[cfg(test)]
mod tests;
mod whole;

use std::hash::Hash;

pub(crate) use bound::Certificate;
pub(crate) use master::{Column, Master, Row, Unsolved};
pub(crate) use smoothing::Smoothing;
pub(crate) use whole::IntegerMaster;

/// The loop, beside the paper's procedure. The planner, the paper's method and the classroom all
/// run it, each with its own `smoothing`, its own way to `watch` and its own reason to `stop`.
///
/// True if it ends because pricing has no more to offer, false if it was stopped.
pub(crate) async fn generate<P: Pricing>(
    master: &mut Master<'_, P::Pattern>,
    pricing: &mut P,
    smoothing: &mut Smoothing,
    mut watch: impl AsyncFnMut(&mut Round<'_, '_, P::Pattern>),
    mut stop: impl FnMut(&Round<P::Pattern>) -> bool,
) -> Result<bool, Unsolved> {
    // Start from patterns that meet the demand: `master` holds them. Then repeat:
    loop {
        // Solve the relaxed master,
        master.solve().await?;
        // take its duals,
        let duals = smoothing.apply(&master.duals);
        // and solve the pricing problem.
        let (columns, certificates) = pricing.price(&duals).await;

        // Any duals give a lower bound, so the loop may stop at any time.
        let bound = bound::lower_bound(&master.rows, &duals, &certificates);
        let best_bound = smoothing.learn(duals, bound);
        let mut round = Round {
            master,
            columns,
            best_bound,
        };
        watch(&mut round).await;
        if stop(&round) {
            return Ok(false);
        }

        // Add the patterns of negative reduced cost, or stop if there are none.
        let columns = round.columns;
        let added = master.add(columns);
        if !smoothing.goes_on(added) {
            return Ok(true);
        }
    }
}

/// The pricing problem, which is one subproblem for each kind of column.
pub(crate) trait Pricing {
    /// What a column stands for.
    type Pattern: Clone + Eq + Hash;

    /// Columns whose reduced cost at `duals` is negative, and what is proven of each subproblem.
    async fn price(&mut self, duals: &[f64]) -> (Vec<Column<Self::Pattern>>, Vec<Certificate>);
}

/// One turn of the loop, before its columns join the master.
pub(crate) struct Round<'r, 'a, Pattern> {
    pub master: &'r mut Master<'a, Pattern>,
    /// What pricing found. A watcher may put others in their place.
    pub columns: Vec<Column<Pattern>>,
    /// The highest lower bound so far on the master over all columns.
    pub best_bound: f64,
}
