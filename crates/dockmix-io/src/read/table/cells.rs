//! One cell as the value of a field. Text that cannot be read stays text, for the validator to refuse.

use std::collections::HashSet;

use dockmix_core::excerpt;
use serde_json::Value;

use super::convention::Conventions;
use super::date::Period;
use super::header::plain;
use super::{Column, Context, date, number};
use crate::Trouble;
use crate::fields::Kind;
use crate::read::grid::{Cell, Grid};

pub(super) struct CellReader<'a> {
    pub conventions: Conventions,
    pub grid: &'a Grid,
    pub context: &'a Context<'a>,
}

pub(super) enum Reading {
    /// Null leaves the field out.
    Value(Value),
    Period(Period),
}

fn is_one_of(words: &str, text: &str) -> bool {
    let text = plain(text).replace(' ', "");
    words.split(' ').any(|word| word == text)
}

const DASHES: &str = "- – — ― − ー";
const UNDECIDED: &str = "tbd tba tbc t.b.d. t.b.d t.b.a. t.b.c. n/a 미정 未定 待定";

/// Whether the cell is a dash, or says that a date is not yet known.
pub(super) fn stands_in(cell: &Cell, kind: Kind) -> bool {
    let text = cell.text();
    match kind {
        Kind::Text | Kind::DockNames => false,
        _ => is_one_of(DASHES, &text) || (kind == Kind::Day && is_one_of(UNDECIDED, &text)),
    }
}

pub(super) fn is_absent(cell: &Cell, kind: Kind) -> bool {
    cell.is_blank() || stands_in(cell, kind)
}

/// Whether the cell says "as above".
pub(crate) fn is_ditto(cell: &Cell) -> bool {
    matches!(cell, Cell::Text(text) if ["\"", "”", "“", "″", "〃", "''", "同上"].contains(&text.as_str()))
}

fn is_unlimited(text: &str, field: &str) -> bool {
    (["capacity", "max_batches", "width", "max_load"].contains(&field)
        || field.starts_with("limits."))
        && is_one_of(
            "unlimited nolimit inf infinity ∞ 무제한 제한없음 無制限 无限制 不限",
            text,
        )
}

impl CellReader<'_> {
    pub fn read(
        &self,
        cell: &Cell,
        column: &Column,
        field: &str,
        kind: Kind,
    ) -> Result<Reading, Trouble> {
        let text = cell.text();
        let value = match (cell, kind) {
            (Cell::Broken(_), _) => {
                return Err(Trouble::NoValue {
                    found: excerpt(&text),
                });
            }
            (Cell::ZeroDash, Kind::Count | Kind::Weight | Kind::Money | Kind::Amount)
                if !["lanes", "version", "tandem.weight"].contains(&field) =>
            {
                0.into()
            }
            _ if is_absent(cell, kind) || is_unlimited(&text, field) => Value::Null,
            // A name may be a dash, but as a label it stands for none.
            _ if field == "type" && !self.grid.verbatim && is_one_of(DASHES, &text) => Value::Null,
            (_, Kind::Text) => text.into(),
            (_, Kind::DockNames) => dock_names(&text, &self.context.dock_names),
            (_, Kind::Boolean) if is_one_of("true yes y 1 o ✓ required 예 네 필수", &text) => {
                true.into()
            }
            (_, Kind::Boolean) if is_one_of("false no n 0 optional 아니오 아니요 선택", &text) => {
                false.into()
            }
            (_, Kind::Boolean) => text.into(),
            (_, Kind::Day | Kind::Date) => return self.day(cell, column, kind),
            _ => self
                .number(cell, column, kind)
                .map_or_else(|| text.into(), Value::from),
        };
        Ok(Reading::Value(value))
    }

    fn number(&self, cell: &Cell, column: &Column, kind: Kind) -> Option<f64> {
        let (number, own_scale) = match cell {
            Cell::Number(number) => (*number, None),
            Cell::Text(text) => number::parse(text, kind, self.conventions.decimal)?,
            _ => return None,
        };
        Some(number * own_scale.or(column.scale).unwrap_or(1.0)).filter(|number| number.is_finite())
    }

    fn day(&self, cell: &Cell, column: &Column, kind: Kind) -> Result<Reading, Trouble> {
        let found = excerpt(&cell.text());
        let period = match (cell, column.days.date_text(cell)?) {
            (Cell::Date(date), _) => Some((*date).into()),
            (_, Some(text)) => match self.conventions.date_order {
                Some(order) => date::parse(&text, order),
                // Until the order is known, only a date that is wrong in every order is a fault.
                None => date::in_any_order(&text).max(),
            },
            (_, None) => {
                let number = self.number(cell, column, kind);
                let serial = number.filter(|_| !self.grid.verbatim);
                match (
                    serial.and_then(|serial| date::from_number(serial, self.grid.from_1904)),
                    number,
                ) {
                    (None, Some(days)) if kind == Kind::Day => {
                        return Ok(Reading::Value(days.into()));
                    }
                    (date, _) => date.map(Period::from),
                }
            }
        };
        match period {
            Some(period) => Ok(Reading::Period(period)),
            None if kind == Kind::Date => Ok(Reading::Value(found.into())),
            None => Err(Trouble::NotADay { found }),
        }
    }
}

/// Whether a number in a column of days is taken for a date.
pub(crate) fn is_serial_date(number: f64) -> bool {
    date::from_number(number, false).is_some()
}

/// A ship's docks: one name, names with separators between, or a JSON list for names that hold those.
pub(crate) fn dock_names(text: &str, known: &HashSet<&str>) -> Value {
    if let Ok(list) = serde_json::from_str::<Vec<String>>(text) {
        return list.into();
    }
    if known.contains(text) {
        return vec![text].into();
    }
    if is_one_of("all any * - 전체 모두", text) || is_one_of(UNDECIDED, text) {
        return Value::Null;
    }
    let separator = [';', '|', ',', '/']
        .into_iter()
        .find(|&separator| text.contains(separator));
    let names = text
        .split(separator.unwrap_or(';'))
        .map(str::trim)
        .filter(|name| !name.is_empty());
    let names: Vec<_> = names.take(dockmix_core::limits::DOCKS + 1).collect();
    if names.is_empty() {
        Value::Null
    } else {
        names.into()
    }
}
