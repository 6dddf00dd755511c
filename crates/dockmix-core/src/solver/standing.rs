//! The best plan of a run, and what is proven about it.

use crate::check::check;
use crate::exact::decimal;
use crate::plan::{self, Bounds, Relaxed};
use crate::schedule::Schedule;
use crate::yard::Yard;
use crate::{LevellingReport, Plan, Scenario};

/// A schedule that has passed the check.
#[derive(Clone)]
pub(super) struct Checked {
    pub schedule: Schedule,
    pub unbuilt: i64,
    /// In millionths.
    pub cost: i128,
    pub levelling: Option<LevellingReport>,
}

impl Checked {
    /// `schedule`, which has yet to go through [`Standing::adopt`].
    pub fn candidate(yard: &Yard, schedule: Schedule) -> Self {
        let unbuilt = schedule.unbuilt(yard).into_iter().map(i64::from).sum();
        Self {
            unbuilt,
            cost: schedule.cost(yard),
            schedule,
            levelling: None,
        }
    }
}

pub(super) struct Standing {
    pub best: Checked,
    /// No plan leaves fewer ships unbuilt.
    pub fewest_unbuilt: i64,
    /// `lower`, `relaxation` and `relaxed` hold for the plans that leave at most this many unbuilt.
    pub bounded_unbuilt: i64,
    pub lower: i128,
    /// The latest value of the root's master.
    pub relaxation: Option<f64>,
    pub relaxed: Option<Relaxed>,
    /// Whether a valid plan has contradicted a bound, after which none is claimed.
    withdrawn: bool,
}

impl Standing {
    /// Starts from the plan that builds nothing.
    pub fn new(yard: &Yard) -> Self {
        Self {
            best: Checked::candidate(yard, Schedule::default()),
            fewest_unbuilt: 0,
            bounded_unbuilt: 0,
            lower: 0,
            relaxation: None,
            relaxed: None,
            withdrawn: false,
        }
    }

    /// Whether the bounds speak of plans like `plan`.
    pub fn bounds_cover(&self, plan: &Checked) -> bool {
        !self.withdrawn && plan.unbuilt <= self.bounded_unbuilt
    }

    pub fn lower_bound(&self, plan: &Checked) -> i128 {
        if self.bounds_cover(plan) {
            self.lower
        } else {
            0
        }
    }

    /// `plan` as users read it, if it passes the check.
    pub fn write(
        &self,
        scenario: &Scenario,
        yard: &Yard,
        plan: &Checked,
    ) -> Result<Plan, Vec<String>> {
        // microlp cannot see a cost of under a billionth of the dearest, so its value may be too high.
        let capped = |relaxed: Relaxed| Relaxed {
            value: relaxed.value.min(decimal(plan.cost)),
            ..relaxed
        };
        let bounds = Bounds {
            lower: self.lower_bound(plan),
            unbuilt: if self.withdrawn {
                0
            } else {
                self.fewest_unbuilt as u32
            },
            withdrawn: self.withdrawn,
            relaxed: self
                .relaxed
                .clone()
                .filter(|_| self.bounds_cover(plan))
                .map(capped),
        };
        let mut written = plan::write(yard, &plan.schedule, &bounds);
        written.levelling.clone_from(&plan.levelling);
        check(scenario, &written).map(|()| written)
    }

    /// Makes `candidate` the best plan and returns it, if it passes the check.
    pub fn adopt(&mut self, scenario: &Scenario, yard: &Yard, candidate: Checked) -> Option<Plan> {
        if candidate.unbuilt < self.fewest_unbuilt || candidate.cost < self.lower_bound(&candidate)
        {
            let unclaimed = plan::write(yard, &candidate.schedule, &Bounds::default());
            self.withdrawn |= check(scenario, &unclaimed).is_ok();
        }
        let written = self.write(scenario, yard, &candidate);
        debug_assert!(written.is_ok(), "a plan failed the check: {written:?}");
        written.ok().inspect(|_| self.best = candidate)
    }
}
