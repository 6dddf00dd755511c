//! The search below a solved node: one tree, or one for each choice of batch counts.
//!
//! [`Counts`] lists those, cheapest first. The master rules most of them out, and each time leaves a
//! cut that rules out many more. If the cost follows from the counts, the only question for the
//! others is whether the ships fit, and one dive mostly answers it. A tree that takes longer shares
//! its time with the list, so that it cannot keep the search from a slightly dearer plan.

use std::rc::Rc;

use super::counts::Counts;
use super::relaxation::Relaxation;
use super::stopping::{Aim, Precision};
use super::trace::Label;
use super::tree::Tree;
use super::{NO_PLAN, Search};
use crate::budget::{MILLISECOND, Work};
use crate::formulation::{Node, Units};
use crate::pricing::{Effort, Pricer};

/// How many trees are worked on at a time, cheapest first, and how many may wait.
const ACTIVE_TREES: usize = 6;
const MOST_TREES: usize = 100;

pub(super) struct Forest<'a> {
    search: &'a Search<'a>,
    node: Node<'a>,
    /// Its relaxation, from which each master starts.
    start: Rc<Relaxation>,
    counts: Option<Counts>,
    /// Cheapest first.
    trees: Vec<Tree<'a>>,
    /// The lowest bound of what had to be given up on.
    abandoned: Units,
    /// The work on the list while trees waited, and that on the trees.
    work: [Work; 2],
}

impl<'a> Forest<'a> {
    /// `solved` is the relaxation of `node`. A traced search is one tree, as in the textbooks.
    pub async fn new(
        search: &'a Search<'a>,
        node: Node<'a>,
        solved: Rc<Relaxation>,
        label: Label,
    ) -> Self {
        let (mut counts, mut trees) = (None, Vec::new());
        if label.is_traced() {
            trees.push(Tree::new(
                search,
                node.clone(),
                Rc::clone(&solved),
                label,
                false,
            ));
        } else if solved.bound < search.cutoff() {
            let counts = counts.insert(Counts::new(
                &node,
                solved.bound,
                &search.batch_counts(&solved),
            ));
            // Duals from Lagrangian steps are a little off, which can cost more than a guess does.
            let guesses = search.guesses.iter().filter(|_| !solved.is_exact);
            for duals in guesses.chain([&solved.duals]) {
                search.add_cut(counts, &node, duals, &solved).await;
            }
        }
        Self {
            search,
            node,
            start: solved,
            counts,
            trees,
            abandoned: NO_PLAN,
            work: [0; 2],
        }
    }

    /// No solution has an objective below this, unless it is as good as the incumbent.
    pub fn bound(&mut self) -> Units {
        let mut bound = self
            .counts
            .as_ref()
            .map_or(NO_PLAN, Counts::bound)
            .min(self.abandoned);
        self.trees.retain_mut(|tree| {
            let own = tree.bound();
            bound = bound.min(own);
            self.abandoned = self
                .abandoned
                .min(if tree.is_open() { NO_PLAN } else { own });
            tree.is_open()
        });
        self.trees.sort_by_cached_key(Tree::lowest_open);
        bound.min(self.search.cutoff())
    }

    /// Takes one step. False if there is none left to take.
    pub async fn advance(&mut self) -> bool {
        self.bound();
        let (budget, cutoff, waits) = (
            &self.search.run.budget,
            self.search.cutoff(),
            !self.trees.is_empty(),
        );
        let counts = self
            .counts
            .as_ref()
            .filter(|counts| counts.bound() < cutoff);
        let can_list =
            counts.is_some_and(|counts| !counts.is_full() && self.trees.len() < MOST_TREES);
        let (goes_on, before) = (counts.is_some() || waits, budget.own_work());
        if can_list && (!waits || self.work[0] <= self.work[1]) {
            self.list().await;
            self.work[0] += Work::from(waits) * (budget.own_work() - before);
        } else if waits {
            let active = self.trees.iter_mut().take(ACTIVE_TREES).zip(1..);
            let (tree, _) = active
                .min_by_key(|(tree, rank)| tree.work * rank)
                .expect("a tree waits");
            tree.advance().await;
            self.work[1] += budget.own_work() - before;
        } else if goes_on {
            // The list is full, so only a better plan can end the search. The heuristics have its turn.
            budget.spend(MILLISECOND).await;
        }
        goes_on
    }

    /// Works on towards the next counts, and tries them if it gets there.
    async fn list(&mut self) {
        let (search, counts) = (self.search, self.counts.as_mut().expect("there is a list"));
        let next = counts.next(search.cutoff());
        search
            .run
            .budget
            .spend(std::mem::take(&mut counts.work))
            .await;
        let Some(next) = next else { return };
        let is_at_cost = search.formulation.follows_batch_counts();
        let mut node = self.node.clone();
        for (&(row, _), &count) in counts.costs.iter().zip(&next) {
            node.limit(row, count);
            node.least[row] = if is_at_cost { node.least[row] } else { count };
        }
        let known = counts.cost(next.iter().copied()).max(counts.bound());
        let cutoff = if is_at_cost {
            known + 1
        } else {
            search.cutoff()
        };
        let aim = Aim {
            precision: Precision::Full,
            known,
            cutoff,
        };
        let solved = Rc::new(search.relax(&node, &self.start, aim).await);
        if solved.bound > known {
            search
                .add_cut(counts, &self.node, &solved.duals, &solved)
                .await;
            if is_at_cost && !counts.keeps_cuts(&next) {
                return;
            }
        }
        counts.pass();
        if solved.bound < cutoff && solved.is_solved {
            let mut tree = Tree::new(search, node, solved, Label::UNTRACED, is_at_cost);
            tree.advance().await;
            self.trees.push(tree);
        } else if solved.bound < cutoff {
            self.abandoned = self.abandoned.min(solved.bound);
        }
    }
}

impl Search<'_> {
    /// Adds the cut that `duals` give at `node`. `start` lends the knapsacks their weights.
    pub(super) async fn add_cut(
        &self,
        counts: &mut Counts,
        node: &Node<'_>,
        duals: &[f64],
        start: &Relaxation,
    ) {
        let effort = if start.weights.is_empty() {
            Effort::Quick
        } else {
            Effort::Tight
        };
        let mut pricer = Pricer::new(node, effort, &self.run.budget);
        pricer.start_from(&start.weights);
        let rows = node.rows();
        let mut duals = duals[..node.formulation.group_row(0)].to_vec();
        duals
            .iter_mut()
            .zip(&rows)
            .for_each(|(dual, row)| *dual *= f64::from(row.binds()));
        counts.add_cut(node, &rows, &duals, &pricer.worths(&duals).await);
    }
}
