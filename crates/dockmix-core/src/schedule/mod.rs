//! The one mutable plan: which hulls stand in each slot, and what that does to each goal.

mod load_limit;
mod profile;
mod runs;

use std::ops::{Range, RangeInclusive};
use std::rc::Rc;

use crate::exact::{Micros, UNLIMITED};
use crate::instance::{Instance, Ship, Way};
use crate::packing::{self, Mix};

pub(crate) use profile::Profile;

/// `repeat` successive slots of one dock that hold the same mix, which may be empty. No closure
/// lies between them.
#[derive(Clone, Debug)]
pub(crate) struct Batch {
    pub dock: usize,
    /// The first slot, from 1.
    pub slot: u32,
    pub repeat: u32,
    /// What is left of the dock's length in all lanes, and of its capacity.
    pub spare: [Micros; 2],
    /// In the order of hulls.
    pub mix: Mix,
}

/// Where a ship is built: the stages of `way` stand in the batches from index `first` on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Stay {
    pub way: usize,
    pub first: usize,
}

/// It keeps every rule as long as only those stays are inserted that it [admits](Self::admits).
#[derive(Clone, Debug)]
pub(crate) struct Schedule {
    pub instance: Rc<Instance>,
    /// Every slot of every dock, in order.
    batches: Vec<Batch>,
    /// Per dock, how many more batches it may run.
    batches_left: Vec<u32>,
    /// Per ship type. Those of an enquiry are declined.
    unbuilt: Vec<u32>,
    score: Score,
    batch_cost: i128,
    /// Empty without a `max_load`.
    load_steps: load_limit::Steps,
    /// Per batch, to spare annealing the search for its steps.
    load_spans: Vec<load_limit::Span>,
}

/// The first three goals, in their order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Score {
    /// Of the firm orders.
    pub unbuilt: u32,
    /// Of the batches, lateness, margins declined and moves, in millionths.
    pub cost: i128,
    /// A ship counts as kept only in a way that keeps a booking. A complete schedule has each such
    /// way as full as it can be.
    pub moved: u32,
}

impl Batch {
    pub fn slots(&self) -> RangeInclusive<u32> {
        self.slot..=self.slot + self.repeat - 1
    }

    /// Whether `size` lies within what is spare, as it must to fit.
    pub fn may_hold(&self, size: [Micros; 2]) -> bool {
        size[0] <= self.spare[0] && size[1] <= self.spare[1]
    }
}

impl Schedule {
    /// The plan that builds nothing.
    pub fn new(instance: &Rc<Instance>) -> Self {
        let docks = instance.docks.iter().enumerate();
        let empty = docks.map(|(dock, site)| Batch {
            dock,
            slot: 1,
            repeat: site.slots.count,
            spare: [packing::room(instance, dock), site.limits[0]],
            mix: Mix::new(),
        });
        let limits = instance.docks.iter().map(|dock| dock.max_batches);
        let unbuilt: Vec<u32> = instance.ships.iter().map(|ship| ship.demand).collect();
        let moved = instance.ships.iter().map(Ship::booked).sum();
        let firm = instance.ships.iter().filter(|ship| ship.margin.is_none());
        let mut schedule = Self {
            instance: Rc::clone(instance),
            batches: empty.filter(|batch| batch.repeat > 0).collect(),
            batches_left: limits.map(|most| most.unwrap_or(u32::MAX)).collect(),
            score: Score {
                unbuilt: firm.map(|ship| ship.demand).sum(),
                cost: instance.margins(&unbuilt)
                    + i128::from(moved) * i128::from(instance.move_cost),
                moved,
            },
            unbuilt,
            batch_cost: 0,
            load_steps: load_limit::Steps::default(),
            load_spans: Vec::new(),
        };
        (0..instance.docks.len()).for_each(|dock| schedule.cut_at_closures(dock));
        schedule
    }

    pub fn score(&self) -> Score {
        self.score
    }

    pub fn unbuilt(&self) -> &[u32] {
        &self.unbuilt
    }

    pub fn batches(&self) -> &[Batch] {
        &self.batches
    }

    /// The batches that hold a ship.
    pub fn running(&self) -> impl Iterator<Item = &Batch> + Clone {
        self.batches.iter().filter(|batch| !batch.mix.is_empty())
    }

    pub fn batches_left(&self, dock: usize) -> u32 {
        self.batches_left[dock]
    }

    pub fn batch_cost(&self) -> i128 {
        self.batch_cost
    }

    /// The index of the batch that has `slot`.
    pub fn index(&self, dock: usize, slot: u32) -> usize {
        self.batches
            .partition_point(|b| (b.dock, b.slot) <= (dock, slot))
            - 1
    }

    /// The indices of the batches of `dock` that have a slot among `slots`.
    pub fn within(&self, dock: usize, slots: &RangeInclusive<u32>) -> Range<usize> {
        match slots.is_empty() {
            true => 0..0,
            false => self.index(dock, *slots.start())..self.index(dock, *slots.end()) + 1,
        }
    }

    /// The stretches of empty slots of `dock` among `slots`.
    pub fn empty_slots(
        &self,
        dock: usize,
        slots: RangeInclusive<u32>,
    ) -> impl Iterator<Item = RangeInclusive<u32>> {
        let batches = self.batches[self.within(dock, &slots)]
            .chunk_by(|a, b| a.mix.is_empty() == b.mix.is_empty());
        batches
            .filter(|alike| alike[0].mix.is_empty())
            .map(move |empty| {
                let last = *empty[empty.len() - 1].slots().end();
                empty[0].slot.max(*slots.start())..=last.min(*slots.end())
            })
    }

    /// The weight per day while `batch` is under way.
    pub fn load(&self, batch: &Batch) -> f64 {
        let weight = |&(hull, n): &(usize, u32)| self.instance.hulls[hull].tonnage * f64::from(n);
        let cycle = self.instance.docks[batch.dock].slots.cycle;
        batch.mix.iter().map(weight).sum::<f64>() / cycle as f64
    }

    /// What `hull` takes of a batch's [spare](Batch::spare) length and capacity in `dock`.
    pub fn size(&self, dock: usize, hull: usize) -> [Micros; 2] {
        let is_limited = self.instance.docks[dock].limits[0] < UNLIMITED;
        let weight = self.instance.hulls[hull].weight() * Micros::from(is_limited);
        [packing::footprint(&self.instance, dock, hull), weight]
    }

    /// The stay of which `hull` in batch `at` is a stage.
    pub fn stay_of(&self, hull: usize, at: usize) -> Stay {
        Stay {
            way: self.instance.hulls[hull].way,
            first: at.wrapping_sub(hull - self.instance.stages(hull).start),
        }
    }

    /// The hull and the batch of each stage of `stay`.
    pub fn stages(&self, stay: Stay) -> impl Iterator<Item = (usize, usize)> + use<> {
        self.instance.ways[stay.way]
            .stages
            .clone()
            .zip(stay.first..)
    }

    /// Whether batch `at` has room for `count` more of `hull`.
    pub fn has_room(&self, at: usize, hull: usize, count: u32) -> bool {
        let batch = &self.batches[at];
        batch.may_hold(self.size(batch.dock, hull)) && {
            let mut mix = batch.mix.clone();
            packing::add(&mut mix, hull, count.into());
            packing::count(&mix, hull) <= self.instance.way_of(hull).most()
                && packing::fit(&self.instance, batch.dock, &mix).is_ok()
        }
    }

    /// Whether the calendar allows `stay`. One of several stages needs batches that do not repeat.
    pub fn allows(&self, stay: Stay) -> bool {
        let way = &self.instance.ways[stay.way];
        self.batches.get(stay.first).is_some_and(|first| {
            let (starts, stages) = (&way.starts[first.dock], way.stages.len());
            let is_single = |batch: &Batch| batch.repeat == 1;
            (starts.contains(&first.slot) && starts.contains(first.slots().end()))
                && (stages == 1
                    || self.batches[stay.first..]
                        .iter()
                        .take(stages)
                        .all(is_single))
        })
    }

    /// Whether every rule allows `count` more ships in each repeat of `stay`.
    pub fn admits(&self, stay: Stay, count: u32) -> bool {
        self.allows(stay) && {
            let (first, ship) = (&self.batches[stay.first], self.instance.ways[stay.way].ship);
            u64::from(count) * u64::from(first.repeat) <= self.unbuilt[ship].into()
                && self.opens(stay) <= self.batches_left[first.dock]
                && (self.instance.max_load.is_none()
                    || self
                        .stages(stay)
                        .all(|(hull, at)| self.keeps_load(at, hull, count)))
                && self
                    .stages(stay)
                    .all(|(hull, at)| self.has_room(at, hull, count))
        }
    }

    /// What a ship in each repeat of `stay` pays for being late, less the margin that it earns.
    pub fn charge(&self, stay: Stay) -> i128 {
        let way = &self.instance.ways[stay.way];
        let (ship, last) = (
            &self.instance.ships[way.ship],
            &self.batches[stay.first + way.stages.len() - 1],
        );
        let late = ship.lateness().map_or(0, |_| {
            last.slots()
                .map(|slot| self.instance.late_charge(way.ship, last.dock, slot))
                .sum()
        });
        late - ship
            .margin
            .map_or(0, |margin| i128::from(margin) * i128::from(last.repeat))
    }

    /// How many batches `stay` would add.
    pub fn opens(&self, stay: Stay) -> u32 {
        let batches = self.stages(stay).map(|(_, at)| &self.batches[at]);
        batches.filter(|b| b.mix.is_empty()).map(|b| b.repeat).sum()
    }

    pub fn insert(&mut self, stay: Stay, count: u32) {
        self.change(stay, count.into());
    }

    pub fn remove(&mut self, stay: Stay, count: u32) {
        self.change(stay, -i64::from(count));
    }

    fn change(&mut self, stay: Stay, count: i64) {
        let Batch { dock, repeat, .. } = self.batches[stay.first];
        for (hull, at) in self.stages(stay) {
            if self.instance.max_load.is_some() {
                self.add_load(at, self.instance.load(hull, dock) * count);
            }
            let size = self.size(dock, hull);
            let batch = &mut self.batches[at];
            batch.spare = [0, 1].map(|dim| batch.spare[dim] - size[dim] * count);
            let was_empty = batch.mix.is_empty();
            packing::add(&mut batch.mix, hull, count);
            if was_empty != batch.mix.is_empty() {
                let opened = count.signum() * i64::from(repeat);
                self.batches_left[dock] = (i64::from(self.batches_left[dock]) - opened) as u32;
                let cost = i128::from(opened) * i128::from(self.instance.docks[dock].cost);
                self.batch_cost += cost;
                self.score.cost += cost;
            }
        }
        let Way { ship, keeps, .. } = self.instance.ways[stay.way];
        if keeps.is_some() {
            self.score.moved = (i64::from(self.score.moved) - count) as u32;
            self.score.cost -= i128::from(count) * i128::from(self.instance.move_cost);
        }
        if !self.instance.properties.cost_follows_batch_counts {
            self.score.cost += i128::from(count) * self.charge(stay);
        }
        let less = |unbuilt: u32| (i64::from(unbuilt) - count * i64::from(repeat)) as u32;
        self.unbuilt[ship] = less(self.unbuilt[ship]);
        if self.instance.ships[ship].margin.is_none() {
            self.score.unbuilt = less(self.score.unbuilt);
        }
    }
}
