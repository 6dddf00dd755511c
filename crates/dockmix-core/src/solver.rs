//! The solver as a state machine that is advanced one event at a time.
//!
//! It resumes the search from pause to pause, and turns what has changed into events. A stop drops
//! the search wherever it stands, since the best plan and the bound are kept outside it.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use crate::branching::{Run, pursue_goals};
use crate::budget::{Budget, Task};
use crate::event::{Ending, Event, Phase, Progress};
use crate::exact::decimal;
use crate::heuristics::{first_fit, level};
use crate::incumbent::Incumbent;
use crate::instance::Instance;
use crate::plan::{LevellingReport, Load, Plan};
use crate::scenario::{Fault, Levelling, Method, Options, Scenario};
use crate::schedule::Schedule;

/// The share of the time limit, and the most seconds, that the search leaves for levelling: for the
/// quick pass, and for all of it.
const LEVELLING_RESERVES: [(f64, f64); 2] = [(0.02, 0.1), (0.2, 1.0)];

/// The longest time between two reports of progress, in seconds.
const REPORT_INTERVAL: f64 = 0.01;

/// Solves `scenario` and returns the checked plan.
///
/// ```
/// use dockmix_core::{Options, Scenario, Status, solve};
///
/// let scenario = Scenario::from_json_text(
///     r#"{"docks": [{"name": "Dock 1", "length": 301.2}],
///         "ships": [{"name": "Tug", "length": 100.4, "demand": 6}]}"#,
/// )?;
/// let plan = solve(&scenario, &Options::default())?;
/// assert_eq!((plan.status, plan.cost), (Status::Optimal, 2.0));
/// # Ok::<(), Vec<dockmix_core::Fault>>(())
/// ```
pub fn solve(scenario: &Scenario, options: &Options) -> Result<Plan, Vec<Fault>> {
    let answer = Solver::new(scenario, options)?.find_map(|event| match event {
        Event::Done { plan, .. } => Some(*plan),
        _ => None,
    });
    Ok(answer.expect("every run ends with Done"))
}

/// A run. Each call of `next` works for a few milliseconds at most, but for a single linear
/// program, which only the time limit cuts short. The last event is [`Event::Done`].
pub struct Solver {
    run: Rc<Run>,
    /// The search, then levelling, then none.
    task: Option<Task<'static, ()>>,
    /// Why the search ended, once it has.
    ending: Option<Ending>,
    reported: Progress,
    events: VecDeque<Event>,
}

impl Solver {
    /// Validates the input and makes the first plan.
    pub fn new(scenario: &Scenario, options: &Options) -> Result<Self, Vec<Fault>> {
        Self::start(scenario, options, false)
    }

    /// Like [`new`](Self::new), and the run also reports the nodes of its search tree.
    pub fn traced(scenario: &Scenario, options: &Options) -> Result<Self, Vec<Fault>> {
        Self::start(scenario, options, true)
    }

    fn start(scenario: &Scenario, options: &Options, traced: bool) -> Result<Self, Vec<Fault>> {
        scenario.validate()?;
        options.validate()?;
        let mut budget = Budget::new(options.time_limit);
        let instance = Rc::new(match options.method {
            Method::BranchAndPrice => Instance::merged(scenario),
            Method::Paper => Instance::new(scenario),
        });
        if options.levelling != Levelling::Off {
            let (share, most) =
                LEVELLING_RESERVES[usize::from(level::is_thorough(&instance, options))];
            budget.shorten((share * options.time_limit).min(most));
        }
        let first = first_fit::first_plan(&instance);
        let (first, better) = match scenario.bookings.as_ref().and_then(|_| standing(&first)) {
            Some(standing) => (standing, Some(first)),
            None => (first, None),
        };
        let run = Rc::new(Run {
            options: options.clone(),
            budget,
            incumbent: RefCell::new(Incumbent::new(scenario, first)),
            progress: RefCell::default(),
            shortfall_duals: RefCell::default(),
            nodes: traced.then(RefCell::default),
        });
        let shared = Rc::clone(&run);
        let mut solver = Self {
            run,
            task: Some(Task::new(async move { pursue_goals(&shared).await })),
            ending: None,
            reported: Progress::default(),
            events: VecDeque::new(),
        };
        solver.report();
        if let Some(better) = better {
            solver.run.incumbent.borrow_mut().offer(better);
            solver.report();
        }
        Ok(solver)
    }

    /// Ends the run with the best plan so far: the next event is [`Event::Done`].
    pub fn stop(&mut self) {
        if self.task.is_some() {
            self.finish(self.ending.unwrap_or(self.ending_or(Ending::Stopped)));
        }
        self.events.drain(..self.events.len().saturating_sub(1));
    }

    fn advance(&mut self) {
        let Run {
            options, budget, ..
        } = &*Rc::clone(&self.run);
        let mut resume = || {
            self.task
                .as_mut()
                .is_none_or(|task| task.resume().is_some())
        };
        if let Some(ending) = self.ending {
            return match budget.elapsed() >= options.time_limit || resume() {
                true => self.finish(ending),
                false => self.report(),
            };
        }
        let is_over = budget.time_left().is_zero() || resume();
        self.report();
        if budget.time_left().is_zero() {
            self.end_search(Ending::TimeLimit);
        } else if is_over
            || (self.allowed_gap() > 0.0 && self.ending_or(Ending::Exhausted) != Ending::Exhausted)
        {
            self.end_search(Ending::Exhausted);
        }
    }

    /// Pricing that ends early lowers every bound by its tolerance, which no search can win back.
    fn allowed_gap(&self) -> f64 {
        self.run.options.gap + self.run.options.tolerance
    }

    /// A proof or the gap, if either is reached.
    fn ending_or(&self, otherwise: Ending) -> Ending {
        let incumbent = self.run.incumbent.borrow();
        let (score, bound) = (incumbent.score(), incumbent.bound());
        let gap = (score.cost - bound.cost) as f64 / score.cost.max(1) as f64;
        if (score.unbuilt, score.cost) == (bound.unbuilt, bound.cost) {
            Ending::Proved
        } else if score.unbuilt == bound.unbuilt && gap <= self.allowed_gap() {
            Ending::Gap
        } else {
            otherwise
        }
    }

    fn end_search(&mut self, otherwise: Ending) {
        let (ending, run) = (self.ending_or(otherwise), Rc::clone(&self.run));
        if run.options.levelling == Levelling::Off {
            return self.finish(ending);
        }
        run.progress.borrow_mut().phase = Phase::Levelling;
        self.report();
        (self.ending, self.task) = (Some(ending), Some(Task::new(level_incumbent(run))));
    }

    fn finish(&mut self, ending: Ending) {
        self.task = None;
        let plan = Box::new(self.run.incumbent.borrow().plan());
        let progress = self.progress();
        self.events.push_back(Event::Done {
            plan,
            ending,
            progress,
        });
    }

    fn progress(&self) -> Progress {
        let incumbent = self.run.incumbent.borrow();
        Progress {
            seconds: self.run.budget.elapsed(),
            lower_bound: decimal(incumbent.bound().cost),
            cost: decimal(incumbent.score().cost),
            unbuilt: incumbent.score().unbuilt,
            ..self.run.progress.borrow().clone()
        }
    }

    /// Queues what has changed.
    fn report(&mut self) {
        let plan = self.run.incumbent.borrow_mut().news.take();
        self.events.extend(plan.map(|plan| Event::Plan {
            plan: Box::new(plan),
        }));
        self.events.extend(
            self.run
                .nodes
                .iter()
                .flat_map(RefCell::take)
                .map(Event::Node),
        );
        let (progress, last) = (self.progress(), &self.reported);
        let figures = |p: &Progress| (p.phase, p.relaxation, p.lower_bound, p.cost, p.unbuilt);
        if figures(&progress) != figures(last) || progress.seconds - last.seconds >= REPORT_INTERVAL
        {
            self.reported = progress.clone();
            self.events.push_back(Event::Progress(progress));
        }
    }
}

/// The plan in force, if `first` only adds enquiries to it. It is reported first, so that a caller can
/// go on showing it.
fn standing(first: &Schedule) -> Option<Schedule> {
    let ships = &first.instance.ships;
    if !ships.iter().any(|ship| ship.margin.is_some()) {
        return None;
    }
    let booked = first_fit::as_booked(&first.instance);
    let (kept, best) = (booked.score(), first.score());
    (kept.moved == 0 && kept.unbuilt == best.unbuilt && best.cost < kept.cost).then_some(booked)
}

async fn level_incumbent(run: Rc<Run>) {
    let start = run.incumbent.borrow().best().clone();
    let (before, least_cost) = (Load::of(&start), start.score().cost);
    let report = |cost: i128| {
        Some(LevellingReport {
            before,
            extra_cost: decimal((cost - least_cost).max(0)),
        })
    };
    run.incumbent.borrow_mut().levelling = report(least_cost);
    level::level(start, &run.options, &run.budget, |schedule| {
        let schedule = first_fit::complete(schedule);
        let report = report(schedule.score().cost);
        run.incumbent.borrow_mut().adopt(schedule, report);
    })
    .await;
}

impl Iterator for Solver {
    type Item = Event;

    fn next(&mut self) -> Option<Event> {
        while self.events.is_empty() && self.task.is_some() {
            self.advance();
        }
        self.events.pop_front()
    }
}
