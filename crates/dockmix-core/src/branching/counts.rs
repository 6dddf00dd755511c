//! Lists, cheapest first, the numbers of batches at each cost that could hold the ships.
//!
//! Take any duals of the ships. If no batch of subproblem `s` is worth more than `v[s]` at them, then
//! the counts `n` of every plan keep the *cut* (Benders, 1962)
//!
//! ```text
//! Σ v[s]·n[s] ≥ Σ dual[i]·demand[i]
//! ```
//!
//! Where ships pay charges, `v` is net of them, and a plan pays in charges for what its counts lack.
//!
//! A box of counts is bounded by the fractional knapsack of each cut, which takes no linear program.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use ordered_float::OrderedFloat;

use super::NO_PLAN;
use crate::budget::Work;
use crate::colgen::Row;
use crate::formulation::{Node, Units};
use crate::tolerance::ROUNDING;

/// The list stops growing when its boxes hold this many bytes.
const MOST_BYTES: usize = 50_000_000;

/// The boxes that one call of [`Counts::next`] looks at.
const STEPS: usize = 200;

/// In choosing a range to split, a batch that breaks even counts as if it were this far from that.
const BREAK_EVEN: f64 = 0.002;

pub(super) struct Counts {
    /// Per cost, the row that counts its batches, and the cost.
    pub costs: Vec<(usize, Units)>,
    /// Per cost, the relaxation's count.
    centre: Vec<f64>,
    fixed_cost: Units,
    /// Those that have lately raised a bound come first.
    cuts: Vec<Cut>,
    boxes: BinaryHeap<Reverse<Candidates>>,
    /// The box whose least counts were given last.
    given: Option<Candidates>,
    pub work: Work,
}

/// The counts from a least to a most at each cost. They are taken in the order of these fields.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidates {
    bound: Units,
    /// From the relaxation's counts, near which the ships are likeliest to fit.
    distance: i64,
    /// The sum of the ranges' widths.
    breadth: i64,
    ranges: Box<[(i64, i64)]>,
}

struct Cut {
    need: f64,
    /// Best value for money first.
    segments: Vec<Segment>,
    /// What a plan pays for the worth that its batches lack. Infinite if it has no way to.
    lack_price: f64,
}

/// The batches at one cost after the first `from`, up to `to`, which are worth the same.
struct Segment {
    cost: usize,
    from: i64,
    to: i64,
    worth: f64,
    /// The cost of a batch per worth.
    price: f64,
}

impl Counts {
    /// All that `node` allows. Its plans cost at least `bound`, and its relaxation runs `batches` in
    /// each subproblem.
    pub fn new(node: &Node, bound: Units, batches: &[f64]) -> Self {
        let (costs, hulls): (Vec<_>, _) =
            (node.formulation.cost_rows().collect(), node.hulls_left());
        let ranges = costs
            .iter()
            .map(|&(row, _)| (0, node.most[row].min(hulls)))
            .collect();
        let groups = node
            .formulation
            .groups
            .iter()
            .filter(|group| group.cost.is_some());
        let centre = groups.map(|group| group.subproblems.iter().map(|&at| batches[at]).sum());
        let mut counts = Self {
            costs,
            centre: centre.collect(),
            fixed_cost: node.fixed_cost,
            cuts: Vec::new(),
            boxes: BinaryHeap::new(),
            given: None,
            work: 0,
        };
        counts.push(bound, ranges);
        counts
    }

    fn push(&mut self, bound: Units, ranges: Box<[(i64, i64)]>) {
        let off = |(&(least, most), &centre): (&(i64, i64), &f64)| {
            (centre - centre.clamp(least as f64, most as f64)).abs()
        };
        self.boxes.push(Reverse(Candidates {
            bound,
            distance: ranges.iter().zip(&self.centre).map(off).sum::<f64>() as i64,
            breadth: ranges.iter().map(|(least, most)| most - least).sum(),
            ranges,
        }));
    }

    /// No counts that are still to come cost less.
    pub fn bound(&self) -> Units {
        let next = self
            .boxes
            .peek()
            .map(|next| &next.0)
            .into_iter()
            .chain(&self.given);
        next.map(|next| next.bound).fold(NO_PLAN, Units::min)
    }

    pub fn is_full(&self) -> bool {
        self.boxes.len() * (16 * self.costs.len() + 64) > MOST_BYTES
    }

    pub fn cost(&self, counts: impl IntoIterator<Item = i64>) -> Units {
        let costs = self
            .costs
            .iter()
            .zip(counts)
            .map(|(&(_, cost), count)| cost * Units::from(count));
        self.fixed_cost + costs.sum::<Units>()
    }

    /// Adds the cut of `duals`, at which no batch of a subproblem is worth more than its `worths`.
    pub fn add_cut(&mut self, node: &Node, rows: &[Row], duals: &[f64], worths: &[f64]) {
        let formulation = node.formulation;
        let terms = duals
            .iter()
            .zip(rows)
            .filter(|(dual, _)| **dual != 0.0)
            .map(|(&dual, row)| dual * row.limit_for(dual));
        let mut need: f64 = terms.map(|term| term - term.abs() * ROUNDING).sum();
        let mut order: Vec<usize> = (0..worths.len()).filter(|&at| worths[at] > 0.0).collect();
        order.sort_by_cached_key(|&at| OrderedFloat(-worths[at]));
        // The limits are nested, so the best batches at a cost are found by taking them in turn.
        let (mut left, mut taken, mut segments) =
            (node.most.clone(), vec![0; self.costs.len()], Vec::new());
        let hulls = node.hulls_left();
        for subproblem in order {
            let count = node
                .count_rows(subproblem)
                .map(|row| left[row])
                .fold(hulls, i64::min);
            node.count_rows(subproblem)
                .for_each(|row| left[row] -= count);
            let (worth, paid) = (
                worths[subproblem] * (1.0 + ROUNDING),
                formulation.subproblems[subproblem].cost,
            );
            match self.costs.iter().position(|&(_, cost)| cost == paid.into()) {
                None => need -= worth * count as f64,
                Some(cost) if count > 0 => {
                    let (from, price) = (taken[cost], paid as f64 / worth);
                    taken[cost] += count;
                    segments.push(Segment {
                        cost,
                        from,
                        to: from + count,
                        worth,
                        price,
                    });
                }
                Some(_) => {}
            }
        }
        segments.sort_by_cached_key(|segment| OrderedFloat(segment.price));
        let lack_price = if formulation.follows_batch_counts() {
            f64::INFINITY
        } else {
            formulation.scale
        };
        self.cuts.insert(
            0,
            Cut {
                need,
                segments,
                lack_price,
            },
        );
    }

    /// The cheapest counts under `cutoff` that keep every cut, if a few steps lead to them. They
    /// come again until a cut or [`pass`](Self::pass) rules them out.
    pub fn next(&mut self, cutoff: Units) -> Option<Vec<i64>> {
        self.boxes.extend(self.given.take().map(Reverse));
        for _ in 0..STEPS {
            let Reverse(mut next) = self.boxes.pop()?;
            if next.bound >= cutoff {
                self.boxes.clear();
                return None;
            }
            let (bound, broken) = self.appraise(&next);
            match broken {
                _ if bound >= cutoff => {}
                _ if bound > next.bound => self.push(bound, next.ranges),
                Some((cut, price)) if next.breadth > 0 => {
                    let at = self.widest(&next, cut, price);
                    let ((least, most), mut upper) = (next.ranges[at], next.ranges.clone());
                    (next.ranges[at].1, upper[at].0) =
                        (least.midpoint(most), least.midpoint(most) + 1);
                    self.push(next.bound, next.ranges);
                    self.push(next.bound, upper);
                }
                _ => {
                    return Some(
                        self.given
                            .insert(next)
                            .ranges
                            .iter()
                            .map(|range| range.0)
                            .collect(),
                    );
                }
            }
        }
        None
    }

    pub fn keeps_cuts(&self, counts: &[i64]) -> bool {
        let ranges: Vec<_> = counts.iter().map(|&count| (count, count)).collect();
        self.cuts.iter().all(|cut| cut.extra_cost(&ranges).0 == 0.0)
    }

    /// Rules out the counts that [`next`](Self::next) has just given.
    pub fn pass(&mut self) {
        let Some(Candidates {
            bound, mut ranges, ..
        }) = self.given.take()
        else {
            return;
        };
        for at in 0..ranges.len() {
            let ((least, most), mut more) = (ranges[at], ranges.clone());
            (ranges[at].1, more[at].0) = (least, least + 1);
            if least < most {
                self.push(bound, more);
            }
        }
    }

    /// A bound for `candidates`. If their least counts break a cut, also the one that binds, and
    /// the price of worth in it.
    fn appraise(&mut self, candidates: &Candidates) -> (Units, Option<(usize, f64)>) {
        let least_cost = self.cost(candidates.ranges.iter().map(|&(least, _)| least));
        let (known, mut most, mut broken) = ((candidates.bound - least_cost) as f64, 0.0, None);
        for (at, cut) in self.cuts.iter().enumerate() {
            self.work += 50 + 4 * cut.segments.len() as Work;
            let (extra, price) = cut.extra_cost(&candidates.ranges);
            if extra > most {
                (most, broken) = (extra, Some((at, price)));
            }
            if extra > known.max(0.0) {
                self.cuts[..=at].rotate_right(1);
                broken = Some((0, price));
                break;
            }
        }
        (least_cost.saturating_add(most.ceil() as Units), broken)
    }

    /// The cost whose range matters most: it is wide, and far from breaking even in `cut`.
    fn widest(&self, candidates: &Candidates, cut: usize, price: f64) -> usize {
        let mut spreads: Vec<f64> = candidates
            .ranges
            .iter()
            .map(|(least, most)| (most - least) as f64 * BREAK_EVEN)
            .collect();
        for segment in &self.cuts[cut].segments {
            let count = segment.within(candidates.ranges[segment.cost]);
            spreads[segment.cost] += count * (1.0 - price / segment.price).abs().min(1.0);
        }
        let spread = |&at: &usize| spreads[at] * self.costs[at].1 as f64;
        (0..spreads.len())
            .max_by(|a, b| spread(a).total_cmp(&spread(b)))
            .unwrap_or(0)
    }
}

impl Cut {
    /// What must be spent beyond the least counts to keep the cut, and the price of the last worth.
    fn extra_cost(&self, ranges: &[(i64, i64)]) -> (f64, f64) {
        let least = self
            .segments
            .iter()
            .map(|s| s.worth * s.within((0, ranges[s.cost].0)));
        let (mut lack, mut extra) = (self.need - least.sum::<f64>(), 0.0);
        if lack <= 0.0 {
            return (0.0, 0.0);
        }
        for segment in self
            .segments
            .iter()
            .take_while(|s| s.price < self.lack_price)
        {
            let worth = segment.worth * segment.within(ranges[segment.cost]);
            if worth >= lack {
                return (
                    (extra + lack * segment.price) * (1.0 - ROUNDING),
                    segment.price,
                );
            }
            (lack, extra) = (lack - worth, extra + worth * segment.price);
        }
        (
            (extra + lack * self.lack_price) * (1.0 - ROUNDING),
            self.lack_price,
        )
    }
}

impl Segment {
    fn within(&self, (least, most): (i64, i64)) -> f64 {
        (self.to.min(most) - self.from.max(least)).max(0) as f64
    }
}
