//! Lower bounds that hold for any duals, however they were found.
//!
//! For duals `y` of the right signs, every solution `x` costs
//!
//! ```text
//! Σ cost[j]·x[j] ≥ Σ y[r]·limit[r] + Σ reduced cost[j]·x[j]
//! ```
//!
//! Pricing bounds each subproblem's reduced costs from below. A negative one is charged either for
//! as many columns as the subproblem may run (Lagrange), or in proportion to their cost (Farley).
//! No result of microlp is trusted here, so an error in it cannot yield a false proof.

use super::Row;
use crate::tolerance::ROUNDING;

/// What pricing has proven of one subproblem.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Certificate {
    /// None of its columns has a lower reduced cost.
    pub reduced_cost: f64,
    /// None costs less.
    pub cost: f64,
    /// Some best solution runs no more of them.
    pub most: f64,
}

impl Certificate {
    /// It proves nothing.
    pub const NONE: Self = Self {
        reduced_cost: f64::NEG_INFINITY,
        cost: 0.0,
        most: 1.0,
    };
}

pub(super) fn lower_bound(rows: &[Row], duals: &[f64], certificates: &[Certificate]) -> f64 {
    let priced = rows.iter().zip(duals).filter(|(_, dual)| **dual != 0.0);
    let terms = priced.map(|(row, &dual)| dual * row.limit_for(dual));
    let mut worth: f64 = terms.map(|term| term - term.abs() * ROUNDING).sum();
    let (mut loss, mut worst_share) = (0.0, 0.0f64);
    for subproblem in certificates.iter().filter(|c| c.reduced_cost < 0.0) {
        let saving = -subproblem.reduced_cost * (1.0 + ROUNDING);
        if subproblem.cost > 0.0 {
            loss += saving * subproblem.most;
            worst_share = worst_share.max(saving / subproblem.cost);
        } else {
            worth -= saving * subproblem.most;
        }
    }
    (worth - loss).max(worth / (1.0 + worst_share))
}
