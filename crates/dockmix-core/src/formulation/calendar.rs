//! Splits a dock's slots into subproblems.

use std::ops::RangeInclusive;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::instance::{Dock, Instance, Way};
use crate::packing::{self, Mix};

/// Past this many pairs of a subproblem and a hull, one round of pricing is too slow to be of use.
const MOST_ITEMS: u64 = 400_000;

/// How closely the subproblems follow the calendar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Detail {
    /// Exactly: a slot that can hold a stage of a longer stay, or counts in the load, is a subproblem of its own.
    Slots,
    /// Stages are linked only in total, dock by dock, and `max_load` limits each batch alone.
    Windows,
    /// Also, release and due days count only in whether a dock can build a ship at all, and at what charge.
    Docks,
}

/// The hulls that one dock can build, and when.
pub(super) struct Calendar<'a> {
    instance: &'a Instance,
    pub windows: Vec<Window>,
    /// The slot from which every ship is released.
    pub all_released: u32,
    /// The slots in which some ship would be late. Each has its own charges.
    late: RangeInclusive<u32>,
}

/// The slots in which up to `most` of a hull could stand.
pub(super) struct Window {
    pub hull: usize,
    slots: RangeInclusive<u32>,
    most: u32,
    /// The ship type that it is for, of which `hull` may be a stand-in.
    ship: usize,
}

/// Slots that admit the same hulls at the same charges.
pub(super) struct Period {
    pub slots: Vec<RangeInclusive<u32>>,
    /// With the most of each that one batch could hold.
    pub hulls: Mix,
    /// By eldest, how many sisters with `dock_days` could stand there, at any stage.
    pub sisters: Mix,
}

/// What some best plan keeps to.
pub(super) struct Reach {
    /// Per dock.
    pub batches: Vec<u32>,
    /// In millionths.
    pub cost: Option<i128>,
    /// Whether the goal counts charges. If not, a ship that is not locked has no use for its bookings.
    pub is_charged: bool,
}

impl Detail {
    /// The finest that takes no more than `most_links` rows to tie slots together.
    pub(super) fn of(calendars: &[Calendar], most_links: u64) -> Self {
        let items = |detail| {
            calendars
                .iter()
                .map(|c| c.items(detail))
                .fold(0, u64::saturating_add)
        };
        if items(Self::Windows) > MOST_ITEMS {
            Self::Docks
        } else if calendars.iter().map(Calendar::links).sum::<u64>() > most_links
            || items(Self::Slots) > MOST_ITEMS
        {
            Self::Windows
        } else {
            Self::Slots
        }
    }
}

impl Reach {
    /// The last day on which `ship` could float out in such a plan, if its lateness sets one.
    fn last_day(&self, instance: &Instance, ship: usize) -> Option<i128> {
        instance.last_affordable_day(ship, self.cost.filter(|_| self.is_charged)?)
    }

    /// A day by which some best plan has ended, even if batches do not slide earlier. After the last
    /// day that matters to any ship, the docks can finish what they have begun and then take turns.
    fn end(&self, instance: &Instance) -> Option<i128> {
        let mut named = 0;
        for (at, ship) in instance.ships.iter().enumerate() {
            let booked = ship
                .bookings
                .iter()
                .map(|(place, _)| instance.docks[place.dock].slots.end(place.slot));
            let late = match ship.lateness() {
                Some(_) if self.is_charged => self.last_day(instance, at)?,
                _ => 0,
            };
            named = booked
                .chain([ship.release.into(), ship.due.unwrap_or(0).into(), late])
                .fold(named, i128::max);
        }
        let mut turns = 0;
        for (Dock { slots, .. }, &batches) in instance.docks.iter().zip(&self.batches) {
            named = slots
                .openings()
                .map(|slot| slots.start(slot))
                .fold(named, i128::max);
            turns += (i128::from(batches) + 1) * i128::from(slots.cycle);
        }
        Some(named + 2 * turns)
    }

    pub fn calendars<'a>(&self, instance: &'a Instance) -> Vec<Calendar<'a>> {
        let end = (!instance.properties.batches_slide_earlier)
            .then(|| self.end(instance))
            .flatten();
        (0..instance.docks.len())
            .map(|dock| self.calendar(instance, dock, end))
            .collect()
    }

    fn calendar<'a>(&self, instance: &'a Instance, dock: usize, end: Option<i128>) -> Calendar<'a> {
        let (slots, ships) = (&instance.docks[dock].slots, &instance.ships);
        let ways = instance
            .ways
            .iter()
            .filter(|way| ships[way.ship].demand > 0 && !way.starts[dock].is_empty())
            .filter(|way| self.is_charged || ships[way.ship].margin.is_none())
            .filter(|way| self.is_charged || way.keeps.is_none() || ships[way.ship].is_locked);
        let all_released = ways
            .clone()
            .map(|way| *way.starts[dock].start())
            .max()
            .unwrap_or(1);
        let due = |way: &Way| {
            ships[way.ship]
                .lateness()
                .filter(|_| self.is_charged)
                .map(|(due, _)| due)
        };
        let first_late = ways
            .clone()
            .filter_map(due)
            .min()
            .map_or(u32::MAX, |due| slots.ended_by(due.into()) + 1);
        // Where slots are subproblems of their own, those that no good plan needs are left out.
        let has_own = first_late < u32::MAX || ways.clone().any(|way| way.stages.len() > 1);
        let last = match has_own && instance.properties.batches_slide_earlier {
            true => (all_released - 1).saturating_add(self.batches[dock]),
            false => end.map_or(u32::MAX, |day| slots.ended_by(day)),
        };
        let (mut windows, mut last_late) = (Vec::new(), 0);
        for way in ways {
            let (first, later) = (*way.starts[dock].start(), way.stages.len() as u32 - 1);
            let last = self
                .last_day(instance, way.ship)
                .map_or(last, |day| slots.ended_by(day).min(last));
            let last = last.saturating_sub(later).min(*way.starts[dock].end());
            for (hull, stage) in way.stages.clone().zip(0..).filter(|_| first <= last) {
                let most = ships[way.ship].demand.min(way.most());
                windows.push(Window {
                    hull: instance.stand_in(hull),
                    slots: first + stage..=last + stage,
                    ship: way.ship,
                    most,
                });
                last_late = last_late.max((last + stage) * u32::from(due(way).is_some()));
            }
        }
        windows.sort_by_key(|window| (window.hull, *window.slots.start()));
        Calendar {
            instance,
            windows,
            all_released,
            late: first_late..=last_late,
        }
    }
}

fn distinct(mut slots: Vec<u32>) -> Vec<u32> {
    slots.sort_unstable();
    slots.dedup();
    slots
}

fn count(slots: &RangeInclusive<u32>) -> u64 {
    (u64::from(*slots.end()) + 1).saturating_sub((*slots.start()).into())
}

impl Calendar<'_> {
    /// The rows for links and for the load that [`Detail::Slots`] would take, at the most.
    fn links(&self) -> u64 {
        let stays_on = self
            .windows
            .iter()
            .filter(|window| !self.instance.is_last(window.hull));
        let links = union(stays_on.map(|window| (window.hull, window.slots.clone())));
        let loads = self.instance.max_load.map_or(0, |_| count(&self.span()));
        links.iter().map(|(_, slots)| count(slots)).sum::<u64>() + loads
    }

    /// The pairs of a subproblem and a hull, at the most.
    fn items(&self, detail: Detail) -> u64 {
        let own: u64 = self.own_slots(detail).iter().map(count).sum();
        let periods = (self.edges().len() as u64 + own).min(count(&self.span()) + 1);
        periods * self.windows.chunk_by(|a, b| a.hull == b.hull).count() as u64
    }

    fn span(&self) -> RangeInclusive<u32> {
        let slots = || self.windows.iter().map(|window| &window.slots);
        *slots().map(RangeInclusive::start).min().unwrap_or(&1)
            ..=*slots().map(RangeInclusive::end).max().unwrap_or(&0)
    }

    /// The stretches of slots that are each a subproblem of its own.
    fn own_slots(&self, detail: Detail) -> Vec<RangeInclusive<u32>> {
        let is_tied = |hull| {
            detail == Detail::Slots
                && (self.instance.max_load.is_some() || !self.instance.is_whole(hull))
        };
        let tied = self
            .windows
            .iter()
            .filter(|window| is_tied(window.hull))
            .map(|window| window.slots.clone());
        let mut own: Vec<_> = tied
            .chain((detail != Detail::Docks && !self.late.is_empty()).then(|| self.late.clone()))
            .collect();
        own.sort_by_cached_key(|slots| *slots.start());
        union(own.into_iter().map(|slots| (0, slots)))
            .into_iter()
            .map(|(_, slots)| slots)
            .collect()
    }

    /// The slots at which a window opens or closes.
    fn edges(&self) -> Vec<u32> {
        distinct(
            self.windows
                .iter()
                .flat_map(|window| [*window.slots.start(), window.slots.end() + 1])
                .collect(),
        )
    }

    pub fn periods(&self, detail: Detail) -> Vec<Period> {
        let (mut changes, own) = (self.edges(), self.own_slots(detail));
        changes.extend(
            own.iter()
                .flat_map(|slots| *slots.start()..=slots.end() + 1),
        );
        let mut changes = distinct(changes);
        if detail == Detail::Docks && changes.len() > 2 {
            changes.drain(1..changes.len() - 1);
        }
        let mut periods: Vec<Period> = Vec::new();
        let mut by_hulls: FxHashMap<(Mix, Mix), usize> = FxHashMap::default();
        for pair in changes.windows(2) {
            let (slots, mut hulls, mut ships) =
                (pair[0]..=pair[1] - 1, Mix::new(), FxHashSet::default());
            for open in self
                .windows
                .iter()
                .filter(|w| *w.slots.start() < pair[1] && *w.slots.end() >= pair[0])
            {
                packing::add(&mut hulls, open.hull, open.most.into());
                ships.extend((self.instance.ships[open.ship].dock_days > 0).then_some(open.ship));
            }
            let mut sisters = Mix::new();
            for ship in ships.into_iter().map(|ship| &self.instance.ships[ship]) {
                packing::add(&mut sisters, ship.eldest, ship.demand.into());
            }
            let is_own = own.iter().any(|own| own.contains(&pair[0]));
            let admitted = (hulls, sisters);
            match by_hulls.get(&admitted) {
                _ if admitted.0.is_empty() => {}
                Some(&known) if !is_own => periods[known].slots.push(slots),
                _ => {
                    by_hulls.extend((!is_own).then(|| (admitted.clone(), periods.len())));
                    let (hulls, sisters) = admitted;
                    periods.push(Period {
                        slots: vec![slots],
                        sisters,
                        hulls,
                    });
                }
            }
        }
        periods
    }
}

/// Joins the stretches of one key that overlap. They must come sorted by key and first slot.
fn union(
    stretches: impl Iterator<Item = (usize, RangeInclusive<u32>)>,
) -> Vec<(usize, RangeInclusive<u32>)> {
    let mut joined: Vec<_> = stretches.collect();
    joined.dedup_by(|(key, next), (kept_key, kept)| {
        let overlaps = key == kept_key && next.start() <= kept.end();
        if overlaps {
            *kept = *kept.start()..=*kept.end().max(next.end());
        }
        overlaps
    });
    joined
}
