//! From an [`Instance`] to its [`Formulation`].

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::calendar::{Calendar, Detail};
use super::{ANY_NUMBER, Formulation, Goal, Group, Item, Link, Subproblem, Units};
use crate::exact::gcd;
use crate::instance::{Instance, Slots};
use crate::packing::Capacity;

impl Formulation {
    /// It follows longer stays slot by slot if that takes up to `most_links` rows. `known_cost` is
    /// that of a plan which meets the goal, in millionths.
    pub fn new(
        instance: &Rc<Instance>,
        goal: Goal,
        known_cost: Option<i128>,
        most_links: u64,
    ) -> Self {
        let ships = instance.ships.iter().enumerate();
        let demands =
            ships.map(|(at, ship)| i64::from(ship.demand) * i64::from(instance.can_build(at)));
        let mut formulation = Self {
            instance: Rc::clone(instance),
            goal,
            demands: demands.collect(),
            links: Vec::new(),
            groups: Vec::new(),
            subproblems: Vec::new(),
            detail: Detail::Slots,
            impossible: instance.impossible(),
            unit: 1,
            weight: 1,
            move_charge: 0,
            offset: 0,
            scale: 1.0,
        };
        let hulls = formulation.most_stages() * formulation.demands.iter().sum::<i64>();
        let counts_moves = !formulation.follows_batch_counts();
        let calendars = instance.docks.iter().enumerate().map(|(at, dock)| {
            let affordable = known_cost.and_then(|cost| cost.checked_div(dock.cost.into()));
            let limits = [
                affordable,
                Some(dock.max_batches.unwrap_or(u32::MAX).into()),
            ];
            let batches = limits.into_iter().flatten().fold(hulls.into(), i128::min);
            Calendar::new(instance, at, batches as u32, counts_moves)
        });
        let calendars: Vec<_> = calendars.collect();
        formulation.detail = Detail::of(&calendars, most_links);
        for (dock, calendar) in calendars.iter().enumerate() {
            formulation.add_dock(dock, calendar);
        }
        formulation.add_unbuilt();
        formulation.add_costs();
        formulation
    }

    /// The most batches that one ship can stand in.
    pub(super) fn most_stages(&self) -> i64 {
        let stages = self.instance.ways.iter().map(|way| way.stages.len());
        stages.max().unwrap_or(1) as i64
    }

    /// Per ship type, whether one that keeps no booking pays for a move.
    fn charges(&self) -> Vec<bool> {
        let ships = self.instance.ships.iter();
        ships
            .map(|ship| !self.follows_batch_counts() && ship.booked() > 0)
            .collect()
    }

    fn add_dock(&mut self, dock: usize, calendar: &Calendar) {
        let instance = Rc::clone(&self.instance);
        let admitted: Vec<usize> = calendar.windows.iter().map(|&(hull, ..)| hull).collect();
        let capacity = Rc::new(Capacity::of_dock(&instance, dock, &admitted));
        let charges = self.charges();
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
            let items = period.hulls.iter().map(|&hull| {
                let stages = instance.stages(hull);
                let takes = (hull > stages.start).then(|| link(hull - 1, first_slot - 1));
                let gives = (hull + 1 < stages.end).then(|| link(hull, first_slot));
                let gives = gives.unwrap_or(instance.hulls[hull].ship);
                let way = instance.way_of(hull);
                let is_charged = hull + 1 == stages.end && way.keeps.is_none() && charges[way.ship];
                Item {
                    hull,
                    gives,
                    takes,
                    is_charged,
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
                slots: period.slots,
                useful_from: i64::from(first_slot) - i64::from(calendar.all_released) + 1,
                capacity: Rc::clone(&capacity),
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

    fn add_unbuilt(&mut self) {
        let (cost, most) = match self.goal {
            Goal::FewestUnbuilt => (1, ANY_NUMBER),
            Goal::LeastCost { unbuilt } | Goal::FewestMoves { unbuilt, .. } => (0, unbuilt.into()),
        };
        if most == 0 {
            return;
        }
        let (instance, charges) = (&self.instance, self.charges());
        let ships = (0..instance.ships.len()).filter(|&ship| self.demands[ship] > 0);
        let items = ships.map(|ship| Item {
            hull: instance.ways[instance.ships[ship].ways.start].stages.end - 1,
            gives: ship,
            takes: None,
            is_charged: charges[ship],
        });
        let subproblem = Subproblem {
            dock: None,
            cost,
            slots: Vec::new(),
            useful_from: 0,
            capacity: Rc::new(Capacity::for_one(instance)),
            items: items.collect(),
            groups: Vec::new(),
        };
        self.add_subproblem(subproblem, most);
    }

    fn add_subproblem(&mut self, subproblem: Subproblem, most: i64) {
        self.subproblems.push(subproblem);
        self.group(vec![self.subproblems.len() - 1]).most = most;
    }

    /// Turns the costs into units, and adds the groups that the search branches on first.
    fn add_costs(&mut self) {
        let costs = self.subproblems.iter().map(|subproblem| subproblem.cost);
        let move_cost = self.instance.move_cost * i64::from(!self.follows_batch_counts());
        self.unit = costs.fold(move_cost, gcd).max(1);
        self.move_charge = move_cost / self.unit;
        if let Goal::FewestMoves { moved, .. } = self.goal {
            self.weight = i64::from(moved) + 1;
            self.move_charge = self.move_charge * self.weight + 1;
        }
        for subproblem in &mut self.subproblems {
            subproblem.cost = subproblem.cost / self.unit * self.weight;
        }
        for (ship, &demand) in self.instance.ships.iter().zip(&self.demands) {
            let uncharged = i64::from(ship.booked()) - demand * i64::from(ship.booked() > 0);
            self.offset += Units::from(self.move_charge) * Units::from(uncharged);
        }
        let costs: Vec<i64> = self.subproblems.iter().map(|s| s.cost).collect();
        self.scale = costs
            .iter()
            .fold(self.move_charge.max(1), |most, &cost| cost.max(most))
            as f64;
        let paid: Vec<usize> = (0..costs.len()).filter(|&at| costs[at] > 0).collect();
        let mut by_cost = paid.clone();
        by_cost.sort_by_key(|&at| costs[at]);
        for alike in by_cost.chunk_by(|&a, &b| costs[a] == costs[b]) {
            self.group(alike.to_vec()).cost = Some(costs[alike[0]]);
        }
        if !paid.is_empty() {
            self.group(paid).is_total = true;
        }
    }

    /// The group of exactly these subproblems, which is added if it is new.
    fn group(&mut self, subproblems: Vec<usize>) -> &mut Group {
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
