//! From a grid to rows of JSON: which table it is, what each column holds, and how cells read.

mod cells;
mod columns;
mod convention;
mod date;
mod days;
mod extras;
mod header;
mod header_row;
mod hidden;
mod hull_list;
mod layout;
mod names;
mod notes;
mod number;
mod period;
mod record;
mod rows;
mod stay;
mod titles;
mod units;

use std::borrow::Cow;
use std::collections::{BTreeSet, HashSet};

use chrono::NaiveDate;
use dockmix_core::excerpt;
use serde_json::Value;

pub(crate) use cells::{dock_names, is_ditto, is_serial_date};
pub(crate) use date::YEARS;
pub(super) use header::known_headers;
pub(super) use header_row::HEADER_DEPTH;
pub(super) use layout::lay_out;
pub(super) use names::settle_repeated_names;
use rows::is_total;
pub(crate) use rows::labels_sums;

use super::grid::{Cell, Grid, Row, letter};
use crate::fields::{DELIVERY, Kind};
use crate::{Answers, ColumnPreview, Role, SheetPreview, Spot};

/// Cells of each column that the preview shows.
const SAMPLES: usize = 5;

/// A grid, and what is known of its meaning.
pub(crate) struct Sheet<'a> {
    /// Its position among all grids of the reading.
    index: usize,
    pub grid: &'a Grid,
    pub role: Option<Role>,
    header: Option<&'a Row>,
    columns: Vec<Column>,
    /// The rows to read.
    body: Vec<Cow<'a, Row>>,
    /// The columns of keel laying and launching, if they give the ships' stays.
    stay_columns: Option<[usize; 2]>,
}

#[derive(Default)]
struct Column {
    header: String,
    /// The field that it fills, and what that holds.
    field: Option<(String, Kind)>,
    /// The factor of the unit named in the header, or under it.
    scale: Option<f64>,
    days: days::DayStyle,
    /// The period whose quantities it holds.
    period: Option<date::Period>,
}

impl Column {
    /// Whether a cell is the field's value. Otherwise it is a period's quantity, or one end of a stay.
    fn fills_its_field(&self) -> bool {
        let ends_a_stay = matches!(&self.field, Some((field, Kind::Day)) if field == "dock_days");
        self.period.is_none() && !ends_a_stay
    }
}

/// What reading one table needs to know of the others.
pub(crate) struct Context<'a> {
    pub answers: &'a Answers,
    pub start: Option<NaiveDate>,
    pub dock_names: HashSet<&'a str>,
    /// The further resources that docks limit.
    pub resources: BTreeSet<&'a String>,
}

/// A row as a JSON object, and where it came from.
#[derive(Clone)]
pub(crate) struct Record {
    pub sheet: usize,
    pub row: u32,
    pub fields: Value,
    pub stay: Option<stay::Stay>,
}

impl Sheet<'_> {
    /// The columns in use, each with its position, field and kind.
    fn mapped(&self) -> impl Iterator<Item = (usize, &str, Kind)> + Clone {
        let columns = self.columns.iter().enumerate();
        columns.filter_map(|(at, column)| {
            column
                .field
                .as_ref()
                .map(|(name, kind)| (at, name.as_str(), *kind))
        })
    }

    fn column_of(&self, field: &str) -> Option<usize> {
        self.mapped()
            .find(|(_, name, _)| *name == field)
            .map(|(at, ..)| at)
    }

    fn is_empty(&self, column: usize) -> bool {
        self.body.iter().all(|row| row.cell(column).is_blank())
    }

    fn spot(&self, row: Option<u32>, column: usize) -> Spot {
        let header = self
            .columns
            .get(column)
            .map(|column| excerpt(&column.header));
        Spot {
            row,
            column: Some(letter(column)),
            header: header.filter(|header| !header.is_empty()),
            ..self.grid.spot.clone()
        }
    }

    /// What the cell that fills a field says.
    pub fn text_of(&self, row: u32, field: &str) -> Cow<'_, str> {
        let row = self.body.iter().find(|found| found.number == row);
        let cell = row.zip(self.column_of(field)).map(|(row, at)| row.cell(at));
        cell.map(Cell::text).unwrap_or_default()
    }

    /// The cell that fills a field, or the row if no column does.
    pub fn spot_of(&self, row: u32, field: Option<&str>) -> Spot {
        let cells = self.body.iter().find(|found| found.number == row);
        let is_read = |&at: &usize| cells.is_some_and(|cells| self.reads(cells, at));
        let delivery = self
            .column_of(DELIVERY)
            .filter(|at| field == Some("due_day") && is_read(at));
        let dock_days = || {
            let [_, launching] = self.stay_columns.filter(|_| field == Some("dock_days"))?;
            let given = self.mapped().find(|&(at, name, kind)| {
                (name, kind) == ("dock_days", Kind::Duration)
                    && cells.is_some_and(|cells| !cells::is_absent(cells.cell(at), kind))
            });
            Some(given.map_or(launching, |(at, ..)| at))
        };
        match delivery
            .or_else(dock_days)
            .or_else(|| self.column_of(field?))
        {
            Some(column) => self.spot(Some(row), column),
            None => self.grid.spot.in_row(row),
        }
    }

    pub fn preview(&self) -> SheetPreview {
        let header_row = self.header.map_or(0, |row| row.number);
        let shown = self
            .columns
            .iter()
            .enumerate()
            .filter(|(at, column)| !column.header.is_empty() || !self.is_empty(*at));
        let columns = shown.map(|(index, column)| ColumnPreview {
            index,
            letter: letter(index),
            header: excerpt(&column.header),
            field: column.field.as_ref().map(|(name, _)| name.clone()),
            scale: column.scale.unwrap_or(1.0),
            samples: self
                .body
                .iter()
                .take(SAMPLES)
                .map(|row| excerpt(&row.cell(index).text()))
                .collect(),
        });
        let is_read = |number: &u32| {
            self.body
                .binary_search_by_key(number, |row| row.number)
                .is_ok()
        };
        let numbers = self.grid.rows.iter().map(|row| row.number);
        SheetPreview {
            spot: self.grid.spot.clone(),
            encoding: self.grid.encoding.clone(),
            encodings: self.grid.encodings.clone(),
            role: self.role,
            header_row,
            columns: columns.collect(),
            rows: self.body.len(),
            skipped_rows: numbers
                .filter(|number| *number != header_row && !is_read(number))
                .collect(),
        }
    }
}
