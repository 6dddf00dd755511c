//! A scenario's days as dates, and a dock's slots by their days.

use chrono::{Days, NaiveDate};
use dockmix_core::{Dock, Fault, Scenario, limits};
use serde_json::{Value, json};

/// Days are exact to six places, so two that differ by less are one.
const SLACK: f64 = 1e-7;

/// The date on which `day` falls, where day 0 has one.
pub(crate) fn date_of(start_date: Option<&str>, day: f64) -> Option<NaiveDate> {
    let start: NaiveDate = start_date?.parse().ok()?;
    start.checked_add_days(Days::new((day + SLACK) as u64))
}

/// The slots of a dock whose other fields need not be valid.
pub(crate) struct Calendar(Dock);

impl Calendar {
    pub fn of(dock: &Value) -> Result<Self, Vec<Fault>> {
        let mut bare = json!({"length": 1});
        for field in ["name", "cycle_days", "first_day", "closed"] {
            bare[field] = dock[field].clone();
        }
        let mut yard = Scenario::from_json(&json!({"docks": [bare], "ships": []}))?;
        Ok(Self(yard.docks.swap_remove(0)))
    }

    pub fn end(&self, slot: u32) -> f64 {
        self.0.slot_days(slot).1
    }

    /// A whole day stands for any time on its date.
    pub fn ends_on(&self, slot: u32, day: f64) -> bool {
        let end = self.end(slot);
        (end - day).abs() < SLACK || end.floor() == day
    }

    /// The first slot that ends on `day` or later.
    pub fn first_ending_from(&self, day: f64) -> u32 {
        let (mut low, mut high) = (1, limits::NUMBER);
        while low < high {
            // Most days lie in the first few slots.
            let probe = low.midpoint(high).min(2 * low);
            if self.end(probe) < day - SLACK {
                low = probe + 1;
            } else {
                high = probe;
            }
        }
        low
    }
}
