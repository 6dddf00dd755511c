//! Branch-and-price in which the student chooses each node to split, and the rule to split it by.
//!
//! A rule counts batches: those of some docks, or those of one pattern. Where the relaxation runs
//! 4.5 of them, one child allows at most 4 and the other asks for at least 5. Each child is solved
//! by the same loop, with that one more limit.

mod relaxation;
mod search;
mod split;

use serde::Serialize;

use super::board::Board;
use super::finish::finish;
use super::{Fraction, Pattern};
use crate::budget::Budget;
use crate::event::NodeOutcome;
use crate::plan::Plan;
use crate::scenario::{Fault, Scenario};
use search::Search;

const SECONDS: f64 = 5.0;

/// A student's search tree.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Tree {
    /// The root, then two for each split.
    pub nodes: Vec<TreeNode>,
    /// Those that any node runs.
    pub patterns: Vec<Pattern>,
    /// The cheapest plan that a node has given, which has passed the check.
    pub best: Option<Plan>,
    /// The exact values of the nodes' figures.
    pub fractions: Vec<Fraction>,
}

/// A node, solved.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct TreeNode {
    /// Its parent, the rule among the parent's, and whether it is the side of "at most".
    pub origin: Option<(usize, usize, bool)>,
    /// The cost of its relaxation, if that builds every ship.
    pub relaxation: Option<f64>,
    /// No plan under it costs less; null if it has none at all.
    pub bound: Option<f64>,
    /// The patterns that it runs, each with its amount.
    pub amounts: Vec<(usize, f64)>,
    /// The rules that could split it, each with its count of batches, which is not whole.
    pub rules: Vec<(BranchRule, f64)>,
    /// An open node is solved, and waits to be split.
    pub outcome: NodeOutcome,
}

/// The batches that a rule counts.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum BranchRule {
    /// All those of these docks.
    Docks(Vec<usize>),
    /// Those of this pattern. An upper limit also counts the patterns that are part of it.
    Pattern(usize),
}

impl Tree {
    /// Solves the root, and makes `splits` in turn: each names a node and one of its rules. One
    /// that names no open node is passed over. None if that takes more than a few seconds.
    pub fn new(scenario: &Scenario, splits: &[(usize, usize)]) -> Result<Option<Self>, Vec<Fault>> {
        let scenario = &scenario.afresh()?;
        let formulation = Board::formulate(scenario);
        let (board, budget) = (Board::new(&formulation), Budget::new(SECONDS));
        let search = Search::new(scenario, &board, &budget);
        Ok(finish(&budget, search.grow(splits)).flatten())
    }
}
