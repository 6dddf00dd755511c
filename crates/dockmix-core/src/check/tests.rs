//! A plan that is right at every limit passes, and the least step over any one is caught.

use serde_json::{Value, json};

use super::check;
use crate::{Load, Plan, Scenario, Usage};

fn tight_case() -> Value {
    json!({
        "scenario": {
            "clearance": 0.1, "horizon_days": 40,
            "docks": [
                {"name": "Wide", "length": 301.4, "lanes": 2, "width": 60, "capacity": 50.5,
                 "cost": 0.1, "cycle_days": 10, "max_batches": 3},
                {"name": "Slip", "length": 300, "limits": {"crane": 10}, "cycle_days": 10},
            ],
            "ships": [
                {"name": "Tug", "length": 100.4, "beam": 30, "weight": 10.1, "demand": 10,
                 "release_day": 10, "due_day": 30, "docks": ["Wide"]},
                {"name": "Barge", "length": 100.4, "beam": 60, "weight": 10.1, "demand": 2},
                {"name": "LNG", "length": 200, "weight": 3, "demand": 3, "uses": {"crane": 10},
                 "tandem": {"length": 50, "weight": 1, "required": true}},
            ],
        },
        "plan": {
            "version": 1, "status": "optimal", "cost": 4.2, "lower_bound": 4.2,
            "batches": [
                {"dock": "Wide", "slot": 2, "repeat": 2, "ships": [
                    {"ship": "Tug", "count": 2, "lane": 1},
                    {"ship": "Tug", "count": 2, "lane": 2},
                    {"ship": "Barge", "count": 1, "lane": "all"}]},
                {"dock": "Slip", "slot": 1, "repeat": 1, "ships": [
                    {"ship": "LNG", "count": 1, "lane": 1, "part": "first"}]},
                {"dock": "Slip", "slot": 2, "repeat": 2, "ships": [
                    {"ship": "LNG", "count": 1, "lane": 1, "part": "first"},
                    {"ship": "LNG", "count": 1, "lane": 1, "part": "second"}]},
                {"dock": "Slip", "slot": 4, "repeat": 1, "ships": [
                    {"ship": "LNG", "count": 1, "lane": 1, "part": "second"}]},
            ],
            "unbuilt": [{"ship": "Tug", "count": 2, "reason": "", "cause": {"kind": "not_placed"}}],
            "summary": {"gap": 0, "total": Usage::default(), "docks": [], "load": Load::default()},
        },
    })
}

/// What the check says of the tight case after `edits`, each a JSON pointer and a new value.
fn broken(edits: &[(&str, Value)]) -> Vec<String> {
    broken_in(tight_case(), edits)
}

fn broken_in(mut case: Value, edits: &[(&str, Value)]) -> Vec<String> {
    for (pointer, value) in edits {
        *case.pointer_mut(pointer).expect(pointer) = value.clone();
    }
    let scenario = Scenario::from_json(&case["scenario"]).unwrap();
    let plan: Plan = serde_json::from_value(case["plan"].take()).unwrap();
    check(&scenario, &plan).err().unwrap_or_default()
}

#[track_caller]
fn assert_caught(pointer: &str, value: impl Into<Value>, rule: &str) {
    let broken = broken(&[(pointer, value.into())]);
    assert!(
        broken.iter().any(|text| text.contains(rule)),
        "{pointer}: {broken:?}"
    );
}

#[test]
fn a_plan_at_every_limit_passes() {
    assert_eq!(broken(&[]), [""; 0]);
}

#[test]
fn catches_a_batch_that_does_not_fit() {
    assert_caught("/scenario/docks/0/length", 301.399_999, "lane is longer");
    assert_caught("/scenario/clearance", 0.100_001, "lane is longer");
    assert_caught("/plan/batches/0/ships/1/lane", 1, "lane is longer");
    assert_caught("/plan/batches/0/ships/1/lane", "all", "lane is longer");
    assert_caught("/scenario/docks/1/length", 250, "lane is longer");
    assert_caught("/scenario/docks/0/capacity", 50.499_999, "capacity");
    assert_caught(
        "/scenario/docks/1/limits/crane",
        9.999_999,
        "limit on crane",
    );
}

#[test]
fn catches_a_ship_in_the_wrong_place() {
    assert_caught("/scenario/ships/0/beam", 30.000_001, "Tug is too wide");
    assert_caught("/scenario/ships/1/beam", 60.000_001, "Barge is too wide");
    assert_caught("/plan/batches/0/ships/2/lane", 1, "Barge is too wide");
    assert_caught(
        "/plan/batches/0/ships/0/lane",
        3,
        "lane that the dock lacks",
    );
    assert_caught(
        "/plan/batches/0/ships/0/lane",
        0,
        "lane that the dock lacks",
    );
    assert_caught("/scenario/ships/0/docks/0", "Slip", "may not use this dock");
}

#[test]
fn catches_a_batch_at_the_wrong_time() {
    assert_caught("/scenario/ships/0/release_day", 10.000_001, "release day");
    assert_caught("/scenario/ships/0/due_day", 29.999_999, "due day");
    assert_caught("/scenario/horizon_days", 39.999_999, "horizon");
    assert_caught("/plan/batches/3/slot", 3, "share the slot");
    assert_caught("/scenario/docks/0/max_batches", 1, "more than it may run");
}

#[test]
fn catches_broken_semi_tandem() {
    assert_caught(
        "/plan/batches/3/ships/0/part",
        Value::Null,
        "must be built semi-tandem",
    );
    assert_caught(
        "/plan/batches/1/ships/0/ship",
        "Barge",
        "may not be built semi-tandem",
    );
    assert_caught("/plan/batches/1/ships/0/count", 2, "do not pair up");
    assert_caught("/plan/batches/3/slot", 5, "do not pair up");
    assert_caught("/plan/batches/1/dock", "Wide", "do not pair up");
}

#[test]
fn catches_demand_that_is_not_met_exactly() {
    assert_caught(
        "/scenario/ships/1/demand",
        1,
        "2 built or listed as unbuilt, 1 ordered",
    );
    assert_caught(
        "/scenario/ships/2/demand",
        4,
        "3 built or listed as unbuilt, 4 ordered",
    );
    assert_caught(
        "/plan/unbuilt/0/count",
        1,
        "9 built or listed as unbuilt, 10 ordered",
    );
}

#[test]
fn catches_false_claims() {
    assert_caught("/plan/cost", 4.200_001, "the cost is 4.2");
    assert_caught("/plan/lower_bound", 4.200_001, "not between 0 and the cost");
    assert_caught("/plan/lower_bound", 4.199_999, "called optimal");
    assert_caught("/plan/version", 2, "version");
    let unproven = [
        ("/plan/lower_bound", json!(4)),
        ("/plan/status", json!("feasible")),
    ];
    assert_eq!(broken(&unproven), [""; 0]);
}

#[test]
fn catches_malformed_entries() {
    assert_caught("/plan/batches/0/dock", "Dry", "no such dock");
    assert_caught("/plan/batches/0/ships/0/ship", "Yacht", "no ship Yacht");
    assert_caught("/plan/unbuilt/0/ship", "Yacht", "no ship Yacht");
    assert_caught("/plan/unbuilt/0/count", 0, "0 times");
    assert_caught("/plan/batches/0/ships/0/count", 0, "count of 0");
    assert_caught("/plan/batches/0/ships", json!([]), "holds no ship");
    assert_caught("/plan/batches/0/slot", 0, "count from 1");
    assert_caught("/plan/batches/0/repeat", 0, "count from 1");
}

#[test]
fn the_largest_counts_neither_overflow_nor_take_long() {
    let most = json!(u32::MAX);
    let broken = broken(&[
        ("/plan/batches/2/slot", most.clone()),
        ("/plan/batches/2/repeat", most.clone()),
        ("/plan/batches/2/ships/1/count", most),
        ("/scenario/ships/2/weight", json!(1e9)),
        ("/scenario/ships/2/uses/crane", json!(1e9)),
    ]);
    assert!(broken.iter().any(|text| text.contains("limit on crane")));
}

#[test]
fn the_plan_in_force_is_held_to_its_locks_today_and_closures() {
    let scenario = Scenario::from_json(&json!({
        "today": 5, "move_cost": 0.25,
        "docks": [{"name": "D", "length": 100, "cycle_days": 10, "closed": [{"from_day": 25, "to_day": 28}]}],
        "ships": [{"name": "Begun", "length": 30}, {"name": "Free", "length": 30, "demand": 2, "due_day": 40}],
        "bookings": [{"ship": "Begun", "dock": "D", "slot": 1}, {"ship": "Free", "dock": "D", "slot": 2}],
    }));
    let verdict = |places: [(&str, u32); 3]| {
        let mut slots = std::collections::BTreeMap::<_, Vec<_>>::new();
        for (ship, slot) in places {
            slots.entry(slot).or_default().push(json!({"ship": ship}));
        }
        let batches: Vec<_> = slots
            .iter()
            .map(|(slot, ships)| json!({"dock": "D", "slot": slot, "ships": ships}))
            .collect();
        let outline = super::Outline::from_json_text(&json!({"batches": batches}).to_string());
        outline
            .unwrap()
            .check(scenario.as_ref().unwrap())
            .map_err(|broken| broken.join("; "))
    };
    assert_eq!(verdict([("Begun", 1), ("Free", 2), ("Free", 2)]), Ok(2.0));
    assert_eq!(verdict([("Begun", 1), ("Free", 3), ("Free", 3)]), Ok(2.25));
    for (places, rule) in [
        (
            [("Begun", 2), ("Free", 2), ("Free", 2)],
            "Begun: a locked ship is neither in its place nor listed as unbuilt",
        ),
        (
            [("Begun", 1), ("Free", 1), ("Free", 2)],
            "D, slot 1: Free would have begun before today, and is not booked there",
        ),
        (
            [("Begun", 1), ("Free", 2), ("Free", 4)],
            "D, slot 4: Free ends after its due day",
        ),
    ] {
        assert_eq!(verdict(places), Err(rule.into()));
    }
}

#[test]
fn catches_each_rule_of_a_berth_plan() {
    let hull = |dock, slot, stage| json!({"dock": dock, "slot": slot, "ships": [{"ship": "H", "stage": stage, "stay": 3}]});
    let case = json!({
        "scenario": {
            "max_load": 5,
            "docks": [
                {"name": "A", "length": 100, "capacity": 33.333_334, "cycle_days": 10},
                {"name": "B", "length": 100, "cycle_days": 6, "first_day": 29},
            ],
            "ships": [
                {"name": "H", "length": 100, "weight": 100, "dock_days": 21, "due_day": 26, "late_cost": 0.5},
                {"name": "E", "length": 100, "weight": 10, "demand": 2, "margin": 7},
            ],
        },
        "plan": {
            "version": 1, "status": "feasible", "cost": 13, "lower_bound": 0,
            "batches": [hull("A", 1, 1), hull("A", 2, 2), hull("A", 3, 3), {"dock": "B", "slot": 1, "ships": [{"ship": "E"}]}],
            "unbuilt": [], "declined": [{"ship": "E", "count": 1}],
            "summary": {"gap": 0, "total": Usage::default(), "docks": [], "load": Load::default()},
        },
    });
    assert_eq!(broken_in(case.clone(), &[]), [""; 0]);
    for (pointer, value, rule) in [
        (
            "/scenario/max_load",
            json!(4.999_999),
            "above max_load on day 29",
        ),
        ("/scenario/docks/0/capacity", json!(33.333_333), "capacity"),
        (
            "/scenario/ships/0/dock_days",
            json!(20),
            "a stage that its stay does not have",
        ),
        (
            "/scenario/ships/0/dock_days",
            json!(31),
            "stay of another length",
        ),
        ("/scenario/ships/0/due_day", json!(25), "the cost is 13.5"),
        (
            "/scenario/ships/0/late_cost",
            Value::Null,
            "after its due day",
        ),
        ("/scenario/ships/1/margin", json!(8), "the cost is 14"),
        (
            "/scenario/ships/1/margin",
            Value::Null,
            "a firm order is declined",
        ),
        ("/plan/declined/0/count", json!(2), "3 built or listed"),
        ("/plan/batches/2/slot", json!(4), "do not follow on"),
        (
            "/plan/batches/1/ships/0/stage",
            json!(1),
            "do not follow on",
        ),
    ] {
        let broken = broken_in(case.clone(), &[(pointer, value)]);
        assert!(
            broken.iter().any(|text| text.contains(rule)),
            "{pointer}: {broken:?}"
        );
    }
}
