//! The pricing problems, solved by the solver's dynamic programme while we watch.

use std::cell::RefCell;
use std::rc::Rc;

use super::board::Board;
use super::proposal::{length, weight};
use super::{Filling, Knapsack, Stage};
use crate::colgen::{Certificate, Column, Pricing};
use crate::exact::decimal;
use crate::formulation::Pattern;
use crate::instance::Instance;
use crate::pricing::states::{self, State};
use crate::pricing::{self, Priced};
use crate::scenario::{Fault, Scenario};
use crate::tolerance::SAVING;

/// No screen holds the states of more hulls than this, or more states after one hull.
const MOST_STAGES: usize = 6;
const MOST_STATES: usize = 30;

/// Bounds the search of one large knapsack to a fraction of a second.
const SEARCH_STEPS: u64 = 50_000_000;

/// The reports of the latest round, in the order of the venues.
pub(super) type Findings = RefCell<Vec<Knapsack>>;

/// Offers each venue's one best pattern. A round ends at a venue that is too hard, or once `is_late`.
pub(super) struct WatchedPricing<'a> {
    pub board: &'a Board<'a>,
    pub is_late: &'a dyn Fn() -> bool,
    pub findings: &'a Findings,
}

impl Pricing for WatchedPricing<'_> {
    type Pattern = Rc<Pattern>;

    async fn price(&mut self, duals: &[f64]) -> (Vec<Column<Rc<Pattern>>>, Vec<Certificate>) {
        let venues = 0..self.board.formulation().subproblems.len();
        let in_time = venues.clone().take_while(|_| !(self.is_late)());
        let (columns, reports): (Vec<_>, Vec<_>) = in_time
            .map_while(|venue| price(self.board, duals, venue))
            .unzip();
        let certify = |venue: usize| {
            let proven = columns.get(venue).map(|best| Certificate {
                reduced_cost: best.reduced_cost(duals),
                cost: best.cost,
                most: self
                    .board
                    .root
                    .batches_left(venue)
                    .min(self.board.root.hulls_left()) as f64,
            });
            proven.unwrap_or(Certificate::NONE)
        };
        let certificates = venues.map(certify).collect();
        let improving = columns
            .into_iter()
            .zip(&reports)
            .filter(|(_, report)| report.improves);
        let improving = improving.map(|(column, _)| column).collect();
        self.findings.replace(reports);
        (improving, certificates)
    }
}

/// The pricing problems solved at any `prices`, one for each row of the [`Setup`](super::Setup).
pub fn knapsacks(scenario: &Scenario, prices: &[f64]) -> Result<Vec<Knapsack>, Vec<Fault>> {
    let scenario = &scenario.afresh()?;
    let formulation = Board::formulate(scenario);
    let board = Board::new(&formulation);
    let duals = board.read_prices(prices);
    let solved = (0..formulation.subproblems.len()).filter_map(|at| price(&board, &duals, at));
    Ok(solved.map(|(_, report)| report).collect())
}

/// The venue's best pattern at `duals`, and its report. None if it is too hard to prove best.
fn price(board: &Board, duals: &[f64], venue: usize) -> Option<(Column<Rc<Pattern>>, Knapsack)> {
    let mut knapsack = pricing::Knapsack::new(&board.root, &board.root.wanted(), duals, venue);
    let (priced, stages) = match watch(board, &knapsack, venue) {
        Some((priced, stages)) => (priced, Some(stages)),
        None => (pricing::best_within(&mut knapsack, SEARCH_STEPS)?, None),
    };
    let mix = priced.mixes.last().map(|(mix, _)| mix.clone());
    let best = board.column(board.formulation().pattern(venue, mix.unwrap_or_default()));
    let reduced_cost = best.reduced_cost(duals);
    let report = Knapsack {
        venue,
        stages,
        best: board.show(&best.pattern),
        reduced_cost: board.money(reduced_cost),
        improves: reduced_cost < -SAVING,
    };
    Some((best, report))
}

/// Runs the programme with its states kept, if they are few enough to show. It prunes by no bound
/// then, so the hulls can stay in the order book's order.
fn watch(
    board: &Board,
    knapsack: &pricing::Knapsack,
    venue: usize,
) -> Option<(Priced, Vec<Stage>)> {
    let (instance, dock) = (board.instance(), board.dock(venue));
    if knapsack.entries.len() > MOST_STAGES {
        return None;
    }
    let mut stages = Vec::new();
    let mut keep = |hull: usize, states: &[State]| {
        let tried = &knapsack.entries[..=stages.len()];
        let filling = |state: &State| {
            let count = |hull| state.mix.iter().find(|h| h.0 == hull).map_or(0, |h| h.1);
            Filling {
                counts: tried.iter().map(|entry| count(entry.hull)).collect(),
                lengths: lane_lengths(instance, dock, state),
                weight: decimal(weight(instance, &state.mix)),
                worth: board.money(state.value),
            }
        };
        let stage = Stage {
            ship: instance.hulls[hull].ship,
            part: instance.hulls[hull].part,
            worth: board.money(tried[stages.len()].value),
            states: (states.iter().take(MOST_STATES + 1).rev().map(filling)).collect(),
        };
        stages.push(stage);
    };
    let priced = states::best_mix(knapsack, 0.0, Some(&mut keep)).0?;
    let is_small = stages.iter().all(|stage| stage.states.len() <= MOST_STATES);
    is_small.then_some((priced, stages))
}

fn lane_lengths(instance: &Instance, dock: usize, state: &State) -> Vec<f64> {
    match instance.docks[dock].lanes as usize {
        1 => vec![decimal(length(instance, dock, &state.mix))],
        // The programme counts a clearance after the last hull too.
        lanes => (state.used[..lanes].iter())
            .map(|used| decimal((used - instance.clearance).max(0)))
            .collect(),
    }
}
