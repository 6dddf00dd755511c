//! Simulated annealing over where each ship is built: the one search that moves single ships.
//!
//! Every rule is a hard limit, and so are ceilings on cost and moves. A ship may wait without a place, at
//! a price. The [`Energy`] says what else counts, so the search serves shortfall, cost and levelling.

mod energy;
mod exchange;
mod moves;
mod places;

use std::rc::Rc;

use crate::budget::Work;
use crate::instance::Instance;
use crate::random::Random;
use crate::schedule::{Schedule, Score, Stay};

pub(super) use energy::{Energy, LoadEnergy, Terms};

/// Above this many ships a step does too little, and rounding the master loses next to nothing.
const MOST_SHIPS: u32 = 12_000;

/// The most empty slots to offer, over all docks.
const MOST_SLOTS: usize = 20_000;

/// Past this many changes since the best schedule, a copy of it is cheaper than their list.
const LONGEST_TRAIL: usize = 10_000;

pub(super) struct Annealer {
    pub schedule: Schedule,
    pub energy: Energy,
    /// In millionths.
    pub most_cost: i128,
    pub most_moved: u32,
    /// The share of moves that are exchanges, which are the quickest.
    pub exchanges: f64,
    /// The work since it was last taken.
    pub work: Work,
    instance: Rc<Instance>,
    random: Random,
    /// The last slot on offer in each dock.
    last_slots: Vec<u32>,
    /// Per batch, whether the ships that stand in it may move.
    focus: Vec<bool>,
    /// Per ship type, where ships bid.
    listed: Vec<places::Listed>,
    /// The batches in focus that hold a ship.
    running: IndexSet,
    /// The ship types of which some wait for a place that is on offer.
    waiting: IndexSet,
    /// The ships that the move in hand has taken out, and where each stood.
    lifted: Vec<Stay>,
    /// The changes that can be undone, each a stay and whether it was inserted.
    trail: Vec<(Stay, bool)>,
    /// The best schedule, unless undoing the whole trail leads to it.
    saved: Option<Schedule>,
}

impl Annealer {
    pub fn takes(schedule: &Schedule) -> bool {
        let ordered: u32 = schedule.instance.ships.iter().map(|ship| ship.demand).sum();
        (1..=MOST_SHIPS).contains(&(ordered - schedule.score().unbuilt))
    }

    /// Offers the slots that end by `last_day`. `energy` is given the schedule as it will stay laid out.
    pub fn new(
        mut schedule: Schedule,
        last_day: i128,
        seed: u64,
        energy: impl FnOnce(&Schedule) -> Energy,
    ) -> Self {
        let instance = Rc::clone(&schedule.instance);
        let last_slots: Vec<u32> = instance
            .docks
            .iter()
            .map(|d| d.slots.ended_by(last_day))
            .collect();
        schedule.roll_up();
        let offered = last_slots
            .iter()
            .enumerate()
            .map(|(dock, &last)| slots_to_offer(&schedule, dock, last));
        schedule.unroll(&offered.collect::<Vec<_>>());
        let batches = schedule.batches();
        let mut annealer = Self {
            energy: energy(&schedule),
            most_cost: i128::MAX,
            most_moved: u32::MAX,
            exchanges: 0.5,
            work: (300 * batches.len() + 1_000 * instance.ships.len()) as Work,
            random: Random::new(seed),
            last_slots,
            focus: vec![true; batches.len()],
            listed: Vec::new(),
            running: IndexSet::new(batches.len()),
            waiting: IndexSet::new(instance.ships.len()),
            lifted: Vec::new(),
            trail: Vec::new(),
            saved: None,
            schedule,
            instance,
        };
        annealer.note_all();
        annealer
    }

    /// Tries one move. True if it is made, as it always is if it `is_record`.
    pub fn step(
        &mut self,
        temperature: f64,
        mut is_record: impl FnMut(&Schedule, &mut Energy) -> bool,
    ) -> bool {
        let (mark, before) = (self.trail.len(), self.energy.total());
        let leeway = temperature * self.random.exponential();
        self.lifted.clear();
        let (is_made, each) = match self.random.fraction() < self.exchanges {
            true => (self.exchange(leeway), 0),
            false => (
                self.ruin_and_recreate(temperature),
                if self.listed.is_empty() {
                    200 + 3 * self.running.members.len().min(places::MOST_LOOKS)
                } else {
                    350
                },
            ),
        };
        self.work += (200 + self.lifted.len() * (100 + each)) as Work;
        let Score { cost, moved, .. } = self.schedule.score();
        let is_made = is_made
            && cost <= self.most_cost
            && moved <= self.most_moved
            && self.lifted.iter().all(|&stay| self.is_in_focus(stay));
        if is_made && is_record(&self.schedule, &mut self.energy) {
            self.trail.clear();
            self.saved = None;
        } else if !is_made || self.energy.total() > before + leeway {
            self.undo(mark);
            return false;
        }
        true
    }

    /// A point that [`undo`](Self::undo) can return to, until the next record or checkpoint.
    pub fn checkpoint(&mut self) -> usize {
        if self.saved.is_none() && self.trail.len() > LONGEST_TRAIL {
            self.saved = Some(self.best());
        }
        if self.saved.is_some() {
            self.trail.clear();
        }
        self.trail.len()
    }

    pub fn undo(&mut self, mark: usize) {
        while self.trail.len() > mark {
            let (stay, was_inserted) = self.trail.pop().expect("the trail is longer than the mark");
            self.apply(stay, !was_inserted);
        }
    }

    /// The schedule of the last record, or else the first one.
    pub fn best(&self) -> Schedule {
        self.saved.clone().unwrap_or_else(|| {
            let mut schedule = self.schedule.clone();
            for &(stay, was_inserted) in self.trail.iter().rev() {
                if was_inserted {
                    schedule.remove(stay, 1);
                } else {
                    schedule.insert(stay, 1);
                }
            }
            schedule
        })
    }

    /// Takes out ships until the cost is within its ceiling, from the emptiest of a few batches.
    pub fn shed_cost(&mut self) {
        while self.schedule.score().cost > self.most_cost {
            let drawn: Vec<_> = (0..4)
                .filter_map(|_| self.random.pick(&self.running.members))
                .collect();
            let emptiest = drawn
                .into_iter()
                .max_by(|&a, &b| self.energy.waste(a).total_cmp(&self.energy.waste(b)));
            self.clear(emptiest.expect("what costs something runs a batch"));
        }
    }

    /// Inserts `stay` if every rule, the offer of slots and the ceiling on the cost allow it.
    fn try_insert(&mut self, stay: Stay) -> bool {
        let is_admitted = self.is_on_offer(stay) && self.admits(stay);
        if is_admitted {
            self.apply(stay, true);
            self.trail.push((stay, true));
        }
        is_admitted
    }

    fn is_in_focus(&self, stay: Stay) -> bool {
        self.schedule.stages(stay).any(|(_, at)| self.focus[at])
    }

    fn is_on_offer(&self, stay: Stay) -> bool {
        self.schedule.allows(stay) && self.is_in_focus(stay) && {
            let first = &self.schedule.batches()[stay.first];
            let last = first.slot + self.instance.ways[stay.way].stages.len() as u32 - 1;
            let added = i128::from(self.schedule.opens(stay))
                * i128::from(self.instance.docks[first.dock].cost);
            first.repeat == 1
                && last <= self.last_slots[first.dock]
                && self.schedule.batch_cost() + added <= self.most_cost
        }
    }

    fn admits(&mut self, stay: Stay) -> bool {
        let batch = &self.schedule.batches()[stay.first];
        // A search among many lanes can take long, so it counts for more.
        let lanes = Work::from(self.instance.docks[batch.dock].lanes);
        self.work +=
            40 + 5 * lanes * lanes * (batch.mix.len() as Work).pow(lanes.min(2) as u32) / 2;
        self.schedule.admits(stay, 1)
    }

    fn lift(&mut self, stay: Stay) {
        self.apply(stay, false);
        self.trail.push((stay, false));
        self.lifted.push(stay);
    }

    fn clear(&mut self, at: usize) {
        while let Some(&(hull, _)) = self.schedule.batches()[at].mix.last() {
            self.lift(self.schedule.stay_of(hull, at));
        }
    }

    fn apply(&mut self, stay: Stay, inserts: bool) {
        if inserts {
            self.schedule.insert(stay, 1);
        } else {
            self.schedule.remove(stay, 1);
        }
        self.energy.follow(&self.schedule, stay, inserts);
        for (_, at) in self.schedule.stages(stay) {
            self.note_batch(at);
        }
        self.note_ship(self.instance.ways[stay.way].ship);
    }

    fn note_all(&mut self) {
        (0..self.schedule.batches().len()).for_each(|at| self.note_batch(at));
        (0..self.instance.ships.len()).for_each(|ship| self.note_ship(ship));
    }

    fn note_batch(&mut self, at: usize) {
        let is_running = !self.schedule.batches()[at].mix.is_empty();
        self.running.set(at, is_running && self.focus[at]);
    }

    fn note_ship(&mut self, ship: usize) {
        let waits = self.schedule.unbuilt()[ship] > 0 && self.has_place(ship);
        self.waiting.set(ship, waits);
    }
}

/// From each release day on, enough slots of `dock` up to `last` to run every batch alone.
fn slots_to_offer(schedule: &Schedule, dock: usize, last: u32) -> Vec<u32> {
    let instance = &schedule.instance;
    let starts = instance.ways.iter().map(|way| &way.starts[dock]);
    let mut firsts: Vec<u32> = starts
        .filter(|s| !s.is_empty())
        .map(|s| *s.start())
        .collect();
    firsts.sort_unstable();
    firsts.dedup();
    let share = (MOST_SLOTS / instance.docks.len()) as u32;
    let count = if last <= share {
        last
    } else {
        share / firsts.len().max(1) as u32
    };
    let (mut slots, mut next) = (Vec::new(), 1);
    for first in firsts {
        let after = (first + count).min(last + 1);
        slots.extend(first.max(next)..after);
        next = after;
    }
    slots
}

/// A set of indices from which one can be drawn.
struct IndexSet {
    members: Vec<usize>,
    places: Vec<Option<usize>>,
}

impl IndexSet {
    fn new(size: usize) -> Self {
        Self {
            members: Vec::new(),
            places: vec![None; size],
        }
    }

    fn set(&mut self, index: usize, is_member: bool) {
        match self.places[index] {
            None if is_member => {
                self.places[index] = Some(self.members.len());
                self.members.push(index);
            }
            Some(place) if !is_member => {
                self.members.swap_remove(place);
                if let Some(&moved) = self.members.get(place) {
                    self.places[moved] = Some(place);
                }
                self.places[index] = None;
            }
            _ => {}
        }
    }
}
