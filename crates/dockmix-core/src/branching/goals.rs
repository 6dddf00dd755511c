//! The goals in their order: fewest unbuilt ships, least cost, fewest moves.

use std::rc::Rc;

use super::{Run, Search};
use crate::budget::{MILLISECOND, Task, Work};
use crate::formulation::{Detail, FEW_LINKS, Formulation, Goal};
use crate::scenario::Method;

/// With up to this many link rows, the exact formulation follows once one with fewer has had this much work.
/// Where batches are tied, plans come from annealing whatever the formulation, so it follows sooner and at a larger size.
const FIRST_TRY: (u64, Work) = (3_000, 500 * MILLISECOND);
const FIRST_TIED_TRY: (u64, Work) = (30_000, 100 * MILLISECOND);

/// The moves get this much work, and this share of the time that is left if the cost is not proven.
const MOVES_WORK: Work = 400 * MILLISECOND;
const MOVES_SHARE: f64 = 0.2;

/// With more moves than this, the costs times their weight could overflow.
const MOST_MOVED: u32 = 2_000;

/// The whole search of a run, up to levelling.
pub(crate) async fn pursue_goals(run: &Run) {
    let unbuilt = || run.incumbent.borrow().score().unbuilt;
    let is_fewest = || unbuilt() == run.incumbent.borrow().bound().unbuilt;
    let (mut shortfall, mut costed) = (Some(Task::new(pursue(run, Goal::FewestUnbuilt))), None);
    loop {
        // An unfinished proof of the unbuilt count leaves half the time for the cost.
        let reserve = run.budget.time_left() / 2;
        while let Some(task) = &mut shortfall
            && !is_fewest()
            && (run.budget.time_left() > reserve || costed == Some(unbuilt()))
        {
            if task.turn(&run.budget).await.is_some() {
                shortfall = None;
            }
        }
        if costed.replace(unbuilt()) == Some(unbuilt()) {
            return;
        }
        let impossible = run.incumbent.borrow().best().instance.impossible();
        run.incumbent.borrow_mut().cover_best();
        run.progress.borrow_mut().relaxation = None;
        let mut cost = Task::new(pursue_cost_and_moves(run, unbuilt() - impossible));
        while costed == Some(unbuilt()) && cost.turn(&run.budget).await.is_none() {}
    }
}

async fn pursue_cost_and_moves(run: &Run, unbuilt: u32) {
    let (budget, moved) = (&run.budget, || run.incumbent.borrow().score().moved);
    let reserve = budget.time_left().mul_f64(MOVES_SHARE);
    let (mut cost, mut is_over) = (Task::new(pursue(run, Goal::LeastCost { unbuilt })), false);
    while !is_over && (moved() == 0 || budget.time_left() > reserve) {
        is_over = cost.turn(budget).await.is_some();
    }
    if (1..=MOST_MOVED).contains(&moved()) && run.options.method != Method::Paper {
        let mut moves = Task::new(pursue(
            run,
            Goal::FewestMoves {
                unbuilt,
                moved: moved(),
            },
        ));
        while (moves.spent < MOVES_WORK || !is_over) && moves.turn(budget).await.is_none() {}
    }
    while !is_over {
        is_over = cost.turn(budget).await.is_some();
    }
}

async fn pursue(run: &Run, goal: Goal) {
    let formulate = |most_links| {
        let incumbent = run.incumbent.borrow();
        let known_cost = (goal != Goal::FewestUnbuilt).then_some(incumbent.score().cost);
        let mut formulation = Formulation::new(
            &Rc::clone(&incumbent.best().instance),
            goal,
            known_cost,
            most_links,
        );
        // microlp cannot see a cost far under the scale, so a dock dearer than a whole plan is not it.
        let objective = formulation.objective(incumbent.score()).unwrap_or(0);
        formulation.scale = formulation.scale.min(objective.max(1) as f64);
        formulation
    };
    let first = formulate(FEW_LINKS);
    let search = Search::new(&first, run);
    let mut task = Task::new(search.solve());
    let (most_links, first_try) = if first.instance.properties.ties_batches {
        FIRST_TIED_TRY
    } else {
        FIRST_TRY
    };
    let mut is_over = false;
    while !is_over && task.spent < first_try {
        is_over = task.turn(&run.budget).await.is_some();
    }
    if first.detail == Detail::Windows && !search.is_proven() && run.options.method != Method::Paper
    {
        let exact = formulate(most_links);
        if exact.detail == Detail::Slots {
            let next = Search::new(&exact, run);
            next.prove(
                search.proven.get().saturating_mul(first.unit.into()) / i128::from(exact.unit),
            );
            return next.solve().await;
        }
    }
    while !is_over {
        is_over = task.turn(&run.budget).await.is_some();
    }
}
