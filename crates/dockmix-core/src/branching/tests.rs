//! The parts of the search that a dive would otherwise hide, on order books with a planted optimum.

use std::rc::Rc;

use fastrand::Rng;
use serde_json::{Value, json};

use super::blame::Blame;
use super::relaxation::Relaxation;
use super::rules::Rules;
use super::stopping::{Aim, Precision};
use super::trace::Label;
use super::tree::Tree;
use super::{Search, pursue_goals};
use crate::budget::{MILLISECOND, Task};
use crate::formulation::{Counted, Node, Units};
use crate::instance::{Instance, Properties};
use crate::testing::{finish, formulation, instance, run, small_dock};

/// Cuts `batches` docks of 1,000 m into three or four ships each, leaving `idle` metres in each.
fn planted(batches: u32, idle: u32, rng: &mut Rng) -> Value {
    let mut lengths = Vec::new();
    for _ in 0..batches {
        let mut cut: Vec<u32> = if rng.bool() {
            vec![rng.u32(250..400), rng.u32(250..400)]
        } else {
            (0..3).map(|_| rng.u32(180..280)).collect()
        };
        cut.push(1000 - idle - cut.iter().sum::<u32>());
        lengths.extend(cut);
    }
    let ship = |(index, length)| json!({"name": format!("S{index}"), "length": length});
    json!({"docks": [{"name": "D", "length": 1000}], "ships": lengths.into_iter().enumerate().map(ship).collect::<Vec<_>>()})
}

/// Whether a tree finds a plan of `batches` below `node`, from a fresh start.
fn has_plan(scenario: &Value, node: &Node, batches: Units) -> bool {
    let run = run(scenario, &node.formulation.instance);
    let search = Search::new(node.formulation, &run);
    let aim = Aim {
        precision: Precision::Full,
        known: batches,
        cutoff: batches + 1,
    };
    let solved = Rc::new(finish(search.relax(node, &search.guide(), aim)));
    if solved.is_solved {
        let mut tree = Tree::new(&search, node.clone(), solved, Label::UNTRACED, true);
        while tree.bound() <= batches {
            assert!(tree.is_open(), "the tree gave up");
            finish(tree.advance());
        }
    }
    search.cutoff() <= batches
}

#[test]
fn capping_the_patterns_that_lead_nowhere_never_loses_the_plan() {
    let (batches, mut capped) = (5, 0);
    for seed in 0..20 {
        let scenario = planted(batches, 2, &mut Rng::with_seed(seed));
        let formulation = formulation(&instance(&scenario));
        let run = run(&scenario, &formulation.instance);
        let search = Search::new(&formulation, &run);
        let root = finish(search.solve_root(Precision::Root)).unwrap();
        let mut node = Node::root(&formulation);
        node.limit(formulation.group_row(0), batches.into());
        for (pattern, _) in &root.columns {
            let pattern = search.top_up(&node, pattern, &root.duals);
            if node.allowance(&pattern) == 0 {
                continue;
            }
            let mut with_it = node.clone();
            with_it.fix(&pattern, 1);
            if !has_plan(&scenario, &with_it, batches.into()) {
                let row = node.row_of(&Counted::Pattern(pattern));
                node.most[row] = 0;
                capped += 1;
            }
        }
        assert!(has_plan(&scenario, &node, batches.into()), "seed {seed}");
    }
    assert!(capped > 100, "{capped}");
}

#[test]
fn lagrangian_steps_give_a_true_and_close_bound() {
    for seed in 0..5 {
        let scenario = planted(40, 1, &mut Rng::with_seed(seed));
        let formulation = formulation(&instance(&scenario));
        let run = run(&scenario, &formulation.instance);
        let search = Search::new(&formulation, &run);
        let root = finish(search.solve_root(Precision::Root)).unwrap();
        assert_eq!(
            (root.is_exact, search.proven.get()),
            (false, 40),
            "seed {seed}"
        );
        let plan = run.incumbent.borrow().plan();
        assert_eq!(plan.lp_bound, None, "only a certified value is published");
        assert!(
            plan.estimates
                .unwrap()
                .ship_prices
                .iter()
                .all(|price| price.is_some_and(|p| (0.1..0.6).contains(&p)))
        );
    }
}

#[test]
fn each_heuristic_finds_what_first_fit_misses() {
    for (seed, anneals) in (0..6).zip([true, false].into_iter().cycle()) {
        let scenario = planted(30, 10, &mut Rng::with_seed(seed));
        let formulation = formulation(&instance(&scenario));
        let run = run(&scenario, &formulation.instance);
        let search = Search::new(&formulation, &run);
        assert!(search.cutoff() > 30, "seed {seed}");
        finish(search.solve_root(Precision::Root));
        let mut task = if anneals {
            Task::new(search.anneal_incumbent())
        } else {
            Task::new(search.replan_parts())
        };
        while search.cutoff() > 30 && task.spent < 1_000 * MILLISECOND {
            finish(task.turn(&run.budget));
        }
        assert_eq!(search.cutoff(), 30, "seed {seed}");
    }
}

#[test]
fn the_search_proves_the_same_without_each_shortcut() {
    let withdrawals: [fn(&mut Properties); 3] = [
        |properties| properties.cost_follows_batch_counts = false,
        |properties| properties.batches_top_up_freely = false,
        |properties| properties.batches_slide_earlier = false,
    ];
    for seed in 0..150 {
        let rng = &mut Rng::with_seed(seed);
        let mut scenario = small_dock(rng);
        scenario["horizon_days"] = json!(rng.u32(2..8));
        let second = json!({"name": "E", "length": rng.u32(20..40), "cost": 1.25, "cycle_days": 2});
        scenario["docks"].as_array_mut().unwrap().push(second);
        let proven = |withdrawn: &[fn(&mut Properties)]| {
            let mut instance = Instance::clone(&instance(&scenario));
            withdrawn
                .iter()
                .for_each(|withdraw| withdraw(&mut instance.properties));
            let run = run(&scenario, &Rc::new(instance));
            finish(pursue_goals(&run));
            let incumbent = run.incumbent.borrow();
            assert_eq!(incumbent.bound(), incumbent.score(), "seed {seed}");
            incumbent.score()
        };
        for withdrawn in withdrawals.chunks(1).chain([&withdrawals[..]]) {
            assert_eq!(proven(withdrawn), proven(&[]), "seed {seed}");
        }
    }
}

#[test]
fn a_valid_plan_stands_and_the_bound_that_it_contradicts_is_withdrawn() {
    let scenario = planted(30, 10, &mut Rng::with_seed(0));
    let formulation = formulation(&instance(&scenario));
    // A false bound that the first plan meets and a later one beats, and one above the first plan.
    for excess in [0, 1] {
        let run = run(&scenario, &formulation.instance);
        let search = Search::new(&formulation, &run);
        let first = search.cutoff();
        run.incumbent.borrow_mut().cover_best();
        search.prove(first + excess);
        assert_eq!(
            run.incumbent.borrow().plan().summary.bound_withdrawn,
            excess > 0
        );
        let mut task = Task::new(search.anneal_incumbent());
        while search.cutoff() == first {
            task.resume();
        }
        search.prove(first - 1);
        let plan = run.incumbent.borrow().plan();
        assert!(plan.summary.bound_withdrawn && plan.cost < first as f64);
        assert_eq!(
            (plan.lower_bound, plan.status),
            (0.0, crate::plan::Status::Feasible)
        );
    }
}

#[test]
fn a_split_goes_to_the_ships_that_have_lately_closed_nodes() {
    let ships =
        [600, 400, 300, 200].map(|length| json!({"name": format!("S{length}"), "length": length}));
    let scenario = json!({"docks": [{"name": "D", "length": 600}], "ships": ships});
    let formulation = formulation(&instance(&scenario));
    let run = run(&scenario, &formulation.instance);
    let (search, node) = (Search::new(&formulation, &run), Node::root(&formulation));
    let patterns = [&[(0, 1)][..], &[(1, 1), (3, 1)], &[(2, 1), (3, 1)]]
        .map(|mix| formulation.pattern(0, mix.to_vec()));
    let halves = patterns.iter().map(|pattern| (Rc::clone(pattern), 0.5));
    let relaxation = Relaxation::first(halves.collect(), search.guide().duals.clone());
    let split = |blame: &Blame| {
        let rules = Rules {
            search: &search,
            node: &node,
            relaxation: &relaxation,
            blame,
        };
        rules.on_pattern().unwrap().counted
    };
    let [dearest, earlier, later] = patterns.map(Counted::Pattern);
    let mut blame = Blame::new(&formulation);
    assert_eq!(split(&blame), dearest);
    (0..3).for_each(|_| blame.lay_on(&earlier));
    assert_eq!(split(&blame), earlier);
    (0..3).for_each(|_| blame.lay_on(&later));
    assert_eq!(split(&blame), later);
}
