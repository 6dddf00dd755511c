//! Sums of weight or of a further resource, of which each hull takes a fraction.

use num_rational::BigRational;

use super::batch::Berthed;
use super::exact;
use crate::scenario::Ship;

/// Whether `hulls` together take at most `limit` millionths, where a whole ship takes its `amount`.
pub(super) fn within(
    hulls: &[Berthed],
    amount: impl Fn(&Ship) -> Option<f64>,
    limit: i128,
) -> bool {
    let rounded_up = |hull: &Berthed| {
        let (top, bottom) = (
            amount(hull.ship).map_or(0, exact) * hull.share.0,
            hull.share.1,
        );
        ((top + bottom - 1) / bottom).saturating_mul(hull.count)
    };
    hulls.iter().map(rounded_up).fold(0, i128::saturating_add) <= limit
        || total(hulls, amount) <= BigRational::from_integer(limit.into())
}

/// What they take, exactly.
pub(super) fn total(hulls: &[Berthed], amount: impl Fn(&Ship) -> Option<f64>) -> BigRational {
    let taken = |hull: &Berthed| {
        let top = amount(hull.ship).map_or(0, exact) * hull.share.0;
        BigRational::new(top.into(), hull.share.1.into())
            * BigRational::from_integer(hull.count.into())
    };
    hulls.iter().map(taken).sum()
}
