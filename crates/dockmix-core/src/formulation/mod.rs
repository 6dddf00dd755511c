//! The master problem of an instance: its rows, its subproblems and their costs.
//!
//! With `x[p]` batches of pattern `p`, which holds `a[h,p]` of hull `h`:
//!
//! ```text
//! minimise   Σ cost[p]·x[p]
//! demand     Σ a[h,p]·x[p] over the last stages h of ship i  ≥  demand[i]
//! link       Σ a[h,p]·x[p] in a slot  ≥  Σ a[h+1,p]·x[p] in the next, for a stage h that is not last
//! load       Σ load[p]·x[p] over the slots under way on a day  ≤  max_load
//! group      Σ x[p] over the group's subproblems  ≤  its batches
//! ```
//!
//! A pattern costs its batch, and a *charge* for each ship that floats out: its lateness, and a move if
//! it is of a booked type and keeps no booking. Ships beyond the booked ones cannot keep any, so a
//! constant takes that back. A ship that is unbuilt or declined is a pattern of its own, in no dock.
//! Surplus ships are taken out when a solution becomes a schedule.

mod assemble;
mod build;
mod calendar;
mod costs;
mod estimate;
mod load;
mod node;
mod pattern;

use std::ops::{Range, RangeInclusive};
use std::rc::Rc;

use crate::exact::decimal;
use crate::instance::Instance;
use crate::packing::{Capacity, Mix};
use crate::schedule::Score;

pub(crate) use calendar::Detail;
pub(crate) use node::{Counted, Node};
pub(crate) use pattern::Pattern;

/// Stands for a number of batches that nothing limits.
pub(crate) const ANY_NUMBER: i64 = i64::MAX / 4;

/// Past this many link rows microlp is slow, and plans come sooner if stages are linked in total.
pub(crate) const FEW_LINKS: u64 = 160;

/// An objective in multiples of [`Formulation::unit`]. That of every plan is a whole number.
pub(crate) type Units = i128;

/// What is minimised.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Goal {
    /// The ships left unbuilt, of those that an empty yard could build.
    FewestUnbuilt,
    /// The cost, with at most this many of those ships left unbuilt.
    LeastCost { unbuilt: u32 },
    /// The same, and among equal costs the moved ships, of which some plan has just `moved`.
    FewestMoves { unbuilt: u32, moved: u32 },
}

#[derive(Debug)]
pub(crate) struct Formulation {
    pub instance: Rc<Instance>,
    pub goal: Goal,
    /// The rows are one for each ship type, then one for each link, day of the load and group.
    pub demands: Vec<i64>,
    pub links: Vec<Link>,
    /// On how many days the load can peak.
    pub load_days: usize,
    pub groups: Vec<Group>,
    /// By dock, and then by first slot. Classroom links name them by index.
    pub subproblems: Vec<Subproblem>,
    /// Short of [`Detail::Slots`] bounds still hold, but a solution may not be a plan.
    pub detail: Detail,
    /// Firm orders that no slot could take, even alone. They have no demand here.
    pub impossible: u32,
    /// The greatest common divisor of the costs, in millionths.
    pub unit: i64,
    /// What the goal multiplies the cost by, so that no number of moves makes up for a unit of it.
    pub weight: i64,
    /// Per moved ship, in units.
    pub move_charge: i64,
    /// The highest of any item.
    pub dearest_charge: i64,
    /// The objective's constant term.
    pub offset: Units,
    /// The units that count as 1 in the master.
    pub scale: f64,
}

/// Ties the hulls of one stage to those of the next stage, in the dock's next slot.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Link {
    pub dock: usize,
    /// The earlier stage.
    pub hull: usize,
    /// Its slot; none where one row stands for all slots.
    pub slot: Option<u32>,
}

/// Slots of one dock that admit the same hulls, and so are priced as one.
#[derive(Debug)]
pub(crate) struct Subproblem {
    /// None for those whose every batch is a ship that is unbuilt, or one that is declined.
    pub dock: Option<usize>,
    /// Per batch, in units.
    pub cost: i64,
    pub slots: Vec<RangeInclusive<u32>>,
    /// If batches slide earlier, a dock that runs fewer than this has no need of these slots.
    pub useful_from: i64,
    pub capacity: Rc<Capacity>,
    /// The rows of the days on which its slot is under way.
    pub load_rows: Range<usize>,
    /// In the order of hulls.
    pub items: Vec<Item>,
    /// By eldest, the most sisters with `dock_days` that one batch could hold, at all stages together.
    pub sisters: Mix,
    /// The groups that it belongs to, narrowest first. The first holds this subproblem alone.
    pub groups: Vec<usize>,
}

/// A hull that a subproblem admits, and the rows that it enters.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Item {
    pub hull: usize,
    /// The row in which it counts 1: the link to its next stage, or else its ship's demand.
    pub gives: usize,
    /// The link from its stage before, in which it counts -1.
    pub takes: Option<usize>,
    /// What each pays, in units.
    pub charge: i64,
    /// Its [share](Instance::load) of `max_load`, where that has rows.
    pub load: i64,
    /// The most that one batch could hold.
    pub most: u32,
}

/// Subproblems whose batches are counted together.
#[derive(Debug)]
pub(crate) struct Group {
    pub subproblems: Vec<usize>,
    /// The most batches that the scenario allows them.
    pub most: i64,
    /// The dock, if these are all of its subproblems and no other's.
    pub dock: Option<usize>,
    /// The cost in units, if these are all the subproblems of one cost above zero.
    pub cost: Option<i64>,
    /// Whether these are all the subproblems that cost anything.
    pub is_total: bool,
}

impl Goal {
    /// Whether the plan reports its bound and its relaxation.
    pub fn is_shown(self) -> bool {
        matches!(self, Self::LeastCost { .. })
    }
}

impl Item {
    /// What one such hull is worth in a batch.
    pub fn worth(&self, duals: &[f64]) -> f64 {
        duals[self.gives] - self.takes.map_or(0.0, |link| duals[link])
    }
}

impl Subproblem {
    pub fn item(&self, hull: usize) -> Option<&Item> {
        let at = self.items.binary_search_by_key(&hull, |item| item.hull);
        at.ok().map(|at| &self.items[at])
    }
}

impl Formulation {
    pub fn group_row(&self, group: usize) -> usize {
        self.load_rows().end + group
    }

    pub fn load_rows(&self) -> Range<usize> {
        let first = self.demands.len() + self.links.len();
        first..first + self.load_days
    }

    /// The row and the cost of each group whose batches cost the same.
    pub fn cost_rows(&self) -> impl Iterator<Item = (usize, Units)> {
        let groups = self.groups.iter().enumerate();
        groups.filter_map(|(at, group)| Some((self.group_row(at), group.cost?.into())))
    }

    /// The cost of a batch of `subproblem` in the master.
    pub fn master_cost(&self, subproblem: usize) -> f64 {
        self.subproblems[subproblem].cost as f64 / self.scale
    }

    /// Turns a value or a dual of the master into the scenario's money.
    pub fn money(&self, value: f64) -> f64 {
        value * self.scale * decimal(self.unit)
    }

    /// What one such hull adds to a batch in the master, net of its charge and of its load at `load_price`.
    pub fn gain(&self, item: &Item, duals: &[f64], load_price: f64) -> f64 {
        item.worth(duals) - item.charge as f64 / self.scale - load_price * item.load as f64
    }

    /// Whether the objective depends only on how many batches each dock runs.
    pub fn follows_batch_counts(&self) -> bool {
        match self.goal {
            Goal::FewestUnbuilt => true,
            Goal::LeastCost { .. } => self.instance.properties.cost_follows_batch_counts,
            Goal::FewestMoves { .. } => false,
        }
    }

    /// The objective of a plan with this `score`, if it is a solution.
    pub fn objective(&self, score: Score) -> Option<Units> {
        let unbuilt = score.unbuilt - self.impossible;
        match self.goal {
            Goal::FewestUnbuilt => Some(unbuilt.into()),
            Goal::LeastCost { unbuilt: allowed } => {
                (unbuilt <= allowed).then(|| score.cost / i128::from(self.unit))
            }
            Goal::FewestMoves {
                unbuilt: allowed, ..
            } => (unbuilt <= allowed).then(|| {
                score.cost / i128::from(self.unit) * i128::from(self.weight)
                    + i128::from(score.moved)
            }),
        }
    }
}
