//! Marks an answer by the conditions that it must meet, so every right one passes.

use num_traits::Signed;
use serde::Serialize;

use crate::classroom::program::Solved;
use crate::classroom::rational::{Rational, dot, stated, whole};
use crate::scenario::Scenario;

/// A condition that an answer breaks.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Mistake {
    /// Which.
    pub condition: Condition,
    /// The entry, ship type or pattern at which it breaks.
    pub at: usize,
    /// What the answer comes to there.
    pub figure: String,
}

/// What an answer must be or do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Condition {
    /// Each entry is a number.
    Number,
    /// No amount, price or count is below 0.
    Sign,
    /// Ships and batches are whole.
    Whole,
    /// The amounts build each ship type's order.
    Demand,
    /// No other amounts cost less.
    LeastCost,
    /// No pattern of the master is worth more than it costs.
    FairPrices,
    /// The order book is worth all that the master costs.
    MostWorth,
    /// The pattern fits the dock.
    Length,
    /// The reduced cost is that of the pattern.
    ReducedCost,
    /// It is negative, or else the least of all.
    Improves,
    /// The prices prove the bound.
    Proven,
    /// They prove no higher one.
    Tight,
}

pub(super) type Mark = Result<(), Mistake>;

impl Condition {
    pub(super) fn broken(self, at: usize, figure: impl ToString) -> Mistake {
        Mistake {
            condition: self,
            at,
            figure: figure.to_string(),
        }
    }

    fn require(self, holds: bool, figure: &Rational) -> Mark {
        holds.then_some(()).ok_or_else(|| self.broken(0, figure))
    }

    fn unless(self, breach: Option<(usize, impl ToString)>) -> Mark {
        breach.map_or(Ok(()), |(at, figure)| Err(self.broken(at, figure)))
    }
}

fn signs(values: &[Rational]) -> Mark {
    Condition::Sign.unless(values.iter().enumerate().find(|(_, v)| v.is_negative()))
}

fn counts(values: &[Rational]) -> Mark {
    signs(values)?;
    Condition::Whole.unless(values.iter().enumerate().find(|(_, v)| !v.is_integer()))
}

pub(super) fn amounts(master: &Solved, least: &Rational, amounts: &[Rational]) -> Mark {
    signs(amounts)?;
    Condition::Demand.unless(master.program.short_row(amounts))?;
    let cost = dot(&master.program.costs, amounts);
    Condition::LeastCost.require(cost <= *least, &cost)
}

pub(super) fn prices(master: &Solved, prices: &[Rational]) -> Mark {
    signs(prices)?;
    Condition::FairPrices.unless(master.program.overpriced_column(prices))?;
    let worth = dot(&master.program.needs, prices);
    Condition::MostWorth.require(worth == master.value, &worth)
}

/// `least` is the least reduced cost of any pattern at `prices`.
pub(super) fn pattern(
    yard: &Scenario,
    prices: &[Rational],
    least: &Rational,
    answer: &[Rational],
) -> Mark {
    let (ships, claimed) = (&answer[..prices.len()], &answer[prices.len()]);
    counts(ships)?;
    let lengths: Vec<_> = yard.ships.iter().map(|ship| stated(ship.length)).collect();
    let (length, reduced) = (dot(&lengths, ships), whole(1) - dot(prices, ships));
    Condition::Length.require(length <= stated(yard.docks[0].length), &length)?;
    Condition::ReducedCost.require(*claimed == reduced, claimed)?;
    Condition::Improves.require(reduced.is_negative() || reduced == *least, &reduced)
}

pub(super) fn bound(farley: &Rational, claimed: &Rational) -> Mark {
    Condition::Proven.require(claimed <= farley, claimed)?;
    Condition::Tight.require(claimed == farley, claimed)
}

pub(super) fn plan(master: &Solved, fewest: &Rational, batches: &[Rational]) -> Mark {
    counts(batches)?;
    amounts(master, fewest, batches)
}
