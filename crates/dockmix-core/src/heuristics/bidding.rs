//! Annealing in which ships bid for room.
//!
//! Long stays tie a dock's batches together, so no small change leads from one good plan to the next.
//! Three things smooth the way, and the plan passes through ones that lack a few ships:
//!
//! - A ship is built only where it pays its way, and otherwise waits at its *bid*. That starts a little
//!   above its dual, rises while it waits, and sinks back while it has a place.
//! - A batch gets a *discount* for its waste, so that it opens and closes a ship at a time. At first
//!   it pays about as much as it uses, as in the relaxation.
//! - A batch that stays wasteful pays a rising *rent*, so that others get their turn.

use super::anneal::Annealer;
use super::window::Window;

/// A first bid, in proportion to the dual and beyond that. A batch costs about 1.
const MARKUP: (f64, f64) = (1.4, 0.02);

/// At the start of a run and at its end: the temperature, and the discount. That of 2 is in proportion
/// to the waste, and one of up to 1 goes with its square.
const HEAT: [f64; 2] = [0.035, 0.02];
const DISCOUNT: [f64; 2] = [1.4, 0.6];

/// With this many ships, each run of four starts hotter than the last by the first temperature.
const FEW_SHIPS: f64 = 40.0;

/// Bids and rents change after this many steps a ship: up by the first share, and back by the second.
const STEPS_PER_SHIP: usize = 2;
const BID_RATES: (f64, f64) = (0.07, 0.005);
const RENT_RATES: (f64, f64) = (0.008, 0.004);

/// After this many changes without a plan that has all its ships, bids rise twice as fast.
const PATIENCE: f64 = 40.0;

pub(super) struct Bidding {
    first_bids: Vec<f64>,
    heat: [f64; 2],
    /// The steps from one change to the next, and those since the last.
    period: usize,
    steps: usize,
    changes_while_short: f64,
}

impl Bidding {
    pub fn first_bid(worth: f64) -> f64 {
        MARKUP.0 * worth + MARKUP.1
    }

    /// Runs take turns at starting hotter, by more the fewer ships there are: those set again quickly.
    pub fn new(annealer: &mut Annealer, window: &Window, seed: u64) -> Self {
        annealer.focus_on(&window.days);
        let hotter = (seed % 4) as f64 * (FEW_SHIPS / window.ships as f64).powi(2).min(2.0);
        Self {
            heat: [HEAT[0] * (1.0 + hotter), HEAT[1]],
            first_bids: annealer.energy.penalties.clone(),
            period: STEPS_PER_SHIP * window.ships.min(annealer.energy.penalties.len()),
            steps: 0,
            changes_while_short: 0.0,
        }
    }

    /// Prepares `steps` more, with this share of the run `left`, and returns their temperature.
    /// Bids rise only while the schedule `is_short` of ships.
    pub fn prepare(
        &mut self,
        annealer: &mut Annealer,
        steps: usize,
        left: f64,
        is_short: bool,
    ) -> f64 {
        let now = |[first, last]: [f64; 2]| last + (first - last) * left;
        let (schedule, energy) = (&annealer.schedule, &mut annealer.energy);
        let discount = now(DISCOUNT);
        energy.discounts = [(discount - 1.0).max(0.0), 1.0 - (discount - 1.0).abs()];
        self.steps += steps;
        if self.steps >= self.period {
            self.steps = 0;
            self.changes_while_short = (self.changes_while_short + 1.0) * f64::from(is_short);
            let rise = BID_RATES.0 * (1.0 + self.changes_while_short / PATIENCE);
            for ((bid, first), &waiting) in energy
                .penalties
                .iter_mut()
                .zip(&self.first_bids)
                .zip(schedule.unbuilt())
            {
                // An enquiry has no bid, but its margin.
                let rises = is_short && waiting > 0 && *first > 0.0;
                *bid += if rises {
                    rise * (first + 0.2)
                } else {
                    BID_RATES.1 * (first - *bid)
                };
            }
            for ((terms, waste), batch) in energy
                .terms
                .iter_mut()
                .zip(&energy.wastes)
                .zip(schedule.batches())
            {
                let unused = terms.cost * terms.idle(*waste) * f64::from(!batch.mix.is_empty());
                terms.rent += RENT_RATES.0 * unused - RENT_RATES.1 * terms.rent;
            }
            annealer.work += 3 * schedule.batches().len() as u64;
        }
        now(self.heat)
    }
}
