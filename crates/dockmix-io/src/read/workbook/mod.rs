//! An xlsx, xlsb, xls or ods workbook, to a grid for each sheet.
//!
//! Calamine reads the values. It does not tell what is hidden or how a cell is shown, so a module
//! for each format finds those [`Looks`].

mod archive;
mod fill;
mod looks;
mod ods;
mod xls;
mod xlsb;
mod xlsx;

use std::fmt::Display;
use std::io::Cursor;
use std::panic::catch_unwind;

use calamine::{Ods, Reader, SheetType, SheetVisible, Sheets, Xls, Xlsb, Xlsx};

use super::grid::Grid;
use crate::write::VERBATIM;
use crate::{Spot, Trouble, limits};
use archive::Archive;
use fill::Room;
use looks::Looks;

type Book<'a> = Sheets<Cursor<&'a [u8]>>;

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xD0\xCF\x11\xE0";

const TOO_LARGE: Trouble = Trouble::UnpackedTooLarge {
    megabytes: limits::UNPACKED_BYTES >> 20,
};

pub(super) fn resembles(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

pub(super) fn read(bytes: &[u8], spot: &Spot) -> Result<Vec<Grid>, Trouble> {
    // The library's arithmetic on cell references can overflow in a damaged file.
    catch_unwind(|| sheets(bytes, spot))
        .unwrap_or_else(|_| Err(damaged("a reference is out of range")))
}

fn damaged(error: impl Display) -> Trouble {
    Trouble::DamagedWorkbook {
        detail: dockmix_core::excerpt(&error.to_string()),
    }
}

/// The looks of each sheet, which come first since they guard the library's memory, and the book.
fn open(bytes: &[u8]) -> Result<(Vec<Looks>, Book<'_>), Trouble> {
    let file = Cursor::new(bytes);
    if bytes.starts_with(COMPOUND_FILE) {
        let looks = xls::looks(bytes)?;
        return Ok((looks, Sheets::Xls(Xls::new(file).map_err(damaged)?)));
    }
    let archive = Archive::unpack(bytes)?;
    if let Some(content) = archive.part("content.xml") {
        let looks = ods::looks(content, &archive)?;
        Ok((looks, Sheets::Ods(Ods::new(file).map_err(damaged)?)))
    } else if archive.part(xlsb::WORKBOOK).is_some() {
        let looks = xlsb::looks(&archive)?;
        Ok((looks, Sheets::Xlsb(Xlsb::new(file).map_err(damaged)?)))
    } else {
        let looks = xlsx::looks(&archive);
        Ok((looks, Sheets::Xlsx(Xlsx::new(file).map_err(damaged)?)))
    }
}

fn sheets(bytes: &[u8], spot: &Spot) -> Result<Vec<Grid>, Trouble> {
    let (looks, mut book) = open(bytes)?;
    let verbatim = book
        .defined_names()
        .iter()
        .any(|(name, _)| name == VERBATIM);
    let from_1904 = match &book {
        Sheets::Xlsx(book) => book.has_1904_epoch(),
        Sheets::Xlsb(book) => book.has_1904_epoch(),
        Sheets::Xls(book) => book.has_1904_epoch(),
        Sheets::Ods(_) => looks.iter().any(|looks| looks.from_1904),
    };
    let looks = looks
        .into_iter()
        .chain(std::iter::repeat_with(Looks::default));
    let mut sheets: Vec<_> = book.sheets_metadata().iter().cloned().zip(looks).collect();
    sheets.retain(|(sheet, _)| sheet.typ == SheetType::WorkSheet);
    if sheets.len() > limits::SHEETS {
        return Err(Trouble::TooManySheets {
            most: limits::SHEETS,
        });
    }
    let mut room = Room::default();
    let mut grids = Vec::new();
    for (sheet, looks) in sheets {
        let mut grid = Grid {
            spot: Spot {
                sheet: Some(dockmix_core::excerpt(&sheet.name)),
                ..spot.clone()
            },
            hidden: sheet.visible != SheetVisible::Visible,
            verbatim,
            from_1904,
            ..Grid::default()
        };
        fill::fill(&mut grid, &mut book, &sheet.name, looks, &mut room)?;
        grids.push(grid);
    }
    Ok(grids)
}
