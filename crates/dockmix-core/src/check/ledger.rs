//! The rules that span batches: demand, slots, batch limits and the order of stages.

use super::{cycle, exact, slot_start, stay};
use crate::plan::{Batch, Placement};
use crate::scenario::{Scenario, limits};

/// What a plan's entries add up to.
pub(super) struct Ledger<'a> {
    scenario: &'a Scenario,
    /// Per ship type, how many are built.
    built: Vec<u128>,
    /// Per dock.
    batches: Vec<u64>,
    /// Dock, first slot and the slot after the last.
    spans: Vec<(usize, u64, u64)>,
    /// A step in the hulls that arrive from the slot before, less those that are there.
    steps: Vec<(Arrival, i64)>,
    /// In millionths.
    lateness: i128,
}

/// A dock, a ship and a slot, whether it is built semi-tandem, and the stage that it arrives at.
type Arrival = (usize, usize, u64, bool, u64);

impl<'a> Ledger<'a> {
    pub fn new(scenario: &'a Scenario) -> Self {
        Self {
            scenario,
            built: vec![0; scenario.ships.len()],
            batches: vec![0; scenario.docks.len()],
            spans: Vec::new(),
            steps: Vec::new(),
            lateness: 0,
        }
    }

    pub fn enter_batch(&mut self, dock: usize, batch: &Batch) {
        let (slot, repeat) = (u64::from(batch.slot), u64::from(batch.repeat));
        self.batches[dock] += repeat;
        self.spans.push((dock, slot, slot + repeat));
    }

    pub fn enter_hulls(&mut self, dock: usize, ship: usize, batch: &Batch, hulls: &Placement) {
        let (site, order) = (&self.scenario.docks[dock], &self.scenario.ships[ship]);
        let (is_tandem, stage, count) = (
            hulls.part.is_some(),
            u64::from(hulls.stage()),
            i64::from(hulls.count),
        );
        let (slot, repeat) = (u64::from(batch.slot), u64::from(batch.repeat));
        let floats_out = i128::from(stage) == stay(order, site, is_tandem);
        for (is_so, from, stage, step) in [
            (!floats_out, slot + 1, stage + 1, count),
            (stage > 1, slot, stage, -count),
        ] {
            if is_so {
                self.steps
                    .push(((dock, ship, from, is_tandem, stage), step));
                self.steps
                    .push(((dock, ship, from + repeat, is_tandem, stage), -step));
            }
        }
        if !floats_out {
            return;
        }
        self.built[ship] += u128::from(hulls.count) * u128::from(repeat);
        // More ships than can be ordered are refused for that.
        let is_counted = hulls.count > 0 && self.built[ship] <= limits::TIMED_SHIPS as u128;
        if let Some((due, each_day)) = order.due_day.zip(order.late_cost).filter(|_| is_counted) {
            for slot in slot..slot + repeat {
                let days = (slot_start(site, slot.into()) + cycle(site) - exact(due)).max(0);
                let each = days.saturating_mul(exact(each_day)).saturating_add(500_000) / 1_000_000;
                self.lateness = self.lateness.saturating_add(each * i128::from(count));
            }
        }
    }

    pub fn batches(&self) -> u64 {
        self.batches.iter().sum()
    }

    /// The cost of the batches, the lateness and the ships `declined`, in millionths.
    pub fn cost(&self, declined: &[u64]) -> i128 {
        let Scenario { docks, ships, .. } = self.scenario;
        let batches = docks
            .iter()
            .map(|dock| dock.cost.unwrap_or(1.0))
            .zip(&self.batches);
        let margins = ships
            .iter()
            .map(|ship| ship.margin.unwrap_or(0.0))
            .zip(declined);
        let costs = batches
            .chain(margins)
            .map(|(each, &count)| exact(each) * i128::from(count));
        costs.fold(self.lateness, i128::saturating_add)
    }

    /// Adds each rule that the entries break together to `broken`. `unbuilt` and `declined` have a
    /// count for each ship type.
    pub fn balance(mut self, unbuilt: &[u64], declined: &[u64], broken: &mut Vec<String>) {
        let Scenario { docks, ships, .. } = self.scenario;
        for (at, ship) in ships.iter().enumerate() {
            let accounted = self.built[at] + u128::from(unbuilt[at] + declined[at]);
            let (name, demand) = (&ship.name, ship.demand.unwrap_or(1));
            if declined[at] > 0 && ship.margin.is_none() {
                broken.push(format!("{name}: a firm order is declined"));
            }
            if accounted != u128::from(demand) {
                let listed = if ship.margin.is_some() {
                    "unbuilt or declined"
                } else {
                    "unbuilt"
                };
                broken.push(format!(
                    "{name}: {accounted} built or listed as {listed}, {demand} ordered"
                ));
            }
        }
        for (dock, &batches) in docks.iter().zip(&self.batches) {
            if dock.max_batches.is_some_and(|most| batches > most.into()) {
                broken.push(format!(
                    "{}: {batches} batches are more than it may run",
                    dock.name
                ));
            }
        }
        self.spans.sort_unstable();
        for (&(dock, _, end), &(next_dock, slot, _)) in
            self.spans.iter().zip(self.spans.iter().skip(1))
        {
            if dock == next_dock && slot < end {
                broken.push(format!(
                    "{}, slot {slot}: two batches share the slot",
                    docks[dock].name
                ));
            }
        }
        self.steps.sort_unstable();
        for steps in self.steps.chunk_by(|a, b| a.0 == b.0) {
            if steps.iter().map(|&(_, step)| step).sum::<i64>() != 0 {
                let (dock, ship, slot, is_tandem, _) = steps[0].0;
                let fault = if is_tandem {
                    ["parts", "pair up"]
                } else {
                    ["stages", "follow on"]
                };
                let (dock, ship) = (&docks[dock].name, &ships[ship].name);
                broken.push(format!(
                    "{dock}, slot {slot}: the {} of {ship} do not {}",
                    fault[0], fault[1]
                ));
            }
        }
    }
}
