//! A plan as text for a terminal: the answer in a sentence, then what it changes or gives up, the batches and the docks.

use comfy_table::{CellAlignment, Table, presets};
use dockmix_core::{
    Batch, Dock, Ending, FloatOut, Lane, Late, Move, Part, Placement, Plan, Scenario, Ship, Status,
    Usage,
};
use dockmix_io::write::{Enquiry, enquiries};

use crate::output::{counted, printable};
use crate::run::Outcome;

pub fn report(scenario: &Scenario, outcome: &Outcome) -> String {
    let plan = &outcome.plan;
    let mut parts = vec![headline(outcome) + &cost_split(scenario, plan)];
    if !plan.unbuilt.is_empty() {
        let rows = plan.unbuilt.iter().map(|left| {
            vec![
                left.ship.clone(),
                left.count.to_string(),
                left.reason.clone(),
            ]
        });
        parts.push(table(&["Unbuilt", "Count", "Reason"], 1..2, rows));
    }
    if scenario.bookings.is_some() {
        parts.push(moves(scenario, plan));
    }
    parts.extend(late(scenario, plan));
    parts.extend(decisions(scenario, plan));
    if !plan.batches.is_empty() {
        parts.push(batches(scenario, plan));
        parts.push(docks(scenario, plan));
    }
    parts.push(figures(scenario, outcome));
    parts.join("\n\n") + "\n"
}

fn headline(Outcome { plan, ending, .. }: &Outcome) -> String {
    let batches = counted(plan.summary.total.batches, "batch", "batches");
    let unbuilt: f64 = plan.unbuilt.iter().map(|left| f64::from(left.count)).sum();
    let shortfall = if unbuilt > 0.0 {
        format!(", {} unbuilt", counted(unbuilt, "ship", "ships"))
    } else {
        String::new()
    };
    let added = plan
        .levelling
        .as_ref()
        .map_or(0.0, |levelling| levelling.extra_cost);
    let bound = format!(
        "Lower bound {}, gap {:.2}%",
        plan.lower_bound,
        plan.summary.gap * 100.0
    );
    if plan.summary.bound_withdrawn {
        return format!(
            "{batches}, cost {}{shortfall}. The plan is valid, but it contradicts a bound, so none \
             is claimed. That is a fault in Dockmix: please report this scenario.",
            plan.cost
        );
    }
    if let Some(fewest) = plan.summary.unbuilt_bound {
        return format!(
            "Between {fewest} and {unbuilt} ships cannot be built; the count is not proved. \
             This plan: {batches}, cost {}{shortfall}.",
            plan.cost
        );
    }
    let verdict = match (plan.status, ending) {
        (Status::Optimal, _) if unbuilt > 0.0 => "No plan builds more, or as many for less.".into(),
        (Status::Optimal, _) => "No cheaper plan exists.".into(),
        _ if added > 0.0 => format!("{bound}; levelling added {added}."),
        (_, Ending::TimeLimit) => format!("{bound}; not proved within the time limit."),
        (_, Ending::Stopped) => format!("{bound}; stopped before a proof."),
        (_, Ending::Gap) => format!("{bound}, as asked."),
        (_, Ending::Proved | Ending::Exhausted) => format!("{bound}; not proved."),
    };
    format!("{batches}, cost {}{shortfall}. {verdict}", plan.cost)
}

/// A line of its own, where ships may be late or declined.
fn cost_split(scenario: &Scenario, plan: &Plan) -> String {
    let any = |field: fn(&Ship) -> Option<f64>| scenario.ships.iter().find_map(field).is_some();
    let (may_be_late, may_decline) = (any(|ship| ship.late_cost), any(|ship| ship.margin));
    let Some(costs) = plan
        .summary
        .costs
        .as_ref()
        .filter(|_| may_be_late || may_decline)
    else {
        return String::new();
    };
    let others = [
        (may_be_late, "lateness", costs.lateness),
        (scenario.bookings.is_some(), "moves", costs.moves),
        (may_decline, "margins declined", costs.margins),
    ];
    let others = others.into_iter().filter(|(applies, ..)| *applies);
    let others: String = others
        .map(|(_, name, cost)| format!(" + {name} {cost}"))
        .collect();
    format!("\nBatches {}{others}.", costs.batches)
}

fn late(scenario: &Scenario, plan: &Plan) -> Option<String> {
    if plan.late.is_empty() {
        let may_be = scenario.ships.iter().any(|ship| ship.late_cost.is_some());
        return may_be.then(|| "No ship is late.".into());
    }
    let row = |late: &Late| {
        vec![
            late.ship.clone(),
            late.count.to_string(),
            late.days.to_string(),
            late.cost.to_string(),
            float_out(scenario, &late.dock, late.slot),
        ]
    };
    let headers = ["Late", "Count", "Days", "Cost", "Floats out"];
    Some(table(&headers, 1..4, plan.late.iter().map(row)))
}

fn decisions(scenario: &Scenario, plan: &Plan) -> Option<String> {
    let row = |enquiry: &Enquiry| {
        let figures = [
            enquiry.margin,
            enquiry.taken.into(),
            enquiry.declined.into(),
        ];
        let figures = figures.iter().map(f64::to_string);
        [enquiry.ship.to_owned()]
            .into_iter()
            .chain(figures)
            .collect()
    };
    let (headers, rows) = (
        ["Enquiry", "Margin", "Taken", "Declined"],
        enquiries(scenario, plan),
    );
    (!rows.is_empty()).then(|| table(&headers, 1..4, rows.iter().map(row)))
}

fn has_calendar(scenario: &Scenario) -> bool {
    let dated = scenario.ships.iter().any(|ship| {
        ship.release_day
            .or(ship.due_day)
            .or(ship.dock_days)
            .is_some()
    });
    dated
        || scenario.horizon_days.is_some()
        || scenario.today.or(scenario.max_load).is_some()
        || scenario
            .docks
            .iter()
            .any(|dock| dock.cycle_days.or(dock.first_day).is_some() || dock.closed.is_some())
}

fn dock_named<'a>(scenario: &'a Scenario, name: &str) -> Option<&'a Dock> {
    scenario.docks.iter().find(|dock| dock.name == name)
}

fn float_out(scenario: &Scenario, dock: &str, slot: u32) -> String {
    let known = dock_named(scenario, dock).filter(|_| has_calendar(scenario));
    let day = known.map(|dock| format!(", day {}", dock.slot_days(slot).1));
    format!("{dock}, slot {slot}{}", day.unwrap_or_default())
}

/// What has become of booked ships that are not built.
fn left_out(plan: &Plan, ship: &str) -> &'static str {
    let is_unbuilt = plan.unbuilt.iter().any(|left| left.ship == ship);
    match plan.declined.iter().any(|left| left.ship == ship) {
        true if is_unbuilt => "unbuilt or declined",
        true => "declined",
        false => "unbuilt",
    }
}

fn moves(scenario: &Scenario, plan: &Plan) -> String {
    if plan.moves.is_empty() {
        return "No booked ship moves.".into();
    }
    let place = |at: &FloatOut| {
        let way = if at.tandem { ", semi-tandem" } else { "" };
        float_out(scenario, &at.dock, at.slot) + way
    };
    let row = |moved: &Move| {
        let to = moved
            .to
            .as_ref()
            .map_or_else(|| left_out(plan, &moved.ship).into(), place);
        vec![
            moved.ship.clone(),
            moved.count.to_string(),
            place(&moved.from),
            to,
        ]
    };
    let moved: f64 = plan.moves.iter().map(|moved| f64::from(moved.count)).sum();
    let cost = moved * (scenario.move_cost.unwrap_or(0.0) * 1e6).round() / 1e6;
    format!(
        "{}, for {cost} of the cost.\n{}",
        counted(moved, "booked ship moves", "booked ships move"),
        table(
            &["Moved", "Count", "From", "To"],
            1..2,
            plan.moves.iter().map(row)
        )
    )
}

fn batches(scenario: &Scenario, plan: &Plan) -> String {
    let calendar = has_calendar(scenario);
    let row = |batch: &Batch| {
        let dock = dock_named(scenario, &batch.dock);
        let (first, last) = (batch.slot, batch.slot + (batch.repeat - 1));
        let days = |dock: &Dock| format!("{}-{}", dock.slot_days(first).0, dock.slot_days(last).1);
        let slots = if first == last {
            first.to_string()
        } else {
            format!("{first}-{last}")
        };
        let mut row = vec![batch.dock.clone(), slots];
        row.extend(calendar.then(|| dock.map(days).unwrap_or_default()));
        let lanes = dock.and_then(|dock| dock.lanes).unwrap_or(1);
        row.extend([batch.repeat.to_string(), mix(&batch.ships, lanes)]);
        row
    };
    let mut headers = vec!["Dock", "Slots", "Days", "Batches", "Mix"];
    headers.retain(|&header| calendar || header != "Days");
    table(&headers, 1..headers.len() - 1, plan.batches.iter().map(row))
}

fn mix(ships: &[Placement], lanes: u32) -> String {
    let hulls = |placed: &&Placement| {
        let part = placed.part.map(|part| match part {
            Part::First => "first part",
            Part::Second => "second part",
        });
        let stage = placed
            .stay
            .map(|stay| format!("{} of {stay}", placed.stage()));
        let remark = match (part, stage) {
            (Some(part), Some(stage)) => format!(" ({part}, {stage})"),
            (Some(part), None) => format!(" ({part})"),
            (None, Some(stage)) => format!(" ({stage})"),
            (None, None) => String::new(),
        };
        format!("{} × {}{remark}", placed.count, placed.ship)
    };
    let lane = |placed: &[&Placement]| {
        let label = match placed[0].lane {
            _ if lanes == 1 => String::new(),
            Lane::All => "all lanes: ".into(),
            Lane::One(lane) => format!("lane {lane}: "),
        };
        label + &placed.iter().map(hulls).collect::<Vec<_>>().join(" + ")
    };
    let mut ships: Vec<_> = ships.iter().collect();
    ships.sort_by_key(|placed| placed.lane);
    ships
        .chunk_by(|a, b| a.lane == b.lane)
        .map(lane)
        .collect::<Vec<_>>()
        .join(" | ")
}

fn docks(scenario: &Scenario, plan: &Plan) -> String {
    let row = |name: &str, usage: &Usage| {
        let percent = |share: Option<f64>| {
            share
                .filter(|_| usage.batches > 0.0)
                .map_or("-".into(), |share| format!("{:.1}%", share * 100.0))
        };
        vec![
            name.to_owned(),
            usage.batches.to_string(),
            usage.cost.to_string(),
            percent(Some(usage.idle_length)),
            percent(usage.idle_capacity),
        ]
    };
    let each = scenario
        .docks
        .iter()
        .zip(&plan.summary.docks)
        .map(|(Dock { name, .. }, usage)| row(name, usage));
    let total = (scenario.docks.len() > 1).then(|| row("All docks", &plan.summary.total));
    table(
        &["Dock", "Batches", "Cost", "Idle length", "Idle capacity"],
        1..5,
        each.chain(total),
    )
}

fn figures(scenario: &Scenario, Outcome { plan, progress, .. }: &Outcome) -> String {
    let mut lines = String::new();
    let load = plan.summary.load;
    if has_calendar(scenario) && load.peak > 0.0 {
        let before = plan
            .levelling
            .as_ref()
            .map(|levelling| format!(" (before levelling {:.1})", levelling.before.peak));
        let limit = scenario.max_load.map(|most| format!(", limit {most}"));
        lines = format!(
            "Load a day: peak {:.1}{}{}, mean {:.1}, spread {:.1}.\n",
            load.peak,
            before.unwrap_or_default(),
            limit.unwrap_or_default(),
            load.mean,
            load.spread
        );
    }
    lines.extend(
        plan.lp_bound
            .map(|bound| format!("Relaxation {bound:.2}. ")),
    );
    let (rounds, patterns) = (
        counted(progress.rounds.into(), "round", "rounds"),
        counted(progress.patterns.into(), "pattern", "patterns"),
    );
    format!("{lines}{rounds}, {patterns}, {:.2} s.", progress.seconds)
}

/// The columns in `figures` are aligned on the right.
pub fn table(
    headers: &[&str],
    figures: std::ops::Range<usize>,
    rows: impl Iterator<Item = Vec<String>>,
) -> String {
    let mut table = Table::new();
    table
        .load_style(presets::NOTHING)
        .set_header(headers.to_vec());
    table.add_rows(rows.map(|row| row.iter().map(|cell| printable(cell)).collect::<Vec<_>>()));
    for (at, column) in table.column_iter_mut().enumerate() {
        column.set_padding((0, 2));
        if figures.contains(&at) {
            column.set_cell_alignment(CellAlignment::Right);
        }
    }
    table.trim_fmt()
}

#[cfg(test)]
mod tests {
    use dockmix_core::{Options, Summary};

    use super::*;

    /// The headline of a plan of one batch and three unbuilt ships, with its claims changed.
    fn headline_with(change: impl Fn(&mut Summary)) -> String {
        let yard = r#"{"docks": [{"name": "A", "length": 1, "cost": 5, "max_batches": 1}],
            "ships": [{"name": "S", "length": 1, "demand": 4}]}"#;
        let scenario = Scenario::from_json_text(yard).unwrap();
        let mut outcome = crate::run::run(&scenario, &Options::default())
            .ok()
            .unwrap();
        outcome.plan.status = Status::Feasible;
        change(&mut outcome.plan.summary);
        headline(&outcome)
    }

    #[test]
    fn an_unproved_unbuilt_count_is_a_range() {
        assert_eq!(
            headline_with(|summary| summary.unbuilt_bound = Some(1)),
            "Between 1 and 3 ships cannot be built; the count is not proved. \
             This plan: 1 batch, cost 5, 3 ships unbuilt."
        );
    }

    #[test]
    fn a_withdrawn_bound_is_owned_up_to_and_no_other_is_claimed() {
        assert_eq!(
            headline_with(
                |summary| (summary.bound_withdrawn, summary.unbuilt_bound) = (true, Some(1))
            ),
            "1 batch, cost 5, 3 ships unbuilt. The plan is valid, but it contradicts a bound, so \
             none is claimed. That is a fault in Dockmix: please report this scenario."
        );
    }
}
