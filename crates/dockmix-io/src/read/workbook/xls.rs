//! The looks of an xls workbook. Records and their fields are those of MS-XLS, section 2.4.

use std::io::{Cursor, Read};

use encoding_rs::{UTF_16LE, WINDOWS_1252};

use super::damaged;
use super::looks::{Looks, Styles, check_area, number_at};
use crate::{Trouble, limits};

const FORMULA: u32 = 0x06;
const END: u32 = 0x0A;
const PASSWORD: u32 = 0x2F;
const COLUMNS: u32 = 0x7D;
const SHEET: u32 = 0x85;
const NUMBERS: u32 = 0xBD;
const RICH_TEXT: u32 = 0xD6;
const STYLE: u32 = 0xE0;
const SHARED_TEXT: u32 = 0xFD;
const DIMENSIONS: u32 = 0x200;
const NUMBER: u32 = 0x203;
const TEXT: u32 = 0x204;
const TRUTH_OR_ERROR: u32 = 0x205;
const ROW: u32 = 0x208;
const RK: u32 = 0x27E;
const FORMAT: u32 = 0x41E;
const BEGIN: u32 = 0x809;

pub(super) fn looks(bytes: &[u8]) -> Result<Vec<Looks>, Trouble> {
    let mut file = cfb::CompoundFile::open(Cursor::new(bytes)).map_err(damaged)?;
    if file.exists("EncryptedPackage") {
        return Err(Trouble::Password);
    }
    // Excel 95 has a Book, with a byte for each character.
    let name = ["Workbook", "Book"]
        .into_iter()
        .find(|name| file.exists(name));
    let name = name.ok_or(Trouble::UnknownFormat)?;
    let mut stream = Vec::new();
    file.open_stream(name)
        .and_then(|part| part.take(bytes.len() as u64).read_to_end(&mut stream))
        .map_err(damaged)?;

    let (mut styles, mut starts) = (Styles::default(), Vec::new());
    for (kind, record) in records(&stream) {
        match kind {
            PASSWORD => return Err(Trouble::Password),
            FORMAT => {
                let (start, encoding) = match (name, number_at(record, 4..5) & 1) {
                    ("Book", _) => (3, WINDOWS_1252),
                    (_, 0) => (5, WINDOWS_1252),
                    _ => (5, UTF_16LE),
                };
                let code = encoding.decode(record.get(start..).unwrap_or_default()).0;
                styles.codes.insert(number_at(record, 0..2), code.into());
            }
            STYLE => styles.push(number_at(record, 2..4)),
            SHEET => starts.push(number_at(record, 0..4) as usize),
            _ => {}
        }
    }
    if starts.len() > 2 * limits::SHEETS {
        return Err(Trouble::TooManySheets {
            most: limits::SHEETS,
        });
    }
    let mut area = 0;
    let sheet_at = |start| {
        let bytes = stream.get(start..).ok_or(damaged("it is cut short"))?;
        sheet(bytes, &styles, &mut area)
    };
    starts.into_iter().map(sheet_at).collect()
}

fn sheet(bytes: &[u8], styles: &Styles, area: &mut u64) -> Result<Looks, Trouble> {
    let mut looks = Looks::default();
    let (mut rows, mut columns) = (0, 0);
    for (kind, record) in records(bytes) {
        let at = |bytes| number_at(record, bytes);
        let mut cell = |column: u32, style| {
            looks.show((at(0..2), column), styles.shown(style));
            (rows, columns) = (rows.max(at(0..2) + 1), columns.max(column + 1));
        };
        match kind {
            NUMBER | RK | FORMULA | TEXT | SHARED_TEXT | RICH_TEXT | TRUTH_OR_ERROR => {
                cell(at(2..4), at(4..6));
            }
            NUMBERS => {
                let numbers = record.get(4..).unwrap_or_default().chunks_exact(6);
                for (column, number) in (at(2..4)..).zip(numbers) {
                    cell(column, number_at(number, 0..2));
                }
            }
            ROW if at(12..13) & 0x20 != 0 => _ = looks.hidden_rows.insert(at(0..2)),
            COLUMNS if at(8..9) & 1 != 0 => looks.hide_columns(at(0..2), at(2..4)),
            // The library reserves memory for the cells that a sheet announces.
            DIMENSIONS if record.len() == 14 && !fits_a_sheet(record) => {
                return Err(damaged("a sheet's size is out of range"));
            }
            _ => {}
        }
    }
    *area += u64::from(rows) * u64::from(columns);
    check_area(*area).map(|()| looks)
}

fn fits_a_sheet(dimensions: &[u8]) -> bool {
    let at = |bytes| number_at(dimensions, bytes);
    at(0..4) <= at(4..8) && at(4..8) <= 1 << 16 && at(8..10) <= at(10..12) && at(10..12) <= 257
}

/// Each record's kind and content, up to the end that matches the first beginning.
fn records(mut bytes: &[u8]) -> impl Iterator<Item = (u32, &[u8])> {
    let mut depth = 0;
    std::iter::from_fn(move || {
        let head = bytes.split_off(..4)?;
        let kind = number_at(head, 0..2);
        depth += i32::from(kind == BEGIN) - i32::from(kind == END);
        let record = bytes.split_off(..number_at(head, 2..4) as usize)?;
        (kind != END || depth > 0).then_some((kind, record))
    })
}
