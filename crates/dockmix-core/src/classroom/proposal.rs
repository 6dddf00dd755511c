//! A student's pattern.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::Pattern;
use super::board::Board;
use crate::exact::decimal;
use crate::formulation::{self, Item};
use crate::instance::{Instance, Part};
use crate::packing::{self, Misfit, Mix};
use crate::scenario::{Fault, Scenario};
use crate::tolerance::SAVING;

/// A pattern that a student adds in one round, in place of those that pricing finds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Proposal {
    /// The round whose prices it answers.
    pub round: u32,
    /// Where it runs.
    pub venue: usize,
    /// What it holds.
    pub hulls: Vec<HullCount>,
}

/// Equal hulls in a student's pattern.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct HullCount {
    /// The ship type.
    pub ship: usize,
    /// Null for ships built whole.
    pub part: Option<Part>,
    /// How many.
    pub count: u32,
}

/// How a student's pattern stands at one round's prices.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Appraisal {
    /// The hulls that its venue admits.
    pub offers: Vec<Offer>,
    /// The pattern, whether or not it fits.
    pub pattern: Pattern,
    /// The length that it takes in all lanes together, clearances included.
    pub length: f64,
    /// Its weight.
    pub weight: f64,
    /// Why it does not fit.
    pub excess: Option<Overload>,
    /// Its reduced cost.
    pub reduced_cost: f64,
    /// Whether that is negative by more than rounding error.
    pub improves: bool,
}

/// A hull that a student may choose.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Offer {
    /// The ship type.
    pub ship: usize,
    /// Null for a ship built whole.
    pub part: Option<Part>,
    /// Its length.
    pub length: f64,
    /// Its weight.
    pub weight: f64,
    /// Its worth at the round's prices.
    pub worth: f64,
    /// No pattern holds more than are ordered.
    pub most: u32,
}

/// Why a pattern does not fit its dock.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Overload {
    /// It is longer than all lanes together.
    TooLong,
    /// It is short enough in all, but no way to share it among the lanes was found.
    Lanes,
    /// It is over the capacity.
    TooHeavy,
    /// It is over a further limit.
    Resource,
}

/// Appraises `proposal` at the `prices` of a [`Round`](super::Round). None if it names a venue or
/// a hull that is not on offer, or more hulls than are ordered.
pub fn appraise(
    scenario: &Scenario,
    proposal: &Proposal,
    prices: &[f64],
) -> Result<Option<Appraisal>, Vec<Fault>> {
    let scenario = &scenario.afresh()?;
    let formulation = Board::formulate(scenario);
    let board = Board::new(&formulation);
    let Some(pattern) = proposal.read(&board) else {
        return Ok(None);
    };
    let (instance, duals, wanted) = (
        board.instance(),
        board.read_prices(prices),
        board.root.wanted(),
    );
    let offer = |item: &Item| {
        let hull = &instance.hulls[item.hull];
        Offer {
            ship: hull.ship,
            part: hull.part,
            length: decimal(hull.length),
            weight: decimal(hull.weight()),
            worth: board.money(item.worth(&duals)),
            most: board.root.most_of(item, &wanted),
        }
    };
    let (dock, mix) = (board.dock(proposal.venue), &pattern.mix);
    let excess = packing::fit(instance, dock, mix)
        .err()
        .map(|misfit| match misfit {
            Misfit::Length => Overload::TooLong,
            Misfit::Limit(0) => Overload::TooHeavy,
            Misfit::Limit(_) => Overload::Resource,
            Misfit::Lanes | Misfit::Unknown => Overload::Lanes,
        });
    let reduced_cost = board.column(Rc::clone(&pattern)).reduced_cost(&duals);
    Ok(Some(Appraisal {
        offers: formulation.subproblems[proposal.venue]
            .items
            .iter()
            .map(offer)
            .collect(),
        pattern: board.show(&pattern),
        length: decimal(length(instance, dock, mix)),
        weight: decimal(weight(instance, mix)),
        excess,
        reduced_cost: board.money(reduced_cost),
        improves: reduced_cost < -SAVING,
    }))
}

impl Proposal {
    /// The pattern that it names, which need not fit.
    pub(super) fn read(&self, board: &Board) -> Option<Rc<formulation::Pattern>> {
        let (items, wanted) = (
            &board.formulation().subproblems.get(self.venue)?.items,
            board.root.wanted(),
        );
        let (hulls, mut mix) = (&board.instance().hulls, Mix::new());
        for &HullCount { ship, part, count } in &self.hulls {
            let is_it =
                |item: &&Item| (hulls[item.hull].ship, hulls[item.hull].part) == (ship, part);
            let item @ &Item { hull, .. } = items.iter().find(is_it)?;
            if count > board.root.most_of(item, &wanted) || mix.iter().any(|known| known.0 == hull)
            {
                return None;
            }
            mix.push((hull, count));
        }
        Some(board.formulation().pattern(self.venue, mix))
    }
}

/// The length that `mix` takes in all lanes together, with the fewest clearances that it needs.
pub(super) fn length(instance: &Instance, dock: usize, mix: &[(usize, u32)]) -> i128 {
    let (mut length, mut places) = (0, 0);
    for &(hull, count) in mix {
        let taken = i128::from(count) * i128::from(packing::lanes_taken(instance, dock, hull));
        length += taken * i128::from(instance.hulls[hull].length);
        places += taken;
    }
    length
        + (places - i128::from(instance.docks[dock].lanes)).max(0) * i128::from(instance.clearance)
}

pub(super) fn weight(instance: &Instance, mix: &[(usize, u32)]) -> i128 {
    let weight =
        |&(hull, n): &(usize, u32)| i128::from(instance.hulls[hull].weight()) * i128::from(n);
    mix.iter().map(weight).sum()
}
