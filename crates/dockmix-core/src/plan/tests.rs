use serde_json::{Value, json};

use super::{Claims, Load, Plan, Status, write};
use crate::testing::{RunSpec, instance, schedule};

fn plan(scenario: &Value, runs: &[RunSpec], cost: i128, unbuilt_proven: bool) -> Plan {
    let schedule = schedule(&instance(scenario), runs);
    let unbuilt = u32::from(unbuilt_proven) * schedule.score().unbuilt;
    write(
        &schedule,
        &Claims {
            unbuilt,
            cost,
            ..Claims::default()
        },
    )
    .unwrap()
}

fn two_docks() -> Value {
    json!({
        "horizon_days": 80,
        "docks": [
            {"name": "A", "length": 100, "capacity": 400, "cost": 2, "cycle_days": 10},
            {"name": "B", "length": 200, "cycle_days": 20},
        ],
        "ships": [{"name": "Tug", "length": 40, "weight": 100, "demand": 10}],
    })
}

#[test]
fn sorts_runs_and_merges_equal_neighbours() {
    let runs: [RunSpec; 5] = [
        (1, 1, 1, &[(0, 1)]),
        (0, 5, 1, &[(0, 2)]),
        (0, 2, 2, &[(0, 1), (0, 1)]),
        (0, 1, 1, &[(0, 2)]),
        (0, 4, 1, &[]),
    ];
    let plan = plan(&two_docks(), &runs, 0, true);
    let batches: Vec<_> = plan
        .batches
        .iter()
        .map(|b| (b.dock.as_str(), b.slot, b.repeat))
        .collect();
    assert_eq!(batches, [("A", 1, 3), ("A", 5, 1), ("B", 1, 1)]);
}

#[test]
fn sums_up_usage_and_load() {
    let plan = plan(
        &two_docks(),
        &[(0, 1, 4, &[(0, 2)]), (1, 2, 1, &[(0, 1)])],
        6_750_000,
        true,
    );
    let total = &plan.summary.total;
    assert_eq!(
        (plan.cost, total.batches, plan.summary.gap),
        (9.0, 5.0, 0.25)
    );
    assert_eq!((total.idle_length, total.idle_capacity), (0.4, Some(0.5)));
    assert_eq!(plan.summary.docks[1].idle_capacity, None);
    // 20 days at 20, 20 days at 25 and 40 idle days.
    let spread = (256.25_f64 - 11.25 * 11.25).sqrt();
    assert_eq!(
        plan.summary.load,
        Load {
            peak: 25.0,
            mean: 11.25,
            spread
        }
    );
}

#[test]
fn optimal_takes_both_proofs() {
    let status = |lower, proven| plan(&two_docks(), &[(0, 1, 1, &[(0, 2)])], lower, proven).status;
    assert_eq!(status(2_000_000, true), Status::Optimal);
    assert_eq!(status(1_999_999, true), Status::Feasible);
    assert_eq!(status(2_000_000, false), Status::Feasible);
}

/// Why a ship, 100 long and with the further `fields`, is left out of `runs`.
fn reason(fields: Value, runs: &[RunSpec], proven: bool) -> String {
    let mut scenario = json!({
        "horizon_days": 400,
        "docks": [
            {"name": "Long", "length": 500, "width": 40, "capacity": 90, "cycle_days": 100, "limits": {"crane": 5}},
            {"name": "Wide", "length": 200, "width": 80, "capacity": 50, "cycle_days": 200, "max_batches": 1},
        ],
        "ships": [{"name": "Ship", "length": 100}, {"name": "Other", "length": 200, "demand": 10}],
    });
    for (field, value) in fields.as_object().unwrap() {
        scenario["ships"][0][field] = value.clone();
    }
    let unbuilt = plan(&scenario, runs, 0, proven).unbuilt.remove(0);
    let read_back = serde_json::from_value(json!(unbuilt.cause));
    assert_eq!(unbuilt.cause, read_back.unwrap());
    unbuilt.reason
}

#[test]
fn names_the_rule_that_bars_a_ship() {
    let tandem = json!({"length": 50, "weight": 80, "required": true});
    let cases = [
        (
            json!({"length": 501}),
            "Too long for any dock: it needs a length of 501, and the most is 500, in Long.",
        ),
        (
            json!({"length": 300, "beam": 45.5}),
            "Too wide for any long enough dock: it needs a width of 45.5, and the most is 40, in Long.",
        ),
        (
            json!({"weight": 91}),
            "Too heavy for any dock: it needs a capacity of 91, and the most is 90, in Long.",
        ),
        (
            json!({"weight": 200, "tandem": tandem}),
            "Too heavy for any dock: even semi-tandem, it needs a capacity of 120, and the most is 90, in Long.",
        ),
        (
            json!({"weight": 60, "uses": {"crane": 6}}),
            "Too much crane for any strong enough dock: it needs a limit of 6, and the most is 5, in Long.",
        ),
        (
            json!({"beam": 60, "docks": ["Long"]}),
            "No dock that it may use can build it; Wide could, if allowed.",
        ),
        (
            json!({"length": 501, "docks": ["Wide"]}),
            "Too long for any allowed dock: it needs a length of 501, and the most is 200, in Wide.",
        ),
        (
            json!({"beam": 60, "due_day": 180}),
            "No slot of any wide enough dock ends by day 180. The earliest float-out is on day 200, in Wide.",
        ),
        (
            json!({"release_day": 301}),
            "No slot of any dock lies between day 301 and day 400 (the horizon). The earliest float-out is on day 500, in Long.",
        ),
        (
            json!({"weight": 90, "tandem": tandem, "due_day": 199}),
            "There are no two consecutive slots for semi-tandem building in any strong enough dock by day 199. The earliest float-out is on day 200, in Long.",
        ),
    ];
    for (fields, expected) in cases {
        assert_eq!(reason(fields, &[], false), expected);
    }
}

#[test]
fn says_what_other_ships_have_taken_and_claims_only_what_is_proven() {
    let full: [RunSpec; 2] = [(0, 1, 2, &[(1, 2)]), (1, 2, 1, &[(1, 1)])];
    assert_eq!(
        reason(json!({"beam": 60}), &full, true),
        "No batches are left in Wide. No plan builds more ships."
    );
    assert_eq!(
        reason(json!({"due_day": 250}), &full, false),
        "No slot is free in Long by day 250, and too few batches are left in Wide. A plan that builds more ships may exist."
    );
    assert_eq!(
        reason(json!({}), &full, false),
        "A dock has room for it, but the search ended before placing it."
    );
    let heavy = json!({"weight": 160, "tandem": {"length": 50, "weight": 80}});
    assert_eq!(
        reason(heavy, &[(0, 2, 1, &[(3, 2)]), (0, 4, 1, &[(3, 2)])], true),
        "No two consecutive slots are free in Long by day 400 (the horizon). No plan builds more ships."
    );
}
