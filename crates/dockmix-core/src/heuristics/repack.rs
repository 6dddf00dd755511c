//! Annealing for the first three goals, steered by the master's duals.

use super::anneal::{Annealer, Energy, Terms};
use super::bidding::Bidding;
use super::window::Window;
use crate::budget::{Budget, MILLISECOND, Work};
use crate::formulation::{Formulation, Goal, Node, Units};
use crate::schedule::Schedule;

/// Steps between two changes of the temperature.
const STEPS: usize = 64;

/// The first temperature, where a batch costs about 1, and the share of exchanges: for getting ships
/// into the batches that there are, and for saving batches.
const PACKING: (f64, f64) = (0.002, 0.95);
const SAVING: (f64, f64) = (0.01, 0.8);

/// The least work between two solutions that are handed on.
const NEWS_WORK: Work = 30 * MILLISECOND;

/// With more ships unbuilt than this, the question is which to leave out, and bids only get in the way.
const FEW_UNBUILT: Units = 5;

/// One run of annealing.
pub(crate) struct Attempt<'a> {
    pub formulation: &'a Formulation,
    pub duals: &'a [f64],
    /// It looks for a solution below this.
    pub cutoff: Units,
    /// Whether it holds the cost below the cutoff and lets ships wait, or the other way round.
    pub lets_ships_wait: bool,
    pub work: Work,
    pub seed: u64,
    /// Where ships bid, the part of the plan that may change.
    pub window: Window,
}

pub(crate) fn takes(schedule: &Schedule) -> bool {
    Annealer::takes(schedule)
}

impl Attempt<'_> {
    /// Hands `found` better and better solutions below the cutoff. `start` need not be one.
    pub async fn run(&self, start: Schedule, budget: &Budget, found: impl AsyncFn(Schedule)) {
        let (formulation, last_day) = (self.formulation, last_day(&start));
        let mut annealer =
            Annealer::new(start, last_day, self.seed, |schedule| self.energy(schedule));
        let is_capped = self.lets_ships_wait && formulation.goal != Goal::FewestUnbuilt;
        if is_capped {
            annealer.most_cost = (self.cutoff - 1) * i128::from(formulation.unit);
            annealer.shed_cost();
        }
        let heat;
        (heat, annealer.exchanges) = if is_capped { PACKING } else { SAVING };
        let mut bidding = annealer
            .energy
            .is_bidding()
            .then(|| Bidding::new(&mut annealer, &self.window, self.seed));
        annealer.exchanges *= f64::from(bidding.is_none());
        let (mut best, mut spent, mut told) = (self.cutoff, 0, (self.cutoff, 0));
        while spent < self.work && !(is_capped && best < self.cutoff) {
            let left = 1.0 - spent as f64 / self.work as f64;
            let is_short = formulation.goal == Goal::FewestUnbuilt
                || formulation.objective(annealer.schedule.score()).is_none();
            let temperature = match &mut bidding {
                Some(bidding) => bidding.prepare(&mut annealer, STEPS, left, is_short),
                None => heat * (0.1 + left * left),
            };
            for _ in 0..STEPS {
                annealer.step(temperature, |schedule, _| {
                    let objective = formulation
                        .objective(schedule.score())
                        .filter(|&found| found < best);
                    objective.inspect(|&found| best = found).is_some()
                });
            }
            annealer.checkpoint();
            spent += annealer.work;
            budget.spend(std::mem::take(&mut annealer.work)).await;
            if best < told.0 && spent > told.1 + NEWS_WORK {
                told = (best, spent);
                found(annealer.best()).await;
            }
        }
        if best < told.0 {
            found(annealer.best()).await;
        }
    }

    fn energy(&self, schedule: &Schedule) -> Energy {
        let Self {
            formulation, duals, ..
        } = self;
        let instance = &formulation.instance;
        let dearest = duals[..instance.ships.len()]
            .iter()
            .fold(1e-9, |most, &dual| dual.max(most));
        let longest = instance
            .ships
            .iter()
            .fold(1, |most, ship| ship.length.max(most));
        let pays = !self.lets_ships_wait && formulation.goal != Goal::FewestUnbuilt;
        let bids = instance.properties.ties_batches
            && (pays || (!self.lets_ships_wait && self.cutoff <= FEW_UNBUILT));
        let per_cost = f64::from(pays) * formulation.weight as f64
            / (formulation.scale * formulation.unit as f64);
        // Length tells apart the ships whose duals are zero, or are all the cost of going unbuilt.
        let worth = |ship: usize| {
            let size = dearest * instance.ships[ship].length as f64 / longest as f64;
            duals[ship].max(0.02 * size) + 0.001 * size
        };
        let of_hull = |hull: usize| worth(instance.hulls[hull].ship) * instance.share_of_stay(hull);
        let worths: Vec<f64> = (0..instance.hulls.len()).map(of_hull).collect();
        // At the duals, no batch is worth more than its cost and the duals of its limits.
        let batches = schedule.batches();
        let mut wastes: Vec<f64> = vec![1.0; batches.len()];
        let root = Node::root(formulation);
        for (index, subproblem) in formulation.subproblems.iter().enumerate() {
            let most = formulation.master_cost(index)
                - root.count_rows(index).map(|row| duals[row]).sum::<f64>();
            for slots in &subproblem.slots {
                subproblem
                    .dock
                    .inspect(|&dock| wastes[schedule.within(dock, slots)].fill(most));
            }
        }
        let terms = batches
            .iter()
            .zip(&wastes)
            .filter(|_| bids)
            .map(|(batch, most)| Terms {
                cost: per_cost * instance.docks[batch.dock].cost as f64,
                rent: 0.0,
                per_waste: 1.0 / most.max(1e-6),
            });
        let terms = terms.collect();
        for (waste, batch) in wastes.iter_mut().zip(batches) {
            *waste -= batch
                .mix
                .iter()
                .map(|&(hull, count)| worths[hull] * f64::from(count))
                .sum::<f64>();
        }
        let penalty = |ship: usize| match formulation.goal {
            _ if instance.ships[ship].margin.is_some() => 0.0,
            _ if bids && !instance.ships[ship].is_locked => {
                Bidding::first_bid(if pays { worth(ship) } else { 0.1 })
            }
            _ if pays || bids => 1e3 * dearest.max(1.0),
            Goal::LeastCost { unbuilt: 0 } => worth(ship),
            // Where some ships stay unbuilt, the dearest should.
            _ => 3.0 * dearest - 0.5 * worth(ship),
        };
        Energy {
            penalties: (0..instance.ships.len()).map(penalty).collect(),
            per_cost,
            per_charge: per_cost,
            per_move: formulation.move_charge as f64 / formulation.scale,
            worths,
            wastes,
            terms,
            ..Energy::default()
        }
    }
}

/// The horizon, or else a day by which each dock could run twice its batches after the last day that is named.
fn last_day(schedule: &Schedule) -> i128 {
    let instance = &schedule.instance;
    let slowest = instance
        .docks
        .iter()
        .map(|dock| dock.slots.cycle)
        .max()
        .unwrap_or(0);
    let released = instance
        .ships
        .iter()
        .map(|ship| ship.release)
        .max()
        .unwrap_or(0);
    let openings = instance
        .docks
        .iter()
        .flat_map(|dock| dock.slots.openings().map(|slot| dock.slots.start(slot)));
    let booked = instance
        .ways
        .iter()
        .filter_map(|way| way.keeps)
        .map(|(at, _)| instance.docks[at.dock].slots.end(at.slot));
    let released = openings.chain(booked).fold(released.into(), i128::max);
    let enough = 2 * schedule.last_day() + released + 10 * i128::from(slowest);
    instance.horizon.map_or(enough, i128::from)
}
