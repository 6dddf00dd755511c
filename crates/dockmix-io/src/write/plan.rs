//! A plan as a table and as a workbook.

use std::collections::HashMap;

use dockmix_core::{Batch, Dock, FloatOut, Lane, Move, Part, Plan, Scenario, Status, Usage};

use super::Error;
use super::sheet::{Sheet, number, text, workbook};
use crate::calendar::date_of;
use crate::read::grid::Cell;

/// Up to this many rows, each slot has rows of its own. Beyond it, equal batches in a row share them.
const MOST_SLOT_ROWS: u64 = 100_000;

/// A plan as CSV: a row for each ship type in each lane of each batch, then one for each type left unbuilt.
///
/// # Errors
/// If the CSV library fails.
pub fn plan_csv(scenario: &Scenario, plan: &Plan) -> Result<Vec<u8>, Error> {
    batches(scenario, plan).csv()
}

/// A plan as a workbook: its figures, the rows of [`plan_csv`], how full each dock is, and any moves.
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
    Ok(workbook(&sheets)?.save_to_buffer()?)
}

fn six_places(value: f64) -> Cell {
    number((value * 1e6).round() / 1e6)
}

fn percent(fraction: f64) -> Cell {
    number((fraction * 1e4).round() / 100.0)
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
            number(
                plan.unbuilt
                    .iter()
                    .map(|left| f64::from(left.count))
                    .sum::<f64>()
                    + 0.0,
            ),
        ),
        ("idle length (%)", percent(plan.summary.total.idle_length)),
        ("peak load", six_places(load.peak)),
        ("mean load", six_places(load.mean)),
        ("load spread", six_places(load.spread)),
    ];
    let moved = plan
        .moves
        .iter()
        .fold(0.0, |sum, moved| sum + f64::from(moved.count));
    let in_force = scenario.bookings.iter().flat_map(|_| {
        [
            ("moved ships", number(moved)),
            (
                "cost of moves",
                six_places(moved * scenario.move_cost.unwrap_or(0.0)),
            ),
        ]
    });
    Sheet::new(
        "Summary",
        &["figure", "value"],
        figures
            .into_iter()
            .chain(in_force)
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

fn docks_by_name(scenario: &Scenario) -> HashMap<&String, &Dock> {
    scenario
        .docks
        .iter()
        .map(|dock| (&dock.name, dock))
        .collect()
}

/// A day as a number and as a date.
fn day_cells(scenario: &Scenario, day: Option<f64>) -> [Cell; 2] {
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

fn batches(scenario: &Scenario, plan: &Plan) -> Sheet {
    let docks = docks_by_name(scenario);
    let slot_rows = |batch: &Batch| u64::from(batch.repeat) * batch.ships.len() as u64;
    let slot_by_slot = plan.batches.iter().map(slot_rows).sum::<u64>() <= MOST_SLOT_ROWS;

    let mut rows = Vec::new();
    for batch in &plan.batches {
        let dock = docks.get(&batch.dock);
        let (runs, repeat) = if slot_by_slot {
            (batch.repeat, 1)
        } else {
            (1, batch.repeat)
        };
        for slot in (0..runs).map(|run| batch.slot.saturating_add(run)) {
            let last = slot.saturating_add(repeat.saturating_sub(1));
            let [start_day, start_date] =
                day_cells(scenario, dock.map(|dock| dock.slot_days(slot).0));
            let [end_day, end_date] = day_cells(scenario, dock.map(|dock| dock.slot_days(last).1));
            let days = [start_day, end_day, start_date, end_date, Cell::Blank];
            for placed in &batch.ships {
                let lane = match placed.lane {
                    Lane::All => text("all"),
                    Lane::One(lane) => number(lane),
                };
                let part = placed.part.map_or(Cell::Blank, |part| {
                    text(if part == Part::First {
                        "first"
                    } else {
                        "second"
                    })
                });
                let mut row = vec![
                    text(&batch.dock),
                    number(slot),
                    number(repeat),
                    text(&placed.ship),
                    number(placed.count),
                    lane,
                    part,
                ];
                row.extend_from_slice(&days);
                rows.push(row);
            }
        }
    }
    for left in &plan.unbuilt {
        let mut row = vec![Cell::Blank; HEADERS.len()];
        (row[3], row[4], row[11]) = (text(&left.ship), number(left.count), text(&left.reason));
        rows.push(row);
    }
    Sheet::new("Batches", &HEADERS, rows)
}

const HEADERS: [&str; 12] = [
    "dock",
    "slot",
    "repeat",
    "ship",
    "count",
    "lane",
    "part",
    "start_day",
    "end_day",
    "start_date",
    "end_date",
    "unbuilt_reason",
];
