//! Six ways to plan one scenario, to be set side by side.

mod approaches;
mod compact;
mod exchange;
mod filling;

use std::rc::Rc;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use web_time::Instant;

use super::Refusal;
use crate::instance::Instance;
use crate::plan::Plan;
use crate::scenario::{Fault, Levelling, Method, Options, Scenario};

use approaches::*;
use compact::Compact;

/// Keeps an LP file to some tens of megabytes.
const MOST_UNKNOWNS_TO_WRITE: u32 = 300_000;

/// A way to plan.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Approach {
    /// Longest ship first, each into the first batch with room.
    FirstFit,
    /// First fit, with ships swapped while that fills a batch better.
    Exchange,
    /// One integer model of all batches, solved by microlp.
    Compact,
    /// The textbook's relaxation with each amount rounded up.
    RoundingUp,
    /// [`Method::Paper`].
    Paper,
    /// [`Method::BranchAndPrice`].
    BranchAndPrice,
}

/// What one approach made of a scenario.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Attempt {
    /// Its plan, which has passed the check.
    pub plan: Option<Plan>,
    /// Why it has no plan.
    pub refusal: Option<Refusal>,
    /// Its lower bound on the cost, if it has one.
    pub bound: Option<f64>,
    /// The time it took.
    pub seconds: f64,
    /// Whether the time limit cut it short.
    pub timed_out: bool,
    /// Whether it built ships whole that the scenario would let it build semi-tandem.
    pub whole_only: bool,
}

/// Plans `scenario` by one approach, for at most about `time_limit` seconds.
pub fn attempt(
    scenario: &Scenario,
    approach: Approach,
    time_limit: f64,
) -> Result<Attempt, Vec<Fault>> {
    let options = Options {
        time_limit,
        levelling: Levelling::Off,
        ..Options::default()
    };
    let scenario = &scenario.afresh()?;
    options.validate()?;
    let instance = Rc::new(Instance::new(scenario));
    let start = Instant::now();
    let deadline = start + Duration::from_secs_f64(time_limit);
    let by_solver = |method| by_solver(scenario, &Options { method, ..options });
    let mut attempt = match approach {
        Approach::BranchAndPrice => by_solver(Method::BranchAndPrice)?,
        Approach::Paper => by_solver(Method::Paper)?,
        Approach::RoundingUp => by_rounding_up(scenario, deadline - start)?,
        Approach::Compact => {
            by_compact(scenario, &instance, deadline).unwrap_or_else(Attempt::refused)
        }
        Approach::Exchange => {
            by_exchange(scenario, &instance, deadline).unwrap_or_else(Attempt::refused)
        }
        Approach::FirstFit => by_first_fit(scenario, &instance),
    };
    attempt.seconds = start.elapsed().as_secs_f64();
    Ok(attempt)
}

/// The compact model of a valid scenario as an LP file, or why it has none.
pub fn compact_lp(scenario: &Scenario) -> Result<Result<String, Refusal>, Vec<Fault>> {
    let scenario = &scenario.afresh()?;
    let instance = Rc::new(Instance::new(scenario));
    let model =
        forgoes_tandem(&instance).and_then(|_| Compact::new(&instance, MOST_UNKNOWNS_TO_WRITE));
    Ok(model.map(|model| model.lp_file(&instance)))
}

impl Attempt {
    fn of(plan: Result<Plan, Refusal>) -> Self {
        plan.map_or_else(Self::refused, |plan| Self {
            plan: Some(plan),
            ..Self::default()
        })
    }

    fn refused(refusal: Refusal) -> Self {
        Self {
            timed_out: refusal == Refusal::TimeLimit,
            refusal: Some(refusal),
            ..Self::default()
        }
    }
}
