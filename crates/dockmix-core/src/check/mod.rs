//! An exact check of a plan against its scenario, apart from the search.
//!
//! It shares no code with the solver, so that a fault there cannot hide itself here. Its time
//! grows with the plan's entries, never with how often they repeat.

mod batch;
mod ledger;
mod resources;
#[cfg(test)]
mod tests;

use rustc_hash::FxHashMap;

use crate::plan::{Plan, Status};
use crate::scenario::{FORMAT_VERSION, Scenario};
use batch::Berthed;
use ledger::Ledger;

/// Holds `plan` to every rule of `scenario`.
///
/// # Errors
/// One English sentence for each broken rule.
pub fn check(scenario: &Scenario, plan: &Plan) -> Result<(), Vec<String>> {
    let docks = index(scenario.docks.iter().map(|dock| &dock.name));
    let ships = index(scenario.ships.iter().map(|ship| &ship.name));
    let mut ledger = Ledger::new(scenario);
    let (mut broken, mut hulls) = (Vec::new(), Vec::new());
    for batch in &plan.batches {
        let mut report = |rule| broken.push(format!("{}, slot {}: {rule}", batch.dock, batch.slot));
        let Some(&dock) = docks.get(batch.dock.as_str()) else {
            report("there is no such dock".into());
            continue;
        };
        hulls.clear();
        for placement in &batch.ships {
            let Some(&ship) = ships.get(placement.ship.as_str()) else {
                report(format!("there is no ship {}", placement.ship));
                continue;
            };
            ledger.enter_hulls(dock, ship, batch, placement);
            match Berthed::new(&scenario.ships[ship], placement) {
                Ok(hull) => hulls.push(hull),
                Err(rule) => report(format!("{} {rule}", placement.ship)),
            }
        }
        ledger.enter_batch(dock, batch);
        batch::check(scenario, &scenario.docks[dock], batch, &hulls, &mut report);
    }
    for unbuilt in &plan.unbuilt {
        match ships.get(unbuilt.ship.as_str()) {
            Some(&ship) if unbuilt.count > 0 => ledger.enter_unbuilt(ship, unbuilt.count),
            Some(_) => broken.push(format!("{}: listed as unbuilt 0 times", unbuilt.ship)),
            None => broken.push(format!("there is no ship {}", unbuilt.ship)),
        }
    }
    check_claims(plan, ledger.cost(), &mut broken);
    ledger.balance(&mut broken);
    if broken.is_empty() {
        Ok(())
    } else {
        Err(broken)
    }
}

/// What the plan says of itself. `cost` is what its batches add up to, in millionths.
fn check_claims(plan: &Plan, cost: i128, broken: &mut Vec<String>) {
    let cost = cost as f64 / 1e6;
    // The plan's figures are doubles: allow for their last digits, and for nothing more.
    let slack = cost * 2.0 * f64::EPSILON;
    let is_cost = |figure: f64| (figure - cost).abs() <= slack;
    if plan.version != FORMAT_VERSION {
        broken.push(format!("there is no plan version {}", plan.version));
    }
    if !is_cost(plan.cost) {
        broken.push(format!("the cost is {cost}, not {}", plan.cost));
    }
    if !(0.0..=cost + slack).contains(&plan.lower_bound) {
        broken.push("the lower bound is not between 0 and the cost".into());
    } else if plan.status == Status::Optimal && !is_cost(plan.lower_bound) {
        broken.push("it is called optimal with a lower bound below the cost".into());
    }
}

fn index<'a>(names: impl Iterator<Item = &'a String>) -> FxHashMap<&'a str, usize> {
    names.map(String::as_str).zip(0..).collect()
}

/// A scenario's number in millionths, with room to multiply by a count or by another number.
fn exact(value: f64) -> i128 {
    ((value * 1e6).round() as i64).into()
}
