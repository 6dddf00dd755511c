//! What a person sees in a sheet, beyond its values.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use calamine::Dimensions;

use crate::limits;

/// Rows and columns count from 0.
#[derive(Default)]
pub(super) struct Looks {
    pub hidden_rows: BTreeSet<u32>,
    pub hidden_columns: BTreeSet<usize>,
    /// Merged cells, where the library does not find them.
    pub merged: Vec<Dimensions>,
    pub shown: HashMap<(u32, u32), Shown>,
    /// Errors and uncalculated formulas, as they are quoted to the user.
    pub broken: BTreeMap<(u32, u32), String>,
    /// Whether its formulas are marked as needing to be calculated.
    pub stale: bool,
    /// Whether serial numbers count from 1904, where the library does not say.
    pub from_1904: bool,
}

impl Looks {
    pub fn hide_columns(&mut self, first: u32, last: u32) {
        self.hidden_columns
            .extend(first as usize..=limits::COLUMNS.min(last as usize));
    }

    pub fn show(&mut self, place: (u32, u32), shown: Option<Shown>) {
        self.shown.extend(shown.map(|shown| (place, shown)));
    }
}

/// The number formats that change what a cell means.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shown {
    /// A date without its day.
    Month,
    /// A built-in format that is a month in Japanese or Chinese Excel, and a full date in Korean.
    MonthOrDate,
    /// Two decimals, so that 2027.1 is seen as 2027.10.
    Hundredths,
}

/// Excel's table of cell styles.
#[derive(Default)]
pub(super) struct Styles {
    /// The workbook's own number formats, by id.
    pub codes: HashMap<u32, String>,
    shown: Vec<Option<Shown>>,
}

impl Styles {
    /// Adds the next style, which has this number format.
    pub fn push(&mut self, format: u32) {
        self.shown.push(match (self.codes.get(&format), format) {
            (Some(code), _) => shown_by(code),
            (None, 2) => Some(Shown::Hundredths),
            (None, 17) => Some(Shown::Month),
            (None, 27 | 34 | 36 | 50 | 52 | 55 | 57) => Some(Shown::MonthOrDate),
            _ => None,
        });
    }

    pub fn shown(&self, style: u32) -> Option<Shown> {
        *self.shown.get(style as usize)?
    }
}

fn shown_by(code: &str) -> Option<Shown> {
    let mut symbols = String::new();
    let mut rest = code.chars().take(255).take_while(|&c| c != ';');
    while let Some(c) = rest.next() {
        match c {
            '"' => _ = rest.find(|&c| c == '"'),
            '[' => _ = rest.find(|&c| c == ']'),
            '\\' | '_' | '*' => _ = rest.next(),
            _ => symbols.push(c.to_ascii_lowercase()),
        }
    }
    if symbols.contains('m') && !symbols.contains(['d', 'h', 's']) {
        return Some(Shown::Month);
    }
    symbols
        .trim()
        .ends_with("0.00")
        .then_some(Shown::Hundredths)
}

/// Refuses sheets that the library would hold as more cells than fit in memory. In xls and ods it
/// keeps the whole rectangle up to the last cell.
pub(super) fn check_area(cells: u64) -> Result<(), crate::Trouble> {
    const MOST: usize = limits::ROWS * limits::COLUMNS;
    (cells <= MOST as u64).then_some(()).ok_or(super::TOO_LARGE)
}

/// The little-endian number in these bytes of a binary record; 0 past its end.
pub(super) fn number_at(record: &[u8], bytes: std::ops::Range<usize>) -> u32 {
    let bytes = record.get(bytes).unwrap_or_default().iter().rev();
    bytes.fold(0, |number, &byte| number << 8 | u32::from(byte))
}
