//! The branching rules. Each splits a node on a number of batches or ships: at most `limit`, or more.
//!
//! They go from the broad to the narrow: batches at a cost, ships left out, batches in a stretch of a
//! dock's slots, ships that float out of a stretch, batches of a pattern.
//! The last rule alone is complete, and assumes no property of the instance.

use std::rc::Rc;

use ordered_float::OrderedFloat;

use super::Search;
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

    /// On a fractional number of batches: in all, or else at the cost where its fraction costs most.
    pub(super) fn split_on_costs(&self, node: &Node, relaxation: &Relaxation) -> Option<Split> {
        let counts = self.batch_counts(relaxation);
        let groups = self
            .formulation
            .groups
            .iter()
            .enumerate()
            .filter_map(|(at, group)| {
                let weight = if group.is_total {
                    f64::MAX
                } else {
                    group.cost? as f64
                };
                Some((
                    Counted::Group(at),
                    group.subproblems.iter().map(|&s| counts[s]).sum(),
                    weight,
                ))
            });
        most_fractional(node, relaxation, groups)
    }

    /// On a fractional number of batches in a dock's first subproblems, which are its first slots.
    /// A relaxation spreads ships thinly over many slots, and this takes that from it soonest.
    pub(super) fn split_on_slots(&self, node: &Node, relaxation: &Relaxation) -> Option<Split> {
        let (formulation, counts) = (self.formulation, self.batch_counts(relaxation));
        let docks = formulation
            .groups
            .iter()
            .filter(|group| group.dock.is_some());
        let stretches = docks.flat_map(|group| {
            let (first, mut sum, counts) = (group.subproblems[0], 0.0, &counts);
            // Free batches are worth a split only to tie stages down, where no split on ships does.
            let ties_down = !formulation.links.is_empty()
                && formulation.instance.properties.batches_top_up_freely;
            let weight = formulation.master_cost(first) + 1e-3 * f64::from(ties_down);
            group.subproblems.iter().map(move |&last| {
                sum += counts[last];
                (Counted::Subproblems(first..last + 1), sum, weight)
            })
        });
        most_fractional(node, relaxation, stretches)
    }

    /// On a fractional number of a type's ships that are left out, or else that float out of the
    /// subproblems up to some one. The dearest type goes first.
    pub(super) fn split_on_ships(
        &self,
        node: &Node,
        relaxation: &Relaxation,
        are_left_out: bool,
    ) -> Option<Split> {
        let (formulation, guide) = (self.formulation, self.guide());
        if formulation.instance.properties.batches_top_up_freely || self.run.nodes.is_some() {
            return None;
        }
        let is_counted = |(pattern, _): &(&Rc<Pattern>, f64)| {
            formulation.subproblems[pattern.subproblem].dock.is_none() == are_left_out
        };
        let (mut used, mut counts) = (
            Vec::from_iter(relaxation.used().filter(is_counted)),
            Vec::new(),
        );
        used.sort_by_cached_key(|(pattern, _)| pattern.subproblem);
        for alike in used.chunk_by(|a, b| a.0.subproblem == b.0.subproblem) {
            let count = |ship| {
                alike
                    .iter()
                    .map(|(pattern, amount)| amount * pattern.count(ship) as f64)
                    .sum::<f64>()
            };
            let ships = (0..formulation.demands.len())
                .map(|ship| (ship, alike[0].0.subproblem, count(ship)));
            counts.extend(ships.filter(|&(.., count)| count > 0.0));
        }
        counts.sort_by_cached_key(|&(ship, ..)| ship);
        let mut sums = vec![0.0; formulation.demands.len()];
        let stretches = counts.into_iter().map(|(ship, last, count)| {
            sums[ship] += count;
            let first = if are_left_out { last } else { 0 };
            (
                Counted::Ships(ship, first..last + 1),
                sums[ship],
                guide.duals[ship].max(1e-3),
            )
        });
        most_fractional(node, relaxation, stretches)
    }

    /// On a pattern in use. The dearest ship whose patterns are fractional goes first, since it has
    /// the fewest.
    pub(super) fn split_on_pattern(&self, node: &Node, relaxation: &Relaxation) -> Option<Split> {
        let urgency = |&(pattern, amount): &(&Rc<Pattern>, f64)| {
            let is_fractional = (amount - amount.round()).abs() > relaxation.vagueness();
            f64::from(is_fractional) * self.dearest_ship(pattern) * (1.0 + 1e-3 * amount.fract())
        };
        let (pattern, amount) = relaxation
            .used()
            .max_by(|a, b| urgency(a).total_cmp(&urgency(b)))?;
        let pattern = self.top_up(node, pattern, &relaxation.duals);
        let count = ((amount - relaxation.vagueness()).ceil() as i64)
            .max(1)
            .min(node.allowance(&pattern));
        Some(Split {
            counted: Counted::Pattern(pattern),
            limit: count - 1,
        })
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

/// Of `counts`, each with its value and a weight, the split on the one farthest from a whole number.
fn most_fractional(
    node: &Node,
    relaxation: &Relaxation,
    counts: impl Iterator<Item = (Counted, f64, f64)>,
) -> Option<Split> {
    let fractional = counts.filter_map(|(counted, count, weight)| {
        let distance = (count - count.round()).abs();
        let is_inside = || node.limits(&counted).contains(&(count.floor() as i64));
        (distance > relaxation.vagueness() && weight > 0.0 && is_inside()).then_some((
            counted,
            count,
            weight * distance,
        ))
    });
    let (counted, count, _) = fractional.max_by(|a, b| a.2.total_cmp(&b.2))?;
    Some(Split {
        counted,
        limit: count.floor() as i64,
    })
}
