//! The rules that each batch must keep by itself.

use super::{cycle, exact, resources, slot_start, stay};
use crate::plan::{Batch, Lane, Part, Placement};
use crate::scenario::{Dock, Scenario, Ship};

/// Equal hulls in a batch, with the length of one in millionths.
pub(super) struct Berthed<'a> {
    pub ship: &'a Ship,
    pub count: i128,
    /// The fraction of its ship's weight and resources that one takes.
    pub share: (i128, i128),
    length: i128,
    lane: Lane,
}

impl<'a> Berthed<'a> {
    /// Fails if `ship` may not be built in the way that `placement` says.
    pub fn new(ship: &'a Ship, dock: &Dock, placement: &Placement) -> Result<Self, &'static str> {
        let whole = ship.weight.map_or(0, exact).max(1);
        let (stage, stay) = (
            placement.stage(),
            stay(ship, dock, placement.part.is_some()),
        );
        let (length, share) = match (placement.part, &ship.tandem) {
            (None, Some(tandem)) if tandem.required == Some(true) => {
                return Err("must be built semi-tandem");
            }
            (None, _) => (ship.length, (1, stay)),
            (Some(_), None) => return Err("may not be built semi-tandem"),
            (Some(Part::First), Some(first)) => (first.length, (exact(first.weight), whole)),
            (Some(Part::Second), Some(first)) => (
                ship.length,
                (whole - exact(first.weight), whole * (stay - 1)),
            ),
        };
        if placement.count == 0 {
            return Err("has a count of 0");
        }
        let is_misnamed = placement
            .part
            .is_some_and(|part| (part == Part::First) != (stage == 1));
        if is_misnamed || !(1..=stay).contains(&stage.into()) {
            return Err("is at a stage that its stay does not have");
        }
        if placement.stay.is_some_and(|claimed| stay != claimed.into()) {
            return Err("has a stay of another length");
        }
        Ok(Self {
            ship,
            count: placement.count.into(),
            share,
            length: exact(length),
            lane: placement.lane,
        })
    }
}

/// Reports each rule that `batch`, which holds `hulls`, breaks in `dock`.
pub(super) fn check(
    scenario: &Scenario,
    dock: &Dock,
    batch: &Batch,
    hulls: &[Berthed],
    report: &mut impl FnMut(String),
) {
    if batch.slot == 0 || batch.repeat == 0 {
        report("slot and repeat count from 1".into());
    }
    if batch.ships.is_empty() {
        report("it holds no ship".into());
    }
    let start = slot_start(dock, batch.slot.into());
    let end = slot_start(dock, i128::from(batch.slot) + i128::from(batch.repeat) - 1) + cycle(dock);
    if exceeds(end, scenario.horizon_days) {
        report("it ends after the horizon".into());
    }
    for hull in hulls {
        for rule in misplaced(dock, hull, start, end) {
            report(format!("{} {rule}", hull.ship.name));
        }
    }
    if longest_lane(hulls, scenario.clearance.map_or(0, exact)) > exact(dock.length) {
        report("a lane is longer than the dock".into());
    }
    if dock
        .capacity
        .is_some_and(|limit| !resources::within(hulls, |ship| ship.weight, exact(limit)))
    {
        report("it is over the dock's capacity".into());
    }
    for (resource, &limit) in dock.limits.iter().flatten() {
        if !resources::within(
            hulls,
            |ship| ship.uses.as_ref()?.get(resource).copied(),
            exact(limit),
        ) {
            report(format!("it is over the limit on {resource}"));
        }
    }
}

fn exceeds(amount: i128, limit: Option<f64>) -> bool {
    limit.is_some_and(|limit| amount > exact(limit))
}

/// The rules that `hull` breaks by standing in `dock` from day `start` to day `end`.
fn misplaced(
    dock: &Dock,
    hull: &Berthed,
    start: i128,
    end: i128,
) -> impl Iterator<Item = &'static str> {
    let (ship, lanes) = (hull.ship, dock.lanes.unwrap_or(1));
    let (no_such_lane, abreast) = match hull.lane {
        Lane::All => (false, 1),
        Lane::One(lane) => (!(1..=lanes).contains(&lane), i128::from(lanes)),
    };
    let barred = |docks: &Vec<String>| !docks.contains(&dock.name);
    let too_wide = exceeds(ship.beam.map_or(0, exact) * abreast, dock.width);
    let early = ship.release_day.is_some_and(|day| start < exact(day));
    let rules = [
        (no_such_lane, "is in a lane that the dock lacks"),
        (too_wide, "is too wide for its lane"),
        (
            ship.docks.as_ref().is_some_and(barred),
            "may not use this dock",
        ),
        (early, "starts before its release day"),
        (
            ship.late_cost.is_none() && exceeds(end, ship.due_day),
            "ends after its due day",
        ),
    ];
    rules
        .into_iter()
        .filter_map(|(broken, rule)| broken.then_some(rule))
}

fn longest_lane(hulls: &[Berthed], clearance: i128) -> i128 {
    let taken = |lane: Lane| -> i128 {
        let here = hulls.iter().filter(|hull| hull.lane == lane);
        here.map(|hull| (hull.length + clearance) * hull.count)
            .sum()
    };
    let mut lanes: Vec<Lane> = hulls.iter().map(|hull| hull.lane).collect();
    lanes.retain(|&lane| lane != Lane::All);
    lanes.sort_unstable();
    lanes.dedup();
    taken(Lane::All) + lanes.into_iter().map(taken).max().unwrap_or(0) - clearance
}
