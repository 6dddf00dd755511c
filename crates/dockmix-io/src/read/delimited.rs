//! CSV, TSV and pasted cells, to a grid.

use super::grid::{Cell, Grid, Row};
use super::split::Splitter;
use super::table::{HEADER_DEPTH, known_headers};
use crate::{Note, Problem, Remark, Spot, Trouble, limits};

/// The likeliest comes last, and wins a tie.
const SEPARATORS: [u8; 4] = *b"|,;\t";

pub(super) fn read(text: &str, spot: &Spot) -> Result<Grid, Box<Problem>> {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    let (stated, text) = stated_separator(&text);
    let separator = stated.unwrap_or_else(|| likeliest_separator(text));
    let mut grid = Grid {
        spot: spot.clone(),
        separator: Some(separator),
        ..Grid::default()
    };
    // A program that quotes every text starts with the first header.
    let first_quoted = text
        .strip_prefix('"')
        .and_then(|rest| rest.split('"').next());
    let quotes_all = first_quoted.is_some_and(|cell| !cell.contains(['\t', '\n']));
    let splitter = Splitter {
        text,
        separator: separator.into(),
        clipboard: separator == b'\t' && spot.file.is_none() && !quotes_all,
    };
    // Whether the table pads all its cells, as its first row with several shows.
    let mut spaced = None;
    for (number, record) in splitter.records() {
        if record.unclosed {
            return Err(Problem::new(spot.in_row(number), Trouble::UnclosedQuote).into());
        }
        let swallowed = |lines| Note::new(spot.in_row(number), Remark::QuotedRows { lines });
        grid.notes.extend(record.swallowed.map(swallowed));
        let filled = |cell: &&std::borrow::Cow<str>| !cell.trim().is_empty();
        if spaced.is_none() && record.cells.iter().filter(filled).count() > 1 {
            spaced = Some(
                separator != b'\t'
                    && record
                        .cells
                        .iter()
                        .filter(filled)
                        .all(|cell| cell.trim() != *cell),
            );
        }
        let cells = record.cells.iter().take(limits::COLUMNS);
        let cells: Vec<_> = cells.map(|text| cell(text, spaced == Some(true))).collect();
        if !cells.iter().all(Cell::is_blank) {
            grid.rows.push(Row { number, cells });
        }
        let beyond = record
            .cells
            .iter()
            .skip(limits::COLUMNS)
            .any(|cell| filled(&cell));
        if !grid.has_room(if beyond { record.cells.len() } else { 0 }) {
            break;
        }
    }
    Ok(grid)
}

/// The accounting format shows 0 as a dash with room after it, and perhaps a currency sign.
fn cell(text: &str, spaced: bool) -> Cell {
    let padded = text.ends_with([' ', '\u{a0}']) && (!spaced || text == " -   ");
    if padded && text.trim_matches(|c: char| c.is_whitespace() || "$€£¥₩".contains(c)) == "-"
    {
        Cell::ZeroDash
    } else {
        Cell::tidy(text)
    }
}

/// Excel takes a first line such as `sep=;` to name the separator.
fn stated_separator(text: &str) -> (Option<u8>, &str) {
    match text.as_bytes() {
        [
            b's' | b'S',
            b'e' | b'E',
            b'p' | b'P',
            b'=',
            separator @ 0..=127,
            b'\n',
            ..,
        ] => (Some(*separator), &text[5..]),
        _ => (None, text),
    }
}

/// The separator under which most headers are known, or failing that, most rows are split.
fn likeliest_separator(text: &str) -> u8 {
    let start = text
        .char_indices()
        .nth(1 << 15)
        .map_or(text, |(end, _)| &text[..end]);
    let merit = |&separator: &u8| {
        let (mut known, mut split) = (0, 0);
        let splitter = Splitter {
            text: start,
            separator: separator.into(),
            clipboard: false,
        };
        for (_, record) in splitter.records().take(HEADER_DEPTH) {
            known = known.max(known_headers(record.cells.iter().take(limits::COLUMNS)));
            split += usize::from(record.cells.len() > 1);
        }
        (known, split)
    };
    SEPARATORS.into_iter().max_by_key(merit).unwrap_or(b',')
}
