//! The yard's load over time.

use std::ops::Range;

use super::{Batch, Schedule};

/// Time is cut into periods wherever a batch starts or ends, so the load is even within each.
#[derive(Clone, Debug)]
pub(crate) struct Profile {
    /// The day on which each period starts, and last the day on which all end. In millionths.
    pub cuts: Vec<i128>,
    /// Per period, the weight per day.
    pub loads: Vec<f64>,
    /// Per batch of the schedule, the periods that it lasts.
    pub periods: Vec<Range<usize>>,
}

impl Schedule {
    /// The day on which `batch` starts, and the day on which its last repeat ends.
    pub fn days(&self, batch: &Batch) -> [i128; 2] {
        let slots = &self.instance.docks[batch.dock].slots;
        [slots.start(batch.slot), slots.end(*batch.slots().end())]
    }

    /// The horizon, or else the last float-out.
    pub fn last_day(&self) -> i128 {
        let last_float_out = || self.running().map(|batch| self.days(batch)[1]).max();
        let horizon = self.instance.horizon.map(i128::from);
        horizon.or_else(last_float_out).unwrap_or(0)
    }

    /// The load from day 0 to `last_day`, without that of the dock `but`.
    pub fn profile(&self, last_day: i128, but: Option<usize>) -> Profile {
        let days = |batch| self.days(batch).map(|day| day.min(last_day));
        let counts = |batch: &&Batch| Some(batch.dock) != but;
        let mut cuts = vec![0, last_day];
        cuts.extend(self.batches.iter().filter(counts).flat_map(days));
        cuts.sort_unstable();
        cuts.dedup();
        let periods = self.batches.iter().map(|batch| {
            let [first, end] = days(batch).map(|day| cuts.partition_point(|&cut| cut < day));
            first..end
        });
        let periods: Vec<_> = periods.collect();
        let mut loads = vec![0.0; cuts.len() - 1];
        for (batch, periods) in self.batches.iter().zip(&periods) {
            if counts(&batch) && !batch.mix.is_empty() {
                let load = self.load(batch);
                loads[periods.clone()]
                    .iter_mut()
                    .for_each(|sum| *sum += load);
            }
        }
        Profile {
            cuts,
            loads,
            periods,
        }
    }
}

impl Profile {
    /// Each period's share of the whole time.
    pub fn shares(&self) -> Vec<f64> {
        let whole = self.cuts[self.loads.len()] as f64;
        self.cuts
            .windows(2)
            .map(|cut| (cut[1] - cut[0]) as f64 / whole)
            .collect()
    }
}
