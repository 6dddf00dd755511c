//! The limit on the yard's load.

use super::batch::Berthed;
use super::resources::add_up_to;
use super::{cycle, exact, slot_start};
use crate::plan::Batch;
use crate::scenario::{Dock, Scenario};

/// Per hull of a batch, its weight per day as a fraction, in millionths.
type Shares = Vec<([i128; 2], [i128; 2])>;

#[derive(Default)]
pub(super) struct Load {
    /// Per batch.
    shares: Vec<Shares>,
    /// Per slot: its first day, its end and its batch.
    slots: Vec<(i128, i128, usize)>,
}

impl Load {
    pub fn enter(&mut self, dock: &Dock, batch: &Batch, hulls: &[Berthed]) {
        for slot in (i128::from(batch.slot)..).take(batch.repeat as usize) {
            let start = slot_start(dock, slot);
            self.slots
                .push((start, start + cycle(dock), self.shares.len()));
        }
        let share = |hull: &Berthed| {
            let weight = hull.ship.weight.map_or(0, exact) * hull.share.0;
            (
                [weight, hull.count * 1_000_000],
                [hull.share.1, cycle(dock)],
            )
        };
        self.shares.push(hulls.iter().map(share).collect());
    }

    /// Reports the first day on which the load is above `max_load`. It rises only where a slot starts.
    pub fn check(mut self, scenario: &Scenario, broken: &mut Vec<String>) {
        let (most, mut under_way) = (scenario.max_load.map_or(0, exact), Vec::new());
        let product = |[one, other]: [i128; 2]| one as f64 * other as f64;
        let nearly = |shares: &Shares| {
            shares
                .iter()
                .map(|&(top, bottom)| product(top) / product(bottom))
                .sum()
        };
        let loads: Vec<f64> = self.shares.iter().map(nearly).collect();
        self.slots.sort_by_cached_key(|&(start, ..)| start);
        for &(day, end, batch) in &self.slots {
            under_way.retain(|&(end, _)| end > day);
            under_way.push((end, batch));
            let load: f64 = under_way.iter().map(|&(_, batch)| loads[batch]).sum();
            let shares = under_way.iter().flat_map(|&(_, batch)| &self.shares[batch]);
            if load > most as f64 * (1.0 - 1e-9) && !add_up_to(shares.copied(), most) {
                return broken.push(format!(
                    "the load is above max_load on day {}",
                    day as f64 / 1e6
                ));
            }
        }
    }
}
