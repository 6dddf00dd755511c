//! Scenarios and drivers for the solver's own tests.

use std::cell::RefCell;
use std::rc::Rc;

use fastrand::Rng;
use serde_json::{Value, json};

use crate::branching::Run;
use crate::budget::{Budget, Task};
use crate::formulation::{FEW_LINKS, Formulation, Goal};
use crate::heuristics::first_fit::first_plan;
use crate::incumbent::Incumbent;
use crate::instance::Instance;
use crate::scenario::{Options, Scenario};
use crate::schedule::Schedule;

/// A dock, a first slot, a repeat, and pairs of a whole hull and its count.
pub type RunSpec<'a> = (usize, u32, u32, &'a [(usize, u32)]);

pub fn instance(scenario: &Value) -> Rc<Instance> {
    Rc::new(Instance::new(&Scenario::from_json(scenario).unwrap()))
}

pub fn schedule(instance: &Rc<Instance>, runs: &[RunSpec]) -> Schedule {
    let mut schedule = Schedule::new(instance);
    for &(dock, slot, repeat, mix) in runs {
        schedule.fill(dock, slot, repeat, mix);
    }
    schedule
}

/// The master that builds every ship at the least cost.
pub fn formulation(instance: &Rc<Instance>) -> Formulation {
    Formulation::new(instance, Goal::LeastCost { unbuilt: 0 }, None, FEW_LINKS)
}

/// A run on `instance`, which is that of `scenario`, with its first plan.
pub fn run(scenario: &Value, instance: &Rc<Instance>) -> Run {
    let scenario = Scenario::from_json(scenario).unwrap();
    Run {
        options: Options::default(),
        budget: Budget::new(60.0),
        incumbent: RefCell::new(Incumbent::new(&scenario, first_plan(instance))),
        progress: RefCell::default(),
        shortfall_duals: RefCell::default(),
        nodes: None,
    }
}

/// Runs a search to its end.
pub fn finish<T>(search: impl Future<Output = T>) -> T {
    let mut task = Task::new(search);
    std::iter::repeat_with(|| task.resume())
        .flatten()
        .next()
        .unwrap()
}

/// One dock of two slots and a few ships, with a random choice of the rules that shape a batch.
pub fn small_dock(rng: &mut Rng) -> Value {
    let mut dock =
        json!({"name": "D", "length": rng.u32(20..40), "lanes": rng.u32(1..=3), "width": 12});
    if rng.bool() {
        dock["capacity"] = json!(rng.u32(20..60));
        dock["limits"] = json!({"crane": rng.u32(10..40)});
    }
    let decimals = if rng.bool() { 0.0 } else { 0.123_457 };
    let ship = |index: usize| {
        let length = f64::from(rng.u32(4..=10) * 2) - decimals * f64::from(rng.u32(..3));
        let weight = rng.u32(1..=4) * 3;
        let mut ship = json!({
            "name": format!("S{index}"), "length": length, "weight": weight, "demand": rng.u32(1..=3),
            "beam": rng.choice([1, 1, 10]), "uses": {"crane": rng.u32(..2) * 10},
        });
        if index == 0 && rng.bool() {
            ship["tandem"] = json!({"length": 3, "weight": weight / 3});
        }
        ship
    };
    let ships: Vec<_> = (0..5).map(ship).collect();
    json!({"horizon_days": 2, "clearance": rng.u32(..2), "docks": [dock], "ships": ships})
}
