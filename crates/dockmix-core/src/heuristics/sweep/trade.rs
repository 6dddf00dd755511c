//! Lowers a dock's busiest batches by trading whole ships with its other batches.

use ordered_float::OrderedFloat;

use super::{Dock, Lot};
use crate::packing::{self, Misfit, Mix};
use crate::tolerance::SAME_LOAD;

/// What a search among the lanes counts for if it is cut off, in trades weighed.
const UNKNOWN_FIT: usize = 20_000;

impl Dock<'_> {
    /// Trades until `most` trades are weighed. Returns whether it made any, and how many it weighed.
    ///
    /// Each trade adds patterns to the plan, so only those that end in a lower peak are kept.
    pub(super) fn trade(&mut self, most: usize) -> (bool, usize) {
        let (mut kept, mut lowest, mut keeps, mut left) =
            (self.lots.clone(), f64::INFINITY, 0, most);
        loop {
            let mut order: Vec<usize> = (0..self.lots.len()).collect();
            order.retain(|&at| !self.mixes[self.lots[at].mix].mix.is_empty());
            order.sort_by_cached_key(|&at| OrderedFloat(self.total(&self.lots[at])));
            left = left.saturating_sub(order.len());
            let Some(top) = order.pop() else { break };
            if self.total(&self.lots[top]) < lowest * (1.0 - SAME_LOAD) {
                (lowest, keeps) = (self.total(&self.lots[top]), keeps + 1);
                kept.clone_from(&self.lots);
            }
            let trade = |low: usize| {
                Some((
                    low,
                    self.best_trade(&self.lots[top], &self.lots[low], &mut left)?,
                ))
            };
            let Some((low, [lighter, heavier])) = order.into_iter().find_map(trade) else {
                break;
            };
            let changes = [(top, self.add_mix(lighter)), (low, self.add_mix(heavier))];
            self.refill(changes);
        }
        self.lots = kept;
        (keeps > 1, most - left)
    }

    fn total(&self, lot: &Lot) -> f64 {
        lot.others + self.mixes[lot.mix].load
    }

    /// The mixes of `high` and `low` after the trade that brings their loads closest.
    fn best_trade(&self, high: &Lot, low: &Lot, left: &mut usize) -> Option<[Mix; 2]> {
        let (from, to) = (&self.mixes[high.mix].mix, &self.mixes[low.mix].mix);
        let gap = self.total(high) - self.total(low);
        let may_join = |hull: usize, lot: &Lot| {
            self.instance.is_whole(hull) && lot.within(&self.instance.slots_of(hull, self.index))
        };
        let (mut best, mut best_gain) = (None, SAME_LOAD * self.total(high));
        for &(given, _) in from {
            for taken in to.iter().map(|&(hull, _)| Some(hull)).chain([None]) {
                let Some(fewer) = left.checked_sub(1) else {
                    return best;
                };
                *left = fewer;
                let shift = self.load(given) - taken.map_or(0.0, |hull| self.load(hull));
                let gain = shift.min(gap - shift);
                if gain > best_gain
                    && may_join(given, low)
                    && taken.is_none_or(|hull| may_join(hull, high))
                    && let Some(heavier) = self.exchange(to, taken, Some(given), left)
                    && let Some(lighter) = self.exchange(from, Some(given), taken, left)
                {
                    (best, best_gain) = (Some([lighter, heavier]), gain);
                }
            }
        }
        best
    }

    /// `mix` with one hull less and one more, if that fits and still is a batch.
    fn exchange(
        &self,
        mix: &Mix,
        less: Option<usize>,
        more: Option<usize>,
        left: &mut usize,
    ) -> Option<Mix> {
        let mut mix = mix.clone();
        more.inspect(|&hull| packing::add(&mut mix, hull, 1));
        less.inspect(|&hull| packing::add(&mut mix, hull, -1));
        let misfit = packing::fit(self.instance, self.index, &mix).err();
        *left = left.saturating_sub(if misfit == Some(Misfit::Unknown) {
            UNKNOWN_FIT
        } else {
            mix.len().max(4)
        });
        (misfit.is_none() && !mix.is_empty()).then_some(mix)
    }
}
