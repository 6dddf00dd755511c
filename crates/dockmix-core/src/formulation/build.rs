//! From an [`Instance`] to its [`Formulation`].

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::calendar::{Calendar, Detail, Reach};
use super::{ANY_NUMBER, Formulation, Goal, Group, Item, Link, Subproblem};
use crate::instance::{Instance, Slots};
use crate::packing::{Capacity, Mix};

impl Formulation {
    /// It follows longer stays and the load slot by slot if that takes up to `most_links` rows. `known_cost` is
    /// that of a plan which meets the goal, in millionths.
    pub fn new(
        instance: &Rc<Instance>,
        goal: Goal,
        known_cost: Option<i128>,
        most_links: u64,
    ) -> Self {
        let demands = instance.ships.iter().enumerate().map(|(at, ship)| {
            let counts = goal != Goal::FewestUnbuilt || ship.margin.is_none();
            i64::from(ship.demand) * i64::from(counts && instance.can_build(at))
        });
        let mut formulation = Self {
            instance: Rc::clone(instance),
            goal,
            demands: demands.collect(),
            links: Vec::new(),
            load_days: 0,
            groups: Vec::new(),
            subproblems: Vec::new(),
            detail: Detail::Slots,
            impossible: instance.impossible(),
            unit: 1,
            weight: 1,
            move_charge: 0,
            dearest_charge: 0,
            offset: 0,
            scale: 1.0,
        };
        let hulls = formulation.most_stages() * formulation.demands.iter().sum::<i64>();
        let batches = instance.docks.iter().map(|dock| {
            let affordable = known_cost.and_then(|cost| cost.checked_div(dock.cost.into()));
            let limits = [
                affordable,
                Some(dock.max_batches.unwrap_or(u32::MAX).into()),
            ];
            limits.into_iter().flatten().fold(hulls.into(), i128::min) as u32
        });
        let reach = Reach {
            batches: batches.collect(),
            cost: known_cost,
            is_charged: !formulation.follows_batch_counts(),
        };
        let calendars = reach.calendars(instance);
        formulation.detail = Detail::of(&calendars, most_links);
        for (dock, calendar) in calendars.iter().enumerate() {
            formulation.add_dock(dock, calendar);
        }
        if instance.max_load.is_some() && formulation.detail == Detail::Slots {
            formulation.add_load_rows();
        }
        formulation.add_left_out();
        formulation.add_costs();
        formulation
    }

    /// The most batches that one ship can stand in.
    pub(super) fn most_stages(&self) -> i64 {
        let stages = self.instance.ways.iter().map(|way| way.stages.len());
        stages.max().unwrap_or(1) as i64
    }

    fn add_dock(&mut self, dock: usize, calendar: &Calendar) {
        let instance = Rc::clone(&self.instance);
        let admitted: Vec<usize> = calendar.windows.iter().map(|window| window.hull).collect();
        let capacity = Rc::new(Capacity::of_dock(&instance, dock, &admitted));
        let (first, mut link_rows) = (self.subproblems.len(), FxHashMap::default());
        for period in calendar.periods(self.detail) {
            let first_slot = *period.slots[0].start();
            let mut link = |hull: usize, slot: u32| {
                let slot = (self.detail == Detail::Slots).then_some(slot);
                *link_rows.entry((hull, slot)).or_insert_with(|| {
                    self.links.push(Link { dock, hull, slot });
                    self.demands.len() + self.links.len() - 1
                })
            };
            let items = period.hulls.iter().map(|&(hull, most)| {
                let stages = instance.stages(hull);
                let takes = (hull > stages.start)
                    .then(|| link(instance.stand_in(hull - 1), first_slot - 1));
                let gives = (hull + 1 < stages.end).then(|| link(hull, first_slot));
                let gives = gives.unwrap_or(instance.hulls[hull].ship);
                Item {
                    hull,
                    gives,
                    takes,
                    charge: 0,
                    load: 0,
                    most,
                }
            });
            let counts = period.slots.iter().map(|slots| match *slots.end() {
                end if Slots::is_endless(end) => ANY_NUMBER,
                end => i64::from(end - slots.start()) + 1,
            });
            let most = counts.sum::<i64>().min(ANY_NUMBER);
            let subproblem = Subproblem {
                dock: Some(dock),
                cost: instance.docks[dock].cost * i64::from(self.goal != Goal::FewestUnbuilt),
                items: items.collect(),
                sisters: period.sisters,
                slots: period.slots,
                useful_from: i64::from(first_slot) - i64::from(calendar.all_released) + 1,
                capacity: Rc::clone(&capacity),
                load_rows: 0..0,
                groups: Vec::new(),
            };
            self.add_subproblem(subproblem, most);
        }
        if first < self.subproblems.len() {
            let group = self.group((first..self.subproblems.len()).collect());
            let most = instance.docks[dock]
                .max_batches
                .map_or(ANY_NUMBER, i64::from);
            (group.dock, group.most) = (Some(dock), most.min(group.most));
        }
    }

    /// Adds a subproblem for the firm orders that go unbuilt, and one for the enquiries that are declined.
    fn add_left_out(&mut self) {
        let unbuilt = match self.goal {
            Goal::FewestUnbuilt => (1, ANY_NUMBER),
            Goal::LeastCost { unbuilt } | Goal::FewestMoves { unbuilt, .. } => (0, unbuilt.into()),
        };
        let instance = Rc::clone(&self.instance);
        let ships = (0..instance.ships.len()).filter(|&ship| self.demands[ship] > 0);
        let (firm, enquiries): (Vec<_>, Vec<_>) =
            ships.partition(|&ship| instance.ships[ship].margin.is_none());
        let declined = (0, enquiries.iter().map(|&ship| self.demands[ship]).sum());
        for (ships, (cost, most)) in [(firm, unbuilt), (enquiries, declined)] {
            let items = ships.into_iter().map(|ship| Item {
                hull: instance.ways[instance.ships[ship].ways.start].stages.end - 1,
                gives: ship,
                takes: None,
                charge: 0,
                load: 0,
                most: 1,
            });
            if most > 0 {
                let subproblem = Subproblem {
                    dock: None,
                    cost,
                    slots: Vec::new(),
                    sisters: Mix::new(),
                    useful_from: 0,
                    capacity: Rc::new(Capacity::for_one(&instance)),
                    load_rows: 0..0,
                    items: items.collect(),
                    groups: Vec::new(),
                };
                self.add_subproblem(subproblem, most);
            }
        }
    }

    fn add_subproblem(&mut self, subproblem: Subproblem, most: i64) {
        self.subproblems.push(subproblem);
        self.group(vec![self.subproblems.len() - 1]).most = most;
    }

    /// The group of exactly these subproblems, which is added if it is new.
    pub(super) fn group(&mut self, subproblems: Vec<usize>) -> &mut Group {
        let mut known = self.subproblems[subproblems[0]].groups.iter();
        if let Some(&at) = known.find(|&&group| self.groups[group].subproblems == subproblems) {
            return &mut self.groups[at];
        }
        for &subproblem in &subproblems {
            self.subproblems[subproblem].groups.push(self.groups.len());
        }
        self.groups.push(Group {
            subproblems,
            most: ANY_NUMBER,
            dock: None,
            cost: None,
            is_total: false,
        });
        self.groups.last_mut().expect("it was just added")
    }
}
