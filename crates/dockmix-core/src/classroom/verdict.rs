//! A method ends with a checked plan, or with the reason why it has none.

use serde::Serialize;

use crate::check::check;
use crate::plan::{self, Claims, Plan};
use crate::scenario::Scenario;
use crate::schedule::Schedule;

/// Why a method has no plan.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Refusal {
    /// It cannot build ships in two parts, and the scenario requires that.
    SemiTandem,
    /// It must build every ship, and the docks cannot take them all.
    Shortfall,
    /// Rounding up takes more batches than a dock has, or has slots for.
    Overrun {
        /// The dock's index.
        dock: usize,
    },
    /// Rounding up leaves a semi-tandem ship's second part without its first.
    Unpaired,
    /// The model would be too large.
    TooLarge {
        /// The limit that it passes.
        most_unknowns: u32,
    },
    /// The time ran out first.
    TimeLimit,
    /// Floating point failed it: microlp gave up, or its answer did not pass the exact check.
    Numerical,
}

/// The plan of `schedule`, claiming no bound.
pub(super) fn checked_plan(scenario: &Scenario, schedule: &Schedule) -> Result<Plan, Refusal> {
    let plan = plan::write(schedule, &Claims::default());
    plan.filter(|plan| check(scenario, plan).is_ok())
        .ok_or(Refusal::Numerical)
}
