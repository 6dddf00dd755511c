//! A plan's table of hulls: where each stands, slot by slot, and those that it leaves out.

use std::collections::HashMap;

use dockmix_core::{Batch, Lane, Part, Placement, Plan, Scenario, Ship};

use super::plan::{day_cells, docks_by_name};
use super::sheet::{Sheet, number, text};
use crate::read::grid::Cell;

/// Up to this many rows, each slot has rows of its own. Beyond it, equal batches in a row share them.
const MOST_SLOT_ROWS: u64 = 100_000;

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

/// What a row knows of its hulls, beside their ship.
#[derive(Clone, Copy, Default)]
struct Hulls {
    stage: Option<u32>,
    stay: Option<u32>,
    days_late: Option<f64>,
    /// What an enquiry's row says.
    decision: Option<&'static str>,
}

/// A column that follows the others where some ship `needs` it.
struct Further {
    header: &'static str,
    needs: fn(&Ship) -> bool,
    cell: fn(&Ship, Hulls) -> Option<Cell>,
}

const FURTHER: [Further; 5] = [
    Further {
        header: "type",
        needs: |ship| ship.r#type.is_some(),
        cell: |ship, _| ship.r#type.as_deref().map(text),
    },
    Further {
        header: "stage",
        needs: |ship| ship.dock_days.is_some(),
        cell: |_, hulls| hulls.stage.map(number),
    },
    Further {
        header: "stay",
        needs: |ship| ship.dock_days.is_some(),
        cell: |_, hulls| hulls.stay.map(number),
    },
    Further {
        header: "days_late",
        needs: |ship| ship.late_cost.is_some(),
        cell: |_, hulls| hulls.days_late.map(number),
    },
    Further {
        header: "enquiry",
        needs: |ship| ship.margin.is_some(),
        cell: |ship, hulls| ship.margin.and(hulls.decision).map(text),
    },
];

impl Hulls {
    /// `days_late` is that of the ships of their row that float out in this slot.
    fn placed(placed: &Placement, days_late: Option<f64>) -> Self {
        let stay = placed.stay.unwrap_or(1 + u32::from(placed.part.is_some()));
        Self {
            stage: Some(placed.stage()),
            stay: Some(stay),
            days_late: days_late.filter(|_| placed.stage() == stay),
            decision: Some("taken"),
        }
    }
}

pub(super) fn batches(scenario: &Scenario, plan: &Plan) -> Sheet {
    let docks = docks_by_name(scenario);
    let ships: HashMap<_, _> = scenario
        .ships
        .iter()
        .map(|ship| (&ship.name, ship))
        .collect();
    let late: HashMap<_, _> = plan
        .late
        .iter()
        .map(|late| ((&late.ship, &late.dock, late.slot), late.days))
        .collect();
    let further: Vec<_> = FURTHER
        .iter()
        .filter(|column| scenario.ships.iter().any(column.needs))
        .collect();
    let mut rows = Vec::new();
    let mut add = |mut row: Vec<Cell>, ship: &String, hulls| {
        let cell = |column: &Further| (column.cell)(ships.get(ship)?, hulls);
        row.extend(
            further
                .iter()
                .map(|column| cell(column).unwrap_or(Cell::Blank)),
        );
        rows.push(row);
    };

    let slot_rows = |batch: &Batch| u64::from(batch.repeat) * batch.ships.len() as u64;
    let slot_by_slot = plan.batches.iter().map(slot_rows).sum::<u64>() <= MOST_SLOT_ROWS;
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
                let days_late = late.get(&(&placed.ship, &batch.dock, last)).copied();
                add(row, &placed.ship, Hulls::placed(placed, days_late));
            }
        }
    }
    let left_out = |ship: &str, count: u32, reason| {
        let mut row = vec![Cell::Blank; HEADERS.len()];
        (row[3], row[4], row[11]) = (text(ship), number(count), reason);
        row
    };
    for left in &plan.unbuilt {
        add(
            left_out(&left.ship, left.count, text(&left.reason)),
            &left.ship,
            Hulls::default(),
        );
    }
    let declined = Hulls {
        decision: Some("declined"),
        ..Hulls::default()
    };
    for left in &plan.declined {
        add(
            left_out(&left.ship, left.count, Cell::Blank),
            &left.ship,
            declined,
        );
    }
    let headers = HEADERS
        .into_iter()
        .chain(further.iter().map(|column| column.header));
    Sheet::new("Batches", &headers.collect::<Vec<_>>(), rows)
}
