//! The branching rules. Each splits a node on a number of batches or ships: at most `limit`, or more.
//!
//! They go from the broad to the narrow: batches at a cost, ships left out, batches in a stretch of a
//! dock's slots, ships that float out of a stretch, batches of a pattern.
//! The last rule alone is complete, and assumes no property of the instance.

use std::collections::BTreeMap;
use std::rc::Rc;

use ordered_float::OrderedFloat;

use super::Search;
use super::blame::Blame;
use super::relaxation::Relaxation;
use crate::formulation::{Counted, Node, Pattern};

pub(super) struct Split {
    pub counted: Counted,
    pub limit: i64,
}

impl Split {
    /// The child with at most `limit` batches, or the other.
    pub fn child<'a>(&self, parent: &Node<'a>, at_most: bool) -> Node<'a> {
        let mut node = parent.clone();
        if let (Counted::Pattern(pattern), false) = (&self.counted, at_most) {
            node.fix(pattern, self.limit + 1);
            return node;
        }
        let row = node.row_of(&self.counted);
        if !at_most {
            node.least[row] = self.limit + 1;
            return node;
        }
        node.limit(row, self.limit);
        node
    }

    /// What to blame if that child closes. To bar a pattern changes too little to tell of its ships.
    pub fn suspect(&self, at_most: bool) -> Option<Counted> {
        let bars_pattern = at_most && matches!(self.counted, Counted::Pattern(_));
        (!bars_pattern).then(|| self.counted.clone())
    }
}

/// The ways to split a solved node.
pub(super) struct Rules<'a> {
    pub search: &'a Search<'a>,
    pub node: &'a Node<'a>,
    pub relaxation: &'a Relaxation,
    pub blame: &'a Blame<'a>,
}

impl Rules<'_> {
    /// On a fractional number of batches: in all, or else at the cost where its fraction costs most.
    pub fn on_costs(&self) -> Option<Split> {
        let counts = self.search.batch_counts(self.relaxation);
        let groups = self.node.formulation.groups.iter().enumerate();
        self.most_fractional(groups.filter_map(|(at, group)| {
            let weight = if group.is_total {
                f64::MAX
            } else {
                group.cost? as f64
            };
            let count = group.subproblems.iter().map(|&s| counts[s]).sum();
            Some((Counted::Group(at), count, weight))
        }))
    }

    /// On a fractional number of batches in a dock's first subproblems, which are its first slots.
    /// A relaxation spreads ships thinly over many slots, and this takes that from it soonest.
    pub fn on_slots(&self) -> Option<Split> {
        let (formulation, counts) = (
            self.node.formulation,
            self.search.batch_counts(self.relaxation),
        );
        // Free batches are worth a split only to tie stages down, where no split on ships does.
        let ties_down =
            !formulation.links.is_empty() && formulation.instance.properties.batches_top_up_freely;
        let docks = formulation
            .groups
            .iter()
            .filter(|group| group.dock.is_some());
        self.most_fractional(docks.flat_map(|group| {
            let (first, mut sum, counts) = (group.subproblems[0], 0.0, &counts);
            let weight = formulation.master_cost(first) + 1e-3 * f64::from(ties_down);
            group.subproblems.iter().map(move |&last| {
                sum += counts[last];
                (Counted::Subproblems(first..last + 1), sum, weight)
            })
        }))
    }

    /// On a fractional number of a type's ships that are left out, or else that float out of the
    /// subproblems up to some one. The dearest type goes first.
    pub fn on_ships(&self, are_left_out: bool) -> Option<Split> {
        let (formulation, guide) = (self.node.formulation, self.search.guide());
        if formulation.instance.properties.batches_top_up_freely || self.search.run.nodes.is_some()
        {
            return None;
        }
        let (ships, mut counts) = (formulation.demands.len(), BTreeMap::new());
        for (pattern, amount) in self.relaxation.used() {
            if formulation.subproblems[pattern.subproblem].dock.is_none() == are_left_out {
                for &(ship, count) in pattern.terms.iter().filter(|&&(row, _)| row < ships) {
                    *counts.entry((ship, pattern.subproblem)).or_insert(0.0) +=
                        amount * count as f64;
                }
            }
        }
        let mut sums = vec![0.0; ships];
        self.most_fractional(counts.into_iter().map(|((ship, last), count)| {
            sums[ship] += count;
            let first = if are_left_out { last } else { 0 };
            (
                Counted::Ships(ship, first..last + 1),
                sums[ship],
                guide.duals[ship].max(1e-3),
            )
        }))
    }

    /// On a pattern in use. Blame aside, the dearest ship whose patterns are fractional goes first, since
    /// it has the fewest.
    pub fn on_pattern(&self) -> Option<Split> {
        let Self {
            search,
            node,
            relaxation,
            blame,
        } = self;
        let urgency = |&(pattern, amount): &(&Rc<Pattern>, f64)| {
            let distance = (amount - amount.round()).abs();
            let weight =
                search.dearest_ship(pattern) + blame.of(&Counted::Pattern(Rc::clone(pattern)));
            f64::from(distance > relaxation.vagueness()) * weight * (0.1 + distance)
        };
        let (pattern, amount) = relaxation
            .used()
            .max_by(|a, b| urgency(a).total_cmp(&urgency(b)))?;
        let pattern = search.top_up(node, pattern, &relaxation.duals);
        let count = ((amount - relaxation.vagueness()).ceil() as i64)
            .max(1)
            .min(node.allowance(&pattern));
        Some(Split {
            counted: Counted::Pattern(pattern),
            limit: count - 1,
        })
    }

    /// Of `counts`, each with its value and a weight, the split on the one farthest from a whole number.
    /// Blame adds to the weight.
    fn most_fractional(&self, counts: impl Iterator<Item = (Counted, f64, f64)>) -> Option<Split> {
        let fractional = counts.filter_map(|(counted, count, weight)| {
            let distance = (count - count.round()).abs();
            let is_inside = || self.node.limits(&counted).contains(&(count.floor() as i64));
            (distance > self.relaxation.vagueness() && weight > 0.0 && is_inside()).then(|| {
                let urgency = weight * distance * (1.0 + self.blame.of(&counted));
                (counted, count, urgency)
            })
        });
        let (counted, count, _) = fractional.max_by(|a, b| a.2.total_cmp(&b.2))?;
        Some(Split {
            counted,
            limit: count.floor() as i64,
        })
    }
}

impl Search<'_> {
    /// How many batches `relaxation` runs in each subproblem.
    pub(super) fn batch_counts(&self, relaxation: &Relaxation) -> Vec<f64> {
        let mut counts = vec![0.0; self.formulation.subproblems.len()];
        for (pattern, amount) in &relaxation.columns {
            counts[pattern.subproblem] += amount;
        }
        counts
    }

    /// The highest dual at the root among the ships of `pattern`, kept above zero.
    pub(super) fn dearest_ship(&self, pattern: &Pattern) -> f64 {
        let (guide, hulls) = (self.guide.borrow(), &self.formulation.instance.hulls);
        pattern
            .mix
            .iter()
            .map(|&(hull, _)| guide.duals[hulls[hull].ship])
            .fold(1e-3, f64::max)
    }

    /// `pattern` with as many more whole ships as fit and are needed, dearest first.
    pub(super) fn top_up(&self, node: &Node, pattern: &Rc<Pattern>, duals: &[f64]) -> Rc<Pattern> {
        let (instance, subproblem) = (
            &self.formulation.instance,
            &self.formulation.subproblems[pattern.subproblem],
        );
        let (capacity, wanted) = (&subproblem.capacity, node.wanted());
        let (mut mix, mut room) = (pattern.mix.clone(), capacity.room.clone());
        mix.iter()
            .for_each(|&(hull, count)| capacity.take(&mut room, hull, count.into()));
        let mut items: Vec<_> = subproblem.items.iter().collect();
        items.retain(|item| {
            self.formulation.tops_up_with(item) && capacity.count_within(&room, item.hull, 1) > 0
        });
        items.sort_by_cached_key(|item| OrderedFloat(-item.worth(duals)));
        for item in items {
            let needed = node
                .most_of(item, &wanted)
                .saturating_sub(crate::packing::count(&mix, item.hull));
            let count = capacity.count_within(&room, item.hull, needed);
            mix.push((item.hull, count));
            if count > 0 && capacity.misfit(instance, &mix).is_none() {
                capacity.take(&mut room, item.hull, count.into());
            } else {
                mix.pop();
            }
        }
        self.formulation.pattern(pattern.subproblem, mix)
    }
}
