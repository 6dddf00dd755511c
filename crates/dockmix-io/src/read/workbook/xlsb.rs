//! The looks of an xlsb workbook. Records and their fields are those of MS-XLSB, section 2.4.

use calamine::Dimensions;
use encoding_rs::UTF_16LE;

use super::archive::Archive;
use super::damaged;
use super::looks::{Looks, Styles, number_at};
use crate::{Trouble, limits};

pub(super) const WORKBOOK: &str = "xl/workbook.bin";

const ROW: u32 = 0;
const CELL_RK: u32 = 2;
const CELL_REAL: u32 = 5;
const FORMULA_NUMBER: u32 = 9;
const FORMULA_ERROR: u32 = 11;
/// Cells without a column, which the library passes over.
const SHORT_CELLS: std::ops::RangeInclusive<u32> = 13..=18;
const FORMAT: u32 = 44;
const STYLE: u32 = 47;
const COLUMNS: u32 = 60;
const SHEET: u32 = 156;
const MERGE: u32 = 176;
const BEGIN_CELL_STYLES: u32 = 617;

pub(super) fn looks(archive: &Archive) -> Result<Vec<Looks>, Trouble> {
    let part = |path: &str| records(archive.part(path).unwrap_or_default());
    let (mut styles, mut for_cells) = (Styles::default(), false);
    for (kind, record) in part("xl/styles.bin") {
        match kind {
            FORMAT => {
                _ = styles
                    .codes
                    .insert(number_at(record, 0..2), text_at(record, 2))
            }
            BEGIN_CELL_STYLES => for_cells = true,
            STYLE if for_cells => styles.push(number_at(record, 2..4)),
            _ => {}
        }
    }
    let related = archive.related(WORKBOOK);
    part(WORKBOOK)
        .filter(|(kind, _)| *kind == SHEET)
        .filter_map(|(_, record)| related.get(&text_at(record, 8)))
        .take(2 * limits::SHEETS)
        .map(|path| sheet(part(path), &styles))
        .collect()
}

fn sheet<'a>(
    records: impl Iterator<Item = (u32, &'a [u8])>,
    styles: &Styles,
) -> Result<Looks, Trouble> {
    let (mut looks, mut row) = (Looks::default(), 0);
    for (kind, record) in records {
        let at = |bytes| number_at(record, bytes);
        match kind {
            ROW => {
                row = at(0..4);
                looks
                    .hidden_rows
                    .extend((at(11..12) & 0x10 != 0).then_some(row));
            }
            COLUMNS if at(16..17) & 1 != 0 => looks.hide_columns(at(0..4), at(4..8)),
            CELL_RK | CELL_REAL | FORMULA_NUMBER => {
                looks.show((row, at(0..4)), styles.shown(at(4..7)));
            }
            FORMULA_ERROR => _ = looks.broken.insert((row, at(0..4)), "#…".into()),
            MERGE => looks.merged.push(Dimensions::new(
                (at(0..4), at(8..12)),
                (at(4..8), at(12..16)),
            )),
            _ if SHORT_CELLS.contains(&kind) => {
                return Err(damaged("its cells are in a short form; save it as xlsx"));
            }
            _ => {}
        }
    }
    Ok(looks)
}

/// Each record's kind and content. The kind and the size take seven bits from each of their bytes.
fn records(mut bytes: &[u8]) -> impl Iterator<Item = (u32, &[u8])> {
    std::iter::from_fn(move || {
        let mut number = || {
            let size = 1 + bytes.iter().take(4).position(|byte| byte & 0x80 == 0)?;
            let digits = bytes.split_off(..size)?.iter().rev();
            Some(digits.fold(0, |number, byte| number << 7 | u32::from(byte & 0x7F)))
        };
        let (kind, size) = (number()?, number()?);
        Some((kind, bytes.split_off(..size as usize)?))
    })
}

fn text_at(record: &[u8], start: usize) -> String {
    let size = (number_at(record, start..start + 4) as usize).saturating_mul(2);
    let bytes = record.get(start + 4..).and_then(|rest| rest.get(..size));
    let text = UTF_16LE.decode_without_bom_handling(bytes.unwrap_or_default());
    text.0.into_owned()
}
