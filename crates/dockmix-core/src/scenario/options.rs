//! How to solve, and when to stop.

use serde::{Deserialize, Serialize};

/// Settings for one run. The lower bound stays true under every stopping rule.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(default, deny_unknown_fields, rename_all = "camelCase")]
pub struct Options {
    /// Seconds after which the best plan so far is the answer. Default 10.
    pub time_limit: f64,
    /// Stop once (cost - lower bound) / cost is at most this fraction. Default 0.
    pub gap: f64,
    /// Pricing ends once no pattern saves more than this fraction of its dock's cost. The bound is
    /// lower by as much, so this adds to `gap`. Default 0.
    pub tolerance: f64,
    /// The way to whole numbers.
    pub method: Method,
    /// How hard to work on an even load.
    pub levelling: Levelling,
    /// The cost that levelling may add for a flatter load. Default 0.
    pub extra_cost: f64,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            time_limit: 10.0,
            gap: 0.0,
            tolerance: 0.0,
            method: Method::default(),
            levelling: Levelling::default(),
            extra_cost: 0.0,
        }
    }
}

/// The way from the relaxation to a plan in whole batches.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Method {
    /// A complete search, which ends with a proof.
    #[default]
    BranchAndPrice,
    /// Kim (2009): column generation at the root, then an integer solve over the patterns found.
    Paper,
}

/// How hard to work on an even load once the cost is settled.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "kebab-case")]
pub enum Levelling {
    /// `Full` where the scenario has a calendar or extra cost is allowed, else a quick pass.
    #[default]
    Auto,
    /// Move batches, and change which ships share one.
    Full,
    /// Leave the plan as the search found it.
    Off,
}
