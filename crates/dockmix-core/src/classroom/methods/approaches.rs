//! Runs each approach, and sets down what it found.

use std::rc::Rc;
use std::time::Duration;

use web_time::Instant;

use super::Attempt;
use super::compact::Compact;
use super::exchange::exchange_search;
use crate::classroom::{Refusal, Sequel, Step, Textbook, checked_plan};
use crate::event::{Ending, Event};
use crate::heuristics::first_fit;
use crate::instance::Instance;
use crate::scenario::{Fault, Options, Scenario};
use crate::schedule::Schedule;
use crate::solver::Solver;

/// A larger compact model only fills the memory: microlp gets nowhere with it in a class's time.
const MOST_UNKNOWNS_TO_SOLVE: u32 = 50_000;

/// Whether building every ship whole gives up a choice. Refuses if it breaks a rule.
pub(super) fn forgoes_tandem(instance: &Instance) -> Result<bool, Refusal> {
    let mut ordered = (0..instance.ships.len()).filter(|&ship| instance.ships[ship].demand > 0);
    if ordered.clone().any(|ship| instance.whole(ship).is_none()) {
        return Err(Refusal::SemiTandem);
    }
    Ok(ordered.any(|ship| instance.ships[ship].ways.len() > 1))
}

pub(super) fn by_first_fit(scenario: &Scenario, instance: &Rc<Instance>) -> Attempt {
    let schedule = first_fit::complete(Schedule::new(instance));
    Attempt::of(checked_plan(scenario, &schedule))
}

pub(super) fn by_exchange(
    scenario: &Scenario,
    instance: &Rc<Instance>,
    deadline: Instant,
) -> Result<Attempt, Refusal> {
    let whole_only = forgoes_tandem(instance)?;
    let schedule = exchange_search(instance, deadline).ok_or(Refusal::TimeLimit)?;
    Ok(Attempt {
        whole_only,
        ..Attempt::of(checked_plan(scenario, &schedule))
    })
}

pub(super) fn by_compact(
    scenario: &Scenario,
    instance: &Rc<Instance>,
    deadline: Instant,
) -> Result<Attempt, Refusal> {
    let whole_only = forgoes_tandem(instance)?;
    let reached = Compact::new(instance, MOST_UNKNOWNS_TO_SOLVE)?.solve(instance, deadline)?;
    let schedule = reached.schedule.ok_or(Refusal::TimeLimit);
    Ok(Attempt {
        whole_only,
        // A bound on plans of whole ships says nothing of the semi-tandem ones.
        bound: reached.bound.filter(|_| !whole_only),
        timed_out: !reached.finished,
        ..Attempt::of(schedule.and_then(|schedule| checked_plan(scenario, &schedule)))
    })
}

pub(super) fn by_rounding_up(scenario: &Scenario, time: Duration) -> Result<Attempt, Vec<Fault>> {
    let mut attempt = Attempt::refused(Refusal::Numerical);
    for step in Textbook::within(scenario, &[], time)? {
        match step {
            Step::Setup(_) => {}
            Step::Round(round) => {
                attempt.bound = round.unplanned.is_empty().then_some(round.best_bound);
                attempt.timed_out = round.sequel == Sequel::CutShort;
            }
            Step::Rounded(whole) => {
                (attempt.plan, attempt.refusal) = (whole.plan, whole.refusal);
                break;
            }
            _ => break,
        }
    }
    Ok(attempt)
}

pub(super) fn by_solver(scenario: &Scenario, options: &Options) -> Result<Attempt, Vec<Fault>> {
    let Some(Event::Done { plan, ending, .. }) = Solver::new(scenario, options)?.last() else {
        unreachable!("a run ends with its answer");
    };
    Ok(Attempt {
        bound: Some(plan.lower_bound),
        plan: Some(*plan),
        timed_out: ending == Ending::TimeLimit,
        ..Attempt::default()
    })
}
