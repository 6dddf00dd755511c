//! A depth-first search of a knapsack, densest hulls first, that can be paused.
//!
//! Cut short, it is the heuristic pricing. With [`Table`]s it reads the best mix off them.

use std::ops::Range;

use super::table::{Axis, Table};
use super::{Knapsack, Priced};
use crate::packing::{Misfit, Mix, lanes_taken};
use crate::tolerance::beyond_tie;

/// The state after a choice of how many of one entry to take.
#[derive(Clone)]
struct Choice {
    entry: usize,
    value: f64,
    share_left: f64,
    /// Its stretch of [`BranchAndBound::splits`].
    splits: Range<usize>,
}

pub(super) struct BranchAndBound<'a> {
    knapsack: &'a Knapsack<'a>,
    tables: &'a [Table],
    room: Vec<i64>,
    /// One choice for each hull of `mix`, after one for the empty mix.
    choices: Vec<Choice>,
    mix: Mix,
    /// For a table along a lane: what each way to share out the hulls leaves of the two lanes.
    splits: Vec<[i64; 2]>,
    /// The first entry that may extend the mix.
    next: usize,
    /// The value to beat.
    bar: f64,
    found: Priced,
    pub steps: u64,
}

impl<'a> BranchAndBound<'a> {
    /// Looks for mixes worth more than `floor`.
    pub fn new(knapsack: &'a Knapsack<'a>, tables: &'a [Table], floor: f64) -> Self {
        let lane = tables
            .first()
            .filter(|table| matches!(table.axis, Axis::Lane(_)));
        let splits: Vec<_> = lane
            .iter()
            .map(|t| [knapsack.room(t.axis) as i64; 2])
            .collect();
        let mut choices = Vec::with_capacity(8);
        choices.push(Choice {
            entry: 0,
            value: 0.0,
            share_left: 1.0,
            splits: 0..splits.len(),
        });
        let mut search = Self {
            knapsack,
            tables,
            room: knapsack.capacity.room.clone(),
            choices,
            mix: Mix::new(),
            splits,
            next: 0,
            bar: beyond_tie(floor),
            found: Priced {
                bound: f64::NEG_INFINITY,
                ..Priced::default()
            },
            steps: 0,
        };
        search.consider(0.0);
        search
    }

    /// Goes on for about `steps` steps. True once the search is complete.
    pub fn advance(&mut self, steps: u64) -> bool {
        let until = self.steps.saturating_add(steps);
        while !self.found.is_settled && self.steps < until {
            self.found.is_settled = !self.extend() && !self.retreat();
        }
        self.found.is_settled
    }

    pub fn has_found(&self) -> bool {
        !self.found.mixes.is_empty()
    }

    pub fn finish(mut self) -> Priced {
        let entries = self.knapsack.entries.len();
        let tables = self.tables.iter().map(|table| {
            let lanes = if let Axis::Lane(_) = table.axis {
                2.0
            } else {
                1.0
            };
            lanes * table.bound(entries, self.knapsack.room(table.axis))
        });
        let searched = if self.found.is_settled {
            self.bar
        } else {
            f64::INFINITY
        };
        let unseen = tables.fold(self.knapsack.fractional_bound().min(searched), f64::min);
        self.found.bound = self.found.bound.max(unseen);
        self.found
    }

    fn last(&self) -> &Choice {
        &self.choices[self.mix.len()]
    }

    /// Whether every table lets the last `entries` entries add more than `wanted`.
    fn may_add(&self, entries: usize, wanted: f64) -> bool {
        self.tables.iter().all(|table| match table.axis {
            Axis::Dimension(dim) => table.bound(entries, self.room[dim] as f64) > wanted,
            Axis::Surrogate => table.bound(entries, self.last().share_left) > wanted,
            Axis::Lane(_) => self.splits[self.last().splits.clone()].iter().any(|rooms| {
                table.bound(entries, rooms[0] as f64) + table.bound(entries, rooms[1] as f64)
                    > wanted
            }),
        })
    }

    /// Adds as many as fit of the next entry that could lead to a better mix.
    fn extend(&mut self) -> bool {
        let Choice {
            value, share_left, ..
        } = *self.last();
        let (entries, wanted) = (&self.knapsack.entries, self.bar - value);
        let has_all_of = |mix: &Mix, at: usize| {
            entries[at].most == 0 || mix.contains(&(entries[at].hull, entries[at].most))
        };
        let first = self.next;
        for (at, entry) in entries.iter().enumerate().skip(first) {
            self.steps += 1;
            if share_left * entry.density <= wanted
                || (at == first && !self.may_add(entries.len() - at, wanted))
            {
                return false;
            }
            if entry.share > share_left
                || entry
                    .after
                    .is_some_and(|better| !has_all_of(&self.mix, better))
            {
                continue;
            }
            let count = self
                .knapsack
                .capacity
                .count_within(&self.room, entry.hull, entry.most);
            if count > 0 {
                let is_hopeful = at == first || self.may_add(entries.len() - at, wanted);
                if is_hopeful {
                    self.choose(at, count);
                }
                return is_hopeful;
            }
        }
        false
    }

    /// Takes one copy of the last hull out, or all of them if fewer cannot do better.
    fn retreat(&mut self) -> bool {
        let at = self.last().entry;
        let Some((hull, count)) = self.mix.pop() else {
            return false;
        };
        self.choices.pop();
        self.knapsack
            .capacity
            .take(&mut self.room, hull, -i64::from(count));
        self.next = at + 1;
        if count > 1 {
            let (before, entry, fewer) = (
                self.last(),
                &self.knapsack.entries[at],
                f64::from(count - 1),
            );
            let density = self
                .knapsack
                .entries
                .get(at + 1)
                .map_or(0.0, |next| next.density);
            let rest = (before.share_left - entry.share * fewer) * density;
            if before.value + entry.value.max(0.0) * fewer + rest > self.bar {
                self.choose(at, count - 1);
            }
        }
        true
    }

    fn choose(&mut self, at: usize, count: u32) {
        let (before, entry) = (self.last().clone(), &self.knapsack.entries[at]);
        let value = before.value + entry.value * f64::from(count);
        let splits = self.split(before.splits, entry.hull, count.into());
        let may_fit = self.splits.is_empty() || !splits.is_empty();
        self.choices.push(Choice {
            entry: at,
            value,
            share_left: before.share_left - entry.share * f64::from(count),
            splits,
        });
        self.mix.push((entry.hull, count));
        self.knapsack
            .capacity
            .take(&mut self.room, entry.hull, count.into());
        (self.next, self.steps) = (at + 1, self.steps + 6);
        if may_fit {
            self.consider(value);
        }
    }

    /// Lists what each of the splits `before` can become with `count` of `hull`.
    fn split(&mut self, before: Range<usize>, hull: usize, count: i64) -> Range<usize> {
        let Some(Axis::Lane(dock)) = self.tables.first().map(|table| table.axis) else {
            return before;
        };
        let instance = &self.knapsack.formulation.instance;
        let size = instance.hulls[hull].length + instance.clearance;
        let is_wide = lanes_taken(instance, dock, hull) > 1;
        self.splits.truncate(before.end);
        for at in before.clone() {
            let [one, other] = self.splits[at];
            let most = if is_wide || one == other {
                count / 2 * i64::from(!is_wide)
            } else {
                count
            };
            for in_other in 0..=most {
                let taken = if is_wide {
                    [count; 2]
                } else {
                    [count - in_other, in_other]
                };
                let rooms = [one - size * taken[0], other - size * taken[1]];
                if rooms[0] >= 0 && rooms[1] >= 0 {
                    self.splits.push(rooms);
                }
            }
        }
        self.steps += 2 * before.len() as u64;
        before.end..self.splits.len()
    }

    fn consider(&mut self, value: f64) {
        if value <= self.bar {
            return;
        }
        let value = value - self.knapsack.loss(&self.mix);
        if value <= self.bar {
            return;
        }
        self.steps += 20;
        match self.knapsack.misfit(&self.mix) {
            None => {
                self.bar = beyond_tie(value);
                self.found.mixes.push((self.mix.clone(), value));
            }
            Some(Misfit::Unknown) => {
                self.steps += 100_000;
                self.found.bound = self.found.bound.max(value);
            }
            Some(_) => self.next = usize::MAX,
        }
    }
}
