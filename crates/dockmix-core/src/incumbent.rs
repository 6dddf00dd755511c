//! The best plan of a run, and what is proven about it.
//!
//! A plan's validity is judged apart from the claims. So a false bound cannot hide by making the
//! plan that refutes it fail the check: the plan stands, and the claims are withdrawn.

use crate::check::check;
use crate::exact::decimal;
use crate::heuristics::first_fit;
use crate::plan::{self, Claims, Estimates, LevellingReport, Plan, Relaxed};
use crate::scenario::Scenario;
use crate::schedule::{Schedule, Score};
use crate::tolerance::CERTIFIED;

pub(crate) struct Incumbent {
    scenario: Scenario,
    /// It has passed the check, and has no room for an unbuilt ship.
    best: Schedule,
    /// `best` as users read it, until someone takes it.
    pub news: Option<Plan>,
    pub levelling: Option<LevellingReport>,
    claims: Claims,
    /// The claims on the cost hold for the plans that leave at most this many ships unbuilt.
    covered: u32,
}

impl Incumbent {
    /// Starts from `first`, or if that is no plan from the one that builds nothing.
    pub fn new(scenario: &Scenario, first: Schedule) -> Self {
        let mut incumbent = Self {
            scenario: scenario.clone(),
            best: Schedule::new(&first.instance),
            news: None,
            levelling: None,
            claims: Claims {
                unbuilt: first.instance.impossible(),
                ..Claims::default()
            },
            covered: 0,
        };
        incumbent.adopt(first, None);
        incumbent
    }

    pub fn best(&self) -> &Schedule {
        &self.best
    }

    pub fn score(&self) -> Score {
        self.best.score()
    }

    /// No plan is better in the first goal, and none that is as good there is better in the second.
    pub fn bound(&self) -> Score {
        let cost = self.claims.cost * i128::from(self.score().unbuilt <= self.covered);
        Score {
            unbuilt: self.claims.unbuilt,
            cost,
            moved: 0,
        }
    }

    /// Completes `schedule`, and makes it the best plan if it is better and passes the check.
    pub fn offer(&mut self, schedule: Schedule) {
        let schedule = first_fit::complete(schedule);
        if schedule.score() < self.score() {
            self.adopt(schedule, None);
        }
    }

    /// Makes `schedule`, which must be complete, the best plan if it passes the check.
    pub fn adopt(&mut self, schedule: Schedule, levelling: Option<LevellingReport>) {
        let is_refuted = self.refutes(schedule.score());
        let claims = if is_refuted {
            Self::withdrawn()
        } else {
            self.claims_for(&schedule)
        };
        let Some(plan) = plan::write(&schedule, &claims) else {
            return;
        };
        let verdict = check(&self.scenario, &plan);
        debug_assert_eq!(verdict, Ok(()), "the search made a plan that breaks a rule");
        if verdict.is_ok() {
            self.news = Some(Plan {
                levelling: levelling.clone(),
                ..plan
            });
            (self.best, self.levelling) = (schedule, levelling);
            self.claim(|_| {});
        }
    }

    /// The best plan with all that is claimed by now, checked once more.
    pub fn plan(&self) -> Plan {
        let plan = plan::write(&self.best, &self.claims_for(&self.best));
        let plan = plan.filter(|plan| check(&self.scenario, plan).is_ok());
        let levelling = self.levelling.clone();
        Plan {
            levelling,
            ..plan.expect("the best plan has passed the check before")
        }
    }

    pub fn prove_unbuilt(&mut self, fewest: u32) {
        self.claim(|claims| claims.unbuilt = claims.unbuilt.max(fewest));
    }

    /// Starts the claims on the cost afresh, for plans that build as many ships as the best one.
    pub fn cover_best(&mut self) {
        self.covered = self.score().unbuilt;
        self.claim(|claims| (claims.cost, claims.relaxed, claims.estimates) = (0, None, None));
    }

    /// Records a proof that none of those plans costs less than `cost` millionths.
    pub fn prove_cost(&mut self, cost: i128) {
        self.claim(|claims| claims.cost = claims.cost.max(cost));
    }

    pub fn estimate(&mut self, estimates: Estimates) {
        self.claim(|claims| claims.estimates = Some(estimates));
    }

    pub fn relax(&mut self, relaxed: Relaxed) {
        self.claim(|claims| claims.relaxed = Some(relaxed));
    }

    fn claim(&mut self, change: impl FnOnce(&mut Claims)) {
        change(&mut self.claims);
        if self.refutes(self.score()) {
            self.claims = Self::withdrawn();
        }
    }

    fn withdrawn() -> Claims {
        Claims {
            withdrawn: true,
            ..Claims::default()
        }
    }

    /// Whether a valid plan with this `score` shows a claim to be false, or one has before.
    fn refutes(&self, Score { unbuilt, cost, .. }: Score) -> bool {
        let Claims { relaxed, .. } = &self.claims;
        let relaxed = relaxed
            .as_ref()
            .map_or(0.0, |relaxed| relaxed.value * (1.0 - 2.0 * CERTIFIED));
        self.claims.withdrawn
            || unbuilt < self.claims.unbuilt
            || (unbuilt <= self.covered && (cost < self.claims.cost || decimal(cost) < relaxed))
    }

    fn claims_for(&self, schedule: &Schedule) -> Claims {
        let Claims {
            unbuilt, withdrawn, ..
        } = self.claims;
        match schedule.score().unbuilt <= self.covered {
            true => self.claims.clone(),
            false => Claims {
                unbuilt,
                withdrawn,
                ..Claims::default()
            },
        }
    }
}
