//! From the solver's schedule and bounds to the plan that users read.

use super::diagnose::diagnose;
use super::usage::Tally;
use super::{Batch, Load, Placement, Plan, Relaxation, RelaxedPattern, Status, Summary, Unbuilt};
use crate::FORMAT_VERSION;
use crate::exact::decimal;
use crate::order::Order;
use crate::schedule::{Run, Schedule};
use crate::yard::{Berth, Yard};

/// What the search has proven.
#[derive(Clone, Debug, Default)]
pub(crate) struct Bounds {
    /// No plan that builds as many ships costs less, in millionths.
    pub lower: i128,
    /// No plan leaves fewer ships unbuilt.
    pub unbuilt: u32,
    /// Whether a valid plan has contradicted a bound.
    pub withdrawn: bool,
    pub relaxed: Option<Relaxed>,
}

/// The solved root relaxation.
#[derive(Clone, Debug, Default)]
pub(crate) struct Relaxed {
    pub value: f64,
    /// Dock, amount and mix of each pattern in use.
    pub patterns: Vec<(usize, f64, Vec<Berth>)>,
    pub ship_prices: Vec<Option<f64>>,
    pub batch_savings: Vec<Option<f64>>,
}

/// Writes `schedule` as a plan, which has yet to be checked.
pub(crate) fn write(yard: &Yard, schedule: &Schedule, bounds: &Bounds) -> Plan {
    let runs = tidy_runs(schedule);
    let cost = schedule.cost(yard);
    let unbuilt_proven = schedule.unbuilt(yard).into_iter().sum::<u32>() == bounds.unbuilt;
    let proven = unbuilt_proven && cost == bounds.lower;
    let mixes = runs
        .iter()
        .map(|run| (run.dock, run.repeat.into(), &run.berths[..]));
    let (mut total, docks) = Tally::usage(yard, mixes);
    total.cost = decimal(cost);
    let batch = |run: &Run| Batch {
        dock: yard.docks[run.dock].name.clone(),
        slot: run.slot,
        repeat: run.repeat,
        ships: placements(yard, &run.berths),
    };
    Plan {
        version: FORMAT_VERSION,
        status: if proven {
            Status::Optimal
        } else {
            Status::Feasible
        },
        cost: decimal(cost),
        lower_bound: decimal(bounds.lower),
        lp_bound: bounds.relaxed.as_ref().map(|relaxed| relaxed.value),
        batches: runs.iter().map(batch).collect(),
        unbuilt: unbuilt(yard, schedule, &runs, unbuilt_proven),
        summary: Summary {
            gap: (cost - bounds.lower) as f64 / cost.max(1) as f64,
            unbuilt_bound: (!unbuilt_proven).then_some(bounds.unbuilt),
            bound_withdrawn: bounds.withdrawn,
            total,
            docks,
            load: Load::of(yard, schedule),
        },
        relaxation: bounds
            .relaxed
            .as_ref()
            .map(|relaxed| relaxation(yard, relaxed)),
        levelling: None,
    }
}

/// The runs by dock and slot, with equal neighbours merged and empty ones dropped.
fn tidy_runs(schedule: &Schedule) -> Vec<Run> {
    let mut runs = schedule.runs.clone();
    runs.iter_mut().for_each(|run| tidy_berths(&mut run.berths));
    runs.retain(|run| run.repeat > 0 && !run.berths.is_empty());
    runs.order_by_key(|run| (run.dock, run.slot));
    runs.dedup_by(|next, run| {
        let adjoins = next.dock == run.dock && next.slot - run.slot == run.repeat;
        let merges = adjoins && next.berths == run.berths;
        if merges {
            run.repeat += next.repeat;
        }
        merges
    });
    runs
}

fn tidy_berths(berths: &mut Vec<Berth>) {
    berths.retain(|berth| berth.count > 0);
    berths.order_by_key(|berth| (berth.lane, berth.hull));
    berths.dedup_by(|next, berth| {
        let merges = (next.lane, next.hull) == (berth.lane, berth.hull);
        if merges {
            berth.count += next.count;
        }
        merges
    });
}

/// `berths` by the names of their ships.
pub(crate) fn placements(yard: &Yard, berths: &[Berth]) -> Vec<Placement> {
    let placement = |berth: &Berth| {
        let hull = &yard.hulls[berth.hull];
        Placement {
            ship: yard.ships[hull.ship].name.clone(),
            count: berth.count,
            lane: berth.lane,
            part: hull.part,
        }
    };
    berths.iter().map(placement).collect()
}

fn unbuilt(yard: &Yard, schedule: &Schedule, runs: &[Run], proven: bool) -> Vec<Unbuilt> {
    let entry = |(ship, count): (usize, u32)| {
        let cause = diagnose(yard, runs, ship, proven);
        Unbuilt {
            ship: yard.ships[ship].name.clone(),
            count,
            reason: cause.to_string(),
            cause,
        }
    };
    let left = schedule.unbuilt(yard).into_iter().enumerate();
    left.filter(|&(_, count)| count > 0).map(entry).collect()
}

fn relaxation(yard: &Yard, relaxed: &Relaxed) -> Relaxation {
    let mixes = relaxed
        .patterns
        .iter()
        .map(|(dock, amount, berths)| (*dock, *amount, &berths[..]));
    let (total, docks) = Tally::usage(yard, mixes.clone());
    let mut mixes: Vec<_> = mixes.collect();
    mixes.order_by_key(|&(dock, ..)| dock);
    let pattern = |(dock, amount, berths): (usize, f64, &[Berth])| {
        let mut berths = berths.to_vec();
        tidy_berths(&mut berths);
        RelaxedPattern {
            dock: yard.docks[dock].name.clone(),
            amount,
            ships: placements(yard, &berths),
        }
    };
    Relaxation {
        patterns: mixes.into_iter().map(pattern).collect(),
        total,
        docks,
        ship_prices: relaxed.ship_prices.clone(),
        batch_savings: relaxed.batch_savings.clone(),
    }
}
