//! Figures of the yard's load over time.

use super::Load;
use crate::schedule::Schedule;

impl Load {
    /// The load of `schedule` from day 0 to the horizon, or else to its last float-out.
    pub(crate) fn of(schedule: &Schedule) -> Self {
        let profile = schedule.profile(schedule.last_day(), None);
        let (loads, shares) = (&profile.loads, profile.shares());
        let average = |of: &dyn Fn(f64) -> f64| -> f64 {
            let terms = loads
                .iter()
                .zip(&shares)
                .map(|(&load, share)| share * of(load));
            terms.fold(0.0, |sum, term| sum + term)
        };
        let peak = loads.iter().copied().fold(0.0, f64::max);
        let is_level = loads.iter().all(|&load| load == peak);
        let mean = if is_level {
            peak
        } else {
            average(&|load| load)
        };
        let spread = average(&|load| (load - mean) * (load - mean)).sqrt();
        Self { peak, mean, spread }
    }
}
