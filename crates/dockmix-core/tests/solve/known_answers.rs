//! Scenarios whose answers a general integer solver (HiGHS) has found.

use std::fs::read_to_string;
use std::path::Path;

use dockmix_core::{Levelling, Options, Scenario};

use crate::support::exact;
use crate::support::harness::{proven, solved, unlevelled};
use crate::support::oracle::{Optimum, Oracle};

struct Case {
    name: String,
    scenario: Scenario,
    optimum: Optimum,
    /// The lowest known.
    peak: Option<f64>,
}

/// The benchmark's small cases.
fn cases() -> Vec<Case> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../bench/cases");
    let read = |file: &str| read_to_string(folder.join(file)).unwrap();
    let case = |line: &str| {
        let [file, unbuilt, cost, _, peak] = line.split(',').collect::<Vec<_>>()[..] else {
            panic!("bad answer: {line}");
        };
        Case {
            name: file.trim_end_matches(".json").into(),
            scenario: Scenario::from_json_text(&read(file)).unwrap(),
            optimum: Optimum {
                unbuilt: unbuilt.parse().unwrap(),
                cost: exact(cost.parse().unwrap()),
            },
            peak: peak.parse().ok(),
        }
    };
    let is_small = |line: &&str| {
        ["paper/", "pitfalls/", "rules/", "yard/types20"]
            .iter()
            .any(|set| line.starts_with(set))
    };
    read("expected.csv")
        .lines()
        .filter(is_small)
        .map(case)
        .collect()
}

#[test]
fn the_solver_proves_each_cost_and_comes_within_two_percent_of_each_peak() {
    let options = Options {
        levelling: Levelling::Auto,
        ..unlevelled()
    };
    for Case {
        name,
        scenario,
        optimum,
        peak,
    } in cases()
    {
        let plan = solved(&scenario, &options).expect(&name);
        assert_eq!(proven(&plan, optimum), Ok(()), "{name}");
        let reached = plan.summary.load.peak;
        assert!(
            peak.is_none_or(|peak| reached <= 1.02 * peak),
            "{name}: peak {reached}"
        );
    }
}

#[test]
fn the_oracle_agrees_on_a_case_of_each_rule() {
    let mut cases = cases();
    cases.retain(|case| case.peak.is_some() && case.name.ends_with("-c"));
    assert_eq!(cases.len(), 6);
    for Case {
        name,
        scenario,
        optimum,
        ..
    } in cases
    {
        assert_eq!(Oracle::new(&scenario).optimum(), optimum, "{name}");
    }
}
