//! From the last master to whole batches, without pricing again.

use std::rc::Rc;
use std::time::Duration;

use web_time::Instant;

use super::generation::Record;
use super::{Refusal, RowMeaning, WholeNumbers, checked_plan};
use crate::colgen::IntegerMaster;
use crate::heuristics::first_fit;
use crate::scenario::Scenario;
use crate::tolerance::WHOLE;

const INTEGER_SOLVE_TIME: Duration = Duration::from_secs(2);

impl Record<'_> {
    pub fn round_up(&self, scenario: &Scenario) -> WholeNumbers {
        let up = |amount: f64| (amount - WHOLE).ceil() as u32;
        let counts: Vec<u32> = self.columns.iter().map(|c| up(c.amount)).collect();
        let refusal = match self.falls_short {
            true => Some(Refusal::Shortfall),
            false => self.broken_rule(&counts),
        };
        self.whole_numbers(scenario, &counts, refusal, false)
    }

    pub fn solve_in_integers(&self, scenario: &Scenario) -> WholeNumbers {
        let mut master = IntegerMaster::new(
            &self.board.limits,
            &self.columns,
            2 * self.board.root.hulls_left(),
        );
        let deadline = Instant::now() + INTEGER_SOLVE_TIME;
        let time_left = || deadline.saturating_duration_since(Instant::now());
        while master.advance(time_left()) && !time_left().is_zero() {}
        let cut_short = time_left().is_zero();
        let best = master.best();
        let counts = best.clone().unwrap_or(vec![0; self.columns.len()]);
        let counts: Vec<u32> = counts.into_iter().map(|count| count as u32).collect();
        let refusal = match cut_short {
            true => Refusal::TimeLimit,
            false => Refusal::Shortfall,
        };
        let refusal = best.is_none().then_some(refusal);
        self.whole_numbers(scenario, &counts, refusal, cut_short)
    }

    /// Rounding up only helps the demands, but it can pass a limit or part two hulls.
    fn broken_rule(&self, counts: &[u32]) -> Option<Refusal> {
        let board = self.board;
        let mut sums = vec![0.0; board.limits.len()];
        for (column, &count) in self.columns.iter().zip(counts) {
            for &(row, each) in &column.terms {
                sums[row] += each * f64::from(count);
            }
        }
        board.rows.iter().find_map(|(at, row)| {
            let overrun = |dock| (sums[*at] > row.limit).then_some(Refusal::Overrun { dock });
            match row.meaning {
                RowMeaning::Demand { .. } => None,
                RowMeaning::Link { .. } => (sums[*at] < 0.0).then_some(Refusal::Unpaired),
                RowMeaning::Batches { dock } => overrun(dock),
                RowMeaning::Slots { venue } => overrun(board.dock(venue)),
            }
        })
    }

    fn whole_numbers(
        &self,
        scenario: &Scenario,
        counts: &[u32],
        refusal: Option<Refusal>,
        cut_short: bool,
    ) -> WholeNumbers {
        let formulation = self.board.formulation();
        let plan = refusal.map_or_else(
            || {
                let batches: Vec<_> = (self.columns.iter().zip(counts))
                    .filter(|&(_, &count)| count > 0)
                    .map(|(column, &count)| (Rc::clone(&column.pattern), count.into()))
                    .collect();
                checked_plan(
                    scenario,
                    &first_fit::complete(formulation.schedule(&batches)),
                )
            },
            Err,
        );
        let used = (0..counts.len()).filter(|&at| counts[at] > 0 || self.columns[at].amount > 0.0);
        WholeNumbers {
            columns: used.map(|at| (self.show(at), counts[at])).collect(),
            refusal: plan.as_ref().err().cloned(),
            plan: plan.ok(),
            cut_short,
        }
    }
}
