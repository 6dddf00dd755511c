//! Plans one batch after another, each opened for the ship that is due first, or else longest.

use std::cmp::Reverse;
use std::ops::RangeInclusive;
use std::rc::Rc;

use web_time::Instant;

use crate::instance::Instance;
use crate::packing::{self, Mix};
use crate::schedule::Schedule;

/// A batch that is being filled from the ships not yet planned. All are built whole.
pub(super) struct OpenBatch<'a> {
    pub instance: &'a Instance,
    pub dock: usize,
    /// The hulls that may stand in it, the one it was opened for first, each with the number not yet planned.
    pub waiting: Mix,
}

impl OpenBatch<'_> {
    pub fn fits(&self, mix: &[(usize, u32)]) -> bool {
        packing::fit(self.instance, self.dock, mix).is_ok()
    }

    /// Adds to `mix` as many as fit of each waiting hull in turn, but none of `barred`.
    pub fn top_up(&self, mut mix: Mix, barred: Option<usize>) -> Mix {
        for &(hull, waiting) in &self.waiting {
            if Some(hull) == barred {
                continue;
            }
            let at = entry(&mut mix, hull);
            let present = mix[at].1;
            let more = packing::most_that_fit(waiting - present, |more| {
                mix[at].1 = present + more;
                self.fits(&mix)
            });
            mix[at].1 = present + more;
            mix.retain(|&mut (_, count)| count > 0);
        }
        mix
    }
}

/// Where `hull` is in `mix`. It is added with a count of 0 if it is not there.
pub(super) fn entry(mix: &mut Mix, hull: usize) -> usize {
    let found = mix.iter().position(|&(other, _)| other == hull);
    found.unwrap_or_else(|| {
        mix.push((hull, 0));
        mix.len() - 1
    })
}

/// Opens batches until no ship that is left has a slot, and lets `choose` fill each.
/// None if `deadline` passes first.
pub(super) fn plan_by_batch(
    instance: &Rc<Instance>,
    deadline: Instant,
    choose: impl Fn(&OpenBatch) -> Mix,
) -> Option<Schedule> {
    let mut hulls: Vec<usize> = (0..instance.ships.len())
        .filter_map(|ship| instance.whole(ship))
        .collect();
    hulls.sort_by_key(|&hull| {
        let hull = &instance.hulls[hull];
        let due = instance.ships[hull.ship].due.unwrap_or(i64::MAX);
        (due, Reverse((hull.length, hull.weight())))
    });
    let mut schedule = Schedule::new(instance);
    let left = |schedule: &Schedule, hull: usize| schedule.unbuilt()[instance.hulls[hull].ship];
    for (rank, &opener) in hulls.iter().enumerate() {
        while left(&schedule, opener) > 0 {
            if Instant::now() > deadline {
                return None;
            }
            let Some((dock, free)) = best_opening(&schedule, opener) else {
                break;
            };
            let slot = *free.start();
            let waiting = hulls[rank..]
                .iter()
                .map(|&hull| (hull, left(&schedule, hull)))
                .filter(|&(hull, count)| count > 0 && instance.slots_of(hull, dock).contains(&slot))
                .collect();
            let mix = choose(&OpenBatch {
                instance,
                dock,
                waiting,
            });
            let repeats = mix.iter().map(|&(hull, count)| {
                (left(&schedule, hull) / count).min(instance.slots_of(hull, dock).end() - slot + 1)
            });
            let most = (free.end() - slot + 1).min(schedule.batches_left(dock));
            schedule.fill(dock, slot, repeats.fold(most, u32::min), &mix);
        }
    }
    Some(schedule)
}

/// The dock that is cheapest by the metre among those with a slot for `hull`, and its first stretch
/// of empty slots.
fn best_opening(schedule: &Schedule, hull: usize) -> Option<(usize, RangeInclusive<u32>)> {
    let instance = &schedule.instance;
    let price = |dock: usize| instance.docks[dock].cost_per_metre();
    (0..instance.docks.len())
        .filter(|&dock| schedule.batches_left(dock) > 0)
        .filter_map(|dock| {
            Some((
                dock,
                schedule
                    .empty_slots(dock, instance.slots_of(hull, dock))
                    .next()?,
            ))
        })
        .min_by(|a, b| price(a.0).total_cmp(&price(b.0)))
}
