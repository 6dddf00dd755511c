//! Ruin and recreate: take some ships out, and put each back where it adds least to the energy.

use super::Annealer;
use crate::schedule::Stay;

/// The most successive slots that change places with others.
const LONGEST_SWAP: usize = 3;

/// A move is given up once this many of the ships that it lifted have found no place.
const MOST_MISSES: usize = 2;

impl Annealer {
    pub(super) fn ruin_and_recreate(&mut self, temperature: f64) -> bool {
        let waiting = self.random.pick(&self.waiting.members);
        let running = self.random.pick(&self.running.members);
        // Where ships bid, a batch closes a ship at a time, so few moves need to lift more than one.
        let draw = self.random.below(10);
        let is_small = self.energy.is_bidding() && draw >= 5 && !self.random.one_in(10);
        match (
            running,
            waiting,
            if is_small && draw < 8 { 4 } else { draw },
        ) {
            (_, Some(ship), 0..3) | (None, Some(ship), _) => self.barge_in(ship),
            (Some(at), _, 0..5) => {
                let hull = self.any_hull(at);
                self.lift(self.schedule.stay_of(hull, at));
                self.barge_in(self.instance.hulls[hull].ship);
            }
            (Some(at), _, 5..7) => self.swap_slots(at),
            (Some(at), ..) if is_small => self.clear(at),
            (Some(at), ..) => self.ruin(at),
            (None, None, _) => return false,
        }
        self.recreate(temperature, waiting)
    }

    pub(super) fn any_hull(&mut self, at: usize) -> usize {
        let mix = &self.schedule.batches()[at].mix;
        mix[self.random.below(mix.len())].0
    }

    /// Puts a waiting `ship` somewhere, and turns out ships until it fits.
    fn barge_in(&mut self, ship: usize) {
        let Some(stay) = self.some_place(ship) else {
            return;
        };
        while !self.try_insert(stay) {
            let Some(at) = self.obstacle(stay) else {
                return;
            };
            let mut hull = self.any_hull(at);
            if self.energy.is_bidding() && self.instance.way_of(hull).keeps.is_some() {
                // A ship that keeps its booking is turned out less often.
                hull = self.any_hull(at);
            }
            self.lift(self.schedule.stay_of(hull, at));
        }
    }

    /// A running batch that is in the way of `stay`: one of its own, or one that adds to the load.
    fn obstacle(&mut self, stay: Stay) -> Option<usize> {
        let (schedule, docks) = (&self.schedule, self.instance.docks.len());
        let is_running = |&at: &usize| !schedule.batches()[at].mix.is_empty();
        let full = schedule
            .stages(stay)
            .find(|&(hull, at)| !schedule.has_room(at, hull, 1));
        full.map(|(_, at)| at).filter(is_running).or_else(|| {
            let until = schedule.stages(stay).find_map(|(hull, at)| {
                let batch = &schedule.batches()[at];
                schedule.overload(batch.dock, batch.slot, &[(hull, 1)])
            })?;
            let first = self.random.below(docks);
            (first..docks)
                .chain(0..first)
                .filter_map(|dock| schedule.under_way(dock, until - 1))
                .find(is_running)
        })
    }

    /// Exchanges what some successive slots hold with what others do, as far as it fits there.
    fn swap_slots(&mut self, at: usize) {
        let hull = self.any_hull(at);
        let stay = self.schedule.stay_of(hull, at);
        let Some(other) = self.any_place(stay.way).filter(|other| *other != stay) else {
            return;
        };
        let longer = if self.random.one_in(4) {
            self.random.below(LONGEST_SWAP)
        } else {
            0
        };
        let count = self.instance.stages(hull).len() + longer;
        let [here, there] =
            [stay, other].map(|s| s.first..(s.first + count).min(self.schedule.batches().len()));
        here.clone()
            .chain(there.clone())
            .for_each(|at| self.clear(at));
        for lifted in self.lifted.clone() {
            let first = match lifted.first {
                first if here.contains(&first) => first + there.start - here.start,
                first if there.contains(&first) => first + here.start - there.start,
                first => first,
            };
            self.try_insert(Stay { first, ..lifted });
        }
    }

    /// Lifts the batch `at`, and all or some of a few others that its ships could join.
    fn ruin(&mut self, at: usize) {
        self.clear(at);
        loop {
            let way = self.lifted[self.random.below(self.lifted.len())].way;
            if let Some(Stay { first, .. }) = self.running_place(way) {
                if self.schedule.batches()[first].mix.is_empty() || self.random.one_in(2) {
                    self.clear(first);
                } else {
                    let hull = self.any_hull(first);
                    self.lift(self.schedule.stay_of(hull, first));
                }
            }
            if self.random.one_in(3) {
                break;
            }
        }
    }

    /// Finds places for the lifted ships, and for `also`, which waited before.
    fn recreate(&mut self, temperature: f64, also: Option<usize>) -> bool {
        let lifted = self
            .lifted
            .iter()
            .map(|stay| self.instance.ways[stay.way].ship);
        let mut ships: smallvec::SmallVec<[usize; 16]> = lifted.chain(also).collect();
        self.random.shuffle(&mut ships);
        if let measure @ 0..2 = self.random.below(4) {
            ships.sort_by_key(|&ship| {
                let ship = &self.instance.ships[ship];
                -[ship.loads[0], ship.length][measure]
            });
        }
        let is_thrifty =
            !self.energy.is_bidding() && (self.energy.load.is_none() || !self.random.one_in(3));
        let mut misses = 0;
        for ship in ships {
            if self.schedule.unbuilt()[ship] > 0 && !self.place(ship, is_thrifty, temperature) {
                misses += 1;
                if misses > MOST_MISSES && !self.energy.is_bidding() {
                    return false;
                }
            }
        }
        true
    }
}
