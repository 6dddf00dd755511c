//! The costs of batches and the charges of items, in the formulation's unit.

use std::rc::Rc;

use super::{Formulation, Goal, Units};
use crate::exact::gcd;

/// No charge counts for more than this in the master, so that the first penalty is above it.
const DEAREST_CHARGE: i64 = 16;

impl Formulation {
    /// Turns the costs into units, and adds the groups that the search branches on first.
    pub(super) fn add_costs(&mut self) {
        if self.follows_batch_counts() {
            let costs = self.subproblems.iter().map(|subproblem| subproblem.cost);
            self.unit = costs.fold(0, gcd).max(1);
        } else {
            self.add_charges();
        }
        for subproblem in &mut self.subproblems {
            subproblem.cost = subproblem.cost / self.unit * self.weight;
        }
        let costs: Vec<i64> = self.subproblems.iter().map(|s| s.cost).collect();
        let least_scale = self
            .move_charge
            .max(self.dearest_charge / DEAREST_CHARGE)
            .max(1);
        self.scale = costs.iter().copied().fold(least_scale, i64::max) as f64;
        let paid: Vec<usize> = (0..costs.len()).filter(|&at| costs[at] > 0).collect();
        let mut by_cost = paid.clone();
        by_cost.sort_by_cached_key(|&at| costs[at]);
        for alike in by_cost.chunk_by(|&a, &b| costs[a] == costs[b]) {
            self.group(alike.to_vec()).cost = Some(costs[alike[0]]);
        }
        if !paid.is_empty() {
            self.group(paid).is_total = true;
        }
    }

    /// Prices lateness, margins and moves, in a unit that divides them too.
    fn add_charges(&mut self) {
        let instance = Rc::clone(&self.instance);
        let docks = instance.docks.iter().map(|dock| dock.cost);
        self.unit = docks
            .chain([instance.move_cost, instance.charge_unit()])
            .fold(0, gcd)
            .max(1);
        self.move_charge = instance.move_cost / self.unit;
        if let Goal::FewestMoves { moved, .. } = self.goal {
            self.weight = i64::from(moved) + 1;
            self.move_charge = self.move_charge * self.weight + 1;
        }
        let (move_charge, units) = (Units::from(self.move_charge), |cost: i128| {
            cost / i128::from(self.unit) * Units::from(self.weight)
        });
        for subproblem in &mut self.subproblems {
            for item in subproblem
                .items
                .iter_mut()
                .filter(|item| instance.is_last(item.hull))
            {
                let way = instance.way_of(item.hull);
                let ship = &instance.ships[way.ship];
                let (paid, is_kept) = match subproblem.dock {
                    None => (ship.margin.unwrap_or(0).into(), false),
                    Some(dock) => {
                        let slot = *subproblem.slots[0]
                            .start()
                            .max(instance.slots_of(item.hull, dock).start());
                        (
                            instance.late_charge(way.ship, dock, slot),
                            way.keeps.is_some(),
                        )
                    }
                };
                let charge = units(paid) + move_charge * Units::from(ship.booked() > 0 && !is_kept);
                // To charge less than is due keeps every bound true.
                item.charge = charge.min(i64::MAX.into()) as i64;
                self.dearest_charge = self.dearest_charge.max(item.charge);
            }
        }
        for (ship, &demand) in instance.ships.iter().zip(&self.demands) {
            let uncharged = i64::from(ship.booked()) - demand * i64::from(ship.booked() > 0);
            let hopeless =
                i128::from(i64::from(ship.demand) - demand) * i128::from(ship.margin.unwrap_or(0));
            self.offset += move_charge * Units::from(uncharged) + units(hopeless);
        }
    }
}
