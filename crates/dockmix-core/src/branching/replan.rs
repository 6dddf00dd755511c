//! Large neighbourhood search: keep most batches of the incumbent, and solve what is left exactly.
//!
//! It also steps sideways to plans of equal cost, from which other parts can be freed.

use std::rc::Rc;

use ordered_float::OrderedFloat;

use super::Search;
use super::forest::Forest;
use super::relaxation::Relaxation;
use super::stopping::{Aim, Precision};
use super::trace::Label;
use crate::budget::{MILLISECOND, Work};
use crate::formulation::{Node, Pattern};
use crate::random::Random;

/// The work for one part. The parts grow while they are settled within it, and shrink otherwise.
const PART_WORK: Work = 50 * MILLISECOND;
const FIRST_BATCHES: f64 = 8.0;
const GROWTH: f64 = 1.03;
const SHRINKAGE: f64 = 0.95;

/// The most that nearness in time, over the whole plan, and a batch's waste count against chance.
const FOCUS: f64 = 8.0;
const GREED: f64 = 10.0;

/// The most batches of one pattern that are freed together.
const MOST_COPIES: i64 = 3;

impl<'a> Search<'a> {
    /// Never ends.
    pub(super) async fn replan_parts(&self) {
        let (mut random, budget, mut freed) = (Random::new(0), &self.run.budget, FIRST_BATCHES);
        for seed in 0.. {
            let (cutoff, started) = (self.cutoff(), budget.own_work());
            let (node, start) = self.free_part(freed as usize, &mut random);
            let aim = Aim {
                precision: Precision::Quick,
                known: 0,
                cutoff: cutoff + 1,
            };
            let (solved, mut is_settled) = (Rc::new(self.relax(&node, &start, aim).await), true);
            if solved.is_solved {
                self.dive(&node, &solved, cutoff + 1, seed).await;
                let mut forest = Forest::new(self, node, solved, Label::UNTRACED).await;
                while is_settled && forest.advance().await {
                    is_settled = budget.own_work() - started < PART_WORK;
                }
            }
            if self.cutoff() == cutoff {
                freed = (freed * if is_settled { GROWTH } else { SHRINKAGE }).clamp(3.0, 200.0);
            }
        }
    }

    /// The node with all but about `freed` batches of a best plan fixed, and where to start it from.
    /// The freed ones lie near each other in time, and are likelier to be those that waste most.
    fn free_part(&self, mut freed: usize, random: &mut Random) -> (Node<'a>, Relaxation) {
        let (formulation, guide) = (self.formulation, self.guide());
        let (equal, incumbent) = (self.equal.borrow(), self.run.incumbent.borrow());
        let equal = equal
            .as_ref()
            .filter(|plan| formulation.objective(plan.score()) == Some(self.cutoff()));
        let mut batches = formulation.patterns(equal.unwrap_or(incumbent.best()));
        let day = |pattern: &Pattern| {
            let subproblem = &formulation.subproblems[pattern.subproblem];
            let slots = &formulation.instance.docks[subproblem.dock?].slots;
            Some(slots.start(*subproblem.slots[0].start()) as f64)
        };
        let days: Vec<f64> = batches
            .iter()
            .filter_map(|(pattern, _)| day(pattern))
            .collect();
        let (centre, span) = (
            random.pick(&days).unwrap_or(0.0),
            days.iter().copied().fold(1.0, f64::max),
        );
        let (focus, greed) = (FOCUS * random.fraction() / span, GREED * random.fraction());
        let mut ranked = Vec::new();
        for (at, (pattern, count)) in batches.iter().enumerate() {
            let worth: f64 = pattern
                .terms
                .iter()
                .map(|&(row, n)| guide.duals[row] * n as f64 * formulation.row_scale(row))
                .sum();
            let waste = pattern.cost as f64 / formulation.scale - worth;
            let rank = focus * day(pattern).map_or(0.0, |day| (day - centre).abs()) - greed * waste;
            ranked.extend((0..MOST_COPIES.min(*count)).map(|_| (rank + random.fraction(), at)));
        }
        ranked.sort_by_cached_key(|&(rank, _)| OrderedFloat(rank));
        let mut start = Relaxation::clone(&guide);
        start
            .columns
            .iter_mut()
            .for_each(|(_, amount)| *amount = 0.0);
        for (_, at) in ranked {
            if freed == 0 {
                break;
            }
            let (pattern, count) = &mut batches[at];
            // An unbuilt ship is about a third of a batch.
            freed -= usize::from(day(pattern).is_some() || random.one_in(3));
            *count -= 1;
            start.columns.push((Rc::clone(pattern), 1.0));
        }
        let mut node = Node::root(formulation);
        for (pattern, count) in batches.iter().filter(|(_, count)| *count > 0) {
            node.fix(pattern, *count);
        }
        (node, start)
    }
}
