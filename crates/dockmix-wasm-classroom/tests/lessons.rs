//! What each lesson's answer claims holds on its scenario.

#![cfg(not(target_arch = "wasm32"))]

use dockmix_core::classroom::{Race, Round, Step, Textbook};
use dockmix_core::{NodeOutcome, Plan, Scenario, Status, check::check};

struct Run {
    scenario: Scenario,
    rounds: Vec<Round>,
    last: Round,
    integer: Plan,
    best: Plan,
    splits: usize,
}

fn scenario(lesson: &str, which: &str) -> Scenario {
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/../../www/classroom/lessons");
    let text = std::fs::read_to_string(format!("{folder}/scenarios/{lesson}.json")).unwrap();
    let both: serde_json::Value = serde_json::from_str(&text).unwrap();
    Scenario::from_json(&both[which]).unwrap()
}

/// Also holds every lesson to what makes it one: few rounds, and states that fit a screen.
fn run(lesson: &str, which: &str) -> Run {
    let scenario = scenario(lesson, which);
    let (mut rounds, mut integer, mut best, mut splits) = (Vec::new(), None, None, 0);
    for step in Textbook::new(&scenario, &[]).unwrap() {
        match step {
            Step::Round(round) => {
                assert!(round.number <= 5 && round.unplanned.is_empty());
                assert!(round.knapsacks.iter().all(|k| k.stages.is_some()));
                rounds.push(round);
            }
            Step::Integer(whole) => integer = whole.plan,
            Step::Node { node, .. } => splits += usize::from(node.outcome == NodeOutcome::Branched),
            Step::Done { plan, .. } => best = Some(*plan),
            _ => {}
        }
    }
    let (integer, best) = (integer.unwrap(), best.unwrap());
    assert_eq!(best.status, Status::Optimal);
    Run {
        scenario,
        last: rounds.last().unwrap().clone(),
        rounds,
        integer,
        best,
        splits,
    }
}

fn is_close(a: f64, b: f64) -> bool {
    (a - b).abs() < 1e-6
}

#[test]
fn patterns_prove_what_the_sum_of_lengths_cannot() {
    let Run {
        scenario,
        last,
        best,
        ..
    } = run("patterns", "given");
    let lengths = (scenario.ships.iter()).map(|ship| ship.length * f64::from(ship.demand.unwrap()));
    let by_length = (lengths.sum::<f64>() / scenario.docks[0].length).ceil();
    assert!(by_length < last.value);
    assert_eq!(last.value.ceil(), best.cost);
}

#[test]
fn a_price_is_what_one_more_ship_adds() {
    let (given, more) = (run("prices", "given"), run("prices", "variant"));
    let (bulker, feeder) = (given.last.prices[1], given.last.prices[2]);
    assert!(bulker > 0.0 && is_close(more.last.value - given.last.value, bulker));
    assert_eq!(feeder, 0.0);
}

#[test]
fn the_capacity_makes_the_short_heavy_ship_dearest() {
    let (given, light) = (run("capacity", "given"), run("capacity", "variant"));
    let dearest =
        |run: &Run| (0..3).max_by(|&a, &b| run.last.prices[a].total_cmp(&run.last.prices[b]));
    let ships = &given.scenario.ships;
    assert!(ships[1..].iter().all(|ship| ship.length < ships[0].length));
    assert_eq!((dearest(&given), dearest(&light)), (Some(1), Some(0)));
    assert!(light.last.prices[1] < given.last.prices[1]);
    assert!(light.best.cost < given.best.cost);
}

#[test]
fn the_roots_patterns_miss_the_optimum() {
    let given = run("root", "given");
    assert!(given.best.cost < given.integer.cost);
    assert!(given.splits > 0);
}

#[test]
fn one_more_batch_of_the_dearer_dock_saves_its_limits_price() {
    let (given, more) = (run("docks", "given"), run("docks", "variant"));
    let saving = -given.last.prices[3];
    assert!(given.scenario.docks[0].cost > given.scenario.docks[1].cost);
    assert!(saving > 0.0 && is_close(given.last.value - more.last.value, saving));
    assert!(is_close(given.best.cost - more.best.cost, saving));
    assert!(given.splits > 0);
}

#[test]
fn added_up_lanes_promise_a_plan_that_cannot_be_built() {
    let (given, added) = (run("lanes", "given"), run("lanes", "variant"));
    assert!(added.best.cost < given.best.cost);
    assert!(check(&given.scenario, &added.best).is_err());
    let most_in_a_lane = |plan: &Plan| {
        let hulls = plan.batches.iter().flat_map(|batch| &batch.ships);
        hulls
            .filter(|h| h.ship == "Container")
            .map(|h| h.count)
            .max()
    };
    assert_eq!(
        (most_in_a_lane(&given.best), most_in_a_lane(&added.best)),
        (Some(1), Some(3))
    );
}

#[test]
fn a_price_falls_and_rises_while_the_order_books_worth_only_falls() {
    let rounds = run("plane", "given").rounds;
    let feeder: Vec<_> = rounds.iter().map(|round| round.prices[1]).collect();
    assert!(feeder[1] < feeder[0] && feeder[1] < feeder[2]);
    assert!(rounds.is_sorted_by(|a, b| a.value > b.value));
}

#[test]
fn smoothing_reaches_the_textbooks_relaxation_in_fewer_rounds() {
    let scenario = scenario("smoothing", "given");
    let Race { plain, smoothed } = Race::new(&scenario).unwrap();
    let rounds = Textbook::new(&scenario, &[]).unwrap().skip(1);
    let prices = rounds.map_while(|step| match step {
        Step::Round(round) => Some(round.prices),
        _ => None,
    });
    assert_eq!(plain.prices, prices.collect::<Vec<_>>());
    assert!(plain.converged && smoothed.converged);
    assert!(is_close(
        plain.bounds.last().unwrap().0,
        smoothed.bounds.last().unwrap().0
    ));
    assert!(3 * smoothed.prices.len() <= 2 * plain.prices.len());
}

/// Links name a step by its round, and a student's patterns answer that round's prices.
#[test]
fn each_round_has_the_prices_that_links_were_made_with() {
    let released = [
        (
            "patterns",
            "given",
            "1 0.5 0.3333, 0.6667 0.5 0.3333, 0.75 0.5 0.25",
        ),
        (
            "prices",
            "given",
            "60 20 10, 60 20 0, 40 20 6.6667, 40 20 0",
        ),
        (
            "prices",
            "variant",
            "60 20 10, 60 20 0, 40 20 6.6667, 40 20 0",
        ),
        (
            "capacity",
            "given",
            "0.5 1 0.25, 0 1 0.25, 0.5 0.5 0.25, 0.4 0.6 0.2",
        ),
        (
            "capacity",
            "variant",
            "0.5 0.3333 0.25, 0.375 0.3333 0.25, 0.4167 0.3333 0.1667, 0.4 0.3 0.2",
        ),
        ("root", "given", "0.5 0.5 0.25, 0.5 0.375 0.25, 0.5 0.4 0.2"),
        ("docks", "given", "35 50 25 0, 37.5 25 25 -5, 50 25 25 -30"),
        ("docks", "variant", "75 50 25 -80, 50 25 25 -30"),
        ("lanes", "given", "0.5 0.5, 0.5 0"),
        ("lanes", "variant", "0.3333 0.5, 0.3333 0.1667"),
    ];
    for (lesson, which, prices) in released {
        let text = |price: &f64| ((price * 1e4).round() / 1e4 + 0.0).to_string();
        let line = |round: &Round| round.prices.iter().map(text).collect::<Vec<_>>().join(" ");
        let rounds: Vec<_> = run(lesson, which).rounds.iter().map(line).collect();
        assert_eq!(rounds.join(", "), prices, "{lesson} {which}");
    }
}
