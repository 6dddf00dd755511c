//! From JSON to a valid scenario.

use serde_json::Value;

use super::faults::Faults;
use super::fields::Fields;
use super::{
    Booking, Closure, Dock, FORMAT_VERSION, Scenario, Ship, Tandem, limits, text, validate,
};
use super::{Cause, Counted, Fault, Place, Table};

impl Scenario {
    /// Reads and validates a scenario, with numbers rounded to six places.
    ///
    /// # Errors
    /// Every fault at once, each with its place.
    pub fn from_json(json: &Value) -> Result<Self, Vec<Fault>> {
        // A newer format may have fields that this one lacks, so nothing else is worth reporting.
        if let Some(fault) = json["version"].as_f64().and_then(newer_version) {
            return Err(vec![fault]);
        }
        let mut faults = Faults::default();
        let read = Fields::read(json, Place::default(), &mut faults, scenario);
        if let Some(scenario) = &read {
            validate::scenario(scenario, &mut faults);
        }
        faults.finish().map(|()| read.unwrap_or_default())
    }

    /// Parses JSON text, then reads it as [`Scenario::from_json`] does.
    ///
    /// ```
    /// let text = r#"{"docks": [{"name": "Dock 1", "lenght": 300}], "ships": []}"#;
    /// let faults = dockmix_core::Scenario::from_json_text(text).unwrap_err();
    /// assert!(faults[1].message.ends_with(r#"did you mean "length"?"#));
    /// ```
    ///
    /// # Errors
    /// A syntax error or a repeated key, with its line and column; else the scenario's faults.
    pub fn from_json_text(text: &str) -> Result<Self, Vec<Fault>> {
        Self::from_json(&text::parse(text).map_err(|fault| vec![*fault])?)
    }
}

pub(super) fn newer_version(found: f64) -> Option<Fault> {
    let known = FORMAT_VERSION;
    let cause = Cause::NewerVersion { found, known };
    (found > f64::from(known)).then(|| Fault::new(Place::default().at("version"), cause))
}

fn scenario(fields: &mut Fields) -> Scenario {
    Scenario {
        version: fields.whole("version"),
        name: fields.text("name"),
        clearance: fields.number("clearance"),
        horizon_days: fields.number("horizon_days"),
        start_date: fields.text("start_date"),
        today: fields.number("today"),
        move_cost: fields.number("move_cost"),
        max_load: fields.number("max_load"),
        docks: fields.required("docks", |fields, _| rows(fields, Table::Docks, dock)),
        ships: fields.required("ships", |fields, _| rows(fields, Table::Ships, ship)),
        bookings: rows(fields, Table::Bookings, booking),
    }
}

/// The rows of a table. One that cannot be read keeps its place as a blank.
fn rows<T: Default>(
    fields: &mut Fields,
    table: Table,
    read: fn(&mut Fields) -> T,
) -> Option<Vec<T>> {
    let (field, name, what, most) = match table {
        Table::Docks => ("docks", "name", Counted::Docks, limits::DOCKS),
        Table::Bookings => ("bookings", "ship", Counted::Bookings, limits::BOOKINGS),
        _ => ("ships", "name", Counted::Ships, limits::SHIPS),
    };
    let list = fields.list(field)?;
    if !fields
        .faults
        .count(&Place::table(table), what, list.len(), most)
    {
        return Some(Vec::new());
    }
    let row = |(index, row): (usize, &Value)| {
        let place = Place::row(table, index, row[name].as_str().unwrap_or_default());
        Fields::read(row, place, fields.faults, read).unwrap_or_default()
    };
    Some(list.iter().enumerate().map(row).collect())
}

fn dock(fields: &mut Fields) -> Dock {
    Dock {
        name: fields.required("name", Fields::text),
        length: fields.required("length", Fields::number),
        capacity: fields.number("capacity"),
        limits: fields.resources("limits"),
        cost: fields.number("cost"),
        max_batches: fields.whole("max_batches"),
        lanes: fields.whole("lanes"),
        width: fields.number("width"),
        cycle_days: fields.number("cycle_days"),
        first_day: fields.number("first_day"),
        closed: closures(fields),
    }
}

fn closures(fields: &mut Fields) -> Option<Vec<Closure>> {
    let closure = |fields: &mut Fields| Closure {
        from_day: fields.required("from_day", Fields::number),
        to_day: fields.required("to_day", Fields::number),
    };
    let list = fields.list("closed")?.iter().take(limits::CLOSURES + 1);
    let read = list.zip(1..).map(|(value, number)| {
        let place = fields.place.at(&format!("closed.{number}"));
        Fields::read(value, place, fields.faults, closure).unwrap_or_default()
    });
    Some(read.collect())
}

fn booking(fields: &mut Fields) -> Booking {
    Booking {
        ship: fields.required("ship", Fields::text),
        dock: fields.required("dock", Fields::text),
        slot: fields.required("slot", Fields::whole),
        count: fields.whole("count"),
        tandem: fields.boolean("tandem"),
        locked: fields.boolean("locked"),
    }
}

fn ship(fields: &mut Fields) -> Ship {
    Ship {
        name: fields.required("name", Fields::text),
        r#type: fields.text("type"),
        length: fields.required("length", Fields::number),
        weight: fields.number("weight"),
        uses: fields.resources("uses"),
        demand: fields.whole("demand"),
        beam: fields.number("beam"),
        docks: fields.names("docks"),
        release_day: fields.number("release_day"),
        due_day: fields.number("due_day"),
        tandem: fields
            .get("tandem")
            .and_then(|part| Fields::read(part, fields.place.at("tandem"), fields.faults, tandem)),
        dock_days: fields.number("dock_days"),
        margin: fields.number("margin"),
        late_cost: fields.number("late_cost"),
    }
}

fn tandem(fields: &mut Fields) -> Tandem {
    Tandem {
        length: fields.required("length", Fields::number),
        weight: fields.required("weight", Fields::number),
        required: fields.boolean("required"),
    }
}
