//! The search tree. Nodes are taken best bound first, and among equal bounds deepest first.

use std::rc::Rc;

use super::blame::Blame;
use super::relaxation::Relaxation;
use super::rules::Rules;
use super::stopping::{Aim, Precision};
use super::trace::Label;
use super::{NO_PLAN, Search};
use crate::budget::{MILLISECOND, Work};
use crate::event::NodeOutcome;
use crate::formulation::{Counted, Detail, Node, Units};

/// The tree stops growing when its open nodes hold this many bytes.
const MOST_BYTES: usize = 50_000_000;

/// The share of the work that goes to dives. A traced tree should show where its plan came from.
const DIVE_SHARE: f64 = 0.5;
const TRACED_DIVE_SHARE: f64 = 0.1;
const TRACED_HEAD_START: Work = 2 * MILLISECOND;

/// After this many dives in vain their share has halved.
const PATIENT_DIVES: f64 = 2.0;

/// A node that waits.
#[derive(Clone)]
struct Open<'a> {
    node: Node<'a>,
    bound: Units,
    label: Label,
    /// Its parent's, until it is solved.
    relaxation: Rc<Relaxation>,
    is_solved: bool,
    precision: Precision,
    /// What takes the blame if its bound closes it.
    suspect: Option<Counted>,
}

pub(super) struct Tree<'a> {
    search: &'a Search<'a>,
    top: Open<'a>,
    /// Whether it looks only for a plan that costs as little as the bound of `top`.
    is_at_cost: bool,
    /// The next one is last.
    open: Vec<Open<'a>>,
    /// The lowest bound of the nodes that had to be given up on.
    abandoned: Units,
    blame: Blame<'a>,
    dives: u64,
    dive_work: Work,
    pub work: Work,
}

impl<'a> Tree<'a> {
    /// `relaxation` is that of `node`, solved.
    pub fn new(
        search: &'a Search<'a>,
        node: Node<'a>,
        relaxation: Rc<Relaxation>,
        label: Label,
        is_at_cost: bool,
    ) -> Self {
        let top = Open {
            node,
            bound: relaxation.bound,
            label,
            relaxation,
            is_solved: true,
            precision: Precision::Full,
            suspect: None,
        };
        Self {
            search,
            open: vec![top.clone()],
            top,
            is_at_cost,
            abandoned: NO_PLAN,
            blame: Blame::new(search.formulation),
            dives: 0,
            dive_work: 0,
            work: 0,
        }
    }

    fn cutoff(&self) -> Units {
        self.search.cutoff().min(if self.is_at_cost {
            self.top.bound + 1
        } else {
            NO_PLAN
        })
    }

    /// Drops what the incumbent has made pointless. No solution of interest lies below the result.
    pub fn bound(&mut self) -> Units {
        let cutoff = self.cutoff();
        for open in self
            .open
            .drain(..self.open.partition_point(|open| open.bound >= cutoff))
        {
            self.search
                .report_closed(&open.label, open.solution(), open.bound);
        }
        self.lowest_open().min(self.abandoned)
    }

    pub fn lowest_open(&self) -> Units {
        self.open.last().map_or(NO_PLAN, |open| open.bound)
    }

    pub fn is_open(&self) -> bool {
        !self.open.is_empty()
    }

    /// Dives, or works on one node.
    pub async fn advance(&mut self) {
        let (search, before) = (self.search, self.search.run.budget.own_work());
        let bytes = 24 * self.top.node.most.len() + 100 * self.top.relaxation.columns.len() + 1_000;
        let share = if self.top.label.is_traced() {
            TRACED_DIVE_SHARE * f64::from(self.work > TRACED_HEAD_START)
        } else {
            DIVE_SHARE / (1.0 + self.dives as f64 / PATIENT_DIVES)
        };
        let is_due = (self.dive_work as f64) < share * self.work as f64
            || (self.is_at_cost && self.dives == 0);
        if is_due || self.open.len() * bytes > MOST_BYTES {
            let solved = self
                .open
                .iter()
                .rev()
                .find(|open| open.is_solved && !self.is_at_cost);
            let from = solved.unwrap_or(&self.top);
            search
                .dive(&from.node, &from.relaxation, self.cutoff(), self.dives)
                .await;
            self.dives += 1;
            self.dive_work += search.run.budget.own_work() - before;
        } else if let Some(open) = self.open.pop() {
            match open.is_solved {
                true => self.branch(open).await,
                false => self.solve(open).await,
            }
        }
        self.work += search.run.budget.own_work() - before;
    }

    fn push(&mut self, open: Open<'a>) {
        self.open.insert(
            self.open.partition_point(|other| other.bound >= open.bound),
            open,
        );
    }

    async fn solve(&mut self, open: Open<'a>) {
        let aim = Aim {
            precision: open.precision,
            known: open.bound,
            cutoff: self.cutoff(),
        };
        let relaxation = Rc::new(self.search.relax(&open.node, &open.relaxation, aim).await);
        let bound = relaxation.bound;
        if relaxation.is_solved {
            self.push(Open {
                bound,
                relaxation,
                is_solved: true,
                ..open
            });
        } else if bound >= aim.cutoff {
            self.search.report_closed(&open.label, None, bound);
            open.suspect.inspect(|counted| self.blame.lay_on(counted));
        } else {
            self.abandoned = self.abandoned.min(bound);
        }
    }

    async fn branch(&mut self, open: Open<'a>) {
        let (search, node, relaxation) = (self.search, &open.node, &open.relaxation);
        let whole = relaxation.whole_amounts();
        if let Some(batches) = &whole {
            search
                .offer_batches(&[&node.fixed[..], batches].concat())
                .await;
            if open.bound >= search.cutoff() {
                return search.report(
                    &open.label,
                    open.solution(),
                    open.bound,
                    NodeOutcome::Solved,
                );
            }
        }
        // Where the formulation leaves out some of the calendar, a whole solution may be no plan.
        let is_dead_end = whole.is_some() && search.formulation.detail != Detail::Slots;
        let rules = Rules {
            search,
            node,
            relaxation,
            blame: &self.blame,
        };
        let split = (!self.is_at_cost)
            .then(|| rules.on_costs())
            .flatten()
            .or_else(|| rules.on_ships(true))
            .or_else(|| rules.on_slots())
            .or_else(|| rules.on_ships(false))
            .or_else(|| rules.on_pattern());
        // Lagrangian steps can end on nothing to split where the node holds no plan.
        if split.is_none() && !relaxation.is_exact && open.precision != Precision::Exact {
            return self.push(Open {
                is_solved: false,
                precision: Precision::Exact,
                ..open
            });
        }
        let Some(split) = split.filter(|_| !is_dead_end) else {
            self.abandoned = self.abandoned.min(open.bound);
            return self.open.retain(|other| other.bound < open.bound);
        };
        search.report(
            &open.label,
            open.solution(),
            open.bound,
            NodeOutcome::Branched,
        );
        for at_most in [true, false] {
            let node = split.child(node, at_most);
            let is_empty = node.limits(&split.counted).start > node.hulls_left();
            let bound = if is_empty {
                NO_PLAN
            } else {
                open.bound.max(node.cost_range().0)
            };
            let label = search.open_child(&open.label, &split, at_most, bound);
            self.push(Open {
                node,
                bound,
                label,
                relaxation: Rc::clone(relaxation),
                is_solved: false,
                precision: Precision::Full,
                suspect: split.suspect(at_most),
            });
        }
    }
}

impl Open<'_> {
    fn solution(&self) -> Option<&Relaxation> {
        self.is_solved.then_some(&*self.relaxation)
    }
}
