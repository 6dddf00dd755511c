//! Long stays, enquiries, lateness and the limit on the load, among all the other rules.

use dockmix_core::{Event, Levelling, Method, Obstacle, Options, Plan, Scenario, Solver, Status};
use fastrand::Rng;
use serde_json::{Value, json};

use crate::support::berth_plans::{dated, endless, replanned};
use crate::support::exhaustive::optimum;
use crate::support::generate;
use crate::support::harness::{for_all, proven, reached, require, solved, truthful, unlevelled};
use crate::support::oracle::Oracle;

/// Returns how many plans had a long stay, a declined ship, a late one, and one that the load kept out.
fn prove_all(count: u64, generate: impl Fn(&mut Rng) -> Scenario) -> [u32; 4] {
    let (mut seen, mut unproved) = ([0; 4], 0);
    // A tight limit on the load is a knapsack that the relaxation hardly sees, so a few proofs take long.
    let options = Options {
        time_limit: 2.0,
        ..unlevelled()
    };
    for_all(count, generate, |scenario| {
        let plan = solved(
            scenario,
            &if scenario.max_load.is_some() {
                options.clone()
            } else {
                unlevelled()
            },
        )?;
        let kinds = [
            plan.batches
                .iter()
                .flat_map(|batch| &batch.ships)
                .any(|hull| hull.stay.is_some()),
            !plan.declined.is_empty(),
            !plan.late.is_empty(),
            plan.unbuilt
                .iter()
                .any(|left| matches!(left.cause, Obstacle::LoadTaken { .. })),
        ];
        seen = [0, 1, 2, 3].map(|kind| seen[kind] + u32::from(kinds[kind]));
        require(
            adds_up(scenario, &plan),
            "the listed charges are not those paid",
        )?;
        let best = optimum(scenario);
        if scenario.max_load.is_none() || plan.status == Status::Optimal {
            return proven(&plan, best);
        }
        unproved += 1;
        truthful(&plan, best)?;
        require(reached(&plan) == best, "the best plan was not found")
    });
    assert!(unproved <= seen[2] / 4, "{unproved} runs had no proof");
    seen
}

fn adds_up(scenario: &Scenario, plan: &Plan) -> bool {
    let margin = |name: &String| {
        scenario
            .ships
            .iter()
            .find(|ship| ship.name == *name)
            .unwrap()
            .margin
            .unwrap()
    };
    let listed = [
        plan.summary.total.cost,
        plan.late.iter().map(|late| late.cost).sum(),
        plan.moves
            .iter()
            .map(|one| f64::from(one.count))
            .sum::<f64>()
            * scenario.move_cost.unwrap_or(0.0),
        plan.declined
            .iter()
            .map(|left| margin(&left.ship) * f64::from(left.count))
            .sum(),
    ];
    let parts = plan
        .summary
        .costs
        .as_ref()
        .map_or([plan.cost, 0.0, 0.0, 0.0], |c| {
            [c.batches, c.lateness, c.moves, c.margins]
        });
    (0..4).all(|at| (listed[at] - parts[at]).abs() < 1e-9)
        && (parts.iter().sum::<f64>() - plan.cost).abs() < 1e-9
}

fn plan_of(scenario: Value) -> Plan {
    solved(&Scenario::from_json(&scenario).unwrap(), &unlevelled()).unwrap()
}

#[test]
fn the_two_oracles_agree_on_the_rules_that_both_know() {
    for_all(100, generate::short, |scenario| {
        require(
            optimum(scenario) == Oracle::new(scenario).optimum(),
            "they differ",
        )
    });
}

#[test]
fn the_least_cost_is_found_and_proved() {
    let seen = prove_all(500, dated);
    assert!(seen.iter().all(|&count| count > 10), "{seen:?}");
}

#[test]
fn with_a_plan_in_force() {
    let seen = prove_all(500, replanned);
    assert!(seen.iter().all(|&count| count > 5), "{seen:?}");
}

#[test]
fn without_a_horizon() {
    let seen = prove_all(200, endless);
    assert!(seen[..3].iter().all(|&count| count > 20), "{seen:?}");
}

#[test]
fn the_papers_method_claims_no_more_than_is_true() {
    let options = Options {
        method: Method::Paper,
        ..unlevelled()
    };
    for_all(200, replanned, |scenario| {
        truthful(&solved(scenario, &options)?, optimum(scenario))
    });
}

#[test]
fn levelling_keeps_the_cost_and_a_kept_plan_stays() {
    let options = Options {
        levelling: Levelling::Full,
        ..unlevelled()
    };
    for_all(60, dated, |scenario| {
        let plan = solved(scenario, &options)?;
        proven(&plan, optimum(scenario))?;
        let again = solved(&scenario.keeping(&plan.batches), &unlevelled())?;
        require(
            again.moves.is_empty() && reached(&again) == reached(&plan),
            "the plan changed",
        )
    });
}

#[test]
fn a_run_starts_from_the_plan_in_force_and_then_takes_and_drops_enquiries() {
    let enquiry = |name, margin| json!({"name": name, "length": 200, "margin": margin});
    let scenario = Scenario::from_json(&json!({
        "docks": [{"name": "D", "length": 300, "cost": 10}],
        "ships": [enquiry("Poor", 4), enquiry("Rich", 30)],
        "bookings": [{"ship": "Poor", "dock": "D", "slot": 1}],
        "move_cost": 1,
    }));
    let events = Solver::new(&scenario.unwrap(), &unlevelled()).unwrap();
    let costs = events.filter_map(|event| match event {
        Event::Plan { plan } => Some(plan.cost),
        _ => None,
    });
    assert_eq!(costs.collect::<Vec<_>>(), [40.0, 20.0, 15.0]);
}

#[test]
fn thirds_of_a_weight_add_up_exactly() {
    let batches = |capacity: f64, max_load: f64| {
        let dock = json!({"name": "D", "length": 300, "capacity": capacity, "cycle_days": 10});
        let ship = json!({"name": "S", "length": 100, "weight": 100, "demand": 3, "dock_days": 21});
        plan_of(json!({"docks": [dock], "ships": [ship], "max_load": max_load})).cost
    };
    assert_eq!(batches(100.0, 10.0), 3.0);
    assert_eq!(batches(99.999999, 10.0), 6.0);
    assert_eq!(batches(100.0, 9.999999), 6.0);
}

#[test]
fn docks_take_turns_under_a_limit_on_the_load() {
    let dock = |name, cost| json!({"name": name, "length": 300, "cost": cost, "max_batches": 400});
    let ship = json!({"name": "S", "length": 100, "weight": 5, "demand": 1000});
    let plan =
        plan_of(json!({"docks": [dock("A", 1), dock("B", 2)], "ships": [ship], "max_load": 10}));
    assert_eq!(
        (plan.status, plan.cost, plan.summary.load.peak),
        (Status::Optimal, 600.0, 10.0)
    );
}

#[test]
fn a_ship_that_is_left_out_names_its_stay_or_the_load() {
    let reason = |horizon: u32, max_load: u32| {
        let dock = json!({"name": "D", "length": 300, "cycle_days": 10});
        let ship = json!({"name": "S", "length": 200, "weight": 90, "demand": 2, "dock_days": 30});
        plan_of(json!({"docks": [dock], "ships": [ship], "horizon_days": horizon, "max_load": max_load})).unbuilt.remove(0).reason
    };
    assert!(reason(20, 3).ends_with("The earliest float-out is on day 30, in D."));
    assert!(reason(50, 3).starts_with("No 3 consecutive slots are free in D by day 50"));
    assert_eq!(
        reason(60, 2),
        "Its own load is above the yard's limit of 2: at the least it is 3, in D."
    );
}

#[test]
fn a_stay_of_more_than_twelve_slots_is_refused() {
    let faults = |dock: Value| {
        let ship = json!({"name": "S", "length": 200, "dock_days": 90});
        let faults = Scenario::from_json(&json!({"docks": [dock], "ships": [ship]})).err();
        faults
            .map(|faults| faults[0].message.clone())
            .unwrap_or_default()
    };
    assert!(
        faults(json!({"name": "D", "length": 300}))
            .ends_with("12 slots for a stay in \"D\", which needs a cycle_days")
    );
    assert!(
        faults(json!({"name": "D", "length": 300, "cycle_days": 7}))
            .ends_with("whose cycle_days is 7")
    );
    assert_eq!(
        faults(json!({"name": "D", "length": 300, "cycle_days": 7.5})),
        ""
    );
    assert_eq!(faults(json!({"name": "Slipway", "length": 100})), "");
}
