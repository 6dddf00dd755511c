//! Ruin and recreate: take some ships out, and put each back where it adds least to the energy.

use super::Annealer;
use crate::schedule::Stay;

/// The most successive slots that change places with others.
const LONGEST_SWAP: usize = 3;

/// The places among all slots, and so mostly empty ones, that a ship looks at.
const SAMPLES: usize = 4;

/// Draws for a place beside a running batch.
const TRIES: usize = 6;

/// A move is given up once this many of the ships that it lifted have found no place.
const MOST_MISSES: usize = 2;

impl Annealer {
    pub(super) fn ruin_and_recreate(&mut self, temperature: f64) -> bool {
        let waiting = self.random.pick(&self.waiting.members);
        let running = self.random.pick(&self.running.members);
        match (running, waiting, self.random.below(10)) {
            (_, Some(ship), 0..3) | (None, Some(ship), _) => self.barge_in(ship),
            (Some(at), _, 0..5) => {
                let hull = self.any_hull(at);
                self.lift(self.schedule.stay_of(hull, at));
                self.barge_in(self.instance.hulls[hull].ship);
            }
            (Some(at), _, 5..7) => self.swap_slots(at),
            (Some(at), ..) => self.ruin(at),
            (None, None, _) => return false,
        }
        self.recreate(temperature, waiting)
    }

    pub(super) fn any_hull(&mut self, at: usize) -> usize {
        let mix = &self.schedule.batches()[at].mix;
        mix[self.random.below(mix.len())].0
    }

    fn any_way(&mut self, ship: usize) -> usize {
        let ways = &self.instance.ships[ship].ways;
        let free = self.instance.free_ways(ship).count();
        let is_free = free == ways.len() || (free > 0 && self.random.one_in(2));
        ways.start + self.random.below(if is_free { free } else { ways.len() })
    }

    /// A stay that the calendar allows, in any slot on offer. Where the cost counts, cheap docks are likelier.
    fn any_place(&mut self, way: usize) -> Option<Stay> {
        let dock = match self.instance.ways[way].keeps {
            Some((place, _)) => place.dock,
            None if self.energy.per_cost > 0.0 => {
                let (docks, draw) = (&self.instance.cheapest_first, self.random.fraction());
                docks[(draw * draw * draw * docks.len() as f64) as usize]
            }
            None => self.random.below(self.instance.docks.len()),
        };
        let starts = &self.instance.ways[way].starts[dock];
        let starts = *starts.start()..=self.last_slots[dock].min(*starts.end());
        let batches = self.schedule.within(dock, &starts);
        let first =
            (!batches.is_empty()).then(|| batches.start + self.random.below(batches.len()))?;
        Some(Stay { way, first }).filter(|&stay| self.schedule.allows(stay))
    }

    /// A stay that the calendar allows, with a stage in a running batch.
    pub(super) fn running_place(&mut self, way: usize) -> Option<Stay> {
        let stages = self.instance.ways[way].stages.len();
        (0..TRIES).find_map(|_| {
            let stage = if stages > 1 {
                self.random.below(stages)
            } else {
                0
            };
            let first = self.random.pick(&self.running.members)?.wrapping_sub(stage);
            Some(Stay { way, first }).filter(|&stay| self.schedule.allows(stay))
        })
    }

    /// Puts a waiting `ship` somewhere, and turns out ships there until it fits.
    fn barge_in(&mut self, ship: usize) {
        let way = self.any_way(ship);
        let place = match self.instance.ways[way].keeps.is_some() || self.random.one_in(4) {
            true => self.any_place(way),
            false => self.running_place(way),
        };
        let Some(stay) = place else { return };
        while !self.try_insert(stay) {
            let is_full = |&(hull, at): &(usize, usize)| !self.schedule.has_room(at, hull, 1);
            let is_full = self.schedule.stages(stay).find(is_full);
            let Some(at) = is_full
                .map(|(_, at)| at)
                .filter(|&at| !self.schedule.batches()[at].mix.is_empty())
            else {
                return;
            };
            let hull = self.any_hull(at);
            self.lift(self.schedule.stay_of(hull, at));
        }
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
        match self.random.below(4) {
            0 => ships.sort_by_key(|&ship| -self.instance.ships[ship].loads[0]),
            1 => ships.sort_by_key(|&ship| -self.instance.ships[ship].length),
            _ => {}
        }
        let is_thrifty = self.energy.load.is_none() || !self.random.one_in(3);
        let mut misses = 0;
        for ship in ships {
            if self.schedule.unbuilt()[ship] > 0 && !self.place(ship, is_thrifty, temperature) {
                misses += 1;
                if misses > MOST_MISSES {
                    return false;
                }
            }
        }
        true
    }

    /// Gives `ship` its best place, but for chance. If `is_thrifty`, it opens as few batches as it can.
    fn place(&mut self, ship: usize, is_thrifty: bool, temperature: f64) -> bool {
        let mut best: Option<((u32, f64), Stay)> = None;
        let mut consider = |this: &mut Self, stay: Stay| {
            if !this.is_on_offer(stay) {
                return;
            }
            let (opens, dock) = (
                this.schedule.opens(stay),
                this.schedule.batches()[stay.first].dock,
            );
            // A new batch is judged by what it would cost if it were filled.
            let cost =
                f64::from(opens) * this.energy.per_cost * this.instance.docks[dock].cost as f64;
            let dearness = if cost > 0.0 {
                cost / this.energy.waste(stay.first).max(1e-9)
            } else {
                0.0
            };
            let noise =
                temperature * this.random.exponential() + 0.05 * dearness * this.random.fraction();
            let rank = (
                opens * u32::from(is_thrifty && this.instance.ways[stay.way].keeps.is_none()),
                this.energy.preview(&this.schedule, stay) + dearness - noise,
            );
            if best.is_none_or(|(lowest, _)| rank < lowest) && this.admits(stay) {
                best = Some((rank, stay));
            }
        };
        for way in self.instance.ships[ship].ways.clone() {
            if self.instance.ways[way].keeps.is_some() {
                if let Some(stay) = self.any_place(way) {
                    consider(self, stay);
                }
                continue;
            }
            for hull in self.instance.ways[way].stages.clone() {
                let least = [
                    self.instance.hulls[hull].length,
                    self.instance.hulls[hull].weight(),
                ];
                for member in 0..self.running.members.len() {
                    let at = self.running.members[member];
                    let batch = &self.schedule.batches()[at];
                    if batch.may_hold(least)
                        && self
                            .instance
                            .slots_of(hull, batch.dock)
                            .contains(&batch.slot)
                        && batch.may_hold(self.schedule.size(batch.dock, hull))
                    {
                        consider(self, self.schedule.stay_of(hull, at));
                    }
                }
            }
            for _ in 0..SAMPLES {
                if let Some(stay) = self.any_place(way) {
                    consider(self, stay);
                }
            }
        }
        best.is_some_and(|(_, stay)| self.try_insert(stay))
    }
}
