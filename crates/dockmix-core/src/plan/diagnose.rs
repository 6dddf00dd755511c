//! Finds why a ship is unbuilt: sifts the ways to build it, rule by rule, until none is left.

use super::locks::broken_rule;
use super::{DockQuality, Excess, Obstacle, Period};
use crate::exact::{Micros, decimal};
use crate::instance::{Hull, Instance};
use crate::schedule::Schedule;

/// One way to build a ship, in one dock.
#[derive(Clone, Copy)]
struct Way<'a> {
    dock: usize,
    stages: &'a [Hull],
}

impl Way<'_> {
    fn slots(self) -> u32 {
        self.stages.len() as u32
    }

    fn is_tandem(self) -> bool {
        self.stages[0].part.is_some()
    }

    /// Its slots, if they are more than its way of building takes anyway.
    fn long_stay(self) -> Option<u32> {
        Some(self.slots()).filter(|&slots| slots > 1 + u32::from(self.is_tandem()))
    }
}

/// The ways to build a ship that have passed every rule so far, by dock.
struct Sieve<'a> {
    instance: &'a Instance,
    ship: usize,
    ways: Vec<Way<'a>>,
    /// The rules that have ruled out a dock.
    among: Vec<DockQuality>,
}

/// Why `schedule` leaves out `ship`. With `proven`, no plan builds more.
pub(crate) fn diagnose(schedule: &Schedule, ship: usize, proven: bool) -> Obstacle {
    let instance = &schedule.instance;
    if instance.ships[ship].is_locked {
        let (at, _) = instance.ships[ship].bookings[0];
        let (dock, slot) = (instance.docks[at.dock].name.clone(), at.slot);
        let rule = broken_rule(schedule, ship, at);
        return rule.map_or(Obstacle::NotPlaced, |rule| Obstacle::Locked {
            dock,
            slot,
            rule,
        });
    }
    let mut allowed = Sieve::new(instance, ship, true);
    let Err(obstacle) = allowed.sift() else {
        return allowed.crowding(schedule, proven);
    };
    let mut barred = Sieve::new(instance, ship, false);
    match barred.sift() {
        Ok(()) => Obstacle::NotAllowed {
            docks: barred.names(&barred.ways),
        },
        Err(_) => obstacle,
    }
}

impl<'a> Sieve<'a> {
    /// Starts from the docks that the ship may use, or else from those that it may not.
    fn new(instance: &'a Instance, ship: usize, allowed: bool) -> Self {
        let order = &instance.ships[ship];
        let docks = (0..instance.docks.len()).filter(|&dock| order.allowed[dock] == allowed);
        let ways = docks.flat_map(|dock| {
            let stages = instance
                .free_ways(ship)
                .filter(move |way| instance.suits(way, dock))
                .map(|way| &instance.hulls[way.stages.clone()]);
            stages.map(move |stages| Way { dock, stages })
        });
        let restricted = order.allowed.contains(&false);
        let among = restricted
            .then_some(DockQuality::Allowed)
            .into_iter()
            .collect();
        Self {
            instance,
            ship,
            ways: ways.collect(),
            among,
        }
    }

    /// Keeps the ways that would work in an empty yard.
    fn sift(&mut self) -> Result<(), Obstacle> {
        if self.ways.is_empty() {
            return Err(Obstacle::NoDock);
        }
        let instance = self.instance;
        self.measure(
            DockQuality::Long,
            |hull| hull.length,
            |dock| instance.docks[dock].length,
        )
        .map_err(Obstacle::TooLong)?;
        self.measure(
            DockQuality::Wide,
            |hull| hull.beam,
            |dock| instance.docks[dock].width,
        )
        .map_err(Obstacle::TooWide)?;
        self.measure(
            DockQuality::Strong,
            |hull| instance.load_rounded_up(hull, 0),
            |dock| instance.docks[dock].limits[0],
        )
        .map_err(Obstacle::TooHeavy)?;
        for (at, resource) in (1..).zip(&instance.resources) {
            let needs = |hull: &Hull| instance.load_rounded_up(hull, at);
            self.measure(DockQuality::Equipped, needs, |dock| {
                instance.docks[dock].limits[at]
            })
            .map_err(|excess| Obstacle::OverLimit {
                resource: resource.clone(),
                excess,
            })?;
        }
        self.keep_light()?;
        self.keep_timely()
    }

    /// Keeps the ways whose own load is within the yard's limit.
    fn keep_light(&mut self) -> Result<(), Obstacle> {
        let instance = self.instance;
        let is_light = |way: &Way| {
            way.stages
                .iter()
                .all(|hull| instance.keeps_load(hull, way.dock))
        };
        let load = |way: &Way| {
            way.stages
                .iter()
                .map(|hull| hull.tonnage)
                .fold(0.0, f64::max)
                / instance.docks[way.dock].slots.cycle as f64
        };
        let lightest = self.ways.iter().min_by(|a, b| load(a).total_cmp(&load(b)));
        if let Some(way) = lightest.filter(|_| !self.ways.iter().any(is_light)) {
            return Err(Obstacle::OverLoad(Excess {
                among: self.among.clone(),
                needs: (load(way) * 1e6).ceil() / 1e6,
                semi_tandem: way.is_tandem(),
                dock: instance.docks[way.dock].name.clone(),
                has: decimal(instance.max_load.unwrap_or(0)),
            }));
        }
        self.ways.retain(is_light);
        Ok(())
    }

    /// Keeps the ways whose dock `has` what each of their hulls `needs`.
    fn measure(
        &mut self,
        quality: DockQuality,
        needs: impl Fn(&Hull) -> Micros,
        has: impl Fn(usize) -> Micros,
    ) -> Result<(), Excess> {
        let instance = self.instance;
        let need = |way: &Way| way.stages.iter().map(&needs).max().unwrap_or(0);
        let nearest = self.ways.iter().min_by_key(|way| need(way) - has(way.dock));
        if let Some(way) = nearest.filter(|way| need(way) > has(way.dock)) {
            let splits = matches!(quality, DockQuality::Strong | DockQuality::Equipped);
            return Err(Excess {
                among: self.among.clone(),
                needs: decimal(need(way)),
                semi_tandem: splits && way.is_tandem(),
                dock: instance.docks[way.dock].name.clone(),
                has: decimal(has(way.dock)),
            });
        }
        let docks = |ways: &[Way]| ways.chunk_by(|a, b| a.dock == b.dock).count();
        let before = docks(&self.ways);
        self.ways.retain(|way| need(way) <= has(way.dock));
        if docks(&self.ways) < before && !self.among.contains(&quality) {
            self.among.push(quality);
        }
        Ok(())
    }

    /// Keeps the ways whose dock has enough slots within the ship's period.
    fn keep_timely(&mut self) -> Result<(), Obstacle> {
        let (instance, ship) = (self.instance, self.ship);
        let last_slot = |way: &Way| instance.window(ship, way.dock).start() + way.slots() - 1;
        let timely = |way: &Way| last_slot(way) <= *instance.window(ship, way.dock).end();
        let float_out = |way: &Way| instance.docks[way.dock].slots.end(last_slot(way));
        let earliest = self.ways.iter().copied().min_by_key(float_out);
        if let Some(way) = earliest.filter(|_| !self.ways.iter().any(timely)) {
            return Err(Obstacle::NoSlot {
                among: self.among.clone(),
                period: self.period(way.dock),
                semi_tandem: way.is_tandem(),
                stay: way.long_stay(),
                dock: instance.docks[way.dock].name.clone(),
                earliest_day: decimal(float_out(&way)),
            });
        }
        self.ways.retain(timely);
        Ok(())
    }

    /// How `schedule` blocks the ways that would work in an empty yard.
    fn crowding(&mut self, schedule: &Schedule, proven: bool) -> Obstacle {
        // A dock's first way takes the fewest slots.
        self.ways.dedup_by_key(|way| way.dock);
        let (mut spent, mut booked, mut free) = (Vec::new(), Vec::new(), Vec::new());
        for &way in &self.ways {
            if schedule.batches_left(way.dock) < way.slots() {
                spent.push(way);
            } else if self.has_free_slots(way, schedule) {
                free.push(way);
            } else {
                booked.push(way);
            }
        }
        if !free.is_empty() {
            let is_limited = self.instance.max_load.is_some();
            return if is_limited {
                Obstacle::LoadTaken {
                    docks: self.names(&free),
                    proven,
                }
            } else {
                Obstacle::NotPlaced
            };
        }
        let shortest = |ways: &[Way]| ways.iter().min_by_key(|way| way.slots())?.long_stay();
        let any_tandem = |ways: &[Way]| ways.iter().any(|way| way.is_tandem());
        match booked.first() {
            None => Obstacle::NoBatchesLeft {
                docks: self.names(&spent),
                semi_tandem: any_tandem(&spent),
                stay: shortest(&spent),
                proven,
            },
            Some(way) => Obstacle::SlotsTaken {
                docks: self.names(&booked),
                out_of_batches: self.names(&spent),
                period: self.period(way.dock),
                semi_tandem: any_tandem(&booked),
                stay: shortest(&booked),
                proven,
            },
        }
    }

    /// Whether `schedule` leaves enough slots in a row empty within the ship's period.
    fn has_free_slots(&self, way: Way, schedule: &Schedule) -> bool {
        let window = self.instance.window(self.ship, way.dock);
        (schedule.empty_slots(way.dock, window))
            .any(|empty| empty.end() + 1 - empty.start() >= way.slots())
    }

    /// With neither due day nor horizon, the period ends with the last slot of `dock`.
    fn period(&self, dock: usize) -> Period {
        let (ship, dock) = (&self.instance.ships[self.ship], &self.instance.docks[dock]);
        let deadline = ship
            .deadline()
            .into_iter()
            .chain(self.instance.horizon)
            .min();
        let end_of_slots = dock.slots.end(dock.slots.count);
        Period {
            from_day: decimal(ship.release),
            by_day: decimal(deadline.map_or(end_of_slots, i128::from)),
            by_horizon: ship.deadline().is_none() || deadline != ship.deadline(),
        }
    }

    fn names(&self, ways: &[Way]) -> Vec<String> {
        let docks = ways.chunk_by(|a, b| a.dock == b.dock);
        docks
            .map(|ways| self.instance.docks[ways[0].dock].name.clone())
            .collect()
    }
}
