//! Integer programs in the CPLEX LP format, and the master as one.
//!
//! Users' names stand only in comments, as JSON strings, so no name can change the model.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use rustc_hash::FxHashMap;
use serde_json::json;

use crate::exact::{decimal, micros};
use crate::formulation::{Detail, Formulation, Goal, Node, Subproblem};
use crate::instance::{Instance, Part};
use crate::packing::{self, Mix};
use crate::plan::{Placement, Plan};
use crate::scenario::{Berthing, Scenario};

/// Some readers refuse a line of 560 bytes, and JSON takes up to six for a character.
const TERMS_PER_LINE: usize = 4;
const CHARACTERS_PER_LINE: usize = 80;

/// The link rows up to which the master is written slot by slot.
const MOST_LINKS: u64 = 10_000;

/// A program to minimise, in whole numbers from 0.
#[derive(Default)]
pub(crate) struct LpFile {
    comments: String,
    /// Name, cost and upper bound.
    variables: Vec<(String, f64, Option<u32>)>,
    rows: String,
}

impl LpFile {
    pub fn comment(&mut self, text: &str) {
        self.comments += &format!("\\ {text}\n");
    }

    /// Says what each of `names` is called here: `symbol` and its number from 1.
    pub fn legend<'a>(&mut self, symbol: &str, names: impl Iterator<Item = &'a String>) {
        for (number, name) in (1..).zip(names) {
            let mut lead = format!("{symbol}{number} is");
            for part in name.chars().collect::<Vec<_>>().chunks(CHARACTERS_PER_LINE) {
                // JSON leaves these two line breaks as they are.
                let text = json!(String::from_iter(part)).to_string();
                let text = text
                    .replace('\u{2028}', "\\u2028")
                    .replace('\u{2029}', "\\u2029");
                self.comment(&format!("{lead} {text}"));
                lead = " +".into();
            }
        }
    }

    /// Variables are numbered from 0 as they are added.
    pub fn variable(&mut self, name: String, cost: f64, most: Option<u32>) {
        self.variables.push((name, cost, most));
    }

    pub fn row(&mut self, name: &str, terms: &[(usize, f64)], sense: &str, limit: f64) {
        self.rows += &format!(" {name}:{} {sense} {limit}\n", self.sum(terms));
    }

    fn sum(&self, terms: &[(usize, f64)]) -> String {
        let term = |&(variable, times): &(usize, f64)| {
            let sign = if times < 0.0 { '-' } else { '+' };
            format!(" {sign} {} {}", times.abs(), self.variables[variable].0)
        };
        let lines = terms
            .chunks(TERMS_PER_LINE)
            .map(|line| line.iter().map(term).collect());
        lines.collect::<Vec<String>>().join("\n  ")
    }

    pub fn finish(mut self) -> String {
        if self.variables.is_empty() {
            // Readers refuse a model without a variable.
            self.variable("x0".into(), 0.0, None);
        }
        let costs = self.variables.iter().map(|(_, cost, _)| *cost).enumerate();
        let costs: Vec<_> = costs.filter(|&(at, cost)| cost != 0.0 || at == 0).collect();
        let (mut bounds, mut whole) = (String::new(), String::new());
        for (name, _, most) in &self.variables {
            bounds.extend(most.map(|most| format!(" 0 <= {name} <= {most}\n")));
            whole += &format!(" {name}\n");
        }
        let (comments, cost, rows) = (&self.comments, self.sum(&costs), &self.rows);
        format!(
            "{comments}Minimize\n cost:{cost}\nSubject To\n{rows}Bounds\n{bounds}General\n{whole}End\n"
        )
    }
}

/// The solver's master over the patterns of `plan` and of its relaxation. None if the scenario is
/// not valid, or the plan is not for it.
#[doc(hidden)]
pub fn master_lp(scenario: &Scenario, plan: &Plan) -> Option<String> {
    scenario.validate().ok()?;
    let instance = Rc::new(Instance::new(scenario));
    let unbuilt = plan
        .unbuilt
        .iter()
        .fold(0, |sum: u32, left| sum.saturating_add(left.count));
    let goal = Goal::LeastCost {
        unbuilt: unbuilt.saturating_sub(instance.impossible()),
    };
    let known_cost = (plan.cost < 1e12).then(|| i128::from(micros(plan.cost)) + 1);
    let formulation = Formulation::new(&instance, goal, known_cost, MOST_LINKS);

    let mut file = LpFile::default();
    file.comment("Dockmix master problem: x is the number of batches of a pattern.");
    file.comment("Delete the General section for the relaxation.");
    match formulation.detail {
        Detail::Slots => {}
        Detail::Windows => file.comment(
            "Stages pair up by dock here, and loads count by batch, so a plan may cost more.",
        ),
        Detail::Docks => {
            file.comment("Release and due days are left out here, so a plan may cost more.")
        }
    }
    file.legend("dock", instance.docks.iter().map(|dock| &dock.name));
    file.legend("ship", instance.orders.iter().map(|order| &order.name));

    let rows = Node::root(&formulation).rows();
    // The file gives loads in weight per day.
    let per_share = scenario.max_load.unwrap_or(0.0) / instance.docks.len() as f64;
    let in_file = |row: usize, value: f64| {
        if formulation.load_rows().contains(&row) {
            value * per_share
        } else {
            value
        }
    };
    let (mixes, mut sums) = (mixes(&instance, plan)?, vec![Vec::new(); rows.len()]);
    for (index, subproblem) in formulation.subproblems.iter().enumerate() {
        let of_dock = mixes
            .iter()
            .filter(|(dock, _)| Some(*dock) == subproblem.dock);
        let admitted = of_dock.filter_map(|(_, placed)| mix_in(&instance, subproblem, placed));
        let unbuilt = subproblem
            .items
            .iter()
            .filter(|_| subproblem.dock.is_none());
        let unbuilt = unbuilt.map(|item| Mix::from_slice(&[(item.hull, 1)]));
        for mix in admitted.chain(unbuilt) {
            let (variable, pattern) = (file.variables.len(), formulation.pattern(index, mix));
            for &(row, count) in &pattern.terms {
                sums[row].push((
                    variable,
                    in_file(row, count as f64 * formulation.row_scale(row)),
                ));
            }
            let meaning = match subproblem.dock {
                Some(dock) => &format!("runs in dock{}", dock + 1),
                None if declines(&instance, subproblem) => "is a declined ship",
                None => "is an unbuilt ship",
            };
            file.comment(&format!("x{} {meaning}", variable + 1));
            let cost = decimal(pattern.cost * i128::from(formulation.unit));
            file.variable(format!("x{}", variable + 1), cost, None);
        }
    }
    if formulation.offset != 0 {
        file.comment(
            "The constant has the margins that no plan earns, less the moves of ships never booked.",
        );
        file.variable(
            "constant".into(),
            decimal(formulation.offset * i128::from(formulation.unit)),
            None,
        );
        file.row("one", &[(file.variables.len() - 1, 1.0)], "=", 1.0);
    }
    for (at, ((name, row), sum)) in row_names(&formulation).zip(rows).zip(sums).enumerate() {
        for (sense, limit) in [(">=", row.least), ("<=", row.most)] {
            if limit.is_finite() && !sum.is_empty() {
                file.row(&name, &sum, sense, in_file(at, limit));
            }
        }
    }
    Some(file.finish())
}

/// How many hulls there are of each order, part and stage.
type Placed = BTreeMap<(usize, Option<Part>, u32), u32>;

/// `placed` in the hulls of `subproblem`, if it admits them. Locks are filled first, then bookings.
fn mix_in(instance: &Instance, subproblem: &Subproblem, placed: &Placed) -> Option<Mix> {
    let (mut left, mut mix) = (placed.clone(), Mix::new());
    for item in subproblem.items.iter().rev() {
        let hull = &instance.hulls[item.hull];
        let stage = (item.hull - instance.stages(item.hull).start) as u32 + 1;
        if let Some(left) = left.get_mut(&(instance.ships[hull.ship].orders[0], hull.part, stage)) {
            let count = item.most.min(*left);
            packing::add(&mut mix, item.hull, count.into());
            *left -= count;
        }
    }
    left.values().all(|&count| count == 0).then_some(mix)
}

/// The distinct mixes of `plan` and of its relaxation, each with its dock.
fn mixes(instance: &Instance, plan: &Plan) -> Option<BTreeSet<(usize, Placed)>> {
    let orders: FxHashMap<_, _> = instance
        .orders
        .iter()
        .map(|order| &order.name)
        .zip(0..)
        .collect();
    let read = |(dock, ships): (&String, &Vec<Placement>)| {
        let mut placed = Placed::new();
        for hulls in ships {
            let count = placed
                .entry((*orders.get(&hulls.ship)?, hulls.part, hulls.stage()))
                .or_default();
            *count = count.saturating_add(hulls.count);
        }
        Some((
            instance
                .docks
                .iter()
                .position(|known| known.name == *dock)?,
            placed,
        ))
    };
    let planned = plan.batches.iter().map(|batch| (&batch.dock, &batch.ships));
    let relaxed = plan
        .relaxation
        .iter()
        .flat_map(|relaxation| &relaxation.patterns);
    planned
        .chain(relaxed.map(|used| (&used.dock, &used.ships)))
        .map(read)
        .collect()
}

fn row_names(formulation: &Formulation) -> impl Iterator<Item = String> {
    let instance = &formulation.instance;
    let booking = |(at, _): (Berthing, u32)| {
        format!(
            "_dock{}_slot{}{}",
            at.dock + 1,
            at.slot,
            if at.is_tandem { "_tandem" } else { "" }
        )
    };
    let demands = instance.ships.iter().map(move |ship| match ship.is_locked {
        true => format!("lock{}{}", ship.orders[0] + 1, booking(ship.bookings[0])),
        false => format!("ship{}", ship.orders[0] + 1),
    });
    let links = formulation.links.iter().map(|link| {
        let (way, hull) = (instance.way_of(link.hull), link.hull + 1);
        let is_plain = way.keeps.is_none() && instance.ships[way.ship].dock_days == 0;
        let kept = if is_plain {
            String::new()
        } else {
            format!("_hull{hull}")
        };
        let slot = link
            .slot
            .map_or(String::new(), |slot| format!("_slot{slot}"));
        format!(
            "pair{}_{}{slot}{kept}",
            link.dock + 1,
            instance.ships[way.ship].orders[0] + 1
        )
    });
    let groups = formulation.groups.iter().map(|group| {
        let first = &formulation.subproblems[group.subproblems[0]];
        match (group.dock, first.dock) {
            (Some(dock), _) => format!("dock{}", dock + 1),
            (None, Some(dock)) => format!("dock{}_from_slot{}", dock + 1, first.slots[0].start()),
            (None, None) if declines(instance, first) => "declined".into(),
            (None, None) => "unbuilt".into(),
        }
    });
    let loads = (1..=formulation.load_days).map(|number| format!("load{number}"));
    demands.chain(links).chain(loads).chain(groups)
}

/// Whether a subproblem without a dock is that of the enquiries.
fn declines(instance: &Instance, subproblem: &Subproblem) -> bool {
    subproblem
        .items
        .iter()
        .any(|item| instance.ships[item.gives].margin.is_some())
}
