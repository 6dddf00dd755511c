//! For runs that the page does not follow step by step.

use crate::budget::{Budget, Task};

/// Runs `search` to its result. None if `budget` runs out first.
pub(super) fn finish<T>(budget: &Budget, search: impl Future<Output = T>) -> Option<T> {
    let mut task = Task::new(search);
    while !budget.time_left().is_zero() {
        if let Some(result) = task.resume() {
            return Some(result);
        }
    }
    None
}
