//! Diving: round the master's solution a little, price again, and so on down to a plan.

use std::rc::Rc;

use ordered_float::OrderedFloat;

use super::Search;
use super::relaxation::Relaxation;
use super::stopping::{Aim, Precision, round_up};
use crate::formulation::{Counted, Node, Pattern, Units};
use crate::random::Random;

/// The most that a noisy dive adds to a fraction when it chooses which one to round up.
const NOISE: f64 = 0.5;

/// Dead ends that a dive backs out of before it leaves the rest to the local search.
const BACKTRACKS: u32 = 3;

/// Order books differ in whether large ships are best placed first or last, so dives take turns:
/// each weighs a fraction by its pattern's dearest ship to one of these powers.
const LEANINGS: [f64; 4] = [1.0, -1.0, 0.0, 16.0];

/// After a few rounds of Lagrangian steps, a value may still be too high by this share.
const LEEWAY: f64 = 1e-3;

/// In a large master, one more pattern is rounded up for every so many fractions.
const BULK: usize = 40;

/// How one dive chooses.
struct Manner {
    random: Random,
    noise: f64,
    leaning: f64,
}

impl<'a> Search<'a> {
    /// Looks for a solution under `cutoff` below `node`. Seed 0 follows the master most closely.
    /// A cutoff above the incumbent's objective admits one that is only as good.
    pub(super) async fn dive(
        &self,
        node: &Node<'a>,
        relaxation: &Rc<Relaxation>,
        cutoff: Units,
        seed: u64,
    ) {
        let mut manner = Manner {
            random: Random::new(seed),
            noise: if seed == 0 { 0.0 } else { NOISE },
            leaning: LEANINGS[(seed % LEANINGS.len() as u64) as usize],
        };
        let (goal, started) = ((self.cutoff() + 1).min(cutoff), self.run.budget.own_work());
        let is_sideways = goal > self.cutoff();
        let (mut deepest, mut backtracks) = ((node.clone(), Rc::clone(relaxation)), BACKTRACKS);
        let mut stack = self.round(&deepest, &mut manner).await;
        while (is_sideways || self.cutoff() >= goal)
            && let Some((node, start)) = stack.pop()
        {
            let aim = Aim {
                precision: Precision::Rough,
                known: 0,
                cutoff: goal,
            };
            let solved = self.relax(&node, &start, aim).await;
            let left = solved.value - node.fixed_cost as f64;
            let leeway = if solved.is_exact { 0.0 } else { LEEWAY * left };
            if solved.is_feasible && round_up(solved.value - leeway) < goal {
                deepest = (node, Rc::new(solved));
                let next = self.round(&deepest, &mut manner).await;
                if next.is_empty() && is_sideways {
                    break;
                }
                stack.extend(next);
            } else if backtracks == 0 {
                break;
            } else {
                backtracks -= 1;
            }
        }
        if self.cutoff() >= goal {
            let work = (self.run.budget.own_work() - started) / 4;
            self.finish_by_annealing(deepest.0, &deepest.1, goal, work, seed)
                .await;
        }
    }

    /// Fixes the whole parts of the amounts and rounds one up. Returns the node without that
    /// pattern, and then the node with it.
    async fn round(
        &self,
        (node, relaxation): &(Node<'a>, Rc<Relaxation>),
        manner: &mut Manner,
    ) -> Vec<(Node<'a>, Rc<Relaxation>)> {
        if let Some(batches) = relaxation.whole_amounts() {
            self.offer_batches(&[&node.fixed[..], &batches].concat())
                .await;
            return Vec::new();
        }
        let (mut node, mut fractions) = (node.clone(), Vec::new());
        for (pattern, amount) in relaxation.used() {
            let whole =
                ((amount + relaxation.vagueness()).floor() as i64).min(node.allowance(pattern));
            // A noisy dive leaves a batch open here and there.
            let kept = whole - i64::from(manner.noise * manner.random.fraction() > 0.8 * NOISE);
            if kept > 0 {
                node.fix(pattern, kept);
            }
            let fraction = amount - whole as f64;
            if fraction > relaxation.vagueness() / 2.0 {
                let weight = libm::pow(self.dearest_ship(pattern), manner.leaning);
                let jitter = if relaxation.is_exact { 1.0 } else { fraction }
                    * manner.noise
                    * manner.random.fraction();
                fractions.push((pattern, (fraction + jitter) * weight));
            }
        }
        fractions.sort_by_cached_key(|&(_, urgency)| OrderedFloat(-urgency));
        let usable = |node: &Node, pattern: &Rc<Pattern>| {
            node.adapt(pattern, &node.wanted())
                .filter(|p| !p.mix.is_empty())
        };
        let Some(first) = fractions
            .iter()
            .find_map(|(pattern, _)| usable(&node, pattern))
        else {
            self.offer_batches(&node.fixed).await;
            return Vec::new();
        };
        let first = self.top_up(&node, &first, &relaxation.duals);
        let mut without = node.clone();
        let row = without.row_of(&Counted::Pattern(Rc::clone(&first)));
        without.most[row] = 0;
        node.fix(&first, 1);
        // A large master has many ways to make up for a choice, and each solve of it is dear.
        let mut more = if relaxation.is_exact {
            0
        } else {
            fractions.len() / BULK
        };
        for (pattern, _) in fractions.iter().take(3 * more).skip(1) {
            if more > 0 && usable(&node, pattern).is_some_and(|usable| Rc::ptr_eq(&usable, pattern))
            {
                node.fix(pattern, 1);
                more -= 1;
            }
        }
        [without, node]
            .map(|node| (node, Rc::clone(relaxation)))
            .into()
    }
}
