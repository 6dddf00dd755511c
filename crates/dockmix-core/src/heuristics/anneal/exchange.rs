//! The exchange: up to two ships of a batch against up to two of another, or two that wait.

use smallvec::SmallVec;

use super::Annealer;
use crate::exact::Micros;

/// The most hulls of each side that an exchange looks at.
const MOST_HULLS: usize = 5;

/// Up to two hulls that could change sides together.
#[derive(Clone, Copy, Default)]
struct Subset {
    hulls: [Option<usize>; 2],
    /// What they take of the one batch, and of the other.
    sizes: [[Micros; 2]; 2],
    worth: f64,
    penalty: f64,
}

type Subsets = SmallVec<[Subset; 1 + MOST_HULLS * (MOST_HULLS + 1) / 2]>;

impl Annealer {
    /// Makes a random exchange among those that fit and raise the energy by less than `leeway`.
    pub(super) fn exchange(&mut self, leeway: f64) -> bool {
        let Some(one) = self.random.pick(&self.running.members) else {
            return false;
        };
        let with_waiting = !self.waiting.members.is_empty() && self.random.one_in(4);
        let other = match with_waiting {
            true => None,
            false => {
                let hull = self.any_hull(one);
                match self.running_place(self.instance.hulls[hull].way) {
                    Some(stay) if stay.first != one => Some(stay.first),
                    _ => return false,
                }
            }
        };
        let sides = [Some(one), other];
        let (mut leaving, mut coming) = (Subsets::new(), Subsets::new());
        self.list_subsets(sides, 0, &mut leaving);
        self.list_subsets(sides, 1, &mut coming);
        let spare = sides
            .map(|side| side.map_or([Micros::MAX / 2; 2], |at| self.schedule.batches()[at].spare));
        let wastes = sides.map(|side| side.map(|at| self.energy.waste(at)));
        let energy = |gained: f64| {
            let shifted = [wastes[0].map(|w| w - gained), wastes[1].map(|w| w + gained)];
            let energies = sides
                .into_iter()
                .zip(shifted)
                .filter_map(|(at, waste)| Some(self.energy.of_waste(at?, waste?)));
            energies.sum::<f64>()
        };
        let (bearable, mut choices) = (energy(0.0) + leeway, SmallVec::<[(u8, u8); 32]>::new());
        for (out_at, out) in (0..).zip(&leaving) {
            let most = [0, 1].map(|dim| spare[0][dim] + out.sizes[0][dim]);
            let least = [0, 1].map(|dim| out.sizes[1][dim] - spare[1][dim]);
            for (in_at, into) in (0..).zip(&coming) {
                let fits = (into.sizes[0][0] <= most[0])
                    & (into.sizes[0][1] <= most[1])
                    & (into.sizes[1][0] >= least[0])
                    & (into.sizes[1][1] >= least[1]);
                let is_change = || {
                    let is_new = |hull: &Option<usize>| hull.is_none() || !out.hulls.contains(hull);
                    out.hulls != into.hulls && into.hulls.iter().all(is_new)
                };
                let penalty = if with_waiting {
                    out.penalty - into.penalty
                } else {
                    0.0
                };
                if fits && is_change() && energy(into.worth - out.worth) + penalty <= bearable {
                    choices.push((out_at, in_at));
                }
            }
        }
        let Some((out_at, in_at)) = self.random.pick(&choices) else {
            return false;
        };
        let moving = [
            leaving[usize::from(out_at)].hulls,
            coming[usize::from(in_at)].hulls,
        ];
        let hulls = |side: usize, to: usize| {
            moving[side]
                .into_iter()
                .flatten()
                .filter_map(move |hull| Some((hull, sides[to]?)))
        };
        for (hull, at) in hulls(0, 0).chain(hulls(1, 1)) {
            self.lift(self.schedule.stay_of(hull, at));
        }
        hulls(0, 1)
            .chain(hulls(1, 0))
            .all(|(hull, at)| self.try_insert(self.schedule.stay_of(hull, at)))
    }

    /// Those of the side `from` that the calendar lets go to the other, the empty one first.
    fn list_subsets(&mut self, sides: [Option<usize>; 2], from: usize, subsets: &mut Subsets) {
        let (schedule, instance) = (&self.schedule, &*self.instance);
        let mix = sides[from].map(|at| &schedule.batches()[at].mix[..]);
        let count = mix.map_or(self.waiting.members.len(), <[_]>::len);
        let entries = self
            .random
            .stretch(count, MOST_HULLS)
            .filter_map(|at| match mix {
                Some(mix) => Some(mix[at]).filter(|&(hull, _)| instance.is_whole(hull)),
                None => {
                    let ship = self.waiting.members[at];
                    Some((instance.whole(ship)?, schedule.unbuilt()[ship]))
                }
            });
        subsets.push(Subset::default());
        let mut singles = SmallVec::<[Subset; MOST_HULLS]>::new();
        for (hull, copies) in entries {
            let target = sides[1 - from].map(|at| &schedule.batches()[at]);
            if target
                .is_some_and(|batch| !instance.slots_of(hull, batch.dock).contains(&batch.slot))
            {
                continue;
            }
            let single = Subset {
                hulls: [Some(hull), None],
                sizes: sides.map(|side| {
                    side.map_or([0; 2], |at| {
                        schedule.size(schedule.batches()[at].dock, hull)
                    })
                }),
                worth: self.energy.worth(hull),
                penalty: self.energy.penalties[instance.hulls[hull].ship],
            };
            singles.push(single);
            subsets.push(single);
            subsets.extend(
                singles[..singles.len() - usize::from(copies == 1)]
                    .iter()
                    .map(|other| Subset {
                        hulls: [other.hulls[0], Some(hull)],
                        sizes: [0, 1].map(|side| {
                            [0, 1].map(|dim| other.sizes[side][dim] + single.sizes[side][dim])
                        }),
                        worth: other.worth + single.worth,
                        penalty: other.penalty + single.penalty,
                    }),
            );
        }
    }
}
