//! Pricing: in each subproblem, the pattern of least reduced cost.
//!
//! ```text
//! maximise Σ dual[h]·a[h]   subject to   Σ size[h]·a[h] ≤ room in every dimension,
//!                                        the hulls fit the lanes,  a[h] whole, 0 ≤ a[h] ≤ demand
//! ```

mod branch_and_bound;
mod knapsack;
mod search;
pub(crate) mod states;
mod table;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use crate::budget::{Budget, MILLISECOND, Work};
use crate::colgen::{Certificate, Column, Pricing, Row};
use crate::formulation::{Node, Pattern};
use crate::tolerance::ROUNDING;

pub(crate) use knapsack::{Entry, Knapsack, Priced};
use search::Search;
pub(crate) use search::{Effort, best_within};

/// The patterns that one search of a subproblem may offer.
const PATTERNS_PER_SEARCH: usize = 3;

/// The most further patterns that it may offer for their other ships.
const MOST_OTHERS: usize = 30;

/// The work of heuristic rounds after which the first one for a tight bound is due.
const FIRST_TIGHT_ROUND: Work = 30 * MILLISECOND;

/// The pricing problem of one node.
pub(crate) struct Pricer<'a> {
    node: &'a Node<'a>,
    rows: Vec<Row>,
    wanted: Vec<i64>,
    budget: &'a Budget,
    /// The most that is spent on a subproblem, where less finds no pattern in any.
    pub effort: Effort,
    /// A pattern must save this share of its cost.
    pub tolerance: f64,
    /// Whether a round also offers patterns that are not the best, but have other ships.
    pub is_diverse: bool,
    /// Per subproblem, the weights of its dimensions that served best last time.
    pub weights: Vec<Vec<f64>>,
    /// The work that is left to do before the next round for a tight bound.
    until_tight_round: Work,
}

/// What a pass over the subproblems found.
#[derive(Default)]
struct Pass {
    columns: Vec<Column<Rc<Pattern>>>,
    certificates: Vec<Certificate>,
    is_open: bool,
    work: Work,
}

impl Pricing for Pricer<'_> {
    type Pattern = Rc<Pattern>;

    async fn price(&mut self, duals: &[f64]) -> (Vec<Column<Rc<Pattern>>>, Vec<Certificate>) {
        // Heuristic rounds give loose bounds, so tight ones get a fifth of the work.
        let mut effort = match self.effort {
            Effort::States => Effort::States,
            most if self.until_tight_round == 0 => most.min(Effort::Tight),
            _ => Effort::Quick,
        };
        let mut pass = self.pass(duals, effort).await;
        if pass.columns.is_empty() && pass.is_open && effort < self.effort {
            effort = self.effort;
            pass = self.pass(duals, effort).await;
        }
        self.until_tight_round = match pass.is_open && effort == Effort::Quick {
            true => self.until_tight_round.saturating_sub(pass.work),
            false => FIRST_TIGHT_ROUND.max(4 * pass.work),
        };
        (pass.columns, pass.certificates)
    }
}

impl<'a> Pricer<'a> {
    pub fn new(node: &'a Node<'a>, effort: Effort, budget: &'a Budget) -> Self {
        let subproblems = node.formulation.subproblems.len();
        Self {
            node,
            rows: node.rows(),
            wanted: node.wanted(),
            budget,
            effort,
            tolerance: 0.0,
            is_diverse: false,
            weights: vec![Vec::new(); subproblems],
            until_tight_round: FIRST_TIGHT_ROUND,
        }
    }

    /// Takes the weights that served another node.
    pub fn start_from(&mut self, weights: &[Vec<f64>]) {
        self.weights
            .iter_mut()
            .zip(weights)
            .for_each(|(own, known)| own.clone_from(known));
    }

    /// Per subproblem, a bound on what a pattern is worth at the `duals` of the ships and links.
    pub async fn worths(&mut self, duals: &[f64]) -> Vec<f64> {
        let mut worths = vec![0.0; self.weights.len()];
        for subproblem in (0..worths.len()).filter(|&at| self.node.batches_left(at) > 0) {
            let mut search = Search {
                knapsack: Knapsack::new(self.node, &self.wanted, duals, subproblem),
                weights: &mut self.weights[subproblem],
                floor: 0.0,
                budget: self.budget,
                taken: &mut [],
                work: 0,
            };
            worths[subproblem] = search.run(self.effort, 0).await.0.bound;
        }
        worths
    }

    async fn pass(&mut self, duals: &[f64], effort: Effort) -> Pass {
        let (node, hulls, mut pass) = (self.node, self.node.hulls_left(), Pass::default());
        // Together, the further patterns of a round hold about as many ships as there are types.
        let types = self.wanted.iter().filter(|&&wanted| wanted > 0).count();
        let others = usize::from(self.is_diverse)
            * (types / (3 * self.weights.len().max(1))).min(MOST_OTHERS);
        let mut taken = vec![false; self.wanted.len()];
        for subproblem in (0..self.weights.len()).filter(|&at| node.batches_left(at) > 0) {
            if others > 0 && 2 * taken.iter().filter(|&&is_taken| is_taken).count() > types {
                taken.fill(false);
            }
            let cost = node.formulation.master_cost(subproblem);
            let limits = || node.count_rows(subproblem).map(|row| duals[row]);
            let break_even = cost - limits().sum::<f64>();
            let mut search = Search {
                knapsack: Knapsack::new(node, &self.wanted, duals, subproblem),
                weights: &mut self.weights[subproblem],
                floor: break_even + self.tolerance * cost,
                budget: self.budget,
                taken: &mut taken,
                work: 0,
            };
            let (priced, others) = search.run(effort, others).await;
            let best = priced.mixes.into_iter().rev().take(PATTERNS_PER_SEARCH);
            let patterns = best.map(|(mix, _)| mix).chain(others);
            let patterns = patterns.map(|mix| node.formulation.pattern(subproblem, mix));
            pass.columns
                .extend(patterns.map(|pattern| node.column(&self.rows, pattern, 0.0)));
            let rounding =
                (cost + priced.bound.abs() + limits().map(f64::abs).sum::<f64>()) * ROUNDING;
            pass.certificates.push(Certificate {
                reduced_cost: break_even - priced.bound - rounding,
                cost,
                most: node.batches_left(subproblem).min(hulls) as f64,
            });
            pass.is_open |= !priced.is_settled;
            pass.work += search.work;
        }
        pass
    }
}
