//! BPPLIB, VPSolver and variable-size files. A bin is a dock and an item a ship; the first resource
//! is the length, the second the weight, and the rest are further resources.

mod parse;

use dockmix_core::{Fault, Scenario, Table};
use serde_json::{Value, json};

use crate::{Problem, Spot};
use parse::{Entry, parse};

#[derive(Clone, Copy)]
pub(super) enum Format {
    Bpplib,
    Vbp,
    Mvp,
    Variable,
}

/// Whether the text starts as these formats do, with a count. Pasted cells may be all numbers too,
/// so unless the file is `named` like a benchmark, the count must be alone on its line.
pub(super) fn resembles(text: &str, named: bool) -> bool {
    let first_line = text
        .trim_start()
        .split(['\n', '\r'])
        .next()
        .unwrap_or_default();
    (named || first_line.trim().parse::<u64>().is_ok())
        && text
            .split_whitespace()
            .take(3)
            .all(|word| word.parse::<f64>().is_ok())
}

/// Whether a count is followed by that many lines of three numbers. The numbers of such a file may
/// by chance make a `.vbp` file too.
fn is_laid_out_as_variable(text: &str) -> bool {
    let mut lines = text
        .split(['\n', '\r'])
        .filter(|line| !line.trim().is_empty());
    let bins = lines.next().and_then(|line| line.trim().parse().ok());
    let triples = lines.take_while(|line| line.split_whitespace().count() == 3);
    bins.is_some_and(|bins: usize| bins > 0 && triples.count() == bins)
}

/// Reads the text in the given format, or else in the first that accounts for all its numbers.
pub(super) fn read(
    text: &str,
    format: Option<Format>,
    spot: &Spot,
) -> Result<Scenario, Vec<Problem>> {
    let problem = |(row, cause)| {
        Problem::new(
            Spot {
                row,
                ..spot.clone()
            },
            cause,
        )
    };
    let likeliest = if is_laid_out_as_variable(text) {
        Format::Variable
    } else {
        Format::Bpplib
    };
    let parsed = parse(text, format.unwrap_or(likeliest)).or_else(|first| {
        [Format::Bpplib, Format::Vbp, Format::Mvp, Format::Variable]
            .into_iter()
            .filter(|_| format.is_none())
            .find_map(|other| parse(text, other).ok())
            .ok_or(first)
    });
    let [mut docks, mut ships] = parsed.map_err(|failure| vec![problem(failure)])?;
    lengthen_empty_items(&mut docks, &mut ships);
    let locate = |fault: Fault| {
        let rows = if fault.place.table == Some(Table::Docks) {
            &docks
        } else {
            &ships
        };
        problem((fault.place.row.map(|row| rows[row].line), fault.into()))
    };
    let table = |rows: &[Entry]| rows.iter().map(|row| row.fields.clone()).collect::<Value>();
    Scenario::from_json(&json!({"docks": table(&docks), "ships": table(&ships)}))
        .map_err(|faults| faults.into_iter().map(locate).collect())
}

/// An item with several resources may take none of the first, but a ship has a length. Each such
/// item gets a millionth, and each bin as many millionths more. While all lengths are whole and
/// those millionths add up to less than 1, exactly the same sets of items fit.
fn lengthen_empty_items(bins: &mut [Entry], items: &mut [Entry]) {
    let number = |row: &Entry, field| row.fields[field].as_f64().unwrap_or_default();
    let is_empty =
        |item: &Entry| number(item, "length") == 0.0 && item.fields.get("weight").is_some();
    let room = items
        .iter()
        .filter(|item| is_empty(item))
        .map(|item| number(item, "demand"))
        .sum::<f64>()
        / 1e6;
    let whole = bins
        .iter()
        .chain(&*items)
        .all(|row| number(row, "length").fract() == 0.0);
    if whole && (0.0..1.0).contains(&room) {
        for item in items.iter_mut().filter(|item| is_empty(item)) {
            item.fields["length"] = 1e-6.into();
        }
        for bin in bins {
            bin.fields["length"] = (number(bin, "length") + room).into();
        }
    }
}
