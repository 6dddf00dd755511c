use serde_json::json;

use super::{random_yard, scenario};
use crate::check::check;
use crate::classroom::Approach::{self, *};
use crate::classroom::{Attempt, Refusal, attempt, compact_lp, paper_yard};
use crate::{Plan, Scenario};

fn run(yard: &Scenario, approach: Approach) -> Attempt {
    attempt(yard, approach, 30.0).unwrap()
}

fn score(plan: &Plan) -> (u32, f64) {
    (plan.unbuilt.iter().map(|ship| ship.count).sum(), plan.cost)
}

#[test]
fn no_plan_beats_the_proven_one_and_no_bound_passes_it() {
    for yard in (0..60).map(|seed| random_yard(seed, true)) {
        let best = score(&run(&yard, BranchAndPrice).plan.unwrap());
        for approach in [FirstFit, Exchange, Compact, RoundingUp, Paper] {
            // Whatever the time limit cuts short must still be true.
            let attempt = attempt(&yard, approach, 0.05).unwrap();
            assert_ne!(attempt.plan.is_some(), attempt.refusal.is_some());
            assert_ne!(attempt.refusal, Some(Refusal::Numerical), "{approach:?}");
            assert!(best.0 > 0 || attempt.bound.is_none_or(|bound| bound <= best.1 + 1e-6));
            if let Some(plan) = &attempt.plan {
                check(&yard, plan).unwrap();
                assert!(score(plan) >= best, "{approach:?} on {yard:?}");
                let is_exact = approach == Compact && !attempt.timed_out && !attempt.whole_only;
                assert!(!is_exact || score(plan) == best, "{yard:?}");
            }
        }
    }
}

#[test]
fn an_exchange_mends_what_first_fit_misses() {
    // First-fit pairs the two longest. Each of them with two short ones fills a batch exactly.
    let yard = scenario(json!({
        "docks": [{"name": "Dock", "length": 1000}],
        "ships": [{"name": "Long", "length": 400, "demand": 2}, {"name": "Short", "length": 300, "demand": 4}],
    }));
    let costs = [FirstFit, Exchange, Compact].map(|way| run(&yard, way).plan.unwrap().cost);
    assert_eq!(costs, [3.0, 2.0, 2.0]);
}

#[test]
fn a_method_says_which_rule_it_cannot_honour() {
    let with_tandem = |required| {
        scenario(json!({
            "docks": [{"name": "Dock", "length": 500}],
            "ships": [{"name": "Ship", "length": 300, "weight": 10,
                       "tandem": {"length": 100, "weight": 5, "required": required}}],
        }))
    };
    for approach in [Exchange, Compact] {
        assert_eq!(
            run(&with_tandem(true), approach).refusal,
            Some(Refusal::SemiTandem)
        );
        let optional = run(&with_tandem(false), approach);
        assert!(optional.whole_only && optional.plan.is_some() && optional.bound.is_none());
    }
    let short = scenario(json!({
        "docks": [{"name": "Dock", "length": 500, "max_batches": 1}],
        "ships": [{"name": "Ship", "length": 300, "demand": 2}],
    }));
    for approach in [Compact, RoundingUp] {
        assert_eq!(run(&short, approach).refusal, Some(Refusal::Shortfall));
    }
}

#[test]
fn a_huge_order_is_planned_in_bulk_or_refused() {
    let yard = scenario(json!({
        "docks": [{"name": "Dock", "length": 500}],
        "ships": [{"name": "Ship", "length": 200, "demand": 1_000_000}],
    }));
    assert_eq!(run(&yard, Exchange).plan.unwrap().cost, 500_000.0);
    assert!(matches!(
        run(&yard, Compact).refusal,
        Some(Refusal::TooLarge { .. })
    ));
    assert!(matches!(
        compact_lp(&yard),
        Ok(Err(Refusal::TooLarge { .. }))
    ));
}

#[test]
fn names_reach_the_lp_file_only_as_comments() {
    let yard = scenario(json!({
        "docks": [{"name": "Evil\u{2028}End: 도크", "length": 500}],
        "ships": [{"name": "Evil >= 3 \\ x", "length": 200, "demand": 3}],
    }));
    let file = compact_lp(&yard).unwrap().unwrap();
    let (comments, model): (Vec<_>, Vec<_>) = file.lines().partition(|line| line.starts_with('\\'));
    assert!(comments.contains(&"\\ d1 is \"Evil\\u2028End: 도크\""));
    assert!(
        model
            .iter()
            .all(|line| line.is_ascii() && !line.contains("Evil"))
    );
    assert!(model.contains(&" demand_s1: + 1 x_s1_d1_b1_l1 + 1 x_s1_d1_b2_l1 = 3"));
}

#[test]
fn the_experiments_yards_grow_from_one_seed() {
    for seed in 1..=20 {
        let (small, large) = (paper_yard(2, 200, seed), paper_yard(9, 200, seed));
        large.validate().unwrap();
        assert_eq!(small.ships, large.ships);
        assert_eq!(small.docks[1].length, large.docks[1].length);
        assert_eq!(
            large.ships.iter().flat_map(|ship| ship.demand).sum::<u32>(),
            200
        );
        assert_ne!(large, paper_yard(9, 200, seed + 1));
        for yard in [small, large] {
            assert_eq!(run(&yard, FirstFit).plan.unwrap().unbuilt, []);
        }
    }
}
