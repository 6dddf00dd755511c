//! Closures and bookings in workbooks, and hull lists as the plan in force.

use std::io::Cursor;

use calamine::{Data, DataType, Reader, Xlsx};
use dockmix_core::{Options, Scenario, limits, solve};
use dockmix_io::write::{plan_csv, plan_workbook, scenario_workbook};
use dockmix_io::{Preview, Role, Source, Topic, read};
use fastrand::Rng;
use rust_xlsxwriter::Workbook;
use serde_json::{Value, json};

use crate::workbooks::sheet;
use crate::{answers, assert_refused, every_field, notes, paste, scenario, unanswered};

/// A sheet's rows, with commas between the cells.
fn lines(book: &[u8], name: &str) -> Vec<String> {
    let range = Xlsx::new(Cursor::new(book))
        .unwrap()
        .worksheet_range(name)
        .unwrap();
    let text = |cell: &Data| match cell.get_datetime().map(|date| date.to_ymd_hms_milli()) {
        Some((year, month, day, ..)) => format!("{year}-{month:02}-{day:02}"),
        None => cell.to_string(),
    };
    let line = |row: &[Data]| row.iter().map(text).collect::<Vec<_>>().join(",");
    range.rows().map(line).collect()
}

fn random_yard(rng: &mut Rng) -> Value {
    // Among them are days that look like years, months, packed dates and serial numbers.
    let day = |rng: &mut Rng| match rng.u8(..4) {
        0 => rng
            .choice([0.0, 27.03, 2027.0, 2027.1, 46_470.0, 270_324.0])
            .unwrap(),
        1 => f64::from(rng.u32(..4000)) / 4.0,
        _ => f64::from(rng.u32(..1000)),
    };
    let sometimes = |rng: &mut Rng, value: Value| if rng.bool() { value } else { Value::Null };
    let dock = |rng: &mut Rng, name: &str| {
        let closure = |_| {
            let from = day(rng);
            json!({"from_day": from, "to_day": from + f64::from(rng.u8(..))})
        };
        let closed: Value = (0..3).map(closure).collect();
        let (first_day, cycle) = (day(rng).into(), rng.choice([30.0, 36.5, 91.25]));
        json!({"name": name, "length": 9, "cycle_days": cycle, "first_day": sometimes(rng, first_day), "closed": sometimes(rng, closed)})
    };
    let (docks, ships) = (["Dock 1", "2"], ["3401", "VLCC"]);
    let booking = |rng: &mut Rng| {
        let flags = [None, Some(true), Some(false)];
        json!({
            "ship": rng.choice(ships), "dock": rng.choice(docks), "slot": rng.choice([1, 2, 7, 2027, 46_470]),
            "count": rng.choice([None, Some(1), Some(3)]), "tandem": rng.choice(flags), "locked": rng.choice(flags),
        })
    };
    let bookings: Value = (0..rng.u8(..6)).map(|_| booking(rng)).collect();
    let today = day(rng).into();
    json!({
        "start_date": rng.choice([None, Some("2027-01-01"), Some("2028-02-29"), Some("1950-06-01")]),
        "today": sometimes(rng, today), "move_cost": rng.choice([None, Some(0.0), Some(1.25)]),
        "docks": docks.map(|name| dock(rng, name)),
        "ships": ships.map(|name| json!({"name": name, "length": 1, "demand": 99})),
        "bookings": sometimes(rng, bookings),
    })
}

#[test]
fn any_plan_in_force_reads_back_unchanged_and_unquestioned() {
    for seed in 0..200 {
        let written = json!(Scenario::from_json(&random_yard(&mut Rng::with_seed(seed))).unwrap());
        let preview = paste(scenario_workbook(&written).unwrap());
        assert_eq!(
            preview.scenario.as_ref(),
            Some(&written),
            "seed {seed}: {:?}",
            crate::messages(&preview)
        );
        assert_eq!(
            (unanswered(&preview), notes(&preview)),
            (vec![], String::new()),
            "seed {seed}"
        );
    }
}

#[test]
fn the_most_bookings_read_back() {
    let mut written = yard();
    written["bookings"] =
        vec![json!({"ship": "H1", "dock": "Dock 1", "slot": 1}); limits::BOOKINGS].into();
    assert!(scenario(&paste(scenario_workbook(&written).unwrap())) == written);
}

#[test]
fn days_are_dates_where_there_is_a_start_date() {
    let book = scenario_workbook(&every_field()).unwrap();
    assert_eq!(
        lines(&book, "Closures"),
        ["dock,from_day,to_day", "A,2028-04-09,2028-04-23"]
    );
    assert_eq!(
        lines(&book, "Bookings"),
        [
            "ship,dock,slot,booked_day,count,tandem,locked",
            "VLCC,A,4,2028-07-22,2,true,false"
        ]
    );
    assert!(lines(&book, "Settings")[1].ends_with(",2028-03-12,2.5,4000.5"));
}

#[test]
fn a_scenario_without_a_plan_in_force_gets_no_sheet_or_column_for_one() {
    let book = scenario_workbook(&crate::yard()).unwrap();
    assert_eq!(
        Xlsx::new(Cursor::new(&book)).unwrap().sheet_names(),
        ["Ships", "Docks", "Settings"]
    );
    assert_eq!(
        lines(&book, "Settings")[0],
        "name,clearance,horizon_days,start_date,version"
    );
    assert_eq!(
        lines(&book, "Docks")[0],
        "name,length,capacity,cost,max_batches,lanes,width,cycle_days"
    );
}

#[test]
fn faults_point_to_their_sheet_and_row() {
    for (pointer, value, words) in [
        (
            "/bookings/0/ship",
            json!("VLC"),
            "\"Bookings\", row 2, column A (ship): ",
        ),
        (
            "/bookings/0/dock",
            json!("C"),
            "\"Bookings\", row 2, column B (dock): ",
        ),
        (
            "/bookings/0/slot",
            json!(0),
            "\"Bookings\", row 2, column C (slot): ",
        ),
        (
            "/bookings/0/locked",
            json!("perhaps"),
            "\"Bookings\", row 2, column G (locked): ",
        ),
        (
            "/docks/0/closed/0/to_day",
            json!(39),
            "\"Closures\", row 2, column C (to_day): ",
        ),
    ] {
        let mut draft = every_field();
        *draft.pointer_mut(pointer).unwrap() = value;
        assert_refused(&paste(scenario_workbook(&draft).unwrap()), words);
    }
}

/// Slots of Dock 1 end on 31 January, 2 March and, after the closure, 1 May.
fn yard() -> Value {
    json!({
        "start_date": "2027-01-01",
        "docks": [{"name": "Dock 1", "length": 600, "cycle_days": 30, "closed": [{"from_day": 70, "to_day": 90}]}],
        "ships": [{"name": "H1", "length": 300}, {"name": "H2", "length": 300}],
    })
}

fn import(text: &str, given: Value) -> Preview {
    let source = Source {
        name: "",
        bytes: text.as_bytes(),
        role: None,
    };
    read(&[source], Some(&yard()), &answers(given))
}

fn slots(preview: &Preview) -> Vec<Value> {
    let bookings = scenario(preview)["bookings"].take();
    bookings
        .as_array()
        .unwrap()
        .iter()
        .map(|booking| booking["slot"].clone())
        .collect()
}

#[test]
fn a_hull_list_without_lengths_books_the_ships_that_are_there() {
    for header in [
        "Hull No.,Dock,L/C",
        "호선,도크,진수예정일",
        "船番,ドック,進水",
        "ship,dock,booked_day",
    ] {
        let preview = import(
            &format!("{header}\nTankers\nH1,Dock 1,2027-01-31\nH2,Dock 1,1 May 2027\nH3,,TBD"),
            json!({}),
        );
        assert_eq!(slots(&preview), [1, 3], "{header}");
        assert_eq!(scenario(&preview)["ships"], yard()["ships"]);
        assert_eq!(preview.replaces, [Role::Bookings]);
        assert_eq!(preview.sheets[0].skipped_rows, [2, 5]);
    }
}

#[test]
fn a_berth_plan_is_the_plan_in_force_only_on_request() {
    let text = "Hull,LOA,Qty,Dock,Launching\nA,300,2,Dock 1,2027-03-02\nB,200,1,,2027-03-03\nC,100,1,Dock 1,TBD\nD,1,0,Dock 1,2027-03-03";
    let unasked = import(text, json!({}));
    assert_eq!(unanswered(&unasked), [Topic::Launchings]);
    assert_eq!(
        scenario(&unasked)["ships"][0],
        json!({"name": "A", "length": 300, "demand": 2, "docks": ["Dock 1"], "due_day": 60})
    );
    assert!(scenario(&unasked)["bookings"].is_null());

    let booked = scenario(&import(text, json!({"launchings": "booked"})));
    assert_eq!(
        booked["bookings"],
        json!([{"ship": "A", "dock": "Dock 1", "slot": 2, "count": 2}])
    );
    assert_eq!(
        booked["ships"],
        json!([
            {"name": "A", "length": 300, "demand": 2},
            {"name": "B", "length": 200, "demand": 1, "due_day": 61},
            {"name": "C", "length": 100, "demand": 1, "docks": ["Dock 1"]},
            {"name": "D", "length": 1, "demand": 0},
        ])
    );
    assert_refused(
        &import(
            &text.replacen("Dock 1", "1", 1),
            json!({"launchings": "booked"}),
        ),
        "row 2, column D (Dock): ",
    );
}

#[test]
fn a_date_between_slots_is_a_question() {
    let text =
        "Hull,Dock,Launching\nH1,Dock 1,2027-01-05\nH2,Dock 1,2027-04-20\nH2,Dock 1,2027-02-02";
    let asked = import(text, json!({}));
    assert_refused(
        &asked,
        "row 3, column C (Launching): no slot of its dock ends on \"2027-04-20\"",
    );
    let readings: Vec<_> = asked.questions[0]
        .choices
        .iter()
        .map(|choice| &choice.reading)
        .collect();
    assert_eq!(readings, ["2027-03-02", "2027-05-01", "2027-05-01"]);
    for (answer, expected, days) in [
        ("earlier", [1, 2, 1], 49),
        ("later", [1, 3, 2], 28),
        ("nearest", [1, 3, 1], 26),
    ] {
        let preview = import(text, json!({"between_slots": answer}));
        assert_eq!(slots(&preview), expected, "{answer}");
        assert!(
            notes(&preview).ends_with(&format!("3; the most days between the two: {days}")),
            "{}",
            notes(&preview)
        );
    }
}

#[test]
fn a_slot_counts_over_its_day_with_a_warning() {
    let preview = import(
        "ship,dock,slot,booked_day\nH1,Dock 1,1,2027-03-02\nH2,Dock 1,,2027-03-02",
        json!({}),
    );
    assert_eq!(slots(&preview), [1, 2]);
    assert!(
        notes(&preview).starts_with(
            "row 2, column D (booked_day): bookings whose slot ends on another day: 1"
        )
    );
}

#[test]
fn a_table_of_closures_replaces_those_of_the_docks() {
    let text = "Dock,Closes,Reopens\nDock 1,2026-12-20,2027-01-04";
    assert_eq!(
        scenario(&import(text, json!({})))["docks"][0]["closed"],
        json!([{"from_day": 0, "to_day": 3}])
    );
    assert_refused(
        &import(&text.replace("Dock 1", "Quay"), json!({})),
        "row 2, column A (Dock): ",
    );
    assert_refused(
        &import(&text.replace("2026", "2027"), json!({})),
        "row 2, column C (Reopens): ",
    );
}

#[test]
fn among_other_sheets_a_hull_list_counts_only_by_its_name() {
    let bookings = |name| {
        let mut book = Workbook::new();
        sheet(&mut book, "Ships", &["ship,LOA", "H1,1"]);
        sheet(&mut book, name, &["Hull,Dock,Launching", "H1,Dock 1,3"]);
        scenario(&paste(book.save_to_buffer().unwrap()))["bookings"].take()
    };
    assert_eq!(bookings("Last year"), Value::Null);
    assert_eq!(
        bookings("Bookings"),
        json!([{"ship": "H1", "dock": "Dock 1", "slot": 3}])
    );
}

#[test]
fn a_plan_s_files_have_the_days_of_its_slots_and_its_moves() {
    let mut yard = yard();
    yard["move_cost"] = 2.into();
    yard["ships"] = json!([{"name": "H1", "length": 300, "release_day": 61, "due_day": 120}]);
    yard["bookings"] = json!([{"ship": "H1", "dock": "Dock 1", "slot": 1}]);
    let yard = Scenario::from_json(&yard).unwrap();
    let plan = solve(&yard, &Options::default()).unwrap();
    let csv = String::from_utf8(plan_csv(&yard, &plan).unwrap()).unwrap();
    assert!(
        csv.ends_with("Dock 1,3,1,H1,1,1,,90,120,2027-04-01,2027-05-01,\r\n"),
        "{csv}"
    );
    let book = plan_workbook(&yard, &plan).unwrap();
    assert_eq!(
        lines(&book, "Moves")[1..],
        ["H1,1,Dock 1,1,false,30,2027-01-31,Dock 1,3,false,120,2027-05-01"]
    );
    assert!(lines(&book, "Summary").ends_with(&["moved ships,1".into(), "cost of moves,2".into()]));
}
