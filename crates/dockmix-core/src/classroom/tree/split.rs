//! A split of a node on a number of batches.

use crate::formulation::{Counted, Formulation, Node, Pattern};
use crate::tolerance::WHOLE;

pub(super) struct Split {
    pub counted: Counted,
    /// How many the relaxation runs, besides the batches that are fixed.
    pub count: f64,
}

impl Split {
    /// `parent` with at most the whole number below the count, or with at least the next.
    pub fn child<'a>(&self, parent: &Node<'a>, at_most: bool) -> Node<'a> {
        let (mut node, below) = (parent.clone(), self.count.floor() as i64);
        if let (Counted::Pattern(pattern), false) = (&self.counted, at_most) {
            node.fix(pattern, below + 1);
            return node;
        }
        let row = node.row_of(&self.counted);
        match at_most {
            true => node.limit(row, below),
            false => node.least[row] = below + 1,
        }
        node
    }
}

/// Whether a batch of `pattern` is among those that are `counted`.
pub(super) fn counts(formulation: &Formulation, counted: &Counted, pattern: &Pattern) -> bool {
    match counted {
        Counted::Group(at) => (formulation.groups[*at].subproblems).contains(&pattern.subproblem),
        Counted::Pattern(own) => **own == *pattern,
        _ => false,
    }
}

pub(super) fn is_whole(amount: f64) -> bool {
    (amount - amount.round()).abs() <= WHOLE
}
