//! Solves one knapsack, with no more effort than it turns out to need.
//!
//! A short search comes first. Where that does not end, tables by dynamic programming steer a second
//! one. The program over states, in all dimensions at once, is the last resort.

use super::branch_and_bound::BranchAndBound;
use super::knapsack::BALANCING_ROUNDS;
use super::table::Table;
use super::{Knapsack, Priced, states};
use crate::budget::{Budget, Work};
use crate::packing::Mix;

/// The work of a step of a search.
const STEP_WORK: Work = 6;

/// The steps of a search for one more mix, of a heuristic search, and of a longer one between pauses.
const OTHER_STEPS: u64 = 1_000;
const QUICK_STEPS: u64 = 20_000;
const SLICE_STEPS: u64 = 200_000;

/// Cells per row of a table that is to be made quickly, and of one that is to be tight.
const COARSE_CELLS: usize = 128;
const FINE_CELLS: usize = 2048;

/// Among this many hulls some fill any room in several dimensions, so tables add nothing to a bound.
const MANY_HULLS: u64 = 500;

/// How far a search goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Effort {
    /// Gives up after [`QUICK_STEPS`].
    Quick,
    /// Looks on for the best mix for about a millisecond, so that the bound is tight.
    Tight,
    /// Ends only with a mix above the floor, or the proof that there is none.
    Proof,
    /// Like `Proof`, but goes straight to the program over states, as the paper does.
    States,
}

/// The best mix, if a search of `steps` steps or else the program over states can prove it best.
pub(crate) fn best_within(knapsack: &mut Knapsack, steps: u64) -> Option<Priced> {
    let mut weights = knapsack.even_weights();
    knapsack.balance(&mut weights);
    let tables = knapsack.tables(&weights, FINE_CELLS / 4);
    let mut search = BranchAndBound::new(knapsack, &tables, 0.0);
    let searched = search.advance(steps).then(|| search.finish());
    searched.or_else(|| states::best_mix(knapsack, 0.0, None).0)
}

pub(super) struct Search<'a> {
    pub knapsack: Knapsack<'a>,
    /// Of the surrogate dimension. They are left as they served best; empty means even.
    pub weights: &'a mut Vec<f64>,
    /// Only mixes worth more are of interest.
    pub floor: f64,
    pub budget: &'a Budget,
    /// Per ship type, whether a further mix of this round has it already.
    pub taken: &'a mut [bool],
    /// What this search has spent, since others take turns with it.
    pub work: Work,
}

impl Search<'_> {
    /// The best mixes, and up to `diversity` more that share no ship with the best or each other.
    pub async fn run(&mut self, effort: Effort, diversity: usize) -> (Priced, Vec<Mix>) {
        let is_first = self.weights.is_empty();
        if is_first {
            *self.weights = self.knapsack.even_weights();
        }
        self.knapsack.weigh(self.weights);
        self.spend(60 * self.entries() + 300).await;
        if effort == Effort::States
            && let Some(best) = self.by_states().await
        {
            return (best, Vec::new());
        }
        // The first search gets no longer than a table would take.
        let cells = self.knapsack.cells(COARSE_CELLS);
        let steps = (self.entries() * cells as u64 / 24).min(QUICK_STEPS) + 200;
        let (mut priced, mut tables) = (Priced::default(), Vec::new());
        priced.bound = f64::INFINITY;
        self.search(&[], steps, &mut priced).await;
        let wants_tables = self.entries() <= MANY_HULLS || self.weights.len() == 1;
        if !priced.is_settled {
            priced.bound = priced.bound.min(self.knapsack.proportional_bound());
            if is_first {
                self.balance(&mut priced).await;
            }
            if wants_tables {
                tables = self.tables(cells).await;
                self.search(&tables, QUICK_STEPS, &mut priced).await;
            }
        }
        if !priced.is_settled && effort > Effort::Quick {
            self.balance(&mut priced).await;
            if wants_tables || effort > Effort::Tight {
                tables = self.tables(self.knapsack.cells(FINE_CELLS)).await;
                self.search(&tables, SLICE_STEPS, &mut priced).await;
            }
        }
        if !priced.is_settled && effort > Effort::Tight && priced.mixes.is_empty() {
            match self.by_states().await {
                Some(best) => priced = best,
                None => self.search(&tables, u64::MAX, &mut priced).await,
            }
        }
        let others = self.others(&priced, &tables, diversity).await;
        (priced, others)
    }

    fn entries(&self) -> u64 {
        self.knapsack.entries.len() as u64
    }

    async fn spend(&mut self, work: Work) {
        self.work += work;
        self.budget.spend(work).await;
    }

    async fn balance(&mut self, priced: &mut Priced) {
        if self.weights.len() > 1 {
            self.knapsack.balance(self.weights);
            priced.bound = priced.bound.min(self.knapsack.fractional_bound());
            self.spend(50 * Work::from(BALANCING_ROUNDS) * self.entries())
                .await;
        }
    }

    async fn tables(&mut self, cells: usize) -> Vec<Table> {
        let tables = self.knapsack.tables(self.weights, cells);
        self.spend(self.entries() * ((40 + cells / 3) * tables.len()) as Work)
            .await;
        tables
    }

    /// Looks for better mixes than `priced` has. Without a limit on `steps`, one is enough.
    async fn search(&mut self, tables: &[Table], steps: u64, priced: &mut Priced) {
        let floor = priced.mixes.last().map_or(self.floor, |&(_, value)| value);
        let mut search = BranchAndBound::new(&self.knapsack, tables, floor);
        loop {
            let before = search.steps;
            let is_complete = search.advance(SLICE_STEPS.min(steps - before));
            self.work += STEP_WORK * (search.steps - before);
            self.budget.spend(STEP_WORK * (search.steps - before)).await;
            if is_complete || search.steps >= steps || (steps == u64::MAX && search.has_found()) {
                break;
            }
        }
        let more = search.finish();
        priced.mixes.extend(more.mixes);
        (priced.bound, priced.is_settled) = (priced.bound.min(more.bound), more.is_settled);
    }

    /// The best mix by the program over states, where that applies and stays small.
    async fn by_states(&mut self) -> Option<Priced> {
        let applies = self.knapsack.caps.is_empty();
        let (best, steps) = applies.then(|| states::best_mix(&self.knapsack, self.floor, None))?;
        self.spend(STEP_WORK * steps).await;
        best
    }

    /// A large master needs many columns that differ. The tables still bound what is left.
    async fn others(&mut self, best: &Priced, tables: &[Table], count: usize) -> Vec<Mix> {
        let (hulls, mut mixes) = (&self.knapsack.formulation.instance.hulls, Vec::new());
        let mut last = best.mixes.last().map(|(mix, _)| mix.clone());
        while let Some(mix) = last
            .take()
            .filter(|mix| mixes.len() < count && !mix.is_empty())
        {
            mix.iter()
                .for_each(|&(hull, _)| self.taken[hulls[hull].ship] = true);
            for entry in &mut self.knapsack.entries {
                entry.most *= u32::from(!self.taken[hulls[entry.hull].ship]);
            }
            let mut priced = Priced::default();
            self.search(tables, OTHER_STEPS + 2 * self.entries(), &mut priced)
                .await;
            last = priced.mixes.pop().map(|(mix, _)| mix);
            mixes.extend(last.clone());
        }
        mixes
    }
}
