//! The exact values of the figures that the classroom reports in floating point.

use num_traits::{Signed, ToPrimitive, Zero};
use serde::Serialize;

use super::program::Solved;
use super::rational::{Rational, dot, simplest, stated, whole};
use super::{Pattern, Round};

/// The size of a reported figure that is not whole, as a numerator and a denominator. The figure
/// itself differs from it by its sign and rounding error alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Fraction(pub u32, pub u32);

impl Fraction {
    /// Those of `prices`, and of the reduced cost of `pattern` at them.
    pub fn of_pattern(pattern: &Pattern, prices: &[f64]) -> Vec<Self> {
        let Some(mut figures) = all_simplest(prices.iter().copied()) else {
            return Vec::new();
        };
        figures.push(reduced_cost(pattern, &figures));
        Self::list(figures)
    }

    /// Those of `round`, whose master is `solved`.
    pub(super) fn of_round(round: &Round, solved: Solved) -> Option<Vec<Self>> {
        let prices = all_simplest(round.prices.iter().copied())?;
        let (mut figures, mut overshoot) = (solved.amounts, whole(1));
        for knapsack in &round.knapsacks {
            let (cost, reduced) = (
                stated(knapsack.best.cost),
                reduced_cost(&knapsack.best, &prices),
            );
            if reduced.is_negative() != knapsack.improves {
                return None;
            }
            if !cost.is_zero() {
                overshoot = overshoot.max((&cost - &reduced) / &cost);
            }
            let stages = knapsack.stages.as_deref().unwrap_or_default();
            let worths = all_simplest(stages.iter().map(|stage| stage.worth))?;
            for state in stages.iter().flat_map(|stage| &stage.states) {
                let counts: Vec<_> = state.counts.iter().copied().map(whole).collect();
                figures.push(dot(&counts, &worths));
            }
            figures.extend(worths.into_iter().chain([reduced]));
        }
        figures.extend([&solved.value / &overshoot, solved.value, overshoot]);
        Some(Self::list(figures.into_iter().chain(prices)))
    }

    pub(super) fn list(figures: impl IntoIterator<Item = Rational>) -> Vec<Self> {
        let broken = figures.into_iter().filter(|figure| !figure.is_integer());
        let fits = |f: Rational| Some(Self(f.numer().abs().to_u32()?, f.denom().to_u32()?));
        let mut list: Vec<_> = broken.filter_map(fits).collect();
        list.sort_unstable();
        list.dedup();
        list
    }
}

fn all_simplest(values: impl Iterator<Item = f64>) -> Option<Vec<Rational>> {
    values.map(simplest).collect()
}

fn reduced_cost(pattern: &Pattern, prices: &[Rational]) -> Rational {
    let worth = |&(row, count): &(usize, f64)| Some(prices.get(row)? * whole(count as i64));
    stated(pattern.cost) - pattern.entries.iter().filter_map(worth).sum::<Rational>()
}
