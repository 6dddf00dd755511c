//! The plan as users read it.

mod charges;
mod deal;
mod diagnose;
mod load;
mod locks;
mod moves;
mod obstacle;
mod reason;
#[cfg(test)]
pub(crate) mod tests;
mod usage;
mod write;

use serde::{Deserialize, Serialize};

pub use crate::instance::Part;
pub use crate::packing::Lane;

pub use charges::{Costs, Declined, Late};
pub(crate) use diagnose::diagnose;
pub(crate) use locks::broken_rule;
pub use locks::{Company, Prospect, Rule};
pub use moves::{FloatOut, Move};
pub use obstacle::{DockQuality, Excess, Obstacle, Period};
pub(crate) use write::{Claims, Relaxed, write};

/// Which ships to build together, in which dock and when.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Plan {
    /// The format version.
    pub version: u32,
    /// Whether the plan is proven best.
    pub status: Status,
    /// The cost of all batches, lateness, margins declined and moves.
    pub cost: f64,
    /// No plan that builds as many ships costs less than this.
    pub lower_bound: f64,
    /// The value of the root relaxation, if it was reached.
    pub lp_bound: Option<f64>,
    /// The batches, by dock and slot.
    pub batches: Vec<Batch>,
    /// The firm orders that the plan leaves out.
    pub unbuilt: Vec<Unbuilt>,
    /// The enquiries that it leaves out. Absent if there are none.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "schema", ts(as = "Option<Vec<Declined>>", optional))]
    pub declined: Vec<Declined>,
    /// The ships that float out after their due day. Absent if there are none.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "schema", ts(as = "Option<Vec<Late>>", optional))]
    pub late: Vec<Late>,
    /// What it changes in the plan in force. Absent if nothing moves.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    #[cfg_attr(feature = "schema", ts(as = "Option<Vec<Move>>", optional))]
    pub moves: Vec<Move>,
    /// Figures that follow from the batches.
    pub summary: Summary,
    /// The root relaxation, if it was reached.
    pub relaxation: Option<Relaxation>,
    /// Without a `relaxation`, its estimates from the best duals that the run reached.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "schema", ts(optional))]
    pub estimates: Option<Estimates>,
    /// What levelling changed, if it ran.
    pub levelling: Option<LevellingReport>,
}

/// Whether a plan is proven best.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Status {
    /// The unbuilt count and the cost are both proven least.
    Optimal,
    /// Valid, without that proof.
    Feasible,
}

/// `repeat` equal batches in consecutive slots of one dock.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Batch {
    /// The dock's name.
    pub dock: String,
    /// The first slot, from 1.
    pub slot: u32,
    /// How many slots in a row hold this mix.
    #[serde(default = "one")]
    pub repeat: u32,
    /// The building mix.
    pub ships: Vec<Placement>,
}

/// Equal hulls that stand in one lane of a batch.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS), ts(optional_fields))]
pub struct Placement {
    /// The ship type's name.
    pub ship: String,
    /// How many.
    #[serde(default = "one")]
    pub count: u32,
    /// Where they stand.
    #[serde(default = "first_lane")]
    #[cfg_attr(feature = "schema", ts(type = "number | \"all\""))]
    pub lane: Lane,
    /// Absent unless it is built semi-tandem.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub part: Option<Part>,
    /// Which slot of its stay this is, from 1. Where it is absent it is 2 for a second part, else 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub stage: Option<u32>,
    /// How many slots its stay has. Where it is absent it is 2 for a part, else 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub stay: Option<u32>,
}

impl Placement {
    /// Which slot of its stay this is, from 1.
    pub fn stage(&self) -> u32 {
        self.stage
            .unwrap_or(1 + u32::from(self.part == Some(Part::Second)))
    }
}

fn one() -> u32 {
    1
}

fn first_lane() -> Lane {
    Lane::One(1)
}

/// Ordered ships that the plan does not build.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Unbuilt {
    /// The ship type's name.
    pub ship: String,
    /// How many.
    pub count: u32,
    /// `cause`, as an English sentence.
    pub reason: String,
    /// What stands in the way.
    pub cause: Obstacle,
}

/// Figures that follow from a plan's batches.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Summary {
    /// (cost - lower bound) / cost, or 0 for a plan that costs nothing.
    pub gap: f64,
    /// No plan leaves fewer ships unbuilt than this. Absent once the plan's own count is proven.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "schema", ts(optional))]
    pub unbuilt_bound: Option<u32>,
    /// True if a valid plan contradicted a bound. That is a fault in Dockmix: the plan stands, and
    /// the run claims no bound.
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    #[cfg_attr(feature = "schema", ts(as = "Option<bool>", optional))]
    pub bound_withdrawn: bool,
    /// The parts of the cost. Absent if it is all that of the batches.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    #[cfg_attr(feature = "schema", ts(optional))]
    pub costs: Option<Costs>,
    /// The whole yard.
    pub total: Usage,
    /// Each dock, in the scenario's order.
    pub docks: Vec<Usage>,
    /// The yard's load over time.
    pub load: Load,
}

/// How well the batches of a dock, or of the yard, fill it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Usage {
    /// The number of batches; fractional in a relaxation.
    pub batches: f64,
    /// Their cost.
    pub cost: f64,
    /// The fraction of their lane length that no hull covers.
    pub idle_length: f64,
    /// The fraction of their capacity left unused, over the docks that have one.
    pub idle_capacity: Option<f64>,
}

/// Figures of the yard's load, in weight per day, from day 0 to the horizon or the last float-out.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Load {
    /// The highest load.
    pub peak: f64,
    /// The mean over time.
    pub mean: f64,
    /// The standard deviation over time.
    pub spread: f64,
}

/// What levelling changed. The load after it is in the plan's summary.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct LevellingReport {
    /// The load before levelling.
    pub before: Load,
    /// The cost added for a flatter load.
    pub extra_cost: f64,
}

/// The root relaxation: the best plan if batches could run in fractions.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Relaxation {
    /// The patterns in use.
    pub patterns: Vec<RelaxedPattern>,
    /// The whole yard.
    pub total: Usage,
    /// Each dock, in the scenario's order.
    pub docks: Vec<Usage>,
    /// Per ship type, an estimate of what one more costs; null where the duals give none.
    pub ship_prices: Vec<Option<f64>>,
    /// Per dock, an estimate of what one more batch saves; null where the duals give none.
    pub batch_savings: Vec<Option<f64>>,
}

/// What the duals say of a change to the scenario.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Estimates {
    /// As in [`Relaxation`].
    pub ship_prices: Vec<Option<f64>>,
    /// As in [`Relaxation`].
    pub batch_savings: Vec<Option<f64>>,
}

/// A pattern of the relaxation.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct RelaxedPattern {
    /// The dock's name.
    pub dock: String,
    /// How often it runs.
    pub amount: f64,
    /// The building mix.
    pub ships: Vec<Placement>,
}
