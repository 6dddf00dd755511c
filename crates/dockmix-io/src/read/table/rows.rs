//! Which rows of a sheet are data.

use dockmix_core::limits::{BOOKINGS, DOCKS, RESOURCES, SHIPS};
use dockmix_core::{Cause, Counted, Fault, Place};

use super::cells::{CellReader, is_ditto};
use super::header::{plain, split_unit};
use super::{Context, Record, Sheet};
use crate::fields::Kind;
use crate::read::grid::{Cell, Row};
use crate::{Handling, Preview, Problem, Question, Role, Topic, Trouble, limits};

/// Whether the text is a word for a sum, and no more.
pub(super) fn is_total(text: &str) -> bool {
    const LABELS: &str = "total totals subtotal grandtotal sum summe gesamt 합계 총계 소계 총합 총합계 계 \
        合計 小計 総計 総合計 計 合计 小计 总计 總計";
    let words = split_unit(text).0;
    LABELS.split(' ').any(|label| label == words)
}

/// Whether a cell labels the sums of a table or a section. Only "Total" is also a word in ships' names.
pub(crate) fn labels_sums(text: &str, has_length: bool) -> bool {
    let text = plain(text);
    let is_label = |word: &str| is_total(word) && !(has_length && ["total", "sum"].contains(&word));
    is_total(&text)
        || text.split(' ').next_back().is_some_and(is_label)
        || (!has_length && text.split(' ').next().is_some_and(is_label))
        || ["소계", "합계", "小計", "合計", "小计", "合计"]
            .iter()
            .any(|label| text.ends_with(label))
}

impl Sheet<'_> {
    /// The sheet's rows; none if its columns do not make a table.
    pub fn read(&mut self, role: Role, context: &Context, preview: &mut Preview) -> Vec<Record> {
        let answers = context.answers;
        self.settle_hidden_rows(answers.hidden_rows, preview);
        let mut problems = self.map_columns(role, context, true);
        if self.skips_hidden_columns(answers, preview) {
            problems = self.map_columns(role, context, false);
        }
        problems.extend(self.find_units());
        self.drop_filler();
        preview.notes.extend(self.grid.notes.iter().cloned());
        if role != Role::Settings && !self.grid.verbatim {
            self.settle_totals(answers.totals, preview);
            self.drop_titles(role, preview);
            self.map_types(role, answers);
            self.copy_dittos();
        }
        if role == Role::Bookings {
            self.drop_unbooked();
        }
        problems.extend(
            self.past_limit(role)
                .map(|cause| Problem::new(self.grid.spot.clone(), cause)),
        );
        problems.extend(self.overlong_rows());
        // The question stays in view while its answer causes a problem.
        self.ask_rule_columns(role, answers, preview);
        if !problems.is_empty() {
            preview.problems.extend(problems);
            return Vec::new();
        }
        self.ask_launchings(answers, preview);
        if role == Role::Ships {
            self.settle_stays(answers, preview);
        }
        self.settle_days(answers.short_dates, preview);
        let reader = CellReader {
            conventions: self.conventions(answers, preview),
            grid: self.grid,
            context,
        };
        preview.notes.extend(self.column_notes(role, answers));
        preview.notes.extend(self.cell_notes(&reader));
        self.records(role, &reader, preview)
    }

    fn past_limit(&self, role: Role) -> Option<Trouble> {
        let resources = self
            .mapped()
            .filter(|(.., kind)| *kind == Kind::Amount)
            .count();
        let (what, most) = match role {
            Role::Docks => (Counted::Docks, DOCKS),
            Role::Closures => (Counted::Closures, limits::ROWS),
            Role::Bookings => (Counted::Bookings, BOOKINGS),
            _ => (Counted::Ships, SHIPS),
        };
        for (found, what, most) in [
            (self.body.len(), what, most),
            (resources, Counted::Resources, RESOURCES),
        ] {
            if found > most {
                return Some(Fault::new(Place::default(), Cause::TooMany { what, most }).into());
            }
        }
        self.grid.cut_short.then_some(Trouble::SheetTooLarge {
            rows: limits::ROWS,
            columns: limits::COLUMNS,
        })
    }

    /// Drops ruled lines, repeats of the header, and rows that are blank in every column in use.
    fn drop_filler(&mut self) {
        let used: Vec<_> = self.mapped().map(|(at, ..)| at).collect();
        let (header, verbatim) = (self.header, self.grid.verbatim);
        let is_rule = |cell: &Cell| {
            cell.is_blank() || (!verbatim && cell.text().chars().all(|c| "-=:`+".contains(c)))
        };
        let repeats_header = |row: &Row| {
            header.is_some_and(|header| used.iter().all(|&at| row.cell(at) == header.cell(at)))
        };
        if !used.is_empty() {
            self.body.retain(|row| {
                !used.iter().all(|&at| is_rule(row.cell(at))) && !repeats_header(row)
            });
        }
    }

    fn settle_totals(&mut self, answer: Option<Handling>, preview: &mut Preview) {
        let (name, length) = (self.column_of("name"), self.column_of("length"));
        // The label stands in the name's column or, in a row that lacks a name or a length, anywhere.
        let label = |row: &Row| {
            let has_length = length.is_some_and(|at| !row.cell(at).is_blank());
            let is_label =
                |cell: &Cell| matches!(cell, Cell::Text(text) if labels_sums(text, has_length));
            match name.filter(|&at| !row.cell(at).is_blank()) {
                Some(at) if has_length => is_label(row.cell(at)).then_some(at),
                _ => row.cells.iter().position(is_label),
            }
        };
        let Some((row, at)) = self.body.iter().find_map(|row| Some((row, label(row)?))) else {
            return;
        };
        let (spot, text) = (self.spot(Some(row.number), at), row.cell(at).text());
        preview.ask(Question::skip_or_keep(Topic::Totals, spot, &text, answer));
        if answer != Some(Handling::Keep) {
            self.body.retain(|row| label(row).is_none());
        }
    }

    /// Puts the cell above in the place of each ditto mark.
    fn copy_dittos(&mut self) {
        let used: Vec<_> = self.mapped().map(|(at, ..)| at).collect();
        for row in 1..self.body.len() {
            for &at in &used {
                let above = self.body[row - 1].cell(at);
                // No value is longer, and copies of a huge cell would fill the memory.
                if is_ditto(self.body[row].cell(at)) && above.text().len() <= 1000 {
                    self.body[row].to_mut().cells[at] = self.body[row - 1].cell(at).clone();
                }
            }
        }
    }

    /// In a text table, a separator inside an unquoted value shifts the cells after it.
    fn overlong_rows(&self) -> impl Iterator<Item = Problem> {
        let width = self
            .header
            .filter(|_| self.grid.separator.is_some())
            .map_or(usize::MAX, |header| header.cells.len());
        let overlong = self
            .body
            .iter()
            .filter(move |row| !row.cells.iter().skip(width).all(Cell::is_blank));
        overlong.map(|row| Problem::new(self.grid.spot.in_row(row.number), Trouble::ExtraCells))
    }
}
