//! The plan in force, sorted by order and place.

use std::collections::BTreeMap;

use crate::scenario::{Berthing, Scenario};

/// The bookings of one order, with a count for each place.
#[derive(Clone, Default)]
pub(super) struct Places {
    pub free: BTreeMap<Berthing, u32>,
    pub locked: BTreeMap<Berthing, u32>,
}

pub(super) fn by_order(scenario: &Scenario) -> Vec<Places> {
    let mut orders = vec![Places::default(); scenario.ships.len()];
    for booked in scenario.booked() {
        let Places { free, locked } = &mut orders[booked.order];
        let places = if booked.is_locked { locked } else { free };
        let count = places.entry(booked.berthing).or_default();
        *count = count.saturating_add(booked.count);
    }
    orders
}
