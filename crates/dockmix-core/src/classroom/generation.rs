//! Watches the solver's loop, and sets down each round for the page.

use std::cmp::Reverse;
use std::rc::Rc;

use super::board::Board;
use super::pricing::{Findings, WatchedPricing};
use super::program::Solved;
use super::{Fraction, Knapsack, MasterColumn, Proposal, Round, Sequel};
use crate::budget::Budget;
use crate::colgen::{self, Column, Smoothing, generate};
use crate::formulation::Pattern;
use crate::packing;

/// A round reports no more columns and knapsacks than these.
const MOST_COLUMNS: usize = 24;
const MOST_KNAPSACKS: usize = 12;

/// What the loop has left.
pub(super) struct Record<'a> {
    pub board: &'a Board<'a>,
    /// The master's columns, with their amounts in the latest round.
    pub columns: Vec<Column<Rc<Pattern>>>,
    /// Per column, the round whose prices it answered, and whether a student made it.
    origins: Vec<(u32, bool)>,
    /// Whether the latest round left ships unplanned.
    pub falls_short: bool,
    rounds: u32,
    best_bound: f64,
}

impl<'a> Record<'a> {
    /// Runs the loop without smoothing, and hands each round to `show`. Once `is_late`, the next
    /// round is the last. None if microlp fails on a master.
    pub async fn of_loop(
        board: &'a Board<'a>,
        proposals: &[Proposal],
        budget: &Budget,
        is_late: &dyn Fn() -> bool,
        mut show: impl AsyncFnMut(Round, Option<Vec<Fraction>>),
    ) -> Option<Self> {
        let mut master = board.first_master(budget);
        let mut record = Self {
            board,
            columns: Vec::new(),
            origins: vec![(0, false); master.columns.len()],
            falls_short: false,
            rounds: 0,
            best_bound: 0.0,
        };
        let (findings, mut has_failed) = (Findings::default(), false);
        let mut pricing = WatchedPricing {
            board,
            is_late,
            findings: &findings,
        };
        let watch = async |round: &mut colgen::Round<'_, '_, Rc<Pattern>>| match record
            .watch(round, findings.take(), proposals)
            .await
        {
            Some((shown, fractions)) => show(shown, fractions).await,
            None => (has_failed, round.columns) = (true, Vec::new()),
        };
        let stop = |round: &colgen::Round<Rc<Pattern>>| round.columns.is_empty();
        generate(
            &mut master,
            &mut pricing,
            &mut Smoothing::none(),
            watch,
            stop,
        )
        .await
        .ok()?;
        (!has_failed).then_some(record)
    }

    /// Leaves in `round` the columns that are to join, and describes it: exactly too, if it is small.
    async fn watch(
        &mut self,
        round: &mut colgen::Round<'_, '_, Rc<Pattern>>,
        knapsacks: Vec<Knapsack>,
        proposals: &[Proposal],
    ) -> Option<(Round, Option<Vec<Fraction>>)> {
        let (board, master) = (self.board, &mut *round.master);
        let lacks = master.find_amounts().await.ok()?;
        master.start_afresh();
        self.columns.clone_from(&master.columns);
        self.falls_short = !lacks.is_empty();
        self.rounds += 1;

        let is_priced = knapsacks.len() == board.formulation().subproblems.len();
        let (value, overshoot) = (board.money(master.value), overshoot(&knapsacks));
        let overshoot = Some(overshoot).filter(|rho| is_priced && rho.is_finite());
        let bound = overshoot.map_or(0.0, |rho| value / rho);
        self.best_bound = self.best_bound.max(bound).min(value);

        round
            .columns
            .retain(|column| is_priced && !master.knows(&column.pattern));
        let students = self
            .students_pattern(proposals)
            .filter(|p| is_priced && !master.knows(p));
        let sequel = match (students, round.columns.len()) {
            (Some(pattern), _) => {
                round.columns = vec![board.column(pattern)];
                Sequel::Student
            }
            (None, 0) if overshoot == Some(1.0) => Sequel::Converged,
            (None, 0) => Sequel::CutShort,
            (None, joining) => Sequel::Priced { joining },
        };
        let origin = (self.rounds, sequel == Sequel::Student);
        self.origins.extend(round.columns.iter().map(|_| origin));
        let is_shown_whole = is_priced && knapsacks.len() <= MOST_KNAPSACKS;
        let shown = Round {
            number: self.rounds,
            patterns: self.columns.len(),
            columns: self.columns_that_matter(),
            unplanned: lacks
                .iter()
                .filter_map(|&(row, n)| Some((board.shown_row(row)?, n)))
                .collect(),
            value,
            prices: board.show_prices(&master.duals),
            knapsacks: most_promising(knapsacks),
            overshoot,
            bound,
            best_bound: self.best_bound,
            sequel,
        };
        let solved = Solved::of(board.formulation(), master, &lacks).filter(|_| is_shown_whole);
        let fractions = solved.and_then(|solved| Fraction::of_round(&shown, solved));
        Some((shown, fractions))
    }

    fn students_pattern(&self, proposals: &[Proposal]) -> Option<Rc<Pattern>> {
        let proposal = proposals
            .iter()
            .find(|proposal| proposal.round == self.rounds)?;
        let (board, pattern) = (self.board, proposal.read(self.board)?);
        let fits = packing::fit(
            board.instance(),
            board.dock(pattern.subproblem),
            &pattern.mix,
        )
        .is_ok();
        (fits && !pattern.mix.is_empty()).then_some(pattern)
    }

    pub fn show(&self, index: usize) -> MasterColumn {
        let (column, (round, by_student)) = (&self.columns[index], self.origins[index]);
        MasterColumn {
            number: index + 1,
            pattern: self.board.show(&column.pattern),
            round,
            by_student,
            amount: column.amount,
        }
    }

    /// The new columns, then those most in use, then the latest; in the order in which they joined.
    fn columns_that_matter(&self) -> Vec<MasterColumn> {
        let mut shown: Vec<usize> = (0..self.columns.len()).collect();
        shown.sort_by_key(|&index| {
            let is_new = self.origins[index].0 + 1 == self.rounds;
            // The bits of numbers that are not negative sort as the numbers do.
            Reverse((is_new, self.columns[index].amount.to_bits(), index))
        });
        shown.truncate(MOST_COLUMNS);
        shown.sort_unstable();
        shown.into_iter().map(|index| self.show(index)).collect()
    }
}

fn overshoot(knapsacks: &[Knapsack]) -> f64 {
    let improving = knapsacks.iter().filter(|knapsack| knapsack.improves);
    let ratios = improving.map(|knapsack| 1.0 - knapsack.reduced_cost / knapsack.best.cost);
    ratios.fold(1.0, f64::max)
}

fn most_promising(mut knapsacks: Vec<Knapsack>) -> Vec<Knapsack> {
    knapsacks.sort_by(|a, b| a.reduced_cost.total_cmp(&b.reduced_cost));
    knapsacks.truncate(MOST_KNAPSACKS);
    knapsacks.sort_by_key(|knapsack| knapsack.venue);
    knapsacks
}
