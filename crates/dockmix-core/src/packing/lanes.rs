//! Shares out hulls among a dock's lanes, by bin completion.
//!
//! One lane is filled at a time, around the longest hull that is left. What the lanes have to spare
//! in all is known from the start, so a lane that wastes more than that ends its branch.

use std::cmp::Reverse;

use smallvec::SmallVec;

use super::{Berth, Lane, Layout, Misfit, lanes_taken};
use crate::exact::Micros;
use crate::instance::Instance;

/// This is bin packing, so the search is cut off after this many steps.
const MOST_STEPS: u32 = 100_000;

/// Equal hulls that take one lane each.
struct Narrow {
    size: Micros,
    hull: usize,
    left: u32,
}

struct Completion {
    /// Longest first.
    hulls: SmallVec<[Narrow; 8]>,
    /// Of each lane, beside the hulls that span them all.
    room: Micros,
    layout: Layout,
    steps: u32,
}

/// `mix` must be no longer than all lanes together.
pub(super) fn share_out(
    instance: &Instance,
    dock: usize,
    mix: &[(usize, u32)],
) -> Result<Layout, Misfit> {
    let lanes = instance.docks[dock].lanes;
    let mut search = Completion {
        hulls: SmallVec::new(),
        room: instance.docks[dock].length + instance.clearance,
        layout: Layout::new(),
        steps: 0,
    };
    for &(hull, count) in mix.iter().filter(|(_, count)| *count > 0) {
        let size = instance.hulls[hull].length + instance.clearance;
        if lanes_taken(instance, dock, hull) == lanes {
            let lane = if lanes > 1 { Lane::All } else { Lane::One(1) };
            search.layout.push(Berth { hull, count, lane });
            search.room -= size * i64::from(count);
        } else {
            let left = count;
            search.hulls.push(Narrow { size, hull, left });
        }
    }
    search
        .hulls
        .sort_by_key(|narrow| Reverse((narrow.size, narrow.hull)));
    let spare = search.room * i64::from(lanes) - search.length_left();
    match search.open(1, spare) {
        true => Ok(search.layout),
        false if search.steps > MOST_STEPS => Err(Misfit::Unknown),
        false => Err(Misfit::Lanes),
    }
}

impl Completion {
    fn length_left(&self) -> Micros {
        let lengths = self.hulls.iter().map(|h| h.size * i64::from(h.left));
        lengths.sum()
    }

    /// Fills `lane` and the later ones, which may waste `spare` together. Once the last has wasted
    /// no more, every hull has a place.
    fn open(&mut self, lane: u32, spare: Micros) -> bool {
        let Some(longest) = self.hulls.iter().position(|hull| hull.left > 0) else {
            return true;
        };
        self.place(lane, longest, self.room, self.length_left(), spare)
    }

    /// Puts at least one of the hulls `at` into `room`, and completes the lane with later ones.
    /// Those and the later ones are `rest` long in all.
    fn place(&mut self, lane: u32, at: usize, room: Micros, rest: Micros, spare: Micros) -> bool {
        let Narrow { size, hull, left } = self.hulls[at];
        let rest = rest - size * i64::from(left);
        let mut count = if left == 1 {
            1
        } else {
            (room / size).min(left.into())
        };
        while count > 0 && size <= room && room - size * count - rest <= spare {
            self.steps += 1;
            if self.steps > MOST_STEPS {
                return false;
            }
            self.hulls[at].left = left - count as u32;
            self.layout.push(Berth {
                hull,
                count: count as u32,
                lane: Lane::One(lane),
            });
            if self.complete(lane, at + 1, room - size * count, rest, spare) {
                return true;
            }
            self.layout.pop();
            self.hulls[at].left = left;
            count -= 1;
        }
        false
    }

    fn complete(
        &mut self,
        lane: u32,
        from: usize,
        room: Micros,
        mut rest: Micros,
        spare: Micros,
    ) -> bool {
        let mut tried = 0;
        for at in from..self.hulls.len() {
            let Narrow { size, left, .. } = self.hulls[at];
            if room - rest > spare || self.steps > MOST_STEPS {
                return false;
            }
            // A hull of the size that has just failed would fail the same way.
            let is_new = left > 0 && size <= room && size != std::mem::replace(&mut tried, size);
            if is_new && self.place(lane, at, room, rest, spare) {
                return true;
            }
            rest -= size * i64::from(left);
        }
        // A lane with room for another hull is no better than one with it.
        let is_full = || self.hulls.iter().all(|h| h.left == 0 || h.size > room);
        room <= spare && is_full() && self.open(lane + 1, spare - room)
    }
}
