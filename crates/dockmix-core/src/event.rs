//! What a run reports as it goes.

use serde::Serialize;

use crate::plan::{Placement, Plan};

/// One report from a running [`Solver`](crate::Solver).
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Event {
    /// The state of the run. It comes every few milliseconds, and whenever a bound moves.
    Progress(Progress),
    /// A better plan, which has passed the check. The first comes before any pricing.
    Plan {
        /// The plan.
        plan: Box<Plan>,
    },
    /// A node of the search tree was opened or closed. Only in a traced run.
    Node(NodeReport),
    /// The last event.
    Done {
        /// The answer, which has passed the check.
        plan: Box<Plan>,
        /// Why the search for a cheaper plan ended.
        ending: Ending,
        /// The final figures.
        progress: Progress,
    },
}

/// The state of a run.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Progress {
    /// What the solver is doing.
    pub phase: Phase,
    /// Time since the start.
    pub seconds: f64,
    /// Pricing rounds so far.
    pub rounds: u32,
    /// Patterns found so far.
    pub patterns: u32,
    /// Nodes of the search tree solved so far.
    pub nodes: u32,
    /// The value of the root's restricted master, once it builds every ship that it must.
    pub relaxation: Option<f64>,
    /// A proven lower bound on the cost.
    pub lower_bound: f64,
    /// The cost of the best plan.
    pub cost: f64,
    /// The ships that the best plan leaves unbuilt.
    pub unbuilt: u32,
}

/// The stages of a run, in order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Phase {
    /// Finding how many ships can be built at all.
    Shortfall,
    /// Column generation at the root.
    #[default]
    Relaxation,
    /// Looking for whole batches, and for the proof.
    Search,
    /// Evening out the load.
    Levelling,
}

/// Why the search for a cheaper plan ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Ending {
    /// No cheaper plan exists.
    Proved,
    /// The gap reached the one asked for.
    Gap,
    /// The time ran out.
    TimeLimit,
    /// The caller stopped it.
    Stopped,
    /// The method had nothing left to try, and no proof.
    Exhausted,
}

/// A node of the branch-and-price tree. A later report with the same `id` replaces an earlier one.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct NodeReport {
    /// 0 for the root.
    pub id: u32,
    /// Null for the root.
    pub parent: Option<u32>,
    /// What this node adds to its parent's rules. Null for the root.
    pub branch: Option<BranchReport>,
    /// The value of its relaxation, if that was solved and builds every ship that it must.
    pub relaxation: Option<f64>,
    /// No plan under this node costs less; null if it has no plan at all.
    pub bound: Option<f64>,
    /// What became of it.
    pub outcome: NodeOutcome,
}

/// A branching rule: a number of batches is at most, or at least, `limit`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct BranchReport {
    /// The docks whose batches are counted together.
    pub docks: Vec<String>,
    /// The first and last slot of each stretch that is counted; empty if all slots are.
    pub slots: Vec<(u32, u32)>,
    /// The pattern whose batches are counted, or null for all of the docks' batches.
    pub pattern: Option<Vec<Placement>>,
    /// Whether `limit` is an upper limit.
    pub at_most: bool,
    /// The limit.
    pub limit: u32,
}

/// What became of a node.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum NodeOutcome {
    /// Not solved yet.
    Open,
    /// Its relaxation is fractional, so it was split.
    Branched,
    /// Its bound shows that it holds no plan cheaper than the best one.
    Bounded,
    /// It holds no plan.
    Infeasible,
    /// It gave a plan that costs no more than its bound.
    Solved,
}
