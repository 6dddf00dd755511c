//! The plan in force.

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::{Fault, Scenario, Ship, Slots};
use crate::exact::micros;

/// Equal ships that the plan in force floats out at the end of one slot.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(
    feature = "schema",
    derive(ts_rs::TS, schemars::JsonSchema),
    ts(optional_fields)
)]
#[serde(deny_unknown_fields)]
pub struct Booking {
    /// The ship type's name.
    pub ship: String,
    /// The dock's name.
    pub dock: String,
    /// The slot at whose end they float out, from 1.
    pub slot: u32,
    /// How many. Default 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub count: Option<u32>,
    /// Whether they are built semi-tandem. Default: whether the ship requires it.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tandem: Option<bool>,
    /// Whether they are built there or not at all. Default false.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub locked: Option<bool>,
}

/// A booking by indices, without defaults.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Booked {
    /// Its row among the bookings.
    pub row: usize,
    pub order: usize,
    pub berthing: Berthing,
    pub count: u32,
    /// Whether it says so, or its stay has begun.
    pub is_locked: bool,
}

/// Where a ship floats out, and how it is built.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Berthing {
    pub dock: usize,
    pub slot: u32,
    pub is_tandem: bool,
    /// How many slots it stands in.
    pub stay: u32,
}

impl Berthing {
    /// The first slot of the stay. It is 0 for one that cannot be.
    pub fn first_slot(&self) -> u32 {
        self.slot.saturating_sub(self.stay - 1)
    }
}

impl Ship {
    pub(crate) fn requires_tandem(&self) -> bool {
        self.tandem
            .as_ref()
            .is_some_and(|part| part.required == Some(true))
    }
}

impl Scenario {
    /// The same yard and order book as the classroom takes them, if the scenario is valid: on a blank
    /// sheet, with firm orders and due days, stays of one slot, and no limit on the load.
    pub(crate) fn afresh(&self) -> Result<Self, Vec<Fault>> {
        self.validate()?;
        let plain = |ship: &Ship| Ship {
            dock_days: None,
            margin: None,
            late_cost: None,
            ..ship.clone()
        };
        Ok(Self {
            max_load: None,
            ships: self.ships.iter().map(plain).collect(),
            today: None,
            move_cost: None,
            bookings: None,
            ..self.clone()
        })
    }

    /// The bookings whose ship and dock are known.
    pub(crate) fn booked(&self) -> Vec<Booked> {
        let Some(bookings) = &self.bookings else {
            return Vec::new();
        };
        let orders: FxHashMap<_, _> = self.ships.iter().map(|ship| &ship.name).zip(0..).collect();
        let docks: FxHashMap<_, _> = self.docks.iter().map(|dock| &dock.name).zip(0..).collect();
        let slots: Vec<_> = self
            .docks
            .iter()
            .map(|dock| Slots::new(dock, None))
            .collect();
        let today = i128::from(self.today.map_or(0, micros));
        let resolve = |(row, booking): (usize, &Booking)| {
            let (order, dock): (usize, usize) =
                (*orders.get(&booking.ship)?, *docks.get(&booking.dock)?);
            let is_tandem = booking
                .tandem
                .unwrap_or(self.ships[order].requires_tandem());
            let stay = slots[dock].stay(self.ships[order].dock_days.map_or(0, micros), is_tandem);
            let berthing = Berthing {
                dock,
                slot: booking.slot,
                is_tandem,
                stay,
            };
            let has_begun = match berthing.first_slot() {
                0 => {
                    let early = i128::from(stay - booking.slot) * i128::from(slots[dock].cycle);
                    i128::from(self.docks[dock].first_day.map_or(0, micros)) - early < today
                }
                first => slots[dock].start(first) < today,
            };
            let is_locked = booking.locked == Some(true) || has_begun;
            Some(Booked {
                row,
                order,
                berthing,
                count: booking.count.unwrap_or(1),
                is_locked,
            })
        };
        bookings.iter().enumerate().filter_map(resolve).collect()
    }
}
