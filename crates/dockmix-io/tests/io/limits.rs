//! Files at and past the limits.

use std::io::{Cursor, Read, Write};

use dockmix_io::write::scenario_workbook;
use serde_json::json;
use zip::write::SimpleFileOptions;
use zip::{ZipArchive, ZipWriter};

use crate::{assert_refused, every_field, file, paste, ships};

/// A workbook with every field, each of whose parts has been through `edit`.
pub fn edited_workbook(
    options: SimpleFileOptions,
    edit: impl FnMut(&str, Vec<u8>) -> Vec<u8>,
) -> Vec<u8> {
    edited(&scenario_workbook(&every_field()).unwrap(), options, edit)
}

pub fn edited(
    workbook: &[u8],
    options: SimpleFileOptions,
    mut edit: impl FnMut(&str, Vec<u8>) -> Vec<u8>,
) -> Vec<u8> {
    let mut archive = ZipArchive::new(Cursor::new(workbook)).unwrap();
    let mut edited = ZipWriter::new(Cursor::new(Vec::new()));
    for index in 0..archive.len() {
        let (mut part, mut content) = (archive.by_index(index).unwrap(), Vec::new());
        part.read_to_end(&mut content).unwrap();
        let name = String::from_utf8_lossy(part.name_raw()).into_owned();
        edited.start_file(&name, options).unwrap();
        edited.write_all(&edit(&name, content)).unwrap();
    }
    edited.finish().unwrap().into_inner()
}

fn workbook_with(from: &str, to: &str) -> Vec<u8> {
    let mut found = false;
    let bytes = edited_workbook(
        SimpleFileOptions::default().compression_level(Some(1)),
        |_, content| {
            let text = String::from_utf8(content).unwrap();
            let first = text.contains(from) && !std::mem::replace(&mut found, true);
            text.replacen(from, to, usize::from(first)).into_bytes()
        },
    );
    assert!(found);
    bytes
}

#[test]
fn ship_rows_are_read_up_to_their_limit() {
    let table = |rows: usize| {
        (0..rows).fold("ship,LOA\n".to_owned(), |text, row| {
            text + &format!("S{row},1\n")
        })
    };
    assert_eq!(
        ships(&paste(table(2000)))[1999],
        json!({"name": "S1999", "length": 1})
    );
    for rows in [2001, 50_000] {
        assert_refused(&paste(table(rows)), "limit of 2000 ship rows");
    }
}

#[test]
fn a_large_or_wide_file_names_its_limit() {
    let resources: String = (0..33).map(|at| format!(",uses.r{at}")).collect();
    assert_refused(
        &paste(format!("ship,LOA{resources}\nA,1")),
        "limit of 32 further resources",
    );
    assert_refused(&paste(vec![b' '; (10 << 20) + 1]), "limit of 10 MB");
    assert_refused(
        &paste(format!("ship,LOA{}x\nA,1", ",".repeat(300))),
        "256 columns",
    );
}

#[test]
fn a_small_workbook_cannot_claim_much_memory() {
    let padded = format!("{}<sheetData>", " ".repeat(33 << 20));
    assert_refused(
        &paste(workbook_with("<sheetData>", &padded)),
        "unpacks to more than the limit of 32 MB",
    );
    assert_refused(
        &paste(workbook_with("uniqueCount=\"", "uniqueCount=\"99999999999")),
        "unpacks to more",
    );
    assert_refused(
        &paste(workbook_with("r=\"B3\"", "r=\"XFD1048576\"")),
        "256 columns",
    );
}

#[test]
fn a_formula_that_was_never_calculated_is_not_taken_for_a_blank() {
    assert_refused(
        &paste(workbook_with("<v>157961</v>", "<f>1+1</f><v></v>")),
        "never calculated",
    );
}

#[test]
fn a_cut_off_workbook_says_so() {
    let bytes = scenario_workbook(&every_field()).unwrap();
    assert_refused(&paste(&bytes[..bytes.len() / 2]), "not a readable workbook");
}

#[test]
fn an_ods_file_can_neither_repeat_a_row_without_end_nor_leave_its_table_open() {
    let with = |from: &str, to: &str| {
        paste(edited(
            &file("orders.ods"),
            SimpleFileOptions::default(),
            |_, content| {
                String::from_utf8(content)
                    .unwrap()
                    .replace(from, to)
                    .into_bytes()
            },
        ))
    };
    let repeated = "<table:table-row table:number-rows-repeated=\"99999999\">";
    assert_refused(&with("<table:table-row>", repeated), "unpacks to more");
    let end = "</table:table></office:spreadsheet></office:body></office:document-content>";
    assert_refused(&with(end, ""), "cut short");
}
