//! What a ship pays for floating out late, or for being declined.

use super::{Instance, Ship};
use crate::exact::{Micros, ONE, gcd};

impl Ship {
    /// Its due day and its cost for each later one, if it pays for being late.
    pub fn lateness(&self) -> Option<(Micros, Micros)> {
        self.due.zip(self.late_cost.filter(|&cost| cost > 0))
    }
}

impl Instance {
    /// What is declined if so many of each ship type are `left_out`.
    pub fn margins(&self, left_out: &[u32]) -> i128 {
        let margins = self.ships.iter().map(|ship| ship.margin.unwrap_or(0));
        margins
            .zip(left_out)
            .map(|(margin, &count)| i128::from(margin) * i128::from(count))
            .sum()
    }

    /// What `ship` pays if it floats out at the end of `slot`, to the nearest millionth.
    pub fn late_charge(&self, ship: usize, dock: usize, slot: u32) -> i128 {
        self.ships[ship].lateness().map_or(0, |(due, cost)| {
            let days = self.docks[dock].slots.end(slot) - i128::from(due);
            match days > 0 {
                true => {
                    days.saturating_mul(cost.into())
                        .saturating_add((ONE / 2).into())
                        / i128::from(ONE)
                }
                false => 0,
            }
        })
    }

    /// The last day on which `ship` could float out in a plan that costs no more than `cost`, if it pays for being late.
    pub fn last_affordable_day(&self, ship: usize, cost: i128) -> Option<i128> {
        let (due, each_day) = self.ships[ship].lateness()?;
        Some(i128::from(due) + (cost + 1).saturating_mul(ONE.into()) / i128::from(each_day))
    }

    /// A number of millionths that divides every margin and every charge for lateness. 0 if there are none.
    pub fn charge_unit(&self) -> Micros {
        let slots = self.docks.iter().map(|dock| &dock.slots);
        let days = slots.flat_map(|slots| {
            slots
                .openings()
                .map(|slot| slots.start(slot) as Micros)
                .chain([slots.cycle])
        });
        let day = days.fold(0, gcd);
        let of_lateness = |(due, cost): (Micros, Micros)| {
            let step = i128::from(gcd(day, due)) * i128::from(cost);
            let exact = (step % i128::from(ONE) == 0).then_some(step / i128::from(ONE));
            exact.and_then(|step| step.try_into().ok()).unwrap_or(1)
        };
        let charges = self
            .ships
            .iter()
            .flat_map(|ship| [ship.margin, ship.lateness().map(of_lateness)]);
        charges.flatten().fold(0, gcd)
    }
}
