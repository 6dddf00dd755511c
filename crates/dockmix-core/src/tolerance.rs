//! Every floating-point tolerance of the solver. Costs here count the dearest batch as 1.
//!
//! Only [`ROUNDING`] bears on a proof. A wrong call under any other costs time, not truth.

/// How far microlp may miss a row.
pub(crate) const LP_FEASIBILITY: f64 = 1e-9;

/// What a pattern must save to enter the master. Above [`LP_FEASIBILITY`], so that none enters twice.
pub(crate) const SAVING: f64 = 2e-8;

/// A pattern whose reduced cost is within this may be part of the master's solution.
pub(crate) const TIGHT: f64 = 1e-7;

/// An amount this near a whole number counts as that number.
pub(crate) const WHOLE: f64 = 1e-6;

/// The same for an amount from Lagrangian steps.
pub(crate) const VAGUE: f64 = 0.05;

/// Pricing skips what does not beat this, so that ties with its `best` end its search. This is
/// then its upper bound.
pub(crate) fn beyond_tie(best: f64) -> f64 {
    best + 1e-10 * (1.0 + best.abs())
}

/// The share of a sum's absolute terms that is given up for rounding. A sum of n doubles errs by
/// at most n·1.2e-16 of that, and none here has more than 80,000 terms.
pub(crate) const ROUNDING: f64 = 1e-11;

/// Loads that differ by less than this fraction of the peak differ by rounding alone.
pub(crate) const SAME_LOAD: f64 = 1e-9;

/// A master's value is published as the relaxation's once a proven bound is within this share of it.
pub(crate) const CERTIFIED: f64 = 1e-6;
