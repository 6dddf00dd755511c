//! A dock's slots on the calendar. Days are in millionths.

use crate::exact::Micros;

/// Slots 1 to `count`, each `cycle` long and starting when the one before ends.
#[derive(Clone, Debug)]
pub(crate) struct Slots {
    pub cycle: Micros,
    /// Those that end within the horizon.
    pub count: u32,
}

impl Slots {
    /// The count where no horizon bounds it.
    const ENDLESS: u32 = 4_000_000_000;

    pub fn new(cycle: Micros, horizon: Option<Micros>) -> Self {
        let count = Self::ENDLESS;
        let endless = Self { cycle, count };
        let count = horizon.map_or(count, |day| endless.ended_by(day.into()));
        Self { count, ..endless }
    }

    /// Whether a stretch of slots up to `last` stands for one without an end.
    pub fn is_endless(last: u32) -> bool {
        last > Self::ENDLESS - 100
    }

    pub fn start(&self, slot: u32) -> i128 {
        (i128::from(slot) - 1) * i128::from(self.cycle)
    }

    pub fn end(&self, slot: u32) -> i128 {
        self.start(slot) + i128::from(self.cycle)
    }

    /// The first slot that starts on `day` or later. It may lie past the horizon.
    pub fn first_from(&self, day: i128) -> u32 {
        let cycle = i128::from(self.cycle);
        ((day + cycle - 1) / cycle).min(Self::ENDLESS.into()) as u32 + 1
    }

    /// How many slots end by `day`.
    pub fn ended_by(&self, day: i128) -> u32 {
        (day / i128::from(self.cycle)).min(self.count.into()) as u32
    }
}
