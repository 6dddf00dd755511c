//! First-fit decreasing under every rule: the first plan, and the way to finish a partial one.

use std::rc::Rc;

use crate::instance::Instance;
use crate::packing::{self, most_that_fit};
use crate::schedule::{Schedule, Stay};

/// The first plan. Where the longest ships crowd others out, the shortest get a try at going first.
pub(crate) fn first_plan(instance: &Rc<Instance>) -> Schedule {
    let decreasing = complete(Schedule::new(instance));
    let left_out = decreasing.score().unbuilt;
    let increasing = (left_out > instance.impossible()).then(|| fit(Schedule::new(instance), 1));
    let builds_more = |increasing: &Schedule| increasing.score().unbuilt < left_out;
    increasing.filter(builds_more).unwrap_or(decreasing)
}

/// Adds unbuilt ships until `schedule` has room for none.
pub(crate) fn complete(schedule: Schedule) -> Schedule {
    fit(schedule, -1)
}

/// Puts ships where they are booked, as far as there is room: the locked ones, or else the others.
pub(crate) fn place_booked(schedule: &mut Schedule, locked: bool) {
    let instance = Rc::clone(&schedule.instance);
    for (way, kept) in instance.ways.iter().enumerate() {
        if let Some((at, _)) = kept.keeps
            && instance.ships[kept.ship].is_locked == locked
            && kept.is_possible()
        {
            credit_sisters(schedule, way, at.dock, at.first_slot());
            place(schedule, way, at.dock, true);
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
            && sister.part == instance.hulls[hull].part;
        if is_alike && other != hull && room > 0 {
            let (stay, count) = (schedule.carve_stay(sister.way, dock, slot), count.min(room));
            schedule.remove(stay, count);
            schedule.insert(Stay { way, ..stay }, count);
            room -= count;
        }
    }
}

/// Takes the booked ships to their places, and the others by due day, then by their size times `sign`.
fn fit(mut schedule: Schedule, sign: i64) -> Schedule {
    place_booked(&mut schedule, true);
    place_booked(&mut schedule, false);
    let instance = Rc::clone(&schedule.instance);
    let mut ships: Vec<usize> = (0..instance.ships.len()).collect();
    ships.retain(|&ship| schedule.unbuilt()[ship] > 0);
    ships.sort_by_key(|&ship| {
        let ship = &instance.ships[ship];
        (
            ship.due.unwrap_or(i64::MAX),
            sign * ship.length,
            sign * ship.loads[0],
        )
    });
    for way in ships
        .into_iter()
        .flat_map(|ship| instance.ships[ship].ways.clone())
        .filter(|&way| instance.ways[way].keeps.is_none())
    {
        for may_open in [false, true] {
            for &dock in &instance.cheapest_first {
                place(&mut schedule, way, dock, may_open);
            }
        }
    }
    schedule
}

/// Builds as many ships in `way` as `dock` has room for, earliest first.
fn place(schedule: &mut Schedule, way: usize, dock: usize, may_open: bool) {
    let instance = Rc::clone(&schedule.instance);
    let (ship, stages) = (instance.ways[way].ship, &instance.ways[way].stages);
    let (mut slot, last) = instance.ways[way].starts[dock].clone().into_inner();
    while slot <= last && schedule.unbuilt()[ship] > 0 {
        let index = |slot| schedule.index(dock, slot);
        let places = || stages.clone().zip((slot..).map(index));
        let opens = places().filter(|&(_, at)| schedule.batches()[at].mix.is_empty());
        let (opens, left) = (opens.count() as u32, schedule.batches_left(dock));
        let count = most_that_fit(schedule.unbuilt()[ship], |count| {
            opens <= left * u32::from(may_open)
                && places().all(|(hull, at)| schedule.has_room(at, hull, count))
        });
        // Up to this slot, a stay would meet the same batches as here.
        let run_end = *schedule.batches()[index(slot)].slots().end();
        let alike = (run_end + 1)
            .saturating_sub(stages.len() as u32)
            .clamp(slot, last);
        if count == 0 {
            slot = alike + 1;
        } else if stages.len() == 1 {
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
