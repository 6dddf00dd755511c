//! Levelling from given starts. The tests of `solve` hold it against brute force.

use serde_json::{Value, json};

use super::level;
use crate::budget::Budget;
use crate::check::check;
use crate::plan::{Claims, Plan, write};
use crate::scenario::{Levelling, Options, Scenario};
use crate::testing::{RunSpec, finish, instance, schedule};

/// Levels `start`, checking each plan on the way.
fn level(scenario: &Value, start: &[RunSpec], levelling: Levelling, extra_cost: f64) -> Plan {
    let (start, mut last) = (schedule(&instance(scenario), start), None);
    let options = Options {
        levelling,
        extra_cost,
        ..Options::default()
    };
    finish(level::level(
        start,
        &options,
        &Budget::new(60.0),
        |schedule| {
            let plan = write(&schedule, &Claims::default()).unwrap();
            assert_eq!(
                check(&Scenario::from_json(scenario).unwrap(), &plan),
                Ok(())
            );
            last = Some(plan);
        },
    ));
    last.unwrap()
}

fn heavy_and_light(demand: u32) -> Value {
    json!({
        "docks": [{"name": "A", "length": 200}, {"name": "B", "length": 200}],
        "ships": [
            {"name": "Heavy", "length": 100, "weight": 30, "demand": demand},
            {"name": "Light", "length": 100, "weight": 10, "demand": demand},
        ],
    })
}

#[test]
fn the_quick_pass_changes_which_ships_share_a_batch() {
    let start: [RunSpec; 2] = [(0, 1, 2, &[(0, 2)]), (0, 3, 2, &[(1, 2)])];
    let plan = level(&heavy_and_light(4), &start, Levelling::Auto, 0.0);
    assert_eq!(
        (plan.summary.load.peak, plan.summary.load.spread),
        (40.0, 0.0)
    );
}

#[test]
fn millions_of_ships_are_levelled_as_runs() {
    let n = 250_000;
    let runs = |dock| -> [RunSpec; 2] { [(dock, 1, n, &[(0, 2)]), (dock, n + 1, n, &[(1, 2)])] };
    let plan = level(
        &heavy_and_light(4 * n),
        &[runs(0), runs(1)].concat(),
        Levelling::Full,
        0.0,
    );
    assert_eq!(
        (plan.summary.load.peak, plan.summary.load.spread),
        (80.0, 0.0)
    );
    assert!(plan.batches.len() <= 4);
}

#[test]
fn without_a_horizon_the_plan_lasts_no_longer() {
    let (mut scenario, start) = (
        heavy_and_light(2),
        [(0, 1, 1, &[(0, 2)][..]), (1, 1, 1, &[(1, 2)])],
    );
    assert_eq!(
        level(&scenario, &start, Levelling::Full, 5.0)
            .summary
            .load
            .peak,
        80.0
    );
    scenario["horizon_days"] = json!(2);
    assert_eq!(
        level(&scenario, &start, Levelling::Auto, 0.0)
            .summary
            .load
            .peak,
        40.0
    );
}

#[test]
fn extra_cost_is_spent_only_as_far_as_it_helps() {
    let (mut scenario, start) = (heavy_and_light(2), [(0, 1, 2, &[(0, 1), (1, 1)][..])]);
    scenario["horizon_days"] = json!(3);
    for (allowed, spent, peak) in [(0.999_999, 0.0, 40.0), (1.0, 1.0, 30.0), (50.0, 1.0, 30.0)] {
        let plan = level(&scenario, &start, Levelling::Auto, allowed);
        assert_eq!((plan.cost, plan.summary.load.peak), (2.0 + spent, peak));
    }
}

#[test]
fn chooses_which_ships_stay_unbuilt() {
    let mut scenario = heavy_and_light(2);
    scenario["docks"] = json!([{"name": "A", "length": 200, "max_batches": 1}]);
    let plan = level(&scenario, &[(0, 1, 1, &[(0, 2)])], Levelling::Full, 0.0);
    assert_eq!(
        (plan.unbuilt[0].ship.as_str(), plan.unbuilt[0].count),
        ("Heavy", 2)
    );
}

#[test]
fn changes_docks_and_builds_semi_tandem_at_equal_cost() {
    let scenario = json!({
        "horizon_days": 2,
        "docks": [{"name": "Dear", "length": 200, "cost": 2}, {"name": "Cheap", "length": 200, "capacity": 50}],
        "ships": [{"name": "LNG", "length": 200, "weight": 100, "tandem": {"length": 80, "weight": 50}}],
    });
    let plan = level(&scenario, &[(0, 1, 1, &[(0, 1)])], Levelling::Auto, 0.0);
    assert_eq!((plan.cost, plan.summary.load.peak), (2.0, 50.0));
}

#[test]
fn takes_a_saving_that_a_search_cut_short_has_left() {
    let mut scenario = heavy_and_light(2);
    scenario["horizon_days"] = json!(3);
    let start: [RunSpec; 2] = [(0, 1, 1, &[(0, 2)]), (0, 2, 2, &[(1, 1)])];
    let plan = level(&scenario, &start, Levelling::Auto, 0.0);
    assert_eq!((plan.cost, plan.summary.load.peak), (2.0, 40.0));
}
