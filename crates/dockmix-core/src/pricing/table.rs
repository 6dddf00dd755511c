//! Dynamic programming over one dimension: the most that the remaining entries can add.
//!
//! ```text
//! best[j][c] = max over n of  n·value[j] + best[j + 1][c - n·size[j]]
//! ```
//!
//! Sizes are rounded down to the table's cells, so each figure is an upper bound, and exact where
//! a cell is one step of the only dimension.

use ordered_float::OrderedFloat;

use super::{Entry, Knapsack};
use crate::packing::lanes_taken;

/// The most rows that a table keeps. One for more entries bounds too, and memory is the slow part.
const MOST_ROWS: usize = 32;

/// A dimension with less weight in the surrogate hardly binds, and gets no table.
const LEAST_WEIGHT: f64 = 0.02;

/// The most cells in a row.
const MOST_CELLS: usize = 100_000;

/// Past this many hulls in a batch, the ways to share them between two lanes are too many to follow.
const MOST_HULLS_IN_LANES: i64 = 9;

/// What a table's cells measure.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Axis {
    Dimension(usize),
    Surrogate,
    /// The length of one of the two lanes of this dock. A hull across both is half in each.
    Lane(usize),
}

pub(super) struct Table {
    pub axis: Axis,
    cells_per_step: f64,
    width: usize,
    /// The entries from one row to the next, as a power of two.
    stride: u32,
    best: Vec<f64>,
}

impl Knapsack<'_> {
    /// Tables along the axes that bound best, given the surrogate's `weights`.
    pub(super) fn tables(&self, weights: &[f64], cells: usize) -> Vec<Table> {
        let mut dims: Vec<usize> = (0..weights.len()).collect();
        dims.sort_by_cached_key(|&dim| OrderedFloat(-weights[dim]));
        dims.retain(|&dim| weights[dim] > LEAST_WEIGHT);
        let is_mixed = dims.len() != 1;
        let mut axes: Vec<_> = dims.into_iter().take(3).map(Axis::Dimension).collect();
        let shortest = self
            .entries
            .iter()
            .map(|entry| self.capacity.size(entry.hull)[0])
            .min();
        if let Some(dock) = self.capacity.strict_dock
            && self.formulation.instance.docks[dock].lanes == 2
            && shortest.is_some_and(|size| self.capacity.room[0] / size <= MOST_HULLS_IN_LANES)
        {
            axes.retain(|&axis| axis != Axis::Dimension(0));
            axes.insert(0, Axis::Lane(dock));
        }
        axes.extend(is_mixed.then_some(Axis::Surrogate));
        axes.into_iter()
            .map(|axis| Table::new(self, axis, cells))
            .collect()
    }

    /// The room along `axis`.
    pub(super) fn room(&self, axis: Axis) -> f64 {
        let instance = &self.formulation.instance;
        match axis {
            Axis::Dimension(dim) => self.capacity.room[dim] as f64,
            Axis::Surrogate => 1.0,
            Axis::Lane(dock) => (instance.docks[dock].length + instance.clearance) as f64,
        }
    }

    /// The size and the value of `entry` along `axis`.
    fn along(&self, axis: Axis, entry: &Entry) -> (f64, f64) {
        let instance = &self.formulation.instance;
        match axis {
            Axis::Dimension(dim) => (self.capacity.size(entry.hull)[dim] as f64, entry.value),
            Axis::Surrogate => (entry.share, entry.value),
            Axis::Lane(dock) => (
                (instance.hulls[entry.hull].length + instance.clearance) as f64,
                entry.value / f64::from(lanes_taken(instance, dock, entry.hull)),
            ),
        }
    }

    /// The cells in each row of a table: about `wanted`, or more if that makes the only one exact.
    pub(super) fn cells(&self, wanted: usize) -> usize {
        match self.capacity.room[..] {
            [room]
                if room <= MOST_CELLS.min(40 * wanted) as i64
                    && self.capacity.strict_dock.is_none() =>
            {
                room as usize
            }
            [_] => 4 * wanted,
            _ => wanted,
        }
    }
}

impl Table {
    fn new(knapsack: &Knapsack, axis: Axis, cells: usize) -> Self {
        let room = knapsack.room(axis);
        let is_exact = room <= cells as f64 && axis != Axis::Surrogate;
        let (cells_per_step, width) = match is_exact {
            true => (1.0, room as usize + 1),
            false => (cells as f64 / room, cells + 1),
        };
        let count = knapsack.entries.len();
        let stride = count.div_ceil(MOST_ROWS).next_power_of_two().ilog2();
        let mut best = Vec::with_capacity(width * (2 + (count >> stride)));
        best.resize(width, 0.0);
        for entries in knapsack.entries.rchunks(1 << stride) {
            let from = best.len();
            best.extend_from_within(from - width..);
            for entry in entries.iter().filter(|entry| entry.value > 0.0) {
                let (size, value) = knapsack.along(axis, entry);
                let size = if is_exact {
                    size
                } else {
                    size * cells_per_step - 1e-6
                } as usize;
                for count in entry.lots() {
                    add(
                        &mut best[from..],
                        size.saturating_mul(count as usize),
                        value * f64::from(count),
                    );
                }
            }
        }
        Self {
            axis,
            cells_per_step,
            width,
            stride,
            best,
        }
    }

    /// The most that the last `entries` entries can add in this much room.
    pub fn bound(&self, entries: usize, room: f64) -> f64 {
        let cell = ((room * self.cells_per_step + 1e-6) as u32 as usize).min(self.width - 1);
        self.best[((entries + (1 << self.stride) - 1) >> self.stride) * self.width + cell]
    }
}

/// Raises `row` by one item, from its end and a stretch at a time, so that it is taken once only.
fn add(row: &mut [f64], size: usize, value: f64) {
    if size == 0 {
        return row.iter_mut().for_each(|best| *best += value);
    }
    let mut end = row.len();
    while end > size {
        let start = size.max(end - size);
        let (lower, upper) = row[..end].split_at_mut(start);
        for (best, without) in upper.iter_mut().zip(&lower[start - size..]) {
            let with = without + value;
            *best = if with > *best { with } else { *best };
        }
        end = start;
    }
}
