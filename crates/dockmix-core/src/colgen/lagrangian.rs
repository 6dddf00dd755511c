//! Duals without a linear program: steps of the augmented Lagrangian method.
//!
//! Each row's dual moves away from where it stood in proportion to what the row lacks:
//!
//! ```text
//! y[r] = y₀[r] + ρ[r]·(limit[r] - Σ a[r,j]·x[j])        cut off at zero and at the penalty
//! ```
//!
//! A step passes over the columns, and moves each amount to where its reduced cost is zero. Then
//! `y₀` becomes `y`. Duals and amounts near an optimum together, from any start, so neither a new
//! column nor a changed limit undoes the work so far. They never reach it exactly, but a bound holds
//! for any duals, and a dive needs only a hint.

use std::hash::Hash;

use super::{Column, Master, Row};
use crate::budget::Work;

/// ρ for a limit of 1. Anything from 0.003 to 0.3 does nearly as well.
const STIFFNESS: f64 = 0.01;

/// Passes over the columns in one step.
const PASSES: usize = 3;

/// A column that is not in use and has a higher reduced cost gets a look only every few steps.
const NEAR_USE: f64 = 0.001;
const STEPS_PER_LOOK: u32 = 4;

/// Past this many columns a row, a third of them are dropped.
const COLUMNS_PER_ROW: usize = 12;

/// A row's ρ, and what its dual would be at its lower and at its upper limit.
#[derive(Clone, Copy)]
struct Spring {
    stiffness: f64,
    low: f64,
    high: f64,
}

impl<Pattern: Clone + Eq + Hash> Master<'_, Pattern> {
    pub(super) async fn take_lagrangian_steps(&mut self) {
        if self.columns.len() > COLUMNS_PER_ROW * self.size() + 200 {
            self.shed(2 * COLUMNS_PER_ROW / 3 * self.size());
        }
        let mut springs: Vec<Spring> = self.rows.iter().map(Spring::new).collect();
        // How far a column's amount must move to change its reduced cost by 1, at the least.
        let reach = |column: &Column<Pattern>| {
            let terms = column
                .terms
                .iter()
                .map(|&(row, count)| springs[row].stiffness * count * count);
            1.0 / terms.sum::<f64>().max(1e-12)
        };
        let reaches: Vec<f64> = self.columns.iter().map(reach).collect();
        let (mut sums, mut near) = (self.activities(), Vec::new());
        for step in 0..self.lagrangian_steps {
            for (at, spring) in springs.iter_mut().enumerate() {
                self.duals[at] =
                    spring.anchor(&self.rows[at], self.duals[at], sums[at], self.penalty);
            }
            if step % STEPS_PER_LOOK == 0 {
                let is_near =
                    |c: &Column<Pattern>| c.amount > 0.0 || c.reduced_cost(&self.duals) < NEAR_USE;
                near = (0..self.columns.len())
                    .filter(|&at| is_near(&self.columns[at]))
                    .collect();
            }
            for &at in std::iter::repeat_n(&near, PASSES).flatten() {
                let column = &mut self.columns[at];
                let change = (-column.reduced_cost(&self.duals) * reaches[at]).max(-column.amount);
                if change != 0.0 {
                    column.amount += change;
                    for &(row, count) in &column.terms {
                        sums[row] += count * change;
                        self.duals[row] = springs[row].ease(count * change, self.penalty);
                    }
                }
            }
            let visits = PASSES * near.len() + self.columns.len() / 8 + self.rows.len() / 4;
            self.budget.spend(20 * visits as Work).await;
        }
        // The cost of the amounts, and of what they lack at the duals.
        let priced = self
            .rows
            .iter()
            .zip(&self.duals)
            .zip(sums)
            .filter(|((_, dual), _)| **dual != 0.0);
        let lacks = priced.map(|((row, &dual), sum)| dual * (row.limit_for(dual) - sum));
        self.value = self
            .columns
            .iter()
            .map(|c| c.cost * c.amount)
            .chain(lacks)
            .sum();
    }
}

impl Spring {
    fn new(row: &Row) -> Self {
        let limit = Some(row.limit_for(row.least)).filter(|limit| limit.is_finite());
        let stiffness = STIFFNESS / limit.map_or(1.0, |limit| limit.max(1.0).sqrt());
        Self {
            stiffness,
            low: 0.0,
            high: 0.0,
        }
    }

    /// Makes `dual` the y₀ of a row whose sum is `sum`, and returns its y.
    fn anchor(&mut self, row: &Row, dual: f64, sum: f64, penalty: f64) -> f64 {
        self.low = dual + self.stiffness * row.least;
        self.high = dual + self.stiffness * row.most;
        self.ease(sum, penalty)
    }

    /// Adds `more` to the row's sum, and returns its y.
    fn ease(&mut self, more: f64, penalty: f64) -> f64 {
        self.low -= self.stiffness * more;
        self.high -= self.stiffness * more;
        self.low.clamp(0.0, penalty) + if self.high < 0.0 { self.high } else { 0.0 }
    }
}
