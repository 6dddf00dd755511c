//! The Dockmix solver: from a [`Scenario`] to a checked [`Plan`], by column generation.
//!
//! The modules are listed in layers: each uses only those above it. The loop is in `colgen/mod.rs`.

mod exact;

mod tolerance;

mod random;

mod scenario;

mod budget;

mod instance;

mod packing;

mod schedule;

mod colgen;

mod formulation;

mod pricing;

mod heuristics;

mod plan;

pub mod check;

pub mod quote;

mod lp_file;

mod incumbent;

mod event;

mod branching;

mod solver;

pub mod classroom;

#[cfg(test)]
mod testing;

pub use event::*;
pub use lp_file::master_lp;
pub use plan::*;
pub use scenario::*;
pub use solver::{Solver, solve};
