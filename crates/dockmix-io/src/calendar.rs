//! A scenario's days as dates, and a dock's slots by their days.

use chrono::{Days, NaiveDate};
use dockmix_core::{Dock, Fault, Scenario, limits};
use serde_json::{Value, json};

/// Days are exact to six places, so two that differ by less are one.
const SLACK: f64 = 1e-7;

/// The date on which `day` falls, where day 0 has one.
pub fn date_of(start_date: Option<&str>, day: f64) -> Option<NaiveDate> {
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

    fn cycle(&self) -> f64 {
        self.0.cycle_days.unwrap_or(1.0)
    }

    /// The days of the slots that reach into the `days` up to the end of `slot`. They are fewer than
    /// those only where the dock is closed, or has not begun.
    pub fn open_days(&self, slot: u32, days: f64) -> f64 {
        let first = self.first_ending_after(self.end(slot) - days).min(slot);
        (f64::from(slot - first + 1) * self.cycle() * 1e6).round() / 1e6
    }

    /// The day on which a stay that ends with `slot` starts, if the dock has begun by then.
    pub fn start_of_stay(&self, slot: u32, dock_days: f64, is_tandem: bool) -> Option<f64> {
        let before = slot.checked_sub(self.0.stay(dock_days, is_tandem))?;
        Some(self.0.slot_days(before + 1).0)
    }

    pub fn first_ending_after(&self, day: f64) -> u32 {
        self.first_ending_from(day + 2.0 * SLACK)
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
