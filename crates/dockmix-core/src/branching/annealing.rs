//! Where the search turns to annealing: at the end of a dive, and from the incumbent.

use super::Search;
use super::relaxation::Relaxation;
use crate::budget::{MILLISECOND, Work};
use crate::formulation::{Node, Units};
use crate::heuristics::repack::{self, Attempt};
use crate::schedule::Schedule;

/// The work per ship by which each run from the incumbent is longer than the last, and the most in all.
const WORK_PER_SHIP: Work = 50_000;
const MOST_WORK: Work = 800 * MILLISECOND;

/// Where batches are tied, the work of a full run per square of the number of ships, and the most.
const TIED_WORK: (Work, Work) = (60_000, 2_500 * MILLISECOND);

impl<'a> Search<'a> {
    async fn anneal(
        &self,
        start: Schedule,
        cutoff: Units,
        lets_ships_wait: bool,
        work: Work,
        seed: u64,
    ) {
        let (formulation, guide) = (self.formulation, self.guide());
        let attempt = Attempt {
            formulation,
            duals: &guide.duals,
            cutoff,
            lets_ships_wait,
            work,
            seed,
        };
        if repack::takes(&start) {
            attempt
                .run(start, &self.run.budget, async |better| {
                    self.offer(better).await
                })
                .await;
        }
    }

    /// Rounds `relaxation` to whole batches under `cutoff`, and tries to get every ship into those.
    pub(super) async fn finish_by_annealing(
        &self,
        mut node: Node<'a>,
        relaxation: &Relaxation,
        cutoff: Units,
        work: Work,
        seed: u64,
    ) {
        let formulation = self.formulation;
        if work < MILLISECOND / 10
            || !formulation.follows_batch_counts()
            || !repack::takes(self.run.incumbent.borrow().best())
        {
            return;
        }
        let mut due = self.batch_counts(relaxation);
        let mut left: Vec<_> = relaxation.used().collect();
        loop {
            let is_affordable = |&at: &usize| {
                let cost = node.fixed_cost + Units::from(formulation.subproblems[at].cost);
                due[at] > 0.01 && cost < cutoff && node.batches_left(at) > 0
            };
            let Some(subproblem) = (0..due.len())
                .filter(is_affordable)
                .max_by(|&a, &b| due[a].total_cmp(&due[b]))
            else {
                break;
            };
            due[subproblem] -= 1.0;
            let wanted = node.wanted();
            let options = left
                .iter_mut()
                .filter(|(pattern, _)| pattern.subproblem == subproblem);
            let adapted = options.filter_map(|(pattern, amount)| {
                let adapted = node
                    .adapt(pattern, &wanted)
                    .filter(|adapted| !adapted.mix.is_empty())?;
                Some((
                    *amount + adapted.mix.len() as f64 - pattern.mix.len() as f64,
                    adapted,
                    amount,
                ))
            });
            if let Some((_, pattern, amount)) = adapted.max_by(|a, b| a.0.total_cmp(&b.0)) {
                *amount -= 1.0;
                node.fix(&pattern, 1);
            }
        }
        self.anneal(formulation.schedule(&node.fixed), cutoff, true, work, seed)
            .await;
    }

    /// Never ends.
    pub(super) async fn anneal_incumbent(&self) {
        let ships = self.formulation.demands.iter().sum::<i64>().max(1) as Work;
        for seed in 2.. {
            let start = self.run.incumbent.borrow().best().clone();
            if !repack::takes(&start) {
                // Its turns go to the others.
                self.run.budget.spend(MILLISECOND).await;
            }
            let work = match start.instance.properties.ties_batches {
                // Two shorter runs come first, in case the search is stopped.
                true => {
                    TIED_WORK.0.saturating_mul(ships * ships).min(TIED_WORK.1)
                        / [12, 3, 1][seed.min(4) as usize - 2]
                }
                false => (WORK_PER_SHIP * ships * seed).min(MOST_WORK),
            };
            self.anneal(start, self.cutoff(), false, work, seed).await;
        }
    }
}
