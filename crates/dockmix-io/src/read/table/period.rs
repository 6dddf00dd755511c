//! Quantities by year, quarter or month: a column for each period, and a row for each type.

use dockmix_core::{Cause, Fault, Place, Shape, excerpt};
use serde_json::Value;

use super::cells::{CellReader, Reading};
use super::date::{self, Period};
use super::header::{key, plain, recognise};
use super::record::Dated;
use super::{Record, Sheet};
use crate::fields::{BOOKED_DAY, DELIVERY, Kind};
use crate::read::grid::Row;
use crate::{DateOrder, Preview, Problem, Role};

/// The period that a header such as `2027`, `2027 Q1` or `Qty 2027` names.
pub(super) fn period_named(header: &str) -> Option<Period> {
    let header = plain(header);
    let is_count = |word: &&str| {
        ["척", "隻", "艘", "ships"].contains(&key(word).as_str())
            || recognise(word, Role::Ships).is_some_and(|found| found.field == "demand")
    };
    let words = header
        .split([' ', '(', ')', '_'])
        .filter(|word| !is_count(word));
    let period = date::parse(&words.collect::<Vec<_>>().join(" "), DateOrder::Ymd)?;
    (!period.is_day()).then_some(period)
}

impl Sheet<'_> {
    /// Takes the columns that periods head as quantities, unless others give quantities or due days.
    pub(super) fn map_periods(&mut self, free: impl Iterator<Item = usize>) {
        let is_given = |field| self.column_of(field).is_some_and(|at| !self.is_empty(at));
        if ["demand", "due_day", DELIVERY, BOOKED_DAY]
            .into_iter()
            .any(is_given)
        {
            return;
        }
        let periods: Vec<_> = free
            .filter(|&at| self.columns[at].field.is_none())
            .filter_map(|at| Some((at, period_named(&self.columns[at].header)?)))
            .collect();
        let cells = periods
            .iter()
            .flat_map(|(at, _)| self.body.iter().map(|row| row.cell(*at).text()));
        let numbers = cells.filter(|text| text.starts_with(|c: char| c.is_ascii_digit()));
        let (counts, others): (Vec<_>, Vec<_>) =
            numbers.partition(|text| super::notes::is_count(text));
        if counts.len() > others.len() {
            for (at, period) in periods {
                self.columns[at].field = Some(("demand".into(), Kind::Count));
                self.columns[at].period = Some(period);
            }
        }
    }

    /// The record once for each period in which it has ships, or itself if the sheet has no periods.
    pub(super) fn spread(
        &self,
        record: Record,
        row: &Row,
        reader: &CellReader,
        dated: &mut Dated,
        preview: &mut Preview,
    ) -> Vec<Record> {
        let columns = self.columns.iter().enumerate();
        let periods: Vec<_> = columns
            .filter_map(|(at, column)| Some((at, column, column.period?)))
            .collect();
        let mut records = Vec::new();
        for &(at, column, period) in &periods {
            let cell = row.cell(at);
            let count = reader
                .read(cell, column, "demand", Kind::Count)
                .and_then(|reading| {
                    let Reading::Value(value) = reading else {
                        return Ok(0.0);
                    };
                    let whole = value
                        .as_f64()
                        .filter(|count| *count >= 0.0 && count.fract() == 0.0);
                    whole.or(value.is_null().then_some(0.0)).ok_or_else(|| {
                        let (expected, found) = (Shape::WholeNumber, excerpt(&cell.text()));
                        Fault::new(Place::default(), Cause::WrongType { expected, found }).into()
                    })
                });
            if count == Ok(0.0) {
                continue;
            }
            let place = (row.number, at);
            match count.and_then(|count| Ok((count, dated.day(place, period.last, "due_day")?))) {
                Ok((count, due_day)) => {
                    let mut part = record.clone();
                    if let Value::String(name) = &mut part.fields["name"] {
                        *name = format!("{name} {}", column.header);
                    }
                    part.fields["demand"] = count.into();
                    part.fields["due_day"] = due_day;
                    records.push(part);
                }
                Err(cause) => preview
                    .problems
                    .push(Problem::new(self.spot(Some(row.number), at), cause)),
            }
        }
        if records.is_empty() {
            records.push(record);
            if !periods.is_empty() {
                records[0].fields["demand"] = 0.into();
            }
        }
        records
    }
}
