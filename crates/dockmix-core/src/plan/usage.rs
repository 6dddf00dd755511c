//! How well batches fill their docks.

use super::Usage;
use crate::exact::{UNLIMITED, decimal};
use crate::instance::Instance;
use crate::packing::{Berth, Lane, Layout};

/// Sums over batches. Idle amounts are exact for each batch, so a full dock shows exactly 0.
#[derive(Clone, Default)]
pub(super) struct Tally {
    batches: f64,
    cost: f64,
    length: f64,
    idle_length: f64,
    capacity: f64,
    idle_capacity: f64,
}

impl Tally {
    /// The usage of the yard and of each dock by `mixes`: a dock, a number of batches and their mix.
    pub fn usage(instance: &Instance, mixes: &[(usize, f64, Layout)]) -> (Usage, Vec<Usage>) {
        let mut total = Self::default();
        let mut docks = vec![Self::default(); instance.docks.len()];
        for &(dock, batches, ref berths) in mixes {
            let one = Self::of_batch(instance, dock, berths);
            total.add(&one, batches);
            docks[dock].add(&one, batches);
        }
        (
            total.fractions(),
            docks.iter().map(Self::fractions).collect(),
        )
    }

    fn of_batch(instance: &Instance, dock: usize, berths: &[Berth]) -> Self {
        let dock = &instance.docks[dock];
        let length = i128::from(dock.length) * i128::from(dock.lanes);
        let covered = |berth: &Berth| {
            let lanes = if berth.lane == Lane::All {
                dock.lanes
            } else {
                1
            };
            i128::from(instance.hulls[berth.hull].length)
                * i128::from(berth.count)
                * i128::from(lanes)
        };
        let (capacity, idle_capacity) = match dock.limits[0] {
            UNLIMITED => (0, 0),
            capacity => (capacity, i128::from(capacity) - weight(instance, berths)),
        };
        Self {
            batches: 1.0,
            cost: dock.cost as f64,
            length: length as f64,
            idle_length: (length - berths.iter().map(covered).sum::<i128>()) as f64,
            capacity: capacity as f64,
            idle_capacity: idle_capacity as f64,
        }
    }

    fn add(&mut self, other: &Self, times: f64) {
        self.batches += other.batches * times;
        self.cost += other.cost * times;
        self.length += other.length * times;
        self.idle_length += other.idle_length * times;
        self.capacity += other.capacity * times;
        self.idle_capacity += other.idle_capacity * times;
    }

    fn fractions(&self) -> Usage {
        let fraction = |part: f64, whole: f64| (whole > 0.0).then(|| part / whole);
        Usage {
            batches: self.batches,
            cost: decimal(self.cost.round() as i128),
            idle_length: fraction(self.idle_length, self.length).unwrap_or(0.0),
            idle_capacity: fraction(self.idle_capacity, self.capacity),
        }
    }
}

/// The weight of a batch in millionths.
fn weight(instance: &Instance, berths: &[Berth]) -> i128 {
    let (mut whole, mut rounded_off) = (0, 0.0);
    for berth in berths {
        let hull = &instance.hulls[berth.hull];
        whole += i128::from(hull.weight()) * i128::from(berth.count);
        rounded_off += (hull.tonnage - hull.weight() as f64) * f64::from(berth.count);
    }
    whole + rounded_off.round() as i128
}
