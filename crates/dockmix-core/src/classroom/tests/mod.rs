//! The classroom's figures, held against arithmetic that shares nothing with the solver.

mod exercises;
mod fractions;
mod methods;
mod proposals;
mod rounds;
mod trees;

use fastrand::Rng;
use serde_json::{Value, json};

use super::{Proposal, Round, Setup, Step, Textbook};
use crate::Scenario;

fn scenario(value: Value) -> Scenario {
    Scenario::from_json(&value).unwrap()
}

/// The setup and the rounds of the loop.
fn rounds(scenario: &Scenario, proposals: &[Proposal]) -> (Setup, Vec<Round>) {
    let mut steps = Textbook::new(scenario, proposals).unwrap();
    let Some(Step::Setup(setup)) = steps.next() else {
        panic!("the setup comes first");
    };
    let rounds = steps.map_while(|step| match step {
        Step::Round(round) => Some(round),
        _ => None,
    });
    (setup, rounds.collect())
}

#[track_caller]
fn assert_close(actual: f64, expected: f64) {
    let tolerance = 1e-6 * (1.0 + expected.abs());
    assert!(
        (actual - expected).abs() <= tolerance,
        "{actual} is not {expected}"
    );
}

/// A small yard with capacities, costs and batch limits. With `all_rules`, also clearance, lanes,
/// a calendar and semi-tandem ships.
fn random_yard(seed: u64, all_rules: bool) -> Scenario {
    let mut rng = Rng::with_seed(seed);
    let mut yard = json!({"docks": [], "ships": []});
    let has = |rng: &mut Rng| all_rules && rng.u32(..3) == 0;
    let is_dated = has(&mut rng);
    if is_dated {
        yard["horizon_days"] = json!(rng.u32(4..9));
    }
    if has(&mut rng) {
        yard["clearance"] = json!(7.5);
    }
    for number in 0..rng.u32(1..4) {
        let mut dock = json!({"name": format!("D{number}"), "length": rng.u32(400..800),
            "cost": f64::from(rng.u32(10..40)) / 4.0, "capacity": rng.u32(100..250)});
        if rng.u32(..3) == 0 {
            dock["max_batches"] = json!(rng.u32(1..6));
        }
        if has(&mut rng) {
            (dock["lanes"], dock["width"]) = (json!(2), json!(80));
        }
        yard["docks"].as_array_mut().unwrap().push(dock);
    }
    for number in 0..rng.u32(1..5) {
        let mut ship = json!({"name": format!("S{number}"), "length": rng.u32(110..400),
            "weight": rng.u32(20..100), "demand": rng.u32(1..6), "beam": rng.u32(20..50)});
        if is_dated {
            let release = rng.u32(..3);
            (ship["release_day"], ship["due_day"]) =
                (json!(release), json!(release + rng.u32(2..6)));
        }
        if has(&mut rng) {
            ship["tandem"] = json!({"length": 60, "weight": 10, "required": has(&mut rng)});
        }
        yard["ships"].as_array_mut().unwrap().push(ship);
    }
    scenario(yard)
}
