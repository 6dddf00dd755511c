//! How far column generation goes at a node.

use crate::formulation::Units;
use crate::tolerance::SAVING;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Precision {
    /// Near enough to steer by. Each round is published, as for the next two.
    FirstRoot,
    /// As near to the end as Lagrangian steps come.
    Root,
    /// To the end, with microlp however large the master is.
    ExactRoot,
    /// To the end, or near it.
    Full,
    /// To the end, with microlp unless the master is too large for it.
    Exact,
    /// Like `Full`, with Lagrangian steps sooner, since no proof rests on it.
    Quick,
    /// Until the value is just under the cutoff, or heuristic pricing finds no more.
    Rough,
}

/// What is asked of a node.
#[derive(Clone, Copy)]
pub(super) struct Aim {
    pub precision: Precision,
    /// A bound that it is known to have.
    pub known: Units,
    /// The bound at which it is of no more interest.
    pub cutoff: Units,
}

/// Where a round has left a node. All is in units, fixed batches included.
pub(super) struct Standing {
    pub rounds: u32,
    pub is_exact: bool,
    pub pays_penalty: bool,
    pub value: f64,
    /// How far under the value the best bound is, before it is rounded up to `bound`.
    pub gap: f64,
    pub bound: Units,
}

impl Precision {
    pub fn is_root(self) -> bool {
        matches!(self, Self::FirstRoot | Self::Root | Self::ExactRoot)
    }
}

impl Aim {
    pub fn is_met(&self, now: &Standing) -> bool {
        let estimate = round_up(now.value);
        if now.bound >= self.cutoff {
            return true;
        }
        if now.is_exact {
            let suffices = self.precision == Precision::Rough && estimate == self.cutoff - 1;
            // A degenerate master is often at its optimum long before its own duals show it.
            return now.gap <= SAVING * now.value || (suffices && !now.pays_penalty);
        }
        // Lagrangian steps never end by themselves. They get more rounds where those may close the node.
        let may_close = estimate >= self.cutoff;
        let (gap, rounds) = match self.precision {
            Precision::FirstRoot => (2e-3, 40),
            Precision::Root | Precision::ExactRoot | Precision::Exact => (5e-5, 200),
            Precision::Full | Precision::Quick if may_close => (1e-6, 40),
            Precision::Full | Precision::Quick => (5e-5, 10),
            Precision::Rough => (1e-3, if may_close { 8 } else { 3 }),
        };
        now.rounds >= rounds || (now.rounds >= 2 && now.gap.abs() <= gap * now.value)
    }
}

/// A master's `value` in whole units. It is an estimate, not a bound.
pub(super) fn round_up(value: f64) -> Units {
    (value * (1.0 - SAVING) - 1e3 * SAVING).ceil() as Units
}
