//! Hands the compact model to microlp's branch and bound.

use std::rc::Rc;

use microlp::{OptimizationDirection, Problem, Solution, SolveOptions, Variable};
use web_time::Instant;

use super::{Compact, Unknown};
use crate::classroom::Refusal;
use crate::instance::Instance;
use crate::packing;
use crate::schedule::Schedule;

/// Where microlp stood when it finished or ran out of time.
pub(in crate::classroom) struct Reached {
    pub schedule: Option<Schedule>,
    /// As microlp reports it, in floating point.
    pub bound: Option<f64>,
    pub finished: bool,
}

impl Compact {
    pub fn solve(&self, instance: &Rc<Instance>, deadline: Instant) -> Result<Reached, Refusal> {
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let variables: Vec<Variable> = (self.unknowns.iter())
            .map(|unknown| problem.add_integer_var(unknown.cost, (0, unknown.most as i32)))
            .collect();
        for row in &self.rows {
            // Tonnages beside counts would span more orders of magnitude than microlp takes.
            let largest = row.terms.iter().fold(0.0, |most, t| t.1.abs().max(most));
            let terms = row.terms.iter().map(|&(x, a)| (variables[x], a / largest));
            problem.add_constraint(terms, row.sense, row.limit / largest);
        }
        let mut options = SolveOptions::default();
        options.time_limit = Some(deadline.saturating_duration_since(Instant::now()));
        // Left to itself, microlp finds no plan at all on most scenarios.
        options.warm_start = self.start.as_ref().map(|plan| {
            let values = self.unknowns.iter().map(|unknown| unknown.value_in(plan));
            variables.iter().copied().zip(values).collect()
        });
        let outcome = problem.solve_with(options).map_err(|error| match error {
            microlp::Error::Infeasible => Refusal::Shortfall,
            _ => Refusal::Numerical,
        })?;
        Ok(Reached {
            schedule: outcome
                .solution()
                .map(|best| self.read(instance, best, &variables)),
            bound: outcome.stats().best_bound,
            finished: outcome.is_optimal(),
        })
    }

    fn read(
        &self,
        instance: &Rc<Instance>,
        solution: &Solution,
        variables: &[Variable],
    ) -> Schedule {
        let mut schedule = Schedule::new(instance);
        for (unknown, &variable) in self.unknowns.iter().zip(variables) {
            let count = solution.var_value(variable).round() as u32;
            if let Some((hull, _)) = unknown.berth.filter(|_| count > 0) {
                schedule.fill(unknown.dock, unknown.slot, 1, &[(hull, count)]);
            }
        }
        schedule
    }
}

impl Unknown {
    fn value_in(&self, plan: &Schedule) -> f64 {
        let mix = &plan.batches()[plan.within(self.dock, &(self.slot..=self.slot)).start].mix;
        self.berth.map_or((!mix.is_empty()).into(), |place| {
            let layout = packing::fit(&plan.instance, self.dock, mix).unwrap_or_default();
            let berths = layout
                .iter()
                .filter(|berth| (berth.hull, berth.lane) == place);
            berths.map(|berth| f64::from(berth.count)).sum()
        })
    }
}
