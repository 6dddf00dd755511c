use serde_json::{Value, json};

use crate::{Cause, Method, Options, Scenario};

fn messages(json: &Value) -> Vec<String> {
    let faults = Scenario::from_json(json).unwrap_err();
    faults.into_iter().map(|fault| fault.message).collect()
}

fn with_ships(ships: Value) -> Value {
    json!({"docks": [{"name": "Dock 1", "length": 300}], "ships": ships})
}

#[test]
fn every_field_is_written_back_as_it_was_read() {
    let json = json!({
        "version": 1, "name": "Yard", "clearance": 2.5, "horizon_days": 90.0, "start_date": "2028-02-29",
        "docks": [{"name": "A", "length": 300.0, "capacity": 9.0, "limits": {"crane": 4.0},
            "cost": 0.0, "max_batches": 0, "lanes": 2, "width": 70.0, "cycle_days": 30.0,
            "first_day": 3.0, "closed": [{"from_day": 40.0, "to_day": 45.5}]}],
        "today": 2.0, "move_cost": 1.5,
        "bookings": [{"ship": "S", "dock": "A", "slot": 2, "count": 3, "tandem": true, "locked": false}],
        "ships": [{"name": "S", "length": 400.0, "weight": 5.0, "uses": {"paint": 1.0}, "demand": 0,
            "beam": 30.0, "docks": ["A"], "release_day": 60.0, "due_day": 10.0,
            "tandem": {"length": 400.0, "weight": 5.0, "required": true}}],
    });
    assert_eq!(json!(Scenario::from_json(&json).unwrap()), json);
}

#[test]
fn numbers_are_rounded_to_six_places_before_they_are_judged() {
    let read = Scenario::from_json(&with_ships(
        json!([{"name": "S", "length": 100.399_999_96}]),
    ));
    assert_eq!(read.unwrap().ships[0].length, 100.4);
    assert_eq!(
        messages(&with_ships(json!([{"name": "S", "length": 4e-7}]))),
        ["ships, row 1 (S), length: must be above zero"]
    );
}

#[test]
fn all_faults_come_at_once_and_each_only_once() {
    let json = json!({
        "start_date": "2027-02-29",
        "docks": [{"name": "Dock 1", "length": "long", "lanes": 17, "capasity": 1}, 7],
        "ships": [
            {"name": "S", "length": 1e300, "demand": 1.5, "docks": ["dock1"], "uses": {"crane": -1}},
            {"name": "S", "length": 9, "demand": -2, "tandem": {"length": 10}},
            {"name": " ", "weight": "x", "demand": 1e20, "tandem": {"length": 1, "weight": 1}},
        ],
    });
    assert_eq!(
        messages(&json),
        [
            r#"scenario, start_date: "2027-02-29" is not a date (YYYY-MM-DD)"#,
            r#"docks, row 1 (Dock 1), length: "long" is not a number"#,
            r#"docks, row 1 (Dock 1), capasity: unknown field; did you mean "capacity"?"#,
            "docks, row 1 (Dock 1), lanes: above the limit of 16",
            r#"docks, row 2: "7" is not an object"#,
            r#"ships, row 1 (S), demand: "1.5" is not a whole number"#,
            "ships, row 1 (S), length: above the limit of 1000000000",
            "ships, row 1 (S), uses.crane: must not be negative",
            r#"ships, row 1 (S), docks: no dock is named "dock1"; did you mean "Dock 1"?"#,
            "ships, row 2 (S), demand: must not be negative",
            "ships, row 2 (S), tandem.weight: a value is required",
            "ships, row 2 (S), name: row 1 has the same name",
            "ships, row 2 (S), tandem.length: the first part exceeds the whole ship's 9",
            "ships, row 3, length: a value is required",
            r#"ships, row 3, weight: "x" is not a number"#,
            "ships, row 3, name: a value is required",
            "ships, row 3, demand: above the limit of 1000000",
        ]
    );
}

#[test]
fn a_newer_version_is_the_only_fault() {
    let faults = Scenario::from_json(&json!({"version": 2, "cranes": []})).unwrap_err();
    let causes: Vec<_> = faults.into_iter().map(|fault| fault.cause).collect();
    assert_eq!(
        causes,
        [Cause::NewerVersion {
            found: 2.0,
            known: 1
        }]
    );
}

#[test]
fn an_order_book_may_be_empty_but_a_yard_may_not() {
    assert!(Scenario::from_json(&with_ships(json!([]))).is_ok());
    let no_docks = json!({"docks": [], "ships": []});
    assert_eq!(messages(&no_docks), ["docks: at least one dock is needed"]);
    assert_eq!(
        messages(&json!({"ships": []})),
        ["scenario, docks: a value is required"]
    );
}

#[test]
fn limits_are_met_exactly() {
    let ships = |count: usize| {
        (0..count)
            .map(|at| json!({"name": at.to_string(), "length": 1}))
            .collect()
    };
    assert!(Scenario::from_json(&with_ships(ships(2000))).is_ok());
    assert_eq!(
        messages(&with_ships(ships(2001))),
        ["ships: more than the limit of 2000 ship rows"]
    );

    let using = |count: usize| {
        let ship =
            |at: usize| json!({"name": at.to_string(), "length": 1, "uses": {at.to_string(): 1}});
        with_ships((0..count).map(ship).collect())
    };
    assert!(Scenario::from_json(&using(32)).is_ok());
    assert!(messages(&using(33))[0].ends_with("limit of 32 further resources"));

    let in_parts = |demand: u32| {
        let ship = |name, demand| json!({"name": name, "length": 2, "demand": demand, "tandem": {"length": 1, "weight": 0}});
        with_ships(json!([ship("A", 19_999), ship("B", demand)]))
    };
    assert!(Scenario::from_json(&in_parts(1)).is_ok());
    assert!(messages(&in_parts(2))[0].contains("(B), demand: more than the limit of 20000"));

    let due = |day: f64| with_ships(json!([{"name": "S", "length": 1, "due_day": day}]));
    assert!(Scenario::from_json(&due(10_000.0)).is_ok());
    assert!(messages(&due(10_000.5))[0].contains("limit of 10000 slots"));
}

#[test]
fn a_flood_of_faults_is_cut_short() {
    let listed = messages(&with_ships(json!(vec![json!({}); 2000])));
    assert_eq!(listed.len(), 1001);
    assert!(listed[1000].contains("more faults follow"));
}

#[test]
fn text_faults_have_a_line_and_a_column_in_characters() {
    let message = |text: &str| {
        Scenario::from_json_text(text)
            .unwrap_err()
            .remove(0)
            .message
    };
    assert_eq!(
        message("{\n\"도크\": ]"),
        "line 2, column 7: not valid JSON: expected value"
    );
    assert_eq!(
        message("\u{feff}{\"name\": \"a\",\n\"name\": \"b\"}"),
        r#"line 2, column 6: the key "name" is given twice"#
    );
    assert!(message(&"[".repeat(9999)).contains("recursion limit"));
}

#[test]
fn options_take_defaults_and_report_like_scenarios() {
    let read = Options::from_json(&json!({"method": "paper", "gap": null})).unwrap();
    assert_eq!(
        read,
        Options {
            method: Method::Paper,
            ..Options::default()
        }
    );
    assert_eq!(Options::from_json(&json!(read)), Ok(read));

    let faults = Options::from_json(&json!({"time_limit": 1, "gap": 2, "levelling": "on"}));
    let messages: Vec<_> = faults
        .unwrap_err()
        .into_iter()
        .map(|fault| fault.message)
        .collect();
    assert_eq!(
        messages,
        [
            "options, levelling: must be one of auto, full, off",
            r#"options, time_limit: unknown field; did you mean "timeLimit"?"#,
            "options, gap: above the limit of 1",
        ]
    );
    assert!(
        Options {
            time_limit: f64::NAN,
            ..Options::default()
        }
        .validate()
        .is_err()
    );
}

#[test]
fn faults_in_the_plan_in_force_name_their_place() {
    let ships = json!([{"name": "H101", "length": 90, "demand": 2}]);
    let mut json = with_ships(ships);
    json["bookings"] = json!([
        {"ship": "H11", "dock": "1", "slot": 0},
        {"ship": "H101", "dock": "Dock 1", "count": 0, "locked": "yes"},
    ]);
    json["docks"][0]["closed"] =
        json!([{"from_day": 1, "to_day": 2}, {"from_day": 9, "to_day": 8}, {"to_day": 1}]);
    assert_eq!(
        messages(&json),
        [
            "docks, row 1 (Dock 1), closed.3.from_day: a value is required",
            "docks, row 1 (Dock 1), closed.2.to_day: the closure ends before its first day, 9",
            r#"bookings, row 1 (H11), ship: no ship is named "H11"; did you mean "H101"?"#,
            r#"bookings, row 1 (H11), dock: no dock is named "1"; did you mean "Dock 1"?"#,
            "bookings, row 1 (H11), slot: must be above zero",
            "bookings, row 2 (H101), slot: a value is required",
            r#"bookings, row 2 (H101), locked: "yes" is not true or false"#,
            "bookings, row 2 (H101), count: must be above zero",
        ]
    );
}

#[test]
fn a_ship_that_has_begun_counts_as_locked() {
    let mut json = with_ships(json!([{"name": "S", "length": 90, "demand": 2}]));
    json["bookings"] = json!([
        {"ship": "S", "dock": "Dock 1", "slot": 5, "count": 2, "locked": true},
        {"ship": "S", "dock": "Dock 1", "slot": 2},
    ]);
    json["today"] = json!(1);
    assert!(Scenario::from_json(&json).is_ok());
    json["today"] = json!(1.5);
    assert_eq!(
        messages(&json),
        ["bookings, row 2 (S), locked: more ships are locked or begun than the 2 ordered"]
    );
}
