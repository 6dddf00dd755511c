//! The rows that keep the load within `max_load`.

use super::{Formulation, Subproblem};
use crate::instance::FULL_LOAD;

impl Formulation {
    /// Every subproblem must be one slot by now, and no group's row be in use. The load can peak only on
    /// a day when a slot has started and none has ended since.
    pub(super) fn add_load_rows(&mut self) {
        let docks = &self.instance.docks;
        let days = |subproblem: &Subproblem| {
            let (slots, slot) = (&docks[subproblem.dock?].slots, *subproblem.slots[0].start());
            Some([slots.start(slot), slots.end(slot)])
        };
        let edges = self.subproblems.iter().filter_map(days);
        let mut edges: Vec<_> = edges
            .flat_map(|[start, end]| [(start, true), (end, false)])
            .collect();
        edges.sort_unstable();
        let peaks = edges.windows(2).filter(|pair| pair[0].1 && !pair[1].1);
        let peaks: Vec<i128> = peaks.map(|pair| pair[0].0).collect();
        self.load_days = peaks.len();
        let first = self.load_rows().start;
        for subproblem in &mut self.subproblems {
            if let (Some(dock), Some(days)) = (subproblem.dock, days(subproblem)) {
                let [start, end] =
                    days.map(|day| first + peaks.partition_point(|&peak| peak < day));
                subproblem.load_rows = start..end;
                subproblem
                    .items
                    .iter_mut()
                    .for_each(|item| item.load = self.instance.load(item.hull, dock));
            }
        }
    }

    /// What 1 in `row` counts as in the master. A dock's even share of the load is 1 there.
    pub fn row_scale(&self, row: usize) -> f64 {
        match self.load_rows().contains(&row) {
            true => self.instance.docks.len() as f64 / FULL_LOAD as f64,
            false => 1.0,
        }
    }

    /// What the `duals` charge for each step of load in `subproblem`.
    pub fn load_price(&self, subproblem: &Subproblem, duals: &[f64]) -> f64 {
        subproblem
            .load_rows
            .clone()
            .map(|row| -duals[row] * self.row_scale(row))
            .sum()
    }
}
