//! Scenario generators, the brute-force oracle, and the harness that sets one against the other.

pub mod berth_plans;
pub mod exhaustive;
pub mod generate;
pub mod harness;
pub mod in_force;
pub mod magnify;
mod mixes;
pub mod oracle;
mod rules;

/// A number in whole millionths.
pub fn exact(value: f64) -> i128 {
    (value * 1e6).round() as i128
}
