//! What a column of the master stands for.

use std::hash::{Hash, Hasher};
use std::rc::Rc;

use smallvec::SmallVec;

use super::{Formulation, Item, Units};
use crate::packing::{self, Mix};

/// What one batch of a subproblem holds.
#[derive(Debug)]
pub(crate) struct Pattern {
    pub subproblem: usize,
    /// In the order of hulls.
    pub mix: Mix,
    /// Of the batch and its charges.
    pub cost: Units,
    /// Its coefficients in the formulation's rows.
    pub terms: SmallVec<[(usize, i64); 10]>,
}

impl Formulation {
    /// `subproblem` must admit every hull of `hulls`.
    pub fn pattern(
        &self,
        subproblem: usize,
        hulls: impl IntoIterator<Item = (usize, u32)>,
    ) -> Rc<Pattern> {
        let mut mix = Mix::new();
        for (hull, count) in hulls {
            packing::add(&mut mix, hull, count.into());
        }
        let mut terms = SmallVec::<[(usize, i64); 10]>::new();
        let (mut cost, mut load) = (Units::from(self.subproblems[subproblem].cost), 0);
        for &(hull, count) in &mix {
            let item = self.subproblems[subproblem]
                .item(hull)
                .expect("the hull is admitted");
            cost += Units::from(item.charge) * Units::from(count);
            load += item.load * i64::from(count);
            terms.push((item.gives, count.into()));
            terms.extend(item.takes.map(|link| (link, -i64::from(count))));
        }
        terms.sort_by_key(|&(row, _)| row);
        terms.dedup_by(|next, kept| {
            kept.1 += next.1 * i64::from(next.0 == kept.0);
            next.0 == kept.0
        });
        terms.extend(
            self.subproblems[subproblem]
                .load_rows
                .clone()
                .map(|row| (row, load)),
        );
        terms.retain(|(_, count)| *count != 0);
        let groups = self.subproblems[subproblem].groups.iter();
        terms.extend(groups.map(|&group| (self.group_row(group), 1)));
        Rc::new(Pattern {
            subproblem,
            mix,
            cost,
            terms,
        })
    }

    /// Whether a batch with room for `item` loses nothing by taking it.
    pub fn tops_up_with(&self, item: &Item) -> bool {
        self.instance.properties.batches_top_up_freely
            && self.instance.is_whole(item.hull)
            && item.charge == 0
    }

    /// Whether a batch of `mix` could be made one of `pattern` at no cost.
    pub fn tops_up_to(&self, mix: &[(usize, u32)], pattern: &Pattern) -> bool {
        let subproblem = &self.subproblems[pattern.subproblem];
        let is_free = |hull| {
            subproblem
                .item(hull)
                .is_some_and(|item| self.tops_up_with(item))
        };
        mix.iter()
            .all(|&(hull, count)| count <= packing::count(&pattern.mix, hull))
            && (pattern.mix.iter())
                .all(|&(hull, count)| count == packing::count(mix, hull) || is_free(hull))
    }
}

impl Pattern {
    /// Its coefficient in `row`. In that of a ship type, that is how many float out.
    pub fn count(&self, row: usize) -> i64 {
        self.terms
            .iter()
            .find(|term| term.0 == row)
            .map_or(0, |term| term.1)
    }
}

impl PartialEq for Pattern {
    fn eq(&self, other: &Self) -> bool {
        (self.subproblem, &self.mix) == (other.subproblem, &other.mix)
    }
}

impl Eq for Pattern {}

impl Hash for Pattern {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.subproblem, &self.mix).hash(state);
    }
}
