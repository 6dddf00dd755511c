//! The master's exact duals, from microlp.
//!
//! microlp gives no duals and cannot add a column, but it can add a row to a solved program. So it
//! solves the master's dual, in which each column is a row:
//!
//! ```text
//! maximise    Σ least[r]·π[r] - Σ most[r]·μ[r]
//! subject to  Σ a[r,j]·(π[r] - μ[r]) ≤ cost[j]       each column j
//!             0 ≤ π ≤ penalty,   0 ≤ μ
//! ```
//!
//! Every row slows every later solve. So microlp holds only the columns that look best, and gets
//! the others as the duals come to favour them.

use std::hash::Hash;
use std::time::Duration;

use microlp::{
    ComparisonOp, OptimizationDirection, Problem, Solution, SolveOptions, SolveOutcome, Variable,
};

use super::{Column, Master, Unsolved};
use crate::budget::Work;
use crate::tolerance::{LP_FEASIBILITY, SAVING};

/// A solve takes in columns while they save this share of what the first did. Then pricing is likely
/// to have better ones.
const FAIR_SHARE: f64 = 0.3;

#[derive(Default)]
pub(super) struct Simplex {
    /// None if the next solve starts from nothing.
    solution: Option<Solution>,
    /// Per row of the master, its π and its μ.
    variables: Vec<[Option<Variable>; 2]>,
    /// Per column, whether microlp has it.
    held: Vec<bool>,
    /// Whether the next start from nothing takes every column.
    takes_all: bool,
}

impl Simplex {
    pub fn holds(&self, column: usize) -> bool {
        self.held.get(column) == Some(&true)
    }

    pub fn forget(&mut self) {
        (self.solution, self.held) = (None, Vec::new());
    }

    /// Whether the next solve starts from nothing.
    pub fn is_stale(&self) -> bool {
        self.solution.is_none()
    }

    fn constraint<P>(&self, column: &Column<P>) -> Vec<(Variable, f64)> {
        let signed = |&(row, count): &(usize, f64)| {
            let [least, most] = self.variables[row];
            least
                .map(|pi| (pi, count))
                .into_iter()
                .chain(most.map(|mu| (mu, -count)))
        };
        column.terms.iter().flat_map(signed).collect()
    }
}

impl<Pattern: Clone + Eq + Hash> Master<'_, Pattern> {
    /// Makes the next solve start from nothing and take every column, as a student's would.
    pub fn start_afresh(&mut self) {
        self.simplex.forget();
        self.simplex.takes_all = true;
    }

    pub(super) async fn solve_by_simplex(&mut self) -> Result<(), Unsolved> {
        let held = self.simplex.held.iter().filter(|&&held| held).count();
        if self.simplex.is_stale() || held > 3 * self.size() + 100 {
            self.rebuild().await?;
        }
        self.simplex.held.resize(self.columns.len(), false);
        let mut wanted = SAVING;
        loop {
            let waiting = (0..self.columns.len()).filter(|&at| !self.simplex.held[at]);
            let savings = waiting.map(|at| (at, -self.columns[at].reduced_cost(&self.duals)));
            let best = savings.max_by(|a, b| a.1.total_cmp(&b.1));
            let Some((at, saving)) = best.filter(|&(_, saving)| saving > wanted) else {
                return Ok(());
            };
            wanted = wanted.max(FAIR_SHARE * saving);
            let (column, solution) = (&self.columns[at], self.simplex.solution.take());
            let (terms, solution) = (self.simplex.constraint(column), solution.ok_or(Unsolved)?);
            let pivots = solution.stats().lp_iterations;
            let outcome = solution.add_constraint(terms, ComparisonOp::Le, column.cost);
            self.simplex.held[at] = true;
            if self.read(outcome, pivots).await.is_err() {
                self.simplex.takes_all = true;
                self.rebuild().await?;
            }
        }
    }

    async fn rebuild(&mut self) -> Result<(), Unsolved> {
        let mut problem = Problem::new(OptimizationDirection::Maximize);
        let mut variable = |limit: f64, highest: f64| {
            limit
                .is_finite()
                .then(|| problem.add_var(limit, (0.0, highest)))
        };
        let rows = self.rows.iter();
        self.simplex.variables = rows
            .map(|row| {
                [
                    variable(row.least, self.penalty),
                    variable(-row.most, f64::INFINITY),
                ]
            })
            .collect();
        self.simplex.held = vec![true; self.columns.len()];
        if !std::mem::take(&mut self.simplex.takes_all) {
            for at in self.ranking().into_iter().skip(self.size() * 13 / 10 + 10) {
                self.simplex.held[at] = false;
            }
        }
        for (column, _) in self
            .columns
            .iter()
            .zip(&self.simplex.held)
            .filter(|(_, held)| **held)
        {
            problem.add_constraint(
                self.simplex.constraint(column),
                ComparisonOp::Le,
                column.cost,
            );
        }
        let outcome = solve(&problem, self.budget.time_left());
        self.read(outcome, 0).await
    }

    async fn read(
        &mut self,
        outcome: Result<SolveOutcome, microlp::Error>,
        earlier_pivots: u64,
    ) -> Result<(), Unsolved> {
        let solution = outcome
            .ok()
            .and_then(|outcome| outcome.into_solution().ok());
        let solution = solution.ok_or(Unsolved)?;
        let value = |variable: Option<Variable>| variable.map_or(0.0, |v| solution[v].max(0.0));
        let duals = self
            .simplex
            .variables
            .iter()
            .map(|&[pi, mu]| value(pi) - value(mu));
        (self.duals, self.value) = (duals.collect(), solution.objective());
        let size = self.size() + self.simplex.held.iter().filter(|&&held| held).count();
        let work = effort(solution.stats().lp_iterations - earlier_pivots, size);
        self.simplex.solution = Some(solution);
        self.budget.spend(work).await;
        Ok(())
    }
}

/// Solves with our tolerance, and with microlp's own looser settings if that fails.
pub(super) fn solve(problem: &Problem, time: Duration) -> Result<SolveOutcome, microlp::Error> {
    let mut options = SolveOptions::default();
    options.time_limit = Some(time);
    let fallback = options.clone();
    options.presolve = false;
    options.tolerances.feasibility = LP_FEASIBILITY;
    problem
        .solve_with(options)
        .or_else(|_| problem.solve_with(fallback))
}

/// The work of a solve of a program with `size` rows and columns.
pub(super) fn effort(pivots: u64, size: usize) -> Work {
    (pivots + 8) * size as Work * 60
}
