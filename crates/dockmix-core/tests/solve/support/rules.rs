//! Adds the rules of a real yard to a scenario, at random.

use dockmix_core::{Scenario, Tandem};
use fastrand::Rng;

use super::generate::{number, sometimes};
use super::in_force::add_closures;

/// Each rule, half of the time.
pub fn add_rules(rng: &mut Rng, scenario: &mut Scenario) {
    for add in [
        add_lanes,
        add_allowed_docks,
        add_calendar,
        add_tandem,
        add_resources,
        add_closures,
    ] {
        if rng.bool() {
            add(rng, scenario);
        }
    }
}

fn add_lanes(rng: &mut Rng, scenario: &mut Scenario) {
    for dock in &mut scenario.docks {
        dock.lanes = Some(rng.u32(1..=3));
        dock.width = (rng.u32(..5) > 0).then(|| number(rng, 6, 12));
        dock.length = number(rng, 12, 22);
    }
    for ship in &mut scenario.ships {
        ship.beam = Some(number(rng, 2, 7));
    }
}

fn add_allowed_docks(rng: &mut Rng, scenario: &mut Scenario) {
    let names: Vec<String> = scenario
        .docks
        .iter()
        .map(|dock| dock.name.clone())
        .collect();
    for ship in &mut scenario.ships {
        let some = |rng: &mut Rng| {
            names
                .iter()
                .filter(|_| rng.bool())
                .cloned()
                .collect::<Vec<_>>()
        };
        ship.docks = sometimes(rng, 2, some).filter(|docks| !docks.is_empty());
    }
}

fn add_calendar(rng: &mut Rng, scenario: &mut Scenario) {
    scenario.horizon_days = (rng.u32(..3) > 0).then(|| number(rng, 4, 14));
    for dock in &mut scenario.docks {
        dock.cycle_days = Some(number(rng, 4, 8) / 2.0);
    }
    for ship in &mut scenario.ships {
        ship.release_day = sometimes(rng, 2, |rng| number(rng, 0, 6));
        ship.due_day = sometimes(rng, 2, |rng| {
            ship.release_day.unwrap_or(0.0) + number(rng, 2, 9)
        });
    }
}

fn add_tandem(rng: &mut Rng, scenario: &mut Scenario) {
    for ship in scenario.ships.iter_mut().take(3) {
        let weight = ship.weight.unwrap_or(0.0) as u32 + rng.u32(0..=6);
        ship.weight = Some(weight.into());
        ship.tandem = (rng.u32(..3) > 0).then(|| Tandem {
            length: number(rng, 1, ship.length as u32 - 1),
            weight: number(rng, weight / 4, weight * 3 / 4),
            required: Some(rng.u32(..3) == 0),
        });
    }
}

pub fn add_resources(rng: &mut Rng, scenario: &mut Scenario) {
    for name in ["crane", "paint"] {
        for dock in &mut scenario.docks {
            let limit = sometimes(rng, 2, |rng| (name.into(), number(rng, 6, 14)));
            dock.limits.get_or_insert_default().extend(limit);
        }
        let limited = scenario
            .docks
            .iter()
            .flat_map(|dock| &dock.limits)
            .any(|limits| limits.contains_key(name));
        for ship in scenario.ships.iter_mut().filter(|_| limited) {
            ship.uses
                .get_or_insert_default()
                .insert(name.into(), number(rng, 0, 7));
        }
    }
}
