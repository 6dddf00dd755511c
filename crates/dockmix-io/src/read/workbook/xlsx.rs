//! The looks of an xlsx workbook (ECMA-376, part 1, section 18).

use super::archive::{Archive, Tag};
use super::looks::{Looks, Styles};
use crate::limits;

pub(super) fn looks(archive: &Archive) -> Vec<Looks> {
    let workbook = archive.related("").remove("officeDocument");
    let workbook = workbook.as_deref().unwrap_or("xl/workbook.xml");
    let related = archive.related(workbook);
    let part = |key: &str| archive.tags(related.get(key).map_or("", String::as_str));
    let styles = styles(part("styles"));
    let stale = archive
        .tags(workbook)
        .any(|tag| tag.name() == "calcPr" && tag.is_set("fullCalcOnLoad"));
    let sheets = archive.tags(workbook).filter(|tag| tag.name() == "sheet");
    sheets
        .take(2 * limits::SHEETS)
        .map(|tag| Looks {
            stale,
            ..sheet(part(&tag.text("id").unwrap_or_default()), &styles)
        })
        .collect()
}

fn styles<'a>(tags: impl Iterator<Item = Tag<'a>>) -> Styles {
    let (mut styles, mut for_cells) = (Styles::default(), false);
    for tag in tags {
        let format = tag.number("numFmtId").unwrap_or(0);
        match tag.name() {
            "numFmt" => styles
                .codes
                .extend(tag.text("formatCode").map(|code| (format, code))),
            "cellXfs" | "cellStyleXfs" => for_cells = tag.name() == "cellXfs",
            "xf" if for_cells => styles.push(format),
            _ => {}
        }
    }
    styles
}

fn sheet<'a>(tags: impl Iterator<Item = Tag<'a>>, styles: &Styles) -> Looks {
    let mut looks = Looks::default();
    // A row or a cell without a reference follows the one before.
    let (mut row, mut column) = (u32::MAX, u32::MAX);
    let is_hidden =
        |tag: &Tag, size| tag.is_set("hidden") || tag.text(size).is_some_and(|size| size == "0");
    let from_zero = |tag: &Tag, attribute| tag.number(attribute)?.checked_sub(1);
    for tag in tags {
        match tag.name() {
            "col" if is_hidden(&tag, "width") => {
                if let (Some(first), Some(last)) = (from_zero(&tag, "min"), from_zero(&tag, "max"))
                {
                    looks.hide_columns(first, last);
                }
            }
            "row" => {
                row = from_zero(&tag, "r").unwrap_or(row.wrapping_add(1));
                column = u32::MAX;
                looks
                    .hidden_rows
                    .extend(is_hidden(&tag, "ht").then_some(row));
            }
            "c" => {
                let named = tag.text("r").map(|reference| column_in(&reference));
                column = named.unwrap_or(column.wrapping_add(1));
                let style = tag.number("s").unwrap_or(0);
                looks.show((row, column), styles.shown(style));
                if tag.text("t").is_some_and(|kind| kind == "e") {
                    looks.broken.insert((row, column), "#…".into());
                }
            }
            _ => {}
        }
    }
    looks
}

/// The column of a reference such as `AB12`.
fn column_in(reference: &str) -> u32 {
    let letters = reference.bytes().take_while(u8::is_ascii_alphabetic);
    let digits = letters.take(4).map(|letter| u32::from(letter & 31));
    digits
        .fold(0, |number, digit| 26 * number + digit)
        .wrapping_sub(1)
}
