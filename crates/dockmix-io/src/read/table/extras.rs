//! The columns of extra fields, under headers that other people's tables have for their own ends.

use dockmix_core::limits::NAME;

use super::Sheet;
use super::header::{Match, split_unit, suggest};
use crate::fields::Kind;
use crate::read::grid::Cell;
use crate::{Answers, Choice, Handling, Preview, Question, Role, Topic};

impl Sheet<'_> {
    /// The extra field that a header spells as JSON does. `type` and `margin` are everyday words,
    /// so they count only beside one that is not.
    pub(super) fn spelled_extra(&self, column: usize, role: Role) -> Option<&'static str> {
        let spelled = |header: &str| {
            let mut fields = role.fields().iter();
            fields.find(|field| field.is_extra && field.name == header)
        };
        let field = spelled(&self.columns[column].header)?;
        let mut all = self.columns.iter().filter_map(|each| spelled(&each.header));
        // Without a column of names, the types may be the names.
        let has_names = self.columns.iter().any(|each| each.header == "name");
        (all.any(|field| field.name.contains('_')) && (has_names || field.kind != Kind::Text))
            .then_some(field.name)
    }

    /// The rule that a column of figures may set, if the user says so.
    pub(super) fn suggested_rule(&self, column: usize, role: Role) -> Option<Match> {
        const OTHER_RATES: &str = "% percent wk week month year 주 월 년 週 周 月 年";
        let header = &self.columns[column].header;
        let found = suggest(header, role).filter(|found| found.kind != Kind::Text)?;
        let texts = || self.body.iter().map(|row| row.cell(column).text());
        let unit = split_unit(header).1;
        let is_other_rate = found.kind != Kind::Duration
            && (header.contains(['%', '％'])
                || OTHER_RATES.split(' ').any(|word| unit.contains(word))
                || texts().any(|text| text.ends_with('%')));
        (!is_other_rate && texts().any(|text| text.contains(char::is_numeric))).then_some(found)
    }

    /// Asks before a column sets a rule, since that changes the plan.
    pub(super) fn ask_rule_columns(&self, role: Role, answers: &Answers, preview: &mut Preview) {
        let in_doubt = |at: usize| {
            let found = self.suggested_rule(at, role)?;
            let is_free = match &self.columns[at].field {
                Some((field, _)) => *field == found.field,
                None => answers.rule_columns != Some(Handling::Keep),
            };
            (is_free && self.choice(at, answers).is_none())
                .then_some((at, found.field))
                .filter(|_| self.spelled_extra(at, role).is_none())
        };
        let (columns, fields): (Vec<_>, Vec<_>) =
            (0..self.columns.len()).filter_map(in_doubt).unzip();
        let Some(&first) = columns.first() else {
            return;
        };
        let fields = fields.join(", ");
        // One answer holds for every sheet, so the one question names the fields of them all.
        let mut asked = preview.questions.iter_mut();
        if let Some(asked) = asked.find(|asked| asked.topic == Topic::RuleColumns) {
            asked.choices[1].reading += &format!(", {fields}");
            return;
        }
        let question = Question::new(
            Topic::RuleColumns,
            self.spot(None, first),
            &self.columns[first].header,
            vec![
                Choice::new(Handling::Skip, ""),
                Choice::new(Handling::Keep, fields),
            ],
            answers.rule_columns.is_some(),
        );
        preview.ask(question.assuming(Handling::Skip));
    }

    /// Takes types from a column that gives no names. It comes once the rows are settled, and
    /// passes over a column with a fault, so that a mere label never decides whether a table reads.
    pub(super) fn map_types(&mut self, role: Role, answers: &Answers) {
        let is_label = |cell: &Cell| {
            !matches!(cell, Cell::Broken(_)) && cell.text().chars().nth(NAME).is_none()
        };
        let rank = |at: usize| {
            let column = &self.columns[at];
            let found = suggest(&column.header, role).filter(|found| found.field == "type")?;
            let is_free = column.field.is_none()
                && self.choice(at, answers).is_none()
                && !self.grid.hidden_columns.contains(&at);
            (is_free && !self.is_empty(at) && self.body.iter().all(|row| is_label(row.cell(at))))
                .then_some((found.rank, at))
        };
        let best = (0..self.columns.len()).filter_map(rank).min();
        if let Some((_, at)) = best.filter(|_| self.column_of("type").is_none()) {
            self.columns[at].field = Some(("type".into(), Kind::Text));
        }
    }
}
