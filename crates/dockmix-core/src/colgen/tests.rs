//! The loop on a problem without ships: cover the edges of an odd cycle by its vertices.

use std::cell::RefCell;

use super::{Certificate, Column, Master, Pricing, Round, Row, Smoothing, generate};
use crate::budget::Budget;
use crate::testing::finish;

const EDGES: usize = 41;

/// Offers the one vertex that saves most. Each costs 1, so the relaxation is half the cycle.
struct Vertices;

fn vertex(at: usize) -> Column<usize> {
    Column {
        pattern: at,
        cost: 1.0,
        terms: [(at, 1.0), ((at + 1) % EDGES, 1.0)].into_iter().collect(),
        amount: 0.0,
    }
}

impl Pricing for Vertices {
    type Pattern = usize;

    async fn price(&mut self, duals: &[f64]) -> (Vec<Column<usize>>, Vec<Certificate>) {
        let best = (0..EDGES)
            .map(vertex)
            .min_by(|a, b| a.reduced_cost(duals).total_cmp(&b.reduced_cost(duals)))
            .unwrap();
        let reduced_cost = best.reduced_cost(duals);
        (
            vec![best],
            vec![Certificate {
                reduced_cost,
                cost: 1.0,
                most: EDGES as f64,
            }],
        )
    }
}

/// Whether the loop came to its end within `most_rounds`, and each round's value and best bound.
fn run(
    mut smoothing: Smoothing,
    lagrangian_steps: u32,
    most_rounds: usize,
) -> (bool, Vec<(f64, f64)>) {
    let (budget, rounds) = (Budget::new(60.0), RefCell::new(Vec::new()));
    let rows = vec![
        Row {
            least: 1.0,
            most: f64::INFINITY
        };
        EDGES
    ];
    let mut master = Master::new(rows, (0..EDGES).step_by(2).map(vertex), 10.0, &budget);
    master.lagrangian_steps = lagrangian_steps;
    let watch = async |round: &mut Round<'_, '_, usize>| {
        rounds
            .borrow_mut()
            .push((round.master.value, round.best_bound))
    };
    let stop = |_: &Round<usize>| rounds.borrow().len() == most_rounds;
    let has_ended = finish(generate(
        &mut master,
        &mut Vertices,
        &mut smoothing,
        watch,
        stop,
    ));
    (has_ended.unwrap(), rounds.take())
}

#[test]
fn every_way_to_the_duals_gives_true_bounds_that_close_in() {
    let mut steadied = Smoothing::none();
    steadied.steady(vec![0.3; EDGES]);
    for (smoothing, steps, within) in [
        (Smoothing::none(), 0, 1e-8),
        (steadied, 0, 1e-8),
        (Smoothing::none(), 50, 1e-2),
    ] {
        let (has_ended, rounds) = run(smoothing, steps, 500);
        assert_eq!(
            has_ended,
            steps == 0,
            "only an exact master knows when it is done"
        );
        assert!(rounds.iter().all(|&(_, bound)| bound <= 20.5));
        let (value, bound) = rounds[rounds.len() - 1];
        assert!(
            (value - 20.5).abs() < within && 20.5 - bound < within,
            "{value}, {bound}"
        );
    }
}

#[test]
fn a_stop_ends_the_loop_after_its_round() {
    let (has_ended, rounds) = run(Smoothing::none(), 0, 1);
    assert_eq!((has_ended, rounds.len(), rounds[0].0), (false, 1, 21.0));
}
