//! Levelling and annealing from given starts. The tests of `solve` hold it against brute force.

use std::cell::RefCell;

use serde_json::{Value, json};

use super::level;
use super::repack::Attempt;
use super::window::Window;
use crate::budget::{Budget, MILLISECOND};
use crate::check::check;
use crate::exact::ONE;
use crate::plan::{Claims, Plan, write};
use crate::random::Random;
use crate::scenario::{Levelling, Options, Scenario};
use crate::schedule::Schedule;
use crate::testing::{RunSpec, finish, formulation, instance, schedule};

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

/// Twelve ships of two slots, one after the other in a dock that has room for two.
fn half_empty_dock() -> Schedule {
    let scenario = json!({
        "horizon_days": 24,
        "docks": [{"name": "A", "length": 200}],
        "ships": [{"name": "Tanker", "length": 100, "dock_days": 2, "demand": 12}],
    });
    let mut schedule = Schedule::new(&instance(&scenario));
    for slot in (1..24).step_by(2) {
        let stay = schedule.carve_stay(0, 0, slot);
        schedule.insert(stay, 1);
    }
    schedule
}

#[test]
fn annealing_in_a_window_saves_there_and_leaves_the_rest() {
    let (start, day) = (half_empty_dock(), i128::from(ONE));
    let formulation = formulation(&start.instance);
    let attempt = Attempt {
        formulation: &formulation,
        duals: &formulation.duals_by_size()[0],
        cutoff: 24,
        lets_ships_wait: false,
        work: 20 * MILLISECOND,
        seed: 0,
        window: Window {
            days: 8 * day..16 * day,
            ships: 4,
        },
    };
    let best = RefCell::new(start.clone());
    let found = async |better| *best.borrow_mut() = better;
    finish(attempt.run(start.clone(), &Budget::new(60.0), found));
    let best = best.into_inner();
    let mix = |plan: &Schedule, slot| plan.batches()[plan.index(0, slot)].mix.clone();
    // A stay that reaches into the window may stand in the slot beside it.
    for slot in (1..=7).chain(18..=24) {
        assert_eq!(mix(&best, slot), mix(&start, slot), "slot {slot}");
    }
    assert_eq!(best.score().unbuilt, 0);
    assert!(best.score().cost <= 20 * day);
}

#[test]
fn windows_reach_both_ends_of_a_plan_and_take_all_of_a_small_one() {
    let (plan, mut random) = (half_empty_dock(), Random::new(0));
    let windows: Vec<_> = (0..50)
        .map(|_| Window::draw(&plan, 4, &mut random).days)
        .collect();
    assert!(windows.iter().any(|days| days.start == 0));
    assert!(windows.iter().any(|days| days.end == i128::MAX));
    assert!(
        windows
            .iter()
            .all(|days| days.end.min(24 * i128::from(ONE)) - days.start <= 9 * i128::from(ONE))
    );
    assert_eq!(Window::draw(&plan, 12, &mut random).days, 0..i128::MAX);
}
