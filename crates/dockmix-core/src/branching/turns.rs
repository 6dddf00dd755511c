//! Shares the work between the search for a proof and the heuristics.

use super::Search;
use super::forest::Forest;
use super::stopping::Precision;
use crate::budget::{MILLISECOND, Task, Work};
use crate::event::Phase;
use crate::formulation::{Goal, Node};
use crate::scenario::Method;

/// The work for which the search for a proof runs alone. Most runs end within it.
const HEAD_START: Work = 60 * MILLISECOND;

/// The work that the heuristics get beyond twice their last success, once no proof can come.
const LAST_TRY: Work = 500 * MILLISECOND;

/// The work for which a proven plan waits for the root's exact relaxation, which it shows.
const PATIENCE: Work = 400 * MILLISECOND;

/// The other searches' shares of the work, where that for the proof is 1.
struct Shares {
    root: f64,
    dive: f64,
    replan: f64,
    anneal: f64,
}

const USUAL: Shares = Shares {
    root: 0.15,
    dive: 0.15,
    replan: 0.5,
    anneal: 0.2,
};

/// Where batches are tied, rounding the master finds few plans, and from this many ships on hardly any.
const FEW_TIED: Shares = Shares {
    root: 1.0,
    anneal: 2.0,
    ..USUAL
};
const MANY_TIED: (i64, Shares) = (
    50,
    Shares {
        dive: 0.01,
        replan: 0.03,
        anneal: 3.0,
        ..FEW_TIED
    },
);

/// A heuristic has seen what there is to see after this much work in vain, times the fourth power of the
/// number of ships. Its share then falls to as little as this part.
const WORK_IN_VAIN: (f64, f64) = (600.0, 0.01);

/// A heuristic's share holds at a gap of 1%. It goes with the gap's root, down to this part of it.
const LEAST_WIDTH: f64 = 0.2;

/// One of the searches that take turns.
struct Contender<'a> {
    task: Task<'a, ()>,
    role: Role,
    share: f64,
    /// The work that it had done at its last better plan.
    success: Work,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Proof,
    /// Solves the root to its end.
    Relaxation,
    Heuristic {
        needs_root: bool,
    },
}

impl Search<'_> {
    /// Ends with a proof, or when it has nothing left to try.
    pub(super) async fn solve(&self) {
        self.enter(Phase::Relaxation);
        if self.run.options.method == Method::Paper {
            if let Some(root) = self.solve_root(Precision::ExactRoot).await {
                self.enter(Phase::Search);
                self.solve_over_columns(&root).await;
            }
            return;
        }
        let steered = Role::Heuristic { needs_root: true };
        let is_tied = self.formulation.instance.properties.ties_batches;
        let shares = match is_tied {
            false => USUAL,
            true if self.formulation.demands.iter().sum::<i64>() < MANY_TIED.0 => FEW_TIED,
            true => MANY_TIED.1,
        };
        // Bids for the least cost start from the duals.
        let annealing = Role::Heuristic {
            needs_root: is_tied && self.formulation.goal != Goal::FewestUnbuilt,
        };
        let contenders = [
            (Task::new(self.branch_and_price()), Role::Proof, 1.0),
            (Task::new(self.finish_root()), Role::Relaxation, shares.root),
            (Task::new(self.dive_from_root()), steered, shares.dive),
            (Task::new(self.replan_parts()), steered, shares.replan),
            (Task::new(self.anneal_incumbent()), annealing, shares.anneal),
        ];
        let mut contenders = Vec::from(contenders.map(|(task, role, share)| Contender {
            task,
            role,
            share,
            success: 0,
        }));
        let budget = &self.run.budget;
        let (started, mut last_success) = (budget.own_work(), 0);
        while !self.is_proven()
            && (contenders[0].role == Role::Proof
                || budget.own_work() - started < 2 * last_success + LAST_TRY)
        {
            let turns = contenders
                .iter()
                .map(|contender| self.next_turn(contender))
                .enumerate();
            let (next, _) = turns
                .min_by(|a, b| a.1.total_cmp(&b.1))
                .expect("the heuristics never end");
            let (contender, before) = (&mut contenders[next], self.cutoff());
            if contender.task.turn(budget).await.is_some() {
                contenders.remove(next);
            } else if self.cutoff() < before {
                (contender.success, last_success) =
                    (contender.task.spent, budget.own_work() - started);
            }
        }
        // What is left is to finish the root, and to report the nodes that the proof has closed.
        contenders.retain(|c| {
            matches!(c.role, Role::Proof | Role::Relaxation) && self.formulation.goal.is_shown()
        });
        let until = budget.own_work() + PATIENCE;
        for Contender { task, .. } in &mut contenders {
            while budget.own_work() < until && task.turn(budget).await.is_none() {}
        }
    }

    /// The work for the proof at which `contender` is due.
    fn next_turn(&self, contender: &Contender) -> f64 {
        let spent = contender.task.spent as f64;
        let share = match contender.role {
            Role::Proof => return spent,
            Role::Relaxation | Role::Heuristic { needs_root: true } if !self.guide().is_solved => {
                return f64::INFINITY;
            }
            Role::Relaxation => contender.share,
            // A heuristic gets more for as long as it finds better plans.
            Role::Heuristic { .. } => {
                let (gap, cutoff) = (
                    (self.cutoff() - self.proven.get() - 1) as f64,
                    self.cutoff() as f64,
                );
                let width = (100.0 * gap / cutoff).sqrt().max(LEAST_WIDTH);
                let ships = self.formulation.demands.iter().sum::<i64>().max(10) as f64;
                let patience = WORK_IN_VAIN.0 * (ships * ships) * (ships * ships)
                    / (spent - contender.success as f64);
                let hope = (patience * patience).clamp(WORK_IN_VAIN.1, 1.0);
                contender.share
                    * width
                    * hope
                    * (1.0 + 3.0 * contender.success as f64 / (spent + 1.0))
            }
        };
        HEAD_START as f64 + (spent + 1.0) / share
    }

    async fn branch_and_price(&self) {
        self.bound_by_guesses().await;
        let Some(root) = self.solve_first_root().await else {
            return;
        };
        self.enter(Phase::Search);
        // A search that has come this far is a long one, and a good plan early helps all of it.
        if self.run.budget.own_work() > HEAD_START / 4 {
            self.dive(&Node::root(self.formulation), &root, self.cutoff(), 0)
                .await;
        }
        let mut forest =
            Forest::new(self, Node::root(self.formulation), root, self.root_label()).await;
        loop {
            let goes_on = forest.advance().await;
            self.prove(forest.bound());
            if !goes_on {
                return;
            }
            if self.run.nodes.is_some() {
                self.run.budget.pause().await;
            }
        }
    }

    async fn dive_from_root(&self) {
        let node = Node::root(self.formulation);
        for seed in 1.. {
            self.dive(&node, &self.guide(), self.cutoff(), seed).await;
        }
    }

    fn enter(&self, phase: Phase) {
        self.run.progress.borrow_mut().phase = match self.formulation.goal {
            Goal::FewestUnbuilt => Phase::Shortfall,
            Goal::LeastCost { .. } => phase,
            Goal::FewestMoves { .. } => Phase::Search,
        };
    }
}
