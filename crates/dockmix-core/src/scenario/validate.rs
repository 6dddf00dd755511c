//! The rules that a scenario must keep, on which the solver relies.

use rustc_hash::FxHashMap;

use super::faults::{Faults, nearest_name};
use super::read::newer_version;
use super::{Booking, Dock, Resources, Scenario, Ship, limits, slots};
use super::{Cause, Counted, Fault, Place, Shape, Table, excerpt};
use crate::exact::{ONE, micros};

impl Scenario {
    /// Checks every value against its range and the [`limits`]. A ship that fits no dock or no
    /// slot is valid: the plan reports it as unbuilt.
    ///
    /// # Errors
    /// Every fault at once, each with its place.
    pub fn validate(&self) -> Result<(), Vec<Fault>> {
        if let Some(fault) = self.version.map(f64::from).and_then(newer_version) {
            return Err(vec![fault]);
        }
        let mut faults = Faults::default();
        scenario(self, &mut faults);
        faults.finish()
    }
}

pub(super) fn scenario(scenario: &Scenario, faults: &mut Faults) {
    let (docks, ships) = (Place::table(Table::Docks), Place::table(Table::Ships));
    let bookings = scenario.bookings.as_deref().unwrap_or_default();
    let within = faults.count(&docks, Counted::Docks, scenario.docks.len(), limits::DOCKS)
        & faults.count(&ships, Counted::Ships, scenario.ships.len(), limits::SHIPS)
        & faults.count(
            &Place::table(Table::Bookings),
            Counted::Bookings,
            bookings.len(),
            limits::BOOKINGS,
        );
    if !within {
        return;
    }
    if scenario.docks.is_empty() && !faults.covers(&Place::default().at("docks")) {
        faults.add(docks, Cause::NoDocks);
    }
    let mut rules = Rules {
        scenario,
        faults,
        names: FxHashMap::default(),
        resources: Vec::new(),
    };
    for (row, dock) in scenario.docks.iter().enumerate() {
        rules.dock(row, dock);
    }
    for (row, ship) in scenario.ships.iter().enumerate() {
        rules.ship(row, ship);
    }
    for (row, booking) in bookings.iter().enumerate() {
        rules.booking(row, booking);
    }
    rules.settings();
    rules.locks();
    rules.total(Counted::TandemShips, limits::TANDEM_SHIPS, |ship| {
        ship.tandem.is_some()
    });
    rules.total(Counted::TimedShips, limits::TIMED_SHIPS, |ship| {
        scenario
            .max_load
            .or(ship.dock_days)
            .or(ship.late_cost)
            .is_some()
    });
}

struct Rules<'a> {
    scenario: &'a Scenario,
    faults: &'a mut Faults,
    /// The first row of each name.
    names: FxHashMap<(Table, &'a str), usize>,
    resources: Vec<&'a str>,
}

impl<'a> Rules<'a> {
    fn settings(&mut self) {
        let (place, scenario) = (&Place::default(), self.scenario);
        self.faults
            .positive(place, "version", scenario.version.map(f64::from));
        self.faults.amount(place, "clearance", scenario.clearance);
        self.day(place, "horizon_days", scenario.horizon_days);
        self.day(place, "today", scenario.today);
        self.faults.amount(place, "move_cost", scenario.move_cost);
        self.faults.amount(place, "max_load", scenario.max_load);
        let title = scenario
            .name
            .as_ref()
            .map_or(0, |name| name.chars().count());
        self.faults
            .count(&place.at("name"), Counted::Characters, title, limits::TITLE);
        if let Some(date) = scenario.start_date.as_ref().filter(|date| !is_date(date)) {
            let (expected, found) = (Shape::Date, excerpt(date));
            self.faults
                .add(place.at("start_date"), Cause::WrongType { expected, found });
        }
    }

    fn dock(&mut self, row: usize, dock: &'a Dock) {
        let place = &self.named_row(Table::Docks, row, &dock.name);
        let lanes = dock.lanes.map(f64::from);
        self.faults.positive(place, "length", Some(dock.length));
        self.faults.amount(place, "capacity", dock.capacity);
        self.resources(&place.at("limits"), dock.limits.as_ref());
        self.faults.amount(place, "cost", dock.cost);
        self.faults
            .amount(place, "max_batches", dock.max_batches.map(f64::from));
        self.faults.at_most(place, "lanes", lanes, limits::LANES);
        self.faults.positive(place, "lanes", lanes);
        self.faults.amount(place, "width", dock.width);
        self.faults.positive(place, "cycle_days", dock.cycle_days);
        self.day(place, "first_day", dock.first_day);
        let closures = dock.closed.as_deref().unwrap_or_default();
        self.faults.count(
            &place.at("closed"),
            Counted::Closures,
            closures.len(),
            limits::CLOSURES,
        );
        for (closure, number) in closures.iter().zip(1..=limits::CLOSURES) {
            let (place, from_day) = (&place.at(&format!("closed.{number}")), closure.from_day);
            self.day(place, "from_day", Some(from_day));
            self.day(place, "to_day", Some(closure.to_day));
            if micros(closure.to_day) < micros(from_day) {
                self.faults
                    .add(place.at("to_day"), Cause::EndsBeforeStart { from_day });
            }
        }
    }

    fn booking(&mut self, row: usize, booking: &Booking) {
        let place = &Place::row(Table::Bookings, row, &booking.ship);
        self.known(place.at("ship"), Table::Ships, &booking.ship);
        self.known(place.at("dock"), Table::Docks, &booking.dock);
        self.faults
            .positive(place, "slot", Some(booking.slot.into()));
        self.faults
            .at_most(place, "count", booking.count.map(f64::from), limits::DEMAND);
        self.faults
            .positive(place, "count", booking.count.map(f64::from));
    }

    /// Reports the one booking that takes a ship's locks past its demand. That takes a valid calendar.
    fn locks(&mut self) {
        if !self.faults.is_empty() {
            return;
        }
        let mut locked = vec![0u64; self.scenario.ships.len()];
        for booked in self
            .scenario
            .booked()
            .into_iter()
            .filter(|booked| booked.is_locked)
        {
            let (ship, before) = (&self.scenario.ships[booked.order], locked[booked.order]);
            let demand = ship.demand.unwrap_or(1);
            locked[booked.order] += u64::from(booked.count);
            if (before..locked[booked.order]).contains(&demand.into()) {
                let place = Place::row(Table::Bookings, booked.row, &ship.name);
                self.faults
                    .add(place.at("locked"), Cause::TooManyLocked { demand });
            }
        }
    }

    fn ship(&mut self, row: usize, ship: &'a Ship) {
        let place = &self.named_row(Table::Ships, row, &ship.name);
        let label = ship
            .r#type
            .as_ref()
            .map_or(0, |label| label.chars().count());
        self.faults
            .count(&place.at("type"), Counted::Characters, label, limits::NAME);
        self.faults.positive(place, "length", Some(ship.length));
        self.faults.amount(place, "weight", ship.weight);
        self.resources(&place.at("uses"), ship.uses.as_ref());
        self.faults
            .at_most(place, "demand", ship.demand.map(f64::from), limits::DEMAND);
        self.faults.amount(place, "beam", ship.beam);
        if let Some(names) = &ship.docks {
            self.allowed_docks(place.at("docks"), names);
        }
        self.day(place, "release_day", ship.release_day);
        self.day(place, "due_day", ship.due_day);
        self.stay(place, ship);
        self.faults.amount(place, "margin", ship.margin);
        self.faults.amount(place, "late_cost", ship.late_cost);
        if let Some(part) = &ship.tandem {
            self.faults
                .positive(place, "tandem.length", Some(part.length));
            self.faults
                .amount(place, "tandem.weight", Some(part.weight));
            self.part(place, "length", part.length, ship.length);
            self.part(place, "weight", part.weight, ship.weight.unwrap_or(0.0));
        }
    }

    /// A dock that is too short for the ship, or that it may not use, gives it no stay.
    fn stay(&mut self, place: &Place, ship: &Ship) {
        self.faults.amount(place, "dock_days", ship.dock_days);
        let Some(days) = ship.dock_days else { return };
        let is_too_long = |dock: &&Dock| {
            let cycle = dock.cycle_days.map_or(ONE, micros);
            cycle > 0
                && slots::stay(micros(days), cycle, false) > limits::STAY
                && micros(ship.length) <= micros(dock.length)
                && ship.docks.iter().all(|names| names.contains(&dock.name))
        };
        if let Some(dock) = self.scenario.docks.iter().find(is_too_long) {
            let cause = Cause::StayTooLong {
                dock: excerpt(&dock.name),
                cycle_days: dock.cycle_days,
                most: limits::STAY,
            };
            self.faults.add(place.at("dock_days"), cause);
        }
    }

    /// Reports the one row that takes the ships which are `counted` past their limit.
    fn total(&mut self, what: Counted, most: usize, is_counted: impl Fn(&Ship) -> bool) {
        let mut total = 0usize;
        for (row, ship) in self
            .scenario
            .ships
            .iter()
            .enumerate()
            .filter(|(_, ship)| is_counted(ship))
        {
            total = total.saturating_add(ship.demand.unwrap_or(1) as usize);
            let place = Place::row(Table::Ships, row, &ship.name).at("demand");
            if !self.faults.count(&place, what, total, most) {
                return;
            }
        }
    }

    /// Checks a row's name, and gives the row's place.
    fn named_row(&mut self, table: Table, row: usize, name: &'a str) -> Place {
        let place = Place::row(table, row, name);
        self.name(&place.at("name"), name);
        let first_row = *self.names.entry((table, name)).or_insert(row);
        if first_row != row {
            self.faults
                .add(place.at("name"), Cause::RepeatedName { first_row });
        }
        place
    }

    fn name(&mut self, place: &Place, name: &str) {
        if name.trim().is_empty() {
            self.faults.add(place.clone(), Cause::Missing);
        }
        self.faults.count(
            place,
            Counted::Characters,
            name.chars().count(),
            limits::NAME,
        );
    }

    fn resources(&mut self, place: &Place, amounts: Option<&'a Resources>) {
        for (name, &amount) in amounts.into_iter().flatten() {
            if self.resources.len() <= limits::RESOURCES && !self.resources.contains(&name.as_str())
            {
                self.resources.push(name);
                self.name(&place.at(name), name);
                let found = self.resources.len();
                self.faults
                    .count(place, Counted::Resources, found, limits::RESOURCES);
            }
            self.faults.amount(place, name, Some(amount));
        }
    }

    fn allowed_docks(&mut self, place: Place, names: &[String]) {
        self.faults
            .count(&place, Counted::Docks, names.len(), limits::DOCKS);
        for name in names {
            self.known(place.clone(), Table::Docks, name);
        }
    }

    /// Checks that `table` has a row of this `name`.
    fn known(&mut self, place: Place, table: Table, name: &str) {
        let Scenario { docks, ships, .. } = self.scenario;
        let is_moot = docks.is_empty() || self.faults.is_full();
        if is_moot || self.names.contains_key(&(table, name)) || self.faults.covers(&place) {
            return;
        }
        let cause = match table {
            Table::Docks => {
                let nearest =
                    nearest_name(name, docks.iter().map(|dock| dock.name.as_str())).map(excerpt);
                Cause::UnknownDock {
                    name: excerpt(name),
                    nearest,
                }
            }
            _ => {
                let nearest =
                    nearest_name(name, ships.iter().map(|ship| ship.name.as_str())).map(excerpt);
                Cause::UnknownShip {
                    name: excerpt(name),
                    nearest,
                }
            }
        };
        self.faults.add(place, cause);
    }

    fn part(&mut self, place: &Place, field: &str, part: f64, whole: f64) {
        if micros(part) > micros(whole) && !self.faults.covers(&place.at(field)) {
            self.faults.add(
                place.at("tandem").at(field),
                Cause::PartExceedsShip { whole },
            );
        }
    }

    fn day(&mut self, place: &Place, field: &str, day: Option<f64>) {
        self.faults.amount(place, field, day);
        let Some(day) = day else { return };
        let docks = self.scenario.docks.iter();
        let cycles = docks.map(|dock| (dock.cycle_days.map_or(ONE, micros), dock));
        let shortest = cycles
            .filter(|(cycle, _)| *cycle > 0)
            .min_by_key(|(cycle, _)| *cycle);
        if let Some((cycle, dock)) = shortest
            && micros(day) > cycle.saturating_mul(limits::SLOTS.into())
        {
            let cause = Cause::TooManySlots {
                dock: excerpt(&dock.name),
                cycle_days: dock.cycle_days.unwrap_or(1.0),
                most: limits::SLOTS,
            };
            self.faults.add(place.at(field), cause);
        }
    }
}

/// Whether the text is a day of the calendar, as `YYYY-MM-DD`.
fn is_date(text: &str) -> bool {
    let fits = |(at, byte): (usize, u8)| match at {
        4 | 7 => byte == b'-',
        _ => byte.is_ascii_digit(),
    };
    if text.len() != 10 || !text.bytes().enumerate().all(fits) {
        return false;
    }
    let [year, month, day] = [0..4, 5..7, 8..10].map(|at| text[at].parse().unwrap_or(0));
    let leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    let days = match month {
        2 => 28 + i32::from(leap),
        4 | 6 | 9 | 11 => 30,
        _ => 31,
    };
    year > 0 && (1..=12).contains(&month) && (1..=days).contains(&day)
}
