//! Numbers, units and dates in cells.

use serde_json::json;

use crate::{assert_refused, column, messages, notes, open, paste};

#[test]
fn numbers_read_as_people_write_them() {
    for (cell, length) in [
        ("1,234.5", json!(1234.5)),
        ("1.234,5", json!(1234.5)),
        ("1\u{202f}234,5", json!(1234.5)),
        ("1.234.567", json!(1_234_567)),
        ("0,125", json!(0.125)),
        ("3.33E+02", json!(333)),
        ("３３３", json!(333)),
        ("+.5", json!(0.5)),
        ("333 m", json!(333)),
        ("100ft", json!(30.48)),
        ("43 1/8", json!(43.125)),
        ("43⅛ in", json!(1.095_375)),
        ("1/2\"", json!(0.0127)),
        ("1000'", json!(304.8)),
        ("328 ft 2 in", json!(100.0252)),
        ("328′2″", json!(100.0252)),
        ("328'-2 1/2\"", json!(100.0379)),
    ] {
        assert_eq!(
            column(&paste(format!("ship\tLOA\nA\t{cell}")), "length")[0],
            length,
            "{cell}"
        );
    }
}

#[test]
fn what_is_not_a_number_is_refused_at_its_cell() {
    for cell in [
        "NaN",
        "inf",
        "n/a",
        "#DIV/0!",
        "about 300",
        "300 t",
        "1,23,4",
        "1.2.3",
        "1e999",
        "300-320",
        "(300)",
        "3 00",
        "5%",
        "46/297",
        "5' 14\"",
    ] {
        let message = format!("row 2, column B (LOA): \"{cell}\" is not a number");
        assert_eq!(messages(&paste(format!("ship\tLOA\nA\t{cell}"))), [message]);
    }
}

#[test]
fn every_bad_value_is_named_by_the_row_and_column_of_the_file() {
    let text = "Orders\n\nQty,Ship,LOA,Due\n1.5,A,0,soon\n\n−2,,2e9,\n";
    assert_eq!(
        messages(&open("a.csv", text, json!({}))),
        [
            "a.csv, row 4, column D (Due): \"soon\" is not a date, a month, a quarter or a number of days",
            "a.csv, row 4, column A (Qty): \"1.5\" is not a whole number",
            "a.csv, row 4, column C (LOA): must be above zero",
            "a.csv, row 6, column B (Ship): a value is required",
            "a.csv, row 6, column A (Qty): must not be negative",
            "a.csv, row 6, column C (LOA): above the limit of 1000000000",
        ]
    );
}

#[test]
fn units_in_headers_are_converted() {
    let preview = paste("ship,LOA (mm),GT (1000 t),Due (weeks)\nA,333000,158,10");
    let ship = json!({"name": "A", "length": 333, "weight": 158_000, "due_day": 70});
    assert_eq!(crate::ships(&preview)[0], ship);
    assert_refused(
        &paste("dock,length,cycle (months)\nA,1,2"),
        "\"months\" has no fixed length",
    );
}

#[test]
fn dates_in_the_usual_spellings_count_from_the_start_date() {
    for cell in [
        "2027-03-24",
        "2027/3/24",
        "2027. 3. 24.",
        "2027년 3월 24일",
        "27년 3월 24일",
        "20270324",
        "24.03.2027",
        "3/24/2027",
        "24 Mar 2027",
        "24-Mar-27",
        "March 24th, 2027",
        "Wed, 24 March 2027",
        "2027-03-24T00:00:00Z",
        "3/24/2027 12:00 AM",
        "46470",
        "82",
    ] {
        let preview = open(
            "",
            format!("ship\tLOA\tDue date\nA\t1\t{cell}"),
            json!({"start_date": "2027-01-01"}),
        );
        assert_eq!(column(&preview, "due_day"), json!([82]), "{cell}");
    }
}

#[test]
fn a_date_that_is_impossible_or_past_is_refused() {
    let dated = |header, cell| {
        open(
            "",
            format!("ship\tLOA\t{header}\nA\t1\t{cell}"),
            json!({"start_date": "2027-01-01"}),
        )
    };
    assert_refused(&dated("Delivery", "2027-02-30"), "is not a date");
    assert_refused(&dated("Delivery", "2026-12-31"), "before the plan starts");
    assert_eq!(
        column(&dated("Release", "2026-12-31"), "release_day"),
        json!([0])
    );
}

#[test]
fn semi_tandem_columns_make_a_part_only_where_they_are_filled() {
    let preview =
        paste("ship,LOA,GT,Tandem length,Tandem weight,Tandem required\nA,9,9,3,2,Yes\nB,9,9,,,no");
    assert_eq!(
        column(&preview, "tandem"),
        json!([{"length": 3, "weight": 2, "required": true}, null])
    );
    assert_refused(
        &paste("ship,LOA,Tandem length\nA,9,3"),
        "row 2: tandem.weight: a value is required",
    );
}

#[test]
fn a_dash_is_zero_if_it_is_padded_as_in_accounts_and_blank_if_not() {
    for (text, demand, note) in [
        (
            "ship\tLOA\tQty\nA\t1\t - ",
            json!([0]),
            "\"-\" is taken as 0",
        ),
        ("ship,LOA,Qty\nA,1, -   ", json!([0]), "\"-\" is taken as 0"),
        (
            "ship,LOA,Qty\nA,1,-\nB,1,-",
            json!([null, null]),
            "\"-\" is taken as 1 in 2 rows",
        ),
        (
            "| ship | LOA | Qty |\n| A | 1 | - |",
            json!([null]),
            "\"-\" is taken as 1",
        ),
        (
            "ship,LOA,Qty\nA,1,\nB,1,2",
            json!([null, 2]),
            "a blank is taken as 1",
        ),
    ] {
        let preview = paste(text);
        assert_eq!(column(&preview, "demand"), demand, "{text}");
        assert!(notes(&preview).ends_with(note), "{text}");
    }
    assert!(notes(&paste("dock,length,capacity\nA,1,-")).ends_with("is taken as no limit"));
}
