//! Pricing against a list of every pattern.

use std::rc::Rc;

use fastrand::Rng;

use super::{Effort, Knapsack, Priced, Pricer, best_within, states};
use crate::budget::Budget;
use crate::colgen::Pricing;
use crate::formulation::{Counted, Formulation, Node, Pattern};
use crate::packing::{self, Misfit, Mix};
use crate::testing::{finish, formulation, instance, small_dock};

/// Whether the hulls can be shared out among lanes with this much `room`, tried in every way.
fn lanes_take(room: &mut [i64], hulls: &[(i64, bool)]) -> bool {
    let Some((&(size, spans), rest)) = hulls.split_first() else {
        return true;
    };
    (0..if spans { 1 } else { room.len() }).any(|lane| {
        let lanes = if spans { 0..room.len() } else { lane..lane + 1 };
        room[lanes.clone()]
            .iter_mut()
            .for_each(|room| *room -= size);
        let fits = room.iter().all(|&room| room >= 0) && lanes_take(room, rest);
        room[lanes].iter_mut().for_each(|room| *room += size);
        fits
    })
}

fn fits(formulation: &Formulation, subproblem: usize, mix: &Mix) -> bool {
    let (instance, dock) = (&formulation.instance, &formulation.instance.docks[0]);
    let each = mix
        .iter()
        .flat_map(|&(hull, count)| vec![&instance.hulls[hull]; count as usize]);
    let hulls: Vec<_> = each
        .map(|hull| {
            (
                hull.length + instance.clearance,
                hull.beam > dock.lane_width,
            )
        })
        .collect();
    let capacity = &formulation.subproblems[subproblem].capacity;
    let mut room = capacity.room.clone();
    mix.iter()
        .for_each(|&(hull, count)| capacity.take(&mut room, hull, count.into()));
    room.iter().all(|&room| room >= 0)
        && !matches!(packing::fit(instance, 0, mix), Err(Misfit::Limit(_)))
        && lanes_take(
            &mut vec![dock.length + instance.clearance; dock.lanes as usize],
            &hulls,
        )
}

fn every_pattern(node: &Node, subproblem: usize) -> Vec<Rc<Pattern>> {
    let (formulation, mut mixes) = (node.formulation, vec![Mix::new()]);
    for item in &formulation.subproblems[subproblem].items {
        let with = |mix: &Mix, count| Mix::from_vec([&mix[..], &[(item.hull, count)]].concat());
        let most = node.most_of(item, &node.wanted());
        let longer = mixes
            .iter()
            .flat_map(|mix| (1..=most).map(move |count| with(mix, count)));
        mixes.extend(
            longer
                .filter(|mix| fits(formulation, subproblem, mix))
                .collect::<Vec<_>>(),
        );
    }
    mixes
        .into_iter()
        .map(|mix| formulation.pattern(subproblem, mix))
        .collect()
}

/// Coarse duals, so that ties and worthless ships are common.
fn random_duals(node: &Node, rng: &mut Rng) -> Vec<f64> {
    let mut duals = vec![0.0; node.most.len()];
    let binding = node.rows().into_iter().take(node.formulation.group_row(0));
    for (dual, row) in duals.iter_mut().zip(binding) {
        *dual = f64::from(row.binds()) * f64::from(rng.u32(..8)) / 11.0;
    }
    duals
}

fn reduced_cost(node: &Node, duals: &[f64], pattern: &Rc<Pattern>) -> f64 {
    node.column(&node.rows(), Rc::clone(pattern), 0.0)
        .reduced_cost(duals)
}

fn assert_finds(priced: &Priced, best: f64, seed: u64) {
    let found = priced.mixes.last().map_or(0.0, |&(_, value)| value);
    assert!(
        (found - best).abs() < 1e-9,
        "seed {seed}: found {found}, not {best}"
    );
    assert!(
        (best - 1e-12..best + 1e-8).contains(&priced.bound),
        "seed {seed}: bound {}",
        priced.bound
    );
}

#[test]
fn both_dynamic_programs_find_the_best_mix() {
    for seed in 0..600 {
        let rng = &mut Rng::with_seed(seed);
        let formulation = formulation(&instance(&small_dock(rng)));
        let node = Node::root(&formulation);
        let duals = random_duals(&node, rng);
        for subproblem in 0..formulation.subproblems.len() {
            let patterns = every_pattern(&node, subproblem);
            let best = patterns
                .iter()
                .map(|p| 1.0 - reduced_cost(&node, &duals, p))
                .fold(0.0, f64::max);
            let mut knapsack = Knapsack::new(&node, &node.wanted(), &duals, subproblem);
            knapsack.weigh(&knapsack.even_weights());
            assert_finds(
                &states::best_mix(&knapsack, -1.0, None).0.unwrap(),
                best,
                seed,
            );
            assert_finds(&best_within(&mut knapsack, u64::MAX).unwrap(), best, seed);
        }
    }
}

#[test]
fn a_round_honours_caps_and_misses_no_saving() {
    let mut changed_by_caps = 0;
    for seed in 0..600 {
        let rng = &mut Rng::with_seed(seed);
        let formulation = formulation(&instance(&small_dock(rng)));
        let mut node = Node::root(&formulation);
        let (mut patterns, mut duals) = (every_pattern(&node, 0), random_duals(&node, rng));
        patterns.sort_by(|a, b| {
            reduced_cost(&node, &duals, a).total_cmp(&reduced_cost(&node, &duals, b))
        });
        let uncapped = reduced_cost(&node, &duals, &patterns[0]);
        for pattern in patterns.iter().take(rng.usize(..6)) {
            let row = node.row_of(&Counted::Pattern(Rc::clone(pattern)));
            node.most[row] = rng.i64(0..=1);
            duals.push(-f64::from(rng.u32(..4)) / 7.0);
        }
        patterns.retain(|pattern| node.allowance(pattern) > 0);
        let least = patterns
            .iter()
            .map(|p| reduced_cost(&node, &duals, p))
            .fold(0.0, f64::min);
        changed_by_caps += u32::from(least > uncapped + 1e-9);

        let budget = Budget::new(60.0);
        let (mut columns, certificates) =
            finish(Pricer::new(&node, Effort::Proof, &budget).price(&duals));
        columns.retain(|column| column.pattern.subproblem == 0);
        assert!(
            columns
                .iter()
                .all(|column| patterns.contains(&column.pattern)),
            "seed {seed}"
        );
        let best = columns
            .iter()
            .map(|column| column.reduced_cost(&duals))
            .fold(0.0, f64::min);
        assert!(
            (best - least).abs() < 1e-9,
            "seed {seed}: {best}, not {least}"
        );
        assert!(
            least == 0.0 || certificates[0].reduced_cost <= least,
            "seed {seed}"
        );
    }
    assert!(changed_by_caps > 100, "{changed_by_caps}");
}
