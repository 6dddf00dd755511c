//! A sheet's decimal mark and date order. One cell that reads only one way settles the others.

use std::borrow::Cow;

use super::{Column, Sheet, date, number};
use crate::fields::Kind;
use crate::read::grid::Cell;
use crate::{Answers, Choice, DateOrder, Decimal, Preview, Question, Topic};

#[derive(Clone, Copy)]
pub(super) struct Conventions {
    pub decimal: Decimal,
    /// None while it is a question.
    pub date_order: Option<DateOrder>,
}

/// A cell of text, and how it reads under each way.
struct Readings<'a, T> {
    row: u32,
    column: usize,
    text: Cow<'a, str>,
    values: Vec<Option<T>>,
}

impl Sheet<'_> {
    pub(super) fn conventions(&self, answers: &Answers, preview: &mut Preview) -> Conventions {
        let marks = [Decimal::Point, Decimal::Comma];
        let numbers = self.readings(&marks, |cell, column, kind, mark| match (cell, kind) {
            (_, Kind::Text | Kind::Date | Kind::DockNames | Kind::Boolean) => None,
            (_, Kind::Day) if column.days.date_text(cell) != Ok(None) => None,
            (Cell::Text(text), _) => number::parse(text, kind, mark).map(|(number, _)| number),
            _ => None,
        });
        // Where commas part the cells and no number has one, 1.250 is what it is in any program.
        let plain_csv = self.grid.separator == Some(b',')
            && numbers.iter().all(|cell| !cell.text.contains(','));
        let points_do = numbers.iter().all(|cell| cell.values[0].is_some());
        let decimal = match answers.decimal {
            None if plain_csv && points_do => Decimal::Point,
            answer => self
                .settle(Topic::Decimal, &marks, &numbers, answer, preview)
                .unwrap_or(Decimal::Point),
        };

        let dates = self.readings(&date::ORDERS, |cell, column, kind, order| {
            let text =
                matches!(kind, Kind::Day | Kind::Date).then(|| column.days.date_text(cell))?;
            date::parse(&text.ok()??, order)
        });
        let date_order = self.settle(
            Topic::DateOrder,
            &date::ORDERS,
            &dates,
            answers.date_order,
            preview,
        );
        Conventions {
            decimal,
            date_order,
        }
    }

    /// The cells that can be read in at least one way.
    fn readings<W: Copy, T>(
        &self,
        ways: &[W],
        read: impl Fn(&Cell, &Column, Kind, W) -> Option<T>,
    ) -> Vec<Readings<'_, T>> {
        let mut all = Vec::new();
        for row in &self.body {
            for (column, _, kind) in self.mapped() {
                let cell = row.cell(column);
                if cell.is_blank() || !self.reads(row, column) {
                    continue;
                }
                let read = |&way| read(cell, &self.columns[column], kind, way);
                let values: Vec<_> = ways.iter().map(read).collect();
                if values.iter().any(Option::is_some) {
                    all.push(Readings {
                        row: row.number,
                        column,
                        text: cell.text(),
                        values,
                    });
                }
            }
        }
        all
    }

    /// The way that reads every cell. If several do and they differ, or none does, it asks.
    fn settle<W: Copy + serde::Serialize, T: PartialEq + ToString>(
        &self,
        topic: Topic,
        ways: &[W],
        cells: &[Readings<T>],
        answer: Option<W>,
        preview: &mut Preview,
    ) -> Option<W> {
        let reads_all = |way: &usize| cells.iter().all(|cell| cell.values[*way].is_some());
        let mut open: Vec<_> = (0..ways.len()).filter(reads_all).collect();
        if open.is_empty() {
            open.extend(0..ways.len());
        }
        let differs = |cell: &&Readings<T>| {
            open.iter()
                .any(|&way| cell.values[way] != cell.values[open[0]])
        };
        let Some(cell) = cells.iter().find(differs) else {
            return Some(ways[open[0]]);
        };
        let choices = open.iter().map(|&way| {
            Choice::new(
                ways[way],
                cell.values[way]
                    .as_ref()
                    .map_or_else(String::new, T::to_string),
            )
        });
        let spot = self.spot(Some(cell.row), cell.column);
        preview.ask(Question::new(
            topic,
            spot,
            &cell.text,
            choices.collect(),
            answer.is_some(),
        ));
        answer
    }
}
