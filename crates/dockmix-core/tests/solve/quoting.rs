//! Quotes against full solves, in which the ships that may not move are locked: no solve beats an
//! offer, and each offer is a plan that costs what it says.

use dockmix_core::check::check;
use dockmix_core::quote::{MOST_MOVES, NoPlace, Offer, Quote, booked_plan, quote};
use dockmix_core::{Booking, Cause, Event, Obstacle, Options, Plan, Rule, Scenario, Ship, Solver};
use fastrand::Rng;
use serde_json::{Value, json};

use crate::support::exact;
use crate::support::generate::{self, number, sometimes};
use crate::support::harness::{Verdict, for_all, reached, require, solved, unlevelled};

/// Every rule, and as its bookings a plan for the same yard at other costs, with some locks.
fn booked_yard(rng: &mut Rng) -> Scenario {
    let mut scenario = generate::short(rng);
    scenario.horizon_days = Some(number(rng, 8, 16));
    scenario.max_load = sometimes(rng, 3, |rng| number(rng, 4, 12));
    for dock in &mut scenario.docks {
        dock.max_batches = dock.max_batches.map(|most| most + 2);
    }
    for ship in &mut scenario.ships {
        // Long ships leave few gaps, so that moves matter.
        ship.length = ship.length.max(number(rng, 3, 12));
        ship.dock_days = sometimes(rng, 3, |rng| number(rng, 2, 6));
        ship.late_cost = sometimes(rng, 2, |rng| number(rng, 0, 6) / 4.0);
        ship.margin = sometimes(rng, 5, |rng| number(rng, 1, 30));
    }
    let mut other = scenario.clone();
    for dock in &mut other.docks {
        dock.cost = Some(number(rng, 1, 3));
    }
    let first = Solver::new(&other, &unlevelled())
        .unwrap()
        .find_map(|event| match event {
            Event::Plan { plan } => Some(plan),
            _ => None,
        });
    let mut scenario = scenario.keeping(&first.unwrap().batches);
    scenario.move_cost = sometimes(rng, 2, |rng| number(rng, 1, 8) / 4.0);
    scenario.horizon_days = scenario.horizon_days.filter(|_| rng.u32(..4) > 0);
    scenario.today = sometimes(rng, 4, |rng| number(rng, 0, 3));
    for booking in scenario.bookings.iter_mut().flatten() {
        booking.locked = sometimes(rng, 8, |_| true);
    }
    scenario
}

/// The booked ships, one to a booking, as firm orders. Whatever else is ordered stays out of a quote.
fn only_booked(scenario: &Scenario) -> Scenario {
    let single = |booking: &Booking| {
        let one = Booking {
            count: None,
            ..booking.clone()
        };
        vec![one; booking.count.unwrap_or(1) as usize]
    };
    let bookings: Vec<_> = scenario
        .bookings
        .iter()
        .flatten()
        .flat_map(single)
        .collect();
    let ships = scenario.ships.iter().map(|ship| Ship {
        demand: Some(bookings.iter().filter(|at| at.ship == ship.name).count() as u32),
        margin: None,
        ..ship.clone()
    });
    Scenario {
        ships: ships.collect(),
        bookings: Some(bookings),
        ..scenario.clone()
    }
}

/// The best plan found that builds every ship, if there is one, while only the bookings whose bits are
/// set in `free` may move.
fn replanned(scenario: &Scenario, free: u32) -> Result<Option<Plan>, String> {
    let mut scenario = scenario.clone();
    for (at, booking) in scenario.bookings.iter_mut().flatten().enumerate() {
        booking.locked = booking.locked.or((free >> at & 1 == 0).then_some(true));
    }
    // A run that ends without a proof only makes a weaker rival. Nearly all have one well within this.
    let options = Options {
        time_limit: 0.02,
        ..unlevelled()
    };
    let plan = solved(&scenario, &options)?;
    Ok(Some(plan).filter(|plan| plan.unbuilt.is_empty()))
}

/// Full solves for one more ship.
struct Oracle {
    /// Its last row is that ship.
    yard: Scenario,
    cost_before: i128,
}

impl Oracle {
    /// The least extra cost at which it floats out by `day`, if at most `moves` ships move.
    fn extra_cost(&self, day: Option<f64>, moves: u32) -> Result<Option<i128>, String> {
        let mut yard = self.yard.clone();
        yard.ships.last_mut().unwrap().due_day = day;
        let count = yard.bookings.iter().flatten().count() as u32;
        let sets = (0..1u32 << count).filter(|set| set.count_ones() == moves.min(count));
        let plans = sets.map(|free| replanned(&yard, free));
        let plans: Vec<_> = plans.collect::<Result<_, _>>()?;
        let costs = plans.iter().flatten().map(|plan| reached(plan).cost);
        Ok(costs.min().map(|cost| cost - self.cost_before))
    }

    /// That nothing with so few moves beats `offer` on its day, or comes before it.
    fn confirms_earliest(&self, offer: Option<&Offer>, moves: u32) -> Verdict {
        let sooner = self.extra_cost(offer.map(|offer| offer.day - 1e-6), moves)?;
        require(sooner.is_none(), format!("missed a day: {moves} moves"))?;
        let Some(offer) = offer.filter(|offer| moved(offer) == moves) else {
            return Ok(());
        };
        let least = self.extra_cost(Some(offer.day), moves)?;
        let story = format!("missed a saving: {least:?} against {offer:?}");
        require(
            least.is_none_or(|least| least >= exact(offer.extra_cost)),
            story,
        )
    }
}

fn moved(offer: &Offer) -> u32 {
    offer.moves.iter().map(|moved| moved.count).sum()
}

/// That booking `offer` gives a plan which stands, has the ship where it says, and costs what it says.
fn can_be_booked(scenario: &Scenario, offer: &Offer, cost_before: i128) -> Verdict {
    let mut booked = scenario.clone();
    booked.ships.push(offer.ship.clone());
    check(&booked, &offer.plan).map_err(|broken| broken.join("; "))?;
    let booked = only_booked(&booked.keeping(&offer.plan.batches));
    let bookings = booked.bookings.as_deref().unwrap();
    let before = only_booked(scenario).bookings.unwrap();
    require(bookings.len() == before.len() + 1, "a ship was dropped")?;
    let mut locks = before.iter().filter(|booking| booking.locked.is_some());
    require(locks.all(|at| bookings.contains(at)), "a lock was broken")?;
    let own = bookings
        .iter()
        .find(|at| at.ship == offer.ship.name)
        .unwrap();
    let dock = booked.docks.iter().find(|dock| dock.name == own.dock);
    require(
        (&own.dock, dock.unwrap().slot_days(own.slot).1) == (&offer.place.dock, offer.day),
        "booked elsewhere",
    )?;
    let plan = replanned(&booked, 0)?.ok_or("the bookings do not hold")?;
    let moves = exact(scenario.move_cost.unwrap_or(0.0)) * i128::from(moved(offer));
    let parts = [offer.costs.batches, offer.costs.lateness, offer.costs.moves].map(exact);
    let extra = reached(&plan).cost + moves - cost_before;
    require(
        [exact(offer.extra_cost), parts.iter().sum(), parts[2]] == [extra, extra, moves],
        format!("costs otherwise: {extra} against {offer:?}"),
    )
}

#[test]
fn offers_are_what_full_solves_find() {
    // By number of moves, and last the quotes without a place.
    let mut seen = [0; MOST_MOVES as usize + 2];
    for_all(120, booked_yard, |scenario| {
        let mut yard = only_booked(scenario);
        let (Some(plan), Some(model)) = (replanned(&yard, 0)?, scenario.ships.first()) else {
            return Ok(());
        };
        let from_day = (model.length % 3.0 == 0.0).then_some(2.5);
        let quote = quote(scenario, &plan.batches, &model.name, from_day).unwrap();
        yard.ships.push(Ship {
            name: "New".into(),
            demand: None,
            release_day: from_day,
            late_cost: None,
            margin: None,
            ..model.clone()
        });
        let cost_before = reached(&plan).cost;
        let oracle = Oracle { yard, cost_before };
        let least = quote.cheapest.as_ref().map(|offer| exact(offer.extra_cost));
        let solved = oracle.extra_cost(None, 0)?;
        let is_cheapest = solved.is_none_or(|solved| least.is_some_and(|least| least <= solved));
        require(is_cheapest, "not the cheapest")?;
        if let Some(offer) = &quote.cheapest {
            let sooner = oracle.extra_cost(Some(offer.day - 1e-6), 0)?;
            require(sooner != least, "as cheap on an earlier day")?;
        }
        require(quote.no_place.is_some() == least.is_none(), "no reason")?;
        require(!quote.cut_short, "cut short")?;
        let offers = quote.earliest.iter().chain(&quote.moving);
        for moves in 0..=MOST_MOVES {
            let best = offers.clone().rfind(|offer| moved(offer) <= moves);
            oracle.confirms_earliest(best, moves)?;
        }
        for offer in offers.chain(&quote.cheapest).chain(&quote.punctual) {
            can_be_booked(scenario, offer, cost_before)?;
            seen[moved(offer) as usize] += 1;
        }
        seen[MOST_MOVES as usize + 1] += u32::from(quote.no_place.is_some());
        Ok(())
    });
    assert!(seen.iter().all(|&count| count > 0), "{seen:?}");
}

fn quoted(yard: &Value, label: &str) -> Quote {
    let scenario = Scenario::from_json(yard).unwrap();
    let plan = booked_plan(&scenario).unwrap().unwrap();
    quote(&scenario, &plan.batches, label, None).unwrap()
}

/// One dock whose two slots each hold one hull.
fn full_yard() -> Value {
    json!({
        "horizon_days": 80,
        "docks": [{"name": "D", "length": 300, "cycle_days": 40}],
        "ships": [
            {"name": "E1", "type": "LNG", "length": 280, "margin": 5},
            {"name": "H0098", "type": "LNG", "length": 290, "due_day": 40, "late_cost": 1},
            {"name": "H0099", "type": "Bulk", "length": 200},
        ],
        "bookings": [
            {"ship": "H0098", "dock": "D", "slot": 1},
            {"ship": "H0099", "dock": "D", "slot": 2},
        ],
    })
}

#[test]
fn the_new_row_is_a_firm_sister_with_a_fresh_name_and_due_on_its_day() {
    let mut yard = full_yard();
    yard["horizon_days"] = json!(120);
    let row = |yard: &Value, label| json!(quoted(yard, label).earliest.unwrap().ship);
    assert_eq!(
        row(&yard, "LNG"),
        json!({"name": "H0100", "type": "LNG", "length": 290.0, "due_day": 120.0})
    );
    assert_eq!(row(&yard, "E1")["length"], 280.0);
    yard["ships"][0] = json!({"name": "Tug 30", "length": 30, "demand": 0});
    assert_eq!(row(&yard, "Tug 30")["name"], "Tug 30 #2");
}

#[test]
fn where_the_earliest_delays_a_ship_one_that_delays_none_is_offered_too() {
    let mut yard = full_yard();
    yard["horizon_days"] = json!(120);
    let quote = quoted(&yard, "LNG");
    let figures = |offer: &Offer| (offer.day, offer.costs.lateness, offer.moves[0].ship.clone());
    assert_eq!(figures(&quote.moving[0]), (40.0, 80.0, "H0098".into()));
    assert_eq!(
        figures(&quote.punctual.unwrap()),
        (80.0, 0.0, "H0099".into())
    );
}

#[test]
fn a_quote_without_a_place_says_why() {
    let mut yard = full_yard();
    let rules = vec![Rule::Length];
    assert_eq!(
        quoted(&yard, "LNG").no_place,
        Some(NoPlace::Crowded { rules })
    );
    yard["ships"][0]["length"] = json!(301);
    assert!(matches!(
        quoted(&yard, "E1").no_place,
        Some(NoPlace::Impossible {
            cause: Obstacle::TooLong(_)
        })
    ));
}

#[test]
fn a_wrong_type_or_day_is_a_fault_of_the_question() {
    let scenario = Scenario::from_json(&full_yard()).unwrap();
    let fault = |label, day| quote(&scenario, &[], label, day).unwrap_err().remove(0);
    let (name, nearest) = ("Blk".into(), Some("Bulk".into()));
    assert_eq!(
        fault("Blk", None).cause,
        Cause::UnknownShip { name, nearest }
    );
    for day in [-1.0, f64::NAN, 1e8] {
        assert_eq!(fault("LNG", Some(day)).place.field.unwrap(), "from");
    }
}

#[test]
fn bookings_are_a_plan_only_if_they_hold_and_leave_out_no_firm_order() {
    let is_plan = |yard: &Value| {
        booked_plan(&Scenario::from_json(yard).unwrap())
            .unwrap()
            .is_some()
    };
    let (mut clashing, mut short) = (full_yard(), full_yard());
    clashing["bookings"][1]["slot"] = json!(1);
    short["ships"][2]["demand"] = json!(2);
    assert_eq!(
        [full_yard(), clashing, short].each_ref().map(is_plan),
        [true, false, false]
    );
}

#[test]
fn a_calendar_too_long_to_search_still_gets_exact_offers_and_claims_no_more() {
    let mut yard = full_yard();
    yard["horizon_days"] = Value::Null;
    yard["ships"][0]["length"] = json!(100);
    yard["bookings"][1]["slot"] = json!(20_000_000);
    let quote = quoted(&yard, "E1");
    let slots = [quote.earliest, quote.cheapest].map(|offer| offer.unwrap().place.slot);
    assert_eq!((slots, quote.moves_searched), ([2, 20_000_000], 0));
}

#[test]
fn a_search_that_runs_out_of_work_says_how_far_it_got() {
    // Every slot is taken, and any ship could take any other's.
    let ships = (0..400).map(|at| json!({"name": format!("H{at}"), "length": 300}));
    let bookings =
        (0..400).map(|at| json!({"ship": format!("H{at}"), "dock": "D", "slot": at + 1}));
    let yard = json!({
        "horizon_days": 400,
        "docks": [{"name": "D", "length": 300}],
        "ships": Value::from_iter(ships),
        "bookings": Value::from_iter(bookings),
    });
    let quote = quoted(&yard, "H0");
    assert_eq!((quote.moving.len(), quote.moves_searched), (0, 1));
}
