//! A valid scenario in exact numbers: indices for names, millionths for decimals, no defaults.
//!
//! A dock is a list of [`Slots`]. A [`Way`] to build a ship is a list of stages, each a [`Hull`]
//! that stands in one slot, so a ship built whole, semi-tandem or over a long stay is one case.
//! So is a ship that keeps its booking: that is one more way, open in one slot and free of charge.

mod bookings;
mod build;
mod charges;

use std::ops::{Range, RangeInclusive};

use num_bigint::BigInt;
use serde::{Deserialize, Serialize};

use crate::exact::{Micros, ONE};
use crate::scenario::{Berthing, limits};

pub(crate) use crate::scenario::Slots;

/// `max_load` in the steps in which loads are added up. Each hull's is rounded down, by less than two.
pub(crate) const FULL_LOAD: i64 = 1 << 40;

/// A valid scenario. Docks and ships keep the scenario's order.
#[derive(Clone, Debug)]
pub(crate) struct Instance {
    pub clearance: Micros,
    pub horizon: Option<Micros>,
    pub today: Micros,
    pub move_cost: Micros,
    pub max_load: Option<Micros>,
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
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Properties {
    /// The cost depends only on how many batches each dock runs.
    pub cost_follows_batch_counts: bool,
    /// A ship built whole, unless it pays a charge, can join any batch that has room, at no cost.
    /// Where the search branches on the places of a ship, that would take it out of its branch.
    pub batches_top_up_freely: bool,
    /// Once all ships are released, a dock's batches can move up into empty slots at no cost.
    pub batches_slide_earlier: bool,
    /// A batch can go to any slot in which each of its hulls could stand, at no cost.
    pub batches_move_freely: bool,
    /// Long stays or the load tie each batch to others. It only steers the effort: every bound is true either way.
    pub ties_batches: bool,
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
    /// Per day after `due`. Without it the ship cannot be late.
    pub late_cost: Option<Micros>,
    /// What it costs to decline. Without it the ship is a firm order, as a locked one always is.
    pub margin: Option<Micros>,
    pub dock_days: Micros,
    /// The first ship type whose stages are all the same as this one's. Only the last stage of a stay
    /// needs a name, so its hulls stand in for the earlier ones.
    pub eldest: usize,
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
    /// Its weight, not rounded.
    pub tonnage: f64,
}

/// A stage of semi-tandem building.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Part {
    /// The part hull.
    First,
    /// The whole ship, in each later slot.
    Second,
}

impl Dock {
    /// The stages of a stay here. All stays past the limit count as one, which only explains a refusal.
    fn stages(&self, dock_days: Micros, is_tandem: bool) -> u32 {
        self.slots.stay(dock_days, is_tandem).min(limits::STAY + 1)
    }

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
    /// The day by which it must float out.
    pub fn deadline(&self) -> Option<Micros> {
        self.due.filter(|_| self.late_cost.is_none())
    }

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

    /// Whether its ship floats out with `hull`.
    pub fn is_last(&self, hull: usize) -> bool {
        hull + 1 == self.stages(hull).end
    }

    pub fn is_tandem(&self, way: &Way) -> bool {
        self.hulls[way.stages.start].part.is_some()
    }

    /// Whether `way` has more stages than its way of building takes anyway.
    pub fn is_long(&self, way: &Way) -> bool {
        way.stages.len() > 1 + usize::from(self.is_tandem(way))
    }

    /// Where a ship floats out that is built in `way` from `first_slot` on.
    pub fn berthing(&self, way: &Way, dock: usize, first_slot: u32) -> Berthing {
        let stay = way.stages.len() as u32;
        Berthing {
            dock,
            slot: first_slot + stay - 1,
            is_tandem: self.is_tandem(way),
            stay,
        }
    }

    /// Whether `way` has as many stages as `dock` needs for it.
    pub fn suits(&self, way: &Way, dock: usize) -> bool {
        let days = self.ships[way.ship].dock_days;
        self.docks[dock].stages(days, self.is_tandem(way)) == way.stages.len() as u32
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

    /// The slots of `dock` that lie within the horizon and the release day and deadline of `ship`.
    pub fn window(&self, ship: usize, dock: usize) -> RangeInclusive<u32> {
        let (ship, slots) = (&self.ships[ship], &self.docks[dock].slots);
        let last = ship
            .deadline()
            .map_or(slots.count, |due| slots.ended_by(due.into()));
        slots.first_from(ship.release.into())..=last
    }

    /// The ways to build `ship` that keep no booking.
    pub fn free_ways(&self, ship: usize) -> impl Iterator<Item = &Way> + Clone {
        let ways = self.ways[self.ships[ship].ways.clone()].iter();
        ways.take_while(|way| way.keeps.is_none())
    }

    /// The same stage as `hull` in a way of `ship` that keeps no booking, if it has one.
    pub fn same_stage(&self, hull: usize, ship: usize) -> Option<usize> {
        let own = self.way_of(hull);
        let shape = |way: &Way| (way.stages.len(), self.is_tandem(way));
        let way = self.free_ways(ship).find(|way| shape(way) == shape(own))?;
        Some(way.stages.start + hull - own.stages.start)
    }

    /// The hull that stands for `hull` in the master: its [eldest](Ship::eldest) sister's, unless it is last.
    pub fn stand_in(&self, hull: usize) -> usize {
        let eldest = self.ships[self.hulls[hull].ship].eldest;
        if self.is_last(hull) {
            hull
        } else {
            self.same_stage(hull, eldest).unwrap_or(hull)
        }
    }

    /// Whether some hull stands in for that of another order, so that a pattern does not say whose it is.
    pub fn has_stand_ins(&self) -> bool {
        let is_borrowed = |way: &Way| {
            let ship = &self.ships[way.ship];
            way.stages.len() > 1
                && way.is_possible()
                && ship.orders[0] != self.ships[ship.eldest].orders[0]
        };
        self.ways.iter().any(is_borrowed)
    }

    /// Whether an empty yard could build `ship`.
    pub fn can_build(&self, ship: usize) -> bool {
        let ways = &self.ways[self.ships[ship].ways.clone()];
        ways.iter().any(Way::is_possible)
    }

    /// How many firm orders not even an empty yard could build.
    pub fn impossible(&self) -> u32 {
        let ships = (0..self.ships.len())
            .filter(|&ship| self.ships[ship].margin.is_none() && !self.can_build(ship));
        ships.map(|ship| self.ships[ship].demand).sum()
    }

    /// The share of `max_load` that `hull` takes in `dock`, where all of it is [`FULL_LOAD`].
    pub fn load(&self, hull: usize, dock: usize) -> i64 {
        let Some(max_load) = self.max_load else {
            return 0;
        };
        let most = max_load as f64 * self.docks[dock].slots.cycle as f64 / ONE as f64;
        let steps = self.hulls[hull].tonnage / most * FULL_LOAD as f64;
        // The hundredth is far more than floating point can have added.
        ((steps - 0.01) as i64).min(2 * FULL_LOAD)
    }

    /// The weight that a batch of `dock` can have under `max_load`, in millionths of millionths.
    pub fn heaviest_batch(&self, dock: usize) -> Option<i128> {
        Some(i128::from(self.max_load?) * i128::from(self.docks[dock].slots.cycle))
    }

    /// Whether `hull` alone in `dock` keeps `max_load`.
    pub fn keeps_load(&self, hull: &Hull, dock: usize) -> bool {
        self.heaviest_batch(dock).is_none_or(|most| {
            let weight = BigInt::from(self.ships[hull.ship].loads[0]) * hull.share.0 * ONE;
            weight <= BigInt::from(most) * hull.share.1
        })
    }

    /// The share of `resource` that `hull` takes, rounded up. A limit holds it alone just if it
    /// holds this.
    pub fn load_rounded_up(&self, hull: &Hull, resource: usize) -> Micros {
        let (part, of) = (i128::from(hull.share.0), i128::from(hull.share.1));
        let is_rounded = i128::from(self.ships[hull.ship].loads[resource]) * part % of != 0;
        hull.loads[resource] + Micros::from(is_rounded)
    }
}
