//! Runs a property over seeded scenarios, and shrinks one that breaks it.

use std::panic::{AssertUnwindSafe, catch_unwind};

use dockmix_core::check::check;
use dockmix_core::{Levelling, Obstacle, Options, Plan, Scenario, Status};
use fastrand::Rng;
use serde_json::{Value, json};

use super::exact;
use super::oracle::Optimum;

pub type Verdict = Result<(), String>;

/// Fails with `message` unless `holds`.
pub fn require(holds: bool, message: impl Into<String>) -> Verdict {
    if holds { Ok(()) } else { Err(message.into()) }
}

/// Options for tests of cost and proof. The time limit only guards against a search without end.
pub fn unlevelled() -> Options {
    Options {
        levelling: Levelling::Off,
        time_limit: 20.0,
        ..Options::default()
    }
}

/// Solves, and checks the plan.
pub fn solved(scenario: &Scenario, options: &Options) -> Result<Plan, String> {
    let plan = dockmix_core::solve(scenario, options).map_err(|faults| format!("{faults:?}"))?;
    check(scenario, &plan).map_err(|broken| broken.join("; "))?;
    require(!plan.summary.bound_withdrawn, "a plan contradicted a bound")?;
    Ok(plan)
}

pub fn reached(plan: &Plan) -> Optimum {
    Optimum {
        unbuilt: plan.unbuilt.iter().map(|ships| ships.count).sum(),
        cost: exact(plan.cost),
    }
}

/// That `plan` claims nothing that `optimum` belies.
pub fn truthful(plan: &Plan, optimum: Optimum) -> Verdict {
    let (reached, bound) = (reached(plan), plan.lower_bound);
    let story =
        |fault| format!("{fault}: {reached:?} with bound {bound}, but the best is {optimum:?}");
    require(
        !plan.summary.bound_withdrawn,
        story("a bound was withdrawn"),
    )?;
    let fewest = plan.summary.unbuilt_bound.unwrap_or(reached.unbuilt);
    require(
        fewest <= optimum.unbuilt,
        story("false bound on the unbuilt ships"),
    )?;
    require(
        plan.unbuilt
            .iter()
            .all(|left| left.cause != Obstacle::NotPlaced),
        story("a slot is free for an unbuilt ship"),
    )?;
    require(reached >= optimum, story("better than the best"))?;
    require(
        plan.status != Status::Optimal || reached == optimum,
        story("falsely optimal"),
    )?;
    require(exact(bound) <= optimum.cost, story("false bound"))?;
    let relaxed = plan
        .lp_bound
        .filter(|_| reached.unbuilt == optimum.unbuilt)
        .unwrap_or(0.0);
    require(
        relaxed * 1e6 <= optimum.cost as f64 * (1.0 + 1e-6) + 1.0,
        story("relaxation too high"),
    )
}

/// That `plan` reaches `optimum` and proves it.
pub fn proven(plan: &Plan, optimum: Optimum) -> Verdict {
    truthful(plan, optimum)?;
    let story = format!(
        "no proof: {:?} with bound {}; the best is {optimum:?}",
        reached(plan),
        plan.lower_bound
    );
    require(plan.status == Status::Optimal, story)
}

/// Holds `property` on `count` scenarios from `generate`, or on those that `DOCKMIX_SEEDS` names.
pub fn for_all(
    count: u64,
    generate: impl Fn(&mut Rng) -> Scenario,
    mut property: impl FnMut(&Scenario) -> Verdict,
) {
    let seeds = std::env::var("DOCKMIX_SEEDS").map_or(0..count, |seeds| {
        let (first, end) = seeds.split_once("..").expect("seeds such as 0..1000");
        first.parse().unwrap()..end.parse().unwrap()
    });
    let mut failure = |scenario: &Scenario| {
        let verdict = catch_unwind(AssertUnwindSafe(|| property(scenario)));
        verdict.unwrap_or_else(|_| Err("panicked".into())).err()
    };
    for seed in seeds {
        let mut scenario = generate(&mut Rng::with_seed(seed));
        assert_eq!(scenario.validate(), Ok(()), "seed {seed}");
        let Some(mut fault) = failure(&scenario) else {
            continue;
        };
        while let Some(smaller) = simpler(&json!(scenario)).iter().find_map(|json| {
            let scenario = Scenario::from_json(json).ok()?;
            let kind = |fault: &str| fault.split(':').next().map(String::from);
            Some((
                failure(&scenario).filter(|new| kind(new) == kind(&fault))?,
                scenario,
            ))
        }) {
            (fault, scenario) = smaller;
        }
        panic!("seed {seed}: {fault}\n{}", json!(scenario));
    }
}

/// `value` with one entry, at any depth, left out.
fn simpler(value: &Value) -> Vec<Value> {
    let mut all = Vec::new();
    match value {
        Value::Array(items) => {
            for (at, item) in items.iter().enumerate() {
                let with =
                    |middle: &[Value]| json!([&items[..at], middle, &items[at + 1..]].concat());
                all.insert(0, with(&[]));
                all.extend(simpler(item).into_iter().map(|item| with(&[item])));
            }
        }
        Value::Object(fields) => {
            for (name, field) in fields {
                for simpler in simpler(field).into_iter().map(Some).chain([None]) {
                    let mut fields = fields.clone();
                    fields.remove(name);
                    fields.extend(simpler.map(|field| (name.clone(), field)));
                    all.push(fields.into());
                }
            }
        }
        _ => {}
    }
    all
}
