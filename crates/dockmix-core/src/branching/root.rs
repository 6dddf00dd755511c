//! The root relaxation, and what the plan reports of it.

use std::rc::Rc;

use super::counts::Counts;
use super::relaxation::{MOST_EXACT_ROWS, Relaxation};
use super::stopping::{Aim, Precision};
use super::{NO_PLAN, Search};
use crate::budget::MILLISECOND;
use crate::colgen::{IntegerMaster, Master};
use crate::formulation::{Goal, Node, Pattern, Units};
use crate::packing;
use crate::plan::{Estimates, Relaxed};
use crate::tolerance::CERTIFIED;

/// From this many ship types on, the master has no bound of its own for many rounds.
const MANY_TYPES: usize = 60;

/// Up to this many rows microlp finishes the root before the search goes on, and else beside it.
const PROMPT_ROWS: usize = 150;

impl Search<'_> {
    /// A first bound for a large master, from duals that need none.
    pub(super) async fn bound_by_guesses(&self) {
        let (formulation, node) = (self.formulation, Node::root(self.formulation));
        if formulation.demands.len() >= MANY_TYPES {
            let mut counts = Counts::new(&node, 0, &self.batch_counts(&self.guide()));
            for duals in &self.guesses {
                self.add_cut(&mut counts, &node, duals, &self.guide()).await;
                counts.next(NO_PLAN);
                self.prove(counts.bound());
            }
        }
    }

    /// The root, as far as the search needs it to go on.
    pub(super) async fn solve_first_root(&self) -> Option<Rc<Relaxation>> {
        let root = self.solve_root(Precision::FirstRoot).await?;
        match root.is_exact || self.root_size() > PROMPT_ROWS || self.is_proven() {
            true => Some(root),
            false => self.solve_root(Precision::ExactRoot).await.or(Some(root)),
        }
    }

    /// Goes on with a root that Lagrangian steps have only come near to.
    pub(super) async fn finish_root(&self) {
        if !self.guide().is_exact && self.root_size() > PROMPT_ROWS {
            self.solve_root(Precision::Root).await;
        }
        let is_shown = self.formulation.goal.is_shown();
        if !self.guide().is_exact && is_shown && self.root_size() <= MOST_EXACT_ROWS {
            self.solve_root(Precision::ExactRoot).await;
        }
    }

    fn root_size(&self) -> usize {
        Node::root(self.formulation)
            .rows()
            .iter()
            .filter(|row| row.binds())
            .count()
    }

    /// Generates columns at the root, from the guide on, and makes the result the guide.
    pub(super) async fn solve_root(&self, precision: Precision) -> Option<Rc<Relaxation>> {
        let (formulation, guide) = (self.formulation, self.guide());
        self.estimate(&guide.duals);
        let aim = Aim {
            precision,
            known: 0,
            cutoff: NO_PLAN,
        };
        let mut root = self.relax(&Node::root(formulation), &guide, aim).await;
        root.bound = root.bound.max(self.proven.get());
        let root = root.is_solved.then(|| Rc::new(root))?;
        self.estimate(&root.duals);
        if root.is_certified && formulation.goal.is_shown() && !formulation.instance.has_stand_ins()
        {
            let patterns = root.used().filter_map(|(pattern, amount)| {
                let dock = formulation.subproblems[pattern.subproblem].dock?;
                Some((
                    dock,
                    amount,
                    packing::fit(&formulation.instance, dock, &pattern.mix).ok()?,
                ))
            });
            // The master's rounding is in proportion to its own value, which lacks the offset.
            let value = root.value - 2.0 * CERTIFIED * formulation.offset.abs() as f64;
            let value = formulation.money(value.max(0.0) / formulation.scale);
            self.run.incumbent.borrow_mut().relax(Relaxed {
                value,
                patterns: patterns.collect(),
            });
            self.run.progress.borrow_mut().relaxation = Some(value);
        }
        self.guide.replace(Rc::clone(&root));
        Some(root)
    }

    /// Publishes a round at the root. `is_best` if its duals gave the best bound so far.
    pub(super) async fn show_root_round(
        &self,
        master: &Master<'_, Rc<Pattern>>,
        bound: Units,
        is_best: bool,
    ) {
        self.prove(bound);
        let formulation = self.formulation;
        if formulation.goal.is_shown() && !master.pays_penalty() {
            let value = master.value + formulation.offset as f64 / formulation.scale;
            self.run.progress.borrow_mut().relaxation = Some(formulation.money(value));
        }
        if is_best && !master.is_exact() {
            self.estimate(&master.duals);
        }
        self.run.budget.pause().await;
    }

    fn estimate(&self, duals: &[f64]) {
        let (formulation, instance) = (self.formulation, &self.formulation.instance);
        if formulation.goal == Goal::FewestUnbuilt {
            self.run
                .shortfall_duals
                .replace(duals[..instance.ships.len()].to_vec());
        }
        if !formulation.goal.is_shown() {
            return;
        }
        // One more ship has no booking to leave.
        let charge =
            |ship: usize| formulation.move_charge * i64::from(instance.ships[ship].booked() > 0);
        let price = |ship: usize| {
            let price = duals[ship] - charge(ship) as f64 / formulation.scale;
            (formulation.demands[ship] > 0).then(|| formulation.money(price.max(0.0)))
        };
        let mut batch_savings = vec![None; instance.docks.len()];
        for (index, group) in formulation.groups.iter().enumerate() {
            // A batch more may need a slot more: that in the subproblem where it saves most.
            let own = group
                .subproblems
                .iter()
                .map(|&at| formulation.subproblems[at].groups[0]);
            let dual = |group: usize| duals[formulation.group_row(group)];
            if let Some(dock) = group.dock {
                let slot = own
                    .filter(|&own| own != index)
                    .map(dual)
                    .fold(0.0, f64::min);
                batch_savings[dock] = Some(formulation.money((dual(index) + slot).abs()));
            }
        }
        self.run.incumbent.borrow_mut().estimate(Estimates {
            ship_prices: instance
                .orders
                .iter()
                .map(|order| price(order.ship))
                .collect(),
            batch_savings,
        });
    }

    /// The paper's last step: the master in whole numbers, over the root's patterns.
    pub(super) async fn solve_over_columns(&self, root: &Relaxation) {
        let node = Node::root(self.formulation);
        let rows = node.rows();
        let columns = root
            .columns
            .iter()
            .map(|(p, _)| node.column(&rows, Rc::clone(p), 0.0));
        let mut master = IntegerMaster::new(&rows, &columns.collect::<Vec<_>>(), node.hulls_left());
        let (mut offered, mut goes_on) = (None, true);
        while goes_on && !self.is_proven() {
            goes_on = master.advance(self.run.budget.time_left());
            let best = master.best();
            if let Some(counts) = best.as_ref().filter(|_| best != offered) {
                let patterns = root.columns.iter().map(|(pattern, _)| Rc::clone(pattern));
                self.offer_batches(&patterns.zip(counts.iter().copied()).collect::<Vec<_>>())
                    .await;
                offered = best;
            }
            self.run.budget.spend(MILLISECOND).await;
        }
    }
}
