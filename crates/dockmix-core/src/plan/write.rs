//! From the solver's schedule and claims to the plan that users read.

use super::deal::Dealer;
use super::diagnose::diagnose;
use super::moves::moves;
use super::usage::Tally;
use super::{
    Batch, Costs, Declined, Estimates, Late, Load, Placement, Plan, Relaxation, RelaxedPattern,
    Status, Summary, Unbuilt,
};
use crate::exact::decimal;
use crate::instance::Instance;
use crate::packing::{self, Layout};
use crate::scenario::FORMAT_VERSION;
use crate::schedule::{Schedule, Score};

/// What a plan says beyond its batches.
#[derive(Clone, Debug, Default)]
pub(crate) struct Claims {
    /// No plan leaves fewer ships unbuilt.
    pub unbuilt: u32,
    /// No plan that builds as many ships costs less, in millionths.
    pub cost: i128,
    pub relaxed: Option<Relaxed>,
    pub estimates: Option<Estimates>,
    /// Whether a valid plan has contradicted a bound.
    pub withdrawn: bool,
}

/// The solved root relaxation.
#[derive(Clone, Debug)]
pub(crate) struct Relaxed {
    pub value: f64,
    /// Dock, amount and layout of each pattern in use.
    pub patterns: Vec<(usize, f64, Layout)>,
}

/// Writes `schedule` as a plan, which has yet to be checked. None if the search among the lanes
/// gives up on a batch.
pub(crate) fn write(schedule: &Schedule, claims: &Claims) -> Option<Plan> {
    let mut schedule = schedule.clone();
    schedule.roll_up();
    let (instance, Score { unbuilt, cost, .. }) = (&*schedule.instance, schedule.score());
    let laid_out = schedule.running().map(|batch| {
        let layout = packing::fit(instance, batch.dock, &batch.mix).ok()?;
        Some((batch.dock, f64::from(batch.repeat), layout))
    });
    let laid_out: Vec<_> = laid_out.collect::<Option<_>>()?;
    let (mut total, docks) = Tally::usage(instance, &laid_out);
    total.cost = decimal(schedule.batch_cost());
    let mut dealer = Dealer::new(
        instance,
        laid_out.iter().map(|(_, n, layout)| (*n, &layout[..])),
    );
    let (mut batches, mut late) = (Vec::new(), Vec::new());
    for (batch, (dock, repeat, layout)) in schedule.running().zip(&laid_out) {
        let mut slot = batch.slot;
        for (repeat, dealt) in dealer.deal_in_turn(layout, *repeat) {
            late.extend(Late::among(
                instance,
                *dock,
                slot..slot + repeat as u32,
                &dealt,
            ));
            batches.push(Batch {
                dock: instance.docks[*dock].name.clone(),
                slot,
                repeat: repeat as u32,
                ships: dealt
                    .into_iter()
                    .map(|d| Placement::of_order(instance, d))
                    .collect(),
            });
            slot += repeat as u32;
        }
    }
    let is_fewest = unbuilt == claims.unbuilt;
    let orders = instance.orders.iter().enumerate();
    let free = orders.map(|(at, order)| (at, order.ship, dealer.left(at)));
    let locks = instance
        .ships
        .iter()
        .enumerate()
        .filter(|(_, ship)| ship.is_locked);
    let locks = locks.map(|(at, ship)| (ship.orders[0], at, schedule.unbuilt()[at]));
    let left_out = free.chain(locks).filter(|&(.., count)| count > 0);
    let (left_out, declined): (Vec<_>, Vec<_>) =
        left_out.partition(|&(_, ship, _)| instance.ships[ship].margin.is_none());
    let declined = declined.into_iter().map(|(order, _, count)| Declined {
        ship: instance.orders[order].name.clone(),
        count,
    });
    let left_out = left_out.into_iter().map(|(order, ship, count)| {
        let cause = diagnose(&schedule, ship, is_fewest);
        Unbuilt {
            ship: instance.orders[order].name.clone(),
            count,
            reason: cause.to_string(),
            cause,
        }
    });
    let relaxed = claims.relaxed.as_ref();
    Some(Plan {
        version: FORMAT_VERSION,
        status: if is_fewest && cost == claims.cost {
            Status::Optimal
        } else {
            Status::Feasible
        },
        cost: decimal(cost),
        lower_bound: decimal(claims.cost),
        // Its last digits may lie above a cost that equals it.
        lp_bound: relaxed.map(|relaxed| relaxed.value.min(decimal(cost))),
        batches,
        unbuilt: left_out.collect(),
        declined: declined.collect(),
        late,
        moves: moves(&schedule),
        summary: Summary {
            gap: (cost - claims.cost) as f64 / cost.max(1) as f64,
            unbuilt_bound: (!is_fewest).then_some(claims.unbuilt),
            bound_withdrawn: claims.withdrawn,
            costs: Costs::of(&schedule),
            total,
            docks,
            load: Load::of(&schedule),
        },
        relaxation: relaxed.map(|relaxed| relaxation(instance, relaxed, claims)),
        estimates: claims.estimates.clone().filter(|_| relaxed.is_none()),
        levelling: None,
    })
}

fn relaxation(instance: &Instance, relaxed: &Relaxed, claims: &Claims) -> Relaxation {
    let amounts = relaxed
        .patterns
        .iter()
        .map(|(_, amount, layout)| (*amount, &layout[..]));
    let (mut dealer, mut pieces) = (Dealer::new(instance, amounts), Vec::new());
    for (dock, amount, layout) in &relaxed.patterns {
        let dealt = dealer.deal(layout, *amount).into_iter();
        pieces.extend(dealt.map(|(amount, dealt)| (*dock, dealt, amount)));
    }
    pieces.sort_by(|a, b| (a.0, &a.1).cmp(&(b.0, &b.1)));
    pieces.dedup_by(|next, kept| {
        let is_equal = (next.0, &next.1) == (kept.0, &kept.1);
        kept.2 += next.2 * f64::from(is_equal);
        is_equal
    });
    let layouts = pieces
        .iter()
        .map(|(dock, dealt, amount)| (*dock, *amount, dealt.iter().map(|d| d.1).collect()));
    let (total, docks) = Tally::usage(instance, &layouts.collect::<Vec<_>>());
    let patterns = pieces
        .into_iter()
        .map(|(dock, dealt, amount)| RelaxedPattern {
            dock: instance.docks[dock].name.clone(),
            amount,
            ships: dealt
                .into_iter()
                .map(|d| Placement::of_order(instance, d))
                .collect(),
        });
    let Estimates {
        ship_prices,
        batch_savings,
    } = claims.estimates.clone().unwrap_or_default();
    Relaxation {
        patterns: patterns.collect(),
        total,
        docks,
        ship_prices,
        batch_savings,
    }
}
