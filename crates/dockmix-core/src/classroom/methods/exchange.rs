//! An exchange search in the manner of Lee et al. (1996).
//!
//! Each batch starts as first-fit decreasing would fill it. A ship in it is then swapped for one
//! not yet planned, and the room that is left topped up, for as long as that makes it fuller.
//! Fuller early batches can leave awkward ships for the last, so the plan without swaps may stand.

use std::rc::Rc;

use web_time::Instant;

use super::filling::{OpenBatch, entry, plan_by_batch};
use crate::exact::UNLIMITED;
use crate::instance::Instance;
use crate::packing::{Mix, lanes_taken};
use crate::schedule::Schedule;

/// A swap must gain more fullness than rounding can.
const LEAST_GAIN: f64 = 1e-9;

/// None if `deadline` passes first.
pub(super) fn exchange_search(instance: &Rc<Instance>, deadline: Instant) -> Option<Schedule> {
    let exchanged = plan_by_batch(instance, deadline, |batch| {
        let mut mix = batch.top_up(Mix::new(), None);
        while let Some(fuller) = best_swap(batch, &mix, deadline) {
            mix = fuller;
        }
        mix
    })?;
    let start = plan_by_batch(instance, deadline, |batch| batch.top_up(Mix::new(), None))?;
    Some(std::cmp::min_by_key(start, exchanged, Schedule::score))
}

fn best_swap(batch: &OpenBatch, mix: &Mix, deadline: Instant) -> Option<Mix> {
    let (mut best, mut to_beat) = (None, fullness(batch, mix));
    // The ship that the batch was opened for stays, or the long ships would all be left to the end.
    let opener = (batch.waiting[0].0, 1);
    for out in (0..mix.len()).filter(|&out| mix[out] != opener) {
        let leaving = mix[out].0;
        for &(coming, waiting) in batch.waiting.iter().filter(|other| other.0 != leaving) {
            if Instant::now() > deadline {
                return None;
            }
            let mut swapped = mix.clone();
            swapped[out].1 -= 1;
            let at = entry(&mut swapped, coming);
            swapped[at].1 += 1;
            if swapped[at].1 > waiting || !batch.fits(&swapped) {
                continue;
            }
            swapped.retain(|&mut (_, count)| count > 0);
            let swapped = batch.top_up(swapped, Some(leaving));
            let full = fullness(batch, &swapped);
            if full > to_beat + LEAST_GAIN {
                (best, to_beat) = (Some(swapped), full);
            }
        }
    }
    best
}

/// The share of the dock's length that `mix` takes, plus its share of the capacity.
fn fullness(batch: &OpenBatch, mix: &Mix) -> f64 {
    let (instance, dock) = (batch.instance, &batch.instance.docks[batch.dock]);
    let share = |&(hull, count): &(usize, u32)| {
        let abreast = dock.lanes / lanes_taken(instance, batch.dock, hull);
        let hull = &instance.hulls[hull];
        let length = hull.length as f64 / (dock.length as f64 * f64::from(abreast));
        let weight = match dock.limits[0] {
            0 | UNLIMITED => 0.0,
            capacity => hull.weight() as f64 / capacity as f64,
        };
        f64::from(count) * (length + weight)
    };
    mix.iter().map(share).sum()
}
