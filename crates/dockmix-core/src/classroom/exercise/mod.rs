//! A yard to be worked by hand, and the marking of a student's answers.
//!
//! The student is the watcher of the solver's loop. In each round the loop waits for the amounts,
//! the prices, a pattern and the bound, and then it takes in the student's pattern.

mod marker;
mod number;
mod sitting;
mod working;
mod yard;

use serde::Serialize;

use crate::scenario::Scenario;
use marker::Mistake;

/// An exercise, as far as it has been answered.
///
/// ```
/// use dockmix_core::classroom::Exercise;
///
/// let key = Exercise::key("2031-12345");
/// let first_answer = key.tasks[0].worked.clone();
/// assert_eq!(Exercise::new("2031-12345", &[first_answer]).tasks.len(), 2);
/// ```
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Exercise {
    /// One dock, whose batches cost 1, and three ship types.
    pub scenario: Scenario,
    /// The master's patterns so far, as the number of ships of each type.
    pub patterns: Vec<Vec<u32>>,
    /// The tasks that are done, then the one that is open.
    pub tasks: Vec<Task>,
    /// At the end, the batches of the checked plan, and the fewest that the relaxation allows.
    pub outcome: Option<(u32, u32)>,
}

/// One thing that is asked. Its numbers are text, such as `13/3`.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Task {
    /// From 1.
    pub round: u32,
    /// What is asked.
    pub question: TaskKind,
    /// How many patterns the master has.
    pub patterns: usize,
    /// The master's least cost.
    pub value: String,
    /// One right answer.
    pub worked: Vec<String>,
    /// The equations that lead to it, each of tokens between spaces.
    pub working: Vec<String>,
    /// The wrong answers as they were typed, each with the first condition that it breaks.
    pub mistakes: Vec<(Vec<String>, Mistake)>,
    /// The right answer that was given, in lowest terms.
    pub answer: Option<Vec<String>>,
}

/// What a task asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum TaskKind {
    /// Per pattern, its amount in an optimal solution of the master.
    Amounts,
    /// Per ship type, its price in an optimal solution of the dual.
    Prices,
    /// Per ship type, its count in a pattern; then the reduced cost, which is negative if any is.
    Pattern,
    /// Farley's bound.
    Bound,
    /// Per pattern, its batches in a best whole plan.
    Plan,
}

impl Exercise {
    /// Marks `answers` in turn on the yard of `seed`. A wrong one leaves its task open for the next.
    pub fn new(seed: &str, answers: &[Vec<String>]) -> Self {
        sitting::sit(Self::key(seed).scenario, Some(answers))
    }

    /// The exercise of `seed` with every task answered as it is worked.
    pub fn key(seed: &str) -> Self {
        let mut worked = yard::draws(seed).map(|scenario| sitting::sit(scenario, None));
        worked.find(yard::is_handy).expect("draws never end")
    }
}
