//! Reports the search tree, in a traced run.

use super::relaxation::Relaxation;
use super::rules::Split;
use super::{NO_PLAN, Search};
use crate::event::{BranchReport, NodeOutcome, NodeReport};
use crate::exact::decimal;
use crate::formulation::{Counted, Units};
use crate::packing;
use crate::plan::Placement;

/// A node's place in the tree, as the report of it when it is new. None outside a traced tree.
#[derive(Clone)]
pub(super) struct Label(Option<Box<NodeReport>>);

impl Label {
    pub const UNTRACED: Self = Self(None);

    pub fn is_traced(&self) -> bool {
        self.0.is_some()
    }
}

impl Search<'_> {
    pub(super) fn root_label(&self) -> Label {
        let is_traced = self.run.nodes.is_some() && self.formulation.goal.is_shown();
        Label(is_traced.then(|| {
            Box::new(NodeReport {
                id: 0,
                parent: None,
                branch: None,
                relaxation: None,
                bound: None,
                outcome: NodeOutcome::Open,
            })
        }))
    }

    /// Labels and reports a new child of `parent`.
    pub(super) fn open_child(
        &self,
        parent: &Label,
        split: &Split,
        at_most: bool,
        bound: Units,
    ) -> Label {
        let label = Label(parent.0.as_ref().map(|parent| {
            self.numbered.set(self.numbered.get() + 1);
            Box::new(NodeReport {
                id: self.numbered.get(),
                parent: Some(parent.id),
                branch: Some(self.describe(split, at_most)),
                ..**parent
            })
        }));
        self.report(&label, None, bound, NodeOutcome::Open);
        label
    }

    fn describe(&self, split: &Split, at_most: bool) -> BranchReport {
        let (formulation, instance) = (self.formulation, &self.formulation.instance);
        let (counted, mix) = match &split.counted {
            Counted::Group(group) => (formulation.groups[*group].subproblems.clone(), None),
            Counted::Subproblems(range) | Counted::Ships(_, range) => {
                (range.clone().collect(), None)
            }
            Counted::Pattern(pattern) => (vec![pattern.subproblem], Some(&pattern.mix)),
        };
        let subproblems = || counted.iter().map(|&at| &formulation.subproblems[at]);
        let mut docks: Vec<usize> = subproblems().filter_map(|s| s.dock).collect();
        docks.dedup();
        let of_docks = formulation
            .subproblems
            .iter()
            .filter(|s| s.dock.is_some_and(|d| docks.contains(&d)));
        let is_part_of_dock = of_docks.count() > counted.len();
        let slots = subproblems()
            .flat_map(|s| &s.slots)
            .filter(|_| is_part_of_dock);
        let mut slots: Vec<(u32, u32)> = slots.map(|slots| slots.clone().into_inner()).collect();
        slots.sort_unstable();
        slots.dedup_by(|next, kept| {
            let adjoins = next.0 == kept.1 + 1;
            kept.1 = if adjoins { next.1 } else { kept.1 };
            adjoins
        });
        let layout = mix.map(|mix| {
            docks
                .first()
                .and_then(|&dock| packing::fit(instance, dock, mix).ok())
        });
        BranchReport {
            docks: docks
                .iter()
                .map(|&dock| instance.docks[dock].name.clone())
                .collect(),
            slots,
            pattern: layout.map(|layout| Placement::of(instance, &layout.unwrap_or_default())),
            at_most,
            limit: split.limit as u32 + u32::from(!at_most),
        }
    }

    /// Reports a node that `bound` closes.
    pub(super) fn report_closed(&self, label: &Label, solved: Option<&Relaxation>, bound: Units) {
        let outcome = if bound == NO_PLAN {
            NodeOutcome::Infeasible
        } else {
            NodeOutcome::Bounded
        };
        self.report(label, solved, bound, outcome);
    }

    pub(super) fn report(
        &self,
        label: &Label,
        solved: Option<&Relaxation>,
        bound: Units,
        outcome: NodeOutcome,
    ) {
        if let (Some(label), Some(nodes)) = (label.0.clone(), &self.run.nodes) {
            let formulation = self.formulation;
            nodes.borrow_mut().push(NodeReport {
                relaxation: solved
                    .filter(|s| s.is_feasible)
                    .map(|s| formulation.money(s.value / formulation.scale)),
                bound: (bound != NO_PLAN).then(|| decimal(bound * i128::from(formulation.unit))),
                outcome,
                ..*label
            });
        }
    }
}
