//! Yards of the sizes in Table 1 of Kim (2009). The paper publishes no data, so these are drawn
//! at random around the dimensions of real ships and docks.

use fastrand::Rng;

use crate::scenario::{Dock, Scenario, Ship};

/// Name, length in metres and gross tonnage.
const SHIP_TYPES: [(&str, u32, u32); 10] = [
    ("Feeder", 170, 19_000),
    ("MR tanker", 185, 30_000),
    ("Car carrier", 200, 72_000),
    ("Kamsarmax", 229, 44_000),
    ("Aframax", 250, 62_000),
    ("Suezmax", 275, 82_000),
    ("Capesize", 292, 94_000),
    ("LNG carrier", 297, 118_000),
    ("VLCC", 333, 160_000),
    ("Container ship", 366, 150_000),
];

/// A yard of `docks` docks with `ships` ships on order.
///
/// One seed gives one family: a larger yard has the docks of a smaller one and more, and the same
/// number of ships is the same order book. So only the size changes from row to row of the table.
pub fn paper_yard(docks: u32, ships: u32, seed: u32) -> Scenario {
    let mut rng = Rng::with_seed(seed.into());
    let mut orders = rng.fork();
    let mut book: Vec<Ship> = SHIP_TYPES.iter().map(|t| ship(t, &mut rng)).collect();
    // Some types sell better than others.
    let popular = |kind| std::iter::repeat_n(kind, rng.u32(1..=5) as usize);
    let urn: Vec<usize> = (0..book.len()).flat_map(popular).collect();
    for _ in 0..ships {
        let kind = urn[orders.u32(..urn.len() as u32) as usize];
        *book[kind].demand.get_or_insert(0) += 1;
    }
    // Too few batches for the best dock to build everything, and enough for all docks together.
    let max_batches = (docks > 1).then(|| (ships * 7).div_ceil(docks * 10));
    let yard = (1..=docks).map(|number| dock(number, max_batches, &mut rng));
    Scenario {
        docks: yard.collect(),
        ships: book,
        ..Scenario::default()
    }
}

fn ship(&(name, length, weight): &(&str, u32, u32), rng: &mut Rng) -> Ship {
    Ship {
        name: name.to_owned(),
        length: (length - 4 + rng.u32(..=8)).into(),
        weight: Some((weight - 2_000 + 500 * rng.u32(..=8)).into()),
        demand: Some(0),
        ..Ship::default()
    }
}

fn dock(number: u32, max_batches: Option<u32>, rng: &mut Rng) -> Dock {
    let length = 10 * rng.u32(50..=100);
    let capacity = length * rng.u32(340..=420) / 1_000 * 1_000;
    let cost = length * rng.u32(90..=110) / 1_000;
    Dock {
        name: format!("Dock {number}"),
        length: length.into(),
        capacity: Some(capacity.into()),
        cost: Some(cost.into()),
        max_batches,
        ..Dock::default()
    }
}
