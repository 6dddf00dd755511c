//! `dockmix quote`: when one more ship could float out, and at what extra cost.

use std::process::ExitCode;

use chrono::NaiveDate;
use clap::Args;
use dockmix_core::quote::{self, NoPlace, Offer, Quote};
use dockmix_core::{Fault, FloatOut, Options, Rule, Scenario, excerpt};
use dockmix_io::{date_of, write};
use serde::Serialize;

use crate::arguments::{Input, by_flags};
use crate::output::{self, counted, printable};
use crate::report::table;
use crate::{EXIT_UNBUILT, Failure, input, run};

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct Arguments {
    /// Print the quote as JSON, with the plan of each offer
    #[arg(long)]
    json: bool,
    /// The ship enters the dock no sooner than this day, or date as YYYY-MM-DD [default: today]
    #[arg(long, value_name = "DAY")]
    from: Option<String>,
    /// The cost of moving one booked ship [default: the scenario's, or 0]
    #[arg(long, value_name = "COST")]
    move_cost: Option<f64>,
    /// How long to solve first, if the bookings are not a whole plan
    #[arg(long, value_name = "SECONDS", default_value_t = Options::default().time_limit)]
    time_limit: f64,
    #[command(flatten)]
    input: Input,
    /// A ship's type, or the name of a row of the order book
    #[arg(value_name = "TYPE", help_heading = None::<&str>)]
    label: String,
}

/// The plan that a quote is against.
#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "lowercase")]
enum Against {
    Bookings,
    Solved,
}

#[derive(Serialize)]
struct Answer {
    against: Against,
    #[serde(flatten)]
    quote: Quote,
}

pub fn quote(arguments: &Arguments) -> Result<ExitCode, Failure> {
    let options = Options {
        time_limit: arguments.time_limit,
        ..Options::default()
    };
    options.validate().map_err(by_flags)?;
    let mut scenario = input::scenario(&arguments.input)?;
    scenario.move_cost = arguments.move_cost.or(scenario.move_cost);
    let booked = quote::booked_plan(&scenario).map_err(by_flags)?;
    let from = arguments.from.as_deref();
    let from_day = from.map(|text| day(&scenario, text)).transpose()?;
    let ask = |plan| quote::quote(&scenario, plan, &arguments.label, from_day).map_err(refused);
    let (against, plan) = match booked {
        Some(plan) => (Against::Bookings, plan),
        None => {
            // A slip in the question should not cost a whole solve.
            ask(&[])?;
            (Against::Solved, run::run(&scenario, &options)?.plan)
        }
    };
    let quote = ask(&plan.batches)?;
    let is_offered = quote.earliest.is_some() || !quote.moving.is_empty();
    let answer = Answer { against, quote };
    output::print(match arguments.json {
        true => write::json(&answer),
        false => Ok(text(&scenario, &arguments.label, &answer).into()),
    })?;
    Ok(ExitCode::from(if is_offered { 0 } else { EXIT_UNBUILT }))
}

/// A day number, or a date of a scenario that has a `start_date`.
fn day(scenario: &Scenario, text: &str) -> Result<f64, Failure> {
    let refuse = |why: &str| Failure::bad_input([format!("--from: \"{}\" {why}", excerpt(text))]);
    let is_full_date = |_: &NaiveDate| text.len() == "YYYY-MM-DD".len();
    let Some(date) = text.parse().ok().filter(is_full_date) else {
        let number = text.parse();
        return number.map_err(|_| refuse("is neither a day number nor a date as YYYY-MM-DD"));
    };
    let start = date_of(scenario.start_date.as_deref(), 0.0);
    let start = start.ok_or_else(|| refuse("is a date, but the scenario has no start_date"))?;
    match (date - start).num_days() {
        ..0 => Err(refuse(&format!("is before the start_date, {start}"))),
        days => Ok(days as f64),
    }
}

fn refused(faults: Vec<Fault>) -> Failure {
    Failure::bad_input(faults.iter().map(|fault| {
        match (fault.place.table, fault.place.field.as_deref()) {
            (None, Some("type")) => fault.cause.to_string(),
            (None, Some("from")) => format!("--from: {}", fault.cause),
            _ => format!("with the plan and one more ship in it, {fault}"),
        }
    }))
}

fn text(scenario: &Scenario, label: &str, Answer { against, quote }: &Answer) -> String {
    let like = match quote.like == label {
        true => String::new(),
        false => format!(", like {},", quote.like),
    };
    let plan = match (against, &scenario.bookings) {
        (Against::Bookings, _) => "the plan in force",
        (Against::Solved, None) => "a new plan, since there are no bookings",
        (Against::Solved, _) => "a new plan, since the bookings are not a whole one",
    };
    let mut parts = vec![printable(&format!(
        "One more {label}{like} against {plan}."
    ))];
    parts.extend(quote.no_place.as_ref().map(|why| printable(&no_place(why))));
    let unmoved = match quote.earliest == quote.cheapest {
        true => vec![("Earliest and cheapest", &quote.earliest)],
        false => vec![("Earliest", &quote.earliest), ("Cheapest", &quote.cheapest)],
    };
    let unmoved = unmoved
        .into_iter()
        .filter_map(|(name, offer)| Some((name.to_owned(), offer.as_ref()?)));
    let punctual = quote
        .punctual
        .iter()
        .map(|offer| (moving(offer) + ", no added lateness", offer));
    let moving: Vec<_> = punctual
        .chain(quote.moving.iter().map(|offer| (moving(offer), offer)))
        .collect();
    let offers: Vec<_> = unmoved.chain(moving.clone()).collect();
    let row = |(name, offer): &(String, &Offer)| {
        let (from, to) = (when(scenario, offer.start_day), when(scenario, offer.day));
        let cost = offer.extra_cost.to_string();
        vec![name.clone(), to, berth(&offer.place), from, cost]
    };
    if !offers.is_empty() {
        let headers = ["Offer", "Floats out", "Dock", "In dock from", "Extra cost"];
        parts.push(table(&headers, 4..5, offers.iter().map(row)));
    }
    parts.extend(
        moving
            .iter()
            .map(|(name, offer)| moves(scenario, name, offer)),
    );
    parts.extend(searched(quote));
    parts.join("\n\n") + "\n"
}

fn moving(offer: &Offer) -> String {
    let count = offer.moves.iter().map(|moved| f64::from(moved.count));
    format!("Moving {}", counted(count.sum(), "ship", "ships"))
}

fn when(scenario: &Scenario, day: f64) -> String {
    let date = date_of(scenario.start_date.as_deref(), day);
    date.map_or(format!("day {day}"), |date| date.to_string())
}

fn berth(at: &FloatOut) -> String {
    let way = if at.tandem { ", semi-tandem" } else { "" };
    format!("{}, slot {}{way}", at.dock, at.slot)
}

fn moves(scenario: &Scenario, name: &str, offer: &Offer) -> String {
    let place = |at: &FloatOut| {
        let docks = scenario.docks.iter().filter(|dock| dock.name == at.dock);
        let day: String = docks
            .map(|dock| when(scenario, dock.slot_days(at.slot).1))
            .collect();
        format!("{}, {day}", berth(at))
    };
    let rows = offer.moves.iter().map(|moved| {
        let to = moved.to.as_ref().map_or("unbuilt".into(), place);
        vec![
            moved.ship.clone(),
            moved.count.to_string(),
            place(&moved.from),
            to,
        ]
    });
    let costs = &offer.costs;
    format!(
        "{name}: batches {}, lateness {}, moves {}.\n{}",
        costs.batches,
        costs.lateness,
        costs.moves,
        table(&["Moved", "Count", "From", "To"], 1..2, rows)
    )
}

fn no_place(why: &NoPlace) -> String {
    let lack = |rule: &Rule| match rule {
        Rule::Capacity => "capacity".into(),
        Rule::Limit { resource } => resource.clone(),
        Rule::MaxBatches => "room under max_batches".into(),
        Rule::Load => "room under max_load".into(),
        _ => "length".into(),
    };
    match why {
        NoPlace::Impossible { cause } => format!("It has no place even in an empty yard. {cause}"),
        NoPlace::Crowded { rules } => format!(
            "It has no place unless ships move. Wherever it could go, they leave too little {}.",
            Vec::from_iter(rules.iter().map(lack)).join(" or ")
        ),
    }
}

/// What the search for moves has ruled out, and what it has not.
fn searched(quote: &Quote) -> Option<String> {
    if matches!(quote.no_place, Some(NoPlace::Impossible { .. })) {
        return None;
    }
    let best = quote.moving.last().or(quote.earliest.as_ref());
    let gain = if best.is_some() {
        "earlier day"
    } else {
        "place"
    };
    let ruled_out = match quote.moves_searched {
        0 => String::new(),
        1 => format!("Moving 1 ship gives no {gain}. "),
        most => format!("Moving up to {most} ships gives no {gain}. "),
    };
    let left = match quote.cut_short {
        false => "More moves were not tried.".into(),
        true => format!(
            "There are too many ways to move {} to try them all.",
            quote.moves_searched + 1
        ),
    };
    Some(ruled_out + &left)
}
