//! The paper's last step: the master in whole numbers, over the columns that the loop found.

use std::time::Duration;

use microlp::{
    ComparisonOp, OptimizationDirection, Problem, ResumeOptions, SolveOptions, SolveOutcome,
    TerminationReason, Variable,
};

use super::{Column, Row};

/// microlp's nodes between two looks at the best solution.
const NODES_PER_STEP: u64 = 50;

/// An integer solve by microlp, in steps. It proves nothing about columns that it was not given.
pub(crate) struct IntegerMaster {
    variables: Vec<Variable>,
    problem: Problem,
    outcome: Option<SolveOutcome>,
}

impl IntegerMaster {
    /// No column runs more than `most` times.
    pub fn new<Pattern>(rows: &[Row], columns: &[Column<Pattern>], most: i64) -> Self {
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let mut sums = vec![Vec::new(); rows.len()];
        let mut variables = Vec::new();
        for column in columns {
            let variable =
                problem.add_integer_var(column.cost, (0, most.min(i32::MAX.into()) as i32));
            for &(row, count) in &column.terms {
                sums[row].push((variable, count));
            }
            variables.push(variable);
        }
        for (row, sum) in rows.iter().zip(sums) {
            for (sense, limit) in [(ComparisonOp::Ge, row.least), (ComparisonOp::Le, row.most)] {
                if limit.is_finite() {
                    problem.add_constraint(sum.iter().copied(), sense, limit);
                }
            }
        }
        Self {
            variables,
            problem,
            outcome: None,
        }
    }

    /// Works on for a few nodes, within `time_limit`. False once there is nothing more to do.
    pub fn advance(&mut self, time_limit: Duration) -> bool {
        let limits = (Some(time_limit), Some(NODES_PER_STEP));
        let outcome = match self.outcome.take() {
            Some(outcome) => {
                let mut options = ResumeOptions::default();
                (options.time_limit, options.node_limit) = limits;
                outcome.resume_with(options)
            }
            None => {
                let mut options = SolveOptions::default();
                (options.time_limit, options.node_limit) = limits;
                self.problem.solve_with(options)
            }
        };
        self.outcome = outcome.ok();
        self.outcome
            .as_ref()
            .is_some_and(|outcome| outcome.termination_reason() == TerminationReason::NodeLimit)
    }

    /// How often each column runs in the best solution so far.
    pub fn best(&self) -> Option<Vec<i64>> {
        let solution = self.outcome.as_ref()?.solution()?;
        Some(
            self.variables
                .iter()
                .map(|&x| solution[x].round() as i64)
                .collect(),
        )
    }
}
