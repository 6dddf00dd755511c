//! The limit on the yard's load.

use std::collections::BTreeMap;

use num_rational::BigRational;

use super::batch::Berthed;
use super::{cycle, exact, resources, slot_start};
use crate::plan::Batch;
use crate::scenario::{Dock, Scenario};

/// By day, how the weight per day changes.
#[derive(Default)]
pub(super) struct Load(BTreeMap<i128, BigRational>);

impl Load {
    pub fn enter(&mut self, dock: &Dock, batch: &Batch, hulls: &[Berthed]) {
        let load = resources::total(hulls, |ship| ship.weight)
            / BigRational::from_integer(cycle(dock).into());
        for slot in (i128::from(batch.slot)..).take(batch.repeat as usize) {
            let start = slot_start(dock, slot);
            *self.0.entry(start).or_default() += &load;
            *self.0.entry(start + cycle(dock)).or_default() -= &load;
        }
    }

    /// Reports the first day on which the load is above `max_load`.
    pub fn check(self, scenario: &Scenario, broken: &mut Vec<String>) {
        let most = BigRational::new(scenario.max_load.map_or(0, exact).into(), 1_000_000.into());
        let mut load = BigRational::default();
        for (day, change) in self.0 {
            load += change;
            if load > most {
                return broken.push(format!(
                    "the load is above max_load on day {}",
                    day as f64 / 1e6
                ));
            }
        }
    }
}
