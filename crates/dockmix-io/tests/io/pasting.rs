//! A sheet gives one scenario, whether its cells are pasted or its workbook is opened.

use chrono::{Datelike, NaiveDate};
use fastrand::Rng;
use rust_xlsxwriter::{ExcelDateTime, Format, Workbook};
use serde_json::json;

use crate::{column, messages, open, scenario};

/// What a cell stores, and so how a spreadsheet shows it.
#[derive(Clone)]
enum Cell {
    Text(String),
    /// The value, its number format and its look.
    Number(f64, &'static str, String),
    /// The value, its number format and the same for chrono.
    Date(NaiveDate, &'static str, &'static str),
}

fn text(text: impl ToString) -> Cell {
    Cell::Text(text.to_string())
}

fn pick<T: Copy>(rng: &mut Rng, options: &[T]) -> T {
    options[rng.usize(..options.len())]
}

fn count(rng: &mut Rng, value: u32) -> Cell {
    let grouped = match value {
        ..1000 => value.to_string(),
        _ => format!("{},{:03}", value / 1000, value % 1000),
    };
    let (format, shown) = match (rng.u8(..3), value) {
        (0, _) => ("General", value.to_string()),
        (1, _) => ("#,##0", grouped),
        (_, 0) => ("_(* #,##0_);_(* (#,##0);_(* \"-\"??_)", " -   ".into()),
        _ => (
            "_(* #,##0_);_(* (#,##0);_(* \"-\"??_)",
            format!(" {grouped} "),
        ),
    };
    Cell::Number(value.into(), format, shown)
}

fn length(rng: &mut Rng) -> Cell {
    let metres = f64::from(rng.u32(200..4000)) / 10.0;
    match rng.u8(..4) {
        0 => Cell::Number(metres, "0.00", format!("{metres:.2}")),
        1 => text(format!("{}' {}\"", rng.u32(300..900), rng.u32(..12))),
        _ => Cell::Number(metres, "General", metres.to_string()),
    }
}

fn day(rng: &mut Rng, year: i32) -> Cell {
    let (month, day) = (rng.u32(1..=12), rng.u32(1..=28));
    let on = |day| NaiveDate::from_ymd_opt(year, month, day).unwrap();
    let pointed = format!("{year}.{month:02}");
    match rng.u8(..9) {
        0 => Cell::Date(on(day), "yyyy-mm-dd", "%Y-%m-%d"),
        1 => Cell::Date(on(day), "d-mmm-yy", "%-d-%b-%y"),
        2 => Cell::Date(on(day), "m/d/yyyy", "%-m/%-d/%Y"),
        3 => Cell::Date(on(1), "mmm-yy", "%b-%y"),
        4 => Cell::Date(on(1), "yyyy\"년\" m\"월\"", "%Y년 %-m월"),
        5 => Cell::Number(pointed.parse().unwrap(), "0.00", pointed),
        6 => text(format!("{year} Q{}", month.div_ceil(3))),
        _ => text(pick(rng, &["", "TBD", "-"])),
    }
}

fn hull_cell(rng: &mut Rng, kind: usize, hull: u32) -> Cell {
    let (tons, ships) = (rng.u32(..200_000), rng.u32(..4));
    // In one row, a stray quote and a quoted tab cannot be told apart.
    let either = ["\"urgent", "a\ttab"][hull as usize % 2];
    let remarks = [
        "",
        "\"",
        "〃",
        either,
        "12\" line",
        "a, b; c",
        "two\nlines",
        "\"A\" and\n\"B\"",
    ];
    match kind {
        0 => text(
            pick(
                rng,
                &[
                    "H#",
                    "#",
                    "\"Sea Lark #\"",
                    "\"Big\" #",
                    "유조선\n#",
                    " H# ",
                    "H#, ex \"A\"",
                ],
            )
            .replace('#', &hull.to_string()),
        ),
        1 => length(rng),
        2 => count(rng, tons),
        3 => count(rng, ships),
        4 => day(rng, 2027),
        5 => day(rng, 2028),
        6 => day(rng, 2029),
        _ => text(pick(rng, &remarks)),
    }
}

/// A berth plan, and its number of hulls.
fn berth_plan(rng: &mut Rng) -> (Vec<Vec<Cell>>, u32) {
    let headers = pick(
        rng,
        &[
            [
                "Hull No.", "LOA\n(m)", "GT", "Qty", "K/L", "L/C", "D/L", "Owner", "Remarks",
            ],
            [
                "호선",
                "전장",
                "총톤수",
                "척수",
                "기공",
                "진수",
                "인도",
                "선주",
                "비고",
            ],
            [
                "船番",
                "全長",
                "総トン数",
                "隻数",
                "起工",
                "進水",
                "引渡",
                "船主",
                "備考",
            ],
        ],
    );
    let mut kinds: Vec<_> = (0..9).filter(|&kind| kind < 2 || rng.u8(..4) > 0).collect();
    rng.shuffle(&mut kinds);
    let mut rows = Vec::new();
    if rng.bool() {
        rows.extend([vec![text("Berth plan, March")], vec![]]);
    }
    rows.push(kinds.iter().map(|&kind| text(headers[kind])).collect());
    let hulls = rng.u32(1..8);
    for hull in 0..hulls {
        if rng.u8(..5) == 0 {
            rows.push(vec![text(pick(rng, &["[Tankers]", "※ provisional", ""]))]);
        }
        rows.push(
            kinds
                .iter()
                .map(|&kind| hull_cell(rng, kind, 3401 + hull))
                .collect(),
        );
    }
    for row in &mut rows {
        row.resize(kinds.len(), text(""));
    }
    (rows, hulls)
}

fn clipboard(rows: &[Vec<Cell>]) -> String {
    let shown = |cell: &Cell| match cell {
        Cell::Text(text) if text.contains(['\t', '\n']) => {
            format!("\"{}\"", text.replace('"', "\"\""))
        }
        Cell::Text(shown) | Cell::Number(_, _, shown) => shown.clone(),
        Cell::Date(date, _, look) => date.format(look).to_string(),
    };
    let line = |row: &Vec<Cell>| row.iter().map(shown).collect::<Vec<_>>().join("\t") + "\r\n";
    rows.iter().map(line).collect()
}

fn workbook(rows: &[Vec<Cell>]) -> Vec<u8> {
    let mut book = Workbook::new();
    let sheet = book.add_worksheet();
    let format = |code: &str| Format::new().set_num_format(code);
    for (row, cells) in (0..).zip(rows) {
        for (column, cell) in (0..).zip(cells) {
            match cell {
                Cell::Text(text) => sheet.write_string(row, column, text),
                Cell::Number(value, code, _) => {
                    sheet.write_number_with_format(row, column, *value, &format(code))
                }
                Cell::Date(date, code, _) => {
                    let date = ExcelDateTime::from_ymd(
                        date.year() as u16,
                        date.month() as u8,
                        date.day() as u8,
                    );
                    sheet.write_datetime_with_format(row, column, date.unwrap(), &format(code))
                }
            }
            .unwrap();
        }
    }
    book.save_to_buffer().unwrap()
}

#[test]
fn pasted_cells_and_a_workbook_of_the_same_sheet_agree() {
    let given = json!({"start_date": "2027-01-01", "decimal": "point", "date_order": "mdy", "days_before_delivery": 60});
    for seed in 0..500 {
        let (rows, hulls) = berth_plan(&mut Rng::with_seed(seed));
        let cells = clipboard(&rows);
        let pasted = open("", &cells, given.clone());
        let opened = open("a.xlsx", workbook(&rows), given.clone());
        let faults = [messages(&pasted), messages(&opened)].concat();
        assert!(faults.is_empty(), "seed {seed}: {faults:?}\n{cells}");
        assert_eq!(scenario(&pasted), scenario(&opened), "seed {seed}\n{cells}");
        assert_eq!(
            column(&pasted, "name").as_array().unwrap().len(),
            hulls as usize,
            "seed {seed}\n{cells}"
        );
    }
}
