//! The best plan of a small scenario, by trying every mix in every slot of every dock.

use dockmix_core::Scenario;
use rustc_hash::FxHashMap;

use super::exact;
use super::in_force::{InForce, slot_start};
use super::mixes::{self, Counts, Mix};

/// The first two goals, in their order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Optimum {
    pub unbuilt: u32,
    /// In millionths.
    pub cost: i128,
}

/// Docks are filled one after another, each slot by slot. This is how far that has got.
#[derive(Clone, PartialEq, Eq, Hash)]
struct State {
    dock: usize,
    /// The slots of the dock that have passed.
    passed: i128,
    batches_left: Option<u32>,
    /// Without the locked ones.
    unstarted: Counts,
    /// The first parts in the slot before.
    carried: Counts,
}

/// A batch's first day, the day after its last, and its load.
type Bar = (i128, i128, f64);

pub struct Oracle<'a> {
    scenario: &'a Scenario,
    mixes: Vec<Vec<Mix>>,
    in_force: InForce,
    known: FxHashMap<State, Option<Optimum>>,
}

impl<'a> Oracle<'a> {
    pub fn new(scenario: &'a Scenario) -> Self {
        let mixes = scenario
            .docks
            .iter()
            .map(|dock| mixes::all(scenario, dock))
            .collect();
        Self {
            scenario,
            mixes,
            in_force: InForce::new(scenario),
            known: FxHashMap::default(),
        }
    }

    pub fn optimum(&mut self) -> Optimum {
        self.best_from(&self.start())
            .expect("building nothing is a plan")
    }

    /// The lowest peak, and at it the least spread, for `extra_cost` above the optimum.
    /// The scenario must have a horizon.
    pub fn flattest(&mut self, extra_cost: f64) -> (f64, f64) {
        let mut allowed = self.optimum();
        allowed.cost += exact(extra_cost);
        let mut best = (f64::INFINITY, f64::INFINITY);
        self.visit_plans(&self.start(), allowed, &mut Vec::new(), &mut best);
        best
    }

    fn start(&self) -> State {
        let demand = self
            .scenario
            .ships
            .iter()
            .zip(&self.in_force.locked)
            .map(|(ship, locked)| ship.demand.unwrap_or(1) - locked);
        self.enter(0, demand.collect())
    }

    fn enter(&self, dock: usize, unstarted: Counts) -> State {
        let batches_left = self
            .scenario
            .docks
            .get(dock)
            .and_then(|dock| dock.max_batches);
        State {
            dock,
            passed: 0,
            batches_left,
            carried: vec![0; unstarted.len()],
            unstarted,
        }
    }

    /// Each way on from `state`, with its cost, the locks that it fills, and its batch.
    fn steps(&self, state: &State) -> Vec<(State, i128, u32, Option<Bar>)> {
        let Scenario {
            docks,
            ships,
            horizon_days,
            ..
        } = self.scenario;
        let dock = &docks[state.dock];
        let cycle = exact(dock.cycle_days.unwrap_or(1.0));
        let start = slot_start(dock, state.passed + 1);
        let (end, today) = (start + cycle, self.scenario.today);
        // Past every day that the scenario names, all slots are alike, so time may stand still.
        let days = ships
            .iter()
            .flat_map(|ship| [ship.release_day, ship.due_day]);
        let matters = days
            .chain([*horizon_days, today])
            .flatten()
            .any(|day| start < exact(day))
            || state.passed < self.in_force.last_slot;
        let passed = state.passed + i128::from(matters);

        let mut steps = Vec::new();
        if state.carried.iter().all(|&count| count == 0) {
            steps.push((
                self.enter(state.dock + 1, state.unstarted.clone()),
                0,
                0,
                None,
            ));
            steps.extend(matters.then(|| {
                (
                    State {
                        passed,
                        ..state.clone()
                    },
                    0,
                    0,
                    None,
                )
            }));
        }
        if state.batches_left == Some(0) || horizon_days.is_some_and(|day| end > exact(day)) {
            return steps;
        }
        let timely = |at: usize| {
            ships[at].release_day.is_none_or(|day| start >= exact(day))
                && ships[at].due_day.is_none_or(|day| end <= exact(day))
        };
        for mix in self.mixes[state.dock]
            .iter()
            .filter(|mix| mix.seconds == state.carried)
        {
            // Per ship type, the ships that start here in a lock, and in any booking.
            let met: Vec<_> = (0..ships.len())
                .map(|at| {
                    self.in_force.met(
                        at,
                        state.dock,
                        state.passed + 1,
                        mix.starts[at] - mix.firsts[at],
                        mix.firsts[at],
                    )
                })
                .collect();
            let free: Counts = mix
                .starts
                .iter()
                .zip(&met)
                .map(|(starts, met)| starts - met.0)
                .collect();
            let allowed = |at: usize| {
                free[at] <= state.unstarted[at]
                    && (free[at] == 0 || start >= today.map_or(0, exact))
                    && (mix.starts[at] + mix.seconds[at] == 0 || timely(at))
            };
            if (0..ships.len()).all(allowed) {
                let next = State {
                    dock: state.dock,
                    passed,
                    batches_left: state.batches_left.map(|left| left - 1),
                    unstarted: state
                        .unstarted
                        .iter()
                        .zip(&free)
                        .map(|(a, b)| a - b)
                        .collect(),
                    carried: mix.firsts.clone(),
                };
                let bar = (start, end, mix.weight as f64 / cycle as f64);
                let (locks, kept) = met
                    .iter()
                    .fold((0, 0), |sums, met| (sums.0 + met.0, sums.1 + met.1));
                let cost = exact(dock.cost.unwrap_or(1.0)) - self.in_force.cost_of(kept);
                steps.push((next, cost, locks, Some(bar)));
            }
        }
        steps
    }

    /// It starts from every lock empty and every booked ship moved, and each step takes some off.
    /// None if the carried parts cannot be finished.
    fn best_from(&mut self, state: &State) -> Option<Optimum> {
        if state.dock == self.scenario.docks.len() {
            return Some(Optimum {
                unbuilt: state.unstarted.iter().chain(&self.in_force.locked).sum(),
                cost: self.in_force.cost_of(self.in_force.movable),
            });
        }
        if let Some(&known) = self.known.get(state) {
            return known;
        }
        let outcomes = self
            .steps(state)
            .into_iter()
            .filter_map(|(next, cost, locks, _)| {
                let rest = self.best_from(&next)?;
                Some(Optimum {
                    cost: rest.cost + cost,
                    unbuilt: rest.unbuilt - locks,
                })
            });
        let best = outcomes.min();
        self.known.insert(state.clone(), best);
        best
    }

    fn visit_plans(
        &mut self,
        state: &State,
        allowed: Optimum,
        bars: &mut Vec<Bar>,
        best: &mut (f64, f64),
    ) {
        let (peak, spread) = peak_and_spread(bars, exact(self.scenario.horizon_days.unwrap()));
        if peak > best.0 * (1.0 + 1e-9) || self.best_from(state).is_none_or(|rest| rest > allowed) {
            return;
        }
        if state.dock == self.scenario.docks.len() {
            if peak < best.0 * (1.0 - 1e-9) || spread < best.1 {
                *best = (peak, spread);
            }
            return;
        }
        for (next, cost, locks, bar) in self.steps(state) {
            let before = bars.len();
            bars.extend(bar);
            self.visit_plans(
                &next,
                Optimum {
                    cost: allowed.cost - cost,
                    unbuilt: allowed.unbuilt + locks,
                },
                bars,
                best,
            );
            bars.truncate(before);
        }
    }
}

fn peak_and_spread(bars: &[Bar], horizon: i128) -> (f64, f64) {
    let mut days: Vec<i128> = bars
        .iter()
        .flat_map(|bar| [bar.0, bar.1])
        .chain([0, horizon])
        .collect();
    days.sort_unstable();
    let periods = days.windows(2).map(|days| {
        let under_way = bars.iter().filter(|bar| (bar.0..bar.1).contains(&days[0]));
        let load: f64 = under_way.map(|bar| bar.2).sum();
        ((days[1] - days[0]) as f64 / horizon as f64, load)
    });
    let mean: f64 = periods.clone().map(|(share, load)| share * load).sum();
    let variance: f64 = periods
        .clone()
        .map(|(share, load)| share * (load - mean).powi(2))
        .sum();
    (
        periods.map(|(_, load)| load).fold(0.0, f64::max),
        variance.sqrt(),
    )
}
