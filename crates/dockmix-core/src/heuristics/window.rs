//! A stretch of time in which a plan is annealed again, while the rest of it stands.
//!
//! Annealing gains only at a moment when all that it moves is in good order. In a plan of several
//! years some month or other never is.

use std::ops::Range;

use crate::random::Random;
use crate::schedule::Schedule;

pub(crate) struct Window {
    /// In millionths.
    pub days: Range<i128>,
    /// About how many ships it has.
    pub ships: usize,
}

impl Window {
    pub fn whole(schedule: &Schedule) -> Self {
        let instance = &schedule.instance;
        let ships = (0..instance.ships.len()).filter(|&ship| instance.can_build(ship));
        let demands = ships.map(|ship| instance.ships[ship].demand);
        Self {
            days: 0..i128::MAX,
            ships: demands.sum::<u32>().max(1) as usize,
        }
    }

    /// Some window of `schedule` with about so many `ships`. Its first and last days get their turns too.
    pub fn draw(schedule: &Schedule, ships: usize, random: &mut Random) -> Self {
        let whole = Self::whole(schedule);
        let starts = schedule.running().flat_map(|batch| {
            let slots = &schedule.instance.docks[batch.dock].slots;
            batch.slots().map(|slot| slots.start(slot))
        });
        let mut starts: Vec<i128> = starts.collect();
        starts.sort_unstable();
        let width = (starts.len() * ships).div_ceil(whole.ships);
        if width >= starts.len() {
            return whole;
        }
        let first = random
            .below(starts.len() - width / 2)
            .saturating_sub(width / 4);
        let start = if first == 0 { 0 } else { starts[first] };
        let end = starts.get(first + width).map_or(i128::MAX, |day| day + 1);
        Self {
            days: start..end,
            ships,
        }
    }
}
