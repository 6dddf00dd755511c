//! The textbook procedure with every step laid open, and the methods it is compared with.
//!
//! It watches the solver's own loop, formulation and dynamic programme, run as by Gilmore and Gomory:
//!
//! ```text
//! start    with plain patterns, of one ship type each
//! repeat   solve the restricted master:  z = min Σ cost[j]·x[j],  with prices y on its rows
//!          in each dock, find the pattern a of least reduced cost:  cost - Σ y[r]·a[r]
//!          add those whose reduced cost is negative
//! until    there are none
//! ```
//!
//! With `ρ` the largest ratio of a pattern's worth to its cost, the prices `y / ρ` are feasible
//! for all patterns at once. So `z / ρ` is a lower bound in every round (Farley).

mod board;
mod exercise;
mod experiment;
mod finish;
mod fraction;
mod generation;
mod methods;
mod plain;
mod pricing;
mod program;
mod proposal;
mod race;
mod rational;
mod step;
#[cfg(test)]
mod tests;
mod textbook;
mod tree;
mod verdict;
mod whole;

pub use exercise::Exercise;
pub use experiment::paper_yard;
pub use fraction::Fraction;
pub use methods::{Approach, Attempt, attempt, compact_lp};
pub use pricing::knapsacks;
pub use proposal::{Appraisal, HullCount, Offer, Overload, Proposal, appraise};
pub use race::Race;
pub use step::*;
pub use textbook::Textbook;
pub use tree::Tree;
pub use verdict::Refusal;
use verdict::checked_plan;
