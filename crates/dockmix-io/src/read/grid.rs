//! A sheet or a text table as rows of cells, before any meaning is given to them.

use std::borrow::Cow;
use std::collections::BTreeSet;

use chrono::NaiveDate;
use unicode_normalization::UnicodeNormalization;

use crate::{Choice, Note, Role, Spot, limits};

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) enum Cell {
    #[default]
    Blank,
    Text(String),
    Number(f64),
    Date(NaiveDate),
    /// A dash that is padded as the accounting format pads a zero.
    ZeroDash,
    /// A spreadsheet error, or a formula without a stored value.
    Broken(String),
}

impl Cell {
    /// A cell of text, without the stray spaces and control characters that nobody can see.
    pub fn tidy(text: &str) -> Self {
        let gap =
            |c: char| c.is_whitespace() || c.is_control() || matches!(c, '\u{feff}' | '\u{200b}');
        let words: Vec<_> = text.split(gap).filter(|word| !word.is_empty()).collect();
        match words.join(" ") {
            text if text.is_empty() => Self::Blank,
            text if text.is_ascii() => Self::Text(text),
            text => Self::Text(text.nfc().collect()),
        }
    }

    pub fn is_blank(&self) -> bool {
        *self == Self::Blank
    }

    pub fn text(&self) -> Cow<'_, str> {
        match self {
            Self::Blank => "".into(),
            Self::ZeroDash => "-".into(),
            Self::Text(text) | Self::Broken(text) => text.into(),
            Self::Number(number) => number.to_string().into(),
            Self::Date(date) => date.to_string().into(),
        }
    }
}

#[derive(Clone)]
pub(crate) struct Row {
    /// As a spreadsheet numbers it, from 1.
    pub number: u32,
    pub cells: Vec<Cell>,
}

impl Row {
    pub fn cell(&self, column: usize) -> &Cell {
        self.cells.get(column).unwrap_or(&Cell::Blank)
    }

    /// The cells that hold something.
    pub fn filled(&self) -> impl Iterator<Item = &Cell> {
        self.cells.iter().filter(|cell| !cell.is_blank())
    }
}

#[derive(Default)]
pub(crate) struct Grid {
    pub spot: Spot,
    /// The rows that hold something, in order.
    pub rows: Vec<Row>,
    /// Whether reading stopped at a limit. It matters only if the sheet is used.
    pub cut_short: bool,
    pub hidden: bool,
    /// By their numbers.
    pub hidden_rows: BTreeSet<u32>,
    pub hidden_columns: BTreeSet<usize>,
    /// Whether its serial numbers count days from 1904, and not from 1900.
    pub from_1904: bool,
    /// What the user should know, if the sheet is used.
    pub notes: Vec<Note>,
    /// The table that the caller wants from this file.
    pub wanted: Option<Role>,
    /// The separator of a text table.
    pub separator: Option<u8>,
    /// The encoding of a text table that is not Unicode.
    pub encoding: Option<String>,
    /// The encodings that can read it.
    pub encodings: Vec<Choice>,
    /// Whether we wrote it, with cells that must be taken letter for letter.
    pub verbatim: bool,
}

impl Grid {
    /// Whether there is room for a row this wide. If not, the grid is marked as cut short.
    pub fn has_room(&mut self, width: usize) -> bool {
        self.cut_short |= width > limits::COLUMNS || self.rows.len() > limits::ROWS + 1;
        !self.cut_short
    }

    pub fn width(&self) -> usize {
        self.rows
            .iter()
            .map(|row| row.cells.len())
            .max()
            .unwrap_or(0)
    }

    /// The sheet's name, or else the file's.
    pub fn name(&self) -> &str {
        let name = self.spot.sheet.as_ref().or(self.spot.file.as_ref());
        name.map_or("", String::as_str)
    }
}

/// A column's letter, as a spreadsheet shows it.
pub(crate) fn letter(column: usize) -> String {
    rust_xlsxwriter::utility::column_number_to_name(column.min(limits::COLUMNS) as u16)
}
