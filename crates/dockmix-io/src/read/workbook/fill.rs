//! A sheet's values, as they are seen, into its grid.

use std::collections::BTreeMap;

use calamine::{Data, DataRef, Dimensions, Reader, Sheets, XlsxError};
use chrono::{Datelike, NaiveDate};

use super::looks::{Looks, Shown};
use super::{Book, TOO_LARGE, damaged};
use crate::read::grid::{Cell, Grid, Row, letter};
use crate::{Note, Remark, Spot, Trouble, limits};

/// How a formula without a result is quoted.
pub(super) const UNCALCULATED: &str = "=…";

/// The memory left for cells. A small file can name far-off cells, or one long text many times.
pub(super) struct Room(usize);

impl Default for Room {
    fn default() -> Self {
        Self(2 * limits::UNPACKED_BYTES)
    }
}

impl Room {
    fn spend(&mut self, bytes: usize) -> Result<(), Trouble> {
        self.0 = self.0.checked_sub(bytes).ok_or(TOO_LARGE)?;
        Ok(())
    }

    fn put(&mut self, row: &mut Row, column: usize, cell: Cell) -> Result<(), Trouble> {
        let added = (column + 1).saturating_sub(row.cells.len());
        self.spend(added.max(1) * size_of::<Cell>())?;
        row.cells.resize(row.cells.len() + added, Cell::Blank);
        row.cells[column] = cell;
        Ok(())
    }
}

struct Filler<'a> {
    grid: &'a mut Grid,
    looks: Looks,
    room: &'a mut Room,
    /// Where each row is in the grid, by its number.
    places: BTreeMap<u32, usize>,
}

pub(super) fn fill(
    grid: &mut Grid,
    book: &mut Book,
    sheet: &str,
    looks: Looks,
    room: &mut Room,
) -> Result<(), Trouble> {
    let mut filler = Filler {
        grid,
        looks,
        room,
        places: BTreeMap::new(),
    };
    filler.values(book, sheet)?;
    filler.show_months();
    for (place, text) in std::mem::take(&mut filler.looks.broken) {
        filler.put(place, Cell::Broken(text))?;
    }
    let looks = filler.looks;
    grid.rows.sort_by_key(|row| row.number);
    grid.hidden_rows = looks
        .hidden_rows
        .iter()
        .map(|row| row.saturating_add(1))
        .collect();
    grid.hidden_columns = looks.hidden_columns;
    let merged = match book {
        _ if grid.cut_short => Vec::new(),
        Sheets::Xlsx(book) => book.merge_cells_by_sheet_name(sheet).map_err(damaged)?,
        Sheets::Xls(book) => book.merge_cells_by_sheet_name(sheet).map_err(damaged)?,
        _ => looks.merged,
    };
    merged
        .into_iter()
        .try_for_each(|merged| fill_down(grid, merged, room))
}

impl Filler<'_> {
    fn values(&mut self, book: &mut Book, sheet: &str) -> Result<(), Trouble> {
        match book {
            Sheets::Xlsx(book) => {
                let mut reader = book.worksheet_cells_reader(sheet).map_err(damaged)?;
                let (mut zeros, mut calculated) = (Vec::new(), !self.looks.stale);
                while !self.grid.cut_short {
                    let next = match reader.next_cell_with_formula_metadata() {
                        Ok(Some(next)) => next,
                        Ok(None) => break,
                        // An error newer than the library, such as #SPILL!. The looks have its place.
                        Err(XlsxError::CellError(_)) => continue,
                        Err(error) => return Err(damaged(error)),
                    };
                    match (&next.value, next.formula.is_some()) {
                        (DataRef::Empty, true) => {
                            _ = self.looks.broken.insert(next.pos, UNCALCULATED.into())
                        }
                        (value, true) if is_zero(value) => zeros.push(next.pos),
                        (_, is_formula) => calculated |= is_formula,
                    }
                    self.take(next.pos, next.value.into())?;
                }
                self.doubt(zeros, calculated);
            }
            Sheets::Xlsb(book) => {
                let mut reader = book.worksheet_cells_reader(sheet).map_err(damaged)?;
                while let Some(next) = reader.next_cell().map_err(damaged)? {
                    self.take(next.get_position(), next.get_value().clone().into())?;
                }
            }
            _ => {
                let range = book.worksheet_range(sheet).map_err(damaged)?;
                let (top, left) = range.start().unwrap_or_default();
                for (row, column, value) in range.used_cells() {
                    self.take((top + row as u32, left + column as u32), value.clone())?;
                }
            }
        }
        Ok(())
    }

    /// Programs that write formulas without calculating them store 0, and mark the workbook. Where
    /// other formulas have results, the zeros may be results too.
    fn doubt(&mut self, zeros: Vec<(u32, u32)>, calculated: bool) {
        if !calculated {
            let broken = zeros.into_iter().map(|place| (place, UNCALCULATED.into()));
            self.looks.broken.extend(broken);
        } else if let Some(&(row, column)) = zeros.first().filter(|_| self.looks.stale) {
            let spot = Spot {
                column: Some(letter(column as usize)),
                ..self.grid.spot.in_row(row.saturating_add(1))
            };
            self.grid.notes.push(Note::new(spot, Remark::StoredZero));
        }
    }

    fn take(&mut self, place: (u32, u32), value: Data) -> Result<(), Trouble> {
        let cell = match value {
            Data::Empty => Cell::Blank,
            Data::String(text) => {
                self.room.spend(text.len())?;
                if self.grid.verbatim && !text.is_empty() {
                    Cell::Text(text)
                } else {
                    Cell::tidy(&text)
                }
            }
            Data::Int(number) => Cell::Number(number as f64),
            Data::Float(number) => match self.looks.shown.get(&place) {
                Some(Shown::Hundredths) if could_be_october(number) => {
                    Cell::Text(format!("{number:.2}"))
                }
                _ => Cell::Number(number),
            },
            Data::Bool(truth) => Cell::Text(truth.to_string()),
            // A day number typed into a cell that is formatted for dates shows as a date in 1900.
            Data::DateTime(moment) if !(20_000.0..3e6).contains(&moment.as_f64()) => {
                Cell::Number(moment.as_f64())
            }
            Data::DateTime(moment) => {
                let (year, month, day, ..) = moment.to_ymd_hms_milli();
                NaiveDate::from_ymd_opt(year.into(), month.into(), day.into())
                    .map_or(Cell::Number(moment.as_f64()), Cell::Date)
            }
            Data::DateTimeIso(text) | Data::DurationIso(text) => {
                let date = text.get(..10).and_then(|date| date.parse().ok());
                date.map_or_else(|| Cell::tidy(&text), Cell::Date)
            }
            Data::Error(error) => {
                self.looks.broken.insert(place, error.to_string());
                Cell::Blank
            }
        };
        self.put(place, cell)
    }

    fn put(&mut self, (row, column): (u32, u32), cell: Cell) -> Result<(), Trouble> {
        let (number, column) = (row.saturating_add(1), column as usize);
        if cell.is_blank() || self.grid.cut_short {
            return Ok(());
        }
        let at = *self.places.entry(number).or_insert_with(|| {
            let cells = Vec::new();
            self.grid.rows.push(Row { number, cells });
            self.grid.rows.len() - 1
        });
        if self.grid.has_room(column.saturating_add(1)) {
            self.room.put(&mut self.grid.rows[at], column, cell)?;
        }
        Ok(())
    }

    /// A month that is typed in is stored as its first day. Any other day was typed as such.
    fn show_months(&mut self) {
        let mut dates = Vec::new();
        for row in &mut self.grid.rows {
            for (column, cell) in (0..).zip(&mut row.cells) {
                if let (&Cell::Date(date), Some(&shown)) =
                    (&*cell, self.looks.shown.get(&(row.number - 1, column)))
                {
                    dates.push((cell, date, shown));
                }
            }
        }
        let full_dates = dates
            .iter()
            .any(|(_, date, shown)| *shown == Shown::MonthOrDate && date.day() > 1);
        for (cell, date, shown) in dates {
            if date.day() == 1 && (shown == Shown::Month || !full_dates) {
                *cell = Cell::Text(format!("{}-{:02}", date.year(), date.month()));
            }
        }
    }
}

fn is_zero(value: &DataRef) -> bool {
    match value {
        DataRef::Float(number) => *number == 0.0,
        DataRef::DateTime(moment) => moment.as_f64() == 0.0,
        _ => false,
    }
}

/// Whether it may be a year and a tenth month, which has lost its last zero.
fn could_be_october(number: f64) -> bool {
    number.to_string().ends_with(".1") && matches!(number as u32, 20..=60 | 1990..=2100)
}

/// A cell merged over several rows speaks for each of them.
fn fill_down(grid: &mut Grid, merged: Dimensions, room: &mut Room) -> Result<(), Trouble> {
    let (top, column) = (merged.start.0.saturating_add(1), merged.start.1 as usize);
    let Ok(first) = grid.rows.binary_search_by_key(&top, |row| row.number) else {
        return Ok(());
    };
    let cell = grid.rows[first].cell(column).clone();
    if cell.is_blank() {
        return Ok(());
    }
    let text_bytes = cell.text().len();
    room.spend(text_bytes)?;
    let below = grid.rows[first + 1..].iter_mut();
    below
        .take_while(|row| row.number - 1 <= merged.end.0)
        .try_for_each(|row| {
            room.spend(text_bytes)?;
            room.put(row, column, cell.clone())
        })
}
