//! Branch-and-price: column generation at each node of a tree, with heuristics beside it.

mod annealing;
mod blame;
mod counts;
mod dive;
mod forest;
mod goals;
mod relaxation;
mod replan;
mod root;
mod rules;
mod stopping;
#[cfg(test)]
mod tests;
mod trace;
mod tree;
mod turns;

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use crate::budget::{Budget, Work};
use crate::event::{NodeReport, Progress};
use crate::formulation::{Formulation, Goal, Pattern, Units};
use crate::incumbent::Incumbent;
use crate::scenario::Options;
use crate::schedule::Schedule;
use relaxation::Relaxation;

pub(crate) use goals::pursue_goals;

/// The bound of a node that holds no solution.
const NO_PLAN: Units = Units::MAX;

/// What a search works with, and where it leaves its results. It can be dropped at any pause.
pub(crate) struct Run {
    pub options: Options,
    pub budget: Budget,
    pub incumbent: RefCell<Incumbent>,
    /// The search keeps its phase, its counters and its relaxation up to date.
    pub progress: RefCell<Progress>,
    /// The ships' duals from the search for the fewest unbuilt, or none. They say which batches an
    /// overbooked yard cannot do without.
    pub shortfall_duals: RefCell<Vec<f64>>,
    /// In a traced run, the nodes that have yet to be passed on.
    pub nodes: Option<RefCell<Vec<NodeReport>>>,
}

/// The search for one formulation's goal.
struct Search<'a> {
    formulation: &'a Formulation,
    run: &'a Run,
    /// The highest bound published.
    proven: Cell<Units>,
    /// Duals that need no master of this formulation, the likeliest first.
    guesses: Vec<Vec<f64>>,
    /// The best that is known of the root relaxation, which steers the heuristics.
    guide: RefCell<Rc<Relaxation>>,
    /// The latest plan that is as good as the incumbent, if one has been found since.
    equal: RefCell<Option<Schedule>>,
    /// Nodes that have been given a number.
    numbered: Cell<u32>,
}

impl<'a> Search<'a> {
    /// The incumbent must meet the formulation's goal.
    fn new(formulation: &'a Formulation, run: &'a Run) -> Self {
        let patterns = formulation.patterns(run.incumbent.borrow().best());
        let columns = patterns
            .into_iter()
            .map(|(pattern, count)| (pattern, count as f64));
        let (mut guesses, shortfall) = (formulation.duals_by_size(), run.shortfall_duals.borrow());
        guesses.extend((!shortfall.is_empty()).then(|| formulation.duals_by_ship(&shortfall)));
        Self {
            formulation,
            run,
            proven: Cell::new(0),
            guide: RefCell::new(Rc::new(Relaxation::first(
                columns.collect(),
                guesses[0].clone(),
            ))),
            guesses,
            equal: RefCell::default(),
            numbered: Cell::new(0),
        }
    }

    fn guide(&self) -> Rc<Relaxation> {
        Rc::clone(&self.guide.borrow())
    }

    /// The incumbent's objective. Only a solution below it is of interest.
    fn cutoff(&self) -> Units {
        let objective = self
            .formulation
            .objective(self.run.incumbent.borrow().score());
        objective.expect("the incumbent only gets better")
    }

    fn is_proven(&self) -> bool {
        self.proven.get() >= self.cutoff()
    }

    /// Publishes a proof that no solution has an objective below `bound`.
    fn prove(&self, bound: Units) {
        self.proven.set(self.proven.get().max(bound));
        let (formulation, incumbent) = (self.formulation, &mut self.run.incumbent.borrow_mut());
        match formulation.goal {
            Goal::FewestUnbuilt => incumbent
                .prove_unbuilt((bound.min(i32::MAX.into()) as u32) + formulation.impossible),
            Goal::LeastCost { .. } => {
                incumbent.prove_cost(bound.saturating_mul(formulation.unit.into()))
            }
            Goal::FewestMoves { .. } => {}
        }
    }

    /// Makes a plan of these batches, which becomes the best one if it is better.
    async fn offer_batches(&self, batches: &[(Rc<Pattern>, i64)]) {
        self.offer(self.formulation.schedule(batches)).await;
    }

    async fn offer(&self, schedule: Schedule) {
        let work = 2_000 * (schedule.running().count() + schedule.instance.docks.len()) as Work;
        if self.formulation.objective(schedule.score()) == Some(self.cutoff()) {
            self.equal.replace(Some(schedule.clone()));
        }
        self.run.incumbent.borrow_mut().offer(schedule);
        self.run.budget.spend(work).await;
    }
}
