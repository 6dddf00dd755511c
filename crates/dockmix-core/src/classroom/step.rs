//! What the textbook procedure reports. Ships, docks, rows and venues are named by index.

use serde::Serialize;

use super::Refusal;
use crate::event::{Ending, NodeReport};
use crate::plan::{Part, Placement, Plan};

/// One report from a running [`Textbook`](super::Textbook), in the order listed.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Step {
    /// What stays the same in every round.
    Setup(Setup),
    /// One solve of the master, and the pricing that follows. There is none if microlp fails.
    Round(Round),
    /// The last master's amounts, rounded up.
    Rounded(WholeNumbers),
    /// The master over the patterns found, solved in integers.
    Integer(WholeNumbers),
    /// A node of the branch-and-price tree, and the cost of the best plan at that moment.
    Node {
        /// The node.
        node: NodeReport,
        /// The cost to beat.
        best: f64,
    },
    /// The answer of branch-and-price.
    Done {
        /// The plan, which has passed the check.
        plan: Box<Plan>,
        /// Why the search ended.
        ending: Ending,
        /// False if only the first nodes were reported.
        whole_tree: bool,
    },
}

/// The shape of the master and of its pricing problems.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Setup {
    /// The master's rows.
    pub rows: Vec<MasterRow>,
    /// One per pricing problem.
    pub venues: Vec<Venue>,
    /// What the master pays for a ship that its patterns cannot build.
    pub penalty: f64,
}

/// A constraint of the master.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct MasterRow {
    /// What it counts.
    pub meaning: RowMeaning,
    /// Its right-hand side.
    pub limit: f64,
}

/// What a row of the master counts.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum RowMeaning {
    /// At least the demand of a ship type.
    Demand {
        /// The ship type.
        ship: usize,
    },
    /// At most the batches of a dock.
    Batches {
        /// The dock.
        dock: usize,
    },
    /// At most one batch in each slot of a venue.
    Slots {
        /// The venue.
        venue: usize,
    },
    /// At least as many first parts in a slot as second parts in the next.
    Link {
        /// The ship type.
        ship: usize,
        /// The dock.
        dock: usize,
        /// The first parts' slot; null where one row stands for all slots.
        slot: Option<u32>,
    },
}

/// Slots of one dock in which the same hulls are allowed. Without a calendar, the dock itself.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Venue {
    /// The dock.
    pub dock: usize,
    /// Each stretch's first slot, and its last unless it has no end. Empty for a dock's only venue.
    pub slots: Vec<(u32, Option<u32>)>,
}

/// A column of the master.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Pattern {
    /// Where it runs.
    pub venue: usize,
    /// The cost of one batch.
    pub cost: f64,
    /// The building mix.
    pub ships: Vec<Placement>,
    /// Its coefficients that are not 0, by row.
    pub entries: Vec<(usize, f64)>,
}

/// A pattern in the master.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct MasterColumn {
    /// Patterns are numbered from 1 as they join.
    pub number: usize,
    /// The pattern.
    pub pattern: Pattern,
    /// The round whose prices it answered; 0 for a starting pattern.
    pub round: u32,
    /// Whether a student made it.
    pub by_student: bool,
    /// How often it runs.
    pub amount: f64,
}

/// One turn of the loop.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Round {
    /// From 1.
    pub number: u32,
    /// How many patterns the master has.
    pub patterns: usize,
    /// All of them while they are few; else those in use and the newest.
    pub columns: Vec<MasterColumn>,
    /// Rows that these patterns cannot meet within the limits, and by how many ships.
    pub unplanned: Vec<(usize, f64)>,
    /// The master's cost, with the penalty for unplanned ships.
    pub value: f64,
    /// Per row. A pattern's reduced cost is its cost less the sum of price times entry.
    pub prices: Vec<f64>,
    /// The pricing problems, in the order of their venues; of very many, the most promising.
    pub knapsacks: Vec<Knapsack>,
    /// The largest ratio of a pattern's worth to its cost, and at least 1. Null if not known.
    pub overshoot: Option<f64>,
    /// `value / overshoot`: no choice of patterns brings the master below this.
    pub bound: f64,
    /// The highest bound so far.
    pub best_bound: f64,
    /// What happens next.
    pub sequel: Sequel,
}

/// What follows a round.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Sequel {
    /// Each venue's best pattern joins the master, if its reduced cost is negative.
    Priced {
        /// How many join.
        joining: usize,
    },
    /// A student's pattern joins in their place.
    Student,
    /// No pattern has a negative reduced cost, so the relaxation is solved.
    Converged,
    /// The loop has taken too long and is cut short.
    CutShort,
}

/// One pricing problem, solved.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Knapsack {
    /// Whose it is.
    pub venue: usize,
    /// The states of the dynamic programme after each hull; null where they are too many to show.
    pub stages: Option<Vec<Stage>>,
    /// The pattern worth most. It is empty if no hull has a price.
    pub best: Pattern,
    /// That pattern's reduced cost.
    pub reduced_cost: f64,
    /// Whether it would lower the master's cost by more than rounding error.
    pub improves: bool,
}

/// The dynamic programme once it has tried one more kind of hull.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Stage {
    /// The ship type.
    pub ship: usize,
    /// Null for a ship built whole.
    pub part: Option<Part>,
    /// What one such hull is worth at this round's prices.
    pub worth: f64,
    /// The partial fillings that it keeps.
    pub states: Vec<Filling>,
}

/// A state of the dynamic programme.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Filling {
    /// How many hulls of each stage so far.
    pub counts: Vec<u32>,
    /// The length that they take in each lane, fullest first.
    pub lengths: Vec<f64>,
    /// Their weight.
    pub weight: f64,
    /// Their worth at this round's prices.
    pub worth: f64,
}

/// A way from the relaxation to whole batches.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct WholeNumbers {
    /// Each pattern that it or the relaxation uses, with its number of whole batches.
    pub columns: Vec<(MasterColumn, u32)>,
    /// The plan without the surplus ships, which has passed the check.
    pub plan: Option<Plan>,
    /// Why there is no plan.
    pub refusal: Option<Refusal>,
    /// Whether a limit on the search cut it short.
    pub cut_short: bool,
}
