//! Dynamic programming over non-dominated states, in all dimensions at once.
//!
//! A state is a mix: the length that it takes in each lane, its weight and other resources, and
//! its value. Hull by hull, every state is extended. A state is dropped when another takes no
//! more of anything and is worth no less, or when no completion could beat the best so far.

use super::{Entry, Knapsack, Priced};
use crate::packing::{self, Mix};
use crate::tolerance::beyond_tie;

/// The program gives up after this many comparisons and extensions: about 50 ms.
const MOST_STEPS: u64 = 6_000_000;

/// A state of the program.
#[derive(Clone, Debug)]
pub(crate) struct State {
    /// Steps of the capacity taken in each lane, fullest first, then in each further dimension.
    pub used: Vec<i64>,
    share: f64,
    pub value: f64,
    pub mix: Mix,
}

/// Sees, after each hull, the states that are kept.
pub(crate) type Watcher<'a> = &'a mut dyn FnMut(usize, &[State]);

struct Program<'a> {
    knapsack: &'a Knapsack<'a>,
    lanes: usize,
    room: Vec<i64>,
    steps: u64,
}

/// The best mix if it is worth more than `floor`, and the steps taken. None if the program grew
/// too large. A watched program drops only dominated states, so that it can be checked by hand.
///
/// The knapsack must be weighed, and have no caps: those would void dominance.
pub(crate) fn best_mix(
    knapsack: &Knapsack,
    floor: f64,
    mut watcher: Option<Watcher>,
) -> (Option<Priced>, u64) {
    debug_assert!(knapsack.caps.is_empty());
    let (instance, capacity) = (&knapsack.formulation.instance, knapsack.capacity);
    let lanes = capacity
        .strict_dock
        .map_or(1, |dock| instance.docks[dock].lanes as usize);
    let mut room = vec![
        capacity
            .strict_dock
            .map_or(capacity.room[0], |dock| instance.docks[dock].length
                + instance.clearance);
        lanes
    ];
    room.extend(&capacity.room[1..]);
    let mut states = vec![State {
        used: vec![0; room.len()],
        share: 0.0,
        value: 0.0,
        mix: Mix::new(),
    }];
    let mut program = Program {
        knapsack,
        lanes,
        room,
        steps: 0,
    };
    for (at, entry) in knapsack.entries.iter().enumerate() {
        let (mut left, mut lot) = (entry.most, 1);
        while left > 0 {
            // Lots of 1, 2, 4... copies add up to every count, but a lot would stay in one lane.
            let count = lot.min(left);
            (left, lot) = (left - count, if lanes > 1 { 1 } else { lot * 2 });
            let extended: Vec<_> = states
                .iter()
                .flat_map(|state| program.extend(state, entry, count))
                .collect();
            states.extend(extended);
            program.drop_dominated(&mut states);
            if program.steps > MOST_STEPS {
                return (None, program.steps);
            }
        }
        if let Some(watcher) = &mut watcher {
            watcher(entry.hull, &states);
        } else {
            let density = knapsack
                .entries
                .get(at + 1)
                .map_or(0.0, |next| next.density);
            let best = states[0].value;
            states.retain(|state| {
                state.value == best
                    || state.value + (1.0 - state.share) * density > beyond_tie(best.max(floor))
            });
        }
    }
    let State { value, mix, .. } = states.swap_remove(0);
    let fits = knapsack.misfit(&mix).is_none();
    let mixes = if value > floor {
        vec![(mix, value)]
    } else {
        Vec::new()
    };
    (
        fits.then_some(Priced {
            mixes,
            bound: beyond_tie(value.max(floor)),
            is_settled: true,
        }),
        program.steps,
    )
}

impl Program<'_> {
    /// `state` with `count` more of `entry`, in each lane that makes a difference.
    fn extend(&self, state: &State, entry: &Entry, count: u32) -> Vec<State> {
        let (instance, capacity) = (&self.knapsack.formulation.instance, self.knapsack.capacity);
        let (hull, size) = (&instance.hulls[entry.hull], capacity.size(entry.hull));
        let length = capacity
            .strict_dock
            .map_or(size[0], |_| hull.length + instance.clearance);
        let spans = capacity.strict_dock.is_none_or(|dock| {
            packing::lanes_taken(instance, dock, entry.hull) == instance.docks[dock].lanes
        });
        let mut mix = state.mix.clone();
        packing::add(&mut mix, entry.hull, count.into());
        let distinct =
            |&lane: &usize| lane == 0 || (!spans && state.used[lane] != state.used[lane - 1]);
        let in_lane = |lane: usize| {
            let lengths =
                (0..self.lanes).map(|other| if spans || other == lane { length } else { 0 });
            let added = lengths
                .chain(size[1..].iter().copied())
                .map(|size| size * i64::from(count));
            let mut used: Vec<i64> = state
                .used
                .iter()
                .zip(added)
                .map(|(used, added)| used + added)
                .collect();
            used[..self.lanes].sort_by(|a, b| b.cmp(a));
            used.iter()
                .zip(&self.room)
                .all(|(used, room)| used <= room)
                .then(|| State {
                    used,
                    share: state.share + entry.share * f64::from(count),
                    value: state.value + entry.value * f64::from(count),
                    mix: mix.clone(),
                })
        };
        (0..self.lanes)
            .filter(distinct)
            .filter_map(in_lane)
            .collect()
    }

    /// Leaves the states that none dominates, most valuable first.
    fn drop_dominated(&mut self, states: &mut Vec<State>) {
        states.sort_by(|a, b| {
            b.value
                .total_cmp(&a.value)
                .then_with(|| a.used.cmp(&b.used))
        });
        self.steps += 20 * states.len() as u64;
        // The least uses among the states kept so far; only these can dominate a later one.
        let mut frontier: Vec<Vec<i64>> = Vec::new();
        let within = |inner: &[i64], outer: &[i64]| {
            inner.iter().zip(outer).all(|(inner, outer)| inner <= outer)
        };
        states.retain(|state| {
            self.steps += frontier.len() as u64;
            if self.steps > MOST_STEPS || frontier.iter().any(|used| within(used, &state.used)) {
                return false;
            }
            frontier.retain(|used| !within(&state.used, used));
            frontier.push(state.used.clone());
            true
        });
    }
}
