//! The solver's loop at one node.

use std::rc::Rc;

use crate::budget::Budget;
use crate::classroom::Fraction;
use crate::classroom::board::PENALTY;
use crate::classroom::program::Solved;
use crate::classroom::rational::{stated, whole};
use crate::colgen::{Master, Smoothing, generate};
use crate::formulation::{Node, Pattern, Units};
use crate::pricing::{Effort, Pricer};
use crate::tolerance::ROUNDING;

/// A master that still leaves ships unplanned is solved again at the next of these.
const PENALTIES: [f64; 3] = [PENALTY, 1e2 * PENALTY, 1e4 * PENALTY];

pub(super) struct Relaxation {
    pub bound: Units,
    /// With the fixed batches, in money. None unless it builds every ship.
    pub cost: Option<f64>,
    /// The patterns that it then runs, besides the fixed batches.
    pub used: Vec<(Rc<Pattern>, f64)>,
    pub fractions: Vec<Fraction>,
}

/// Starts from those patterns of `pool` that `node` allows. None if microlp fails.
pub(super) async fn relax(
    node: &Node<'_>,
    pool: &[Rc<Pattern>],
    budget: &Budget,
) -> Option<Relaxation> {
    let (formulation, rows, wanted) = (node.formulation, node.rows(), node.wanted());
    let allowed = pool.iter().filter_map(|p| node.adapt(p, &wanted));
    let columns = allowed.map(|pattern| node.column(&rows, pattern, 0.0));
    let mut master = Master::new(rows.clone(), columns, PENALTY, budget);
    let mut pricer = Pricer::new(node, Effort::Proof, budget);
    let (mut smoothing, mut lacks) = (Smoothing::none(), Vec::new());
    for penalty in PENALTIES {
        master.penalty = penalty;
        master.start_afresh();
        let looped = generate(
            &mut master,
            &mut pricer,
            &mut smoothing,
            async |_| (),
            |_| false,
        );
        looped.await.ok()?;
        lacks = master.find_amounts().await.ok()?;
        if lacks.is_empty() {
            break;
        }
    }
    // Every plan costs a whole number of units.
    let units = (smoothing.best_bound * formulation.scale * (1.0 - ROUNDING)).ceil();
    let fixed_cost = formulation.money(node.fixed_cost as f64 / formulation.scale);
    let used = (master.columns.iter()).filter(|column| column.amount > 0.0 && lacks.is_empty());
    let solved = Solved::of(formulation, &master, &lacks);
    Some(Relaxation {
        bound: node.fixed_cost + units.max(0.0) as Units,
        cost: (lacks.is_empty()).then(|| fixed_cost + formulation.money(master.value)),
        used: used.map(|c| (Rc::clone(&c.pattern), c.amount)).collect(),
        fractions: solved.map_or(Vec::new(), |it| fractions(node, &master, it, fixed_cost)),
    })
}

/// The exact cost of `node`, and its exact batches of each pattern, with those that are fixed.
fn fractions(
    node: &Node,
    master: &Master<Rc<Pattern>>,
    solved: Solved,
    fixed_cost: f64,
) -> Vec<Fraction> {
    let fixed = node.fixed.iter().map(|(pattern, n)| (pattern, whole(*n)));
    let free = master.columns.iter().map(|column| &column.pattern);
    let batches: Vec<_> = free.zip(solved.amounts).chain(fixed).collect();
    let sums = batches.iter().map(|&(pattern, _)| {
        let own = batches.iter().filter(|(other, _)| *other == pattern);
        own.map(|(_, amount)| amount).sum()
    });
    Fraction::list(sums.chain([solved.value + stated(fixed_cost)]))
}
