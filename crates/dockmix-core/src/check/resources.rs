//! Sums of weight or of a further resource, of which each hull takes a fraction.

use num_bigint::BigInt;

use super::batch::Berthed;
use super::exact;
use crate::scenario::Ship;

/// Whether `hulls` together take at most `limit` millionths, where a whole ship takes its `amount`.
pub(super) fn within(
    hulls: &[Berthed],
    amount: impl Fn(&Ship) -> Option<f64>,
    limit: i128,
) -> bool {
    let top = |hull: &Berthed| amount(hull.ship).map_or(0, exact) * hull.share.0;
    let rounded_up =
        |hull: &Berthed| ((top(hull) + hull.share.1 - 1) / hull.share.1).saturating_mul(hull.count);
    hulls.iter().map(rounded_up).fold(0, i128::saturating_add) <= limit
        || add_up_to(
            hulls
                .iter()
                .map(|hull| ([top(hull), hull.count], [hull.share.1, 1])),
            limit,
        )
}

/// Whether `fractions` add up to `limit` or less. Each has two factors above the line and two below.
pub(super) fn add_up_to(
    fractions: impl Iterator<Item = ([i128; 2], [i128; 2])>,
    limit: i128,
) -> bool {
    let (mut sum, mut denominator) = (BigInt::ZERO, BigInt::from(1));
    for (top, bottom) in fractions {
        sum = sum * bottom[0] * bottom[1] + &denominator * top[0] * top[1];
        denominator = denominator * bottom[0] * bottom[1];
    }
    sum <= denominator * limit
}
