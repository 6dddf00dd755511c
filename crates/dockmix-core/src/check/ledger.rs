//! The rules that span batches: demand, slots, batch limits and the pairing of parts.

use super::exact;
use crate::plan::{Batch, Part, Placement};
use crate::scenario::Scenario;

/// What a plan's entries add up to.
pub(super) struct Ledger<'a> {
    scenario: &'a Scenario,
    /// Per ship type, how many are built.
    built: Vec<u128>,
    /// Per dock.
    batches: Vec<u64>,
    /// Dock, first slot and the slot after the last.
    spans: Vec<(usize, u64, u64)>,
    /// At a dock, ship and slot, a step in the first parts that arrive less the second parts there.
    steps: Vec<((usize, usize, u64), i64)>,
}

impl<'a> Ledger<'a> {
    pub fn new(scenario: &'a Scenario) -> Self {
        Self {
            scenario,
            built: vec![0; scenario.ships.len()],
            batches: vec![0; scenario.docks.len()],
            spans: Vec::new(),
            steps: Vec::new(),
        }
    }

    pub fn enter_batch(&mut self, dock: usize, batch: &Batch) {
        let (slot, repeat) = (u64::from(batch.slot), u64::from(batch.repeat));
        self.batches[dock] += repeat;
        self.spans.push((dock, slot, slot + repeat));
    }

    pub fn enter_hulls(&mut self, dock: usize, ship: usize, batch: &Batch, hulls: &Placement) {
        if hulls.part != Some(Part::First) {
            self.built[ship] += u128::from(hulls.count) * u128::from(batch.repeat);
        }
        let (from, step) = match hulls.part {
            None => return,
            Some(Part::First) => (u64::from(batch.slot) + 1, i64::from(hulls.count)),
            Some(Part::Second) => (u64::from(batch.slot), -i64::from(hulls.count)),
        };
        self.steps.push(((dock, ship, from), step));
        self.steps
            .push(((dock, ship, from + u64::from(batch.repeat)), -step));
    }

    /// The cost of the batches, in millionths.
    pub fn cost(&self) -> i128 {
        let docks = self.scenario.docks.iter().zip(&self.batches);
        docks
            .map(|(dock, &batches)| exact(dock.cost.unwrap_or(1.0)) * i128::from(batches))
            .sum()
    }

    /// Adds each rule that the entries break together to `broken`. `unbuilt` has a count for each
    /// ship type.
    pub fn balance(mut self, unbuilt: &[u64], broken: &mut Vec<String>) {
        let Scenario { docks, ships, .. } = self.scenario;
        for ((ship, built), &unbuilt) in ships.iter().zip(&self.built).zip(unbuilt) {
            let accounted = built + u128::from(unbuilt);
            let (name, demand) = (&ship.name, ship.demand.unwrap_or(1));
            if accounted != u128::from(demand) {
                broken.push(format!(
                    "{name}: {accounted} built or listed as unbuilt, {demand} ordered"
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
        self.spans.sort();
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
        self.steps.sort();
        for steps in self.steps.chunk_by(|a, b| a.0 == b.0) {
            if steps.iter().map(|&(_, step)| step).sum::<i64>() != 0 {
                let (dock, ship, slot) = steps[0].0;
                let (dock, ship) = (&docks[dock].name, &ships[ship].name);
                broken.push(format!(
                    "{dock}, slot {slot}: the parts of {ship} do not pair up"
                ));
            }
        }
    }
}
