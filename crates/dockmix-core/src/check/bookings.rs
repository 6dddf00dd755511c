//! The rules of the plan in force: locks, today, and what counts as a move.

use std::collections::BTreeMap;

use super::{exact, index, slot_start, stay};
use crate::plan::{Batch, Placement};
use crate::scenario::Scenario;

/// A ship, a dock, whether it is semi-tandem, and the slot in which it floats out.
type Place = (usize, usize, bool, u64);

/// The ships booked in one place, those of them that are locked, and those that the plan has there.
#[derive(Default)]
struct Tally {
    booked: u64,
    locked: u64,
    built: u64,
}

pub(super) struct InForce<'a> {
    scenario: &'a Scenario,
    places: BTreeMap<Place, Tally>,
}

impl<'a> InForce<'a> {
    pub fn new(scenario: &'a Scenario) -> Self {
        let docks = index(scenario.docks.iter().map(|dock| &dock.name));
        let ships = index(scenario.ships.iter().map(|ship| &ship.name));
        let mut in_force = Self {
            scenario,
            places: BTreeMap::new(),
        };
        for booking in scenario.bookings.iter().flatten() {
            let Some((&ship, &dock)) = ships.get(&*booking.ship).zip(docks.get(&*booking.dock))
            else {
                continue;
            };
            let required = scenario.ships[ship]
                .tandem
                .as_ref()
                .and_then(|part| part.required);
            let place = (
                ship,
                dock,
                booking.tandem.or(required).unwrap_or(false),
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

    fn has_begun(&self, (ship, dock, is_tandem, slot): Place) -> bool {
        let Scenario {
            docks,
            ships,
            today,
            ..
        } = self.scenario;
        let first = i128::from(slot) + 1 - stay(&ships[ship], &docks[dock], is_tandem);
        slot_start(&docks[dock], first) < today.map_or(0, exact)
    }

    /// Counts the ships of `hulls` that float out of `batch`. False if some would have begun before
    /// today without a booking.
    pub fn enter(&mut self, dock: usize, ship: usize, batch: &Batch, hulls: &Placement) -> bool {
        let stay = stay(
            &self.scenario.ships[ship],
            &self.scenario.docks[dock],
            hulls.part.is_some(),
        );
        if i128::from(hulls.stage()) != stay
            || (self.scenario.today.is_none() && self.places.is_empty())
        {
            return true;
        }
        let place = |slot| (ship, dock, hulls.part.is_some(), slot);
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
        for (at, (ship, &unbuilt)) in self.scenario.ships.iter().zip(unbuilt).enumerate() {
            let (mut booked, mut kept, mut off_lock) = (0, 0, 0);
            for (_, tally) in self.places.range((at, 0, false, 0)..(at + 1, 0, false, 0)) {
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
