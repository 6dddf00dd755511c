//! Evens out the load of a plan whose cost is settled: lowest peak first, then least spread.
//!
//! A [`sweep`] works on runs of equal batches, so it takes plans of any size, and is quick.
//! Annealing then works ship by ship on all but the largest.

use super::anneal::{Annealer, Energy, LoadEnergy};
use super::sweep::sweep;
use crate::budget::{Budget, MILLISECOND, Work};
use crate::exact::{ONE, micros};
use crate::instance::Instance;
use crate::scenario::{Levelling, Options};
use crate::schedule::{Schedule, Score};
use crate::tolerance::SAME_LOAD;

/// The work of annealing per square of the number of ships: in all, and in one round of cooling.
const TOTAL_WORK: Work = 60_000;
const ROUND_WORK: Work = 8_000;

/// Fewer ships count as this many.
const FEW_SHIPS: u64 = 12;

/// The share of the moves that are exchanges.
const EXCHANGES: f64 = 0.3;

/// The most work in all, however many ships there are.
const MOST_WORK: Work = 600 * MILLISECOND;

/// Each round cools through this many temperatures, by this factor each time.
const TEMPERATURES: u32 = 32;
const COOLING: f64 = 0.88;

/// A round starts at this, over the root of the number of ships: a large plan that has melted would
/// not set again in time. One that only evens out the load under the peak starts at a share of it.
const HEAT: f64 = 8.0;
const EVENING_HEAT: f64 = 0.3;

/// In loads of a typical ship: how far under the best peak the target lies, and the price of a ship
/// that waits. Least-cost plans are tightly packed and far apart, so the way between them needs one.
const TARGET_DEPTH: f64 = 0.1;
const WAITING_PRICE: f64 = 1.5;

/// Far above any gain in load, so that a booked ship goes back to its place.
const MOVE_PRICE: f64 = 100.0;

/// After this many moves with a ship too few, the search returns to its last valid schedule.
const MOST_MOVES_ASTRAY: u32 = 100;

/// Whether levelling goes beyond the sweep, and so needs time of its own.
pub(crate) fn is_thorough(instance: &Instance, options: &Options) -> bool {
    let has_calendar = instance.horizon.is_some()
        || instance.max_load.is_some()
        || instance.docks.iter().any(|dock| dock.slots.cycle != ONE)
        || instance
            .docks
            .iter()
            .any(|dock| dock.slots.start(1) > 0 || dock.slots.openings().count() > 1)
        || instance
            .ships
            .iter()
            .any(|ship| ship.release > 0 || ship.due.is_some())
        || instance.ways.iter().any(|way| way.stages.len() > 1);
    match options.levelling {
        Levelling::Auto => options.extra_cost > 0.0 || has_calendar,
        Levelling::Full => true,
        Levelling::Off => false,
    }
}

/// Hands `found` better and better schedules. None moves more ships than `start`, none has a higher
/// peak unless it builds more, and without a horizon none lasts longer.
pub(crate) async fn level(
    start: Schedule,
    options: &Options,
    budget: &Budget,
    mut found: impl FnMut(Schedule),
) {
    let (last_day, is_thorough) = (start.last_day(), is_thorough(&start.instance, options));
    let peak = start
        .profile(last_day, None)
        .loads
        .into_iter()
        .fold(0.0, f64::max);
    if peak == 0.0 {
        return;
    }
    let mut best = match start.instance.properties.batches_move_freely {
        true => sweep(start, last_day, is_thorough, budget).await,
        false => start,
    };
    found(best.clone());
    let (hulls, unit) = typical_load(&best);
    if !is_thorough || !Annealer::takes(&best) || hulls == 0 {
        return;
    }
    let extra_cost = i128::from(micros(options.extra_cost));
    let most_cost = best.score().cost + extra_cost;
    let mut record = Record {
        highest: peak / unit,
        saves: extra_cost == 0,
        score: best.score(),
        peak: f64::INFINITY,
        variance: 0.0,
        busiest: 0,
    };
    for (seed, (work, lowers_peak)) in (0..).zip(rounds(hulls)) {
        let mut annealer = Annealer::new(best, last_day, seed, |schedule| Energy {
            penalties: vec![WAITING_PRICE; schedule.instance.ships.len()],
            per_move: MOVE_PRICE,
            per_charge: MOVE_PRICE / most_cost.max(1) as f64,
            load: Some(LoadEnergy::new(schedule.profile(last_day, None), unit)),
            ..Energy::default()
        });
        (annealer.exchanges, annealer.most_moved) = (EXCHANGES, record.score.moved);
        record.challenge(&annealer.schedule, &mut annealer.energy);
        let mut temperature =
            HEAT / (hulls as f64).sqrt() * if lowers_peak { 1.0 } else { EVENING_HEAT };
        let before = (record.score, record.peak, record.variance);
        for _ in 0..TEMPERATURES {
            temperature *= COOLING;
            annealer.most_cost = if record.saves {
                record.score.cost
            } else {
                most_cost
            };
            let target = record.peak - if lowers_peak { TARGET_DEPTH } else { 0.0 };
            annealer
                .energy
                .load
                .iter_mut()
                .for_each(|load| load.aim(target));
            anneal(
                &mut annealer,
                &mut record,
                temperature,
                work / Work::from(TEMPERATURES),
                budget,
            )
            .await;
        }
        best = annealer.best();
        if before != (record.score, record.peak, record.variance) {
            found(best.clone());
        }
    }
}

/// The work of each round of cooling, and whether it presses the peak down or only evens out the
/// load under it. Short rounds come first, in case the run is stopped.
fn rounds(ships: u64) -> Vec<(Work, bool)> {
    let square = ships.max(FEW_SHIPS).pow(2);
    let total = (TOTAL_WORK * square * (1 + ships / 32)).min(MOST_WORK);
    let longest = (ROUND_WORK * ships * ships).min(total / 3);
    let mut rounds = Vec::new();
    for (lowers_peak, mut left, mut next) in [
        (true, total - total / 4, total / 32),
        (false, total / 4, total),
    ] {
        while left > 0 {
            let work = next.min(longest).min(left);
            (left, next) = (left - work, 4 * work);
            rounds.push((work, lowers_peak));
        }
    }
    rounds
}

/// Makes moves at one temperature, and ends on a schedule that builds as many ships as the record.
async fn anneal(
    annealer: &mut Annealer,
    record: &mut Record,
    temperature: f64,
    work: Work,
    budget: &Budget,
) {
    let (mut valid, mut astray, mut spent) = (annealer.checkpoint(), 0, 0);
    while spent < work || astray > 0 {
        annealer.step(temperature, |schedule, energy| {
            record.challenge(schedule, energy)
        });
        astray += 1;
        if annealer.schedule.score().unbuilt > record.score.unbuilt && astray > MOST_MOVES_ASTRAY {
            annealer.undo(valid);
        }
        if annealer.schedule.score().unbuilt <= record.score.unbuilt {
            (valid, astray) = (annealer.checkpoint(), 0);
        }
        spent += annealer.work;
        budget.spend(std::mem::take(&mut annealer.work)).await;
    }
}

/// How many hulls of `schedule` keep no booking, and the mean load of any hull.
fn typical_load(schedule: &Schedule) -> (u64, f64) {
    let (mut hulls, mut free, mut load) = (0, 0, 0.0);
    for batch in schedule.running() {
        for &(hull, count) in &batch.mix {
            let count = u64::from(count) * u64::from(batch.repeat);
            hulls += count;
            free += count * u64::from(schedule.instance.way_of(hull).keeps.is_none());
        }
        load += schedule.load(batch) * f64::from(batch.repeat);
    }
    (free, load / hulls as f64)
}

/// The figures of the best schedule, in loads of a typical ship.
struct Record {
    /// The peak before levelling.
    highest: f64,
    /// Whether cost comes before load. A search that was cut short can have left a saving.
    saves: bool,
    score: Score,
    peak: f64,
    variance: f64,
    /// A period that was lately above the peak, and so is likely to rule out the next challenger.
    busiest: usize,
}

impl Record {
    /// Takes the figures of `schedule` if they are better.
    fn challenge(&mut self, schedule: &Schedule, energy: &mut Energy) -> bool {
        let (score, Some(load)) = (schedule.score(), &energy.load) else {
            return false;
        };
        let (loads, rounding) = (&load.profile.loads, SAME_LOAD * self.highest);
        // The goals that come before the load.
        let rank = |score: Score| {
            (
                score.unbuilt,
                score.cost * i128::from(self.saves),
                score.moved,
            )
        };
        let is_ahead = rank(score) < rank(self.score);
        let ceiling = match is_ahead {
            true if score.unbuilt < self.score.unbuilt => f64::INFINITY,
            true => self.highest + rounding,
            false if rank(score) > rank(self.score) => return false,
            false => self.peak + rounding,
        };
        if loads.get(self.busiest).is_some_and(|&load| load > ceiling) {
            return false;
        }
        if let Some(above) = loads.iter().position(|&load| load > ceiling) {
            self.busiest = above;
            return false;
        }
        let (peak, variance) = (loads.iter().copied().fold(0.0, f64::max), load.variance());
        let evener = self.variance - variance;
        let is_better = is_ahead
            || peak < self.peak - rounding
            || evener > rounding * self.highest
            || (evener >= -rounding * self.highest && score.cost < self.score.cost);
        if is_better {
            (self.score, self.peak, self.variance) = (score, peak, variance);
            self.highest = self.highest.max(peak);
        }
        is_better
    }
}
