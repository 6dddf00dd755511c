//! The loop run twice from the same patterns: on the master's own duals, and on smoothed ones.

use std::rc::Rc;

use serde::Serialize;

use super::board::Board;
use super::finish::finish;
use super::pricing::{Findings, WatchedPricing};
use crate::budget::Budget;
use crate::colgen::{Certificate, Column, Pricing, Round, Smoothing, generate};
use crate::formulation::Pattern;
use crate::scenario::{Fault, Scenario};
use crate::tolerance::{CERTIFIED, SAVING};

const SECONDS_EACH: f64 = 5.0;

/// The same relaxation, solved in two ways.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Race {
    /// Pricing sees the master's duals, as in the [`Textbook`](super::Textbook).
    pub plain: Course,
    /// Pricing sees them pulled towards a centre, which starts at prices by size.
    pub smoothed: Course,
}

/// One run of the loop.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Course {
    /// Per round, the price of each [row](super::Setup::rows) that pricing saw.
    pub prices: Vec<Vec<f64>>,
    /// Per round, the master's cost and the best lower bound so far.
    pub bounds: Vec<(f64, f64)>,
    /// Whether the two met before the time was up.
    pub converged: bool,
}

impl Race {
    /// Gives each run a few seconds.
    pub fn new(scenario: &Scenario) -> Result<Self, Vec<Fault>> {
        let scenario = &scenario.afresh()?;
        let formulation = Board::formulate(scenario);
        let (board, mut smoothing) = (Board::new(&formulation), Smoothing::none());
        smoothing.steady(formulation.duals_by_size().swap_remove(0));
        Ok(Self {
            plain: run(&board, Smoothing::none()),
            smoothed: run(&board, smoothing),
        })
    }
}

fn run(board: &Board, mut smoothing: Smoothing) -> Course {
    let budget = Budget::new(SECONDS_EACH);
    let mut master = board.first_master(&budget);
    let mut pricing = Overheard {
        pricing: WatchedPricing {
            board,
            is_late: &|| budget.time_left().is_zero(),
            findings: &Findings::default(),
        },
        prices: Vec::new(),
    };
    let (mut bounds, mut converged) = (Vec::new(), false);
    let watch = async |round: &mut Round<'_, '_, Rc<Pattern>>| {
        let master = &mut *round.master;
        bounds.push((
            board.money(master.value),
            board.money(round.best_bound.max(0.0)),
        ));
        // As the textbook does, so that ties among the duals break the same way.
        if (round.columns.iter()).any(|column| column.reduced_cost(&master.duals) < -SAVING) {
            master.start_afresh();
        }
    };
    let stop = |round: &Round<Rc<Pattern>>| {
        converged = round.best_bound >= round.master.value * (1.0 - CERTIFIED);
        converged || budget.time_left().is_zero()
    };
    finish(
        &budget,
        generate(&mut master, &mut pricing, &mut smoothing, watch, stop),
    );
    Course {
        prices: pricing.prices,
        bounds,
        converged,
    }
}

/// Notes the prices on their way to the knapsacks.
struct Overheard<'a> {
    pricing: WatchedPricing<'a>,
    prices: Vec<Vec<f64>>,
}

impl Pricing for Overheard<'_> {
    type Pattern = Rc<Pattern>;

    async fn price(&mut self, duals: &[f64]) -> (Vec<Column<Rc<Pattern>>>, Vec<Certificate>) {
        self.prices.push(self.pricing.board.show_prices(duals));
        self.pricing.price(duals).await
    }
}
