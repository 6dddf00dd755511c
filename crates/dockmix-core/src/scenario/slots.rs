//! A dock's slots on the calendar. Days are in millionths.

use serde::Serialize;

use super::Dock;
use crate::exact::{Micros, ONE, decimal, micros};

/// Days on which a dock does no work.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS, schemars::JsonSchema))]
#[serde(deny_unknown_fields)]
pub struct Closure {
    /// The first closed day.
    pub from_day: f64,
    /// The day on which it opens again.
    pub to_day: f64,
}

/// Slots 1 to `count`, each `cycle` long. One starts when the one before ends, unless it would then
/// overlap a closure.
#[derive(Clone, Debug)]
pub(crate) struct Slots {
    pub cycle: Micros,
    /// Those that end within the horizon.
    pub count: u32,
    /// Slot 1 and each slot that waits for a closure to end, with its first day.
    openings: Vec<(u32, i128)>,
}

impl Dock {
    /// The day on which `slot` starts, and the day on which it ends. Slots count from 1.
    pub fn slot_days(&self, slot: u32) -> (f64, f64) {
        let slots = Slots::new(self, None);
        (decimal(slots.start(slot)), decimal(slots.end(slot)))
    }

    /// How many of its slots a ship with these `dock_days` stands in.
    #[doc(hidden)]
    pub fn stay(&self, dock_days: f64, is_tandem: bool) -> u32 {
        Slots::new(self, None).stay(micros(dock_days), is_tandem)
    }
}

/// How many slots of this `cycle` a ship stands in.
pub(super) fn stay(dock_days: Micros, cycle: Micros, is_tandem: bool) -> u32 {
    let slots = (dock_days.max(0) as u64).div_ceil(cycle as u64);
    slots.clamp(1 + u64::from(is_tandem), u32::MAX.into()) as u32
}

impl Slots {
    /// The count where no horizon bounds it.
    const ENDLESS: u32 = 4_000_000_000;

    pub fn new(dock: &Dock, horizon: Option<Micros>) -> Self {
        let mut slots = Self {
            cycle: dock.cycle_days.map_or(ONE, micros).max(1),
            count: Self::ENDLESS,
            openings: vec![(1, dock.first_day.map_or(0, micros).into())],
        };
        let closures = dock.closed.iter().flatten();
        let mut closures: Vec<_> = closures
            .map(|c| (micros(c.from_day), micros(c.to_day)))
            .collect();
        closures.sort_unstable();
        for (from, to) in closures {
            let slot =
                (slots.ended_by(from.into()) + 1).max(slots.openings[slots.openings.len() - 1].0);
            if slots.start(slot) < to.into() {
                slots.openings.pop_if(|opening| opening.0 == slot);
                slots.openings.push((slot, to.into()));
            }
        }
        slots.count = horizon.map_or(slots.count, |day| slots.ended_by(day.into()));
        slots
    }

    /// How many slots a ship stands in.
    pub fn stay(&self, dock_days: Micros, is_tandem: bool) -> u32 {
        stay(dock_days, self.cycle, is_tandem)
    }

    /// Whether a stretch of slots up to `last` stands for one without an end.
    pub fn is_endless(last: u32) -> bool {
        last > Self::ENDLESS - 100
    }

    /// The slots that do not follow on the one before, up to the horizon.
    pub fn openings(&self) -> impl Iterator<Item = u32> {
        self.openings
            .iter()
            .map(|&(slot, _)| slot)
            .filter(|&slot| slot <= self.count)
    }

    pub fn start(&self, slot: u32) -> i128 {
        let at = self.openings.partition_point(|opening| opening.0 <= slot);
        let (first, day) = self.openings[at.saturating_sub(1)];
        day + (i128::from(slot) - i128::from(first)) * i128::from(self.cycle)
    }

    pub fn end(&self, slot: u32) -> i128 {
        self.start(slot) + i128::from(self.cycle)
    }

    /// The first slot that starts on `day` or later. It may lie past the horizon.
    pub fn first_from(&self, day: i128) -> u32 {
        self.started_before(day) + 1
    }

    /// How many slots end by `day`.
    pub fn ended_by(&self, day: i128) -> u32 {
        self.started_before(day - i128::from(self.cycle) + 1)
            .min(self.count)
    }

    fn started_before(&self, day: i128) -> u32 {
        let at = self.openings.partition_point(|opening| opening.1 < day);
        let Some(&(first, opens)) = self.openings[..at].last() else {
            return 0;
        };
        let most = self
            .openings
            .get(at)
            .map_or(Self::ENDLESS, |next| next.0 - 1);
        (i128::from(first) + (day - opens - 1) / i128::from(self.cycle)).min(most.into()) as u32
    }
}
