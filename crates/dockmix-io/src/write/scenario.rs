//! A scenario as a workbook, with a column for every field.

use std::collections::{BTreeSet, HashMap, HashSet};

use chrono::Datelike;
use serde_json::{Value, json};

use super::Error;
use super::sheet::{Sheet, text, workbook};
use crate::calendar::{Calendar, date_of};
use crate::fields::{BOOKED_DAY, Field, Kind};
use crate::read::grid::Cell;
use crate::read::table::{YEARS, dock_names, is_ditto, is_serial_date, labels_sums};
use crate::{Role, limits};

/// A workbook that defines this name is read letter for letter, with no tidying.
pub(crate) const VERBATIM: &str = "dockmix_verbatim";

/// A scenario in JSON, valid or not, as a workbook that reads back unchanged.
///
/// # Errors
/// If a text or a table is larger than a workbook can hold.
pub fn scenario_workbook(scenario: &Value) -> Result<Vec<u8>, Error> {
    let sheets = tables(scenario, false);
    if let Some(sheet) = sheets.iter().find(|sheet| sheet.rows.len() > limits::ROWS) {
        let (name, most) = (sheet.name, limits::ROWS);
        return Err(format!(
            "the sheet {name} would pass the limit of {most} rows; save the scenario as JSON"
        )
        .into());
    }
    let mut book = workbook(&sheets)?;
    if sheets.iter().any(needs_verbatim) {
        book.define_name(VERBATIM, "=TRUE")?;
    }
    Ok(book.save_to_buffer()?)
}

/// A workbook to fill in: a small scenario, and a sheet that explains each column.
///
/// # Errors
/// If the workbook library fails.
pub fn template_workbook() -> Result<Vec<u8>, Error> {
    let example = json!({
        "name": "My yard",
        "clearance": 10,
        "docks": [
            {"name": "Dock 1", "length": 640, "capacity": 260_000, "cost": 60},
            {"name": "Dock 2", "length": 390, "capacity": 170_000, "cost": 40},
        ],
        "ships": [
            {"name": "VLCC", "length": 333, "weight": 158_000, "demand": 4},
            {"name": "LNG carrier", "length": 297, "weight": 117_000, "demand": 6},
            {"name": "MR tanker", "length": 183, "weight": 30_000, "demand": 10},
        ],
    });
    let mut sheets = tables(&example, true);
    let mut guide = Vec::new();
    for (role, sheet) in SHEETS {
        guide.extend(role.fields().iter().map(|field| {
            let advice = match (Role::MAIN.contains(&role), field.if_used) {
                (false, _) => " Add this sheet if you need it.",
                (true, true) => " Add this column if you need it.",
                (true, false) => "",
            };
            vec![
                text(sheet),
                text(field.name),
                text(&format!("{}{advice}", field.meaning)),
            ]
        }));
        let further = role.resources().map(|outer| format!("{outer}.NAME"));
        let meaning = "Add a column for each further resource: limits.crane_hours for docks, uses.crane_hours for ships.";
        guide.extend(further.map(|column| vec![text(sheet), text(&column), text(meaning)]));
    }
    sheets.push(Sheet::new(
        "Guide",
        &["On sheet", "Column", "Meaning"],
        guide,
    ));
    Ok(workbook(&sheets)?.save_to_buffer()?)
}

const SHEETS: [(Role, &str); 5] = [
    (Role::Ships, "Ships"),
    (Role::Docks, "Docks"),
    (Role::Settings, "Settings"),
    (Role::Closures, "Closures"),
    (Role::Bookings, "Bookings"),
];

/// The days that are written as dates, where there is a start date.
const DATED: [&str; 5] = ["today", "first_day", "from_day", "to_day", BOOKED_DAY];

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// None if the workbook needs no such sheet.
fn rows(scenario: &Value, role: Role) -> Option<Vec<Value>> {
    match role {
        Role::Settings => Some(vec![scenario.clone()]),
        Role::Closures => Some(closures(scenario)).filter(|rows| !rows.is_empty()),
        Role::Bookings => scenario["bookings"].is_array().then(|| bookings(scenario)),
        _ => Some(list(&scenario[role.name()]).to_vec()),
    }
}

fn closures(scenario: &Value) -> Vec<Value> {
    let docks = list(&scenario["docks"]).iter();
    let all = docks.flat_map(|dock| list(&dock["closed"]).iter().map(move |days| (dock, days)));
    all.map(|(dock, days)| json!({"dock": dock["name"], "from_day": days["from_day"], "to_day": days["to_day"]}))
        .collect()
}

/// Where there is a start date, each has the day on which its slot ends.
fn bookings(scenario: &Value) -> Vec<Value> {
    let docks = list(&scenario["docks"]).iter();
    let calendars: HashMap<_, _> = docks
        .filter(|_| scenario["start_date"].is_string())
        .filter_map(|dock| Some((&dock["name"], Calendar::of(dock).ok()?)))
        .collect();
    let mut rows = list(&scenario["bookings"]).to_vec();
    for row in &mut rows {
        if let (Some(calendar), Some(slot)) = (calendars.get(&row["dock"]), row["slot"].as_f64()) {
            row[BOOKED_DAY] = calendar.end(slot as u32).floor().into();
        }
    }
    rows
}

/// A whole day as its date, within the years that the reader takes for certain.
fn dated(day: &Value, scenario: &Value) -> Option<Cell> {
    let day = day
        .as_f64()
        .filter(|day| *day >= 0.0 && day.fract() == 0.0)?;
    let date = date_of(scenario["start_date"].as_str(), day)?;
    YEARS.contains(&date.year()).then_some(Cell::Date(date))
}

fn tables(scenario: &Value, with_extras: bool) -> Vec<Sheet> {
    let docks = list(&scenario["docks"])
        .iter()
        .filter_map(|dock| dock["name"].as_str())
        .collect();
    let table = |(role, name): (Role, &'static str)| {
        let rows = rows(scenario, role)?;
        let is_used = |field: &Field| rows.iter().any(|row| !row[field.name].is_null());
        let mut extras = role.fields().iter().filter(|field| field.is_extra);
        let with_extras = with_extras || extras.any(is_used);
        let is_written =
            |field: &&Field| (with_extras || !field.is_extra) && (!field.if_used || is_used(field));
        let mut headers: Vec<_> = role
            .fields()
            .iter()
            .filter(is_written)
            .map(|field| field.name.to_owned())
            .collect();
        if let Some(outer) = role.resources() {
            let names: BTreeSet<_> = rows
                .iter()
                .filter_map(|row| row[outer].as_object())
                .flat_map(|named| named.keys())
                .collect();
            headers.extend(names.iter().map(|name| format!("{outer}.{name}")));
        }
        let cells = |row: &Value| {
            headers
                .iter()
                .map(|field| {
                    let date =
                        dated(&row[field], scenario).filter(|_| DATED.contains(&field.as_str()));
                    date.unwrap_or_else(|| cell(row, field, &docks))
                })
                .collect()
        };
        Some(Sheet {
            name,
            rows: rows.iter().map(cells).collect(),
            headers,
        })
    };
    SHEETS.into_iter().filter_map(table).collect()
}

fn cell(row: &Value, field: &str, docks: &HashSet<&str>) -> Cell {
    let value = field
        .split_once('.')
        .map_or(&row[field], |(outer, inner)| &row[outer][inner]);
    match value {
        Value::Null => Cell::Blank,
        Value::Number(number) => number.as_f64().map_or(Cell::Blank, Cell::Number),
        Value::String(date) if field == "start_date" => {
            date.parse().map_or_else(|_| text(date), Cell::Date)
        }
        Value::String(words) => text(words),
        Value::Array(names) => {
            let joined = names
                .iter()
                .filter_map(Value::as_str)
                .collect::<Vec<_>>()
                .join("; ");
            Cell::Text(if dock_names(&joined, docks) == *value {
                joined
            } else {
                value.to_string()
            })
        }
        Value::Bool(_) | Value::Object(_) => Cell::Text(value.to_string()),
    }
}

/// Whether the reader's care for hand-made files would change something here, or ask about it.
fn needs_verbatim(sheet: &Sheet) -> bool {
    let untidy = |words: &str| Cell::tidy(words) != text(words);
    let is_day = |header: &str| {
        Role::TABLES
            .iter()
            .any(|role| role.kind_of(header) == Some(Kind::Day))
    };
    let misread = |(header, cell): (&String, &Cell)| match cell {
        Cell::Text(words) => {
            untidy(words)
                || labels_sums(words, false)
                || is_ditto(cell)
                || !words.contains(char::is_alphanumeric)
        }
        Cell::Number(day) => is_day(header) && is_serial_date(*day),
        _ => false,
    };
    sheet.headers.iter().any(|header| untidy(header))
        || sheet
            .rows
            .iter()
            .any(|row| sheet.headers.iter().zip(row).any(misread))
}
