//! The master problem in the CPLEX LP format, over the patterns of a plan and of its relaxation.
//!
//! With `x[p]` batches of pattern `p`, and `u[i]` ships of type `i` left unbuilt:
//!
//! ```text
//! minimise  Σ cost[p]·x[p]
//! ship i    Σ count[i,p]·x[p] + u[i] ≥ demand[i]
//! unbuilt   Σ u[i] ≤ the number that the plan leaves unbuilt
//! dock k    Σ x[p] over its patterns ≤ max_batches[k]
//! pair k,i  first parts of ship i in dock k = second parts
//! ```
//!
//! Release and due days and the horizon cut a dock's slots into periods. `y[p,t]` batches of `p`
//! run in period `t`: they add up to `x[p]`, and a period holds no more than it has slots.
//! Users' names stand only in comments, as JSON strings, so no name can change the model.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fmt::Write;
use std::ops::Range;

use dockmix_core::{Dock, Part, Placement, Plan, Scenario};
use serde_json::json;

use super::Error;

/// Hull counts by ship index and part.
type Mix = BTreeMap<(usize, Option<Part>), u32>;

/// The end of a run of slots that nothing limits.
const NEVER: i64 = i64::MAX;

/// The master as an LP file, in whole batches. Without its `General` section it is the relaxation.
///
/// # Errors
/// If the plan names a dock or ship that the scenario lacks.
pub fn master_lp(scenario: &Scenario, plan: &Plan) -> Result<Vec<u8>, Error> {
    let patterns = patterns(scenario, plan).ok_or("the plan is not for this scenario")?;
    let mut file =
        String::from("\\ Dockmix master problem: x is the number of batches of a pattern.\n");
    file.push_str("\\ Delete the General section for the relaxation.\n");
    if patterns
        .iter()
        .any(|(_, mix)| mix.keys().any(|(_, part)| part.is_some()))
    {
        file.push_str(
            "\\ Semi-tandem parts pair up by dock here, not by slot, so a plan may cost more.\n",
        );
    }
    legend(&mut file, scenario, &patterns)?;

    let mut model = Model::default();
    for (x, (dock, mix)) in (1..).zip(&patterns) {
        model.add_pattern(scenario, x, *dock, mix);
    }
    for (at, dock) in scenario.docks.iter().enumerate() {
        let own = (1..).zip(&patterns).filter(|(_, (of, _))| *of == at);
        model.add_periods(
            at + 1,
            own.map(|(x, (_, mix))| (x, slots(scenario, dock, mix)))
                .collect(),
        );
    }
    let unbuilt: u64 = plan.unbuilt.iter().map(|left| u64::from(left.count)).sum();
    for (i, ship) in (1..).zip(&scenario.ships).filter(|_| unbuilt > 0) {
        model.add(
            &format!("ship{i}"),
            format!(">= {}", ship.demand.unwrap_or(1)),
            format!("+ u{i}"),
        );
        model.add("unbuilt", format!("<= {unbuilt}"), format!("+ u{i}"));
        model.whole.push(format!("u{i}"));
    }
    model.write(&mut file)?;
    Ok(file.into_bytes())
}

fn patterns(scenario: &Scenario, plan: &Plan) -> Option<Vec<(usize, Mix)>> {
    let ships: HashMap<_, _> = scenario
        .ships
        .iter()
        .enumerate()
        .map(|(at, ship)| (&ship.name, at))
        .collect();
    let pattern = |(dock, placed): (&String, &Vec<Placement>)| {
        let mut mix = Mix::new();
        for hulls in placed {
            *mix.entry((*ships.get(&hulls.ship)?, hulls.part))
                .or_default() += hulls.count;
        }
        Some((
            scenario
                .docks
                .iter()
                .position(|known| known.name == *dock)?,
            mix,
        ))
    };
    let planned = plan.batches.iter().map(|batch| (&batch.dock, &batch.ships));
    let relaxed = plan
        .relaxation
        .iter()
        .flat_map(|relaxed| &relaxed.patterns)
        .map(|used| (&used.dock, &used.ships));
    let distinct: BTreeSet<_> = planned.chain(relaxed).map(pattern).collect::<Option<_>>()?;
    Some(distinct.into_iter().collect())
}

fn legend(file: &mut String, scenario: &Scenario, patterns: &[(usize, Mix)]) -> std::fmt::Result {
    for (k, dock) in (1..).zip(&scenario.docks) {
        name_comment(file, &format!("dock{k}"), &dock.name)?;
    }
    for (i, ship) in (1..).zip(&scenario.ships) {
        name_comment(file, &format!("ship{i}"), &ship.name)?;
    }
    (1..)
        .zip(patterns)
        .try_for_each(|(x, (dock, _))| writeln!(file, "\\ x{x} runs in dock{}", dock + 1))
}

/// Some readers refuse a line of 560 bytes, and JSON takes up to six bytes for a character.
fn name_comment(file: &mut String, symbol: &str, name: &str) -> std::fmt::Result {
    let characters: Vec<_> = name.chars().collect();
    let mut lead = format!("{symbol} is");
    for part in characters.chunks(80) {
        writeln!(file, "\\ {lead} {}", json!(String::from_iter(part)))?;
        lead = " +".into();
    }
    Ok(())
}

/// The slots, from 0, in which all ships of a mix may stand.
fn slots(scenario: &Scenario, dock: &Dock, mix: &Mix) -> Range<i64> {
    let millionths = |days: f64| (days * 1e6).round() as i64;
    let cycle = millionths(dock.cycle_days.unwrap_or(1.0)).max(1);
    let ships = mix.keys().map(|(ship, _)| &scenario.ships[*ship]);
    let release = ships
        .clone()
        .filter_map(|ship| ship.release_day)
        .map(millionths)
        .max();
    let due = ships
        .filter_map(|ship| ship.due_day)
        .chain(scenario.horizon_days)
        .map(millionths)
        .min();
    release.map_or(0, |day| (day + cycle - 1) / cycle)..due.map_or(NEVER, |day| day / cycle)
}

#[derive(Default)]
struct Model {
    cost: Vec<String>,
    /// Each row's terms and bound, by its family, the length of its name, and its name.
    rows: BTreeMap<(String, usize, String), (Vec<String>, String)>,
    whole: Vec<String>,
}

impl Model {
    fn add(&mut self, row: &str, bound: String, term: String) {
        let family = row.chars().take_while(char::is_ascii_alphabetic).collect();
        let (terms, _) = self
            .rows
            .entry((family, row.len(), row.to_owned()))
            .or_insert((Vec::new(), bound));
        terms.push(term);
    }

    fn add_pattern(&mut self, scenario: &Scenario, x: usize, dock: usize, mix: &Mix) {
        let (k, dock) = (dock + 1, &scenario.docks[dock]);
        self.cost
            .push(format!("+ {} x{x}", dock.cost.unwrap_or(1.0)));
        self.whole.push(format!("x{x}"));
        if let Some(most) = dock.max_batches {
            self.add(&format!("dock{k}"), format!("<= {most}"), format!("+ x{x}"));
        }
        for ship in mix.keys().map(|(ship, _)| *ship).collect::<BTreeSet<_>>() {
            let count = |part| i64::from(mix.get(&(ship, part)).copied().unwrap_or(0));
            let (i, demand) = (ship + 1, scenario.ships[ship].demand.unwrap_or(1));
            let built = count(None) + count(Some(Part::Second));
            if built > 0 {
                self.add(
                    &format!("ship{i}"),
                    format!(">= {demand}"),
                    format!("+ {built} x{x}"),
                );
            }
            let carried = count(Some(Part::First)) - count(Some(Part::Second));
            if carried != 0 {
                let sign = if carried > 0 { '+' } else { '-' };
                self.add(
                    &format!("pair{k}_{i}"),
                    "= 0".into(),
                    format!("{sign} {} x{x}", carried.abs()),
                );
            }
        }
    }

    fn add_periods(&mut self, k: usize, mut windows: Vec<(usize, Range<i64>)>) {
        // A pattern with no last slot can always wait until the others are done.
        windows.retain(|(_, slots)| slots.end != NEVER);
        let cuts: BTreeSet<_> = windows
            .iter()
            .flat_map(|(_, slots)| [slots.start, slots.end])
            .collect();
        let cuts: Vec<_> = cuts.into_iter().collect();
        for (x, slots) in windows {
            self.add(&format!("when{x}"), "= 0".into(), format!("+ x{x}"));
            for (t, period) in (1..)
                .zip(cuts.windows(2))
                .filter(|(_, period)| slots.contains(&period[0]))
            {
                self.add(&format!("when{x}"), "= 0".into(), format!("- y{x}_{t}"));
                self.add(
                    &format!("period{k}_{t}"),
                    format!("<= {}", period[1] - period[0]),
                    format!("+ y{x}_{t}"),
                );
            }
        }
    }

    fn write(mut self, file: &mut String) -> std::fmt::Result {
        // Some readers limit the length of a line.
        let wrapped = |terms: &[String]| {
            terms
                .chunks(8)
                .map(|line| line.join(" "))
                .collect::<Vec<_>>()
                .join("\n   ")
        };
        if self.cost.is_empty() {
            // Readers refuse a model without a variable.
            self.cost.push("0 x0".into());
        }
        writeln!(file, "Minimize\n cost: {}\nSubject To", wrapped(&self.cost))?;
        for ((.., name), (terms, bound)) in &self.rows {
            writeln!(file, " {name}: {} {bound}", wrapped(terms))?;
        }
        if !self.whole.is_empty() {
            writeln!(file, "General\n {}", wrapped(&self.whole))?;
        }
        writeln!(file, "End")
    }
}
