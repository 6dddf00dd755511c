//! `dockmix quote`, run as a user runs it.

use std::fs;
use std::process::Command;

use serde_json::{Value, json};
use tempfile::TempDir;

/// The tanker fits only the large dock, whose first slot a ferry holds.
fn yard() -> Value {
    json!({
        "start_date": "2027-01-01",
        "horizon_days": 120,
        "move_cost": 2,
        "docks": [
            {"name": "Large", "length": 400, "cost": 10, "cycle_days": 30},
            {"name": "Small", "length": 200, "cost": 6, "cycle_days": 40},
        ],
        "ships": [
            {"name": "H11", "type": "Ferry", "length": 200, "due_day": 30, "late_cost": 0.5},
            {"name": "H12", "type": "Tanker", "length": 300, "demand": 0},
            {"name": "H13", "type": "Tug", "length": 100},
        ],
        "bookings": [
            {"ship": "H11", "dock": "Large", "slot": 1},
            {"ship": "H13", "dock": "Large", "slot": 4, "locked": true},
        ],
    })
}

/// The exit status, and standard output followed by standard error with spaces run together.
fn dockmix(yard: &Value, line: &str) -> (i32, String) {
    let folder = TempDir::new().unwrap();
    let file = folder.path().join("yard.json");
    fs::write(&file, yard.to_string()).unwrap();
    let mut command = Command::new(env!("CARGO_BIN_EXE_dockmix"));
    let ran = command.arg("quote").arg(file).args(line.split(' '));
    let ran = ran.output().unwrap();
    let text = String::from_utf8([ran.stdout, ran.stderr].concat()).unwrap();
    let words: Vec<_> = text.split(' ').filter(|word| !word.is_empty()).collect();
    (ran.status.code().unwrap(), words.join(" "))
}

#[test]
fn it_lists_the_offers_their_moves_and_how_far_it_searched() {
    let expected = "One more Tanker, like H12, against the plan in force.

Offer Floats out Dock In dock from Extra cost
Earliest 2027-03-02 Large, slot 2 2027-01-31 10
Cheapest 2027-05-01 Large, slot 4 2027-04-01 0
Moving 1 ship 2027-01-31 Large, slot 1 2027-01-01 13

Moving 1 ship: batches 6, lateness 5, moves 2.
Moved Count From To
H11 1 Large, slot 1, 2027-01-31 Small, slot 1, 2027-02-10

Moving up to 3 ships gives no earlier day. More moves were not tried.
";
    assert_eq!(dockmix(&yard(), "Tanker"), (0, expected.into()));
}

#[test]
fn json_has_each_offer_with_its_row_and_plan() {
    let (_, text) = dockmix(&yard(), "Tanker --json --move-cost 3");
    let quote: Value = serde_json::from_str(&text).unwrap();
    let offer = &quote["moving"][0];
    assert_eq!(
        json!([
            quote["against"],
            offer["dock"],
            offer["extra_cost"],
            offer["plan"]["cost"]
        ]),
        json!(["bookings", "Large", 14, 34])
    );
    assert_eq!(offer["ship"]["due_day"], 30);
}

#[test]
fn from_takes_a_day_or_a_date() {
    let by_date = dockmix(&yard(), "Tanker --from 2027-02-01");
    assert!(by_date.1.contains("Earliest 2027-04-01"), "{by_date:?}");
    assert_eq!(dockmix(&yard(), "Tanker --from 31"), by_date);
}

#[test]
fn without_whole_bookings_it_solves_first() {
    let mut yard = yard();
    yard["ships"][1]["demand"] = json!(1);
    let (_, text) = dockmix(&yard, "H13");
    assert!(text.starts_with("One more H13 against a new plan, since the bookings are not"));
    yard["bookings"] = Value::Null;
    assert!(
        dockmix(&yard, "Tug --json")
            .1
            .contains(r#""against": "solved""#)
    );
}

#[test]
fn without_a_place_it_says_why_and_exits_with_3() {
    let (status, text) = dockmix(&yard(), "Tanker --from 100");
    assert_eq!(status, 3);
    assert!(text.contains("even in an empty yard. No slot of"), "{text}");
    let mut full = yard();
    full["ships"][2]["length"] = json!(101);
    let (status, text) = dockmix(&full, "Tanker --from 90");
    assert_eq!(status, 3);
    assert!(text.contains("they leave too little length.\n\nMoving up to 3 ships gives no place."));
}

#[test]
fn a_slip_is_refused_with_its_cause() {
    let mut undated = yard();
    undated["start_date"] = Value::Null;
    for (yard, line, cause) in [
        (yard(), "Tankr", "did you mean \"Tanker\"?"),
        (yard(), "Tug --from soon", "--from: \"soon\" is neither"),
        (yard(), "Tug --from 2027-02-30", "is neither"),
        (yard(), "Tug --from 27-02-01", "is neither"),
        (yard(), "Tug --from 2026-12-31", "before the start_date"),
        (yard(), "Tug --from -1", "--from: "),
        (yard(), "Tug --move-cost -1", "--move-cost: "),
        (undated, "Tug --from 2027-02-01", "has no start_date"),
    ] {
        let (status, text) = dockmix(&yard, line);
        assert!(status == 2 && text.contains(cause), "{line}: {text}");
    }
}
