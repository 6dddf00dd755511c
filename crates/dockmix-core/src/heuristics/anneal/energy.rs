//! What annealing minimises, kept up to date with each change.

use crate::schedule::{Profile, Schedule, Stay};

/// The sum of six terms, of which a goal uses some: waiting ships, batches, charges, moves, waste and load.
///
/// A batch's *waste* is what it could be worth less what its hulls are. It counts by its root, so
/// that waste gathers in few batches, where a ship comes to fit or a batch to close. Where
/// ships [bid](crate::heuristics::bidding), it earns a discount instead.
#[derive(Default)]
pub(in crate::heuristics) struct Energy {
    /// Per ship type, for each one that waits.
    pub penalties: Vec<f64>,
    /// Per millionth that the batches cost.
    pub per_cost: f64,
    /// Per millionth of lateness and of margins declined.
    pub per_charge: f64,
    /// Per ship that does not keep its booking.
    pub per_move: f64,
    /// Per hull. Empty if waste does not count.
    pub worths: Vec<f64>,
    /// Per batch.
    pub wastes: Vec<f64>,
    /// Per batch. Empty unless ships bid.
    pub terms: Vec<Terms>,
    /// The shares of its cost that a batch is let off: in proportion to its waste, and to the square of that.
    pub discounts: [f64; 2],
    pub load: Option<LoadEnergy>,
    /// All but the load, since the start.
    pub change: f64,
}

/// What a batch pays where ships bid.
pub(in crate::heuristics) struct Terms {
    pub cost: f64,
    pub rent: f64,
    /// One over its waste when it is empty.
    pub per_waste: f64,
}

impl Terms {
    /// The share of the batch that this much `waste` is.
    pub fn idle(&self, waste: f64) -> f64 {
        waste.max(0.0) * self.per_waste
    }
}

/// The load above a target, and the load's variance. Loads count in `unit`s.
pub(in crate::heuristics) struct LoadEnergy {
    pub profile: Profile,
    shares: Vec<f64>,
    unit: f64,
    target: f64,
    /// Over the periods: the load above the target, the mean load and the mean of its square.
    sums: [f64; 3],
}

/// The variance that weighs as much as one unit of load above the target.
const VARIANCE_UNIT: f64 = 1.5;

impl Energy {
    pub fn total(&self) -> f64 {
        self.change
            + self
                .load
                .as_ref()
                .map_or(0.0, |load| LoadEnergy::of(load.sums))
    }

    pub fn is_bidding(&self) -> bool {
        !self.terms.is_empty()
    }

    pub fn waste(&self, batch: usize) -> f64 {
        self.wastes.get(batch).copied().unwrap_or(0.0)
    }

    pub fn worth(&self, hull: usize) -> f64 {
        self.worths.get(hull).copied().unwrap_or(0.0)
    }

    /// What batch `at` adds if it runs with this much `waste`.
    pub fn of_waste(&self, at: usize, waste: f64) -> f64 {
        if let Some(terms) = self.terms.get(at) {
            let idle = terms.idle(waste);
            terms.rent - terms.cost * idle * (self.discounts[0] + self.discounts[1] * idle)
        } else if waste > 0.0 {
            0.1 * (waste + 1e-4).sqrt()
        } else {
            0.001 + waste
        }
    }

    /// What inserting `stay` would do to the batches and the load. A new batch counts only where ships bid.
    pub fn preview(&self, schedule: &Schedule, stay: Stay) -> f64 {
        let (mut change, mut sums) = (0.0, self.load.as_ref().map_or([0.0; 3], |load| load.sums));
        for (hull, at) in schedule.stages(stay) {
            let with = || self.of_waste(at, self.waste(at) - self.worth(hull));
            if !schedule.batches()[at].mix.is_empty() {
                change += with() - self.of_waste(at, self.waste(at));
            } else if let Some(terms) = self.terms.get(at) {
                change += with() + terms.cost;
            }
            if let Some(load) = &self.load {
                sums = load.with(sums, at, load.of_hull(schedule, hull, at));
            }
        }
        change + LoadEnergy::of(sums)
    }

    /// What `stay` pays, less the move that it saves.
    pub fn of_stay(&self, schedule: &Schedule, stay: Stay) -> f64 {
        let instance = &schedule.instance;
        let charge = if instance.properties.cost_follows_batch_counts {
            0.0
        } else {
            schedule.charge(stay) as f64
        };
        self.per_charge * charge
            - self.per_move * f64::from(instance.ways[stay.way].keeps.is_some())
    }

    /// Follows `schedule`, to which `stay` has just been added or from which it has been taken.
    pub fn follow(&mut self, schedule: &Schedule, stay: Stay, is_inserted: bool) {
        let sign = if is_inserted { 1.0 } else { -1.0 };
        self.change -= sign * self.penalties[schedule.instance.ways[stay.way].ship];
        self.change += sign * self.of_stay(schedule, stay);
        for (hull, at) in schedule.stages(stay) {
            let batch = &schedule.batches()[at];
            let is_alone = if is_inserted {
                batch.mix[..] == [(hull, 1)]
            } else {
                batch.mix.is_empty()
            };
            if is_alone {
                self.change +=
                    sign * self.per_cost * schedule.instance.docks[batch.dock].cost as f64;
            }
            if !self.wastes.is_empty() {
                let (before, after) = (self.wastes[at], self.wastes[at] - sign * self.worths[hull]);
                let (without, with) = if is_inserted {
                    (before, after)
                } else {
                    (after, before)
                };
                self.change += sign
                    * (self.of_waste(at, with)
                        - if is_alone {
                            0.0
                        } else {
                            self.of_waste(at, without)
                        });
                self.wastes[at] = after;
            }
            if let Some(load) = &mut self.load {
                let added = sign * load.of_hull(schedule, hull, at);
                load.sums = load.with(load.sums, at, added);
                let periods = load.profile.periods[at].clone();
                load.profile.loads[periods]
                    .iter_mut()
                    .for_each(|sum| *sum += added);
            }
        }
    }
}

impl LoadEnergy {
    pub fn new(mut profile: Profile, unit: f64) -> Self {
        profile.loads.iter_mut().for_each(|load| *load /= unit);
        let mut energy = Self {
            shares: profile.shares(),
            profile,
            unit,
            target: 0.0,
            sums: [0.0; 3],
        };
        energy.aim(0.0);
        energy
    }

    /// Sets the load that no period should pass, and sums afresh to shed rounding errors.
    pub fn aim(&mut self, target: f64) {
        (self.target, self.sums) = (target, [0.0; 3]);
        for (load, share) in self.profile.loads.iter().zip(&self.shares) {
            let terms = [(load - target).max(0.0), share * load, share * load * load];
            self.sums = [0, 1, 2].map(|at| self.sums[at] + terms[at]);
        }
    }

    pub fn variance(&self) -> f64 {
        self.sums[2] - self.sums[1] * self.sums[1]
    }

    fn of([excess, mean, square]: [f64; 3]) -> f64 {
        excess + (square - mean * mean) / VARIANCE_UNIT
    }

    fn of_hull(&self, schedule: &Schedule, hull: usize, batch: usize) -> f64 {
        let cycle = schedule.instance.docks[schedule.batches()[batch].dock]
            .slots
            .cycle;
        schedule.instance.hulls[hull].tonnage / (cycle as f64 * self.unit)
    }

    /// `sums`, were `added` to come on top of the load while `batch` lasts. A short period above the
    /// target counts as much as a long one, as it does in the peak.
    fn with(
        &self,
        [mut excess, mut mean, mut square]: [f64; 3],
        batch: usize,
        added: f64,
    ) -> [f64; 3] {
        let above = |load: f64| {
            if load > self.target {
                load - self.target
            } else {
                0.0
            }
        };
        let periods = &self.profile.periods[batch];
        for (&old, share) in self.profile.loads[periods.clone()]
            .iter()
            .zip(&self.shares[periods.clone()])
        {
            excess += above(old + added) - above(old);
            mean += share * added;
            square += share * added * (old + old + added);
        }
        [excess, mean, square]
    }
}
