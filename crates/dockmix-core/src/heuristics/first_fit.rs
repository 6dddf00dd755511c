//! First-fit decreasing under every rule: the first plan, and the way to finish a partial one.

use std::rc::Rc;

use crate::instance::{Instance, Way};
use crate::packing::{self, most_that_fit};
use crate::schedule::{Schedule, Stay};

/// Which places a ship takes.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Taking {
    /// Those that open no batch, and for an enquiry lower the cost.
    Spare,
    /// Also those that open one.
    WhatPays,
    All,
}

/// The first plan. It keeps every booking that it can. Where the longest ships crowd others out, the shortest get a try at going first.
pub(crate) fn first_plan(instance: &Rc<Instance>) -> Schedule {
    let booked = as_booked(instance);
    let decreasing = complete(booked.clone());
    let left_out = decreasing.score().unbuilt;
    let increasing = (left_out > instance.impossible()).then(|| fit(booked, 1));
    let builds_more = |increasing: &Schedule| increasing.score().unbuilt < left_out;
    increasing.filter(builds_more).unwrap_or(decreasing)
}

/// Adds unbuilt ships until `schedule` has room for none, and takes enquiries where they pay.
pub(crate) fn complete(schedule: Schedule) -> Schedule {
    fit(schedule, -1)
}

/// The booked ships in their places, as far as there is room, and no others.
pub(crate) fn as_booked(instance: &Rc<Instance>) -> Schedule {
    let mut schedule = Schedule::new(instance);
    place_booked(&mut schedule, true);
    place_booked(&mut schedule, false);
    schedule
}

/// Puts ships where they are booked, as far as there is room: the locked ones, or else the others.
pub(crate) fn place_booked(schedule: &mut Schedule, locked: bool) {
    keep(schedule, locked, Taking::All);
}

fn keep(schedule: &mut Schedule, locked: bool, taking: Taking) {
    let instance = Rc::clone(&schedule.instance);
    for (way, kept) in instance.ways.iter().enumerate() {
        if let Some((at, _)) = kept.keeps
            && instance.ships[kept.ship].is_locked == locked
            && kept.is_possible()
        {
            credit_sisters(schedule, way, at.dock, at.first_slot());
            place(schedule, way, at.dock, taking, u32::MAX);
        }
    }
}

/// A ship that stands where a sister of its order is booked keeps that booking, as it does in the
/// plan, where the two have one name.
fn credit_sisters(schedule: &mut Schedule, way: usize, dock: usize, slot: u32) {
    let instance = Rc::clone(&schedule.instance);
    let (kept, mix) = (
        &instance.ways[way],
        schedule.batches()[schedule.index(dock, slot)].mix.clone(),
    );
    let (ship, hull) = (&instance.ships[kept.ship], kept.stages.start);
    let mut room = kept.most() - packing::count(&mix, hull);
    for (other, count) in mix {
        let sister = &instance.hulls[other];
        let is_alike = sister.ship == instance.orders[ship.orders[0]].ship
            && instance.same_stage(hull, sister.ship) == instance.same_stage(other, sister.ship);
        if is_alike && other != hull && room > 0 {
            let (stay, count) = (schedule.carve_stay(sister.way, dock, slot), count.min(room));
            schedule.remove(stay, count);
            schedule.insert(Stay { way, ..stay }, count);
            room -= count;
        }
    }
}

/// Takes the booked ships to their places, and the others, firm orders first, by due day, then by their size times `sign`.
fn fit(mut schedule: Schedule, sign: i64) -> Schedule {
    keep(&mut schedule, true, Taking::All);
    keep(&mut schedule, false, Taking::WhatPays);
    let instance = Rc::clone(&schedule.instance);
    let mut ships: Vec<usize> = (0..instance.ships.len()).collect();
    ships.retain(|&ship| schedule.unbuilt()[ship] > 0);
    ships.sort_by_key(|&ship| {
        let ship = &instance.ships[ship];
        (
            ship.margin.is_some(),
            ship.due.unwrap_or(i64::MAX),
            sign * ship.length,
            sign * ship.loads[0],
        )
    });
    for ship in ships {
        for last_day in last_days(&schedule, ship) {
            for is_tandem in [false, true] {
                place_anywhere(&mut schedule, ship, is_tandem, last_day);
            }
        }
    }
    schedule
}

/// Builds `ship` by `last_day` where there is room to spare, and then in new batches, cheap docks first.
fn place_anywhere(schedule: &mut Schedule, ship: usize, is_tandem: bool, last_day: i128) {
    let instance = Rc::clone(&schedule.instance);
    // Ways that differ only in their docks count as one.
    let ways = instance.ships[ship].ways.clone().filter(|&way| {
        let way = &instance.ways[way];
        way.keeps.is_none() && instance.is_tandem(way) == is_tandem
    });
    for taking in [Taking::Spare, Taking::WhatPays] {
        for &dock in &instance.cheapest_first {
            for way in ways.clone() {
                if schedule.unbuilt()[ship] == 0 {
                    return;
                }
                let last_slot = instance.docks[dock].slots.ended_by(last_day);
                place(schedule, way, dock, taking, last_slot);
            }
        }
    }
}

/// The days by which to try to float `ship` out, in turn: on time, and then later and later.
fn last_days(schedule: &Schedule, ship: usize) -> Vec<i128> {
    let cycles = schedule
        .instance
        .docks
        .iter()
        .map(|dock| i128::from(dock.slots.cycle));
    let cycle = cycles.min().unwrap_or(0);
    let due = schedule.instance.ships[ship]
        .lateness()
        .map(|(due, _)| i128::from(due));
    let late = due
        .into_iter()
        .flat_map(|due| [0, 1, 2, 4, 8].map(|cycles| due + cycles * cycle));
    late.chain([i128::MAX / 2]).collect()
}

/// Builds as many ships in `way` as `dock` has room for up to `last_slot`, earliest first.
fn place(schedule: &mut Schedule, way: usize, dock: usize, taking: Taking, last_slot: u32) {
    let instance = Rc::clone(&schedule.instance);
    let Way {
        ship,
        ref stages,
        ref starts,
        keeps,
    } = instance.ways[way];
    let (site, later) = (&instance.docks[dock], stages.len() as u32 - 1);
    let (mut slot, last) = (
        *starts[dock].start(),
        last_slot.saturating_sub(later).min(*starts[dock].end()),
    );
    while slot <= last && schedule.unbuilt()[ship] > 0 {
        let index = |slot| schedule.index(dock, slot);
        let places = || stages.clone().zip((slot..).map(index));
        let opens = places().filter(|&(_, at)| schedule.batches()[at].mix.is_empty());
        let (opens, left) = (opens.count() as u32, schedule.batches_left(dock));
        let mut count = most_that_fit(schedule.unbuilt()[ship], |count| {
            opens <= left * u32::from(taking != Taking::Spare)
                && places().all(|(hull, at)| schedule.has_room(at, hull, count))
        });
        // Up to this slot, a stay would meet the same batches as here, at no less cost.
        let run_end = *schedule.batches()[index(slot)].slots().end();
        let mut alike = run_end.saturating_sub(later).clamp(slot, last);
        let pays = |count: u32| {
            let margin = instance.ships[ship]
                .margin
                .filter(|_| taking != Taking::All);
            // A move that is saved decides between equal costs.
            let kept = i128::from(keeps.is_some());
            margin.is_none_or(|margin| {
                let each = i128::from(margin) + kept * i128::from(instance.move_cost)
                    - instance.late_charge(ship, dock, slot + later);
                each * i128::from(count) + kept > i128::from(opens) * i128::from(site.cost)
            })
        };
        if count > 0 && pays(count) && !instance.properties.batches_move_freely {
            let overload = |count| {
                stages.clone().zip(0..).find_map(|(hull, stage)| {
                    let until = schedule.overload(dock, slot + stage, &[(hull, count)])?;
                    Some(site.slots.first_from(until) - 1 - stage)
                })
            };
            count = most_that_fit(count, |count| overload(count).is_none());
            let is_timed = instance.max_load.is_some() || instance.ships[ship].lateness().is_some();
            alike = if is_timed {
                overload(1).unwrap_or(slot)
            } else {
                alike
            };
        }
        if count == 0 || !pays(count) {
            slot = alike + 1;
        } else if later == 0 {
            let wanted = (alike + 1 - slot).min(schedule.unbuilt()[ship] / count);
            let repeat = if opens > 0 { wanted.min(left) } else { wanted };
            schedule.fill(dock, slot, repeat, &[(stages.start, count)]);
            slot += repeat;
        } else {
            let stay = schedule.carve_stay(way, dock, slot);
            schedule.insert(stay, count);
            slot += 1;
        }
    }
}
