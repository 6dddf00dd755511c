//! A batch's use of a further resource. Semi-tandem parts take fractions of their ship's use.

use num_bigint::BigInt;

use super::batch::Berthed;
use super::exact;
use crate::plan::Part;

/// Whether `hulls` together use at most `limit` millionths of `resource`.
pub(super) fn within(hulls: &[Berthed], resource: &str, limit: i128) -> bool {
    let shares = || {
        hulls
            .iter()
            .filter_map(|hull| Some((share(hull, resource)?, hull.count)))
    };
    let rounded_up = |((top, bottom), count): ((i128, i128), i128)| {
        ((top + bottom - 1) / bottom).saturating_mul(count)
    };
    if shares().map(rounded_up).fold(0, i128::saturating_add) <= limit {
        return true;
    }
    let (mut sum, mut denominator) = (BigInt::ZERO, BigInt::from(1));
    for ((top, bottom), count) in shares() {
        sum = sum * bottom + &denominator * top * count;
        denominator *= bottom;
    }
    sum <= denominator * limit
}

/// What one such hull uses, as a numerator and a denominator.
fn share(hull: &Berthed, resource: &str) -> Option<(i128, i128)> {
    let amount = exact(*hull.ship.uses.as_ref()?.get(resource)?);
    match (hull.part, hull.ship.weight.map_or(0, exact)) {
        (Some(Part::First), 0) => None,
        (None, _) | (Some(Part::Second), 0) => Some((amount, 1)),
        (Some(_), whole) => Some((amount * hull.weight, whole)),
    }
}
