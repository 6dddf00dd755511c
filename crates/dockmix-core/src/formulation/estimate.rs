//! Duals that need no master.

use ordered_float::OrderedFloat;

use super::Formulation;
use crate::exact::UNLIMITED;
use crate::packing::{footprint, room};

impl Formulation {
    /// Prices the ships in proportion to their length; and if every dock limits it, to their weight
    /// and to a blend of both. The docks' mean cost sets the rate. The dearest order book comes first.
    pub fn duals_by_size(&self) -> Vec<Vec<f64>> {
        let instance = &self.instance;
        let docks: Vec<_> = self
            .groups
            .iter()
            .filter_map(|g| Some((g.dock?, g.subproblems[0])))
            .collect();
        let cost: f64 = docks
            .iter()
            .map(|&(_, subproblem)| self.master_cost(subproblem))
            .sum();
        let rate = |room: &dyn Fn(usize) -> i64| {
            let rooms: f64 = docks.iter().map(|&(dock, _)| room(dock) as f64).sum();
            (if cost > 0.0 { cost } else { docks.len() as f64 }) / rooms.max(1.0)
        };
        let capacity = |dock: usize| instance.docks[dock].limits[0];
        let (per_length, per_weight) = (rate(&|dock| room(instance, dock)), rate(&capacity));
        let length = |hull: usize| {
            let admitting = docks
                .iter()
                .filter(|&&(dock, _)| !instance.slots_of(hull, dock).is_empty());
            let lengths =
                admitting.map(|&(dock, _)| per_length * footprint(instance, dock, hull) as f64);
            lengths.fold(f64::INFINITY, f64::min)
        };
        let lengths: Vec<f64> = (0..instance.hulls.len()).map(length).collect();
        let weight = |hull: usize| per_weight * instance.hulls[hull].weight() as f64;
        let mut each = vec![self.duals_by_hull(|hull| lengths[hull])];
        if docks.iter().all(|&(dock, _)| capacity(dock) < UNLIMITED) {
            each.push(self.duals_by_hull(weight));
            each.push(self.duals_by_hull(|hull| lengths[hull].midpoint(weight(hull))));
        }
        let worth = |duals: &[f64]| -> f64 {
            duals
                .iter()
                .zip(&self.demands)
                .map(|(dual, &n)| dual * n as f64)
                .sum()
        };
        each.sort_by_cached_key(|duals| OrderedFloat(-worth(duals)));
        each
    }

    /// The duals that give the ships these `prices`, each shared out among its stages.
    pub fn duals_by_ship(&self, prices: &[f64]) -> Vec<f64> {
        let instance = &self.instance;
        self.duals_by_hull(|hull| prices[instance.hulls[hull].ship] * instance.share_of_stay(hull))
    }

    /// A ship costs what its cheapest way does, and a link what the stages up to it do.
    fn duals_by_hull(&self, price: impl Fn(usize) -> f64) -> Vec<f64> {
        let instance = &self.instance;
        let cheapest = |ship: usize| {
            let ways = instance.ways[instance.ships[ship].ways.clone()].iter();
            let least = ways
                .map(|way| way.stages.clone().map(&price).sum())
                .fold(f64::INFINITY, f64::min);
            let margin = instance.ships[ship].margin.map_or(least, |margin| {
                (margin / self.unit) as f64 * self.weight as f64 / self.scale
            });
            if self.demands[ship] > 0 {
                least.min(margin)
            } else {
                0.0
            }
        };
        let mut duals: Vec<f64> = (0..self.demands.len()).map(cheapest).collect();
        let so_far = |hull: usize| {
            (instance.stages(hull).start..=hull)
                .map(&price)
                .sum::<f64>()
        };
        // A stand-in may itself have no slot.
        duals.extend(self.links.iter().map(|link| {
            Some(so_far(link.hull))
                .filter(|price| price.is_finite())
                .unwrap_or(0.0)
        }));
        duals.resize(self.group_row(self.groups.len()), 0.0);
        duals
    }
}
