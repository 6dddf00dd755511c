//! Writes down the compact model of a yard.

use std::rc::Rc;

use microlp::ComparisonOp;

use super::{Compact, Constraint, Unknown};
use crate::classroom::Refusal;
use crate::exact::{UNLIMITED, decimal};
use crate::heuristics::first_fit;
use crate::instance::Instance;
use crate::packing::{Lane, lanes_taken};
use crate::schedule::Schedule;

impl Compact {
    /// Ships that may be built semi-tandem are built whole.
    pub fn new(instance: &Rc<Instance>, most_unknowns: u32) -> Result<Self, Refusal> {
        let start = first_plan(instance);
        // No dock needs more batches than the cost of a known plan buys.
        let budget = start.as_ref().map(|plan| plan.score().cost);
        let docks = 0..instance.docks.len();
        let offers: Vec<Offer> = docks
            .map(|dock| Offer::new(instance, dock, budget))
            .collect();
        let size = |offer: &Offer| f64::from(offer.slots) * (offer.berths.len() + 1) as f64;
        if offers.iter().map(size).sum::<f64>() > f64::from(most_unknowns) {
            return Err(Refusal::TooLarge { most_unknowns });
        }
        let demand = |(ship, demand): (usize, u32)| Constraint {
            name: format!("demand_s{}", ship + 1),
            terms: Vec::new(),
            sense: ComparisonOp::Eq,
            limit: demand.into(),
        };
        let demands = instance.ships.iter().map(|ship| ship.demand).enumerate();
        let mut model = Self {
            unknowns: Vec::new(),
            rows: demands.map(demand).collect(),
            start,
        };
        for (dock, offer) in offers.iter().enumerate() {
            let add = |slot| Some((model.add_batch(instance, dock, slot, &offer.berths)?, 1.0));
            let batches: Vec<_> = (1..=offer.slots).filter_map(add).collect();
            if let Some(most) = instance.docks[dock].max_batches {
                model.add_limit(format!("batches_d{}", dock + 1), batches, most.into());
            }
        }
        let is_unmet = |row: &Constraint| row.terms.is_empty() && row.limit > 0.0;
        if model.rows[..instance.ships.len()].iter().any(is_unmet) {
            return Err(Refusal::Shortfall);
        }
        model.rows.retain(|row| !row.terms.is_empty());
        Ok(model)
    }

    fn add_limit(&mut self, name: String, terms: Vec<(usize, f64)>, limit: f64) {
        self.rows.push(Constraint {
            name,
            terms,
            sense: ComparisonOp::Le,
            limit,
        });
    }

    /// Returns the batch's `y`, or none if no ship may stand in this slot.
    fn add_batch(
        &mut self,
        instance: &Instance,
        dock: usize,
        slot: u32,
        berths: &[(usize, Lane)],
    ) -> Option<usize> {
        let site = &instance.docks[dock];
        let unknown = |berth, most, cost| Unknown {
            dock,
            slot,
            berth,
            most,
            cost,
        };
        let mut placed = Vec::new();
        for &(hull, lane) in berths {
            let (ship, x) = (instance.hulls[hull].ship, self.unknowns.len());
            if instance.window(ship, dock).contains(&slot) {
                let demand = instance.ships[ship].demand;
                self.unknowns.push(unknown(Some((hull, lane)), demand, 0.0));
                self.rows[ship].terms.push((x, 1.0));
                placed.push((x, &instance.hulls[hull], lane));
            }
        }
        if placed.is_empty() {
            return None;
        }
        let y = self.unknowns.len();
        self.unknowns.push(unknown(None, 1, decimal(site.cost)));
        let batch = format!("d{}_b{slot}", dock + 1);
        // Each hull brings one clearance, and the lane is lengthened by the one too many.
        for number in 1..=site.lanes {
            let in_lane = placed
                .iter()
                .filter(|(_, _, lane)| [Lane::All, Lane::One(number)].contains(lane))
                .map(|&(x, hull, _)| (x, decimal(hull.length + instance.clearance)));
            let room = (y, -decimal(site.length + instance.clearance));
            let terms = in_lane.chain([room]).collect();
            self.add_limit(format!("length_{batch}_l{number}"), terms, 0.0);
        }
        let limits = site.limits.iter().enumerate();
        for (resource, &limit) in limits.filter(|&(_, &limit)| limit != UNLIMITED) {
            let loads = placed
                .iter()
                .map(|&(x, hull, _)| (x, decimal(hull.loads[resource])));
            let terms = loads.chain([(y, -decimal(limit))]).filter(|t| t.1 != 0.0);
            let name = match resource {
                0 => format!("weight_{batch}"),
                _ => format!("resource{resource}_{batch}"),
            };
            self.add_limit(name, terms.collect(), 0.0);
        }
        Some(y)
    }
}

fn first_plan(instance: &Rc<Instance>) -> Option<Schedule> {
    let plan = first_fit::complete(Schedule::new(instance));
    let is_whole = plan
        .running()
        .flat_map(|batch| &batch.mix)
        .all(|&(hull, _)| instance.is_whole(hull));
    (is_whole && plan.score().unbuilt == 0).then_some(plan)
}

/// What the model may use of one dock.
struct Offer {
    /// Slots 1 to this hold some best plan.
    slots: u32,
    berths: Vec<(usize, Lane)>,
}

impl Offer {
    fn new(instance: &Instance, dock: usize, budget: Option<i128>) -> Self {
        let site = &instance.docks[dock];
        let (mut berths, mut ships, mut latest_start) = (Vec::new(), 0, 1);
        for (index, ship) in instance.ships.iter().enumerate() {
            let is_wanted =
                |&hull: &usize| ship.demand > 0 && !instance.slots_of(hull, dock).is_empty();
            let Some(hull) = instance.whole(index).filter(is_wanted) else {
                continue;
            };
            if lanes_taken(instance, dock, hull) > 1 {
                berths.push((hull, Lane::All));
            } else {
                berths.extend((1..=site.lanes).map(|lane| (hull, Lane::One(lane))));
            }
            ships += i128::from(ship.demand);
            latest_start = latest_start.max(*instance.slots_of(hull, dock).start());
        }
        let affordable = budget.and_then(|budget| budget.checked_div(site.cost.into()));
        let limits = [affordable, site.max_batches.map(i128::from)];
        let batches = limits.into_iter().flatten().fold(ships, i128::min);
        // After the last release, a batch can always move up into an empty slot.
        let slots = (i128::from(latest_start) - 1 + batches).min(site.slots.count.into()) as u32;
        Self { slots, berths }
    }
}
