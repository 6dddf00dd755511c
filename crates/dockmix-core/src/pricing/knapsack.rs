//! The pricing problem of one subproblem.

use rustc_hash::FxHashMap;

use crate::formulation::{Formulation, Node, Pattern, Subproblem};
use crate::packing::{Capacity, Misfit, Mix};
use crate::tolerance::ROUNDING;

/// Rounds of reweighting in [`Knapsack::balance`].
pub(super) const BALANCING_ROUNDS: u32 = 10;

/// A hull that the batch may hold.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Entry {
    pub hull: usize,
    pub value: f64,
    pub most: u32,
    /// Its share of the batch in the surrogate dimension, a weighted mean of all.
    pub share: f64,
    /// Value per share, or zero if it has no value.
    pub density: f64,
    /// An earlier entry of the same shape, of which a best mix takes all before any of this.
    pub after: Option<usize>,
}

impl Entry {
    /// Lots of 1, 2, 4... copies, which add up to every count that it allows.
    pub fn lots(&self) -> impl Iterator<Item = u32> {
        let mut left = self.most;
        (0..32).map_while(move |doublings| {
            let lot = left.min(1 << doublings);
            left -= lot;
            (lot > 0).then_some(lot)
        })
    }
}

/// Maximise the value of a mix that fits the capacity.
pub(crate) struct Knapsack<'a> {
    pub formulation: &'a Formulation,
    pub capacity: &'a Capacity,
    /// In the order of hulls, and densest first once [weighed](Self::weigh).
    pub entries: Vec<Entry>,
    /// A mix that tops up to one of these patterns loses the amount beside it.
    pub caps: Vec<(&'a Pattern, f64)>,
    subproblem: &'a Subproblem,
    load_left: i64,
    /// [Those of the subproblem](Subproblem::sisters), as far as they are wanted.
    sisters: Mix,
}

/// What a search of a knapsack found.
#[derive(Clone, Debug, Default)]
pub(crate) struct Priced {
    /// Mixes worth more than the floor that was asked for, with their values, best last.
    pub mixes: Vec<(Mix, f64)>,
    /// No mix is worth more.
    pub bound: f64,
    /// Whether the best mix is among them, if any is worth more than the floor.
    pub is_settled: bool,
}

impl<'a> Knapsack<'a> {
    /// `wanted` is [that of the node](Node::wanted).
    pub fn new(node: &'a Node, wanted: &[i64], duals: &[f64], subproblem: usize) -> Self {
        let loss = |row: usize| {
            if node.most[row] > 0 {
                -duals[row]
            } else {
                f64::INFINITY
            }
        };
        let caps = node
            .caps(subproblem)
            .map(|(row, pattern)| (pattern, loss(row)));
        let caps: Vec<_> = caps.filter(|&(_, loss)| loss > 0.0).collect();
        let ship_rows: Vec<_> = node.ship_rows(subproblem).collect();
        let (load_left, subproblem) = (
            node.load_left(subproblem),
            &node.formulation.subproblems[subproblem],
        );
        let load_price = node.formulation.load_price(subproblem, duals);
        let capacity = &*subproblem.capacity;
        let mut entries = Vec::with_capacity(subproblem.items.len());
        for item in &subproblem.items {
            let rows = || {
                ship_rows
                    .iter()
                    .filter(|&&(_, ship)| ship == item.gives)
                    .map(|&(row, _)| row)
            };
            let value = rows().fold(
                node.formulation.gain(item, duals, load_price),
                |value, row| value + duals[row],
            );
            // A worthless hull still serves to get a mix out from under a cap.
            let most = if value > 0.0 || !caps.is_empty() {
                rows()
                    .map(|row| node.most[row])
                    .fold(node.most_of(item, wanted).into(), i64::min) as u32
            } else {
                0
            };
            if most > 0 && item.load <= load_left {
                entries.push(Entry {
                    hull: item.hull,
                    value,
                    most: capacity.count_within(&capacity.room, item.hull, most),
                    share: 1.0,
                    density: 0.0,
                    after: None,
                });
            }
        }
        Self {
            formulation: node.formulation,
            capacity,
            entries,
            caps,
            subproblem,
            load_left,
            sisters: subproblem
                .sisters
                .iter()
                .map(|&(eldest, most)| (eldest, most.min(wanted[eldest] as u32)))
                .collect(),
        }
    }

    /// Why `mix`, which lies within the room, cannot be a pattern all the same.
    pub fn misfit(&self, mix: &[(usize, u32)]) -> Option<Misfit> {
        let load = |&(hull, count): &(usize, u32)| {
            self.subproblem.item(hull).map_or(0, |item| item.load) * i64::from(count)
        };
        let (instance, hulls) = (
            &self.formulation.instance,
            mix.iter().map(|(_, count)| count).sum::<u32>(),
        );
        let are_too_many = |&(eldest, most): &(usize, u32)| {
            let sisters = mix
                .iter()
                .filter(|&&(hull, _)| instance.ships[instance.hulls[hull].ship].eldest == eldest);
            most < hulls && sisters.map(|(_, count)| count).sum::<u32>() > most
        };
        let is_overloaded = || mix.iter().map(load).sum::<i64>() > self.load_left;
        if (!self.subproblem.load_rows.is_empty() && is_overloaded())
            || self.sisters.iter().any(are_too_many)
        {
            return Some(Misfit::Limit(0));
        }
        self.capacity.misfit(instance, mix)
    }

    pub fn even_weights(&self) -> Vec<f64> {
        vec![1.0 / self.capacity.room.len() as f64; self.capacity.room.len()]
    }

    /// Merges the dimensions into one with `weights`, which sum to 1, and sorts by density.
    pub fn weigh(&mut self, weights: &[f64]) {
        let rooms = weights.iter().zip(&self.capacity.room);
        let per_step: Vec<f64> = rooms.map(|(weight, &room)| weight / room as f64).collect();
        for entry in &mut self.entries {
            let sizes = self.capacity.size(entry.hull).iter().zip(&per_step);
            let share: f64 = sizes.map(|(&size, weight)| size as f64 * weight).sum();
            entry.share = share * (1.0 - ROUNDING);
            entry.density = entry.value.max(0.0) / entry.share;
        }
        self.entries.sort_unstable_by(|a, b| {
            let by_value = || b.value.total_cmp(&a.value).then(a.hull.cmp(&b.hull));
            b.density.total_cmp(&a.density).then_with(by_value)
        });
        let has_twin = |entry: &Entry| self.capacity.shapes[entry.hull] != entry.hull;
        if self.caps.is_empty() && self.entries.iter().any(has_twin) {
            self.chain_shapes();
        }
    }

    /// Links each entry to the one before it of its shape, and drops those that no room is left for.
    fn chain_shapes(&mut self) {
        let capacity = self.capacity;
        let mut last_of_shape: FxHashMap<usize, (Option<usize>, u32)> = FxHashMap::default();
        let mut kept = 0;
        self.entries.retain_mut(|entry| {
            let fresh = || {
                (
                    None,
                    capacity.count_within(&capacity.room, entry.hull, u32::MAX),
                )
            };
            let (last, room) = last_of_shape
                .entry(capacity.shapes[entry.hull])
                .or_insert_with(fresh);
            if *room == 0 {
                return false;
            }
            (entry.after, entry.most) = (last.replace(kept), entry.most.min(*room));
            *room -= entry.most;
            kept += 1;
            true
        });
    }

    /// The best fill of the surrogate dimension if hulls could be cut: each entry with its amount.
    fn fractional_fill(&self) -> impl Iterator<Item = (&Entry, f64)> {
        let mut left = 1.0;
        self.entries.iter().map_while(move |entry| {
            let amount = f64::from(entry.most).min(left / entry.share);
            left -= amount * entry.share;
            (amount > 0.0 && entry.value > 0.0).then_some((entry, amount))
        })
    }

    /// An upper bound on the value of any mix.
    pub fn fractional_bound(&self) -> f64 {
        self.fractional_fill()
            .map(|(entry, amount)| entry.value * amount)
            .sum()
    }

    /// Another, which is tight where the values follow the sizes in one dimension.
    pub fn proportional_bound(&self) -> f64 {
        let bounds = self.capacity.room.iter().enumerate().map(|(dim, &room)| {
            let densities = self
                .entries
                .iter()
                .map(|e| e.value / self.capacity.size(e.hull)[dim] as f64);
            densities.fold(0.0, f64::max) * room as f64 * (1.0 + ROUNDING)
        });
        bounds.fold(f64::INFINITY, f64::min)
    }

    /// Moves `weights` towards those that give the lowest bound, and weighs with them.
    pub fn balance(&mut self, weights: &mut [f64]) {
        let (mut trial, mut lowest, mut step) = (weights.to_vec(), f64::INFINITY, 2.0);
        for _ in 0..BALANCING_ROUNDS {
            self.weigh(&trial);
            let bound = self.fractional_bound();
            if bound < lowest {
                lowest = bound;
                weights.copy_from_slice(&trial);
            }
            for (dim, weight) in trial.iter_mut().enumerate() {
                let used = self
                    .fractional_fill()
                    .map(|(e, amount)| self.capacity.size(e.hull)[dim] as f64 * amount);
                let is_overfull = used.sum::<f64>() > self.capacity.room[dim] as f64;
                *weight = weight.max(1e-3) * if is_overfull { 1.0 + step } else { 1.0 };
            }
            let total: f64 = trial.iter().sum();
            trial.iter_mut().for_each(|weight| *weight /= total);
            step *= 0.6;
        }
        self.weigh(weights);
    }

    /// What the caps take from the value of `mix`.
    pub fn loss(&self, mix: &[(usize, u32)]) -> f64 {
        let caps = self
            .caps
            .iter()
            .filter(|(cap, _)| self.formulation.tops_up_to(mix, cap));
        caps.map(|(_, loss)| loss).sum()
    }
}
