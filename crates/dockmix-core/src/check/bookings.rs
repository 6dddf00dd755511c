//! The rules of the plan in force: locks, today, and what counts as a move.

use std::collections::BTreeMap;

use super::{exact, slot_start};
use crate::plan::{Batch, Part, Placement};
use crate::scenario::Scenario;

/// A ship's name, a dock's name, whether it is semi-tandem, and the slot in which it floats out.
type Place<'a> = (&'a str, &'a str, bool, u64);

/// The ships booked in one place, those of them that are locked, and those that the plan has there.
#[derive(Default)]
struct Tally {
    booked: u64,
    locked: u64,
    built: u64,
}

pub(super) struct InForce<'a> {
    scenario: &'a Scenario,
    places: BTreeMap<Place<'a>, Tally>,
}

impl<'a> InForce<'a> {
    pub fn new(scenario: &'a Scenario) -> Self {
        let ships: BTreeMap<_, _> = scenario
            .ships
            .iter()
            .map(|ship| (&ship.name, &ship.tandem))
            .collect();
        let mut in_force = Self {
            scenario,
            places: BTreeMap::new(),
        };
        for booking in scenario.bookings.iter().flatten() {
            let required = ships
                .get(&booking.ship)
                .and_then(|part| part.as_ref()?.required);
            let is_tandem = booking.tandem.or(required).unwrap_or(false);
            let place = (
                &*booking.ship,
                &*booking.dock,
                is_tandem,
                booking.slot.into(),
            );
            let is_locked = booking.locked == Some(true) || in_force.has_begun(place);
            let (tally, count) = (
                in_force.places.entry(place).or_default(),
                booking.count.unwrap_or(1),
            );
            tally.booked += u64::from(count);
            tally.locked += u64::from(count) * u64::from(is_locked);
        }
        in_force
    }

    fn has_begun(&self, (_, dock, is_tandem, slot): Place) -> bool {
        let dock = self.scenario.docks.iter().find(|known| known.name == dock);
        let first = i128::from(slot) - i128::from(is_tandem);
        dock.is_some_and(|dock| slot_start(dock, first) < self.scenario.today.map_or(0, exact))
    }

    /// Counts the ships of `hulls` that float out of `batch`. False if some would have begun before
    /// today without a booking.
    pub fn enter(&mut self, batch: &'a Batch, hulls: &'a Placement) -> bool {
        if hulls.part == Some(Part::First)
            || (self.scenario.today.is_none() && self.places.is_empty())
        {
            return true;
        }
        let place = |slot| (&*hulls.ship, &*batch.dock, hulls.part.is_some(), slot);
        let slots = u64::from(batch.slot)..u64::from(batch.slot) + u64::from(batch.repeat);
        for (_, tally) in self.places.range_mut(place(slots.start)..place(slots.end)) {
            tally.built += u64::from(hulls.count);
        }
        // Each slot that passes has a booking, so this ends long before a large repeat does.
        let is_booked = |place| self.places.get(&place).is_some_and(|t| t.built <= t.booked);
        slots
            .map(place)
            .take_while(|&place| self.has_begun(place))
            .all(is_booked)
    }

    /// Returns how many ships the plan moves, and reports each lock that it breaks. `unbuilt` has a
    /// count for each ship type.
    pub fn moved(&self, unbuilt: &[u64], broken: &mut Vec<String>) -> u64 {
        let mut moved = 0;
        for (ship, &unbuilt) in self.scenario.ships.iter().zip(unbuilt) {
            let own = self.places.range((&*ship.name, "", false, 0)..);
            let (mut booked, mut kept, mut off_lock) = (0, 0, 0);
            for (_, tally) in own.take_while(|(place, _)| place.0 == ship.name) {
                booked += tally.booked;
                kept += tally.built.min(tally.booked);
                off_lock += tally.locked.saturating_sub(tally.built);
            }
            if off_lock > unbuilt {
                broken.push(format!(
                    "{}: a locked ship is neither in its place nor listed as unbuilt",
                    ship.name
                ));
            }
            moved += booked
                .min(ship.demand.unwrap_or(1).into())
                .saturating_sub(kept);
        }
        moved
    }
}
