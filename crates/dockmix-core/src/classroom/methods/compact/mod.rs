//! The compact model, which decides batch by batch and knows no patterns.
//!
//! With `x[i,j]` ships of type `i` in batch `j`, and `y[j] = 1` if batch `j` runs:
//!
//! ```text
//! minimise    Σ cost[j]·y[j]
//! subject to  Σ x[i,j] = demand[i]                     for each ship type
//!             Σ length[i]·x[i,j] ≤ length[j]·y[j]      for each lane of each batch
//!             Σ weight[i]·x[i,j] ≤ capacity[j]·y[j]    for each batch, and so for each resource
//! ```
//!
//! Batches of one dock can trade places, so branch and bound meets each plan many times over.

mod build;
mod lp_file;
mod solve;

use microlp::ComparisonOp;

use crate::packing::Lane;
use crate::schedule::Schedule;

/// The model as plain rows, from which both microlp's problem and the LP file are written.
pub(super) struct Compact {
    unknowns: Vec<Unknown>,
    rows: Vec<Constraint>,
    /// First-fit's plan, if it is one of this model's.
    start: Option<Schedule>,
}

/// A whole number from 0 to `most`.
struct Unknown {
    dock: usize,
    slot: u32,
    /// The hull and its lane for an `x`; none for a `y`.
    berth: Option<(usize, Lane)>,
    most: u32,
    cost: f64,
}

struct Constraint {
    /// Letters, digits and underscores only.
    name: String,
    terms: Vec<(usize, f64)>,
    sense: ComparisonOp,
    limit: f64,
}
