//! What a column of the master stands for.

use std::hash::{Hash, Hasher};
use std::rc::Rc;

use smallvec::SmallVec;

use super::Formulation;
use crate::packing::{self, Mix};

/// What one batch of a subproblem holds.
#[derive(Debug)]
pub(crate) struct Pattern {
    pub subproblem: usize,
    /// In the order of hulls.
    pub mix: Mix,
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
        for &(hull, count) in &mix {
            let item = self.subproblems[subproblem]
                .item(hull)
                .expect("the hull is admitted");
            terms.push((item.gives, count.into()));
            terms.extend(item.takes.map(|link| (link, -i64::from(count))));
        }
        terms.sort_by_key(|&(row, _)| row);
        terms.dedup_by(|next, kept| {
            kept.1 += next.1 * i64::from(next.0 == kept.0);
            next.0 == kept.0
        });
        terms.retain(|(_, count)| *count != 0);
        let groups = self.subproblems[subproblem].groups.iter();
        terms.extend(groups.map(|&group| (self.group_row(group), 1)));
        Rc::new(Pattern {
            subproblem,
            mix,
            terms,
        })
    }

    /// Whether a batch of `mix` could be made one of `pattern` at no cost.
    pub fn tops_up_to(&self, mix: &[(usize, u32)], pattern: &Pattern) -> bool {
        let instance = &self.instance;
        let is_free = |hull| instance.properties.batches_top_up_freely && instance.is_whole(hull);
        mix.iter()
            .all(|&(hull, count)| count <= packing::count(&pattern.mix, hull))
            && (pattern.mix.iter())
                .all(|&(hull, count)| is_free(hull) || count == packing::count(mix, hull))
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
