//! Which decisions have lately closed nodes, so that a tree takes such ones first.
//!
//! Often just a few ships or slots cannot be reconciled. A tree that branches on others first has to
//! find that out again under each of its branches.

use crate::formulation::{Counted, Formulation};

/// What is left of all blame each time that a node closes.
const MEMORY: f64 = 0.8;

pub(super) struct Blame<'a> {
    formulation: &'a Formulation,
    /// Per row of the formulation.
    amounts: Vec<f64>,
}

impl<'a> Blame<'a> {
    pub fn new(formulation: &'a Formulation) -> Self {
        Self {
            formulation,
            amounts: vec![0.0; formulation.group_row(formulation.groups.len())],
        }
    }

    /// Takes note that a limit on `counted` has closed a node.
    pub fn lay_on(&mut self, counted: &Counted) {
        self.amounts.iter_mut().for_each(|amount| *amount *= MEMORY);
        for row in self.rows(counted) {
            self.amounts[row] += 1.0;
        }
    }

    /// The mean over what `counted` is about. It is zero until a node has closed.
    pub fn of(&self, counted: &Counted) -> f64 {
        let rows = self.rows(counted);
        rows.iter().map(|&row| self.amounts[row]).sum::<f64>() / rows.len() as f64
    }

    /// Those of its ships, or that of the slots at which it ends.
    fn rows(&self, counted: &Counted) -> Vec<usize> {
        let Formulation {
            instance,
            subproblems,
            ..
        } = self.formulation;
        let of_group = |group| vec![self.formulation.group_row(group)];
        match counted {
            Counted::Group(group) => of_group(*group),
            Counted::Subproblems(range) => of_group(subproblems[range.end - 1].groups[0]),
            Counted::Ships(ship, _) => vec![*ship],
            Counted::Pattern(pattern) => {
                let hulls = pattern.mix.iter().map(|&(hull, _)| &instance.hulls[hull]);
                hulls.map(|hull| hull.ship).collect()
            }
        }
    }
}
