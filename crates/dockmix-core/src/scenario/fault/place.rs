//! Where a fault is.

use std::fmt;

use serde::Serialize;

use super::excerpt;

/// A cell, a row, a table or a spot in JSON text. With nothing set, the scenario as a whole.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS), ts(optional_fields))]
pub struct Place {
    /// Absent for the scenario's own fields.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub table: Option<Table>,
    /// The index in `docks`, `ships` or `bookings`, from 0.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub row: Option<usize>,
    /// The name in that row, if it has one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// The field as JSON spells it. A nested one has a dot: `tandem.length`, `uses.crane_hours`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub field: Option<String>,
    /// The line of JSON text that could not be parsed, from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<usize>,
    /// The character in that line, from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub column: Option<usize>,
}

/// A part of the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Table {
    /// The scenario's docks.
    Docks,
    /// The scenario's order book.
    Ships,
    /// The solver's options.
    Options,
    /// The scenario's plan in force.
    Bookings,
}

impl Place {
    pub(crate) fn table(table: Table) -> Self {
        Self {
            table: Some(table),
            ..Self::default()
        }
    }

    pub(crate) fn row(table: Table, row: usize, name: &str) -> Self {
        Self {
            row: Some(row),
            name: (!name.trim().is_empty()).then(|| excerpt(name)),
            ..Self::table(table)
        }
    }

    /// The place of a field of whatever is here. An empty `field` stands for this place itself.
    pub(crate) fn at(&self, field: &str) -> Self {
        let field = match (&self.field, field) {
            (outer, "") => outer.clone(),
            (Some(outer), _) => Some(format!("{outer}.{field}")),
            (None, _) => Some(field.to_owned()),
        };
        Self {
            field,
            ..self.clone()
        }
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let (Some(line), Some(column)) = (self.line, self.column) {
            return write!(f, "line {line}, column {column}");
        }
        f.write_str(match self.table {
            None => "scenario",
            Some(Table::Docks) => "docks",
            Some(Table::Ships) => "ships",
            Some(Table::Bookings) => "bookings",
            Some(Table::Options) => "options",
        })?;
        if let Some(row) = self.row {
            write!(f, ", row {}", row + 1)?;
        }
        if let Some(name) = &self.name {
            write!(f, " ({name})")?;
        }
        if let Some(field) = &self.field {
            write!(f, ", {}", excerpt(field))?;
        }
        Ok(())
    }
}
