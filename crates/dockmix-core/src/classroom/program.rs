//! A small master in rational numbers, and the conditions that make an answer to it right.
//!
//! ```text
//! amounts x ≥ 0 are feasible if    Σ a[r,j]·x[j] ≥ need[r]     in each row r
//! prices  y ≥ 0 are feasible if    Σ a[r,j]·y[r] ≤ cost[j]     for each column j
//! both are optimal if              Σ cost[j]·x[j] = Σ need[r]·y[r]
//! ```
//!
//! An upper limit is a row with its signs turned. Nothing is solved here: microlp's answer is read
//! as the simplest fractions near it, and kept only if those meet the conditions exactly.

use std::rc::Rc;

use num_traits::{Signed, Zero};

use super::rational::{Rational, dot, simplest, stated, whole};
use crate::colgen::Master;
use crate::formulation::{Formulation, Pattern};

/// No screen shows a master with more rows or columns than this.
const MOST_LINES: usize = 30;

pub(super) struct Program {
    pub needs: Vec<Rational>,
    /// In the scenario's money.
    pub costs: Vec<Rational>,
    pub columns: Vec<Vec<Rational>>,
}

/// A program with a pair of answers that are proven optimal.
pub(super) struct Solved {
    pub program: Program,
    pub amounts: Vec<Rational>,
    pub prices: Vec<Rational>,
    pub value: Rational,
}

impl Program {
    pub fn row(&self, row: usize) -> Vec<Rational> {
        self.columns.iter().map(|a| a[row].clone()).collect()
    }

    /// The first row whose need `amounts` do not meet, with what they make of it.
    pub fn short_row(&self, amounts: &[Rational]) -> Option<(usize, Rational)> {
        let made = (0..self.needs.len()).map(|row| dot(&self.row(row), amounts));
        made.enumerate().find(|(row, sum)| *sum < self.needs[*row])
    }

    /// The first column that is worth more than it costs at `prices`, with that worth.
    pub fn overpriced_column(&self, prices: &[Rational]) -> Option<(usize, Rational)> {
        let worths = self.columns.iter().map(|column| dot(column, prices));
        worths.enumerate().find(|(at, sum)| *sum > self.costs[*at])
    }

    /// None unless the two prove each other optimal.
    pub fn verify(self, amounts: Vec<Rational>, prices: Vec<Rational>) -> Option<Solved> {
        let value = dot(&self.costs, &amounts);
        let is_optimal = !amounts.iter().chain(&prices).any(Signed::is_negative)
            && self.short_row(&amounts).is_none()
            && self.overpriced_column(&prices).is_none()
            && dot(&self.needs, &prices) == value;
        is_optimal.then_some(Solved {
            program: self,
            amounts,
            prices,
            value,
        })
    }
}

impl Solved {
    /// `master`, once its amounts are found and leave the rows these `lacks`. None if it is large,
    /// or if its answer is not in simple fractions.
    pub fn of(
        formulation: &Formulation,
        master: &Master<Rc<Pattern>>,
        lacks: &[(usize, f64)],
    ) -> Option<Self> {
        if master.size().max(master.columns.len()) > MOST_LINES {
            return None;
        }
        let limits = (master.rows.iter().enumerate())
            .flat_map(|(at, row)| [(at, 1.0, row.least), (at, -1.0, row.most)]);
        let limits: Vec<_> = limits.filter(|(.., limit)| limit.is_finite()).collect();
        let mut program = Program {
            needs: (limits.iter().map(|(_, sign, n)| whole((sign * n) as i64))).collect(),
            costs: Vec::new(),
            columns: Vec::new(),
        };
        let mut amounts = Vec::new();
        let mut add = |cost: f64, terms: &[(usize, f64)], amount: f64| {
            let entry = |&(row, sign, _): &(usize, f64, f64)| {
                let term = terms.iter().find(|term| term.0 == row);
                term.map_or_else(Rational::zero, |term| whole((sign * term.1) as i64))
            };
            program.costs.push(stated(formulation.money(cost)));
            program.columns.push(limits.iter().map(entry).collect());
            amounts.push(simplest(amount));
        };
        for column in &master.columns {
            add(column.cost, &column.terms, column.amount);
        }
        // What a row lacks is bought at the penalty, as if by a column of its own.
        for &(row, ..) in limits.iter().filter(|l| l.1 > 0.0 && !lacks.is_empty()) {
            let lack = lacks.iter().find(|lack| lack.0 == row);
            add(master.penalty, &[(row, 1.0)], lack.map_or(0.0, |l| l.1));
        }
        let price = |&(row, sign, _): &(usize, f64, f64)| {
            simplest(formulation.money(sign * master.duals[row]).max(0.0))
        };
        let prices = limits.iter().map(price).collect::<Option<_>>()?;
        program.verify(amounts.into_iter().collect::<Option<_>>()?, prices)
    }
}
