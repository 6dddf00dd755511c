//! Splits a dock's slots into subproblems.

use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;

use crate::instance::Instance;

/// Past this many pairs of a subproblem and a hull, one round of pricing is too slow to be of use.
const MOST_ITEMS: usize = 400_000;

/// How closely the subproblems follow the calendar.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Detail {
    /// Exactly: a slot that can hold a stage of a longer stay is a subproblem of its own.
    Slots,
    /// Stages are linked only in total, dock by dock.
    Windows,
    /// Release and due days count only in whether a dock can build a ship at all.
    Docks,
}

/// The hulls that one dock can build, and when.
pub(super) struct Calendar<'a> {
    instance: &'a Instance,
    /// Hull, first slot and last slot.
    pub windows: Vec<(usize, u32, u32)>,
    /// The slot from which every ship is released.
    pub all_released: u32,
}

/// Slots that admit the same hulls.
pub(super) struct Period {
    pub slots: Vec<RangeInclusive<u32>>,
    pub hulls: Vec<usize>,
}

impl Detail {
    /// The finest that takes no more than `most_links` rows.
    pub(super) fn of(calendars: &[Calendar], most_links: u64) -> Self {
        let items = |c: &Calendar| c.changes(Self::Windows).len() * c.windows.len();
        if calendars.iter().map(items).fold(0, usize::saturating_add) > MOST_ITEMS {
            Self::Docks
        } else if calendars.iter().map(Calendar::links).sum::<u64>() > most_links {
            Self::Windows
        } else {
            Self::Slots
        }
    }
}

impl<'a> Calendar<'a> {
    /// Some best plan runs no more than `batches` in `dock`. Unless the goal `counts_moves`, a ship
    /// that is not locked has no use for its bookings.
    pub fn new(instance: &'a Instance, dock: usize, batches: u32, counts_moves: bool) -> Self {
        let ways = instance
            .ways
            .iter()
            .filter(|way| instance.ships[way.ship].demand > 0 && !way.starts[dock].is_empty())
            .filter(|way| {
                counts_moves || way.keeps.is_none() || instance.ships[way.ship].is_locked
            });
        let all_released = ways.clone().map(|way| *way.starts[dock].start()).max();
        let all_released = all_released.unwrap_or(1);
        // Each slot of a longer stay takes a row, so those that no good plan needs are left out.
        let has_stages = ways.clone().any(|way| way.stages.len() > 1);
        let last = match has_stages && instance.properties.batches_slide_earlier {
            true => (all_released - 1).saturating_add(batches),
            false => u32::MAX,
        };
        let windows = ways.flat_map(|way| {
            let (first, stages) = (*way.starts[dock].start(), way.stages.len() as u32);
            let last = last.saturating_sub(stages - 1).min(*way.starts[dock].end());
            let hulls = way.stages.clone().zip(0..).filter(move |_| first <= last);
            hulls.map(move |(hull, stage)| (hull, first + stage, last + stage))
        });
        Self {
            instance,
            windows: windows.collect(),
            all_released,
        }
    }

    /// The link rows that [`Detail::Slots`] would take.
    fn links(&self) -> u64 {
        let stays_on = |(hull, ..): &&(usize, u32, u32)| hull + 1 < self.instance.stages(*hull).end;
        let windows = self.windows.iter().filter(stays_on);
        windows.map(|(_, from, to)| u64::from(to - from) + 1).sum()
    }

    /// The slots at which the admitted hulls may change.
    fn changes(&self, detail: Detail) -> Vec<u32> {
        let mut changes = Vec::new();
        for &(hull, from, to) in &self.windows {
            if detail == Detail::Slots && !self.instance.is_whole(hull) {
                changes.extend(from..=to + 1);
            } else {
                changes.extend([from, to + 1]);
            }
        }
        changes.sort_unstable();
        changes.dedup();
        if detail == Detail::Docks && changes.len() > 2 {
            changes.drain(1..changes.len() - 1);
        }
        changes
    }

    pub fn periods(&self, detail: Detail) -> Vec<Period> {
        let mut periods: Vec<Period> = Vec::new();
        let mut by_hulls: FxHashMap<Vec<usize>, usize> = FxHashMap::default();
        for pair in self.changes(detail).windows(2) {
            let slots = pair[0]..=pair[1] - 1;
            let open =
                (self.windows.iter()).filter(|&&(_, from, to)| from < pair[1] && to >= pair[0]);
            let hulls: Vec<usize> = open.map(|&(hull, ..)| hull).collect();
            let is_linked =
                detail == Detail::Slots && !hulls.iter().all(|&h| self.instance.is_whole(h));
            match by_hulls.get(&hulls) {
                _ if hulls.is_empty() => {}
                Some(&known) if !is_linked => periods[known].slots.push(slots),
                _ => {
                    by_hulls.insert(hulls.clone(), periods.len());
                    periods.push(Period {
                        slots: vec![slots],
                        hulls,
                    });
                }
            }
        }
        periods
    }
}
