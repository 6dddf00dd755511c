//! What a plan does to the plan in force, and how it becomes the next one.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};

use super::{Batch, Placement};
use crate::exact::micros;
use crate::scenario::{Berthing, Booking, Scenario, Slots, limits};
use crate::schedule::Schedule;

/// Booked ships that the plan does not build as they were booked.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Move {
    /// The ship type's name.
    pub ship: String,
    /// How many.
    pub count: u32,
    /// Their booking.
    pub from: FloatOut,
    /// Null if they are not built.
    pub to: Option<FloatOut>,
}

/// Where a ship floats out, and how it is built.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct FloatOut {
    /// The dock's name.
    pub dock: String,
    /// The slot at whose end it floats out.
    pub slot: u32,
    /// Whether it is built semi-tandem.
    pub tandem: bool,
}

impl Scenario {
    /// This scenario with the ships of `batches` as its bookings. A lock stays where its ships do.
    /// The result has yet to be validated: the batches may name other ships, or be too many.
    pub fn keeping(&self, batches: &[Batch]) -> Self {
        let mut counts = BTreeMap::<_, u32>::new();
        let dock_days: FxHashMap<_, _> = self
            .ships
            .iter()
            .map(|ship| (&ship.name, ship.dock_days.map_or(0, micros)))
            .collect();
        let docks: FxHashMap<_, _> = self
            .docks
            .iter()
            .map(|dock| (&dock.name, Slots::new(dock, None)))
            .collect();
        for batch in batches {
            // The plan may be older than the scenario's `dock_days`, so its own word on a stay comes first.
            let floats_out = |hulls: &&Placement| {
                let (is_tandem, days) = (
                    hulls.part.is_some(),
                    hulls.stage.and(dock_days.get(&hulls.ship)),
                );
                let stay = days
                    .zip(docks.get(&batch.dock))
                    .map(|(&days, slots)| slots.stay(days, is_tandem));
                hulls.stage() == hulls.stay.or(stay).unwrap_or(1 + u32::from(is_tandem))
            };
            for hulls in batch.ships.iter().filter(floats_out) {
                let room = (limits::BOOKINGS + 1).saturating_sub(counts.len());
                for slot in (batch.slot..=u32::MAX).take(room.min(batch.repeat as usize)) {
                    let count = counts
                        .entry((&batch.dock, slot, &hulls.ship, hulls.part.is_some()))
                        .or_default();
                    *count = count.saturating_add(hulls.count);
                }
            }
        }
        let mut locks = FxHashMap::<_, u32>::default();
        let is_locked = |row: usize| {
            self.bookings
                .as_ref()
                .is_some_and(|all| all[row].locked == Some(true))
        };
        for booked in self
            .booked()
            .into_iter()
            .filter(|booked| is_locked(booked.row))
        {
            let Berthing {
                dock,
                slot,
                is_tandem,
                ..
            } = booked.berthing;
            let count = locks
                .entry((
                    &self.docks[dock].name,
                    slot,
                    &self.ships[booked.order].name,
                    is_tandem,
                ))
                .or_default();
            *count = count.saturating_add(booked.count);
        }
        let bookings =
            counts
                .into_iter()
                .flat_map(|(place @ (dock, slot, ship, is_tandem), count)| {
                    let locked = locks.get(&place).map_or(0, |&locked| locked.min(count));
                    let lots = [(locked, Some(true)), (count - locked, None)]
                        .into_iter()
                        .filter(|lot| lot.0 > 0);
                    lots.map(move |(count, locked)| Booking {
                        ship: ship.clone(),
                        dock: dock.clone(),
                        slot,
                        count: Some(count).filter(|&count| count > 1),
                        tandem: is_tandem.then_some(true),
                        locked,
                    })
                });
        let mut bookings: Vec<_> = bookings.collect();
        let required: FxHashMap<_, _> = self
            .ships
            .iter()
            .map(|ship| (&ship.name, ship.requires_tandem()))
            .collect();
        for booking in bookings
            .iter_mut()
            .filter(|booking| required.get(&booking.ship) == Some(&true))
        {
            booking.tandem.get_or_insert(false);
        }
        Self {
            bookings: Some(bookings),
            ..self.clone()
        }
    }
}

/// Pairs the bookings that `schedule` gives up with the places that it takes instead, in the order of time.
pub(super) fn moves(schedule: &Schedule) -> Vec<Move> {
    let (instance, mut moves) = (&schedule.instance, Vec::new());
    if schedule.score().moved == 0 {
        return moves;
    }
    let day = |at: Berthing| instance.docks[at.dock].slots.end(at.slot);
    // Per ship type and place, the ships built there less those booked there.
    let mut balances = vec![BTreeMap::<_, i64>::new(); instance.ships.len()];
    for (balance, ship) in balances.iter_mut().zip(&instance.ships) {
        balance.extend(
            ship.bookings
                .iter()
                .map(|&(at, count)| ((day(at), at), -i64::from(count))),
        );
    }
    for batch in schedule.running() {
        for &(hull, count) in &batch.mix {
            let (way, ship) = (instance.way_of(hull), instance.hulls[hull].ship);
            let wanted = instance.ships[ship].booked() * u32::from(hull == way.stages.start);
            for slot in batch.slots().take(wanted as usize) {
                let at = instance.berthing(way, batch.dock, slot);
                *balances[ship].entry((day(at), at)).or_default() += i64::from(count);
            }
        }
    }
    let name = |at: Berthing| FloatOut {
        dock: instance.docks[at.dock].name.clone(),
        slot: at.slot,
        tandem: at.is_tandem,
    };
    for (balance, ship) in balances.iter().zip(&instance.ships) {
        let side = |sign: i64| {
            balance
                .iter()
                .map(move |(&(_, at), &n)| (at, sign * n))
                .filter(|entry| entry.1 > 0)
        };
        let booked: i64 = ship
            .bookings
            .iter()
            .map(|&(_, count)| i64::from(count))
            .sum();
        // What is booked beyond the demand is cancelled, not moved.
        let mut left =
            side(-1).map(|entry| entry.1).sum::<i64>() - (booked - i64::from(ship.booked()));
        let mut gained = side(1).peekable();
        for (from, mut lost) in side(-1) {
            while lost > 0 && left > 0 {
                let to = gained.peek_mut();
                let count = lost.min(left).min(to.as_ref().map_or(lost, |to| to.1));
                let to = to.map(|to| {
                    to.1 -= count;
                    name(to.0)
                });
                let ship = instance.orders[ship.orders[0]].name.clone();
                moves.push(Move {
                    ship,
                    count: count as u32,
                    from: name(from),
                    to,
                });
                (lost, left) = (lost - count, left - count);
                gained.next_if(|to| to.1 == 0);
            }
        }
    }
    moves
}
