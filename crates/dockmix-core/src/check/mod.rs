//! An exact check of a plan against its scenario, apart from the search.
//!
//! It shares no code with the solver, so that a fault there cannot hide itself here. Its time
//! grows with the plan's entries, and with how often they repeat only for the ships that
//! [`limits::TIMED_SHIPS`] counts.

mod batch;
mod bookings;
mod ledger;
mod load;
mod resources;
#[cfg(test)]
mod tests;

use rustc_hash::FxHashMap;
use serde::Deserialize;

use crate::plan::{Batch, Plan, Status};
use crate::scenario::{Dock, FORMAT_VERSION, Scenario, Ship, limits};
use batch::Berthed;
use bookings::InForce;
use ledger::Ledger;
use load::Load;

/// What a plan must say to be checked or kept. It need not be one of ours, and a claim that it
/// leaves out is not checked.
#[derive(Clone, Debug, Deserialize)]
pub struct Outline {
    /// As in [`Plan`].
    pub batches: Vec<Batch>,
    #[serde(default)]
    unbuilt: Vec<LeftOut>,
    #[serde(default)]
    declined: Vec<LeftOut>,
    #[serde(flatten)]
    claims: Claims,
}

#[derive(Clone, Debug, Deserialize)]
struct LeftOut {
    ship: String,
    count: u32,
}

#[derive(Clone, Copy, Debug, Deserialize)]
struct Claims {
    version: Option<u32>,
    status: Option<Status>,
    cost: Option<f64>,
    lower_bound: Option<f64>,
}

/// Holds `plan` to every rule of `scenario`.
///
/// # Errors
/// One English sentence for each broken rule.
pub fn check(scenario: &Scenario, plan: &Plan) -> Result<(), Vec<String>> {
    let claims = Claims {
        version: Some(plan.version),
        status: Some(plan.status),
        cost: Some(plan.cost),
        lower_bound: Some(plan.lower_bound),
    };
    let unbuilt = plan.unbuilt.iter().map(|left| (&left.ship, left.count));
    let declined = plan.declined.iter().map(|left| (&left.ship, left.count));
    judge(
        scenario,
        &plan.batches,
        [unbuilt.collect(), declined.collect()],
        claims,
    )
    .map(drop)
}

impl Outline {
    /// Reads a plan's JSON text.
    ///
    /// # Errors
    /// What keeps it from being a plan, with its line and column.
    pub fn from_json_text(text: &str) -> Result<Self, String> {
        serde_json::from_str(text.trim_start_matches('\u{feff}'))
            .map_err(|error| format!("not a plan: {error}"))
    }

    /// The plan's cost, if it keeps every rule of `scenario`.
    ///
    /// # Errors
    /// One English sentence for each broken rule.
    pub fn check(&self, scenario: &Scenario) -> Result<f64, Vec<String>> {
        let left_out = [&self.unbuilt, &self.declined]
            .map(|list| list.iter().map(|left| (&left.ship, left.count)).collect());
        judge(scenario, &self.batches, left_out, self.claims)
    }
}

fn judge(
    scenario: &Scenario,
    batches: &[Batch],
    [unbuilt, declined]: [Vec<(&String, u32)>; 2],
    claims: Claims,
) -> Result<f64, Vec<String>> {
    let docks = index(scenario.docks.iter().map(|dock| &dock.name));
    let ships = index(scenario.ships.iter().map(|ship| &ship.name));
    let (mut ledger, mut in_force) = (Ledger::new(scenario), InForce::new(scenario));
    let (mut broken, mut hulls, mut load) = (Vec::new(), Vec::new(), Load::default());
    for batch in batches {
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
            if !in_force.enter(dock, ship, batch, placement) {
                report(format!(
                    "{} would have begun before today, and is not booked there",
                    placement.ship
                ));
            }
            match Berthed::new(&scenario.ships[ship], &scenario.docks[dock], placement) {
                Ok(hull) => hulls.push(hull),
                Err(rule) => report(format!("{} {rule}", placement.ship)),
            }
        }
        ledger.enter_batch(dock, batch);
        batch::check(scenario, &scenario.docks[dock], batch, &hulls, &mut report);
        // A plan with more batches than its ships could fill is refused for that.
        if scenario.max_load.is_some()
            && ledger.batches() <= limits::TIMED_SHIPS as u64 * u64::from(limits::STAY)
        {
            load.enter(&scenario.docks[dock], batch, &hulls);
        }
    }
    let [unbuilt, declined] = [(unbuilt, "unbuilt"), (declined, "declined")].map(|(list, what)| {
        let mut counts = vec![0; scenario.ships.len()];
        for (name, count) in list {
            match ships.get(name.as_str()) {
                Some(&ship) if count > 0 => counts[ship] += u64::from(count),
                Some(_) => broken.push(format!("{name}: listed as {what} 0 times")),
                None => broken.push(format!("there is no ship {name}")),
            }
        }
        counts
    });
    let moves =
        scenario.move_cost.map_or(0, exact) * i128::from(in_force.moved(&unbuilt, &mut broken));
    let cost = ledger.cost(&declined).saturating_add(moves) as f64 / 1e6;
    claims.check(cost, &mut broken);
    ledger.balance(&unbuilt, &declined, &mut broken);
    load.check(scenario, &mut broken);
    if broken.is_empty() {
        Ok(cost)
    } else {
        Err(broken)
    }
}

impl Claims {
    /// `cost` is what the plan adds up to.
    fn check(&self, cost: f64, broken: &mut Vec<String>) {
        // The plan's figures are doubles: allow for their last digits, and for nothing more.
        let slack = cost * 2.0 * f64::EPSILON;
        let is_cost = |figure: f64| (figure - cost).abs() <= slack;
        if let Some(version) = self.version.filter(|&version| version != FORMAT_VERSION) {
            broken.push(format!("there is no plan version {version}"));
        }
        if let Some(claimed) = self.cost.filter(|&claimed| !is_cost(claimed)) {
            broken.push(format!("the cost is {cost}, not {claimed}"));
        }
        let Some(bound) = self.lower_bound else {
            return;
        };
        if !(0.0..=cost + slack).contains(&bound) {
            broken.push("the lower bound is not between 0 and the cost".into());
        } else if self.status == Some(Status::Optimal) && !is_cost(bound) {
            broken.push("it is called optimal with a lower bound below the cost".into());
        }
    }
}

fn index<'a>(names: impl Iterator<Item = &'a String>) -> FxHashMap<&'a str, usize> {
    names.map(String::as_str).zip(0..).collect()
}

/// A scenario's number in millionths, with room to multiply by a count or by another number.
fn exact(value: f64) -> i128 {
    ((value * 1e6).round() as i64).into()
}

/// How many slots `ship` stands in `dock`.
fn stay(ship: &Ship, dock: &Dock, is_tandem: bool) -> i128 {
    let slots = (ship.dock_days.map_or(0, exact) + cycle(dock) - 1) / cycle(dock);
    slots.max(if is_tandem { 2 } else { 1 })
}

fn cycle(dock: &Dock) -> i128 {
    exact(dock.cycle_days.unwrap_or(1.0)).max(1)
}

/// The day on which `slot` starts. It walks past the closures in their order.
fn slot_start(dock: &Dock, slot: i128) -> i128 {
    let closures = dock.closed.iter().flatten();
    let mut closures: Vec<_> = closures
        .map(|c| (exact(c.from_day), exact(c.to_day)))
        .collect();
    closures.sort_unstable();
    let (mut day, mut to_pass) = (dock.first_day.map_or(0, exact), slot - 1);
    for (from, to) in closures {
        let before = (from - day).max(0) / cycle(dock);
        if before <= to_pass {
            (day, to_pass) = (to.max(day + before * cycle(dock)), to_pass - before);
        } else {
            break;
        }
    }
    day + to_pass * cycle(dock)
}
