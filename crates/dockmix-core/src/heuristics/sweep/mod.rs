//! Levels one dock at a time against the load of the others, a run of equal batches at a time.
//!
//! The dock's slots are cut into lots, over which its mix and the others' load stay the same. Heavy
//! mixes then move to quiet lots, and those at the peak trade ships with lighter ones. No step raises
//! the peak or changes the cost, and none takes longer for a longer run.

mod trade;

use std::ops::RangeInclusive;

use ordered_float::OrderedFloat;

use crate::budget::{Budget, Work};
use crate::instance::Instance;
use crate::packing::Mix;
use crate::schedule::Schedule;
use crate::tolerance::SAME_LOAD;

/// Visits to each dock, and trades of ships to weigh in one visit to all: quick, and thorough.
const EFFORTS: [(usize, usize); 2] = [(2, 700), (12, 100_000)];

/// Levelling splits runs. It ends once it has added this many, to keep the plan readable.
const MOST_NEW_RUNS: usize = 2_000;

/// A lot looks at no more than about this many others for one to change places with.
const PARTNERS: usize = 48;

/// Successive slots with one mix, which may be empty, and one load around them.
#[derive(Clone, Copy)]
struct Lot {
    slot: u32,
    count: u32,
    /// An index into [`Dock::mixes`].
    mix: usize,
    /// The highest load of the other docks during these slots.
    others: f64,
}

/// A mix with its weight per day, and the slots that it may stand in.
struct Content {
    mix: Mix,
    load: f64,
    /// Empty if it holds a stage of a longer stay, which ties it to its neighbours.
    slots: RangeInclusive<u32>,
}

/// One dock as the sweep sees it.
struct Dock<'a> {
    instance: &'a Instance,
    index: usize,
    mixes: Vec<Content>,
    /// In no order.
    lots: Vec<Lot>,
}

pub(super) async fn sweep(
    mut schedule: Schedule,
    last_day: i128,
    is_thorough: bool,
    budget: &Budget,
) -> Schedule {
    schedule.roll_up();
    let instance = std::rc::Rc::clone(&schedule.instance);
    let ((passes, trades), docks) = (EFFORTS[usize::from(is_thorough)], instance.docks.len());
    let (most_runs, mut idle_visits) = (schedule.batches().len() + MOST_NEW_RUNS, 0);
    for index in (0..docks).cycle().take(passes * docks) {
        if idle_visits == docks || schedule.batches().len() > most_runs {
            break;
        }
        idle_visits += 1;
        if schedule.running().any(|batch| batch.dock == index) {
            let mut dock = Dock::new(&instance, &schedule, index, last_day);
            let swapped = dock.rearrange();
            let (traded, weighed) = dock.trade(trades / docks);
            if swapped || traded {
                dock.lots.sort_by_cached_key(|lot| lot.slot);
                schedule.rearrange(
                    index,
                    dock.lots
                        .iter()
                        .map(|lot| (lot.count, &dock.mixes[lot.mix].mix)),
                );
                idle_visits = 0;
            }
            budget
                .spend((200 * schedule.batches().len() + 20 * weighed) as Work)
                .await;
        }
    }
    schedule
}

impl Lot {
    fn within(&self, slots: &RangeInclusive<u32>) -> bool {
        slots.contains(&self.slot) && slots.contains(&(self.slot + self.count - 1))
    }
}

impl<'a> Dock<'a> {
    fn new(instance: &'a Instance, schedule: &Schedule, index: usize, last_day: i128) -> Self {
        let (slots, others) = (
            &instance.docks[index].slots,
            schedule.profile(last_day, Some(index)),
        );
        let mut dock = Self {
            instance,
            index,
            mixes: Vec::new(),
            lots: Vec::new(),
        };
        let last = slots.ended_by(last_day);
        let batches = &schedule.batches()[schedule.within(index, &(1..=last))];
        // A cut is the number of slots before it.
        let mut cuts = vec![last];
        for batch in batches {
            let mix = dock.add_mix(batch.mix.clone());
            let window = &dock.mixes[mix].slots;
            cuts.extend([batch.slot - 1, window.start() - 1, *window.end()]);
        }
        cuts.extend(
            others
                .cuts
                .iter()
                .flat_map(|&day| [slots.ended_by(day), slots.first_from(day) - 1]),
        );
        cuts.retain(|&cut| cut <= last);
        cuts.sort_unstable();
        cuts.dedup();
        let lot = |cut: &[u32]| {
            let first = others
                .cuts
                .partition_point(|&day| day <= slots.start(cut[0] + 1))
                - 1;
            let end = others.cuts.partition_point(|&day| day < slots.end(cut[1]));
            Lot {
                slot: cut[0] + 1,
                count: cut[1] - cut[0],
                mix: batches.partition_point(|batch| batch.slot <= cut[0] + 1) - 1,
                others: others.loads[first..end].iter().copied().fold(0.0, f64::max),
            }
        };
        dock.lots = cuts.windows(2).map(lot).collect();
        dock
    }

    fn load(&self, hull: usize) -> f64 {
        self.instance.hulls[hull].weight() as f64
            / self.instance.docks[self.index].slots.cycle as f64
    }

    fn add_mix(&mut self, mix: Mix) -> usize {
        let (mut first, mut last, mut load) = (1, u32::MAX, 0.0);
        for &(hull, count) in &mix {
            let slots = self.instance.slots_of(hull, self.index);
            first = first.max(*slots.start());
            last = last.min(slots.end() * u32::from(self.instance.is_whole(hull)));
            load += self.load(hull) * f64::from(count);
        }
        self.mixes.push(Content {
            mix,
            load,
            slots: first..=last,
        });
        self.mixes.len() - 1
    }

    /// From the quietest lot on, gives each the heaviest mix that a busier lot can spare. True if
    /// any moved.
    fn rearrange(&mut self) -> bool {
        self.lots.sort_by_cached_key(|lot| OrderedFloat(lot.others));
        let (most_lots, mut at, mut moved) = (3 * self.lots.len(), 0, false);
        while at < self.lots.len() && self.lots.len() < most_lots {
            if let Some(busy) = self.partner(at) {
                self.refill([(at, self.lots[busy].mix), (busy, self.lots[at].mix)]);
                moved = true;
            }
            at += 1;
        }
        moved
    }

    /// The later lot with the heaviest mix that may change places with that of lot `at`.
    fn partner(&self, at: usize) -> Option<usize> {
        let (quiet, light) = (&self.lots[at], &self.mixes[self.lots[at].mix]);
        let (mut best, mut heaviest) = (None, light.load);
        let stride = 1 + (self.lots.len() - at) / PARTNERS;
        for other in (at + 1..self.lots.len()).step_by(stride).rev() {
            let (busy, heavy) = (&self.lots[other], &self.mixes[self.lots[other].mix]);
            let helps =
                heavy.load > heaviest && busy.others - quiet.others > SAME_LOAD * heavy.load;
            if helps && quiet.within(&heavy.slots) && busy.within(&light.slots) {
                (best, heaviest) = (Some(other), heavy.load);
            }
        }
        best
    }

    /// Gives as many slots of two lots a new mix as both have. The rest become lots of their own.
    fn refill(&mut self, mut changes: [(usize, usize); 2]) {
        let count = self.lots[changes[0].0]
            .count
            .min(self.lots[changes[1].0].count);
        changes.sort_unstable();
        for (at, mix) in changes.into_iter().rev() {
            let lot = self.lots[at];
            self.lots[at] = Lot { count, mix, ..lot };
            if count < lot.count {
                self.lots.insert(
                    at + 1,
                    Lot {
                        slot: lot.slot + count,
                        count: lot.count - count,
                        ..lot
                    },
                );
            }
        }
    }
}
