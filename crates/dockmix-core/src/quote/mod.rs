//! When one more ship could float out, and at what extra cost, beside a plan that stands.

mod ejection;
mod newcomer;
mod openings;

use std::rc::Rc;

use serde::Serialize;

use crate::check::check;
use crate::exact::decimal;
use crate::heuristics::first_fit;
use crate::instance::Instance;
use crate::plan::{self, Batch, Claims, Costs, FloatOut, Move, Obstacle, Plan, Rule};
use crate::scenario::{Berthing, Fault, Scenario, Ship};
use crate::schedule::Schedule;
use ejection::Lateness;

/// The most booked ships that an offer moves.
pub const MOST_MOVES: u32 = 3;

/// The places for one more ship.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Quote {
    /// The name of the row whose sizes, docks and stay the ship has.
    pub like: String,
    /// The first float-out that moves no ship; of several on that day, the cheapest.
    pub earliest: Option<Offer>,
    /// The cheapest that moves no ship; of several at that cost, the first.
    pub cheapest: Option<Offer>,
    /// Why there is neither.
    pub no_place: Option<NoPlace>,
    /// Offers that move booked ships. Each moves more than the one before, and floats out earlier.
    pub moving: Vec<Offer>,
    /// Where the last of those adds lateness: the earliest found whose moves add none, unless one of
    /// those is as early and as cheap.
    pub punctual: Option<Offer>,
    /// No way to move this many ships or fewer floats it out before the best offer that moves no
    /// more.
    pub moves_searched: u32,
    /// Whether that is under [`MOST_MOVES`], because the search ran out of work.
    pub cut_short: bool,
}

/// A place for the ship. The plan that it makes has passed the check.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS), ts(rename = "QuotedOffer"))]
pub struct Offer {
    /// Where it floats out.
    #[serde(flatten)]
    pub place: FloatOut,
    /// The day on which its stay starts.
    pub start_day: f64,
    /// The day on which it floats out.
    pub day: f64,
    /// What the plan costs more. Moves can make it negative, by emptying a batch or ending a delay.
    pub extra_cost: f64,
    /// The parts of that.
    pub costs: Costs,
    /// The booked ships that make way.
    pub moves: Vec<Move>,
    /// The row to add to the order book: a firm order, due on `day`.
    pub ship: Ship,
    /// The whole plan with that row and those moves. To book the offer, add the row and keep this.
    pub plan: Plan,
}

/// Why a ship has no place unless others move.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum NoPlace {
    /// It would have none in an empty yard.
    Impossible {
        /// What stands in the way.
        cause: Obstacle,
    },
    /// Wherever it could go, it would break one of these rules beside the booked ships.
    Crowded {
        /// Those rules.
        rules: Vec<Rule>,
    },
}

/// The plan that the bookings make, if they all hold and no firm order that could be built lacks one.
/// It declines the enquiries that are not booked.
///
/// # Errors
/// The scenario's faults.
pub fn booked_plan(scenario: &Scenario) -> Result<Option<Plan>, Vec<Fault>> {
    scenario.validate()?;
    let schedule = as_booked(scenario);
    let score = schedule.score();
    let is_whole = scenario.bookings.is_some()
        && score.moved == 0
        && score.unbuilt == schedule.instance.impossible();
    Ok(checked(scenario, &schedule).filter(|_| is_whole))
}

/// Quotes one more ship of the type `label`, which is a row's name or its `type`, beside the batches
/// of a `plan` that keeps every rule. Its stay starts before neither today nor `from_day`.
///
/// ```
/// use dockmix_core::{Options, Scenario, quote::quote, solve};
///
/// let scenario = Scenario::from_json_text(
///     r#"{"docks": [{"name": "Dock 1", "length": 400, "cycle_days": 40, "cost": 9}],
///         "ships": [{"name": "Ferry", "length": 200, "demand": 2}]}"#,
/// )?;
/// let plan = solve(&scenario, &Options::default())?;
/// let offer = quote(&scenario, &plan.batches, "Ferry", None)?.earliest.unwrap();
/// assert_eq!((offer.day, offer.extra_cost), (80.0, 9.0));
/// # Ok::<(), Vec<dockmix_core::Fault>>(())
/// ```
///
/// # Errors
/// The faults of the scenario, with the plan and the ship in it. That of `label` has the field `type`,
/// and that of `from_day` the field `from`.
pub fn quote(
    scenario: &Scenario,
    plan: &[Batch],
    label: &str,
    from_day: Option<f64>,
) -> Result<Quote, Vec<Fault>> {
    scenario.validate()?;
    let model = newcomer::model(scenario, label)?;
    let scenario = newcomer::added(scenario.keeping(plan), model, from_day)?;
    let before = as_booked(&scenario);
    let ship = before.instance.orders[scenario.ships.len() - 1].ship;
    let (openings, rules) = openings::openings(&before, ship);
    let earliest = openings.iter().min_by_key(|at| (at.day, at.cost));
    let cheapest = openings.iter().min_by_key(|at| (at.cost, at.day));
    let offer = |after: &Schedule, at| Offer::new(&scenario, &before, after, at);
    let unmoved = |opening: &openings::Opening| {
        offer(&opening.taken(&before), opening.at).expect("each of its batches has had a layout")
    };
    let earlier = |lateness| {
        let (plans, searched) =
            ejection::earlier(&before, ship, earliest.map(|at| at.day), lateness);
        let offers = plans.iter().map(|(after, at)| offer(after, *at));
        let offers: Option<Vec<_>> = offers.collect();
        offers.map_or((Vec::new(), 0), |offers| (offers, searched))
    };
    let (moving, moves_searched) = earlier(Lateness::MayRise);
    let delays = moving.last().is_some_and(|last| last.costs.lateness > 0.0);
    let is_new = |offer: &Offer| {
        let is_as_good =
            |other: &Offer| other.day <= offer.day && other.extra_cost <= offer.extra_cost;
        !moving.iter().any(is_as_good)
    };
    let punctual = delays
        .then(|| earlier(Lateness::Held).0.pop())
        .flatten()
        .filter(is_new);
    let no_place = || match before.instance.can_build(ship) {
        true => NoPlace::Crowded { rules },
        false => NoPlace::Impossible {
            cause: plan::diagnose(&before, ship, true),
        },
    };
    Ok(Quote {
        like: model.name.clone(),
        earliest: earliest.map(unmoved),
        cheapest: cheapest.map(unmoved),
        no_place: openings.is_empty().then(no_place),
        moving,
        punctual,
        moves_searched,
        cut_short: moves_searched < MOST_MOVES,
    })
}

impl Offer {
    /// The last row of `scenario` floats out `at` that place in `after`, and nowhere in `before`.
    /// None if the search among the lanes gives up on a batch that a ship has left.
    fn new(scenario: &Scenario, before: &Schedule, after: &Schedule, at: Berthing) -> Option<Self> {
        let (instance, dock) = (&after.instance, &after.instance.docks[at.dock]);
        let plan = checked(scenario, after)?;
        let day = decimal(dock.slots.end(at.slot));
        let mut booked = scenario.clone();
        let row = booked.ships.len() - 1;
        // Without a due day, the next quote would move it as far as it liked.
        booked.ships[row].due_day = Some(day);
        if booked.validate().is_err() {
            booked.ships[row].due_day = None;
        }
        let extra = after.score().cost - before.score().cost;
        let batches = after.batch_cost() - before.batch_cost();
        let moved = i128::from(after.score().moved) - i128::from(before.score().moved);
        let moves = moved * i128::from(instance.move_cost);
        Some(Self {
            place: FloatOut {
                dock: dock.name.clone(),
                slot: at.slot,
                tandem: at.is_tandem,
            },
            start_day: decimal(dock.slots.start(at.first_slot())),
            day,
            extra_cost: decimal(extra),
            costs: Costs {
                batches: decimal(batches),
                lateness: decimal(extra - batches - moves),
                moves: decimal(moves),
                margins: 0.0,
            },
            moves: plan.moves.clone(),
            ship: booked.ships.swap_remove(row),
            plan,
        })
    }
}

fn as_booked(scenario: &Scenario) -> Schedule {
    first_fit::as_booked(&Rc::new(Instance::new(scenario)))
}

fn checked(scenario: &Scenario, schedule: &Schedule) -> Option<Plan> {
    plan::write(schedule, &Claims::default()).filter(|plan| check(scenario, plan).is_ok())
}
