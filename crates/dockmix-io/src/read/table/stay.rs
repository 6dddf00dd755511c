//! A ship's days in dock, from its keel laying and its launching.

use serde_json::Value;

use super::Sheet;
use super::cells::{CellReader, Reading, is_absent};
use super::header::{Match, key, recognise};
use super::record::Dated;
use crate::fields::{Kind, STEEL_CUTTING};
use crate::read::grid::Row;
use crate::{Answers, Choice, KeelLayings, Preview, Problem, Question, Role, Topic, Trouble};

/// What a ship's keel laying and launching have given.
#[derive(Clone, Copy)]
pub(crate) struct Stay {
    /// The day of the launching.
    pub ends: f64,
    /// Whether its `dock_days` come from the two, and not from a cell.
    pub gives_days: bool,
    /// Whether its release day is the keel laying.
    pub gives_release: bool,
}

impl Sheet<'_> {
    /// The column of a key event. It may have lost its field to one that has the field's own name.
    fn event_column(&self, answers: &Answers, is_it: impl Fn(&Match) -> bool) -> Option<usize> {
        let merit = |at: usize| {
            let column = &self.columns[at];
            let found = recognise(&column.header, Role::Ships).filter(&is_it)?;
            let is_unread = column.field.is_none();
            let is_out = self.choice(at, answers).is_some()
                || (is_unread && self.grid.hidden_columns.contains(&at))
                || key(&column.header).contains(STEEL_CUTTING)
                || self.is_empty(at);
            (!is_out && self.can_date_an_event(at)).then_some((is_unread, found.rank, at))
        };
        let best = (0..self.columns.len()).filter_map(merit).min();
        best.map(|(.., at)| at)
    }

    /// Asks whether keel layings and launchings give the ships' stays, and if so reads both columns.
    pub(super) fn settle_stays(&mut self, answers: &Answers, preview: &mut Preview) {
        let (Some(keel), Some(launching)) = (
            self.event_column(answers, Match::is_keel_laying),
            self.event_column(answers, Match::is_launching),
        ) else {
            return;
        };
        let columns = [keel, launching];
        let has_both = |row: &Row| {
            columns
                .iter()
                .all(|&at| !is_absent(row.cell(at), Kind::Day))
        };
        let Some(row) = self.body.iter().find(|row| has_both(row)) else {
            return;
        };
        let choices = [KeelLayings::Stay, KeelLayings::Release];
        let question = Question::new(
            Topic::KeelLayings,
            self.spot(Some(row.number), keel),
            &row.cell(keel).text(),
            choices.map(|answer| Choice::new(answer, "")).into(),
            answers.keel_layings.is_some(),
        );
        preview.ask(question.assuming(KeelLayings::Release));
        if answers.keel_layings == Some(KeelLayings::Stay) {
            self.stay_columns = Some(columns);
            for at in columns {
                let field = &mut self.columns[at].field;
                field.get_or_insert(("dock_days".into(), Kind::Day));
            }
        }
    }

    /// Gives a ship that has both events its `dock_days`, unless a cell has.
    pub(super) fn stay(
        &self,
        row: &Row,
        fields: &mut Value,
        reader: &CellReader,
        dated: &mut Dated,
        preview: &mut Preview,
    ) -> Option<Stay> {
        let columns = self.stay_columns?;
        let mut refuse = |at, cause| {
            let spot = self.spot(Some(row.number), at);
            preview.problems.push(Problem::new(spot, cause));
        };
        let [keel, launching] = columns.map(|at| {
            match reader.read(row.cell(at), &self.columns[at], "dock_days", Kind::Day) {
                Ok(Reading::Value(day)) => day.as_f64().map(|day| [day; 2]),
                Ok(Reading::Period(period)) => dated.span((row.number, at), period),
                // The field that the column fills has reported it.
                Err(_) if self.columns[at].fills_its_field() => None,
                Err(cause) => {
                    refuse(at, cause);
                    None
                }
            }
        });
        let (keel, launching) = (keel?, launching?);
        if launching[1] < keel[0] {
            refuse(columns[1], Trouble::BeforeKeelLaying);
            return None;
        }
        // From June to September is three months, so a period counts from its middle.
        let middle = |[first, last]: [f64; 2]| first + ((last - first) / 2.0).floor();
        let days = ((middle(launching) - middle(keel)) * 1e6).round() / 1e6;
        let gives_days = fields["dock_days"].is_null() && days > 0.0;
        if gives_days {
            fields["dock_days"] = days.into();
        }
        Some(Stay {
            ends: launching[1],
            gives_days,
            gives_release: self.column_of("release_day") == Some(columns[0]),
        })
    }
}
