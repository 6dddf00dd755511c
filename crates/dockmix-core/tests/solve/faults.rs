//! Claims and plans that were once wrong, each with the right value.

use dockmix_core::{Dock, Event, Options, Plan, Scenario, Ship, Solver, Status};
use fastrand::Rng;

use crate::support::generate::{dock, number, ship};
use crate::support::harness::{reached, solved, unlevelled};

#[test]
fn fifteen_hulls_fill_five_lanes_exactly() {
    let lengths = [
        488, 253, 259, 477, 256, 267, 385, 266, 349, 445, 265, 290, 431, 269, 300,
    ];
    let scenario = Scenario {
        docks: vec![Dock {
            lanes: Some(5),
            ..dock(0, 1000.0)
        }],
        ships: (0..)
            .zip(lengths)
            .map(|(index, length)| ship(index, length.into(), 1))
            .collect(),
        ..Scenario::default()
    };
    let plan = solved(&scenario, &unlevelled()).unwrap();
    assert_eq!((plan.status, plan.cost), (Status::Optimal, 1.0));
    assert!((plan.lp_bound.unwrap() - 1.0).abs() < 1e-6);
}

#[test]
fn an_unused_dear_dock_leaves_the_relaxation_exact() {
    let ships = [(255.0, 5), (135.0, 6), (130.0, 6), (115.0, 11)];
    for cost in [1e3, 1e6, 1e9] {
        let scenario = Scenario {
            docks: vec![
                dock(0, 500.0),
                Dock {
                    cost: Some(cost),
                    ..dock(1, 500.0)
                },
            ],
            ships: (0..)
                .zip(ships)
                .map(|(index, (length, demand))| ship(index, length, demand))
                .collect(),
            ..Scenario::default()
        };
        let plan = solved(&scenario, &unlevelled()).unwrap();
        assert!(
            (plan.lp_bound.unwrap() - 25.0 / 3.0).abs() < 1e-6,
            "{cost}: {:?}",
            plan.lp_bound
        );
    }
}

/// Whether some batch, run or not, has room for an unbuilt ship. The docks have one lane each.
fn has_room(scenario: &Scenario, plan: &Plan) -> bool {
    let size = |name: &String| {
        let ship = scenario
            .ships
            .iter()
            .find(|ship| ship.name == *name)
            .unwrap();
        (ship.length, ship.weight.unwrap())
    };
    scenario.docks.iter().any(|dock| {
        let batches = plan.batches.iter().filter(|batch| batch.dock == dock.name);
        let run: u32 = batches.clone().map(|batch| batch.repeat).sum();
        let used = batches.map(|batch| {
            let sizes = batch
                .ships
                .iter()
                .flat_map(|placed| vec![size(&placed.ship); placed.count as usize]);
            sizes.fold((0.0, 0.0), |sum, size| (sum.0 + size.0, sum.1 + size.1))
        });
        let mut used = used.chain((Some(run) < dock.max_batches).then_some((0.0, 0.0)));
        used.any(|(length, weight)| {
            let mut sizes = plan.unbuilt.iter().map(|left| size(&left.ship));
            sizes.any(|size| {
                length + size.0 <= dock.length && Some(weight + size.1) <= dock.capacity
            })
        })
    })
}

#[test]
fn no_plan_of_an_overbooked_yard_has_room_for_an_unbuilt_ship() {
    let rng = &mut Rng::with_seed(1);
    let limited = |index, length, capacity, most| Dock {
        capacity: Some(capacity),
        max_batches: Some(most),
        ..dock(index, length)
    };
    let scenario = Scenario {
        docks: vec![
            limited(0, 672.0, 260_000.0, 10),
            limited(1, 380.0, 170_000.0, 12),
        ],
        ships: (0..400)
            .map(|index| Ship {
                weight: Some(number(rng, 10_000, 160_000)),
                ..ship(index, number(rng, 120, 370), 1)
            })
            .collect(),
        ..Scenario::default()
    };
    let (mut counts, mut ranges) = (Vec::new(), Vec::new());
    for time_limit in [0.001, 0.05, 0.3] {
        for event in Solver::new(
            &scenario,
            &Options {
                time_limit,
                ..Options::default()
            },
        )
        .unwrap()
        {
            if let Event::Plan { plan } | Event::Done { plan, .. } = event {
                assert!(!has_room(&scenario, &plan), "after {time_limit} s");
                counts.push(reached(&plan).unbuilt);
                ranges.push(plan.summary.unbuilt_bound.unwrap_or(reached(&plan).unbuilt));
            }
        }
    }
    assert!(
        ranges[0] < counts[0],
        "the first plan has no proof, and says so"
    );
    assert!(ranges.iter().max() <= counts.iter().min());
}
