//! The plan in force as the oracle sees it, and random ones.

use dockmix_core::{Booking, Closure, Dock, Scenario};
use fastrand::Rng;
use rustc_hash::FxHashMap;

use super::exact;
use super::generate::{self, number, sometimes};
use super::harness::unlevelled;

/// The day on which `slot` starts, found slot by slot.
pub fn slot_start(dock: &Dock, slot: i128) -> i128 {
    let cycle = exact(dock.cycle_days.unwrap_or(1.0));
    let mut day = dock.first_day.map_or(0, exact) - cycle;
    for _ in 0..slot {
        day += cycle;
        let overlaps = |closure: &Closure, day| {
            exact(closure.from_day) < day + cycle && day < exact(closure.to_day)
        };
        while let Some(closure) = dock
            .closed
            .iter()
            .flatten()
            .find(|closure| overlaps(closure, day))
        {
            day = exact(closure.to_day);
        }
    }
    day
}

#[derive(Default)]
pub struct InForce {
    /// By ship, dock, first slot and whether it is semi-tandem: the ships locked, and all those booked.
    places: FxHashMap<(usize, usize, i128, bool), (u32, u32)>,
    /// Per ship type.
    pub locked: Vec<u32>,
    /// The moves of a plan that keeps no booking.
    pub movable: u32,
    pub last_slot: i128,
    move_cost: i128,
}

impl InForce {
    pub fn new(scenario: &Scenario) -> Self {
        let mut in_force = Self {
            move_cost: scenario.move_cost.map_or(0, exact),
            ..Self::default()
        };
        for (at, ship) in scenario.ships.iter().enumerate() {
            let (mut locked, mut booked) = (0, 0);
            for booking in scenario
                .bookings
                .iter()
                .flatten()
                .filter(|booking| booking.ship == ship.name)
            {
                let dock = scenario
                    .docks
                    .iter()
                    .position(|dock| dock.name == booking.dock)
                    .unwrap();
                let required = ship.tandem.as_ref().and_then(|part| part.required);
                let (is_tandem, count) = (
                    booking.tandem.or(required) == Some(true),
                    booking.count.unwrap_or(1),
                );
                let first = i128::from(booking.slot) - i128::from(is_tandem);
                let has_begun =
                    slot_start(&scenario.docks[dock], first) < scenario.today.map_or(0, exact);
                let locks = count * u32::from(has_begun || booking.locked == Some(true));
                let place = in_force
                    .places
                    .entry((at, dock, first, is_tandem))
                    .or_default();
                *place = (place.0 + locks, place.1 + count);
                (locked, booked) = (locked + locks, booked + count);
                in_force.last_slot = in_force.last_slot.max(booking.slot.into());
            }
            in_force.locked.push(locked);
            in_force.movable += booked.min(ship.demand.unwrap_or(1));
        }
        in_force
    }

    /// Of the ships that start in one slot, how many fill a lock, and how many keep any booking.
    pub fn met(
        &self,
        ship: usize,
        dock: usize,
        slot: i128,
        whole: u32,
        in_parts: u32,
    ) -> (u32, u32) {
        [(false, whole), (true, in_parts)]
            .iter()
            .fold((0, 0), |sums, &(is_tandem, count)| {
                let (locked, booked) = self
                    .places
                    .get(&(ship, dock, slot, is_tandem))
                    .copied()
                    .unwrap_or_default();
                (sums.0 + count.min(locked), sums.1 + count.min(booked))
            })
    }

    pub fn cost_of(&self, moves: u32) -> i128 {
        self.move_cost * i128::from(moves)
    }
}

pub fn add_closures(rng: &mut Rng, scenario: &mut Scenario) {
    for dock in &mut scenario.docks {
        dock.first_day = sometimes(rng, 3, |rng| number(rng, 0, 6) / 2.0);
        let closure = |rng: &mut Rng| {
            let from_day = number(rng, 0, 16) / 2.0;
            Closure {
                from_day,
                to_day: from_day + number(rng, 0, 6) / 2.0,
            }
        };
        dock.closed = sometimes(rng, 2, |rng| {
            (0..rng.u32(1..=3)).map(|_| closure(rng)).collect()
        });
    }
}

/// Every rule of [`generate::ruled`], and a plan in force.
pub fn replanned(rng: &mut Rng) -> Scenario {
    let earlier = generate::ruled(rng);
    with_plan_in_force(rng, &earlier)
}

/// The plan of a yard that has changed since, with some locks and some bookings at random.
pub fn with_plan_in_force(rng: &mut Rng, earlier: &Scenario) -> Scenario {
    let mut scenario =
        earlier.keeping(&dockmix_core::solve(earlier, &unlevelled()).unwrap().batches);
    if rng.u32(..3) == 0 {
        add_closures(rng, &mut scenario);
    }
    for ship in &mut scenario.ships {
        ship.demand = ship
            .demand
            .map(|demand| demand.saturating_add_signed(rng.i32(-3..=4) / 3));
        ship.length += f64::from(rng.u32(..8) / 7);
    }
    let bookings = scenario.bookings.get_or_insert_default();
    bookings.retain(|_| rng.u32(..5) > 0);
    bookings.extend((0..rng.u32(..4)).map(|_| Booking {
        ship: rng.choice(&earlier.ships).unwrap().name.clone(),
        dock: rng.choice(&earlier.docks).unwrap().name.clone(),
        slot: rng.u32(1..=4),
        count: sometimes(rng, 4, |_| 2),
        tandem: sometimes(rng, 4, Rng::bool),
        locked: None,
    }));
    scenario.move_cost = [None, Some(0.25), Some(1.0), Some(number(rng, 1, 9))][rng.usize(..4)];
    let unlocked = scenario.clone();
    scenario.today = sometimes(rng, 3, |rng| number(rng, 0, 8) / 2.0);
    for booking in scenario.bookings.iter_mut().flatten() {
        booking.locked = sometimes(rng, 4, |_| true);
    }
    let mut plain = unlocked.clone();
    plain
        .bookings
        .iter_mut()
        .flatten()
        .for_each(|booking| booking.slot += 4);
    [scenario, unlocked, plain]
        .into_iter()
        .find(|scenario| scenario.validate().is_ok())
        .unwrap()
}
