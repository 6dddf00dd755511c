//! Rational numbers, and the ways into them from floating point.

use num_bigint::BigInt;

use crate::exact::{ONE, micros};

pub(super) type Rational = num_rational::BigRational;

/// Nobody works with finer fractions than this.
const MOST_DENOMINATOR: i64 = 1000;

pub(super) fn whole(number: impl Into<BigInt>) -> Rational {
    Rational::from_integer(number.into())
}

/// A number of the scenario, which has at most six decimals.
pub(super) fn stated(number: f64) -> Rational {
    whole(micros(number)) / whole(ONE)
}

/// The fraction of least denominator that differs from `value` by rounding error alone.
pub(super) fn simplest(value: f64) -> Option<Rational> {
    let error = 1e-9 + 1e-12 * value.abs();
    (1..=MOST_DENOMINATOR).find_map(|parts| {
        let count = (value * parts as f64).round();
        let is_near = (count / parts as f64 - value).abs() <= error;
        is_near.then(|| whole(count as i64) / whole(parts))
    })
}

pub(super) fn dot(left: &[Rational], right: &[Rational]) -> Rational {
    left.iter().zip(right).map(|(a, b)| a * b).sum()
}
