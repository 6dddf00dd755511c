//! Files as yards make them, each of a kind that is easy to misread.

use dockmix_io::{Preview, Role, Source, Topic, read};
use serde_json::{Value, json};

use crate::{answers, assert_refused, column, file, messages, notes, scenario, ships, unanswered};

const DOCKS: &[u8] = b"name,length\nDock 3,672\nDock 5,380";

fn with_docks(ships: &[u8], docks: &[u8], mut given: Value) -> Preview {
    given["start_date"] = "2026-01-01".into();
    let sources = [(ships, Role::Ships), (docks, Role::Docks)].map(|(bytes, role)| Source {
        name: role.name(),
        bytes,
        role: Some(role),
    });
    read(&sources, None, &answers(given))
}

fn answered(name: &str, given: Value) -> Preview {
    with_docks(&file(name), DOCKS, given)
}

fn open(name: &str) -> Preview {
    answered(name, json!({}))
}

#[test]
fn each_file_gives_its_right_values() {
    for (name, field, values) in [
        ("ditto-marks.tsv", "demand", json!([4, 6, 8, 10])),
        (
            "month-2027.10-read-as-days.csv",
            "due_day",
            json!([668, 1034]),
        ),
        (
            "month-cell-due-on-the-first.xlsx",
            "due_day",
            json!([454, 698]),
        ),
        (
            "serial-in-1904-workbook.xlsx",
            "due_day",
            json!([2274, 2274, null]),
        ),
        (
            "launching-date-loses-to-delivery.csv",
            "due_day",
            json!([474]),
        ),
        (
            "korean-key-events-cp949.csv",
            "release_day",
            json!([374, 433]),
        ),
        ("korean-key-events-cp949.csv", "due_day", json!([474, 535])),
        (
            "quantities-by-year.xlsx",
            "name",
            json!(["VLCC 2027", "VLCC 2028", "LNGC 2027", "LNGC 2028"]),
        ),
        ("quantities-by-year.xlsx", "demand", json!([3, 4, 5, 6])),
        (
            "quantities-by-year.xlsx",
            "due_day",
            json!([729, 1095, 729, 1095]),
        ),
        (
            "month-and-quarter-deliveries.csv",
            "due_day",
            json!([454, 545, 454, 454, 820, 454, 454, 454, null]),
        ),
        (
            "no-name-column.csv",
            "name",
            json!(["Ship 1", "Ship 2", "Ship 3"]),
        ),
        (
            "blank-name-beside-hull-number.csv",
            "name",
            json!(["H101", "H102", "H103"]),
        ),
        ("section-rows.xlsx", "name", json!(["H1", "H2"])),
        (
            "feet-inches-fractions.csv",
            "length",
            json!([1.095_375, 4.8768, 100.0252]),
        ),
        ("orders.ods", "length", json!([333])),
        (
            "error-on-hidden-sheet.xlsx",
            "name",
            json!(["VLCC", "Suezmax", "MR"]),
        ),
    ] {
        assert_eq!(column(&open(name), field), values, "{name}");
    }
}

#[test]
fn each_doubtful_file_asks_one_question_and_then_reads() {
    for (name, words, given, field, values) in [
        (
            "month-27.03-read-as-days.csv",
            "a number of days, or a month",
            json!({"short_dates": "dates"}),
            "due_day",
            json!([454, 698]),
        ),
        (
            "date-270324-read-as-days.csv",
            "in which order",
            json!({"date_order": "ymd"}),
            "due_day",
            json!([447, 673]),
        ),
        (
            "false-errors-before-date-order.csv",
            "in which order",
            json!({"date_order": "ymd"}),
            "due_day",
            json!([447, 673]),
        ),
        (
            "shift-jis.csv",
            "which encoding",
            json!({"encoding": "Shift_JIS"}),
            "name",
            json!(["ケミカル", "ガス"]),
        ),
        (
            "windows-1250.csv",
            "which encoding",
            json!({"encoding": "windows-1250"}),
            "name",
            json!(["Gdańsk", "Świnoujście"]),
        ),
    ] {
        let docks = file("docks-60-days.csv");
        assert_refused(&with_docks(&file(name), &docks, json!({})), words);
        assert_eq!(
            column(&with_docks(&file(name), &docks, given), field),
            values,
            "{name}"
        );
    }
}

#[test]
fn each_wrong_file_names_its_cause() {
    for (name, words) in [
        ("uncalculated-formulas.xlsx", &["never calculated"; 2][..]),
        ("html-named-xls.xls", &["an HTML or XML page"]),
        (
            "wrong-dock-suggested.csv",
            &["did you mean \"Dock 3\"", "did you mean \"Dock 5\""],
        ),
    ] {
        let preview = open(name);
        let messages = messages(&preview);
        assert_eq!(messages.len(), words.len(), "{messages:?}");
        for (message, words) in messages.iter().zip(words) {
            assert!(message.contains(words), "{message}");
        }
    }
}

#[test]
fn what_is_left_out_or_missing_is_pointed_out() {
    for (name, words) in [
        (
            "section-rows.xlsx",
            "footnotes: \"Tankers\", \"Gas carriers\", \"Source: yard, March 2027\"",
        ),
        (
            "korean-key-events-cp949.csv",
            "looks like dates: \"S/C\", \"D/L\"",
        ),
        (
            "dates-without-cycle-days.csv",
            "no cycle_days: \"Dock 3\", \"Dock 5\"",
        ),
    ] {
        assert!(notes(&open(name)).contains(words), "{name}");
    }
    assert_eq!(open("section-rows.xlsx").sheets[0].skipped_rows, [2, 4, 6]);
    let with_cycle = with_docks(
        &file("dates-without-cycle-days.csv"),
        &file("docks-60-days.csv"),
        json!({}),
    );
    assert_eq!(notes(&with_cycle), "");
}

#[test]
fn a_padded_dash_is_zero() {
    let preview = with_docks(
        &file("dash-for-zero-ships.tsv"),
        &file("dash-for-zero-docks.tsv"),
        json!({}),
    );
    assert_eq!(column(&preview, "demand"), json!([0, 10]));
    assert_eq!(scenario(&preview)["docks"][0]["max_batches"], 0);
}

#[test]
fn a_filtered_row_is_kept_until_the_user_says_otherwise() {
    let preview = open("filtered-rows.xlsx");
    assert_eq!(unanswered(&preview), [Topic::HiddenRows]);
    assert_eq!(column(&preview, "demand"), json!([4, 6, 10]));
    let skipped = answered("filtered-rows.xlsx", json!({"hidden_rows": "skip"}));
    assert_eq!(column(&skipped, "name"), json!(["VLCC", "MR"]));
    assert_eq!(skipped.sheets[0].skipped_rows, [3]);
}

#[test]
fn korean_and_japanese_headers_are_known() {
    let preview = with_docks(
        &file("japanese-headers.csv"),
        &file("korean-dock-table.csv"),
        json!({}),
    );
    assert_eq!(
        ships(&preview)[1],
        json!({"name": "S102", "type": "ばら積み船", "length": 229, "weight": 44_000, "demand": 2})
    );
    assert_eq!(
        scenario(&preview)["docks"][0],
        json!({"name": "1도크", "length": 390, "width": 80, "capacity": 500_000})
    );
}

/// The sheet has a merged length, a hidden row and column, a month, a date and 2027.10. SheetJS
/// wrote the xlsx and the xlsb, xlwt the xls and odfpy the ods.
#[test]
fn every_kind_of_workbook_is_read_as_it_is_seen() {
    for name in ["looks.xlsx", "looks.xlsb", "looks.xls", "looks.ods"] {
        let preview = open(name);
        assert_eq!(
            unanswered(&preview),
            [Topic::HiddenRows, Topic::HiddenColumns],
            "{name}"
        );
        assert_eq!(
            column(&preview, "weight"),
            json!([158_000, 158_000, 30_000]),
            "{name}"
        );
        assert_eq!(
            column(&preview, "due_day"),
            json!([454, 447, 668]),
            "{name}"
        );
        assert_eq!(
            ships(&answered(
                name,
                json!({"hidden_rows": "skip", "hidden_columns": "skip"})
            )),
            json!([{"name": "H1", "length": 333, "due_day": 454}, {"name": "H2", "length": 333, "due_day": 447}]),
            "{name}"
        );
    }
}
