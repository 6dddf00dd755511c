//! From a valid scenario to an [`Instance`].

use std::ops::RangeInclusive;

use ordered_float::OrderedFloat;
use rustc_hash::FxHashMap;

use super::{Dock, Hull, Instance, Order, Part, Properties, Ship, Slots, Way, bookings};
use crate::exact::{Micros, ONE, UNLIMITED, micros};
use crate::scenario::{self, Berthing, Resources, Scenario, limits};

/// A stage as its part, its length and its share of the ship's loads.
type Stage = (Option<Part>, Micros, (Micros, Micros));

impl Instance {
    /// With a ship type for each order. The scenario must have passed validation.
    pub fn new(scenario: &Scenario) -> Self {
        Self::build(scenario, false)
    }

    /// With one ship type for orders that differ only in name, which spares the search their symmetry.
    pub fn merged(scenario: &Scenario) -> Self {
        Self::build(scenario, true)
    }

    fn build(scenario: &Scenario, merge: bool) -> Self {
        let limited = scenario.docks.iter().flat_map(|dock| &dock.limits);
        let mut resources: Vec<_> = limited.flat_map(Resources::keys).cloned().collect();
        resources.sort_unstable();
        resources.dedup();
        let mut instance = Self {
            clearance: scenario.clearance.map_or(0, micros),
            horizon: scenario.horizon_days.map(micros),
            today: scenario.today.map_or(0, micros),
            move_cost: scenario.move_cost.map_or(0, micros),
            max_load: scenario.max_load.map(micros),
            resources,
            docks: Vec::new(),
            cheapest_first: (0..scenario.docks.len()).collect(),
            orders: Vec::new(),
            ships: Vec::new(),
            ways: Vec::new(),
            hulls: Vec::new(),
            properties: Properties::default(),
        };
        instance.docks = scenario.docks.iter().map(|d| instance.dock(d)).collect();
        let (mut alike, mut eldest) = (FxHashMap::default(), FxHashMap::default());
        let places = bookings::by_order(scenario);
        for (index, (order, places)) in scenario.ships.iter().zip(&places).enumerate() {
            let mut new = instance.ship(order);
            new.release = new.release.max(instance.today);
            new.bookings.extend(places.free.clone());
            let mut ship = instance.ships.len();
            let part = order.tandem.as_ref().map(|part| {
                (
                    micros(part.length),
                    micros(part.weight),
                    order.requires_tandem(),
                )
            });
            let shape = (
                new.length,
                order.beam.map_or(0, micros),
                new.loads.clone(),
                new.dock_days,
                part,
            );
            // Names are dealt out batch by batch, which could part a ship from its booking.
            if merge && places.free.is_empty() && places.locked.is_empty() {
                let terms = (new.release, new.due, new.late_cost, new.margin);
                ship = *alike
                    .entry((shape.clone(), new.allowed.clone(), terms))
                    .or_insert(ship);
            }
            if merge && (part.is_some() || new.dock_days > 0) {
                new.eldest = *eldest.entry(shape).or_insert(ship);
            }
            if ship == instance.ships.len() {
                instance.add_ship(new, order);
            }
            let demand = order.demand.unwrap_or(1) - places.locked.values().sum::<u32>();
            instance.orders.push(Order {
                name: order.name.clone(),
                demand,
                ship,
            });
            instance.ships[ship].orders.push(index);
            instance.ships[ship].demand += demand;
        }
        for (index, (order, places)) in scenario.ships.iter().zip(&places).enumerate() {
            for (&place, &demand) in &places.locked {
                let (orders, bookings) = (vec![index], vec![(place, demand)]);
                let lock = Ship {
                    orders,
                    demand,
                    bookings,
                    is_locked: true,
                    margin: None,
                    eldest: if merge {
                        instance.ships[instance.orders[index].ship].eldest
                    } else {
                        instance.ships.len()
                    },
                    ..instance.ship(order)
                };
                instance.add_ship(lock, order);
            }
        }
        instance.properties = instance.find_properties();
        instance.rank_docks();
        instance
    }

    fn find_properties(&self) -> Properties {
        let any = |is_so: fn(&Ship) -> bool| self.ships.iter().any(is_so);
        let pays_moves = self.move_cost > 0 && any(|ship| ship.booked() > 0);
        let pays_lateness = any(|ship| ship.lateness().is_some());
        let (limits_load, declines) = (self.max_load.is_some(), any(|ship| ship.margin.is_some()));
        let is_long = |way: &Way| self.is_long(way) && way.is_possible();
        let ties_batches = limits_load || self.ways.iter().any(is_long);
        Properties {
            cost_follows_batch_counts: !pays_moves && !pays_lateness && !declines,
            batches_top_up_freely: !ties_batches && !pays_lateness && !declines,
            ties_batches,
            batches_slide_earlier: !limits_load,
            batches_move_freely: !limits_load && !pays_lateness,
        }
    }

    fn rank_docks(&mut self) {
        let total = |size: &dyn Fn(&Ship) -> Micros| -> f64 {
            self.ships
                .iter()
                .map(|ship| size(ship) as f64 * f64::from(ship.demand))
                .sum()
        };
        let weight = total(&|ship| ship.loads[0]);
        let cost = |&dock: &usize| {
            let dock = &self.docks[dock];
            let length = total(&|ship| {
                ship.length * Micros::from(dock.slots.stay(ship.dock_days, false).min(limits::STAY))
            });
            let per_weight = dock.cost as f64 / dock.limits[0].max(1) as f64;
            (dock.cost_per_metre() * length).max(per_weight * weight)
        };
        self.cheapest_first
            .sort_by_cached_key(|dock| OrderedFloat(cost(dock)));
    }

    fn loads(&self, weight: Option<f64>, named: Option<&Resources>, absent: Micros) -> Vec<Micros> {
        let further = self.resources.iter().map(|name| named?.get(name).copied());
        let all = std::iter::once(weight).chain(further);
        all.map(|amount| amount.map_or(absent, micros)).collect()
    }

    fn dock(&self, dock: &scenario::Dock) -> Dock {
        let (lanes, width) = (
            dock.lanes.unwrap_or(1),
            dock.width.map_or(UNLIMITED, micros),
        );
        Dock {
            name: dock.name.clone(),
            length: micros(dock.length),
            lanes,
            width,
            lane_width: width / i64::from(lanes),
            limits: self.loads(dock.capacity, dock.limits.as_ref(), UNLIMITED),
            cost: dock.cost.map_or(ONE, micros),
            max_batches: dock.max_batches,
            slots: Slots::new(dock, self.horizon),
        }
    }

    /// The ship type of `order`, as yet without orders or ways.
    fn ship(&self, order: &scenario::Ship) -> Ship {
        let allows = |dock: &Dock| (order.docks.iter()).all(|names| names.contains(&dock.name));
        Ship {
            orders: Vec::new(),
            demand: 0,
            length: micros(order.length),
            loads: self.loads(order.weight, order.uses.as_ref(), 0),
            allowed: self.docks.iter().map(allows).collect(),
            release: order.release_day.map_or(0, micros),
            due: order.due_day.map(micros),
            late_cost: order.late_cost.map(micros),
            margin: order.margin.map(micros),
            dock_days: order.dock_days.map_or(0, micros),
            eldest: self.ships.len(),
            ways: self.ways.len()..self.ways.len(),
            bookings: Vec::new(),
            is_locked: false,
        }
    }

    /// Adds `ship` with its ways. A booking of a kind that `order` cannot be built in gets none.
    fn add_ship(&mut self, ship: Ship, order: &scenario::Ship) {
        let (at, beam) = (self.ships.len(), order.beam.map_or(0, micros));
        let kinds = (1..=limits::STAY + 1).flat_map(|slots| [(slots, false), (slots, true)]);
        let free = kinds.filter(|&(slots, is_tandem)| {
            !ship.is_locked
                && self
                    .docks
                    .iter()
                    .any(|dock| dock.stages(ship.dock_days, is_tandem) == slots)
        });
        let free =
            free.filter_map(|(stay, is_tandem)| Some((stages(order, stay, is_tandem)?, None)));
        let kept = ship.bookings.iter().filter_map(|&(place, count)| {
            Some((
                stages(order, place.stay, place.is_tandem)?,
                Some((place, count)),
            ))
        });
        let ways: Vec<_> = free.chain(kept).collect();
        self.ships.push(ship);
        for (stages, keeps) in ways {
            self.add_way(at, beam, &stages, keeps);
        }
    }

    fn add_way(
        &mut self,
        ship: usize,
        beam: Micros,
        stages: &[Stage],
        keeps: Option<(Berthing, u32)>,
    ) {
        let (way, first) = (self.ways.len(), self.hulls.len());
        for &(part, length, share) in stages {
            let shared =
                |&load| (i128::from(load) * i128::from(share.0) / i128::from(share.1)) as _;
            self.hulls.push(Hull {
                ship,
                way,
                part,
                length,
                beam,
                share,
                loads: self.ships[ship].loads.iter().map(shared).collect(),
                tonnage: self.ships[ship].loads[0] as f64 * (share.0 as f64 / share.1 as f64),
            });
        }
        let mut new = Way {
            ship,
            stages: first..self.hulls.len(),
            starts: Vec::new(),
            keeps,
        };
        let starts = (0..self.docks.len()).map(|dock| {
            let starts = self.starts(&new, dock);
            keeps.map_or(starts.clone(), |(place, _)| {
                let slot = place.first_slot();
                let is_open = place.dock == dock && starts.contains(&slot);
                slot.max(1)..=slot * u32::from(is_open)
            })
        });
        new.starts = starts.collect();
        self.ways.push(new);
        self.ships[ship].ways.end += 1;
    }

    /// The slots of `dock` in which a ship could start to be built in `way`, were it alone there.
    fn starts(&self, way: &Way, dock: usize) -> RangeInclusive<u32> {
        let stages = &self.hulls[way.stages.clone()];
        let (ship, site, slots) = (stages[0].ship, &self.docks[dock], stages.len() as u32);
        let holds = |hull: &Hull| {
            let carries = |(at, &limit): (usize, &Micros)| {
                hull.loads[at] < limit || self.load_rounded_up(hull, at) <= limit
            };
            hull.length <= site.length
                && hull.beam <= site.width
                && site.limits.iter().enumerate().all(carries)
                && self.keeps_load(hull, dock)
        };
        let is_open = self.ships[ship].allowed[dock]
            && self.suits(way, dock)
            && site.max_batches.is_none_or(|most| most >= slots)
            && stages.iter().all(holds);
        let (first, last) = self.window(ship, dock).into_inner();
        first..=u32::from(is_open) * last.saturating_sub(slots - 1)
    }
}

/// The stages of `order` over a `stay` of so many slots, if it may be built so. A semi-tandem part
/// has the share of the loads that it has of the weight. The other stages share the rest equally.
fn stages(order: &scenario::Ship, stay: u32, is_tandem: bool) -> Option<Vec<Stage>> {
    // A stay that is past the limit lies in a dock that cannot build the ship, and only explains that.
    let (length, stay) = (micros(order.length), stay.min(limits::STAY + 1) as usize);
    if !is_tandem {
        return (!order.requires_tandem()).then(|| vec![(None, length, (1, stay as Micros)); stay]);
    }
    let part = order.tandem.as_ref()?;
    let (head, weight) = (micros(part.weight), order.weight.map_or(0, micros).max(1));
    let mut stages = vec![
        (
            Some(Part::Second),
            length,
            (weight - head, weight * (stay as Micros - 1))
        );
        stay
    ];
    stages[0] = (Some(Part::First), micros(part.length), (head, weight));
    Some(stages)
}
