//! Which field each column fills, and in which unit.

use std::collections::{HashMap, HashSet};

use super::cells::is_absent;
use super::header::{Match, key, recognise, split_unit};
use super::{Context, Sheet, is_total, units};
use crate::fields::{BOOKED_DAY, DELIVERY, Kind};
use crate::read::grid::{Cell, Row};
use crate::{Answers, ColumnChoice, Handling, Launchings, Problem, Role, Trouble};

/// How well a column's cells suit its field, the best first. It counts before the header's rank.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Standing {
    Chosen,
    Sound,
    /// Names that come twice.
    Repeats,
    /// Names that some rows lack.
    Gaps,
    /// With its position, since two empty columns do not contradict each other.
    Empty(usize),
}

impl Sheet<'_> {
    /// Whether the correction is for this column, and names a field that the sheet's table has.
    pub(super) fn takes(&self, choice: &ColumnChoice, column: usize) -> bool {
        let has_field =
            |role: Role| choice.field.is_empty() || role.kind_of(&choice.field).is_some();
        choice
            .sheet
            .as_ref()
            .is_none_or(|sheet| sheet.is(self.index, self.grid.name()))
            && choice.column.is(column, &self.columns[column].header)
            && self.role.is_some_and(has_field)
    }

    /// The user's correction to a column.
    pub(super) fn choice<'a>(
        &self,
        column: usize,
        answers: &'a Answers,
    ) -> Option<&'a ColumnChoice> {
        answers
            .columns
            .iter()
            .rev()
            .find(|choice| self.takes(choice, column))
    }

    /// Gives each field to its most fitting column, and lists what is wrong with the outcome.
    pub(super) fn map_columns(
        &mut self,
        role: Role,
        context: &Context,
        with_hidden: bool,
    ) -> Vec<Problem> {
        for column in &mut self.columns {
            (column.field, column.period) = (None, None);
        }
        let chosen = |at| self.choice(at, context.answers).is_some();
        let on_offer: Vec<_> = (0..self.columns.len())
            .filter(|&at| with_hidden || chosen(at) || !self.grid.hidden_columns.contains(&at))
            .collect();
        let free: Vec<_> = on_offer.iter().copied().filter(|&at| !chosen(at)).collect();
        let claims: Vec<_> = on_offer
            .iter()
            .filter_map(|&at| Some((at, self.claim(at, role, context)?)))
            .collect();
        let data = self.data_rows(&claims);
        let mut order: Vec<_> = claims
            .iter()
            .map(|(at, claim)| {
                (
                    (
                        self.standing(*at, claim, &data, context.answers),
                        claim.rank,
                    ),
                    *at,
                    claim,
                )
            })
            .collect();
        order.sort_by_key(|(merit, ..)| *merit);
        // A delivery fills the gaps among launchings, but never those in a column of due days.
        let due = order.iter().find(|(.., claim)| claim.field == "due_day");
        let delivery_counts = |at: usize| match due {
            None | Some(((Standing::Empty(_), _), ..)) => true,
            Some(&(_, due, claim)) => {
                let fills = |row: &&Row| {
                    is_absent(row.cell(due), Kind::Day)
                        && row.cell(at).text().contains(char::is_numeric)
                };
                claim.event && data.iter().any(fills)
            }
        };
        let mut problems = Vec::new();
        let (mut best, mut fields) = (HashMap::new(), Vec::new());
        for &(merit, at, Match { field, kind, .. }) in &order {
            if field == DELIVERY && merit.0 != Standing::Chosen && !delivery_counts(at) {
                continue;
            }
            let (first_merit, first) = *best.entry(field.as_str()).or_insert((merit, at));
            if first_merit == merit {
                fields.push((at, (field.clone(), *kind)));
            }
            if first_merit == merit && first != at {
                let field = field.clone();
                problems.push(Problem::new(
                    self.spot(None, at),
                    Trouble::RepeatedField { field },
                ));
            }
        }
        if let Some(field) = role.lacks(|field| best.contains_key(field)) {
            let field = field.to_owned();
            problems.push(Problem::new(
                self.grid.spot.clone(),
                Trouble::MissingColumn { field },
            ));
        }
        for (at, field) in fields {
            self.columns[at].field = Some(field);
        }
        if role == Role::Ships {
            self.map_periods(free.into_iter());
        }
        problems
    }

    /// The field that the user chose for a column, or else that its header names.
    fn claim(&self, at: usize, role: Role, context: &Context) -> Option<Match> {
        let claim = |field: String, rank| {
            Some(Match {
                kind: role.kind_of(&field)?,
                field,
                rank,
                telling: false,
                event: false,
            })
        };
        if let Some(choice) = self.choice(at, context.answers) {
            return claim(choice.field.clone(), 0);
        }
        if let Some(field) = self.spelled_extra(at, role) {
            return claim(field.into(), 0);
        }
        let header = &self.columns[at].header;
        let limited_resource = || {
            let spellings = [key(header), split_unit(header).0];
            let name = context
                .resources
                .iter()
                .find(|name| !spellings[0].is_empty() && spellings.contains(&key(name)))?;
            claim(format!("{}.{name}", role.resources()?), 1)
        };
        recognise(header, role)
            .filter(|found| !found.event || self.can_date_an_event(at))
            .map(|found| match context.answers.launchings {
                Some(Launchings::Booked) if found.is_launching() => Match {
                    field: BOOKED_DAY.into(),
                    ..found
                },
                _ => found,
            })
            .or_else(limited_resource)
            .or_else(|| {
                let is_wanted = context.answers.rule_columns == Some(Handling::Keep);
                is_wanted.then(|| self.suggested_rule(at, role))?
            })
    }

    /// L/C may be a letter of credit, "Launching" the way that it is done, and a month a bare 3.
    pub(super) fn can_date_an_event(&self, column: usize) -> bool {
        let header = &self.columns[column].header;
        let (unit, words) = (split_unit(header).1, key(header));
        let says_month = ["month", "월", "月"]
            .iter()
            .any(|word| words.contains(word));
        let is_dated = |cell: &Cell| {
            let text = cell.text();
            let bare_month = says_month && text.parse::<u8>().is_ok();
            matches!(cell, Cell::Broken(_)) || (text.contains(char::is_numeric) && !bare_month)
        };
        let cells = || self.body.iter().map(|row| row.cell(column));
        (!units::is_known(&unit) || units::scale(&unit, Kind::Day).is_some())
            && (cells().any(is_dated) || cells().all(|cell| is_absent(cell, Kind::Day)))
    }

    /// The rows that give a length, and are no totals.
    fn data_rows(&self, claims: &[(usize, Match)]) -> Vec<&Row> {
        let lengths = || claims.iter().filter(|(_, claim)| claim.field == "length");
        let is_data = |row: &&Row| {
            lengths().any(|(at, _)| row.cell(*at).text().contains(char::is_numeric))
                && !row.filled().take(2).any(|cell| is_total(&cell.text()))
        };
        self.body.iter().map(|row| &**row).filter(is_data).collect()
    }

    fn standing(&self, at: usize, claim: &Match, data: &[&Row], answers: &Answers) -> Standing {
        let names = || data.iter().map(|row| row.cell(at).text());
        if self.choice(at, answers).is_some() {
            Standing::Chosen
        } else if self.is_empty(at) {
            Standing::Empty(at)
        } else if claim.field != "name" {
            Standing::Sound
        } else if names().any(|name| name.is_empty()) {
            Standing::Gaps
        } else if answers.repeated_names.is_none()
            && names().collect::<HashSet<_>>().len() < data.len()
        {
            Standing::Repeats
        } else {
            Standing::Sound
        }
    }
}
