//! The root of the solver's formulation, and how it is shown.

use std::rc::Rc;

use super::plain::plain_patterns;
use super::{MasterRow, Pattern, RowMeaning, Setup, Venue};
use crate::budget::Budget;
use crate::colgen::{Column, Master, Row};
use crate::exact::decimal;
use crate::formulation::{self, FEW_LINKS, Formulation, Goal, Link, Node};
use crate::heuristics::first_fit;
use crate::instance::{Instance, Slots};
use crate::packing::{self, Berth, Lane, Layout};
use crate::plan::Placement;
use crate::scenario::Scenario;
use crate::schedule::Schedule;

/// What the master pays for a ship that it cannot place, in batches of the dearest dock.
pub(super) const PENALTY: f64 = 100.0;

/// Prices below this share of the dearest batch are rounding errors.
const NO_PRICE: f64 = 1e-11;

pub(super) struct Board<'a> {
    pub root: Node<'a>,
    /// Of every row of the formulation.
    pub limits: Vec<Row>,
    /// The rows that can bind, each with its index among those.
    pub rows: Vec<(usize, MasterRow)>,
}

impl<'a> Board<'a> {
    /// The master that builds every ship. The scenario must have passed validation.
    pub fn formulate(scenario: &Scenario) -> Formulation {
        let instance = Rc::new(Instance::new(scenario));
        // A known plan spares a master with links the slots that no good plan uses.
        let has_stages = instance.ways.iter().any(|way| way.stages.len() > 1);
        let known = has_stages.then(|| first_fit::complete(Schedule::new(&instance)).score());
        let known_cost = known
            .filter(|score| score.unbuilt == 0)
            .map(|score| score.cost);
        Formulation::new(
            &instance,
            Goal::LeastCost { unbuilt: 0 },
            known_cost,
            FEW_LINKS,
        )
    }

    pub fn new(formulation: &'a Formulation) -> Self {
        let root = Node::root(formulation);
        let limits = root.rows();
        let demands = (0..formulation.demands.len()).map(|ship| RowMeaning::Demand { ship });
        let links = formulation.links.iter().map(|&Link { dock, hull, slot }| {
            let ship = formulation.instance.hulls[hull].ship;
            RowMeaning::Link { ship, dock, slot }
        });
        let groups = formulation.groups.iter().map(|group| match group.dock {
            Some(dock) => RowMeaning::Batches { dock },
            None => RowMeaning::Slots {
                venue: group.subproblems[0],
            },
        });
        let rows = demands.chain(links).chain(groups).zip(&limits).enumerate();
        let rows = rows
            .filter(|(_, (_, row))| row.binds())
            .map(|(at, (meaning, row))| {
                let limit = if row.least.is_finite() {
                    row.least
                } else {
                    row.most
                };
                (at, MasterRow { meaning, limit })
            });
        Self {
            rows: rows.collect(),
            limits,
            root,
        }
    }

    pub fn formulation(&self) -> &'a Formulation {
        self.root.formulation
    }

    pub fn instance(&self) -> &'a Instance {
        &self.formulation().instance
    }

    pub fn dock(&self, venue: usize) -> usize {
        let dock = self.formulation().subproblems[venue].dock;
        dock.expect("a master that builds every ship has only docks")
    }

    pub fn column(&self, pattern: Rc<formulation::Pattern>) -> Column<Rc<formulation::Pattern>> {
        self.root.column(&self.limits, pattern, 0.0)
    }

    /// The master over the plain patterns.
    pub fn first_master<'b>(&self, budget: &'b Budget) -> Master<'b, Rc<formulation::Pattern>> {
        let columns = plain_patterns(self).into_iter().map(|p| self.column(p));
        let mut master = Master::new(self.limits.clone(), columns, PENALTY, budget);
        master.start_afresh();
        master
    }

    /// Where a row of the formulation is shown, unless it cannot bind.
    pub fn shown_row(&self, row: usize) -> Option<usize> {
        self.rows.binary_search_by_key(&row, |shown| shown.0).ok()
    }

    pub fn setup(&self) -> Setup {
        let subproblems = &self.formulation().subproblems;
        let venue = |index: usize| {
            let own = &subproblems[index];
            let neighbours = [index.wrapping_sub(1), index + 1].map(|at| subproblems.get(at));
            let has_others = neighbours
                .iter()
                .flatten()
                .any(|other| other.dock == own.dock);
            let slots = own.slots.iter().filter(|_| has_others);
            let slots = slots.map(|slots| {
                (
                    *slots.start(),
                    Some(*slots.end()).filter(|&end| !Slots::is_endless(end)),
                )
            });
            Venue {
                dock: self.dock(index),
                slots: slots.collect(),
            }
        };
        Setup {
            rows: self.rows.iter().map(|(_, row)| row.clone()).collect(),
            venues: (0..subproblems.len()).map(venue).collect(),
            penalty: self.formulation().money(PENALTY),
        }
    }

    /// A dual or a value of the master in the scenario's money.
    pub fn money(&self, value: f64) -> f64 {
        let is_noise = value.abs() < NO_PRICE;
        self.formulation().money(if is_noise { 0.0 } else { value })
    }

    pub fn show_prices(&self, duals: &[f64]) -> Vec<f64> {
        self.rows
            .iter()
            .map(|&(row, _)| self.money(duals[row]))
            .collect()
    }

    /// The inverse of [`Self::show_prices`].
    pub fn read_prices(&self, shown: &[f64]) -> Vec<f64> {
        let mut duals = vec![0.0; self.limits.len()];
        for (&(row, _), price) in self.rows.iter().zip(shown) {
            duals[row] = price / self.formulation().money(1.0);
        }
        duals
    }

    pub fn show(&self, pattern: &formulation::Pattern) -> Pattern {
        let (instance, dock) = (self.instance(), self.dock(pattern.subproblem));
        let layout = packing::fit(instance, dock, &pattern.mix);
        let layout = layout.unwrap_or_else(|_| overfill(instance, dock, &pattern.mix));
        let entries = pattern
            .terms
            .iter()
            .filter_map(|&(row, count)| Some((self.shown_row(row)?, count as f64)));
        Pattern {
            venue: pattern.subproblem,
            cost: decimal(instance.docks[dock].cost),
            ships: Placement::of(instance, &layout),
            entries: entries.collect(),
        }
    }
}

/// Lanes for a student's mix that does not fit, so that it can be drawn sticking out.
fn overfill(instance: &Instance, dock: usize, mix: &[(usize, u32)]) -> Layout {
    let mut taken = vec![0.0; instance.docks[dock].lanes as usize];
    let mut berths = Layout::new();
    for &(hull, count) in mix {
        if packing::lanes_taken(instance, dock, hull) > 1 {
            let lane = Lane::All;
            berths.push(Berth { hull, count, lane });
            continue;
        }
        let mut counts = vec![0; taken.len()];
        for _ in 0..count {
            let emptier = |a: usize, b: usize| if taken[b] < taken[a] { b } else { a };
            let lane = (0..taken.len()).fold(0, emptier);
            taken[lane] += decimal(instance.hulls[hull].length);
            counts[lane] += 1;
        }
        let in_lanes = (1..).map(Lane::One).zip(counts).filter(|&(_, n)| n > 0);
        berths.extend(in_lanes.map(|(lane, count)| Berth { hull, count, lane }));
    }
    berths
}
