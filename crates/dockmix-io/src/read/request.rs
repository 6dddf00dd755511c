//! What the caller hands to the reader: files, and the user's corrections and answers.

use serde::{Deserialize, Serialize};

/// A file, or pasted cells.
#[derive(Clone, Copy, Debug)]
pub struct Source<'a> {
    /// The file's name; empty for pasted cells.
    pub name: &'a str,
    /// Its content.
    pub bytes: &'a [u8],
    /// The table to take from it, if the caller knows.
    pub role: Option<Role>,
}

/// What a sheet holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Role {
    /// The scenario's own fields, in one row.
    Settings,
    /// A dock in each row.
    Docks,
    /// A ship type in each row.
    Ships,
    /// A closure of a dock in each row.
    Closures,
    /// A booking in each row.
    Bookings,
    /// Nothing to read.
    Skip,
}

impl Role {
    /// The word for it in JSON and on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Settings => "settings",
            Self::Docks => "docks",
            Self::Ships => "ships",
            Self::Closures => "closures",
            Self::Bookings => "bookings",
            Self::Skip => "skip",
        }
    }
}

/// The user's corrections, and their answers to [`Question`](crate::Question)s by topic.
#[derive(Clone, Debug, Default, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS), ts(optional_fields))]
#[serde(default, deny_unknown_fields)]
pub struct Answers {
    /// The encoding of text that is not Unicode.
    pub encoding: Option<String>,
    /// The decimal mark, where a sheet's numbers do not show it.
    pub decimal: Option<Decimal>,
    /// The order of a date's parts, where a sheet's dates do not show it.
    pub date_order: Option<DateOrder>,
    /// What numbers such as 27.03 are, in a column of days.
    pub short_dates: Option<ShortDates>,
    /// The date of day 0, as `YYYY-MM-DD`.
    pub start_date: Option<String>,
    /// How long before its delivery a ship must float out, where it has no launching date.
    pub days_before_delivery: Option<u32>,
    /// What the docks and launching dates in a table of ships are.
    pub launchings: Option<Launchings>,
    /// What the keel layings in a table of ships that has launchings give.
    pub keel_layings: Option<KeelLayings>,
    /// What to do with columns whose headers suggest `dock_days`, `margin`, `late_cost` or `max_load`.
    pub rule_columns: Option<Handling>,
    /// The slot for a booked day on which none ends.
    pub between_slots: Option<BetweenSlots>,
    /// What to do with hidden rows.
    pub hidden_rows: Option<Handling>,
    /// What to do with hidden columns.
    pub hidden_columns: Option<Handling>,
    /// What to do with rows that look like totals.
    pub totals: Option<Handling>,
    /// What to do with rows that share a name.
    pub repeated_names: Option<RepeatedNames>,
    /// Corrections to sheets.
    #[cfg_attr(feature = "schema", ts(as = "Option<Vec<SheetChoice>>"))]
    pub sheets: Vec<SheetChoice>,
    /// Corrections to the column mapping. Of two for one column, the later holds.
    #[cfg_attr(feature = "schema", ts(as = "Option<Vec<ColumnChoice>>"))]
    pub columns: Vec<ColumnChoice>,
}

/// A correction to how a sheet is read.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS), ts(optional_fields))]
pub struct SheetChoice {
    /// The index in the preview's `sheets`, or the sheet's name.
    pub sheet: Which,
    /// What it holds.
    pub role: Option<Role>,
    /// The encoding of this text file, whatever that of the others.
    pub encoding: Option<String>,
    /// The number of the header's row, from 1; 0 if it has none.
    pub header_row: Option<u32>,
    /// The numbers of rows to leave out.
    pub skip_rows: Option<Vec<u32>>,
}

/// A correction to what a column holds.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS), ts(optional_fields))]
pub struct ColumnChoice {
    /// The sheet; if absent, any that has the column and whose table has the field.
    pub sheet: Option<Which>,
    /// The column's `index`, or its header.
    pub column: Which,
    /// A field of the sheet's table, `uses.NAME` or `limits.NAME`; empty to leave the column out.
    pub field: String,
}

/// A sheet or a column.
#[derive(Clone, Debug, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(untagged)]
pub enum Which {
    /// By position, from 0.
    Index(usize),
    /// By name, in any letter case.
    Name(String),
}

impl Which {
    pub(crate) fn is(&self, index: usize, name: &str) -> bool {
        match self {
            Self::Index(wanted) => *wanted == index,
            Self::Name(wanted) => wanted.trim().to_lowercase() == name.trim().to_lowercase(),
        }
    }

    pub(crate) fn label(&self) -> String {
        match self {
            Self::Index(index) => (index.saturating_add(1)).to_string(),
            Self::Name(name) => name.clone(),
        }
    }
}

/// The decimal mark. The other of the two marks groups thousands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Decimal {
    /// 1,234.5
    Point,
    /// 1.234,5
    Comma,
}

/// The order of day, month and year.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum DateOrder {
    /// 31/01/27
    Dmy,
    /// 01/31/27
    Mdy,
    /// 27/01/31
    Ymd,
}

/// What a number in a column of days is, where it could be a date in short.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum ShortDates {
    /// 27.03 and 2703 are March 2027, and 2028 is a year.
    Dates,
    /// They count days from the start.
    Days,
}

/// What a ship's dock and launching date are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Launchings {
    /// Its booking in the plan in force.
    Booked,
    /// The only dock that may build it, and its due day.
    Due,
}

/// What a ship's keel laying gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum KeelLayings {
    /// With its launching, its `dock_days`; and a release day that leaves room for them.
    Stay,
    /// Its release day alone.
    Release,
}

/// The slot for a booked day on which none ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum BetweenSlots {
    /// The last that ends before it, or else the dock's first.
    Earlier,
    /// The first that ends after it.
    Later,
    /// The nearer of those two, or the earlier in a tie.
    Nearest,
}

/// What to do with rows or columns that may not belong to the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum Handling {
    /// Leave them out.
    Skip,
    /// Read them like any other.
    Keep,
}

/// What to do with rows that share a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "lowercase")]
pub enum RepeatedNames {
    /// Keep them apart, as "VLCC" and "VLCC (2)".
    Number,
    /// Add up the demand of ships that are otherwise equal, and number the rest.
    Add,
}
