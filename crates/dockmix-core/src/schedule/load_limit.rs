//! Keeps the yard's load within `max_load`.

use std::ops::Range;

use num_bigint::BigInt;

use super::Schedule;
use crate::exact::ONE;
use crate::instance::FULL_LOAD;
use crate::scenario::limits;

/// The most that rounding takes off the load on one day.
const ROUNDED_OFF: i64 = 2 * limits::TIMED_SHIPS as i64;

/// The load as steps: each a day, and the [load](crate::instance::Instance::load) from then on.
#[derive(Clone, Debug, Default)]
pub(super) struct Steps(Vec<(i128, i64)>);

/// The steps that a batch lasts, while its dock, slot and repeat and their number stay as they were.
#[derive(Clone, Debug, Default)]
pub(super) struct Span {
    known_for: (usize, u32, u32, usize),
    steps: Range<usize>,
}

impl Steps {
    /// Makes a step start on `day`, and returns its index.
    fn cut(&mut self, day: i128) -> usize {
        self.0
            .binary_search_by_key(&day, |step| step.0)
            .unwrap_or_else(|at| {
                let load = at.checked_sub(1).map_or(0, |before| self.0[before].1);
                self.0.insert(at, (day, load));
                at
            })
    }

    /// The stretches that overlap these days, last first: each its first day, its end and its load.
    fn during(&self, [start, end]: [i128; 2]) -> impl Iterator<Item = (i128, i128, i64)> {
        let after = self.0.partition_point(|step| step.0 < end);
        let mut until = self.0.get(after).map_or(i128::MAX / 2, |next| next.0);
        let steps = self.0[..after].iter().rev().copied().chain([(start, 0)]);
        steps.map_while(move |(day, load)| {
            (until > start).then(|| (day.max(start), std::mem::replace(&mut until, day), load))
        })
    }
}

impl Schedule {
    fn span_key(&self, at: usize) -> (usize, u32, u32, usize) {
        let batch = &self.batches[at];
        (
            batch.dock,
            batch.slot,
            batch.repeat,
            self.load_steps.0.len(),
        )
    }

    fn span(&self, at: usize) -> Option<Range<usize>> {
        let span = self.load_spans.get(at)?;
        (span.known_for == self.span_key(at)).then(|| span.steps.clone())
    }

    pub(super) fn add_load(&mut self, at: usize, load: i64) {
        let steps = self.span(at).unwrap_or_else(|| {
            let batch = &self.batches[at];
            let [first, after] = self.days(batch).map(|day| self.load_steps.cut(day));
            self.load_spans.resize(self.batches.len(), Span::default());
            self.load_spans[at] = Span {
                known_for: self.span_key(at),
                steps: first..after,
            };
            first..after
        });
        self.load_steps.0[steps]
            .iter_mut()
            .for_each(|step| step.1 += load);
    }

    /// Whether `count` more of `hull` in each repeat of batch `at` keep the load within its limit.
    pub(super) fn keeps_load(&self, at: usize, hull: usize, count: u32) -> bool {
        let batch = &self.batches[at];
        let spare = self.span(at).map(|steps| {
            let highest = self.load_steps.0[steps]
                .iter()
                .fold(0, |most, step| step.1.max(most));
            FULL_LOAD - highest - self.instance.load(hull, batch.dock) * i64::from(count)
        });
        match spare {
            Some(..0) => false,
            Some(ROUNDED_OFF..) => true,
            _ => batch
                .slots()
                .all(|slot| self.overload(batch.dock, slot, &[(hull, count)]).is_none()),
        }
    }

    /// If `mix` on top of `slot` would take the load past its limit, a day until which it would.
    pub fn overload(&self, dock: usize, slot: u32, mix: &[(usize, u32)]) -> Option<i128> {
        let instance = &self.instance;
        instance.max_load?;
        let added: i64 = mix
            .iter()
            .map(|&(hull, count)| instance.load(hull, dock) * i64::from(count))
            .sum();
        let slots = &instance.docks[dock].slots;
        let is_over = |&(day, _, load): &(i128, i128, i64)| match FULL_LOAD - load - added {
            ..0 => true,
            0..ROUNDED_OFF => self.is_over_on(day, dock, mix),
            _ => false,
        };
        let mut stretches = self.load_steps.during([slots.start(slot), slots.end(slot)]);
        stretches.find(is_over).map(|(_, until, _)| until)
    }

    /// The index of the batch that `dock` is in on `day`.
    pub fn under_way(&self, dock: usize, day: i128) -> Option<usize> {
        let slots = &self.instance.docks[dock].slots;
        let slot = slots.first_from(day + 1) - 1;
        ((1..=slots.count).contains(&slot) && day < slots.end(slot)).then(|| self.index(dock, slot))
    }

    /// Whether `mix` in `dock` would take the load on `day` past its limit, exactly.
    fn is_over_on(&self, day: i128, dock: usize, mix: &[(usize, u32)]) -> bool {
        let instance = &self.instance;
        let under_way = (0..instance.docks.len())
            .filter_map(|dock| Some((dock, &self.batches[self.under_way(dock, day)?].mix[..])));
        let hulls = under_way
            .chain([(dock, mix)])
            .flat_map(|(dock, mix)| mix.iter().map(move |entry| (dock, entry)));
        let (mut sum, mut denominator) = (BigInt::ZERO, BigInt::from(1));
        for (dock, &(hull, count)) in hulls {
            let (hull, cycle) = (&instance.hulls[hull], instance.docks[dock].slots.cycle);
            let weight = instance.ships[hull.ship].loads[0];
            sum = sum * hull.share.1 * cycle + &denominator * weight * hull.share.0 * count;
            denominator = denominator * hull.share.1 * cycle;
        }
        instance
            .max_load
            .is_some_and(|most| sum * ONE > denominator * most)
    }
}
