//! Between counts of patterns and batches in slots.

use std::collections::BTreeMap;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Formulation, Pattern};
use crate::instance::Hull;
use crate::packing::{self, Mix};
use crate::schedule::Schedule;

/// Per dock and slot, the hulls of longer stays that a batch has room for.
type Staged = BTreeMap<(usize, u32), Mix>;

impl Formulation {
    /// Gives each batch a slot. Surplus ships are left out, and so are those that break a rule
    /// which the formulation's [`Detail`](super::Detail) leaves aside.
    pub fn schedule(&self, batches: &[(Rc<Pattern>, i64)]) -> Schedule {
        let instance = &self.instance;
        let mut waiting = vec![Vec::new(); self.subproblems.len()];
        let subproblem_most = |at: usize, hull| {
            self.subproblems[at]
                .item(hull)
                .map_or(0, |item| i64::from(item.most))
        };
        for (pattern, count) in self.gathered(batches) {
            let (wholes, stages): (Mix, Mix) = pattern
                .mix
                .iter()
                .copied()
                .partition(|h| instance.is_whole(h.0));
            // Stages are laid slot by slot, so those that no demand could use are dropped first.
            let demands = stages.iter().map(|h| {
                subproblem_most(pattern.subproblem, h.0) * instance.stages(h.0).len() as i64
            });
            let with_stages = demands.sum::<i64>().min(count);
            let without = (wholes.clone(), Mix::new(), count - with_stages);
            let entries = [(wholes, stages, with_stages), without];
            waiting[pattern.subproblem].extend(entries.into_iter().filter(|entry| entry.2 > 0));
        }
        let (mut schedule, mut staged) = (Schedule::new(instance), Staged::new());
        for (subproblem, mut waiting) in self.subproblems.iter().zip(waiting) {
            let Some(dock) = subproblem.dock else {
                continue;
            };
            // By the stages of a batch, the one among those that wait that follows it best.
            let mut followers = FxHashMap::default();
            for (mut slot, last) in subproblem.slots.iter().map(|s| s.clone().into_inner()) {
                while slot <= last && !waiting.is_empty() {
                    let before = staged.get(&(dock, slot - 1)).map_or(&[][..], |mix| mix);
                    let rank = |&at: &usize| {
                        let stages = &waiting[at].1;
                        (self.unpaired(before, stages), self.unpaired(stages, stages))
                    };
                    let has_choice = !self.links.is_empty();
                    let best = || {
                        (0..waiting.len())
                            .filter(|_| has_choice)
                            .min_by_key(rank)
                            .unwrap_or(0)
                    };
                    let next = *followers
                        .entry(Mix::from_slice(before))
                        .or_insert_with(best);
                    let (wholes, stages, count) = &mut waiting[next];
                    if let Some(until) = schedule.overload(dock, slot, wholes) {
                        slot = instance.docks[dock].slots.first_from(until);
                        continue;
                    }
                    let most = if stages.is_empty() && instance.max_load.is_none() {
                        i64::from(last - slot) + 1
                    } else {
                        1
                    };
                    let repeat = lay(&mut schedule, dock, slot, most.min(*count) as u32, wholes);
                    if !stages.is_empty() {
                        staged.insert((dock, slot), stages.clone());
                    }
                    (slot, *count) = (slot + repeat, *count - i64::from(repeat));
                    if *count == 0 {
                        waiting.remove(next);
                        followers.clear();
                    }
                }
            }
        }
        add_stays(&mut schedule, staged);
        schedule
    }

    /// `batches` with one entry for each pattern, where there are stages, which set their order.
    fn gathered<'a>(&self, batches: &'a [(Rc<Pattern>, i64)]) -> Vec<(&'a Pattern, i64)> {
        let (mut gathered, mut known) = (Vec::<(&Pattern, i64)>::new(), FxHashMap::default());
        for (pattern, count) in batches {
            match *known.entry(pattern).or_insert(gathered.len()) {
                at if at < gathered.len() && !self.links.is_empty() => gathered[at].1 += count,
                _ => gathered.push((pattern, *count)),
            }
        }
        gathered
    }

    /// How many stages lack their partner if a batch with `after` follows one with `before`.
    fn unpaired(&self, before: &[(usize, u32)], after: &[(usize, u32)]) -> u32 {
        let (instance, mut balance) = (&self.instance, FxHashMap::<usize, i64>::default());
        for &(hull, count) in before.iter().filter(|h| !instance.is_last(h.0)) {
            *balance.entry(hull).or_default() += i64::from(count);
        }
        for &(hull, count) in after.iter().filter(|h| h.0 > instance.stages(h.0).start) {
            *balance.entry(instance.stand_in(hull - 1)).or_default() -= i64::from(count);
        }
        balance
            .values()
            .map(|left| left.unsigned_abs() as u32)
            .sum()
    }

    /// The patterns of `schedule` with their counts, as far as there are subproblems for them.
    pub fn patterns(&self, schedule: &Schedule) -> Vec<(Rc<Pattern>, i64)> {
        let mut patterns = Vec::new();
        for (index, subproblem) in self.subproblems.iter().enumerate() {
            let Some(dock) = subproblem.dock else {
                let ships = subproblem
                    .items
                    .iter()
                    .map(|item| (item.hull, schedule.unbuilt()[item.gives]));
                let unbuilt = ships.filter(|&(_, count)| count > 0);
                patterns.extend(
                    unbuilt.map(|(hull, count)| (self.pattern(index, [(hull, 1)]), count.into())),
                );
                continue;
            };
            for slots in &subproblem.slots {
                for batch in &schedule.batches()[schedule.within(dock, slots)] {
                    let admitted = |&(hull, count): &(usize, u32)| {
                        let unbooked = self
                            .instance
                            .same_stage(hull, self.instance.hulls[hull].ship);
                        let mut hulls = [self.instance.stand_in(hull)].into_iter().chain(unbooked);
                        Some((hulls.find(|&hull| subproblem.item(hull).is_some())?, count))
                    };
                    let mix: Option<Mix> = batch.mix.iter().map(admitted).collect();
                    if let Some(mix) = mix.filter(|mix| !mix.is_empty()) {
                        let last = *batch.slots().end().min(slots.end());
                        let count = last - batch.slot.max(*slots.start()) + 1;
                        patterns.push((self.pattern(index, mix), count.into()));
                    }
                }
            }
        }
        patterns
    }
}

/// Spreads what is still wanted of `wholes` over `batches`, and lays the first of those that are alike
/// from `slot` on. Returns how many they are.
fn lay(schedule: &mut Schedule, dock: usize, slot: u32, batches: u32, wholes: &Mix) -> u32 {
    let (instance, mut mix, mut repeat) = (Rc::clone(&schedule.instance), Mix::new(), batches);
    for &(hull, count) in wholes {
        let slots = instance.slots_of(hull, dock);
        let ship = instance.hulls[hull].ship;
        let sisters = mix
            .iter()
            .filter(|entry| instance.hulls[entry.0].ship == ship);
        let taken: u32 = sisters.map(|&(_, count)| count * repeat).sum();
        let wanted = schedule.unbuilt()[ship] - taken;
        if wanted > 0 && slots.contains(&slot) {
            let each = count.min(wanted.div_ceil(batches));
            mix.push((hull, each));
            repeat = repeat
                .min(wanted - (each - 1) * batches)
                .min(slots.end() - slot + 1);
        }
    }
    let allowed = repeat.min(schedule.batches_left(dock));
    if allowed > 0 && !mix.is_empty() && packing::fit(&instance, dock, &mix).is_ok() {
        schedule.fill(dock, slot, allowed, &mix);
    }
    repeat
}

/// Builds the ships whose stages stand in successive slots.
fn add_stays(schedule: &mut Schedule, mut staged: Staged) {
    let instance = Rc::clone(&schedule.instance);
    for ((dock, last), mix) in staged.clone() {
        for &(hull, _) in mix.iter().filter(|h| instance.is_last(h.0)) {
            let Hull { way, ship, .. } = instance.hulls[hull];
            let first = (last + 1).saturating_sub(instance.stages(hull).len() as u32);
            let places = || {
                instance
                    .stages(hull)
                    .map(|hull| instance.stand_in(hull))
                    .zip(first..)
            };
            let room = |(hull, slot)| {
                staged
                    .get(&(dock, slot))
                    .map_or(0, |mix| packing::count(mix, hull))
            };
            let count = places().map(room).fold(schedule.unbuilt()[ship], u32::min);
            if count > 0 && instance.ways[way].starts[dock].contains(&first) {
                let stay = schedule.carve_stay(way, dock, first);
                if schedule.admits(stay, count) {
                    schedule.insert(stay, count);
                    for (hull, slot) in places() {
                        packing::add(
                            staged.entry((dock, slot)).or_default(),
                            hull,
                            -i64::from(count),
                        );
                    }
                }
            }
        }
    }
}
