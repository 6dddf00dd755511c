//! From the grids of all files to one validated scenario.

use std::collections::{BTreeMap, HashSet};

use chrono::NaiveDate;
use dockmix_core::{Fault, Scenario, Table, excerpt};
use serde_json::{Value, json};

use super::grid::Grid;
use super::table::{self, Context, Record, Sheet};
use super::{bookings, closures, stays};
use crate::{Answers, Note, Preview, Problem, Remark, Role, Spot, Trouble};

/// `whole` is a scenario that came as a file; `current` is the one that the user has open.
pub(super) fn assemble(
    grids: &[Grid],
    whole: Option<Value>,
    current: Option<&Value>,
    answers: &Answers,
    preview: &mut Preview,
) {
    let mut sheets = table::lay_out(grids, answers, preview);
    let has = |role| sheets.iter().any(|sheet| sheet.role == Some(role));
    let complete = whole.is_some() || (has(Role::Docks) && has(Role::Ships));
    preview.replaces = Role::TABLES
        .into_iter()
        .filter(|&role| has(role) || (complete && Role::MAIN.contains(&role)))
        .collect();
    let kept = current.filter(|current| !complete && current.is_object());
    let mut draft = whole.or_else(|| kept.cloned()).unwrap_or_else(|| json!({}));

    let (mut tables, mut booked) = (BTreeMap::new(), Vec::new());
    // Ships need the docks' names and resources, and both need the settings' start date.
    for role in Role::TABLES {
        let mut table = read_table(role, &mut sheets, &draft, answers, preview);
        if role == Role::Bookings && !booked.is_empty() {
            table.get_or_insert_default().append(&mut booked);
        }
        if let Some(mut records) = table {
            match role {
                Role::Ships => booked = bookings::from_ships(&mut records),
                // An open question may change every day.
                Role::Bookings if preview.open_questions().next().is_none() => {
                    bookings::find_slots(
                        &mut records,
                        &draft,
                        &sheets,
                        answers.between_slots,
                        preview,
                    );
                }
                _ => {}
            }
            preview
                .problems
                .extend(place(&mut draft, role, &records, &sheets));
            tables.insert(role, records);
        }
        if let Some(date) = &answers.start_date {
            draft["start_date"] = date.as_str().into();
        }
    }
    if preview.open_questions().next().is_none() {
        let [ships, bookings] = [Role::Ships, Role::Bookings]
            .map(|role| tables.get(&role).map_or(&[][..], Vec::as_slice));
        stays::fit(&mut draft, ships, bookings, &sheets, preview);
    }
    preview.sheets = sheets.iter().map(Sheet::preview).collect();

    if answers.start_date.is_some() && !preview.replaces.contains(&Role::Settings) {
        preview.replaces.insert(0, Role::Settings);
    }
    let has_new_bookings =
        tables.contains_key(&Role::Bookings) || (complete && draft["bookings"].is_array());
    if has_new_bookings && !preview.replaces.contains(&Role::Bookings) {
        preview.replaces.push(Role::Bookings);
    }
    let lacks = |role: &Role| !draft[role.name()].is_array() || (tables.is_empty() && !complete);
    if let Some(role) = [Role::Ships, Role::Docks].into_iter().find(lacks)
        && preview.problems.is_empty()
    {
        preview.problems.push(Problem::new(
            Spot::default(),
            Trouble::MissingTable { role },
        ));
    }
    let laid_out = preview
        .problems
        .iter()
        .all(|problem| problem.spot.column.is_some() && problem.spot.row.is_some());
    if laid_out && preview.open_questions().next().is_none() {
        let locate = |fault: &Fault, draft: &Value| spot_of(fault, draft, &tables, &sheets);
        preview.notes.extend(missing_cycles(&draft));
        validate(draft, locate, preview);
    }
}

/// The rows of all sheets in this role, if there is one.
fn read_table(
    role: Role,
    sheets: &mut [Sheet],
    draft: &Value,
    answers: &Answers,
    preview: &mut Preview,
) -> Option<Vec<Record>> {
    let docks = rows(draft, Role::Docks);
    let context = Context {
        answers,
        start: draft["start_date"]
            .as_str()
            .and_then(|date| date.parse::<NaiveDate>().ok()),
        dock_names: docks
            .iter()
            .filter_map(|dock| dock["name"].as_str())
            .collect(),
        resources: docks
            .iter()
            .filter_map(|dock| dock["limits"].as_object())
            .flat_map(|limits| limits.keys())
            .collect(),
    };
    let mut records = None;
    for sheet in sheets.iter_mut().filter(|sheet| sheet.role == Some(role)) {
        records
            .get_or_insert_with(Vec::new)
            .extend(sheet.read(role, &context, preview));
    }
    if let Some(records) = &mut records {
        match (role, records.get(1)) {
            (Role::Settings, Some(second)) => {
                let spot = sheets[second.sheet].grid.spot.in_row(second.row);
                preview
                    .problems
                    .push(Problem::new(spot, Trouble::SecondSettingsRow));
            }
            _ => table::settle_repeated_names(records, role, sheets, answers, preview),
        }
    }
    records
}

/// Puts a table into the draft. Returns the problems of rows that have no place there.
fn place(draft: &mut Value, role: Role, records: &[Record], sheets: &[Sheet]) -> Vec<Problem> {
    let mut rows = records.iter().map(|record| record.fields.clone());
    match (role, draft.as_object_mut()) {
        (Role::Settings, Some(draft)) => {
            if let Some(Value::Object(settings)) = rows.next() {
                draft.extend(settings);
            }
        }
        (Role::Closures, _) => {
            let strays = closures::place(draft, records).into_iter();
            let problem = |(record, fault): (&Record, Fault)| {
                let spot = sheets[record.sheet].spot_of(record.row, Some("dock"));
                Problem::new(spot, Trouble::from(fault))
            };
            return strays.map(problem).collect();
        }
        _ => draft[role.name()] = rows.collect(),
    }
    Vec::new()
}

fn rows(scenario: &Value, role: Role) -> &[Value] {
    scenario[role.name()].as_array().map_or(&[], Vec::as_slice)
}

/// Without dates, a day is as good a name for a slot as any. With them, a batch of a day misleads.
fn missing_cycles(draft: &Value) -> Option<Note> {
    let dated = |ship: &Value| !ship["due_day"].is_null() || !ship["release_day"].is_null();
    let docks: Vec<_> = rows(draft, Role::Docks)
        .iter()
        .filter(|dock| dock["cycle_days"].is_null())
        .filter_map(|dock| dock["name"].as_str().map(excerpt))
        .collect();
    (draft["start_date"].is_string()
        && (rows(draft, Role::Ships).iter().any(dated) || !rows(draft, Role::Bookings).is_empty())
        && !docks.is_empty())
    .then(|| Note::new(Spot::default(), Remark::NoCycle { docks }))
}

fn role_of(fault: &Fault) -> Role {
    match fault.place.table {
        Some(Table::Docks) => Role::Docks,
        Some(Table::Ships) => Role::Ships,
        Some(Table::Bookings) => Role::Bookings,
        _ => Role::Settings,
    }
}

/// Whether the fault is in one of these tables.
fn is_among(fault: &Fault, roles: &[Role]) -> bool {
    let field = fault.place.field.as_deref().unwrap_or_default();
    roles.contains(&role_of(fault))
        || (field.starts_with("closed") && roles.contains(&Role::Closures))
}

fn spot_of(
    fault: &Fault,
    draft: &Value,
    tables: &BTreeMap<Role, Vec<Record>>,
    sheets: &[Sheet],
) -> Spot {
    let closed = tables.get(&Role::Closures);
    if let Some((record, field)) =
        closed.and_then(|rows| closures::source(&fault.place, draft, rows))
    {
        return sheets[record.sheet].spot_of(record.row, Some(field));
    }
    let (role, field) = (role_of(fault), fault.place.field.as_deref());
    let row = fault.place.row.or((role == Role::Settings).then_some(0));
    match row.and_then(|row| tables.get(&role)?.get(row)) {
        Some(record) if sheets[record.sheet].role != Some(role) => {
            sheets[record.sheet].spot_of(record.row, field.map(bookings::ship_column))
        }
        Some(record) => sheets[record.sheet].spot_of(record.row, field),
        None => {
            let sheet = sheets.iter().find(|sheet| sheet.role == Some(role));
            sheet
                .map(|sheet| sheet.grid.spot.clone())
                .unwrap_or_default()
        }
    }
}

fn validate(draft: Value, locate: impl Fn(&Fault, &Value) -> Spot, preview: &mut Preview) {
    let (scenario, faults) = match Scenario::from_json(&draft) {
        Ok(scenario) => (json!(scenario), Vec::new()),
        Err(faults) => (draft, faults),
    };
    let reported: HashSet<_> = preview
        .problems
        .iter()
        .map(|problem| problem.spot.clone())
        .collect();
    // A fault in a table that the user already had is theirs to mend on the page.
    for fault in faults
        .into_iter()
        .filter(|fault| is_among(fault, &preview.replaces))
    {
        let spot = locate(&fault, &scenario);
        if !reported.contains(&spot) {
            preview.problems.push(Problem::new(spot, fault.into()));
        }
    }
    preview.problems.sort_by_key(|problem| {
        (
            problem.spot.file.clone(),
            problem.spot.sheet.clone(),
            problem.spot.row,
        )
    });
    preview.scenario = preview.problems.is_empty().then_some(scenario);
}
