//! What `solve` promises, held against brute force, known answers and the checker.
//!
//! The property tests are seeded. For a long run, name other seeds:
//! `DOCKMIX_SEEDS=10000..200000 cargo test --release -p dockmix-core --test solve`.

mod agreement;
mod berth_plans;
mod extremes;
mod faults;
mod known_answers;
mod levelling;
mod optimality;
mod quoting;
mod replanning;
mod stopping;
mod support;
