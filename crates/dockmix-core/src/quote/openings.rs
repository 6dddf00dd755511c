//! The places that a ship could take while every other stays where it is.

use crate::instance::Way;
use crate::plan::{Rule, broken_rule};
use crate::scenario::Berthing;
use crate::schedule::Schedule;

pub(super) struct Opening {
    pub at: Berthing,
    /// Of its float-out, in millionths.
    pub day: i128,
    /// Of the batches that it opens.
    pub cost: i128,
    way: usize,
}

impl Opening {
    /// `schedule` with the ship in this place.
    pub fn taken(&self, schedule: &Schedule) -> Schedule {
        let mut schedule = schedule.clone();
        let stay = schedule.carve_stay(self.way, self.at.dock, self.at.first_slot());
        schedule.insert(stay, 1);
        schedule
    }
}

/// The places for `ship`, but for those that only repeat an earlier one, and the rules that bar the rest.
/// Ways that are whole come before those in parts.
pub(super) fn openings(schedule: &Schedule, ship: usize) -> (Vec<Opening>, Vec<Rule>) {
    let instance = &schedule.instance;
    let (mut openings, mut rules) = (Vec::new(), Vec::new());
    for way in instance.ships[ship].ways.clone() {
        for (dock, site) in instance.docks.iter().enumerate() {
            for first in turning_points(schedule, &instance.ways[way], dock) {
                let at = instance.berthing(&instance.ways[way], dock, first);
                let is_empty = |slot: &u32| {
                    schedule.batches()[schedule.index(dock, *slot)]
                        .mix
                        .is_empty()
                };
                let opened = (first..=at.slot).filter(is_empty).count() as i128;
                match broken_rule(schedule, ship, at) {
                    Some(rule) if rules.contains(&rule) => {}
                    Some(rule) => rules.push(rule),
                    None => openings.push(Opening {
                        at,
                        day: site.slots.end(at.slot),
                        cost: opened * i128::from(site.cost),
                        way,
                    }),
                }
            }
        }
    }
    (openings, rules)
}

/// The first slots of the stays that can fit, or cost less, where the stay one slot earlier does not:
/// some stage has just reached another batch, or has just left some of the yard's load behind.
fn turning_points(schedule: &Schedule, way: &Way, dock: usize) -> Vec<u32> {
    let (starts, slots) = (&way.starts[dock], &schedule.instance.docks[dock].slots);
    let batches = schedule.batches().iter().filter(|batch| batch.dock == dock);
    let loaded = schedule
        .running()
        .filter(|_| schedule.instance.max_load.is_some());
    let changes = batches
        .map(|batch| batch.slot)
        .chain(loaded.map(|batch| slots.first_from(schedule.days(batch)[1])));
    let stages = 0..way.stages.len() as u32;
    let mut points: Vec<_> = changes
        .flat_map(|slot| stages.clone().map(move |stage| slot.saturating_sub(stage)))
        .chain([*starts.start()])
        .filter(|slot| starts.contains(slot))
        .collect();
    points.sort_unstable();
    points.dedup();
    points
}
