//! Hidden rows and columns. They may be cancelled orders, or a group that is merely folded away.

use super::Sheet;
use crate::read::grid::Row;
use crate::{Answers, Handling, Preview, Question, Topic};

impl Sheet<'_> {
    pub(super) fn settle_hidden_rows(&mut self, answer: Option<Handling>, preview: &mut Preview) {
        let hidden = |row: &Row| self.grid.hidden_rows.contains(&row.number);
        // A form often numbers its spare rows, and hides them.
        let is_data = |row: &Row| row.filled().count() >= self.columns.len().min(2);
        let Some(row) = self.body.iter().find(|row| hidden(row) && is_data(row)) else {
            return;
        };
        let cells: Vec<_> = row.filled().take(3).map(|cell| cell.text()).collect();
        let spot = self.grid.spot.in_row(row.number);
        let question = Question::skip_or_keep(Topic::HiddenRows, spot, &cells.join(", "), answer);
        preview.ask(question.assuming(Handling::Keep));
        if answer == Some(Handling::Skip) {
            self.body.retain(|row| !hidden(row));
        }
    }

    /// Asks about hidden columns that are in use, and tells whether they are to be left out.
    pub(super) fn skips_hidden_columns(&self, answers: &Answers, preview: &mut Preview) -> bool {
        let is_hidden = |at: &usize| {
            self.grid.hidden_columns.contains(at)
                && !self.is_empty(*at)
                && self.choice(*at, answers).is_none()
        };
        let Some(at) = self.mapped().map(|(at, ..)| at).find(is_hidden) else {
            return false;
        };
        let (spot, header) = (self.spot(None, at), &self.columns[at].header);
        let question =
            Question::skip_or_keep(Topic::HiddenColumns, spot, header, answers.hidden_columns);
        preview.ask(question.assuming(Handling::Keep));
        answers.hidden_columns == Some(Handling::Skip)
    }
}
