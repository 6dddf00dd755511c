//! Levelling keeps the first two goals, and on small scenarios reaches the flattest load.

use dockmix_core::{Levelling, Options, Plan, Scenario};

use crate::support::harness::{Verdict, for_all, proven, reached, require, solved, unlevelled};
use crate::support::oracle::Oracle;
use crate::support::{exact, generate};

fn flattest(scenario: &Scenario, extra_cost: f64) -> Verdict {
    if scenario.horizon_days.is_none() {
        return Ok(());
    }
    let plan = solved(
        scenario,
        &Options {
            levelling: Levelling::Auto,
            extra_cost,
            ..unlevelled()
        },
    )?;
    let mut oracle = Oracle::new(scenario);
    let (optimum, reached) = (oracle.optimum(), reached(&plan));
    let spent = plan
        .levelling
        .as_ref()
        .map_or(0.0, |report| report.extra_cost);
    require(
        reached.unbuilt == optimum.unbuilt,
        "the unbuilt count changed",
    )?;
    require(
        reached.cost == optimum.cost + exact(spent),
        "the extra cost is misreported",
    )?;
    require(spent <= extra_cost, "it spent too much")?;
    let ((peak, spread), load) = (oracle.flattest(extra_cost), plan.summary.load);
    let same = |a: f64, b: f64| (a - b).abs() <= 1e-6 * peak;
    let story = format!("not the flattest: {load:?}, but the best is {peak} with spread {spread}");
    require(same(load.peak, peak) && same(load.spread, spread), story)
}

#[test]
fn reaches_the_lowest_peak_and_then_the_least_spread() {
    for_all(300, generate::short, |scenario| flattest(scenario, 0.0));
}

#[test]
fn makes_the_best_of_an_extra_cost() {
    for_all(100, generate::short, |scenario| flattest(scenario, 2.0));
}

fn last_day(scenario: &Scenario, plan: &Plan) -> f64 {
    let ends = plan.batches.iter().map(|batch| {
        let dock = scenario
            .docks
            .iter()
            .find(|dock| dock.name == batch.dock)
            .unwrap();
        dock.slot_days(batch.slot + batch.repeat - 1).1
    });
    ends.fold(0.0, f64::max)
}

#[test]
fn keeps_the_proof_and_never_raises_the_peak_or_the_length() {
    for (count, generate) in [
        (600, generate::plain as fn(&mut _) -> _),
        (150, generate::ruled),
    ] {
        let mut lowered = 0;
        for_all(count, generate, |scenario| {
            let before = solved(scenario, &unlevelled())?;
            let after = solved(
                scenario,
                &Options {
                    levelling: Levelling::Auto,
                    ..unlevelled()
                },
            )?;
            proven(&after, reached(&before))?;
            let (old, new) = (before.summary.load, after.summary.load);
            lowered += u64::from(new.peak < old.peak);
            let reported = after.levelling.as_ref().map_or(new, |report| report.before);
            require(
                (reported.peak - old.peak).abs() <= 1e-9 * old.peak,
                "the load before is misreported",
            )?;
            require(new.peak <= old.peak * (1.0 + 1e-6), "the peak rose")?;
            let end = scenario.horizon_days.unwrap_or(last_day(scenario, &before));
            require(last_day(scenario, &after) <= end, "the plan lasts longer")
        });
        assert!(lowered > count / 10, "{lowered} of {count}");
    }
}
