//! A plan as a table and as a workbook.

use std::collections::HashMap;

use dockmix_core::{Dock, FloatOut, Late, Move, Plan, Scenario, Status, Usage};

use super::batches::batches;
use super::sheet::{Sheet, number, text, workbook};
use super::{Enquiry, Error, enquiries};
use crate::calendar::date_of;
use crate::read::grid::Cell;

/// A plan as CSV: a row for each ship type in each lane of each batch, then one for each type left out.
///
/// # Errors
/// If the CSV library fails.
pub fn plan_csv(scenario: &Scenario, plan: &Plan) -> Result<Vec<u8>, Error> {
    batches(scenario, plan).csv()
}

/// A plan as a workbook: its figures, the rows of [`plan_csv`], how full each dock is, and any moves,
/// late ships and enquiries.
///
/// # Errors
/// If the plan is larger than a workbook can hold.
pub fn plan_workbook(scenario: &Scenario, plan: &Plan) -> Result<Vec<u8>, Error> {
    let mut sheets = vec![
        summary(scenario, plan),
        batches(scenario, plan),
        usage(scenario, plan),
    ];
    sheets.extend((!plan.moves.is_empty()).then(|| moves(scenario, plan)));
    let further = [late(scenario, plan), decisions(scenario, plan)];
    sheets.extend(further.into_iter().filter(|sheet| !sheet.rows.is_empty()));
    Ok(workbook(&sheets)?.save_to_buffer()?)
}

fn six_places(value: f64) -> Cell {
    number((value * 1e6).round() / 1e6)
}

fn percent(fraction: f64) -> Cell {
    number((fraction * 1e4).round() / 100.0)
}

fn total(counts: impl Iterator<Item = u32>) -> f64 {
    counts.fold(0.0, |sum, count| sum + f64::from(count))
}

fn summary(scenario: &Scenario, plan: &Plan) -> Sheet {
    let load = plan.summary.load;
    let figures = [
        (
            "scenario",
            scenario.name.as_deref().map_or(Cell::Blank, text),
        ),
        (
            "status",
            text(if plan.status == Status::Optimal {
                "optimal"
            } else {
                "feasible"
            }),
        ),
        ("cost", number(plan.cost)),
        ("lower_bound", number(plan.lower_bound)),
        ("gap (%)", percent(plan.summary.gap)),
        ("batches", number(plan.summary.total.batches)),
        (
            "unbuilt ships",
            number(total(plan.unbuilt.iter().map(|left| left.count))),
        ),
        ("idle length (%)", percent(plan.summary.total.idle_length)),
        ("peak load", six_places(load.peak)),
        ("mean load", six_places(load.mean)),
        ("load spread", six_places(load.spread)),
    ];
    let moved = total(plan.moves.iter().map(|moved| moved.count));
    let in_force = scenario.bookings.iter().flat_map(|_| {
        [
            ("moved ships", number(moved)),
            (
                "cost of moves",
                six_places(moved * scenario.move_cost.unwrap_or(0.0)),
            ),
        ]
    });
    let costs = plan.summary.costs.as_ref();
    let (lateness, margins) = costs.map_or((0.0, 0.0), |costs| (costs.lateness, costs.margins));
    let may_be_late = scenario.ships.iter().any(|ship| ship.late_cost.is_some());
    let may_decline = scenario.ships.iter().any(|ship| ship.margin.is_some());
    let further = [
        (
            may_be_late || may_decline,
            "cost of batches",
            plan.summary.total.cost,
        ),
        (
            may_be_late,
            "late ships",
            total(plan.late.iter().map(|late| late.count)),
        ),
        (may_be_late, "cost of lateness", lateness),
        (
            may_decline,
            "declined ships",
            total(plan.declined.iter().map(|left| left.count)),
        ),
        (may_decline, "margins declined", margins),
    ];
    let further = further.into_iter().filter(|(applies, ..)| *applies);
    Sheet::new(
        "Summary",
        &["figure", "value"],
        figures
            .into_iter()
            .chain(scenario.max_load.map(|most| ("max_load", number(most))))
            .chain(in_force)
            .chain(further.map(|(_, name, value)| (name, number(value))))
            .map(|(name, value)| vec![text(name), value]),
    )
}

fn usage(scenario: &Scenario, plan: &Plan) -> Sheet {
    let row = |(dock, usage): (&Dock, &Usage)| {
        let idle_capacity = usage.idle_capacity.map_or(Cell::Blank, percent);
        vec![
            text(&dock.name),
            number(usage.batches),
            number(usage.cost),
            percent(usage.idle_length),
            idle_capacity,
        ]
    };
    let headers = [
        "dock",
        "batches",
        "cost",
        "idle length (%)",
        "idle capacity (%)",
    ];
    Sheet::new(
        "Usage",
        &headers,
        scenario.docks.iter().zip(&plan.summary.docks).map(row),
    )
}

pub(super) fn docks_by_name(scenario: &Scenario) -> HashMap<&String, &Dock> {
    scenario
        .docks
        .iter()
        .map(|dock| (&dock.name, dock))
        .collect()
}

/// A day as a number and as a date.
pub(super) fn day_cells(scenario: &Scenario, day: Option<f64>) -> [Cell; 2] {
    let date = day.and_then(|day| date_of(scenario.start_date.as_deref(), day));
    [
        day.map_or(Cell::Blank, number),
        date.map_or(Cell::Blank, Cell::Date),
    ]
}

fn moves(scenario: &Scenario, plan: &Plan) -> Sheet {
    let docks = docks_by_name(scenario);
    let place = |at: &FloatOut| {
        let [day, date] = day_cells(
            scenario,
            docks.get(&at.dock).map(|dock| dock.slot_days(at.slot).1),
        );
        [
            text(&at.dock),
            number(at.slot),
            text(&at.tandem.to_string()),
            day,
            date,
        ]
    };
    let row = |moved: &Move| {
        let places = [&moved.from].into_iter().chain(&moved.to).flat_map(place);
        [text(&moved.ship), number(moved.count)]
            .into_iter()
            .chain(places)
            .collect()
    };
    let headers = [
        "ship",
        "count",
        "from_dock",
        "from_slot",
        "from_tandem",
        "from_day",
        "from_date",
        "to_dock",
        "to_slot",
        "to_tandem",
        "to_day",
        "to_date",
    ];
    Sheet::new("Moves", &headers, plan.moves.iter().map(row))
}

fn late(scenario: &Scenario, plan: &Plan) -> Sheet {
    let docks = docks_by_name(scenario);
    let row = |late: &Late| {
        let end = docks
            .get(&late.dock)
            .map(|dock| dock.slot_days(late.slot).1);
        let mut row = vec![
            text(&late.ship),
            number(late.count),
            text(&late.dock),
            number(late.slot),
        ];
        row.extend(day_cells(scenario, end));
        row.extend([number(late.days), number(late.cost)]);
        row
    };
    let headers = [
        "ship",
        "count",
        "dock",
        "slot",
        "end_day",
        "end_date",
        "days_late",
        "cost",
    ];
    Sheet::new("Late", &headers, plan.late.iter().map(row))
}

fn decisions(scenario: &Scenario, plan: &Plan) -> Sheet {
    let row = |enquiry: Enquiry| {
        vec![
            text(enquiry.ship),
            number(enquiry.margin),
            number(enquiry.taken),
            number(enquiry.declined),
        ]
    };
    let rows = enquiries(scenario, plan).into_iter().map(row);
    Sheet::new("Enquiries", &["ship", "margin", "taken", "declined"], rows)
}
