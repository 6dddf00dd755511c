//! Key events, periods, section titles and quantities by year.

use dockmix_io::{Preview, Topic};
use serde_json::{Value, json};

use crate::{assert_refused, column, notes, open, paste, ships, unanswered};

fn answered(text: &str, mut given: Value) -> Preview {
    given["start_date"] = "2027-01-01".into();
    open("", text, given)
}

fn plan(text: &str) -> Preview {
    answered(text, json!({}))
}

/// Ships with these cells under one header.
fn under(header: &str, cells: &str) -> String {
    let rows = cells
        .split('|')
        .enumerate()
        .map(|(at, cell)| format!("\nH{at}\t1\t{cell}"));
    format!("Hull\tLOA\t{header}{}", rows.collect::<String>())
}

#[test]
fn key_events_are_known_in_four_languages() {
    for header in [
        "Hull No.,LOA,Steel cutting,Keel laying,Launching,Delivery",
        "Yard No,LOA,S/C date,K/L date,Planned launch date,D/L date",
        "호선,전장,착공일,기공예정일,진수예정일,납기",
        "호선,전장,S/C 착공,K/L 기공,진수(L/C),인도",
        "船番,全長,加工開始,起工日,進水予定,引渡",
        "船号,总长(米),开工,铺龙骨,下水日期,交船日期",
        "船號,總長,開工,安放龍骨,出塢,交船",
        "Hull,LOA,S/C,K/L,L/C,D/L\n,,Plan,Plan,Plan,Plan",
    ] {
        let preview = plan(&format!(
            "{header}\nH1,333,2027-01-02,2027-01-11,2027-01-21,2027-01-31"
        ));
        assert_eq!(
            ships(&preview),
            json!([{"name": "H1", "length": 333, "release_day": 10, "due_day": 20}]),
            "{header}"
        );
        assert_eq!(unanswered(&preview), [Topic::KeelLayings]);
    }
    for (header, cell) in [("L/C", "opened"), ("L/C (USD)", "500"), ("진수월", "3")] {
        assert_eq!(
            column(&plan(&under(header, cell)), "due_day"),
            json!([null]),
            "{header}"
        );
    }
}

#[test]
fn a_delivery_counts_less_the_days_at_the_quay_where_no_launching_is_given() {
    let text = "Hull,LOA,L/C,D/L\nH1,1,2027-01-21,2027-04-11\nH2,1,TBD,2027-04-11\nH3,1,,";
    assert_eq!(unanswered(&plan(text)), [Topic::DaysBeforeDelivery]);
    assert_eq!(column(&plan(text), "due_day"), json!([20, 100, null]));
    let due = |text: &str| {
        column(
            &answered(text, json!({"days_before_delivery": 30})),
            "due_day",
        )
    };
    assert_eq!(due(text), json!([20, 70, null]));
    assert_eq!(due(&text.replace("L/C", "Due")), json!([20, null, null]));
    assert_eq!(due(&under("Delivery", "100")), json!([70]));
    assert_refused(
        &answered(text, json!({"days_before_delivery": 101})),
        "row 3, column D (D/L): before the plan starts",
    );
}

#[test]
fn a_period_is_released_on_its_first_day_and_due_on_its_last() {
    for (cells, first, last) in [
        (
            "2027-04|2027/4|2027.04|2027,04|2027.4|04.2027|4/2027|202704|'27.04|'27.4|27-04|04/27|Apr-27|Apr '27|April 2027|2027 Apr|end of April 2027|2027년 4월|27년 4월 말|2027年4月",
            90,
            119,
        ),
        (
            "2027 Q2|2027-Q2|Q2 2027|Q2/27|2Q27|27.2Q|2Q 2027|2nd quarter 2027|2027년 2분기|2027년 2/4분기|2027年第2四半期|2027年第二季度",
            90,
            180,
        ),
        ("2H27|H2 2027|2027 하반기|2027年下半年", 181, 364),
        ("2027년|2027年", 0, 364),
    ] {
        for cell in cells.split('|') {
            let ship = &ships(&plan(&under("K/L\tL/C", &format!("{cell}\t{cell}"))))[0];
            assert_eq!(
                (&ship["release_day"], &ship["due_day"]),
                (&json!(first), &json!(last)),
                "{cell}"
            );
        }
    }
    for cell in [
        "2027 Q5",
        "2027-13",
        "27-Mar",
        "3/24",
        "3월",
        "2027년 3~4월",
        "2027년 3월 초",
        "2027年度",
        "FY2027",
        "令和10年3月24日",
    ] {
        assert_refused(&plan(&under("K/L", cell)), "is not a date");
    }
}

#[test]
fn numbers_that_could_be_dates_are_asked_about() {
    for (cells, stops, dates, days) in [
        ("27.03|27.1", true, json!([89, 303]), json!([27.03, 27.1])),
        ("03.27", true, json!([89]), json!([3.27])),
        ("2027|500", true, json!([364, 500]), json!([2027, 500])),
        ("2703|2712", false, json!([89, 364]), json!([2703, 2712])),
        ("27.3", false, json!([89]), json!([27.3])),
    ] {
        let text = under("Due", cells);
        assert_eq!(unanswered(&plan(&text)), [Topic::ShortDates], "{cells}");
        assert_eq!(plan(&text).scenario.is_none(), stops, "{cells}");
        let due = |answer| column(&answered(&text, json!({"short_dates": answer})), "due_day");
        assert_eq!((due("dates"), due("days")), (dates, days));
    }
    for (header, cells, days) in [
        ("Due", "27.03|45", json!([27.03, 45])),
        ("Due (days)", "27.03|2028", json!([27.03, 2028])),
        ("Due", "2027.03|2027.1", json!([89, 303])),
        ("Due", "2027.10|2027.1", json!([303, 30])),
        ("Due", "24032027|5042027", json!([82, 94])),
    ] {
        let preview = plan(&under(header, cells));
        assert_eq!(
            (column(&preview, "due_day"), unanswered(&preview)),
            (days, vec![]),
            "{cells}"
        );
    }
    assert_refused(&plan(&under("Due", "2027.1")), "January or October");
    let packed = |cells| answered(&under("Due", cells), json!({"date_order": "dmy"}));
    assert_eq!(column(&packed("240327|50427"), "due_day"), json!([82, 94]));
    assert_refused(&packed("240327|999999"), "is not a date");
}

#[test]
fn a_number_of_days_is_pointed_out_where_dates_are_expected() {
    for (header, cells, noted) in [
        ("Due", "2027-03-24|6", true),
        ("Delivery", "6", true),
        ("Delivery (days)", "6", false),
        ("Due", "6", false),
    ] {
        let notes = notes(&plan(&under(header, cells)));
        assert_eq!(
            notes.contains("\"6\" is taken as a number of days"),
            noted,
            "{header}"
        );
    }
}

#[test]
fn a_month_with_a_point_says_nothing_of_the_decimal_mark() {
    assert_eq!(
        ships(&plan("Hull;LOA;Due\nH1;297,2;2027.03")),
        json!([{"name": "H1", "length": 297.2, "due_day": 89}])
    );
}

#[test]
fn titles_and_footnotes_are_left_out_but_a_hull_without_a_length_is_not() {
    let text = "Hull,LOA,GT\n■ Dock 1\nH1,333,1\nGas carriers,,\nH2,297,1\n※ Source: sales, March 2027, second draft, unchecked";
    assert_eq!(column(&plan(text), "name"), json!(["H1", "H2"]));
    assert_eq!(plan(text).sheets[0].skipped_rows, [2, 4, 6]);
    let numbered = plan("No.,Hull,LOA,Owner\nI,Tankers,,1 ship\n1,H1,333,A");
    assert_eq!(column(&numbered, "name"), json!(["H1"]));
    for text in [
        "Hull,LOA,GT\nH1,333,1\nH2,,",
        "Ship,LOA\nMR,183\nVLCC,",
        "Ship,LOA,GT\nMR,183,1\nVLCC,,1",
    ] {
        assert_refused(&plan(text), "row 3, column B (LOA): a value is required");
    }
    for label in ["Tankers total,", "탱커 소계,516", "合計,516"] {
        assert_refused(
            &plan(&format!("Ship,LOA\nMR,183\n{label}")),
            "looks like a totals row",
        );
    }
}

#[test]
fn the_names_come_from_a_column_that_tells_every_row_apart() {
    let names = |text, given| column(&open("", text, given), "name");
    assert_eq!(
        names("Vessel,Hull,LOA\nTBN,H1,1\nTBN,H2,1", json!({})),
        json!(["H1", "H2"])
    );
    assert_eq!(
        names("Vessel,Hull,LOA\nA,H1,1\nB,H2,1", json!({})),
        json!(["A", "B"])
    );
    assert_eq!(
        names(
            "Ship type,호선,LOA\nMR,1,1\nMR,2,1",
            json!({"repeated_names": "add"})
        ),
        json!(["MR"])
    );
}

#[test]
fn quantities_by_period_get_a_row_each() {
    for header in [
        "Type,LOA,2027,2028",
        "Type,LOA,2027년,2028년",
        "Type,LOA,'27,'28",
        "Type,LOA,Qty 2027,Qty 2028",
        "Type,LOA,2027 (척),2028 (척)",
        "Type,LOA,Dec-27,Q4 2028",
        "Type,LOA,Qty,\n,,2027,2028",
        "Type,LOA,2027,2028\n,,Q4,Q4",
    ] {
        let preview = plan(&format!("{header}\nVLCC,333,3,4\nMR,183,-,2\nLNG,297,,"));
        assert_eq!(column(&preview, "demand"), json!([3, 4, 2, 0]), "{header}");
        assert_eq!(
            column(&preview, "due_day"),
            json!([364, 730, 730, null]),
            "{header}"
        );
    }
    assert_refused(
        &plan("Type,LOA,2027,2028\nVLCC,333,3,4\nMR,183,2,some"),
        "row 3, column D (2028): \"some\" is not a whole number",
    );
    let with_total = plan("Type,LOA,2027,2028,Qty\nVLCC,333,3,4,7");
    assert_eq!(column(&with_total, "demand"), json!([7]));
    assert!(notes(&with_total).contains("looks like quantities: \"2027\", \"2028\""));
}

#[test]
fn a_left_out_column_is_pointed_out_if_it_looks_like_dates_or_quantities() {
    let text = "No.,Ship,LOA,GT,DWT,Depth,Owner,Stapellauf,Frist,Anzahl\n\
        1,A,333,158000,270324,30.5,X,24.03.2027,2027.03,4\n2,B,183,30000,50000,19.1,Y,Q2 2027,2027.11,2";
    assert_eq!(
        notes(&paste(text)),
        "left out, but looks like dates: \"Stapellauf\", \"Frist\"\nleft out, but looks like quantities: \"Anzahl\""
    );
    let dismissed = json!({"columns": [{"column": "Anzahl", "field": ""}]});
    assert!(!notes(&open("", text, dismissed)).contains("Anzahl"));
    assert!(notes(&paste("Ship,LOA,BRZ\nA,333,158000")).contains("quantities: \"BRZ\""));
}
