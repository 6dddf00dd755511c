//! Seeded scenarios, small enough for brute force. Their numbers are small too, so that exact
//! fits and ties are common.

use dockmix_core::{Dock, Resources, Scenario, Ship};
use fastrand::Rng;

use super::rules::{add_resources, add_rules};

pub fn number(rng: &mut Rng, low: u32, high: u32) -> f64 {
    rng.u32(low..=high).into()
}

/// `make`'s value one time in `chances`.
pub fn sometimes<T>(rng: &mut Rng, chances: u32, make: impl FnOnce(&mut Rng) -> T) -> Option<T> {
    (rng.u32(..chances) == 0).then(|| make(rng))
}

pub fn dock(index: usize, length: f64) -> Dock {
    Dock {
        name: format!("D{index}"),
        length,
        ..Dock::default()
    }
}

pub fn ship(index: usize, length: f64, demand: u32) -> Ship {
    Ship {
        name: format!("S{index}"),
        length,
        demand: Some(demand),
        ..Ship::default()
    }
}

/// Docks and at most `most_ships` ships, with lengths, weights, costs and batch limits.
pub fn basic(rng: &mut Rng, most_ships: u32) -> Scenario {
    let (pricing, limited) = (rng.u32(..5), rng.u32(..3));
    let docks = (0..rng.u32(1..=3) as usize).map(|index| Dock {
        capacity: sometimes(rng, 2, |rng| number(rng, 12, 30)),
        cost: match pricing {
            0 => None,
            1 => Some(number(rng, 0, 3)),
            2 => Some(number(rng, 4, 12)),
            3 => Some(number(rng, 100, 300) / 100.0),
            _ => Some(number(rng, 500_000, 2_000_000) / 1e6),
        },
        max_batches: (rng.u32(..2) < limited).then(|| rng.u32(0..=4)),
        ..dock(index, number(rng, 16, 30))
    });
    let docks = docks.collect();
    let (mut left, most_demand) = (most_ships, rng.u32(1..=5));
    let ships = (0..rng.u32(2..=8 - most_demand) as usize).map(|index| {
        let demand = if rng.u32(..20) == 0 {
            0
        } else {
            rng.u32(1..=most_demand).min(left)
        };
        left -= demand;
        let longest = if rng.u32(..8) == 0 { 28 } else { 15 };
        Ship {
            weight: Some(number(rng, 0, 14)),
            ..ship(index, number(rng, 3, longest), demand)
        }
    });
    let ships = ships.collect();
    let clearance = sometimes(rng, 3, |rng| number(rng, 1, 4) / 2.0);
    Scenario {
        clearance,
        docks,
        ships,
        ..Scenario::default()
    }
}

/// No lanes, calendar or semi-tandem.
pub fn plain(rng: &mut Rng) -> Scenario {
    let mut scenario = basic(rng, 14);
    if rng.u32(..4) == 0 {
        add_resources(rng, &mut scenario);
    }
    scenario
}

/// Ships that exclude each other in pairs, through resources. Packing them is colouring a graph,
/// where the relaxation is weak even with equal costs.
pub fn conflicts(rng: &mut Rng) -> Scenario {
    let count = rng.u32(5..=8) as usize;
    let mut ships: Vec<Ship> = (0..count)
        .map(|index| ship(index, number(rng, 4, 5), 1))
        .collect();
    let (mut limits, split) = (Resources::new(), rng.u32(0..=4) as usize);
    for second in 0..count {
        for first in 0..second {
            // Two groups that cannot mix each round up their own half batch.
            if (first < split) != (second < split) || rng.u32(..6) == 0 {
                let resource = format!("r{first}{second}");
                for at in [first, second] {
                    ships[at]
                        .uses
                        .get_or_insert_default()
                        .insert(resource.clone(), 1.0);
                }
                limits.insert(resource, 1.0);
            }
        }
    }
    let max_batches = sometimes(rng, 3, |rng| rng.u32(2..=4));
    let docks = vec![Dock {
        limits: Some(limits),
        max_batches,
        ..dock(0, number(rng, 10, 13))
    }];
    Scenario {
        docks,
        ships,
        ..Scenario::default()
    }
}

/// Ships of a fifth to a half of the docks in both length and weight, so that few mixes are good
/// and the search must branch.
pub fn awkward(rng: &mut Rng) -> Scenario {
    let docks = (0..rng.u32(1..=2) as usize).map(|index| Dock {
        capacity: Some(number(rng, 90, 110)),
        cost: sometimes(rng, 2, |rng| number(rng, 2, 3)),
        max_batches: sometimes(rng, 4, |rng| rng.u32(2..=5)),
        lanes: sometimes(rng, 6, |_| 2),
        ..dock(index, number(rng, 90, 110))
    });
    let docks = docks.collect();
    let ships = (0..rng.u32(6..=8) as usize).map(|index| Ship {
        weight: Some(number(rng, 10, 56)),
        ..ship(index, number(rng, 18, 56), rng.u32(1..=3))
    });
    Scenario {
        docks,
        ships: ships.collect(),
        ..Scenario::default()
    }
}

/// Docks cut up exactly into three or four ships each, which is too many for brute force. No plan
/// has fewer batches than the cuts, as they leave no length idle.
pub fn perfect(rng: &mut Rng) -> Scenario {
    let (mut ships, length) = (Vec::new(), rng.u32(60..=400));
    for _ in 0..rng.u32(4..=9) {
        let (mut left, demand) = (length, rng.u32(1..=2));
        for parts in (1..=rng.u32(3..=4)).rev() {
            let even = left / parts;
            let cut = if parts == 1 {
                left
            } else {
                rng.u32(even * 2 / 3..=even * 4 / 3)
            };
            left -= cut;
            ships.push(ship(ships.len(), cut.into(), demand));
        }
    }
    Scenario {
        docks: vec![dock(0, length.into())],
        ships,
        ..Scenario::default()
    }
}

/// Each rule, half of the time.
pub fn ruled(rng: &mut Rng) -> Scenario {
    let mut scenario = basic(rng, 8);
    add_rules(rng, &mut scenario);
    scenario
}

/// Each rule, and too many ships for brute force.
pub fn medium(rng: &mut Rng) -> Scenario {
    let mut scenario = basic(rng, 30);
    for _ in 0..2 {
        let more = basic(rng, 30).ships.into_iter().zip(scenario.ships.len()..);
        scenario.ships.extend(more.map(|(ship, index)| Ship {
            name: format!("S{index}"),
            ..ship
        }));
    }
    add_rules(rng, &mut scenario);
    for dock in &mut scenario.docks {
        dock.max_batches = dock.max_batches.map(|most| 3 * most);
        dock.cycle_days = dock.cycle_days.map(|days| days / 2.0);
    }
    scenario
}

/// Each rule, and a horizon so near that every plan can be listed.
pub fn short(rng: &mut Rng) -> Scenario {
    let mut scenario = basic(rng, 6);
    scenario.docks.truncate(2);
    add_rules(rng, &mut scenario);
    for dock in &mut scenario.docks {
        dock.cycle_days = Some(number(rng, 2, 3));
    }
    Scenario {
        horizon_days: Some(number(rng, 6, 9)),
        ..scenario
    }
}
