//! A valid scenario in exact numbers: indices for names, millionths for decimals, no defaults.
//!
//! A dock is a list of [`Slots`]. A [`Way`] to build a ship is a list of stages, each a [`Hull`]
//! that stands in one slot, so a ship built whole and one built semi-tandem are the same case.
//! So is a ship that keeps its booking: that is one more way, open in one slot and free of charge.

mod bookings;
mod build;

use std::ops::{Range, RangeInclusive};

use serde::{Deserialize, Serialize};

use crate::exact::Micros;
use crate::scenario::Berthing;

pub(crate) use crate::scenario::Slots;

/// A valid scenario. Docks and ships keep the scenario's order.
#[derive(Clone, Debug)]
pub(crate) struct Instance {
    pub clearance: Micros,
    pub horizon: Option<Micros>,
    pub today: Micros,
    pub move_cost: Micros,
    /// Names of the further resources that some dock limits.
    pub resources: Vec<String>,
    pub docks: Vec<Dock>,
    /// The docks' indices, by what a batch full of average ships costs for each of them.
    pub cheapest_first: Vec<usize>,
    /// One for each row of the order book.
    pub orders: Vec<Order>,
    /// Those of the orders, then one for each place in which some of an order's ships are locked.
    pub ships: Vec<Ship>,
    pub ways: Vec<Way>,
    pub hulls: Vec<Hull>,
    pub properties: Properties,
}

/// What the search's shortcuts assume. A rule that breaks a property turns it off in
/// [`Instance::new`], and the search then does without each shortcut that asks for it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Properties {
    /// The cost depends only on how many batches each dock runs.
    pub cost_follows_batch_counts: bool,
    /// A ship built whole, unless it pays for a move, can join any batch that has room, at no cost.
    pub batches_top_up_freely: bool,
    /// Once all ships are released, a dock's batches can move up into empty slots at no cost.
    pub batches_slide_earlier: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Dock {
    pub name: String,
    pub length: Micros,
    pub lanes: u32,
    pub width: Micros,
    /// A wider ship takes its length in every lane.
    pub lane_width: Micros,
    /// Per batch: the capacity, then each further resource.
    pub limits: Vec<Micros>,
    pub cost: Micros,
    pub max_batches: Option<u32>,
    pub slots: Slots,
}

/// A row of the order book.
#[derive(Clone, Debug)]
pub(crate) struct Order {
    pub name: String,
    /// Without the locked ones.
    pub demand: u32,
    pub ship: usize,
}

/// A ship type. Several orders share one if they differ only in name and were merged.
#[derive(Clone, Debug)]
pub(crate) struct Ship {
    pub orders: Vec<usize>,
    pub demand: u32,
    pub length: Micros,
    /// Its weight, then its use of each further resource.
    pub loads: Vec<Micros>,
    /// Per dock, whether the order book lets it build this ship.
    pub allowed: Vec<bool>,
    /// No earlier than today, unless it is locked.
    pub release: Micros,
    pub due: Option<Micros>,
    /// Those that keep no booking come first, and among them the one with the fewest stages.
    pub ways: Range<usize>,
    /// How many ships are booked in each place.
    pub bookings: Vec<(Berthing, u32)>,
    /// Whether it has one booking, and no way but to keep it.
    pub is_locked: bool,
}

/// A way to build a ship, in successive slots of one dock.
#[derive(Clone, Debug)]
pub(crate) struct Way {
    pub ship: usize,
    /// The hull in each of those slots.
    pub stages: Range<usize>,
    /// Per dock, the slots in which it could start in an empty yard.
    pub starts: Vec<RangeInclusive<u32>>,
    /// The booking that it keeps, and how many ships that has.
    pub keeps: Option<(Berthing, u32)>,
}

/// What stands in a batch: a ship at one stage.
#[derive(Clone, Debug)]
pub(crate) struct Hull {
    pub ship: usize,
    pub way: usize,
    pub part: Option<Part>,
    pub length: Micros,
    pub beam: Micros,
    /// The fraction of its ship's loads that falls in this stage.
    pub share: (Micros, Micros),
    /// That share of each, rounded down.
    pub loads: Vec<Micros>,
}

/// A stage of semi-tandem building.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Part {
    /// The part hull.
    First,
    /// The whole ship, in the dock's next slot.
    Second,
}

impl Dock {
    pub fn cost_per_metre(&self) -> f64 {
        self.cost as f64 / (self.length as f64 * f64::from(self.lanes))
    }
}

impl Hull {
    pub fn weight(&self) -> Micros {
        self.loads[0]
    }
}

impl Ship {
    /// How many of its ships a plan could move.
    pub fn booked(&self) -> u32 {
        let counts = self.bookings.iter().map(|&(_, count)| count);
        counts.fold(0, u32::saturating_add).min(self.demand)
    }
}

impl Way {
    /// The most ships that may be built this way in one place.
    pub fn most(&self) -> u32 {
        self.keeps.map_or(u32::MAX, |(_, count)| count)
    }

    pub fn is_possible(&self) -> bool {
        self.starts.iter().any(|starts| !starts.is_empty())
    }
}

impl Instance {
    /// The hulls of the way that `hull` is a stage of.
    pub fn stages(&self, hull: usize) -> Range<usize> {
        self.way_of(hull).stages.clone()
    }

    pub fn way_of(&self, hull: usize) -> &Way {
        &self.ways[self.hulls[hull].way]
    }

    /// Whether `hull` is a ship that is built in one batch.
    pub fn is_whole(&self, hull: usize) -> bool {
        self.stages(hull).len() == 1
    }

    /// The share of its stay's length, over all stages, that `hull` takes.
    pub fn share_of_stay(&self, hull: usize) -> f64 {
        let lengths = self.hulls[self.stages(hull)]
            .iter()
            .map(|stage| stage.length as f64);
        self.hulls[hull].length as f64 / lengths.sum::<f64>()
    }

    /// The hull in which `ship` is built in one batch, if it may be.
    pub fn whole(&self, ship: usize) -> Option<usize> {
        let hull = self.ways[self.ships[ship].ways.start].stages.start;
        self.is_whole(hull).then_some(hull)
    }

    /// The slots of `dock` in which `hull` could stand in an empty yard.
    pub fn slots_of(&self, hull: usize, dock: usize) -> RangeInclusive<u32> {
        let way = self.way_of(hull);
        let (starts, stage) = (&way.starts[dock], (hull - way.stages.start) as u32);
        starts.start() + stage..=starts.end() + stage
    }

    /// The slots of `dock` that lie within the horizon and the release and due days of `ship`.
    pub fn window(&self, ship: usize, dock: usize) -> RangeInclusive<u32> {
        let (ship, slots) = (&self.ships[ship], &self.docks[dock].slots);
        let last = ship
            .due
            .map_or(slots.count, |due| slots.ended_by(due.into()));
        slots.first_from(ship.release.into())..=last
    }

    /// The ways to build `ship` that keep no booking.
    pub fn free_ways(&self, ship: usize) -> impl Iterator<Item = &Way> + Clone {
        let ways = self.ways[self.ships[ship].ways.clone()].iter();
        ways.take_while(|way| way.keeps.is_none())
    }

    /// The same stage as `hull` in a way that keeps no booking, if its ship has one.
    pub fn unbooked(&self, hull: usize) -> Option<usize> {
        let Hull { ship, part, .. } = self.hulls[hull];
        let mut stages = self.free_ways(ship).flat_map(|way| way.stages.clone());
        stages.find(|&stage| self.hulls[stage].part == part)
    }

    /// Whether an empty yard could build `ship`.
    pub fn can_build(&self, ship: usize) -> bool {
        let ways = &self.ways[self.ships[ship].ways.clone()];
        ways.iter().any(Way::is_possible)
    }

    /// How many ordered ships not even an empty yard could build.
    pub fn impossible(&self) -> u32 {
        let ships = (0..self.ships.len()).filter(|&ship| !self.can_build(ship));
        ships.map(|ship| self.ships[ship].demand).sum()
    }

    /// The share of `resource` that `hull` takes, rounded up. A limit holds it alone just if it
    /// holds this.
    pub fn load_rounded_up(&self, hull: &Hull, resource: usize) -> Micros {
        let (part, of) = (i128::from(hull.share.0), i128::from(hull.share.1));
        let is_rounded = i128::from(self.ships[hull.ship].loads[resource]) * part % of != 0;
        hull.loads[resource] + Micros::from(is_rounded)
    }
}
