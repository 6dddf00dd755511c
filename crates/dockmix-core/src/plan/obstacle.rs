//! What keeps a ship out of a plan.

use serde::{Deserialize, Serialize};

use super::Rule;

/// What keeps a ship out of the plan. Its `Display` is the plan's English `reason`.
///
/// `among` says which docks are meant: those that have all of these qualities, or with none
/// listed, every dock. `dock` is the one of them that comes nearest.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Obstacle {
    /// The yard has no dock, or the ship may use none.
    NoDock,
    /// Only docks that it may not use could build it.
    NotAllowed {
        /// Those docks.
        docks: Vec<String>,
    },
    /// It is longer than the docks.
    TooLong(Excess),
    /// It is wider than the docks.
    TooWide(Excess),
    /// It is over the docks' capacity.
    TooHeavy(Excess),
    /// It is over the docks' limit on a further resource.
    OverLimit {
        /// The resource.
        resource: String,
        /// By how much.
        #[serde(flatten)]
        excess: Excess,
    },
    /// No slot lies within its period; or, for a longer stay, too few in a row do.
    NoSlot {
        /// The docks that are meant.
        among: Vec<DockQuality>,
        /// When it may be built.
        period: Period,
        /// Whether the quickest way to build it is semi-tandem.
        semi_tandem: bool,
        /// How many slots in a row it needs there, if its `dock_days` take more than usual.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        #[cfg_attr(feature = "schema", ts(optional))]
        stay: Option<u32>,
        /// The dock that could float it out first.
        dock: String,
        /// The day on which that would be.
        earliest_day: f64,
    },
    /// Every dock that could build it has too few of its `max_batches` left.
    NoBatchesLeft {
        /// Those docks.
        docks: Vec<String>,
        /// Whether they can build it only semi-tandem, which takes two batches.
        semi_tandem: bool,
        /// How many slots in a row it needs there, if its `dock_days` take more than usual.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        #[cfg_attr(feature = "schema", ts(optional))]
        stay: Option<u32>,
        /// Whether it is proven that no plan builds more ships.
        proven: bool,
    },
    /// Other batches take the slots within its period.
    SlotsTaken {
        /// The docks that could build it but for that.
        docks: Vec<String>,
        /// Further docks that could build it, but have too few batches left.
        out_of_batches: Vec<String>,
        /// When it may be built.
        period: Period,
        /// Whether the docks can build it only semi-tandem, which takes two slots in a row.
        semi_tandem: bool,
        /// How many slots in a row it needs there, if its `dock_days` take more than usual.
        #[serde(default, skip_serializing_if = "Option::is_none")]
        #[cfg_attr(feature = "schema", ts(optional))]
        stay: Option<u32>,
        /// Whether it is proven that no plan builds more ships.
        proven: bool,
    },
    /// A dock has room for it, but the search ended before placing it.
    NotPlaced,
    /// It is locked in a place where it would break a rule.
    Locked {
        /// The lock's dock.
        dock: String,
        /// The slot at whose end it would float out.
        slot: u32,
        /// That rule, beside the ships that the plan has there.
        rule: Rule,
    },
    /// Its own load is above the yard's `max_load`, which is what `has` gives.
    OverLoad(Excess),
    /// Wherever a dock is free for it, other ships leave too little of the yard's `max_load`.
    LoadTaken {
        /// The docks that are free for it.
        docks: Vec<String>,
        /// Whether it is proven that no plan builds more ships.
        proven: bool,
    },
}

/// By how much a ship is too large.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Excess {
    /// The docks that are meant.
    pub among: Vec<DockQuality>,
    /// What the ship needs in one batch.
    pub needs: f64,
    /// Whether `needs` is that of the larger semi-tandem part, and less than the whole ship's.
    pub semi_tandem: bool,
    /// The dock that comes nearest.
    pub dock: String,
    /// What that dock has.
    pub has: f64,
}

/// A test that some docks pass for a ship and others fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum DockQuality {
    /// The ship may use it.
    Allowed,
    /// It is long enough.
    Long,
    /// It is wide enough.
    Wide,
    /// Its capacity is enough.
    Strong,
    /// Its further resources are enough; for `OverLimit`, those that sort before the one named.
    Equipped,
}

/// The days within which a ship must be built.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Period {
    /// Its release day, or 0.
    pub from_day: f64,
    /// The earlier of its due day and the horizon.
    pub by_day: f64,
    /// Whether `by_day` is the horizon rather than its due day.
    pub by_horizon: bool,
}
