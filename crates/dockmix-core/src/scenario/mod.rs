//! The scenario as users write it: docks, an order book and the calendar.
//!
//! An absent field stays absent, so that a scenario is written back as it was read.

mod bookings;
mod fault;
mod faults;
mod fields;
pub mod limits;
mod options;
mod read;
mod read_options;
mod slots;
#[cfg(test)]
mod tests;
mod text;
mod validate;

use std::collections::BTreeMap;

use serde::Serialize;

pub(crate) use bookings::Berthing;
pub use bookings::Booking;
pub use fault::*;
pub(crate) use faults::nearest_name;
pub use options::*;
pub use slots::Closure;
pub(crate) use slots::Slots;

/// The newest scenario and plan format that this program knows.
pub const FORMAT_VERSION: u32 = 1;

/// Amounts of further resources, by resource name.
pub type Resources = BTreeMap<String, f64>;

/// The docks of a yard and the ships to build in them. Numbers are exact to six decimal places.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(
    feature = "schema",
    derive(ts_rs::TS, schemars::JsonSchema),
    ts(optional_fields)
)]
#[serde(deny_unknown_fields)]
pub struct Scenario {
    /// The format version. Default 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub version: Option<u32>,
    /// Free text.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub name: Option<String>,
    /// The gap between neighbours in a lane; there is none at the ends. Default 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub clearance: Option<f64>,
    /// Every batch ends by this day.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub horizon_days: Option<f64>,
    /// The calendar date of day 0, as `YYYY-MM-DD`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub start_date: Option<String>,
    /// A ship whose stay starts before this day must be booked there, and counts as locked. Default 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub today: Option<f64>,
    /// The cost of each booked ship that a plan does not keep in its place. Default 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub move_cost: Option<f64>,
    /// The yard's load, in weight per day, is at most this on every day. Default unlimited.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub max_load: Option<f64>,
    /// The yard's docks.
    pub docks: Vec<Dock>,
    /// The order book.
    pub ships: Vec<Ship>,
    /// The plan in force.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub bookings: Option<Vec<Booking>>,
}

/// A dock. One use of it, a set of ships floated out together, is a batch.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(
    feature = "schema",
    derive(ts_rs::TS, schemars::JsonSchema),
    ts(optional_fields)
)]
#[serde(deny_unknown_fields)]
pub struct Dock {
    /// Unique among the docks.
    pub name: String,
    /// The length of each lane.
    pub length: f64,
    /// Total ship weight per batch. Default unlimited.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub capacity: Option<f64>,
    /// Further resources per batch. One that is left out is unlimited here.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub limits: Option<Resources>,
    /// The cost of one batch. Default 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cost: Option<f64>,
    /// The most batches that it may run. Default unlimited.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub max_batches: Option<u32>,
    /// Rows of ships side by side. Default 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub lanes: Option<u32>,
    /// The width of all lanes together. Default unlimited.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub width: Option<f64>,
    /// The days that one batch takes. Default 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub cycle_days: Option<f64>,
    /// The day on which its first slot starts. Default 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub first_day: Option<f64>,
    /// A slot that would overlap a closure starts when that ends, and later slots follow on.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub closed: Option<Vec<Closure>>,
}

/// A ship type and how many of it are ordered.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(
    feature = "schema",
    derive(ts_rs::TS, schemars::JsonSchema),
    ts(optional_fields)
)]
#[serde(deny_unknown_fields)]
pub struct Ship {
    /// Unique among the ships.
    pub name: String,
    /// A label that sister ships share. It sets their colour and grouping, and no rule.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub r#type: Option<String>,
    /// Length overall.
    pub length: f64,
    /// Tonnage, the measure of the work that it takes. Default 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub weight: Option<f64>,
    /// Further resources that one ship takes.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub uses: Option<Resources>,
    /// How many to build, exactly. Default 1.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub demand: Option<u32>,
    /// A ship wider than one lane takes its length in every lane. Default 0.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub beam: Option<f64>,
    /// Names of the docks that may build it. Default all.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub docks: Option<Vec<String>>,
    /// Each batch that holds it starts on or after this day.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub release_day: Option<f64>,
    /// Each batch that holds it ends on or before this day, unless it has a `late_cost`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub due_day: Option<f64>,
    /// Allows or requires semi-tandem building.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub tandem: Option<Tandem>,
    /// It stands in as many successive slots of one dock as it takes to cover these days. Default one slot.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub dock_days: Option<f64>,
    /// Makes the row an enquiry: each of its ships may be declined, at this cost.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub margin: Option<f64>,
    /// It may float out after its `due_day`, at this cost for each day.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub late_cost: Option<f64>,
}

/// The part hull that stands in one slot, ahead of the whole ship in the dock's next slot.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(
    feature = "schema",
    derive(ts_rs::TS, schemars::JsonSchema),
    ts(optional_fields)
)]
#[serde(deny_unknown_fields)]
pub struct Tandem {
    /// The length of the first part.
    pub length: f64,
    /// The weight of the first part. The second takes the rest.
    pub weight: f64,
    /// Whether every ship of the type must be built this way. Default false.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub required: Option<bool>,
}
