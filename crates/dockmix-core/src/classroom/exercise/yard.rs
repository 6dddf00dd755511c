//! Yards drawn from a seed. A handed-in link holds only the seed, so a seed's yard must never change.

use num_traits::ToPrimitive;

use super::sitting::rounds;
use super::{Exercise, TaskKind, number};
use crate::random::Random;
use crate::scenario::{Dock, Scenario, Ship};

/// Each ship type's name, and its least and greatest length in tens of metres.
const SHIP_TYPES: [(&str, usize, usize); 3] =
    [("Tanker", 25, 38), ("Bulker", 17, 24), ("Feeder", 9, 16)];

/// The same for every student, so that none has more to do than another.
const ROUNDS: u32 = 3;

/// What can be worked by hand: the patterns to look through, and the fractions to add.
const MOST_FULL_PATTERNS: usize = 9;
const MOST_DENOMINATOR: u32 = 12;

/// Yards of few patterns and the right number of rounds, without end.
pub(super) fn draws(seed: &str) -> impl Iterator<Item = Scenario> {
    // FNV-1a, since the standard library's hash may change between releases.
    let hash = seed.bytes().fold(0xcbf2_9ce4_8422_2325, |hash: u64, byte| {
        (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
    });
    let mut random = Random::new(hash);
    let mut between = move |least: usize, most: usize| least + random.below(most - least + 1);
    let yards = std::iter::repeat_with(move || {
        let length = 10 * between(50, 90);
        let ship = |(name, least, most): (&str, usize, usize)| {
            let own = 10 * between(least, most);
            Ship {
                name: name.to_owned(),
                length: own as f64,
                // More than a batch holds, so that length is the only limit on a pattern.
                demand: Some((length / own + between(1, 12)) as u32),
                ..Ship::default()
            }
        };
        let dock = Dock {
            name: "Dock".to_owned(),
            length: length as f64,
            ..Dock::default()
        };
        Scenario {
            ships: SHIP_TYPES.map(ship).into(),
            docks: vec![dock],
            ..Scenario::default()
        }
    });
    yards.filter(|yard| full_patterns(yard).len() <= MOST_FULL_PATTERNS && rounds(yard) == ROUNDS)
}

/// The patterns with no room for one more ship. At any prices, one of them is worth most.
pub(super) fn full_patterns(yard: &Scenario) -> Vec<Vec<u32>> {
    let room = yard.docks[0].length as u32;
    let [long, middle, short] = [0, 1, 2].map(|ship| yard.ships[ship].length as u32);
    let with_long = |longs: u32| {
        let left = room - longs * long;
        (0..=left / middle).map(move |n| vec![longs, n, (left - n * middle) / short])
    };
    (0..=room / long).flat_map(with_long).collect()
}

/// Whether `key` has simple fractions throughout, and ends in a plan that needs rounding and is
/// proven optimal.
pub(super) fn is_handy(key: &Exercise) -> bool {
    let is_simple = |text: &String| {
        let parts = number::read(text).and_then(|number| number.denom().to_u32());
        parts.is_some_and(|parts| parts <= MOST_DENOMINATOR)
    };
    // Nothing is worked out from a bound, so that may be any fraction.
    let sums = key.tasks.iter().filter(|t| t.question != TaskKind::Bound);
    key.outcome.is_some_and(|(batches, least)| batches == least)
        && (key.tasks.last()).is_some_and(|last| last.value.contains('/'))
        && sums.flat_map(|task| &task.worked).all(is_simple)
}
