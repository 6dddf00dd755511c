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
}

impl Berthing {
    /// The first slot of the stay. It is 0 for one that cannot be.
    pub fn first_slot(&self) -> u32 {
        self.slot.saturating_sub(self.is_tandem.into())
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
    /// The same yard and order book on a blank sheet, if the scenario is valid.
    pub(crate) fn afresh(&self) -> Result<Self, Vec<Fault>> {
        self.validate()?;
        Ok(Self {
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
            let berthing = Berthing {
                dock,
                slot: booking.slot,
                is_tandem,
            };
            let has_begun = match berthing.first_slot() {
                0 => {
                    i128::from(self.docks[dock].first_day.map_or(0, micros) - slots[dock].cycle)
                        < today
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
