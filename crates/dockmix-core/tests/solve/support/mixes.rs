//! Every mix that fits a dock, by trying them all. Written from the format's rules alone.

use dockmix_core::{Dock, Part, Scenario, Ship};
use num_bigint::BigInt;

use super::exact;

/// Per ship type, a count.
pub type Counts = Vec<u32>;

/// What a batch holds.
#[derive(Clone)]
pub struct Mix {
    /// Whole ships and first parts: the ships that it starts.
    pub starts: Counts,
    pub firsts: Counts,
    pub seconds: Counts,
    /// In millionths.
    pub weight: i128,
}

#[derive(Clone, Copy)]
pub struct Hull<'a> {
    index: usize,
    pub ship: &'a Ship,
    part: Option<Part>,
    length: i128,
    /// Of its ship's weight and resources.
    pub share: (i128, i128),
}

/// The hulls of the ship `index` over a stay of so many `slots`. None if it may not be built so in `dock`.
pub fn stages<'a>(
    scenario: &'a Scenario,
    index: usize,
    dock: &Dock,
    is_tandem: bool,
    slots: i128,
) -> Option<Vec<Hull<'a>>> {
    let ship = &scenario.ships[index];
    let is_barred = ship
        .docks
        .as_ref()
        .is_some_and(|docks| !docks.contains(&dock.name));
    let must_be_tandem = ship.tandem.as_ref().and_then(|first| first.required) == Some(true);
    if is_barred || wider(ship, 1, dock) || (must_be_tandem && !is_tandem) {
        return None;
    }
    let whole = Hull {
        index,
        ship,
        part: None,
        length: exact(ship.length),
        share: (1, slots),
    };
    if !is_tandem {
        return Some(vec![whole; slots as usize]);
    }
    let (first, weight) = (ship.tandem.as_ref()?, ship.weight.map_or(0, exact).max(1));
    let rest = (weight - exact(first.weight), weight * (slots - 1));
    let mut hulls = vec![
        Hull {
            part: Some(Part::Second),
            share: rest,
            ..whole
        };
        slots as usize
    ];
    hulls[0] = Hull {
        part: Some(Part::First),
        length: exact(first.length),
        share: (exact(first.weight), weight),
        ..whole
    };
    Some(hulls)
}

/// Each mix that fits `dock` and has no more ships than are ordered, whatever the calendar says.
pub fn all(scenario: &Scenario, dock: &Dock) -> Vec<Mix> {
    let mut batches: Vec<Vec<Hull>> = vec![Vec::new()];
    let ways = (0..scenario.ships.len()).flat_map(|index| [(index, false, 1), (index, true, 2)]);
    for hull in ways
        .filter_map(|(index, is_tandem, slots)| stages(scenario, index, dock, is_tandem, slots))
        .flatten()
    {
        let mut at = 0;
        while let Some(batch) = batches.get(at) {
            let more = [&batch[..], &[hull]].concat();
            let of_type = more
                .iter()
                .filter(|other| other.index == hull.index)
                .count();
            if of_type <= hull.ship.demand.unwrap_or(1) as usize && fits(scenario, dock, &more) {
                batches.push(more);
            }
            at += 1;
        }
    }
    let mix = |batch: &Vec<Hull>| {
        let count = |counted: &dyn Fn(Option<Part>) -> bool| {
            let mut counts = vec![0; scenario.ships.len()];
            for hull in batch.iter().filter(|hull| counted(hull.part)) {
                counts[hull.index] += 1;
            }
            counts
        };
        Mix {
            starts: count(&|part| part != Some(Part::Second)),
            firsts: count(&|part| part == Some(Part::First)),
            seconds: count(&|part| part == Some(Part::Second)),
            weight: batch
                .iter()
                .map(|hull| hull.ship.weight.map_or(0, exact) * hull.share.0 / hull.share.1)
                .sum(),
        }
    };
    batches[1..].iter().map(mix).collect()
}

/// Whether `abreast` such ships are wider than `dock`.
fn wider(ship: &Ship, abreast: usize, dock: &Dock) -> bool {
    dock.width
        .is_some_and(|width| ship.beam.map_or(0, exact) * abreast as i128 > exact(width))
}

pub fn fits(scenario: &Scenario, dock: &Dock, hulls: &[Hull]) -> bool {
    let clearance = scenario.clearance.map_or(0, exact);
    let lanes = vec![exact(dock.length) + clearance; dock.lanes.unwrap_or(1) as usize];
    dock.capacity
        .is_none_or(|capacity| within(hulls, |ship| ship.weight, capacity))
        && dock.limits.iter().flatten().all(|(name, &limit)| {
            within(hulls, |ship| ship.uses.as_ref()?.get(name).copied(), limit)
        })
        && lanes_hold(dock, clearance, hulls, &lanes)
}

fn within(hulls: &[Hull], amount: impl Fn(&Ship) -> Option<f64>, limit: f64) -> bool {
    let (mut spare, mut denominator) = (BigInt::from(exact(limit)), BigInt::from(1));
    for hull in hulls {
        let (amount, (top, bottom)) = (amount(hull.ship).unwrap_or(0.0), hull.share);
        spare = spare * bottom - &denominator * exact(amount) * top;
        denominator *= bottom;
    }
    spare >= BigInt::ZERO
}

/// Whether `hulls` go into lanes that have this much `room`.
fn lanes_hold(dock: &Dock, clearance: i128, hulls: &[Hull], room: &[i128]) -> bool {
    if room.iter().any(|&room| room < 0) {
        return false;
    }
    let Some((hull, rest)) = hulls.split_first() else {
        return true;
    };
    let spans = wider(hull.ship, room.len(), dock);
    (0..if spans { 1 } else { room.len() }).any(|lane| {
        let taken = |at| {
            if spans || at == lane {
                hull.length + clearance
            } else {
                0
            }
        };
        let left: Vec<i128> = room
            .iter()
            .enumerate()
            .map(|(at, room)| room - taken(at))
            .collect();
        !room[..lane].contains(&room[lane]) && lanes_hold(dock, clearance, rest, &left)
    })
}
