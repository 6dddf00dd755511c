//! Beyond the reach of brute force, runs on the same problem must not contradict each other.

use dockmix_core::{Levelling, Method, Options, Scenario, Ship};

use crate::support::berth_plans::add_berth_rules;
use crate::support::generate;
use crate::support::harness::{for_all, reached, solved, truthful};

/// The same problem, backwards and with one ship of each type in a row of its own.
fn restated(scenario: &Scenario) -> Scenario {
    let mut restated = scenario.clone();
    let mut twins = Vec::new();
    for ship in restated
        .ships
        .iter_mut()
        .filter(|ship| ship.demand > Some(1))
    {
        ship.demand = ship.demand.map(|demand| demand - 1);
        twins.push(Ship {
            name: format!("{} twin", ship.name),
            demand: Some(1),
            ..ship.clone()
        });
    }
    restated.ships.extend(twins);
    restated.ships.reverse();
    restated.docks.reverse();
    restated
}

#[test]
fn no_run_proves_a_bound_that_another_beats() {
    let options = |method, levelling| Options {
        method,
        levelling,
        time_limit: 0.1,
        ..Options::default()
    };
    let yard = |rng: &mut fastrand::Rng| {
        let mut scenario = generate::medium(rng);
        if rng.bool() {
            add_berth_rules(rng, &mut scenario);
        }
        scenario
    };
    for_all(50, yard, |scenario| {
        let plans = [
            solved(scenario, &options(Method::BranchAndPrice, Levelling::Off))?,
            solved(
                &restated(scenario),
                &options(Method::BranchAndPrice, Levelling::Off),
            )?,
            solved(scenario, &options(Method::Paper, Levelling::Full))?,
        ];
        let best = plans.iter().map(reached).min().unwrap();
        plans.iter().try_for_each(|plan| truthful(plan, best))
    });
}
