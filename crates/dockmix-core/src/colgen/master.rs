//! The restricted master: the rows, the columns found so far, and their solution.

use std::hash::Hash;

use ordered_float::OrderedFloat;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::simplex::Simplex;
use crate::budget::Budget;
use crate::tolerance::{LP_FEASIBILITY, SAVING};

/// Limits on a sum. One that does not hold is infinite.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Row {
    pub least: f64,
    pub most: f64,
}

#[derive(Clone, Debug)]
pub(crate) struct Column<Pattern> {
    pub pattern: Pattern,
    pub cost: f64,
    /// The rows that it enters, with its coefficients.
    pub terms: SmallVec<[(usize, f64); 8]>,
    /// How often it runs, as of the last [primal solution](Master::find_amounts).
    pub amount: f64,
}

/// microlp failed, or ran out of time.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Unsolved;

pub(crate) struct Master<'a, Pattern> {
    pub rows: Vec<Row>,
    pub columns: Vec<Column<Pattern>>,
    /// Per row: above zero for a lower limit that binds, below zero for an upper one.
    pub duals: Vec<f64>,
    pub value: f64,
    /// What a row lacks can be bought at this, which keeps the master feasible on any columns.
    pub penalty: f64,
    /// While this is above zero, a solve is that many [Lagrangian steps](super::lagrangian) and
    /// yields only estimates. At zero, microlp solves the master exactly.
    pub lagrangian_steps: u32,
    pub(super) simplex: Simplex,
    pub(super) budget: &'a Budget,
    /// Each column's index.
    known: FxHashMap<Pattern, usize>,
}

impl Row {
    /// The limit that a dual of this sign belongs to.
    pub fn limit_for(&self, dual: f64) -> f64 {
        if dual > 0.0 { self.least } else { self.most }
    }

    pub fn binds(&self) -> bool {
        self.least.is_finite() || self.most.is_finite()
    }
}

impl<Pattern> Column<Pattern> {
    pub fn reduced_cost(&self, duals: &[f64]) -> f64 {
        let worth = self.terms.iter().map(|&(row, count)| duals[row] * count);
        self.cost - worth.sum::<f64>()
    }
}

impl<'a, Pattern: Clone + Eq + Hash> Master<'a, Pattern> {
    pub fn new(
        rows: Vec<Row>,
        columns: impl IntoIterator<Item = Column<Pattern>>,
        penalty: f64,
        budget: &'a Budget,
    ) -> Self {
        let mut master = Self {
            duals: vec![0.0; rows.len()],
            rows,
            columns: Vec::new(),
            value: 0.0,
            penalty,
            lagrangian_steps: 0,
            simplex: Simplex::default(),
            budget,
            known: FxHashMap::default(),
        };
        for column in columns {
            let (amount, at) = (
                column.amount,
                master.index_of(Column {
                    amount: 0.0,
                    ..column
                }),
            );
            master.columns[at].amount += amount;
        }
        master
    }

    pub fn is_exact(&self) -> bool {
        self.lagrangian_steps == 0
    }

    /// How many rows bind.
    pub fn size(&self) -> usize {
        self.rows.iter().filter(|row| row.binds()).count()
    }

    pub fn knows(&self, pattern: &Pattern) -> bool {
        self.known.contains_key(pattern)
    }

    /// Sets the duals and the value.
    pub(super) async fn solve(&mut self) -> Result<(), Unsolved> {
        if self.is_exact() {
            return self.solve_by_simplex().await;
        }
        self.take_lagrangian_steps().await;
        Ok(())
    }

    /// Takes `columns` in. False if another solve would change nothing.
    pub(super) fn add(&mut self, columns: Vec<Column<Pattern>>) -> bool {
        let mut changes = !self.is_exact() || self.simplex.is_stale();
        for column in columns {
            let saves = column.reduced_cost(&self.duals) < -SAVING;
            let at = self.index_of(column);
            changes |= saves && !self.simplex.holds(at);
        }
        changes
    }

    fn index_of(&mut self, column: Column<Pattern>) -> usize {
        *self.known.entry(column.pattern.clone()).or_insert_with(|| {
            self.columns.push(column);
            self.columns.len() - 1
        })
    }

    /// The columns' indices: those in use first, then by reduced cost.
    pub fn ranking(&self) -> Vec<usize> {
        let rank = |column: &Column<Pattern>| match column.amount > 0.0 {
            true => f64::NEG_INFINITY,
            false => column.reduced_cost(&self.duals),
        };
        let mut ranked = Vec::from_iter(0..self.columns.len());
        ranked.sort_by_cached_key(|&at| OrderedFloat(rank(&self.columns[at])));
        ranked
    }

    /// Drops the columns after the `count` best that are not in use.
    pub fn shed(&mut self, count: usize) {
        let ranked = self.ranking().into_iter().map(|at| &self.columns[at]);
        let kept = ranked
            .enumerate()
            .take_while(|(rank, c)| *rank < count || c.amount > 0.0);
        self.columns = kept.map(|(_, column)| column.clone()).collect();
        self.known = self
            .columns
            .iter()
            .map(|c| c.pattern.clone())
            .zip(0..)
            .collect();
        self.simplex.forget();
    }

    /// Whether some dual is at the penalty, so that the solution may fall short of its row.
    pub fn pays_penalty(&self) -> bool {
        let highest = self.penalty * (1.0 - LP_FEASIBILITY);
        self.duals.iter().any(|&dual| dual >= highest)
    }

    /// Per row, the sum at the columns' amounts.
    pub fn activities(&self) -> Vec<f64> {
        let mut sums = vec![0.0; self.rows.len()];
        for column in self.columns.iter().filter(|column| column.amount > 0.0) {
            for &(row, count) in &column.terms {
                sums[row] += count * column.amount;
            }
        }
        sums
    }
}
