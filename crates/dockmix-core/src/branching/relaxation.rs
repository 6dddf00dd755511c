//! Column generation at one node.

use std::cell::Cell;
use std::rc::Rc;

use super::stopping::{Aim, Precision, Standing};
use super::{NO_PLAN, Search};
use crate::budget::Work;
use crate::colgen::{Master, Round, Smoothing, generate};
use crate::formulation::{Node, Pattern, Units};
use crate::pricing::{Effort, Pricer};
use crate::scenario::Method;
use crate::tolerance::{CERTIFIED, ROUNDING, VAGUE, WHOLE};

/// What a missing ship costs at first and at most, where a batch costs about 1. microlp takes six
/// orders of magnitude.
const FIRST_PENALTY: f64 = 32.0;
const HIGHEST_PENALTY: f64 = 1e5;

/// Below this many rows a solve is so cheap that smoothing does not pay for its pricing.
const SMOOTHED_ROWS: usize = 30;

/// Up to this many rows microlp solves a master. Above them, this many Lagrangian steps make a round.
const EXACT_ROWS: usize = 60;
const LAGRANGIAN_STEPS: u32 = 24;

/// A tree is far smaller on exact solutions, so it takes more rows. Those of ship types cost microlp
/// the most pivots, and have a limit of their own.
const EXACT_TREE_ROWS: usize = 150;
const EXACT_TREE_TYPES: usize = 100;

/// microlp would not finish more rows than this in any time that a run has.
pub(super) const MOST_EXACT_ROWS: usize = 400;

/// Up to this many rows, microlp takes over where the value would close a node but the bound does not.
const DECIDED_ROWS: usize = 250;

/// Where column generation ended at a node, and where it starts at the node's children.
#[derive(Clone, Default)]
pub(super) struct Relaxation {
    /// Proven, whatever else happened.
    pub bound: Units,
    /// False if the bound reached the cutoff, or if microlp failed.
    pub is_solved: bool,
    /// The master's, in units, fixed batches included.
    pub value: f64,
    /// The best columns, with their amounts.
    pub columns: Vec<(Rc<Pattern>, f64)>,
    /// Those of rows that a child adds are taken as zero.
    pub duals: Vec<f64>,
    penalty: f64,
    /// Of the dimensions of each subproblem: see [`Pricer::weights`].
    pub weights: Vec<Vec<f64>>,
    /// Whether microlp solved the last master. Lagrangian steps only come near.
    pub is_exact: bool,
    /// Whether it is solved and its amounts meet every row.
    pub is_feasible: bool,
    /// Whether it is exact, and a bound meets its value.
    pub is_certified: bool,
}

impl Relaxation {
    pub fn first(columns: Vec<(Rc<Pattern>, f64)>, duals: Vec<f64>) -> Self {
        Self {
            columns,
            duals,
            penalty: FIRST_PENALTY,
            ..Self::default()
        }
    }

    /// How far from a whole number an amount must be to count as fractional.
    pub fn vagueness(&self) -> f64 {
        if self.is_exact { WHOLE } else { VAGUE }
    }

    /// The patterns in use that hold a ship.
    pub fn used(&self) -> impl Iterator<Item = (&Rc<Pattern>, f64)> {
        let used = self
            .columns
            .iter()
            .filter(|(p, amount)| *amount > WHOLE && !p.mix.is_empty());
        used.map(|(pattern, amount)| (pattern, *amount))
    }

    /// The batches, if the amounts are all whole and meet every row.
    pub fn whole_amounts(&self) -> Option<Vec<(Rc<Pattern>, i64)>> {
        let whole = |(pattern, amount): (&Rc<Pattern>, f64)| {
            let count = amount.round();
            ((amount - count).abs() <= WHOLE).then(|| (Rc::clone(pattern), count as i64))
        };
        self.is_feasible.then(|| self.used().map(whole).collect())?
    }
}

impl Search<'_> {
    pub(super) async fn relax(&self, node: &Node<'_>, start: &Relaxation, aim: Aim) -> Relaxation {
        let (run, scale) = (self.run, self.formulation.scale);
        run.progress.borrow_mut().nodes += 1;
        run.budget
            .spend(30_000 + 250 * start.columns.len() as Work + 20 * node.most.len() as Work)
            .await;
        let (mut master, mut pricer, mut smoothing) = self.set_up(node, start, aim.precision);
        let (fixed, highest) = (node.fixed_cost, node.cost_range().1);
        let (bound, rounds, mut best_bound) = (Cell::new(aim.known), Cell::new(0), f64::MIN);
        let mut watch = async |round: &mut Round<'_, '_, Rc<Pattern>>| {
            let units = fixed
                + (round.best_bound * scale * (1.0 - ROUNDING))
                    .ceil()
                    .max(0.0) as Units;
            bound.set(
                bound
                    .get()
                    .max(if units > highest { NO_PLAN } else { units }),
            );
            rounds.set(rounds.get() + 1);
            run.progress.borrow_mut().rounds += 1;
            run.progress.borrow_mut().patterns += round.columns.len() as u32;
            if aim.precision.is_root() {
                let is_best =
                    round.best_bound > std::mem::replace(&mut best_bound, round.best_bound);
                self.show_root_round(round.master, bound.get(), is_best)
                    .await;
            }
        };
        let mut stop = |round: &Round<Rc<Pattern>>| {
            aim.is_met(&Standing {
                rounds: rounds.get(),
                is_exact: round.master.is_exact(),
                pays_penalty: round.master.pays_penalty(),
                value: round.master.value * scale + fixed as f64,
                gap: (round.master.value - round.best_bound) * scale,
                bound: bound.get(),
            })
        };
        // None if it is not solved, else whether it is feasible.
        let outcome = loop {
            let ended = generate(
                &mut master,
                &mut pricer,
                &mut smoothing,
                &mut watch,
                &mut stop,
            )
            .await;
            if ended.is_err() || bound.get() >= aim.cutoff {
                break None;
            }
            if !master.is_exact() {
                let may_close = master.value * scale + fixed as f64 > (aim.cutoff - 1) as f64;
                if !may_close || aim.precision != Precision::Full || master.size() > DECIDED_ROWS {
                    break Some(true);
                }
                (master.lagrangian_steps, pricer.effort) = (0, Effort::Proof);
                smoothing.steady(smoothing.centre.clone());
                continue;
            }
            let is_feasible = master
                .find_amounts()
                .await
                .ok()
                .map(|lacks| lacks.is_empty());
            if is_feasible != Some(false)
                || master.penalty >= HIGHEST_PENALTY
                || aim.precision == Precision::Rough
            {
                break is_feasible;
            }
            master.penalty = (16.0 * master.penalty).min(HIGHEST_PENALTY);
            master.start_afresh();
        };
        let (is_exact, is_feasible) = (master.is_exact(), outcome == Some(true));
        let is_certified =
            is_exact && is_feasible && smoothing.best_bound >= master.value * (1.0 - CERTIFIED);
        if run.options.method != Method::Paper {
            master.shed(master.size() * if is_exact { 4 } else { 6 });
        }
        // Dives follow the amounts, and so want the duals that go with them.
        let wants_centre = aim.precision != Precision::Rough && smoothing.best_bound.is_finite();
        Relaxation {
            bound: bound.get(),
            is_solved: outcome.is_some(),
            value: master.value * scale + fixed as f64,
            columns: master
                .columns
                .into_iter()
                .map(|column| (column.pattern, column.amount))
                .collect(),
            duals: if wants_centre {
                smoothing.centre
            } else {
                master.duals
            },
            penalty: master.penalty,
            weights: pricer.weights,
            is_exact,
            is_feasible,
            is_certified,
        }
    }

    /// The master of `node` over those columns of `start` that it allows, and the ways to solve it.
    /// The paper's method has neither smoothing nor heuristic pricing.
    fn set_up<'n>(
        &'n self,
        node: &'n Node,
        start: &Relaxation,
        precision: Precision,
    ) -> (Master<'n, Rc<Pattern>>, Pricer<'n>, Smoothing) {
        let (rows, wanted, budget) = (node.rows(), node.wanted(), &self.run.budget);
        let columns = start.columns.iter().filter_map(|(pattern, amount)| {
            let adapted = node.adapt(pattern, &wanted)?;
            let is_intact = Rc::ptr_eq(&adapted, pattern);
            (is_intact || !adapted.mix.is_empty())
                .then(|| node.column(&rows, adapted, amount * f64::from(is_intact)))
        });
        let mut master = Master::new(rows.clone(), columns, start.penalty, budget);
        for ((dual, &known), row) in master.duals.iter_mut().zip(&start.duals).zip(&rows) {
            *dual = if row.limit_for(known).is_finite() {
                known
            } else {
                0.0
            };
        }
        let (mut pricer, mut smoothing) =
            (Pricer::new(node, Effort::States, budget), Smoothing::none());
        pricer.tolerance = self.run.options.tolerance;
        pricer.start_from(&start.weights);
        if self.run.options.method == Method::BranchAndPrice {
            let size = master.size();
            let types = wanted.iter().filter(|&&wanted| wanted > 0).count();
            let most_exact = match precision {
                Precision::ExactRoot => usize::MAX,
                Precision::Exact => MOST_EXACT_ROWS,
                Precision::Full if types <= EXACT_TREE_TYPES => EXACT_TREE_ROWS,
                _ => EXACT_ROWS,
            };
            if size > most_exact {
                master.lagrangian_steps = LAGRANGIAN_STEPS;
            } else if size >= SMOOTHED_ROWS {
                smoothing.steady(master.duals.clone());
            }
            pricer.is_diverse = size >= SMOOTHED_ROWS;
            pricer.effort = match precision {
                Precision::Rough => Effort::Quick,
                _ if master.is_exact() => Effort::Proof,
                _ => Effort::Tight,
            };
        }
        (master, pricer, smoothing)
    }
}
