//! What a plan pays for beside its batches.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use crate::exact::decimal;
use crate::instance::Instance;
use crate::packing::Berth;
use crate::schedule::Schedule;

/// The parts of a plan's cost.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Costs {
    /// Of the batches.
    pub batches: f64,
    /// Of the days late.
    pub lateness: f64,
    /// Of the moves.
    pub moves: f64,
    /// The margins declined.
    pub margins: f64,
}

/// Ships of an enquiry that the plan does not take.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Declined {
    /// The ship type's name.
    pub ship: String,
    /// How many.
    pub count: u32,
}

/// Equal ships that float out together after their due day.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Late {
    /// The ship type's name.
    pub ship: String,
    /// How many.
    pub count: u32,
    /// The dock's name.
    pub dock: String,
    /// The slot at whose end they float out.
    pub slot: u32,
    /// How late each is.
    pub days: f64,
    /// What they pay together.
    pub cost: f64,
}

impl Costs {
    /// None if the batches are all that `schedule` pays for.
    pub(super) fn of(schedule: &Schedule) -> Option<Self> {
        let (instance, score, batches) =
            (&schedule.instance, schedule.score(), schedule.batch_cost());
        let margins = instance.margins(schedule.unbuilt());
        let moves = i128::from(score.moved) * i128::from(instance.move_cost);
        (score.cost > batches).then(|| Self {
            batches: decimal(batches),
            lateness: decimal(score.cost - batches - moves - margins),
            moves: decimal(moves),
            margins: decimal(margins),
        })
    }
}

impl Late {
    /// Those among `dealt`, each an order and its hulls, in these `slots`.
    pub(super) fn among(
        instance: &Instance,
        dock: usize,
        slots: std::ops::Range<u32>,
        dealt: &[(usize, Berth)],
    ) -> Vec<Self> {
        let (site, mut counts) = (&instance.docks[dock], BTreeMap::<_, u32>::new());
        for &(order, berth) in dealt
            .iter()
            .filter(|(_, berth)| instance.is_last(berth.hull))
        {
            let ship = &instance.ships[instance.hulls[berth.hull].ship];
            if let Some(due) = ship.due.filter(|_| ship.late_cost.is_some()) {
                for slot in slots.start.max(site.slots.ended_by(due.into()) + 1)..slots.end {
                    *counts.entry((slot, order, due)).or_default() += berth.count;
                }
            }
        }
        let late = |((slot, order, due), count): ((u32, usize, i64), u32)| Self {
            ship: instance.orders[order].name.clone(),
            count,
            dock: site.name.clone(),
            slot,
            days: decimal(site.slots.end(slot) - i128::from(due)),
            cost: decimal(
                instance.late_charge(instance.orders[order].ship, dock, slot) * i128::from(count),
            ),
        };
        counts.into_iter().map(late).collect()
    }
}
