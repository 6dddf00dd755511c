//! What is left of the master after some branching decisions.

use std::ops::Range;
use std::rc::Rc;

use super::{ANY_NUMBER, Formulation, Item, Pattern, Units};
use crate::colgen::{Column, Row};
use crate::instance::FULL_LOAD;

/// A node of the search. Its limits are net of the fixed batches.
#[derive(Clone, Debug)]
pub(crate) struct Node<'a> {
    pub formulation: &'a Formulation,
    /// Per row: those of the formulation, then one for each of `counted`.
    pub least: Vec<i64>,
    pub most: Vec<i64>,
    counted: Vec<Counted>,
    /// Batches that are decided.
    pub fixed: Vec<(Rc<Pattern>, i64)>,
    /// Theirs, and the objective's constant term.
    pub fixed_cost: Units,
}

/// What a branching decision counts: batches, or ships.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Counted {
    Group(usize),
    /// Those of some successive subproblems of one dock.
    Subproblems(Range<usize>),
    /// The ships of a type that float out of some successive subproblems, or are left out by them.
    Ships(usize, Range<usize>),
    /// Those of a pattern, and of all that [top up to](Formulation::tops_up_to) it. A plan with
    /// more of these than an upper limit allows is as good as one that has the pattern fixed.
    Pattern(Rc<Pattern>),
}

impl<'a> Node<'a> {
    pub fn root(formulation: &'a Formulation) -> Self {
        let mut most = vec![ANY_NUMBER; formulation.group_row(0)];
        most[formulation.load_rows()].fill(FULL_LOAD);
        most.extend(formulation.groups.iter().map(|group| group.most));
        let mut least = formulation.demands.clone();
        least.resize(most.len(), 0);
        Self {
            formulation,
            least,
            most,
            counted: Vec::new(),
            fixed: Vec::new(),
            fixed_cost: formulation.offset,
        }
    }

    /// The row that counts `counted`, which is added if there is none.
    pub fn row_of(&mut self, counted: &Counted) -> usize {
        self.find(counted).unwrap_or_else(|| {
            self.counted.push(counted.clone());
            self.least.push(0);
            self.most.push(ANY_NUMBER);
            self.most.len() - 1
        })
    }

    fn find(&self, counted: &Counted) -> Option<usize> {
        match counted {
            Counted::Group(group) => Some(self.formulation.group_row(*group)),
            _ => self
                .added_rows()
                .find(|(_, known)| *known == counted)
                .map(|(row, _)| row),
        }
    }

    /// From the fewest batches of `counted` up to the most, and so the limits that would split them.
    pub fn limits(&self, counted: &Counted) -> Range<i64> {
        self.find(counted)
            .map_or(0..ANY_NUMBER, |row| self.least[row]..self.most[row])
    }

    /// Allows `most` batches in `row`.
    pub fn limit(&mut self, row: usize, most: i64) {
        self.most[row] = most;
        // Whole docks that run so few batches have no need of their late slots.
        let Formulation {
            instance,
            links,
            groups,
            subproblems,
            ..
        } = self.formulation;
        let is_undecided = self.counted.is_empty() && self.fixed.is_empty();
        if instance.properties.batches_slide_earlier && !links.is_empty() && is_undecided {
            let counted = groups[row - self.formulation.group_row(0)]
                .subproblems
                .iter();
            for late in counted
                .map(|&at| &subproblems[at])
                .filter(|s| s.useful_from > most)
            {
                self.most[self.formulation.group_row(late.groups[0])] = 0;
            }
        }
    }

    fn added_rows(&self) -> impl Iterator<Item = (usize, &Counted)> {
        (self.most.len() - self.counted.len()..).zip(&self.counted)
    }

    /// The rows that count every batch of `subproblem`.
    pub fn count_rows(&self, subproblem: usize) -> impl Iterator<Item = usize> {
        let groups = self.formulation.subproblems[subproblem].groups.iter();
        let added = self.added_rows().filter(move |(_, counted)| {
            matches!(counted, Counted::Subproblems(range) if range.contains(&subproblem))
        });
        let groups = groups.map(|&group| self.formulation.group_row(group));
        groups.chain(added.map(|(row, _)| row))
    }

    /// The rows that count a type's ships in `subproblem`, each with that type.
    pub fn ship_rows(&self, subproblem: usize) -> impl Iterator<Item = (usize, usize)> {
        self.added_rows()
            .filter_map(move |(row, counted)| match counted {
                Counted::Ships(ship, range) if range.contains(&subproblem) => Some((row, *ship)),
                _ => None,
            })
    }

    /// The rows that limit a pattern of `subproblem`, each with that pattern.
    pub fn caps(&self, subproblem: usize) -> impl Iterator<Item = (usize, &Pattern)> {
        self.added_rows()
            .filter_map(move |(row, counted)| match counted {
                Counted::Pattern(cap) if cap.subproblem == subproblem => Some((row, &**cap)),
                _ => None,
            })
    }

    fn terms<'p>(&'p self, pattern: &'p Pattern) -> impl Iterator<Item = (usize, i64)> + 'p {
        let count = |counted: &Counted| match counted {
            Counted::Subproblems(range) => range.contains(&pattern.subproblem).into(),
            Counted::Ships(ship, range) if range.contains(&pattern.subproblem) => {
                pattern.count(*ship)
            }
            Counted::Pattern(cap) if cap.subproblem == pattern.subproblem => {
                self.formulation.tops_up_to(&pattern.mix, cap).into()
            }
            _ => 0,
        };
        let added = self
            .added_rows()
            .map(move |(row, counted)| (row, count(counted)));
        pattern
            .terms
            .iter()
            .copied()
            .chain(added.filter(|&(_, count)| count != 0))
    }

    /// The limits that can bind.
    pub fn rows(&self) -> Vec<Row> {
        let Formulation {
            instance,
            demands,
            links,
            ..
        } = self.formulation;
        let wanted = self.wanted();
        let row = |(row, (&least, &most)): (usize, (&i64, &i64))| {
            let link = links.get(row.wrapping_sub(demands.len()));
            let is_tied = link.is_some_and(|link| wanted[instance.hulls[link.hull].ship] > 0);
            // Pricing leaves out what an upper limit of 0 counts.
            let has_most = most > 0 && most < ANY_NUMBER / 2;
            Row {
                least: if least > 0 || is_tied {
                    least as f64
                } else {
                    f64::NEG_INFINITY
                },
                most: if has_most {
                    most as f64 * self.formulation.row_scale(row)
                } else {
                    f64::INFINITY
                },
            }
        };
        self.least
            .iter()
            .zip(&self.most)
            .enumerate()
            .map(row)
            .collect()
    }

    /// `pattern` as a column of a master with these `rows`.
    pub fn column(&self, rows: &[Row], pattern: Rc<Pattern>, amount: f64) -> Column<Rc<Pattern>> {
        let terms = self.terms(&pattern).filter(|&(row, _)| rows[row].binds());
        Column {
            cost: pattern.cost as f64 / self.formulation.scale,
            terms: terms
                .map(|(row, count)| (row, count as f64 * self.formulation.row_scale(row)))
                .collect(),
            pattern,
            amount,
        }
    }

    /// Per ship type, how many still lack a stage. Those of sisters count for the eldest.
    pub fn wanted(&self) -> Vec<i64> {
        let Formulation {
            instance,
            demands,
            links,
            ..
        } = self.formulation;
        let mut wanted = vec![0; demands.len()];
        for (ship, least) in instance.ships.iter().zip(&self.least) {
            wanted[ship.eldest] += least;
        }
        for (link, &awaited) in links.iter().zip(&self.least[demands.len()..]) {
            wanted[instance.hulls[link.hull].ship] += awaited.max(0);
        }
        wanted
    }

    /// The most of `item` that a batch could use without building surplus ships.
    pub fn most_of(&self, item: &Item, wanted: &[i64]) -> u32 {
        self.needs(item.hull, wanted).min(item.most)
    }

    fn needs(&self, hull: usize, wanted: &[i64]) -> u32 {
        let instance = &self.formulation.instance;
        let ship = instance.hulls[hull].ship;
        (if instance.is_last(hull) {
            self.least[ship]
        } else {
            wanted[ship]
        }) as u32
    }

    /// The load that a batch of `subproblem` may still have.
    pub fn load_left(&self, subproblem: usize) -> i64 {
        let rows = self.formulation.subproblems[subproblem].load_rows.clone();
        self.most[rows].iter().copied().fold(FULL_LOAD, i64::min)
    }

    /// A number of batches that no plan at this node exceeds without running an empty one.
    pub fn hulls_left(&self) -> i64 {
        self.formulation.most_stages() * self.wanted().iter().sum::<i64>()
    }

    /// The least and the most that its counts allow a solution to cost.
    pub fn cost_range(&self) -> (Units, Units) {
        let (hulls, mut least, mut most) = (self.hulls_left(), self.fixed_cost, self.fixed_cost);
        most += Units::from(self.formulation.dearest_charge) * Units::from(hulls);
        for (row, cost) in self.formulation.cost_rows() {
            least += cost * Units::from(self.least[row]);
            most += cost * Units::from(self.most[row].min(hulls));
        }
        (least, most)
    }

    /// The most batches that `subproblem` may still run.
    pub fn batches_left(&self, subproblem: usize) -> i64 {
        let limits = self.count_rows(subproblem).map(|row| self.most[row]);
        limits.fold(ANY_NUMBER, i64::min)
    }

    /// The most batches of `pattern` that may still run.
    pub fn allowance(&self, pattern: &Pattern) -> i64 {
        let limits = self.terms(pattern).map(|(row, each)| {
            if each > 1 {
                self.most[row] / each
            } else {
                self.most[row]
            }
        });
        limits.fold(ANY_NUMBER, i64::min)
    }

    /// `pattern` without its surplus ships, if this node may run that.
    pub fn adapt(&self, pattern: &Rc<Pattern>, wanted: &[i64]) -> Option<Rc<Pattern>> {
        let trim = |&(hull, count): &(usize, u32)| (hull, self.needs(hull, wanted).min(count));
        let pattern = match pattern.mix.iter().all(|entry| trim(entry) == *entry) {
            true => Rc::clone(pattern),
            false => (self.formulation).pattern(pattern.subproblem, pattern.mix.iter().map(trim)),
        };
        (self.allowance(&pattern) > 0).then_some(pattern)
    }

    /// Decides `count` batches of `pattern`, which must be within its [allowance](Self::allowance).
    pub fn fix(&mut self, pattern: &Rc<Pattern>, count: i64) {
        debug_assert!(count <= self.allowance(pattern));
        let links = self.formulation.demands.len()..self.formulation.load_rows().start;
        for (row, each) in self.terms(pattern).collect::<Vec<_>>() {
            self.least[row] -= each * count;
            if !links.contains(&row) {
                self.least[row] = self.least[row].max(0);
                self.most[row] -= each * count;
            }
        }
        self.fixed_cost += pattern.cost * Units::from(count);
        self.fixed.push((Rc::clone(pattern), count));
    }
}
