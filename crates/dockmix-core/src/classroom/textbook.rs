//! The whole procedure as one stream of steps.

use std::cell::{Cell, RefCell};
use std::rc::Rc;
use std::time::Duration;

use web_time::Instant;

use super::board::Board;
use super::generation::Record;
use super::{Fraction, Proposal, Step};
use crate::budget::{Budget, Task};
use crate::event::Event;
use crate::scenario::limits::NUMBER;
use crate::scenario::{Fault, Levelling, Options, Scenario};
use crate::solver::Solver;

/// The plain loop needs thousands of rounds on a large scenario, and nobody waits for those.
const LOOP_TIME: Duration = Duration::from_secs(15);

/// Reports of the tree after this many are left out.
const MOST_NODE_REPORTS: u32 = 300;

/// Column generation as the textbooks have it, then the ways to whole numbers.
///
/// ```
/// use dockmix_core::Scenario;
/// use dockmix_core::classroom::{Step, Textbook};
///
/// let scenario = Scenario::from_json_text(
///     r#"{"docks": [{"name": "Dock", "length": 500}],
///         "ships": [{"name": "Tanker", "length": 300, "demand": 4},
///                   {"name": "Feeder", "length": 200, "demand": 4}]}"#,
/// )?;
/// let costs = Textbook::new(&scenario, &[])?.filter_map(|step| match step {
///     Step::Round(round) => Some(round.value),
///     _ => None,
/// });
/// assert_eq!(costs.collect::<Vec<_>>(), [6.0, 4.0]);
/// # Ok::<(), Vec<dockmix_core::Fault>>(())
/// ```
pub struct Textbook {
    /// None once it has ended.
    task: Option<Task<'static, ()>>,
    desk: Rc<Desk>,
}

/// Where the procedure leaves each step, before it pauses.
struct Desk {
    step: RefCell<Option<Step>>,
    fractions: RefCell<Option<Vec<Fraction>>>,
    budget: Budget,
    /// When the loop's time is up. Time between two steps does not count.
    deadline: Cell<Instant>,
}

impl Textbook {
    /// In a round that has a proposal, the student's pattern joins the master in place of those
    /// that pricing finds. A proposal that does not fit, or is there already, is passed over.
    pub fn new(scenario: &Scenario, proposals: &[Proposal]) -> Result<Self, Vec<Fault>> {
        Self::within(scenario, proposals, LOOP_TIME)
    }

    /// The exact values in the latest step, if that is a small round. Its amounts and prices have
    /// then proved each other optimal in rational arithmetic.
    pub fn fractions(&self) -> Option<Vec<Fraction>> {
        self.desk.fractions.borrow().clone()
    }

    /// Gives the loop `time` in place of [`LOOP_TIME`].
    pub(super) fn within(
        scenario: &Scenario,
        proposals: &[Proposal],
        time: Duration,
    ) -> Result<Self, Vec<Fault>> {
        let scenario = &scenario.afresh()?;
        let desk = Rc::new(Desk {
            step: RefCell::default(),
            fractions: RefCell::default(),
            budget: Budget::new(NUMBER.into()),
            deadline: Cell::new(Instant::now()),
        });
        let (scenario, proposals, shared) =
            (scenario.clone(), proposals.to_vec(), Rc::clone(&desk));
        let task = Task::new(async move {
            shared.deadline.set(Instant::now() + time);
            shared.relax_and_round(&scenario, &proposals).await;
            shared.branch_and_price(&scenario).await;
        });
        Ok(Self {
            task: Some(task),
            desk,
        })
    }
}

impl Iterator for Textbook {
    type Item = Step;

    fn next(&mut self) -> Option<Step> {
        loop {
            if self.task.as_mut()?.resume().is_some() {
                self.task = None;
            }
            if let Some(step) = self.desk.step.take() {
                return Some(step);
            }
        }
    }
}

impl Desk {
    async fn show(&self, step: Step) {
        let paused = Instant::now();
        self.step.replace(Some(step));
        self.budget.pause().await;
        self.deadline.set(self.deadline.get() + paused.elapsed());
    }

    async fn relax_and_round(&self, scenario: &Scenario, proposals: &[Proposal]) {
        let formulation = Board::formulate(scenario);
        let board = Board::new(&formulation);
        self.show(Step::Setup(board.setup())).await;
        let is_late = || Instant::now() >= self.deadline.get();
        let show = async |round, fractions| {
            self.fractions.replace(fractions);
            self.show(Step::Round(round)).await;
            self.fractions.take();
        };
        if let Some(record) = Record::of_loop(&board, proposals, &self.budget, &is_late, show).await
        {
            self.show(Step::Rounded(record.round_up(scenario))).await;
            self.show(Step::Integer(record.solve_in_integers(scenario)))
                .await;
        }
    }

    async fn branch_and_price(&self, scenario: &Scenario) {
        let options = Options {
            levelling: Levelling::Off,
            ..Options::default()
        };
        let (mut best, mut reports) = (0.0, 0u32);
        for event in Solver::traced(scenario, &options).expect("the scenario is valid") {
            match event {
                Event::Plan { plan } => best = plan.cost,
                Event::Progress(_) => {}
                Event::Node(node) => {
                    reports = reports.saturating_add(1);
                    if reports <= MOST_NODE_REPORTS {
                        self.show(Step::Node { node, best }).await;
                    }
                }
                Event::Done { plan, ending, .. } => {
                    let whole_tree = reports <= MOST_NODE_REPORTS;
                    self.show(Step::Done {
                        plan,
                        ending,
                        whole_tree,
                    })
                    .await;
                }
            }
        }
    }
}
