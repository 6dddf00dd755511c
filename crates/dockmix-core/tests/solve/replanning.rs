//! A plan in force: bookings, locks, today and the cost of a move, among all the other rules.

use dockmix_core::{
    Booking, Company, Event, Levelling, Method, Obstacle, Options, Plan, Scenario, Solver,
};

use crate::support::generate;
use crate::support::harness::{for_all, proven, reached, require, solved, truthful, unlevelled};
use crate::support::in_force::replanned;
use crate::support::oracle::Oracle;

fn moved(plan: &Plan) -> u32 {
    plan.moves.iter().map(|one| one.count).sum()
}

fn first_plan(scenario: &Scenario) -> Plan {
    match Solver::new(scenario, &unlevelled()).unwrap().next() {
        Some(Event::Plan { plan }) => *plan,
        other => panic!("a run starts with a plan, not {other:?}"),
    }
}

#[test]
fn the_least_cost_with_moves_is_found_and_proved() {
    let (mut moves, mut broken_locks) = (0, 0);
    for_all(1500, replanned, |scenario| {
        let plan = solved(scenario, &unlevelled())?;
        moves += u32::from(moved(&plan) > 0);
        broken_locks += u32::from(
            plan.unbuilt
                .iter()
                .any(|left| matches!(left.cause, Obstacle::Locked { .. })),
        );
        let paid =
            plan.summary.total.cost + scenario.move_cost.unwrap_or(0.0) * f64::from(moved(&plan));
        require(
            (paid - plan.cost).abs() < 1e-9,
            "the listed moves are not those paid for",
        )?;
        proven(&plan, Oracle::new(scenario).optimum())
    });
    assert!(
        moves > 300 && broken_locks > 100,
        "{moves} and {broken_locks}"
    );
}

#[test]
fn the_papers_method_claims_no_more_than_is_true() {
    let options = Options {
        method: Method::Paper,
        ..unlevelled()
    };
    for_all(300, replanned, |scenario| {
        truthful(
            &solved(scenario, &options)?,
            Oracle::new(scenario).optimum(),
        )
    });
}

#[test]
fn among_equal_costs_the_fewest_ships_move() {
    for_all(500, replanned, |scenario| {
        let mut scenario = scenario.clone();
        for dock in &mut scenario.docks {
            dock.cost = dock.cost.map(f64::round);
        }
        let plan = solved(&scenario, &unlevelled())?;
        // A millionth more for each move decides only between equal costs.
        scenario.move_cost = Some(scenario.move_cost.unwrap_or(0.0) + 1e-6);
        let fewest = Oracle::new(&scenario).optimum().cost - reached(&plan).cost;
        require(
            i128::from(moved(&plan)) == fewest,
            format!("more moves than needed: {fewest} would do"),
        )
    });
}

#[test]
fn levelling_adds_no_move() {
    let options = Options {
        levelling: Levelling::Full,
        extra_cost: 3.0,
        ..unlevelled()
    };
    for_all(100, replanned, |scenario| {
        let (plain, level) = (
            solved(scenario, &unlevelled())?,
            solved(scenario, &options)?,
        );
        require(moved(&level) <= moved(&plain), "levelling moved a ship")
    });
}

#[test]
fn a_kept_plan_comes_first_and_stays() {
    let options = Options {
        levelling: Levelling::Auto,
        ..unlevelled()
    };
    for_all(200, generate::ruled, |scenario| {
        let plan = solved(scenario, &unlevelled())?;
        let kept = scenario.keeping(&plan.batches);
        for again in [first_plan(&kept), solved(&kept, &options)?] {
            require(
                again.moves.is_empty() && reached(&again) == reached(&plan),
                "the plan changed",
            )?;
            require(kept.keeping(&again.batches) == kept, "the bookings changed")?;
        }
        Ok(())
    });
}

#[test]
fn a_prospect_tells_what_a_lock_there_does() {
    let mut seen = [0; 3];
    for_all(150, generate::ruled, |scenario| {
        let mut kept = scenario.keeping(&solved(scenario, &unlevelled())?.batches);
        kept.bookings
            .iter_mut()
            .flatten()
            .step_by(2)
            .for_each(|booking| booking.locked = Some(true));
        // One more ship, last in the order book, so that older locks go first.
        let Some(sister) = kept.ships.first().cloned() else {
            return Ok(());
        };
        kept.ships.push(dockmix_core::Ship {
            name: "New".into(),
            demand: Some(1),
            ..sister
        });
        for prospect in kept.prospects(kept.ships.len() - 1, 8.0).unwrap() {
            let mut locked = kept.clone();
            locked.bookings.get_or_insert_default().push(Booking {
                ship: "New".into(),
                dock: kept.docks[prospect.dock].name.clone(),
                slot: prospect.slot,
                tandem: Some(prospect.tandem),
                locked: Some(true),
                count: None,
            });
            let plan = first_plan(&locked);
            let is_refused = plan.unbuilt.iter().any(|left| left.ship == "New");
            let outcome = if is_refused {
                2
            } else {
                usize::from(!plan.moves.is_empty())
            };
            let told = usize::from(prospect.rule.is_some())
                + usize::from(prospect.beside != Company::Booked);
            seen[told] += 1;
            require(outcome == told, format!("wrong prospect: {prospect:?}"))?;
        }
        Ok(())
    });
    assert!(seen.iter().all(|&count| count > 30), "{seen:?}");
}
