//! From a valid scenario to an [`Instance`].

use std::ops::RangeInclusive;

use rustc_hash::FxHashMap;

use super::{Dock, Hull, Instance, Order, Part, Properties, Ship, Slots, Way, bookings};
use crate::exact::{Micros, ONE, UNLIMITED, micros};
use crate::scenario::{self, Berthing, Resources, Scenario};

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
        resources.sort();
        resources.dedup();
        let mut instance = Self {
            clearance: scenario.clearance.map_or(0, micros),
            horizon: scenario.horizon_days.map(micros),
            today: scenario.today.map_or(0, micros),
            move_cost: scenario.move_cost.map_or(0, micros),
            resources,
            docks: Vec::new(),
            cheapest_first: (0..scenario.docks.len()).collect(),
            orders: Vec::new(),
            ships: Vec::new(),
            ways: Vec::new(),
            hulls: Vec::new(),
            properties: Properties {
                cost_follows_batch_counts: true,
                batches_top_up_freely: true,
                batches_slide_earlier: true,
            },
        };
        instance.docks = scenario.docks.iter().map(|d| instance.dock(d)).collect();
        let (mut alike, places) = (FxHashMap::default(), bookings::by_order(scenario));
        for (index, (order, places)) in scenario.ships.iter().zip(&places).enumerate() {
            let mut new = instance.ship(order);
            new.release = new.release.max(instance.today);
            new.bookings.extend(places.free.clone());
            let mut ship = instance.ships.len();
            // Names are dealt out batch by batch, which could part the stages of one ship, or a
            // ship from its booking.
            if merge && order.tandem.is_none() && places.free.is_empty() && places.locked.is_empty()
            {
                let size = (new.length, order.beam.map_or(0, micros), new.loads.clone());
                let traits = (size, new.allowed.clone(), new.release, new.due);
                ship = *alike.entry(traits).or_insert(ship);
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
                    ..instance.ship(order)
                };
                instance.add_ship(lock, order);
            }
        }
        let is_booked = instance.ships.iter().any(|ship| ship.booked() > 0);
        instance.properties.cost_follows_batch_counts = !is_booked || instance.move_cost == 0;
        instance.rank_docks();
        instance
    }

    fn rank_docks(&mut self) {
        let total = |size: fn(&Ship) -> Micros| -> f64 {
            self.ships
                .iter()
                .map(|ship| size(ship) as f64 * f64::from(ship.demand))
                .sum()
        };
        let (length, weight) = (total(|ship| ship.length), total(|ship| ship.loads[0]));
        let cost = |&dock: &usize| {
            let dock = &self.docks[dock];
            let per_weight = dock.cost as f64 / dock.limits[0].max(1) as f64;
            (dock.cost_per_metre() * length).max(per_weight * weight)
        };
        self.cheapest_first
            .sort_by(|a, b| cost(a).total_cmp(&cost(b)));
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
            ways: self.ways.len()..self.ways.len(),
            bookings: Vec::new(),
            is_locked: false,
        }
    }

    /// Adds `ship` with its ways. A booking of a kind that `order` cannot be built in gets none.
    fn add_ship(&mut self, ship: Ship, order: &scenario::Ship) {
        let (at, beam) = (self.ships.len(), order.beam.map_or(0, micros));
        let free = ways(order)
            .filter(|_| !ship.is_locked)
            .map(|stages| (stages, None));
        let kept = ship.bookings.iter().filter_map(|&(place, count)| {
            let stages = ways(order).find(|stages| stages[0].0.is_some() == place.is_tandem)?;
            Some((stages, Some((place, count))))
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
            });
        }
        let starts = (0..self.docks.len()).map(|dock| {
            let starts = self.starts(&self.hulls[first..], dock);
            keeps.map_or(starts.clone(), |(place, _)| {
                let slot = place.first_slot();
                let is_open = place.dock == dock && starts.contains(&slot);
                slot.max(1)..=slot * u32::from(is_open)
            })
        });
        self.ways.push(Way {
            ship,
            stages: first..self.hulls.len(),
            starts: starts.collect(),
            keeps,
        });
        self.ships[ship].ways.end += 1;
    }

    /// The slots of `dock` in which a ship could start to go through `stages`, were it alone there.
    fn starts(&self, stages: &[Hull], dock: usize) -> RangeInclusive<u32> {
        let (ship, site, slots) = (stages[0].ship, &self.docks[dock], stages.len() as u32);
        let holds = |hull: &Hull| {
            let carries = |(at, &limit): (usize, &Micros)| {
                hull.loads[at] < limit || self.load_rounded_up(hull, at) <= limit
            };
            hull.length <= site.length
                && hull.beam <= site.width
                && site.limits.iter().enumerate().all(carries)
        };
        let is_open = self.ships[ship].allowed[dock]
            && site.max_batches.is_none_or(|most| most >= slots)
            && stages.iter().all(holds);
        let (first, last) = self.window(ship, dock).into_inner();
        first..=u32::from(is_open) * last.saturating_sub(slots - 1)
    }
}

/// The ways in which `order` may be built. Semi-tandem parts share its loads as they do its weight.
fn ways(order: &scenario::Ship) -> impl Iterator<Item = Vec<Stage>> {
    let (length, tandem) = (micros(order.length), order.tandem.as_ref());
    let whole = tandem.is_none_or(|part| part.required != Some(true));
    let in_parts = tandem.map(|part| {
        let (head, weight) = (micros(part.weight), order.weight.map_or(0, micros).max(1));
        vec![
            (Some(Part::First), micros(part.length), (head, weight)),
            (Some(Part::Second), length, (weight - head, weight)),
        ]
    });
    let whole = whole.then(|| vec![(None, length, (1, 1))]);
    whole.into_iter().chain(in_parts)
}
