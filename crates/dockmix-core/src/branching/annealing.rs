//! Where the search turns to annealing: at the end of a dive, and from the incumbent.

use std::ops::Range;

use super::Search;
use super::relaxation::Relaxation;
use crate::budget::{MILLISECOND, Work};
use crate::formulation::{Goal, Node, Units};
use crate::heuristics::repack::{self, Attempt};
use crate::heuristics::window::Window;
use crate::random::Random;
use crate::schedule::Schedule;

/// The work per ship by which each run from the incumbent is longer than the last, and the most in all.
const WORK_PER_SHIP: Work = 50_000;
const MOST_WORK: Work = 800 * MILLISECOND;

/// Where batches are tied, the work of a full run per square of the number of ships, and the most.
const TIED_WORK: (Work, Work) = (35_000, 2_500 * MILLISECOND);

/// There the first runs take the whole plan, and are shorter by these factors in case the search is
/// stopped. Each later one takes a window with about so many ships.
const FIRST_RUNS: [Work; 2] = [8, 2];
const WINDOW_SHIPS: Range<usize> = 35..85;

impl<'a> Search<'a> {
    async fn anneal(&self, start: Schedule, attempt: Attempt<'_>) {
        if repack::takes(&start) {
            let found = async |better| self.offer(better).await;
            attempt.run(start, &self.run.budget, found).await;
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
        let start = formulation.schedule(&node.fixed);
        let attempt = Attempt {
            formulation,
            duals: &self.guide().duals,
            cutoff,
            lets_ships_wait: true,
            work,
            seed,
            window: Window::whole(&start),
        };
        self.anneal(start, attempt).await;
    }

    /// Never ends.
    pub(super) async fn anneal_incumbent(&self) {
        let (formulation, mut random) = (self.formulation, Random::new(0));
        let is_tied = formulation.instance.properties.ties_batches;
        for (run, seed) in (2..).enumerate() {
            let start = self.run.incumbent.borrow().best().clone();
            if !repack::takes(&start) {
                // Its turns go to the others.
                self.run.budget.spend(MILLISECOND).await;
                continue;
            }
            // Room for an unbuilt ship may have to come from anywhere.
            let window =
                match is_tied && run >= FIRST_RUNS.len() && formulation.goal != Goal::FewestUnbuilt
                {
                    true => {
                        let ships = WINDOW_SHIPS.start + random.below(WINDOW_SHIPS.len());
                        Window::draw(&start, ships, &mut random)
                    }
                    false => Window::whole(&start),
                };
            let ships = window.ships as Work;
            let work = match is_tied {
                true => {
                    TIED_WORK.0.saturating_mul(ships * ships).min(TIED_WORK.1)
                        / FIRST_RUNS.get(run).unwrap_or(&1)
                }
                false => (WORK_PER_SHIP * ships * seed).min(MOST_WORK),
            };
            let attempt = Attempt {
                formulation,
                duals: &self.guide().duals,
                cutoff: self.cutoff(),
                lets_ships_wait: false,
                work,
                seed,
                window,
            };
            self.anneal(start, attempt).await;
        }
    }
}
