//! Cuts and joins runs of equal batches.

use std::rc::Rc;

use super::{Batch, Schedule, Stay};
use crate::exact::Micros;
use crate::packing::{self, Mix};

impl Schedule {
    /// Makes a batch start at `slot`, and returns its index. Past the dock's slots, that of the next batch.
    fn cut(&mut self, dock: usize, slot: u32) -> usize {
        let at = self.index(dock, slot);
        let head = &mut self.batches[at];
        if head.slot == slot {
            return at;
        }
        if head.slots().contains(&slot) {
            let repeat = head.slot + head.repeat - slot;
            head.repeat -= repeat;
            let tail = Batch {
                slot,
                repeat,
                ..head.clone()
            };
            self.batches.insert(at + 1, tail);
        }
        at + 1
    }

    pub(super) fn cut_at_closures(&mut self, dock: usize) {
        for slot in Rc::clone(&self.instance).docks[dock].slots.openings() {
            self.cut(dock, slot);
        }
    }

    /// Makes the slots for a stay of `way` from `slot` on batches of their own.
    pub fn carve_stay(&mut self, way: usize, dock: usize, slot: u32) -> Stay {
        let first = self.cut(dock, slot);
        for later in 1..=self.instance.ways[way].stages.len() as u32 {
            self.cut(dock, slot + later);
        }
        Stay { way, first }
    }

    /// Adds the ships of `mix`, which are built whole, to `repeat` slots from `slot` on.
    /// It is for batches that are known to keep every rule.
    pub fn fill(&mut self, dock: usize, slot: u32, repeat: u32, mix: &[(usize, u32)]) {
        for at in self.cut(dock, slot)..self.cut(dock, slot + repeat) {
            for &(hull, count) in mix {
                self.insert(self.stay_of(hull, at), count);
            }
        }
    }

    /// Replaces the first slots of `dock` by `runs`, each a number of slots and their mix. Together
    /// they must hold the same hulls in as many batches, and keep every rule.
    pub fn rearrange<'a>(&mut self, dock: usize, runs: impl Iterator<Item = (u32, &'a Mix)>) {
        debug_assert!(self.instance.properties.batches_move_freely);
        let (site, mut slot, mut batches) = (&self.instance.docks[dock], 1, Vec::new());
        let (room, count) = (
            [packing::room(&self.instance, dock), site.limits[0]],
            site.slots.count,
        );
        let mut push = |slot, repeat, mix: &Mix| {
            let used = |dim: usize| -> Micros {
                mix.iter()
                    .map(|&(hull, n)| self.size(dock, hull)[dim] * Micros::from(n))
                    .sum()
            };
            let (spare, mix) = ([0, 1].map(|dim| room[dim] - used(dim)), mix.clone());
            batches.extend((repeat > 0).then_some(Batch {
                dock,
                slot,
                repeat,
                spare,
                mix,
            }));
        };
        for (repeat, mix) in runs {
            push(slot, repeat, mix);
            slot += repeat;
        }
        push(slot, count + 1 - slot, &Mix::new());
        self.batches
            .splice(self.within(dock, &(1..=count)), batches);
        self.cut_at_closures(dock);
        self.roll_up();
    }

    /// Gives each running batch an entry of its own, and so each slot that is `wanted`: a sorted
    /// list for each dock.
    pub fn unroll(&mut self, wanted: &[Vec<u32>]) {
        for batch in std::mem::take(&mut self.batches) {
            let (wanted, end) = (&wanted[batch.dock], batch.slot + batch.repeat);
            let mut cuts = vec![batch.slot, end];
            if batch.mix.is_empty() {
                let inside = wanted[wanted.partition_point(|&slot| slot < batch.slot)..].iter();
                cuts.extend(
                    inside
                        .take_while(|&&slot| slot < end)
                        .flat_map(|&s| [s, s + 1]),
                );
            } else {
                cuts.extend(batch.slots());
            }
            cuts.sort_unstable();
            cuts.dedup();
            self.batches.extend(cuts.windows(2).map(|cut| Batch {
                slot: cut[0],
                repeat: cut[1] - cut[0],
                ..batch.clone()
            }));
        }
    }

    /// Joins equal neighbours.
    pub fn roll_up(&mut self) {
        self.batches.dedup_by(|next, batch| {
            let slots = &self.instance.docks[batch.dock].slots;
            let is_equal = (next.dock, &next.mix) == (batch.dock, &batch.mix)
                && slots.start(next.slot) == slots.end(next.slot - 1);
            batch.repeat += next.repeat * u32::from(is_equal);
            is_equal
        });
    }
}
