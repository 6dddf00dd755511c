//! Where a ship could be built.

use std::ops::Range;
use std::rc::Rc;

use ordered_float::OrderedFloat;
use smallvec::SmallVec;

use super::Annealer;
use crate::budget::Work;
use crate::exact::Micros;
use crate::schedule::Stay;

/// Where ships bid, their places are listed, up to this many of one ship and of all.
const MOST_LISTED: (usize, usize) = (1_000, 400_000);

/// The places among all slots, and so mostly empty ones, that a ship looks at if it has no list.
const SAMPLES: usize = 4;

/// The most running batches that it looks at. In a large plan, more moves gain more than better ones.
pub(super) const MOST_LOOKS: usize = 100;

/// Draws for a place beside a running batch.
const TRIES: usize = 6;

/// A ship barges only into places at which it pays no more than this share of its bid.
const DEAR: f64 = 0.35;

/// The most that chance takes off a listed place, where a batch costs about 1.
const NOISE: f64 = 0.01;

/// A stay that is on offer.
pub(super) struct Place {
    stay: Stay,
    /// Its [own energy](super::Energy::of_stay).
    pays: f64,
    /// Its batches, and the least that it takes of each.
    batches: Range<usize>,
    size: [Micros; 2],
}

/// A ship's places, those that pay least first. None if they are too many.
pub(super) type Listed = Option<Rc<[Place]>>;

impl Annealer {
    /// Lets only those stays change that have some of these `days`, and lists each ship's places among them.
    pub fn focus_on(&mut self, days: &Range<i128>) {
        let overlaps = |[start, end]: [i128; 2]| start < days.end && days.start < end;
        let batches = self.schedule.batches().iter();
        self.focus = batches
            .map(|batch| overlaps(self.schedule.days(batch)))
            .collect();
        let ships = self.instance.ships.len();
        let most = MOST_LISTED.0.min(MOST_LISTED.1 / ships);
        self.listed = (0..ships).map(|ship| self.places(ship, most)).collect();
        self.work += 40
            * self
                .listed
                .iter()
                .map(|places| places.as_ref().map_or(most, |places| places.len()))
                .sum::<usize>() as Work;
        self.note_all();
    }

    pub(super) fn has_place(&self, ship: usize) -> bool {
        match self.listed.get(ship) {
            Some(Some(places)) => !places.is_empty(),
            _ => self.instance.can_build(ship),
        }
    }

    fn places(&self, ship: usize, most: usize) -> Listed {
        let (schedule, ways) = (&self.schedule, self.instance.ships[ship].ways.clone());
        let docks = ways.flat_map(|way| (0..self.last_slots.len()).map(move |dock| (way, dock)));
        let stays = docks
            .flat_map(|(way, dock)| self.firsts(way, dock).map(move |first| Stay { way, first }));
        let place = |stay: Stay| {
            let sizes = schedule
                .stages(stay)
                .map(|(hull, at)| schedule.size(schedule.batches()[at].dock, hull));
            Place {
                stay,
                pays: self.energy.of_stay(schedule, stay),
                batches: stay.first..stay.first + self.instance.ways[stay.way].stages.len(),
                size: sizes.fold([Micros::MAX; 2], |least, size| {
                    [0, 1].map(|dim| least[dim].min(size[dim]))
                }),
            }
        };
        let mut places: Vec<_> = stays
            .filter(|&stay| self.is_on_offer(stay))
            .take(most + 1)
            .map(place)
            .collect();
        places.sort_by_cached_key(|place| OrderedFloat(place.pays));
        (places.len() <= most).then(|| places.into())
    }

    fn listed(&self, ship: usize) -> Listed {
        self.listed.get(ship)?.clone()
    }

    /// The batches of `dock` in which a stay of `way` could start.
    fn firsts(&self, way: usize, dock: usize) -> Range<usize> {
        let starts = &self.instance.ways[way].starts[dock];
        self.schedule.within(
            dock,
            &(*starts.start()..=self.last_slots[dock].min(*starts.end())),
        )
    }

    /// A stay for `ship` that the calendar allows. Most are beside running batches, or keep a booking.
    pub(super) fn some_place(&mut self, ship: usize) -> Option<Stay> {
        if let Some(places) = self.listed(ship) {
            let bearable = places.first()?.pays.max(0.0) + DEAR * self.energy.penalties[ship];
            let places = &places[..places.partition_point(|place| place.pays <= bearable)];
            if self.instance.ways[places[0].stay.way].keeps.is_some() && self.random.one_in(3) {
                return Some(places[0].stay);
            }
            let mut tries = TRIES * usize::from(!self.random.one_in(4));
            loop {
                let stay = places[self.random.below(places.len())].stay;
                if tries == 0 || self.schedule.opens(stay) == 0 {
                    return Some(stay);
                }
                tries -= 1;
            }
        }
        let way = self.any_way(ship);
        match self.instance.ways[way].keeps.is_some() || self.random.one_in(4) {
            true => self.any_place(way),
            false => self.running_place(way),
        }
    }

    fn any_way(&mut self, ship: usize) -> usize {
        let ways = &self.instance.ships[ship].ways;
        let free = self.instance.free_ways(ship).count();
        let is_free = free == ways.len() || (free > 0 && self.random.one_in(2));
        ways.start + self.random.below(if is_free { free } else { ways.len() })
    }

    /// A stay that the calendar allows, in any slot on offer. Where the cost counts, cheap docks are likelier.
    pub(super) fn any_place(&mut self, way: usize) -> Option<Stay> {
        let dock = match self.instance.ways[way].keeps {
            Some((place, _)) => place.dock,
            None if self.energy.per_cost > 0.0 => {
                let (docks, draw) = (&self.instance.cheapest_first, self.random.fraction());
                docks[(draw * draw * draw * docks.len() as f64) as usize]
            }
            None => self.random.below(self.instance.docks.len()),
        };
        let batches = self.firsts(way, dock);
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

    /// Gives `ship` the best of its `places` that is better than waiting.
    fn place_among(&mut self, ship: usize, places: &[Place]) -> bool {
        let (bearable, mut better) = (
            self.energy.penalties[ship],
            SmallVec::<[(f64, Stay); 16]>::new(),
        );
        for place in places.iter().take_while(|place| place.pays < bearable) {
            self.work += 5;
            if self.schedule.batches()[place.batches.clone()]
                .iter()
                .all(|batch| batch.may_hold(place.size))
            {
                self.work += 25;
                let energy = self.energy.preview(&self.schedule, place.stay) + place.pays
                    - NOISE * self.random.fraction();
                better.extend((energy < bearable).then_some((energy, place.stay)));
            }
        }
        while let Some(best) = (0..better.len()).min_by_key(|&at| OrderedFloat(better[at].0)) {
            if self.try_insert(better.swap_remove(best).1) {
                return true;
            }
        }
        false
    }

    /// Gives `ship` its best place, but for chance. If `is_thrifty`, it opens as few batches as it can.
    pub(super) fn place(&mut self, ship: usize, is_thrifty: bool, temperature: f64) -> bool {
        if let Some(places) = self.listed(ship) {
            return self.place_among(ship, &places);
        }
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
            let dearness = if cost > 0.0 && !this.energy.is_bidding() {
                cost / this.energy.waste(stay.first).max(1e-9)
            } else {
                0.0
            };
            let noise =
                temperature * this.random.exponential() + 0.05 * dearness * this.random.fraction();
            let rank = (
                opens * u32::from(is_thrifty && this.instance.ways[stay.way].keeps.is_none()),
                this.energy.preview(&this.schedule, stay)
                    + this.energy.of_stay(&this.schedule, stay)
                    + dearness
                    - noise,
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
                for member in self.random.stretch(self.running.members.len(), MOST_LOOKS) {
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
        // Where the cost counts, an enquiry or a ship that bids may be better left out.
        let bearable = if self.energy.per_cost > 0.0 {
            self.energy.penalties[ship]
        } else {
            f64::INFINITY
        };
        best.is_some_and(|((_, energy), stay)| energy < bearable && self.try_insert(stay))
    }
}
