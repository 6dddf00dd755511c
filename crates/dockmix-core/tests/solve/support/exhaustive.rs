//! The best plan of a few ships under every rule, by trying each ship in each place.
//!
//! The limit on the load ties the docks together, so they cannot be filled one after another.

use dockmix_core::Scenario;
use num_rational::Ratio;
use rustc_hash::FxHashMap;

use super::exact;
use super::in_force::slot_start;
use super::mixes::{Hull, fits, stages};
use super::oracle::Optimum;

/// Without a horizon, slots up to this day are tried. Three of the generators' ships need no more.
const FAR: f64 = 50.0;

/// A ship type, a dock, the slot in which it floats out, and whether it is built semi-tandem.
type Place = (usize, usize, i128, bool);

/// What may become of one ship.
#[derive(Clone)]
struct Fate<'a> {
    place: Option<Place>,
    hulls: Vec<Hull<'a>>,
    /// Without batches and moves.
    score: Optimum,
}

struct Search<'a> {
    scenario: &'a Scenario,
    /// Per ship, and whether the one before has the same.
    fates: Vec<(Vec<Fate<'a>>, bool)>,
    booked: FxHashMap<Place, i128>,
    built: Vec<Place>,
    /// Per dock and slot: its first day, its end and its hulls.
    slots: Vec<Vec<(i128, i128, Vec<Hull<'a>>)>>,
    best: Optimum,
}

pub fn optimum(scenario: &Scenario) -> Optimum {
    let horizon = exact(scenario.horizon_days.unwrap_or(FAR));
    let slots = scenario.docks.iter().map(|dock| {
        let starts = (1..).map(|slot| slot_start(dock, slot));
        let slots = starts.map(|start| {
            (
                start,
                start + exact(dock.cycle_days.unwrap_or(1.0)),
                Vec::new(),
            )
        });
        slots.take_while(|slot| slot.1 <= horizon).collect()
    });
    let mut search = Search {
        scenario,
        fates: Vec::new(),
        booked: FxHashMap::default(),
        built: Vec::new(),
        slots: slots.collect(),
        best: Optimum {
            unbuilt: u32::MAX,
            cost: 0,
        },
    };
    (0..scenario.ships.len()).for_each(|ship| search.add_order(ship));
    search.decide(
        0,
        0,
        Optimum {
            unbuilt: 0,
            cost: 0,
        },
    );
    search.best
}

impl<'a> Search<'a> {
    fn stay(&self, (ship, dock, _, is_tandem): Place) -> i128 {
        let cycle = exact(self.scenario.docks[dock].cycle_days.unwrap_or(1.0));
        let days = self.scenario.ships[ship].dock_days.map_or(0, exact);
        (1 + i128::from(is_tandem)..)
            .find(|slots| slots * cycle >= days)
            .unwrap()
    }

    fn has_begun(&self, place: Place) -> bool {
        let (dock, first) = (
            &self.scenario.docks[place.1],
            place.2 + 1 - self.stay(place),
        );
        let start = match first {
            1.. => slot_start(dock, first),
            _ => {
                dock.first_day.map_or(0, exact)
                    + (first - 1) * exact(dock.cycle_days.unwrap_or(1.0))
            }
        };
        start < self.scenario.today.map_or(0, exact)
    }

    fn built_in(&self, place @ (index, dock, last, is_tandem): Place) -> Option<Fate<'a>> {
        let (ship, stay) = (&self.scenario.ships[index], self.stay(place));
        let start = self.slots[dock].get(usize::try_from(last - stay).ok()?)?.0;
        let end = self.slots[dock].get(last as usize - 1)?.1;
        let late = ship.due_day.map_or(0, |due| (end - exact(due)).max(0));
        let cost = (late * ship.late_cost.map_or(0, exact) + 500_000) / 1_000_000;
        let hulls = stages(
            self.scenario,
            index,
            &self.scenario.docks[dock],
            is_tandem,
            stay,
        )?;
        let is_timely =
            start >= ship.release_day.map_or(0, exact) && (late == 0 || ship.late_cost.is_some());
        is_timely.then_some(Fate {
            place: Some(place),
            hulls,
            score: Optimum { unbuilt: 0, cost },
        })
    }

    fn add_order(&mut self, index: usize) {
        let (scenario, ship) = (self.scenario, &self.scenario.ships[index]);
        let left_out = |unbuilt, cost| Fate {
            place: None,
            hulls: Vec::new(),
            score: Optimum { unbuilt, cost },
        };
        let mut free = ship.demand.unwrap_or(1);
        for booking in scenario
            .bookings
            .iter()
            .flatten()
            .filter(|booking| booking.ship == ship.name)
        {
            let dock = scenario
                .docks
                .iter()
                .position(|dock| dock.name == booking.dock)
                .unwrap();
            let required = ship.tandem.as_ref().and_then(|part| part.required);
            let place = (
                index,
                dock,
                booking.slot.into(),
                booking.tandem.or(required) == Some(true),
            );
            let count = booking.count.unwrap_or(1);
            *self.booked.entry(place).or_default() += i128::from(count);
            if booking.locked == Some(true) || self.has_begun(place) {
                let fates: Vec<_> = self
                    .built_in(place)
                    .into_iter()
                    .chain([left_out(1, 0)])
                    .collect();
                self.fates
                    .extend((0..count).map(|copy| (fates.clone(), copy > 0)));
                free -= count;
            }
        }
        let slots = self
            .slots
            .iter()
            .enumerate()
            .flat_map(|(dock, slots)| (1..=slots.len() as i128).map(move |slot| (dock, slot)));
        let places = slots
            .flat_map(|(dock, slot)| [false, true].map(|is_tandem| (index, dock, slot, is_tandem)));
        let mut fates: Vec<_> = places
            .filter(|&place| !self.has_begun(place))
            .filter_map(|place| self.built_in(place))
            .collect();
        fates.push(
            ship.margin
                .map_or(left_out(1, 0), |margin| left_out(0, exact(margin))),
        );
        self.fates
            .extend((0..free).map(|copy| (fates.clone(), copy > 0)));
    }

    /// Tries each fate of `ship`, where the one before has the fate `before`.
    fn decide(&mut self, ship: usize, before: usize, score: Optimum) {
        if score >= self.best {
            return;
        }
        let Some((fates, is_twin)) = self.fates.get(ship) else {
            let cost = score.cost + self.moved() * self.scenario.move_cost.map_or(0, exact);
            self.best = self.best.min(Optimum { cost, ..score });
            return;
        };
        for at in before * usize::from(*is_twin)..fates.len() {
            let fate = self.fates[ship].0[at].clone();
            let mut next = Optimum {
                unbuilt: score.unbuilt + fate.score.unbuilt,
                cost: score.cost + fate.score.cost,
            };
            let Some(place @ (_, dock, last, _)) = fate.place else {
                self.decide(ship + 1, at, next);
                continue;
            };
            let stay = last as usize - fate.hulls.len()..last as usize;
            for (slot, hull) in self.slots[dock][stay.clone()].iter_mut().zip(fate.hulls) {
                next.cost += i128::from(slot.2.is_empty())
                    * exact(self.scenario.docks[dock].cost.unwrap_or(1.0));
                slot.2.push(hull);
            }
            self.built.push(place);
            if next < self.best && self.keeps_rules(dock, stay.clone()) {
                self.decide(ship + 1, at, next);
            }
            self.built.pop();
            self.slots[dock][stay]
                .iter_mut()
                .for_each(|slot| slot.2.truncate(slot.2.len() - 1));
        }
    }

    fn keeps_rules(&self, dock: usize, stay: std::ops::Range<usize>) -> bool {
        let (site, own) = (&self.scenario.docks[dock], &self.slots[dock]);
        let running = || {
            self.slots
                .iter()
                .flatten()
                .filter(|slot| !slot.2.is_empty())
        };
        let load_on = |day: i128| -> Ratio<i128> {
            let under_way = running().filter(|slot| (slot.0..slot.1).contains(&day));
            let hulls =
                under_way.flat_map(|slot| slot.2.iter().map(|hull| (hull, slot.1 - slot.0)));
            hulls
                .map(|(hull, cycle)| {
                    Ratio::new(hull.ship.weight.map_or(0, exact), cycle)
                        * Ratio::new(hull.share.0, hull.share.1)
                })
                .sum()
        };
        site.max_batches.is_none_or(|most| {
            own.iter().filter(|slot| !slot.2.is_empty()).count() <= most as usize
        }) && own[stay]
            .iter()
            .all(|slot| fits(self.scenario, site, &slot.2))
            && self.scenario.max_load.is_none_or(|most| {
                running().all(|slot| load_on(slot.0) <= Ratio::new(exact(most), 1_000_000))
            })
    }

    fn moved(&self) -> i128 {
        let of_ship = |(index, ship): (usize, &dockmix_core::Ship)| {
            let own = || self.booked.iter().filter(|(place, _)| place.0 == index);
            let kept = own().map(|(place, &count)| {
                count.min(self.built.iter().filter(|built| *built == place).count() as i128)
            });
            own()
                .map(|(_, count)| count)
                .sum::<i128>()
                .min(ship.demand.unwrap_or(1).into())
                - kept.sum::<i128>()
        };
        self.scenario.ships.iter().enumerate().map(of_ship).sum()
    }
}
