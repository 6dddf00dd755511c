//! What keeps a file from being read.

use std::fmt;

use dockmix_core::{Fault, Place};
use serde::Serialize;

use crate::{Role, Spot};

/// One thing that is wrong with a file.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Problem {
    /// Where it is.
    pub spot: Spot,
    /// What it is, with the values needed to word it in any language.
    pub cause: Trouble,
    /// The place and the cause, in English.
    pub message: String,
}

impl Problem {
    pub(crate) fn new(spot: Spot, cause: Trouble) -> Self {
        let message = match &cause {
            // Where no cell is named, the fault's own place is the best there is.
            Trouble::Invalid { fault }
                if spot.column.is_some() || fault.place == Place::default() =>
            {
                spot.says(&fault.cause)
            }
            Trouble::Invalid { fault } if spot.row.is_some() => {
                let field = fault.place.field.iter().map(|field| format!("{field}: "));
                spot.says(format!("{}{}", field.collect::<String>(), fault.cause))
            }
            cause => spot.says(cause),
        };
        Self {
            spot,
            cause,
            message,
        }
    }
}

/// The cause of a [`Problem`].
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "snake_case")]
#[expect(
    missing_docs,
    reason = "the messages below say what each variant and field means"
)]
pub enum Trouble {
    Invalid { fault: Box<Fault> },
    FileTooLarge { megabytes: usize },
    UnpackedTooLarge { megabytes: usize },
    SheetTooLarge { rows: usize, columns: usize },
    TooManySheets { most: usize },
    Empty,
    UnknownFormat,
    WebPage,
    Password,
    DamagedWorkbook { detail: String },
    MixedEncoding,
    WrongEncoding { encoding: String },
    UnclosedQuote,
    ExtraCells,
    SecondScenario,
    UnknownRole,
    SecondTable { role: Role },
    MissingTable { role: Role },
    MissingColumn { field: String },
    RepeatedField { field: String },
    UnusedChoice { name: String },
    SecondSettingsRow,
    VagueUnit { unit: String },
    NoValue { found: String },
    NotADay { found: String },
    JanuaryOrOctober { found: String },
    BeforeStart { start_date: String },
    BeforeKeelLaying,
    NotACount { found: String },
    EndsEarly,
    TrailingNumbers,
    Incarnations { found: usize },
}

impl fmt::Display for Trouble {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Invalid { fault } => fault.fmt(f),
            Self::FileTooLarge { megabytes } => write!(f, "larger than the limit of {megabytes} MB a file"),
            Self::UnpackedTooLarge { megabytes } => write!(f, "the workbook unpacks to more than the limit of {megabytes} MB"),
            Self::SheetTooLarge { rows, columns } => write!(f, "past the limit of {rows} rows and {columns} columns a table"),
            Self::TooManySheets { most } => write!(f, "more than the limit of {most} sheets"),
            Self::Empty => f.write_str("it is empty"),
            Self::UnknownFormat => f.write_str("not a scenario, a table, a workbook or a benchmark file"),
            Self::WebPage => f.write_str("an HTML or XML page, not a workbook; open it in a spreadsheet and save it as xlsx"),
            Self::Password => f.write_str("a password-protected workbook; save it without a password"),
            Self::DamagedWorkbook { detail } => write!(f, "not a readable workbook: {detail}"),
            Self::MixedEncoding => f.write_str("not UTF-8, unlike the rest of the file; type this line again"),
            Self::WrongEncoding { encoding } => write!(f, "it cannot be read in the encoding \"{encoding}\""),
            Self::UnclosedQuote => f.write_str("a quotation mark opens a cell and is never closed"),
            Self::ExtraCells => f.write_str("more cells than the header has; put quotes around a value that holds the separator"),
            Self::SecondScenario => f.write_str("a second whole scenario; open one at a time"),
            Self::UnknownRole => f.write_str("its headers do not show whether it lists docks or ships"),
            Self::SecondTable { role } => write!(f, "a second table of {0}; mark it as {0} to join the two, or skip one", role.name()),
            Self::MissingTable { role } => write!(f, "there is no table of {}", role.name()),
            Self::MissingColumn { field } => write!(f, "no column is known to hold the {field}"),
            Self::RepeatedField { field } => write!(f, "an earlier column holds the {field} too; leave one out"),
            Self::UnusedChoice { name } => write!(f, "\"{name}\" matches no sheet, column or field"),
            Self::SecondSettingsRow => f.write_str("the settings take one row, under their headers"),
            Self::VagueUnit { unit } => write!(f, "\"{unit}\" has no fixed length; give days or weeks"),
            Self::NoValue { found } => write!(f, "\"{found}\" is a spreadsheet error, or a formula that was never calculated"),
            Self::NotADay { found } => write!(f, "\"{found}\" is not a date, a month, a quarter or a number of days"),
            Self::JanuaryOrOctober { found } => write!(f, "{found} may be January or October; write the month as in 2027-01 or 2027-10"),
            Self::BeforeStart { start_date } => write!(f, "before the plan starts on {start_date}"),
            Self::BeforeKeelLaying => f.write_str("the launching comes before the keel laying"),
            Self::NotACount { found } => write!(f, "\"{found}\" cannot be a count of resources, bins or items"),
            Self::EndsEarly => f.write_str("the file ends before all the items that it announces"),
            Self::TrailingNumbers => f.write_str("the file goes on after all the items that it announces"),
            Self::Incarnations { found } => write!(f, "an item with {found} incarnations; only one incarnation is supported"),
        }
    }
}

impl From<Fault> for Trouble {
    fn from(fault: Fault) -> Self {
        Self::Invalid {
            fault: fault.into(),
        }
    }
}
