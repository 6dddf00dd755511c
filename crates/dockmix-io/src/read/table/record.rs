//! A row as a JSON object, with its dates counted from the start date.

use chrono::{Datelike, Days, NaiveDate};
use serde_json::{Value, json};

use super::cells::{CellReader, Reading, is_absent};
use super::date::Period;
use super::{Context, Record, Sheet};
use crate::fields::{DELIVERY, Kind};
use crate::read::grid::Row;
use crate::{Choice, Preview, Problem, Question, Role, Topic, Trouble};

/// A row's number and a column.
type Place = (u32, usize);

/// Turns dates into days.
pub(super) struct Dated {
    start: Option<NaiveDate>,
    /// Whether the start date is the user's answer, and not the scenario's own.
    answered: bool,
    /// The earliest date that needs that answer.
    earliest: Option<(NaiveDate, Place)>,
}

impl Dated {
    /// What holds from before the plan starts holds from day 0. Any other such date is a mistake.
    pub fn day(&mut self, place: Place, date: NaiveDate, field: &str) -> Result<Value, Trouble> {
        if self.start.is_none() || self.answered {
            self.earliest = self.earliest.into_iter().chain([(date, place)]).min();
        }
        let start = self.start.unwrap_or(date);
        match (date - start).num_days() {
            ..0 if !["release_day", "from_day", "today"].contains(&field) => {
                Err(Trouble::BeforeStart {
                    start_date: start.to_string(),
                })
            }
            day => Ok(day.max(0).into()),
        }
    }

    /// The first and last day of a period, which may lie before the start. None while that is unknown.
    pub fn span(&mut self, place: Place, period: Period) -> Option<[f64; 2]> {
        self.day(place, period.first, "release_day").ok()?;
        let start = self.start?;
        Some([period.first, period.last].map(|date| (date - start).num_days() as f64))
    }
}

impl Sheet<'_> {
    pub(super) fn records(
        &self,
        role: Role,
        reader: &CellReader,
        preview: &mut Preview,
    ) -> Vec<Record> {
        let mut dated = Dated {
            start: reader.context.start,
            answered: reader.context.answers.start_date.is_some(),
            earliest: None,
        };
        let mut records = Vec::new();
        for (count, row) in (1..).zip(&self.body) {
            let mut record = self.record(row, reader, &mut dated, preview);
            if role.is_named() && self.column_of("name").is_none() {
                let noun = if role == Role::Docks { "Dock" } else { "Ship" };
                record.fields["name"] = format!("{noun} {count}").into();
            }
            records.extend(self.spread(record, row, reader, &mut dated, preview));
            if role == Role::Ships {
                records.truncate(dockmix_core::limits::SHIPS + 1);
            }
        }
        self.ask_start_date(&dated, preview);
        self.ask_days_before_delivery(reader.context, preview);
        records
    }

    /// Whether the cell counts. A delivery does only where no launching is given.
    pub(super) fn reads(&self, row: &Row, column: usize) -> bool {
        let launched = |at| !is_absent(row.cell(at), Kind::Day);
        let field = self.columns[column].field.as_ref();
        field.is_some_and(|(field, _)| {
            field != DELIVERY || !self.column_of("due_day").is_some_and(launched)
        })
    }

    fn record(
        &self,
        row: &Row,
        reader: &CellReader,
        dated: &mut Dated,
        preview: &mut Preview,
    ) -> Record {
        let mut fields = json!({});
        let is_read =
            |(at, ..): &(usize, _, _)| self.reads(row, *at) && self.columns[*at].fills_its_field();
        let mut columns: Vec<_> = self.mapped().filter(is_read).collect();
        // A horizon given as a date counts from the start date in its own row.
        columns.sort_by_key(|(_, field, _)| *field != "start_date");
        for (at, field, kind) in columns {
            let (field, earlier) = match field {
                DELIVERY => (
                    "due_day",
                    reader.context.answers.days_before_delivery.unwrap_or(0),
                ),
                _ => (field, 0),
            };
            let value = reader
                .read(row.cell(at), &self.columns[at], field, kind)
                .and_then(|reading| match reading {
                    Reading::Value(value) => Ok(match value.as_f64() {
                        Some(day) if earlier > 0 => (day - f64::from(earlier)).into(),
                        _ => value,
                    }),
                    Reading::Period(period) if field == "start_date" => {
                        dated.start = dated
                            .start
                            .filter(|_| dated.answered)
                            .or(Some(period.first));
                        Ok(period.first.to_string().into())
                    }
                    Reading::Period(period) => {
                        let date = period
                            .day_for(field)
                            .checked_sub_days(Days::new(earlier.into()));
                        dated.day((row.number, at), date.unwrap_or(NaiveDate::MIN), field)
                    }
                });
            let value = value.unwrap_or_else(|cause| {
                preview
                    .problems
                    .push(Problem::new(self.spot(Some(row.number), at), cause));
                // Text keeps the validator from taking the default, and judging other cells by it.
                "?".into()
            });
            match (value, field.split_once('.')) {
                (Value::Null, _) => {}
                (value, Some((outer, inner))) => fields[outer][inner] = value,
                (value, None) => fields[field] = value,
            }
        }
        // People fill a column of yes and no to the bottom, also for ships that are built whole.
        if fields["tandem"] == json!({"required": false}) {
            fields["tandem"] = Value::Null;
        }
        Record {
            sheet: self.index,
            row: row.number,
            stay: self.stay(row, &mut fields, reader, dated, preview),
            fields,
        }
    }

    fn ask_start_date(&self, dated: &Dated, preview: &mut Preview) {
        if let Some((date, (row, column))) = dated.earliest {
            let new_year = Choice::new(date.with_ordinal(1).unwrap_or(date).to_string(), "");
            preview.ask(Question::new(
                Topic::StartDate,
                self.spot(Some(row), column),
                &date.to_string(),
                vec![new_year],
                dated.answered,
            ));
        }
    }

    fn ask_days_before_delivery(&self, context: &Context, preview: &mut Preview) {
        let Some(at) = self.column_of(DELIVERY) else {
            return;
        };
        let mut rows = self.body.iter();
        if let Some(row) =
            rows.find(|row| self.reads(row, at) && !is_absent(row.cell(at), Kind::Day))
        {
            let question = Question::new(
                Topic::DaysBeforeDelivery,
                self.spot(Some(row.number), at),
                &row.cell(at).text(),
                vec![Choice::new("0", "")],
                context.answers.days_before_delivery.is_some(),
            );
            preview.ask(question.assuming("0"));
        }
    }
}
