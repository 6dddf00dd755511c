//! What keeps a ship out of one particular place.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::exact::micros;
use crate::heuristics::first_fit::place_booked;
use crate::instance::Instance;
use crate::packing::{self, Misfit};
use crate::scenario::{Berthing, Fault, Scenario, limits};
use crate::schedule::Schedule;

/// A rule that a ship would break in one place.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Rule {
    /// It may not be built that way: semi-tandem, or whole.
    Way,
    /// It may not use the dock.
    Allowed,
    /// It is wider than the dock.
    Width,
    /// The lanes are too short.
    Length,
    /// The dock's capacity.
    Capacity,
    /// The dock's limit on a further resource.
    Limit {
        /// The resource.
        resource: String,
    },
    /// Its stay would start before the dock's first slot.
    FirstSlot,
    /// Its stay would start before today.
    Today,
    /// Its stay would start before its release day.
    Release,
    /// It would float out after its due day.
    Due,
    /// It would float out after the horizon.
    Horizon,
    /// The dock's `max_batches`.
    MaxBatches,
    /// The yard's `max_load`.
    Load,
}

/// What would come of locking a ship in one place.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Prospect {
    /// The dock's index.
    pub dock: usize,
    /// The slot at whose end it would float out.
    pub slot: u32,
    /// Whether it would be built semi-tandem.
    pub tandem: bool,
    /// How many slots it would stand in.
    pub stay: u32,
    /// The rule that it would break beside the ships booked there. Null if it fits.
    pub rule: Option<Rule>,
    /// Whom it breaks that rule with.
    pub beside: Company,
}

/// The ships beside which another breaks a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Company {
    /// None: it could not go there if the yard were empty.
    Nobody,
    /// Locked ones, so it cannot go there.
    Locked,
    /// Booked ones, which it would push out. Also if it fits.
    Booked,
}

impl Scenario {
    /// Where one ship of the order book's row `ship` could go, beside the bookings as they stand: a
    /// prospect for each slot of each dock that starts before `until_day`. To move a booked ship, take
    /// it out of its booking first. It is built whole where that does as well as semi-tandem.
    ///
    /// # Errors
    /// The scenario's faults.
    pub fn prospects(&self, ship: usize, until_day: f64) -> Result<Vec<Prospect>, Vec<Fault>> {
        self.validate()?;
        let instance = Rc::new(Instance::new(self));
        let (mut locked, mut prospects) = (Schedule::new(&instance), Vec::new());
        let Some(order) = instance.orders.get(ship) else {
            return Ok(prospects);
        };
        let empty = locked.clone();
        place_booked(&mut locked, true);
        let mut booked = locked.clone();
        place_booked(&mut booked, false);
        let companies = [
            (&empty, Company::Nobody),
            (&locked, Company::Locked),
            (&booked, Company::Booked),
        ];
        for (dock, site) in instance.docks.iter().enumerate() {
            let count = site.slots.first_from(micros(until_day).into()) - 1;
            for slot in 1..=count.min(limits::SLOTS) {
                let ways = instance
                    .free_ways(order.ship)
                    .filter(|way| instance.suits(way, dock));
                let each = ways.map(|way| {
                    let at = Berthing {
                        slot,
                        ..instance.berthing(way, dock, 1)
                    };
                    let mut broken = companies.iter().filter_map(|&(schedule, company)| {
                        Some((broken_rule(schedule, order.ship, at)?, company))
                    });
                    let (rule, beside) = broken
                        .next()
                        .map_or((None, Company::Booked), |(rule, company)| {
                            (Some(rule), company)
                        });
                    Prospect {
                        dock,
                        slot,
                        tandem: at.is_tandem,
                        stay: at.stay,
                        rule,
                        beside,
                    }
                });
                prospects
                    .extend(each.min_by_key(|p| (p.rule.is_some(), p.beside != Company::Booked)));
            }
        }
        Ok(prospects)
    }
}

/// The first rule that one more of `ship` would break `at` that place in `schedule`.
pub(crate) fn broken_rule(schedule: &Schedule, ship: usize, at: Berthing) -> Option<Rule> {
    let (instance, dock) = (&*schedule.instance, at.dock);
    let (order, site, first) = (
        &instance.ships[ship],
        &instance.docks[dock],
        at.first_slot(),
    );
    let mut ways = instance.ways[order.ways.clone()].iter();
    let Some(way) =
        ways.find(|way| instance.is_tandem(way) == at.is_tandem && instance.suits(way, dock))
    else {
        return Some(Rule::Way);
    };
    let (stages, start) = (way.stages.clone(), site.slots.start(first));
    let rules = [
        (!order.allowed[dock], Rule::Allowed),
        (instance.hulls[stages.start].beam > site.width, Rule::Width),
        (order.length > site.length, Rule::Length),
        (first == 0, Rule::FirstSlot),
        (
            !order.is_locked && start < instance.today.into(),
            Rule::Today,
        ),
        (start < order.release.into(), Rule::Release),
        (
            order
                .deadline()
                .is_some_and(|due| site.slots.end(at.slot) > due.into()),
            Rule::Due,
        ),
        (at.slot > site.slots.count, Rule::Horizon),
    ];
    if let Some((_, rule)) = rules.into_iter().find(|&(is_broken, _)| is_broken) {
        return Some(rule);
    }
    let mut opened = 0;
    for (hull, slot) in stages.clone().zip(first..) {
        let mut mix = schedule.batches()[schedule.index(dock, slot)].mix.clone();
        opened += u32::from(mix.is_empty());
        packing::add(&mut mix, hull, 1);
        match packing::fit(instance, dock, &mix) {
            Ok(_) => {}
            Err(Misfit::Limit(0)) => return Some(Rule::Capacity),
            Err(Misfit::Limit(at)) => {
                return Some(Rule::Limit {
                    resource: instance.resources[at - 1].clone(),
                });
            }
            Err(_) => return Some(Rule::Length),
        }
    }
    if opened > schedule.batches_left(dock) {
        return Some(Rule::MaxBatches);
    }
    let mut overloads = stages
        .zip(first..)
        .filter_map(|(hull, slot)| schedule.overload(dock, slot, &[(hull, 1)]));
    overloads.next().map(|_| Rule::Load)
}
