//! Lists of hulls that say where and when each one floats out.

use super::Sheet;
use super::cells::is_absent;
use super::header::recognise;
use crate::fields::{BOOKED_DAY, Kind};
use crate::read::grid::Row;
use crate::{Answers, Choice, Launchings, Preview, Question, Role, Topic};

impl Sheet<'_> {
    /// Asks whether a table of ships that gives docks and launchings is the plan in force.
    pub(super) fn ask_launchings(&self, answers: &Answers, preview: &mut Preview) {
        let is_launching = |&(at, ..): &(usize, &str, Kind)| {
            let found = recognise(&self.columns[at].header, Role::Ships);
            self.choice(at, answers).is_none() && found.is_some_and(|found| found.is_launching())
        };
        let (Some(docks), Some((at, ..))) =
            (self.column_of("docks"), self.mapped().find(is_launching))
        else {
            return;
        };
        let mut rows = self.body.iter();
        let Some(row) =
            rows.find(|row| !row.cell(docks).is_blank() && !is_absent(row.cell(at), Kind::Day))
        else {
            return;
        };
        let choices = [Launchings::Booked, Launchings::Due].map(|answer| Choice::new(answer, ""));
        let question = Question::new(
            Topic::Launchings,
            self.spot(Some(row.number), at),
            &row.cell(at).text(),
            choices.into(),
            answers.launchings.is_some(),
        );
        preview.ask(question.assuming(Launchings::Due));
    }

    /// Drops the rows with neither a slot nor a day: section titles, and hulls yet to be placed.
    pub(super) fn drop_unbooked(&mut self) {
        let columns = ["slot", BOOKED_DAY].map(|field| self.column_of(field));
        let is_booked = |row: &Row| {
            let mut columns = columns.iter().flatten();
            columns.any(|&at| !is_absent(row.cell(at), Kind::Day))
        };
        self.body.retain(|row| is_booked(row));
    }
}
