//! The command line.

use std::path::{Path, PathBuf};

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser};
use dockmix_core::{Fault, Options};
use dockmix_io::{
    Answers, BetweenSlots, ColumnChoice, DateOrder, Decimal, Handling, KeelLayings, Launchings,
    RepeatedNames, SheetChoice, ShortDates, Which,
};
use serde::de::DeserializeOwned;
use serde_json::json;

use crate::Failure;

/// Plans which ships to build together in which dock, at the least cost, with proof.
#[derive(Parser)]
#[command(
    name = "dockmix",
    version,
    after_help = "Exit status: 0 all ships planned or declined, 1 output failed, 2 bad input or a broken rule, 3 ships left unbuilt."
)]
pub enum Command {
    /// Find the least-cost plan. Ctrl-C stops the search and keeps the best plan so far
    Solve(Solve),
    /// Hold a plan to every rule of a scenario, and print its cost or each rule that it breaks
    Check {
        #[command(flatten)]
        input: Input,
        /// The plan as JSON; - for standard input
        #[arg(help_heading = None::<&str>)]
        plan: PathBuf,
    },
    /// Say when one more ship could float out, and at what extra cost
    Quote(crate::quote::Arguments),
    /// Print the scenario as JSON
    Convert {
        /// Write the scenario to this .json or .xlsx file instead
        #[arg(short, long, value_name = "FILE")]
        output: Option<PathBuf>,
        #[command(flatten)]
        input: Input,
    },
    /// Write a workbook to fill in
    Template {
        /// The .xlsx file to create
        #[arg(value_name = "FILE")]
        output: PathBuf,
    },
}

#[derive(Args)]
#[command(allow_negative_numbers = true)]
pub struct Solve {
    /// Print the plan as JSON
    #[arg(long)]
    pub json: bool,
    /// Also write the plan to a .json, .csv or .xlsx file, or its master problem to an .lp file; repeatable
    #[arg(short, long, value_name = "FILE")]
    pub output: Vec<PathBuf>,
    /// Replan from this plan in JSON: its ships become the bookings
    #[arg(long, value_name = "PLAN")]
    pub keep: Option<PathBuf>,
    /// The cost of moving one booked ship [default: the scenario's, or 0]
    #[arg(long, value_name = "COST")]
    pub move_cost: Option<f64>,
    /// Answer with the best plan so far after this long
    #[arg(long, value_name = "SECONDS", default_value_t = Options::default().time_limit)]
    time_limit: f64,
    /// Stop once (cost - lower bound) / cost is at most this; 0.01 is 1%
    #[arg(long, value_name = "FRACTION", default_value_t = Options::default().gap)]
    gap: f64,
    /// End pricing once no pattern saves more than this share of its dock's cost
    #[arg(long, value_name = "FRACTION", default_value_t = Options::default().tolerance)]
    tolerance: f64,
    /// A complete search, or the paper's integer solve over the root's patterns
    #[arg(long, value_parser = ["branch-and-price", "paper"], default_value = "branch-and-price")]
    method: String,
    /// How hard to work on an even load
    #[arg(long, value_parser = ["auto", "full", "off"], default_value = "auto")]
    levelling: String,
    /// The cost that levelling may add for a flatter load
    #[arg(long, value_name = "COST", default_value_t = Options::default().extra_cost)]
    extra_cost: f64,
    #[command(flatten)]
    pub input: Input,
}

impl Solve {
    pub fn options(&self) -> Result<Options, Failure> {
        let chosen =
            Options::from_json(&json!({"method": self.method, "levelling": self.levelling}));
        let options = Options {
            time_limit: self.time_limit,
            gap: self.gap,
            tolerance: self.tolerance,
            extra_cost: self.extra_cost,
            ..chosen.map_err(Failure::bad_input)?
        };
        options.validate().map_err(by_flags)?;
        Ok(options)
    }
}

/// Faults in fields that flags have set.
pub fn by_flags(faults: Vec<Fault>) -> Failure {
    Failure::bad_input(faults.into_iter().map(|fault| {
        let field = fault.place.field.unwrap_or_default();
        format!("{}: {}", flag(&field), fault.cause)
    }))
}

/// The flag for a JSON field such as `timeLimit` or `date_order`.
pub fn flag(field: &str) -> String {
    let words = field.chars().map(|c| match c {
        '_' => "-".to_owned(),
        'A'..='Z' => format!("-{}", c.to_ascii_lowercase()),
        _ => c.to_string(),
    });
    format!("--{}", words.collect::<String>())
}

#[derive(Args)]
pub struct Input {
    /// Scenario JSON, a workbook (xlsx, xlsb, xls, ods), a table of ships (CSV, TSV) or a benchmark file; - for standard input
    pub file: PathBuf,
    /// The table of docks, when FILE is a table of ships
    #[arg(long, value_name = "FILE")]
    pub docks: Option<PathBuf>,
    #[command(flatten)]
    pub reading: Reading,
}

impl Input {
    pub fn paths(&self) -> Vec<&Path> {
        [&self.file]
            .into_iter()
            .chain(&self.docks)
            .map(PathBuf::as_path)
            .collect()
    }
}

#[derive(Args)]
#[command(next_help_heading = "Reading tables")]
pub struct Reading {
    /// Say which field a column holds, by header or by number from 1; no FIELD leaves it out; repeatable
    #[arg(long, value_name = "COLUMN=FIELD", value_parser = column)]
    column: Vec<ColumnChoice>,
    /// Say what a sheet holds: docks, ships, settings, closures, bookings or skip; repeatable
    #[arg(long, value_name = "SHEET=ROLE", value_parser = sheet)]
    sheet: Vec<SheetChoice>,
    /// The encoding of text that is not Unicode, such as cp949 or windows-1252
    #[arg(long, value_name = "NAME")]
    encoding: Option<String>,
    /// The decimal mark, where the numbers do not show it
    #[arg(long, value_name = "MARK", value_parser = one_of::<Decimal>(&["point", "comma"]))]
    decimal: Option<Decimal>,
    /// The order of day, month and year, where the dates do not show it
    #[arg(long, value_name = "ORDER", value_parser = one_of::<DateOrder>(&["dmy", "mdy", "ymd"]))]
    date_order: Option<DateOrder>,
    /// Whether numbers such as 27.03 or 2028 in a column of days are months and years, or days
    #[arg(long, value_name = "MEANING", value_parser = one_of::<ShortDates>(&["dates", "days"]))]
    short_dates: Option<ShortDates>,
    /// The date of day 0
    #[arg(long, value_name = "YYYY-MM-DD")]
    start_date: Option<String>,
    /// How long before its delivery a ship must float out, where it has no launching date [default: 0]
    #[arg(long, value_name = "DAYS")]
    days_before_delivery: Option<u32>,
    /// Whether the ships' docks and launching dates are the plan in force, or allowed docks and due days [default: due]
    #[arg(long, value_name = "MEANING", value_parser = one_of::<Launchings>(&["booked", "due"]))]
    launchings: Option<Launchings>,
    /// Whether ships stay in dock from keel laying to launching, or keel layings are only release days [default: release]
    #[arg(long, value_name = "MEANING", value_parser = one_of::<KeelLayings>(&["stay", "release"]))]
    keel_layings: Option<KeelLayings>,
    /// What to do with columns such as Margin or Penalty, which can set rules [default: skip]
    #[arg(long, value_name = "ACTION", value_parser = handling())]
    rule_columns: Option<Handling>,
    /// The slot for a booked day on which none ends
    #[arg(long, value_name = "SLOT", value_parser = one_of::<BetweenSlots>(&["earlier", "later", "nearest"]))]
    between_slots: Option<BetweenSlots>,
    /// What to do with hidden rows [default: keep]
    #[arg(long, value_name = "ACTION", value_parser = handling())]
    hidden_rows: Option<Handling>,
    /// What to do with hidden columns [default: keep]
    #[arg(long, value_name = "ACTION", value_parser = handling())]
    hidden_columns: Option<Handling>,
    /// What to do with rows that look like totals
    #[arg(long, value_name = "ACTION", value_parser = handling())]
    totals: Option<Handling>,
    /// Number the rows that share a name, or add up those that are otherwise equal
    #[arg(long, value_name = "ACTION", value_parser = one_of::<RepeatedNames>(&["number", "add"]))]
    repeated_names: Option<RepeatedNames>,
}

impl Reading {
    pub fn answers(&self) -> Answers {
        Answers {
            encoding: self.encoding.clone(),
            decimal: self.decimal,
            date_order: self.date_order,
            start_date: self.start_date.clone(),
            short_dates: self.short_dates,
            days_before_delivery: self.days_before_delivery,
            launchings: self.launchings,
            keel_layings: self.keel_layings,
            rule_columns: self.rule_columns,
            between_slots: self.between_slots,
            hidden_rows: self.hidden_rows,
            hidden_columns: self.hidden_columns,
            totals: self.totals,
            repeated_names: self.repeated_names,
            sheets: self.sheet.clone(),
            columns: self.column.clone(),
        }
    }
}

fn one_of<T>(words: &'static [&'static str]) -> impl TypedValueParser<Value = T>
where
    T: DeserializeOwned + Clone + Send + Sync + 'static,
{
    PossibleValuesParser::new(words).try_map(|word| serde_json::from_value(word.into()))
}

fn handling() -> impl TypedValueParser<Value = Handling> {
    one_of(&["skip", "keep"])
}

fn column(argument: &str) -> Result<ColumnChoice, &'static str> {
    let (column, field) = argument
        .rsplit_once('=')
        .ok_or("write it as COLUMN=FIELD")?;
    let index = column
        .parse::<usize>()
        .ok()
        .and_then(|number| number.checked_sub(1));
    Ok(ColumnChoice {
        sheet: None,
        column: index.map_or_else(|| Which::Name(column.to_owned()), Which::Index),
        field: field.to_owned(),
    })
}

fn sheet(argument: &str) -> Result<SheetChoice, String> {
    let (sheet, role) = argument.rsplit_once('=').ok_or("write it as SHEET=ROLE")?;
    let role = serde_json::from_value(role.into()).map_err(|error| error.to_string())?;
    Ok(SheetChoice {
        sheet: Which::Name(sheet.to_owned()),
        role,
        encoding: None,
        header_row: None,
        skip_rows: None,
    })
}
