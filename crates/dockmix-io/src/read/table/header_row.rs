//! Where a grid's header is.

use super::header::{known_headers, recognise};
use super::period::period_named;
use crate::Role;
use crate::read::grid::{Grid, Row};

/// The header is looked for in this many rows.
pub(crate) const HEADER_DEPTH: usize = 30;

/// The first row with the most known headers; failing that, the first full row without a number.
pub(super) fn find_header(grid: &Grid) -> Option<usize> {
    let top = &grid.rows[..grid.rows.len().min(HEADER_DEPTH)];
    let is_number = |text: &str| {
        text.starts_with(|c: char| c.is_ascii_digit()) && !text.contains(char::is_alphabetic)
    };
    let has_number = |row: &Row| row.cells.iter().any(|cell| is_number(&cell.text()));
    let filled = |row: &Row| row.cells.iter().filter(|cell| !cell.is_blank()).count();
    let widest = top.iter().map(filled).max()?;
    let known = |at: usize| match known_headers(top[at].cells.iter().map(|cell| cell.text())) {
        0 => 0,
        // One known word among data, or in a title, makes no header.
        1 if has_number(&top[at]) || filled(&top[at]) * 2 <= widest => 0,
        _ => known_headers(headers(grid, at, grid.width()).iter()),
    };
    let (most, at) = (0..top.len())
        .rev()
        .map(|at| (known(at), at))
        .max_by_key(|(known, _)| *known)?;
    if most > 0 {
        return Some(at + usize::from(has_second_tier(grid, at)));
    }
    top.iter()
        .position(|row| filled(row) == widest)
        .filter(|&at| !has_number(&top[at]))
}

/// Whether the next row divides some of this one's headers, as years divide "Quantity".
fn has_second_tier(grid: &Grid, at: usize) -> bool {
    let upper = &grid.rows[at];
    let Some(lower) = grid
        .rows
        .get(at + 1)
        .filter(|row| row.number == upper.number + 1)
    else {
        return false;
    };
    let is_own = |&column: &usize| {
        !lower.cell(column).is_blank() && lower.cell(column) != upper.cell(column)
    };
    let headers = headers(grid, at + 1, grid.width());
    let is_known = |column: usize| known_headers([&headers[column]].into_iter()) == 1;
    let divides = |column: usize| is_known(column) || period_named(&headers[column]).is_some();
    let (own, shared): (Vec<_>, Vec<_>) = (0..headers.len()).partition(is_own);
    own.iter().any(|&column| divides(column))
        && shared.iter().filter(|&&column| is_known(column)).count() >= 2
        && own
            .iter()
            .all(|&column| divides(column) || !lower.cell(column).text().contains(char::is_numeric))
}

/// A row's headers. In a header of two rows, the upper one counts where the lower alone says nothing.
pub(super) fn headers(grid: &Grid, at: usize, width: usize) -> Vec<String> {
    let row = &grid.rows[at];
    let above = grid.rows[..at]
        .last()
        .filter(|above| above.number + 1 == row.number);
    let is_known = |header: &str| known_headers([header].into_iter()) == 1;
    let mut spanning = String::new();
    let header = |column| {
        let own = row.cell(column).text();
        let upper = above
            .map(|above| above.cell(column).text())
            .unwrap_or_default();
        if !upper.is_empty() {
            spanning = dockmix_core::excerpt(&upper);
        }
        let both = format!("{spanning} {own}");
        let is_event = || recognise(&both, Role::Ships).is_some_and(|found| found.event);
        let is_period = || period_named(&own).is_none() && period_named(&both).is_some();
        if own.is_empty() && is_known(&upper) {
            upper.into_owned()
        } else if !own.is_empty() && !is_known(&own) && (is_event() || is_period()) {
            both
        } else {
            own.into_owned()
        }
    };
    (0..width).map(header).collect()
}
