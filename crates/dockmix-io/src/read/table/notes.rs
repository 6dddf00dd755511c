//! What the user is told of a sheet's columns.

use std::collections::BTreeMap;

use dockmix_core::excerpt;

use super::cells::{CellReader, Reading, is_absent, stands_in};
use super::header::recognise;
use super::period::period_named;
use super::{Sheet, date};
use crate::fields::{BOOKED_DAY, DELIVERY, Kind};
use crate::read::grid::{Row, letter};
use crate::{Answers, Note, Remark, Role};

/// Whether the text could be a number of ships.
pub(super) fn is_count(text: &str) -> bool {
    let digits = text.trim_end_matches([' ', '척', '隻', '艘']);
    digits.parse::<u16>().is_ok_and(|count| count < 1000)
}

/// The first 0 in a column where it lifts a rule that a blank would keep.
fn costless(field: &str, readings: &[(&Row, Reading)]) -> Option<(u32, Remark)> {
    let remark = match field {
        "margin" => Remark::ZeroMargin,
        "late_cost" => Remark::ZeroLateCost,
        _ => return None,
    };
    let is_zero = |reading: &Reading| matches!(reading, Reading::Value(value) if *value == 0.0);
    let (row, _) = readings.iter().find(|(_, reading)| is_zero(reading))?;
    Some((row.number, remark))
}

impl Sheet<'_> {
    pub(super) fn note(&self, remark: Remark) -> Note {
        Note::new(self.grid.spot.clone(), remark)
    }

    fn label(&self, column: usize) -> String {
        match excerpt(&self.columns[column].header) {
            header if header.is_empty() => letter(column),
            header => header,
        }
    }

    /// A note that lists the columns that `fit`, if there are any.
    fn list(
        &self,
        fits: impl Fn(usize) -> bool,
        remark: fn(Vec<String>) -> Remark,
    ) -> Option<Note> {
        let columns = (0..self.columns.len()).filter(|&at| fits(at));
        let headers: Vec<_> = columns.map(|at| self.label(at)).collect();
        (!headers.is_empty()).then(|| self.note(remark(headers)))
    }

    pub(super) fn column_notes(&self, role: Role, answers: &Answers) -> impl Iterator<Item = Note> {
        let unused =
            |at: usize| self.columns[at].field.is_none() && self.choice(at, answers).is_none();
        let by_period = self.columns.iter().any(|column| column.period.is_some());
        let is_sum = |at: usize| by_period && super::is_total(&self.columns[at].header);
        let nameless = role.is_named() && self.column_of("name").is_none();
        [
            nameless.then(|| self.note(Remark::NoNames)),
            self.list(
                |at| self.columns[at].period.is_some(),
                |headers| Remark::ByPeriod { headers },
            ),
            self.list(
                |at| unused(at) && self.looks_like_dates(at),
                |headers| Remark::UnusedDates { headers },
            ),
            self.list(
                |at| {
                    unused(at)
                        && !is_sum(at)
                        && self.suggested_rule(at, role).is_none()
                        && self.looks_like_quantities(at, role)
                },
                |headers| Remark::UnusedQuantities { headers },
            ),
        ]
        .into_iter()
        .flatten()
    }

    /// The first cells of a column that have a digit.
    fn figures(&self, column: usize) -> Vec<String> {
        let texts = self.body.iter().map(|row| row.cell(column).text());
        let figures = texts.filter(|text| text.contains(char::is_numeric));
        figures.take(50).map(|text| excerpt(&text)).collect()
    }

    fn looks_like_dates(&self, column: usize) -> bool {
        // Six digits are as often a tonnage, and a number with a point a size.
        let is_date = |text: &&String| {
            let is_number =
                text.parse::<f64>().is_ok() && !text.starts_with("20") && text.len() != 8;
            let is_month = text.len() == 5 && text.get(2..4) == Some(".0");
            let named = self.names_a_day(column);
            named || (!is_number || is_month) && date::in_any_order(text).next().is_some()
        };
        let figures = self.figures(column);
        2 * figures.iter().filter(is_date).count() > figures.len()
    }

    fn names_a_day(&self, column: usize) -> bool {
        let found = recognise(&self.columns[column].header, Role::Ships);
        found.is_some_and(|found| found.kind == Kind::Day)
    }

    /// Counts that do not merely number the rows, or tonnages in a table that has none.
    fn looks_like_quantities(&self, column: usize, role: Role) -> bool {
        let header = &self.columns[column].header;
        let rival = recognise(header, role);
        let figures = self.figures(column);
        if figures.is_empty()
            || rival.is_some_and(|found| found.field != "demand")
            || self.looks_like_dates(column)
        {
            return false;
        }
        let numbers: Vec<_> = figures
            .iter()
            .filter_map(|text| text.replace([',', ' ', '\''], "").parse::<f64>().ok())
            .collect();
        let rising = numbers.len() == figures.len() && numbers.is_sorted_by(|a, b| a < b);
        if column == 0 && rising && period_named(header).is_none() {
            return false;
        }
        let weighed = self.mapped().any(|(.., kind)| kind == Kind::Weight);
        2 * figures.iter().filter(|text| is_count(text)).count() > figures.len()
            || (!weighed
                && 2 * numbers.iter().filter(|&&number| number >= 1000.0).count() > figures.len())
    }

    pub(super) fn cell_notes(&self, reader: &CellReader) -> Vec<Note> {
        let mut notes = Vec::new();
        for (at, field, kind) in self
            .mapped()
            .filter(|(at, ..)| self.columns[*at].fills_its_field())
        {
            let rows = self
                .body
                .iter()
                .map(AsRef::as_ref)
                .filter(|row| self.reads(row, at));
            let read = |row: &Row| {
                reader
                    .read(row.cell(at), &self.columns[at], field, kind)
                    .ok()
            };
            let readings: Vec<_> = rows.filter_map(|row| Some((row, read(row)?))).collect();
            let mut remarks = self.stand_ins(at, field, kind, &readings);
            if matches!(kind, Kind::Day | Kind::Date) {
                remarks.extend(self.odd_days(at, field, &readings));
            }
            remarks.extend(costless(field, &readings));
            let note = |(row, remark)| Note::new(self.spot(Some(row), at), remark);
            notes.extend(remarks.into_iter().map(note));
        }
        notes
    }

    /// The first period in a column, and the first number of days where dates are expected.
    fn odd_days(&self, at: usize, field: &str, readings: &[(&Row, Reading)]) -> Vec<(u32, Remark)> {
        let (mut period, mut number) = (None, None);
        let mut expects_dates = field == DELIVERY;
        for (row, reading) in readings {
            let found = excerpt(&row.cell(at).text());
            expects_dates |= matches!(reading, Reading::Period(_));
            match reading {
                Reading::Period(read) if !read.is_day() => {
                    let date = read.day_for(field).to_string();
                    period.get_or_insert((row.number, Remark::Period { found, date }));
                }
                Reading::Value(value)
                    if value.is_number() && !self.columns[at].days.counts_days =>
                {
                    number.get_or_insert((row.number, Remark::DayNumber { found }));
                }
                _ => {}
            }
        }
        period
            .into_iter()
            .chain(number.filter(|_| expects_dates))
            .collect()
    }

    /// What dashes, blanks and the like were taken as.
    fn stand_ins(
        &self,
        at: usize,
        field: &str,
        kind: Kind,
        readings: &[(&Row, Reading)],
    ) -> Vec<(u32, Remark)> {
        let default = match field {
            "demand" | "cost" | "lanes" | "cycle_days" | "count" => Some(1),
            "weight" | "beam" | "clearance" | "first_day" | "today" | "move_cost" => Some(0),
            "length" | "start_date" | "version" | "slot" | "from_day" | "to_day" | BOOKED_DAY
            | "dock_days" | "margin" | "late_cost" => {
                return Vec::new();
            }
            _ if kind == Kind::Boolean || field.starts_with("tandem.") => return Vec::new(),
            _ => field.starts_with("uses.").then_some(0),
        };
        // Other blanks mean "none", but these two stand for a figure that the user may not expect.
        let tell_blanks = ["demand", "cost"].contains(&field) && !self.is_empty(at);
        let delivery = self.column_of(DELIVERY).filter(|_| field == "due_day");
        let mut found = BTreeMap::new();
        for (row, reading) in readings {
            let cell = row.cell(at);
            let delivered = delivery.is_some_and(|at| !is_absent(row.cell(at), Kind::Day));
            if !delivered && (stands_in(cell, kind) || (tell_blanks && cell.is_blank())) {
                let is_zero = matches!(reading, Reading::Value(value) if value.is_number());
                let value = if is_zero { Some(0) } else { default };
                found
                    .entry((cell.text().into_owned(), value))
                    .or_insert((row.number, 0))
                    .1 += 1;
            }
        }
        let remark = |((found, value), (row, cells))| {
            (
                row,
                Remark::StandIn {
                    found,
                    cells,
                    value,
                },
            )
        };
        found.into_iter().map(remark).collect()
    }
}
