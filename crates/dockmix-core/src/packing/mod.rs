//! Whether hulls fit a batch: yes with a layout, no, or unknown.
//!
//! [`fit`] is the solver's one answer to that. Sums of [`footprint`]s and a [`Capacity`] only rule
//! mixes out sooner.

mod capacity;
mod lanes;

use num_bigint::BigInt;
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;

use crate::exact::{Micros, UNLIMITED};
use crate::instance::Instance;

pub(crate) use capacity::Capacity;

/// Hulls and their counts.
pub(crate) type Mix = SmallVec<[(usize, u32); 6]>;

/// Where each hull of a mix stands.
pub(crate) type Layout = SmallVec<[Berth; 6]>;

/// Equal hulls in one lane of a batch.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Berth {
    pub hull: usize,
    pub count: u32,
    pub lane: Lane,
}

/// Where a hull stands across the dock.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Lane {
    /// Across every lane.
    All,
    /// In this lane, from 1.
    #[serde(untagged)]
    One(u32),
}

/// Why a mix has no layout.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Misfit {
    /// It is longer than all lanes together.
    Length,
    /// It is over this limit: 0 is the capacity, and the further resources follow.
    Limit(usize),
    /// It cannot be shared out among the lanes.
    Lanes,
    /// The search among the lanes was cut off, so it may yet fit.
    Unknown,
}

/// Lays out `mix` in `dock`, which must admit each of its hulls alone.
pub(crate) fn fit(
    instance: &Instance,
    dock: usize,
    mix: &[(usize, u32)],
) -> Result<Layout, Misfit> {
    if total(mix, |hull| footprint(instance, dock, hull)) > room(instance, dock) {
        return Err(Misfit::Length);
    }
    let mut limits = instance.docks[dock].limits.iter().enumerate();
    match limits.find(|&(resource, &limit)| exceeds(instance, mix, resource, limit)) {
        Some((resource, _)) => Err(Misfit::Limit(resource)),
        None => lanes::share_out(instance, dock, mix),
    }
}

/// The length of all lanes of `dock` together. Each has a clearance more, as each hull brings one.
pub(crate) fn room(instance: &Instance, dock: usize) -> Micros {
    let dock = &instance.docks[dock];
    (dock.length + instance.clearance) * i64::from(dock.lanes)
}

/// What `hull` takes of that [`room`].
pub(crate) fn footprint(instance: &Instance, dock: usize, hull: usize) -> Micros {
    let length = instance.hulls[hull].length + instance.clearance;
    length * i64::from(lanes_taken(instance, dock, hull))
}

/// 1, or all lanes of `dock` if `hull` is wider than one.
pub(crate) fn lanes_taken(instance: &Instance, dock: usize, hull: usize) -> u32 {
    let dock = &instance.docks[dock];
    let is_wide = instance.hulls[hull].beam > dock.lane_width;
    if is_wide { dock.lanes } else { 1 }
}

/// Adds `count` of `hull`, which may be negative, to a mix that is in the order of hulls.
pub(crate) fn add(mix: &mut Mix, hull: usize, count: i64) {
    let at = mix.partition_point(|entry| entry.0 < hull);
    if mix.get(at).is_none_or(|entry| entry.0 != hull) {
        mix.insert(at, (hull, 0));
    }
    mix[at].1 = (i64::from(mix[at].1) + count) as u32;
    if mix[at].1 == 0 {
        mix.remove(at);
    }
}

/// How many of `hull` are in `mix`.
pub(crate) fn count(mix: &[(usize, u32)], hull: usize) -> u32 {
    let entry = mix.iter().find(|entry| entry.0 == hull);
    entry.map_or(0, |&(_, count)| count)
}

/// The largest count up to `most` that `fits`, where fewer always fit too.
pub(crate) fn most_that_fit(most: u32, mut fits: impl FnMut(u32) -> bool) -> u32 {
    let (mut low, mut high, mut trial) = (0, most, 1);
    while low < high {
        if fits(trial) {
            low = trial;
        } else {
            high = trial - 1;
        }
        trial = (low + (high - low).div_ceil(2)).min(low.saturating_mul(4));
    }
    low
}

fn total(mix: &[(usize, u32)], each: impl Fn(usize) -> Micros) -> Micros {
    let all = |&(hull, count): &(usize, u32)| match count {
        1 => each(hull),
        _ => each(hull).saturating_mul(count.into()),
    };
    mix.iter().map(all).fold(0, Micros::saturating_add)
}

/// Whether `mix` takes more than `limit` of `resource`, exactly.
fn exceeds(instance: &Instance, mix: &[(usize, u32)], resource: usize, limit: Micros) -> bool {
    if limit == UNLIMITED {
        return false;
    }
    let spare = limit - total(mix, |hull| instance.hulls[hull].loads[resource]);
    // Each share was rounded down by less than a millionth.
    if spare < 0 || spare >= total(mix, |hull| (instance.hulls[hull].share.1 > 1).into()) {
        return spare < 0;
    }
    let (mut sum, mut denominator) = (BigInt::ZERO, BigInt::from(1));
    for &(hull, count) in mix {
        let hull = &instance.hulls[hull];
        let whole = instance.ships[hull.ship].loads[resource];
        sum = sum * hull.share.1 + &denominator * whole * hull.share.0 * count;
        denominator *= hull.share.1;
    }
    sum > denominator * limit
}
