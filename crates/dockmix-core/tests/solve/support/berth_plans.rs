//! Seeded scenarios with long stays, enquiries, lateness and a limit on the load, among the other rules.

use dockmix_core::{Scenario, Ship};
use fastrand::Rng;

use super::generate::{basic, number, sometimes};
use super::in_force::with_plan_in_force;
use super::rules::add_rules;

/// Each of the four rules, half of the time. Some ships get a sister with other dates.
pub fn add_berth_rules(rng: &mut Rng, scenario: &mut Scenario) {
    let [stays, enquiries, lateness, load] = [(); 4].map(|()| rng.bool());
    for dock in &mut scenario.docks {
        dock.cycle_days = Some(number(rng, 5, 8) / 2.0);
        dock.max_batches = dock.max_batches.map(|most| 2 * most);
    }
    let mut sisters = Vec::new();
    for ship in &mut scenario.ships {
        ship.dock_days = (stays && rng.u32(..4) > 0).then(|| number(rng, 2, 7));
        if ship.demand > Some(1) && rng.bool() {
            ship.demand = ship.demand.map(|demand| demand - 1);
            let release_day = sometimes(rng, 2, |rng| number(rng, 0, 6)).or(ship.release_day);
            sisters.push(Ship {
                name: format!("{} sister", ship.name),
                demand: None,
                release_day,
                ..ship.clone()
            });
        }
    }
    scenario.ships.extend(sisters);
    for ship in &mut scenario.ships {
        ship.margin = (enquiries && rng.bool()).then(|| number(rng, 0, 12) / 2.0);
        if lateness && rng.u32(..3) > 0 {
            (ship.due_day, ship.late_cost) =
                (Some(number(rng, 2, 8)), Some(number(rng, 0, 6) / 4.0));
        }
    }
    scenario.max_load = load.then(|| number(rng, 2, 16) / 2.0);
}

fn few(rng: &mut Rng, ships: u32) -> Scenario {
    let mut scenario = basic(rng, ships);
    add_rules(rng, &mut scenario);
    add_berth_rules(rng, &mut scenario);
    scenario
}

/// Up to six ships within a horizon.
pub fn dated(rng: &mut Rng) -> Scenario {
    Scenario {
        horizon_days: Some(number(rng, 8, 16)),
        ..few(rng, 6)
    }
}

/// Up to three ships, and no horizon.
pub fn endless(rng: &mut Rng) -> Scenario {
    Scenario {
        horizon_days: None,
        ..few(rng, 3)
    }
}

pub fn replanned(rng: &mut Rng) -> Scenario {
    let earlier = Scenario {
        horizon_days: Some(number(rng, 8, 14)),
        ..few(rng, 5)
    };
    with_plan_in_force(rng, &earlier)
}
