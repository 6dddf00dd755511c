//! What the user should know of a reading that went through.

use std::fmt;

use serde::Serialize;

use crate::Spot;

/// Something that was taken in one way, or left out, and may not be what the user meant.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Note {
    /// Where it is, or its first instance.
    pub spot: Spot,
    /// What it is, with the values needed to word it in any language.
    pub remark: Remark,
    /// The place and the remark, in English.
    pub message: String,
}

impl Note {
    pub(crate) fn new(spot: Spot, remark: Remark) -> Self {
        let message = spot.says(&remark);
        Self {
            spot,
            remark,
            message,
        }
    }
}

/// What a [`Note`] says.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "snake_case")]
#[expect(
    missing_docs,
    reason = "the messages below say what each variant and field means"
)]
pub enum Remark {
    UnusedDates {
        headers: Vec<String>,
    },
    UnusedQuantities {
        headers: Vec<String>,
    },
    Titles {
        texts: Vec<String>,
    },
    NoNames,
    ByPeriod {
        headers: Vec<String>,
    },
    Period {
        found: String,
        date: String,
    },
    DayNumber {
        found: String,
    },
    /// `value` is null where the field then sets no limit.
    StandIn {
        found: String,
        cells: usize,
        value: Option<u32>,
    },
    QuotedRows {
        lines: usize,
    },
    StoredZero,
    /// `days` is the furthest that one of them went.
    Shifted {
        rows: usize,
        days: f64,
    },
    SlotOverDay {
        rows: usize,
    },
    NoCycle {
        docks: Vec<String>,
    },
    /// `days` is the furthest that one of them went.
    Released {
        rows: usize,
        days: f64,
    },
    /// `days` is the most that one of them lost.
    Shortened {
        rows: usize,
        days: f64,
    },
    ZeroMargin,
    ZeroLateCost,
}

impl fmt::Display for Remark {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::UnusedDates { headers } => {
                write!(f, "left out, but looks like dates: {}", listed(headers))
            }
            Self::UnusedQuantities { headers } => write!(
                f,
                "left out, but looks like quantities: {}",
                listed(headers)
            ),
            Self::Titles { texts } => write!(
                f,
                "left out as section titles or footnotes: {}",
                listed(texts)
            ),
            Self::NoNames => f.write_str("no column holds names, so the rows are numbered"),
            Self::ByPeriod { headers } => write!(
                f,
                "the quantities under {} get a row each, due at the period's end",
                listed(headers)
            ),
            Self::Period { found, date } => write!(
                f,
                "\"{found}\" is taken as {date}, and other such periods likewise"
            ),
            Self::DayNumber { found } => write!(
                f,
                "\"{found}\" is taken as a number of days from the start, and not as a date"
            ),
            Self::StandIn {
                found,
                cells,
                value,
            } => {
                let found = if found.is_empty() {
                    "a blank".into()
                } else {
                    format!("\"{found}\"")
                };
                let value = value.map_or("no limit".into(), |value| value.to_string());
                write!(f, "{found} is taken as {value}")?;
                if *cells > 1 {
                    write!(f, " in {cells} rows")
                } else {
                    Ok(())
                }
            }
            Self::QuotedRows { lines } => write!(
                f,
                "quotation marks make one cell of {lines} lines that look like rows"
            ),
            Self::StoredZero => {
                f.write_str("a formula is stored as 0, and may never have been calculated")
            }
            Self::Shifted { rows, days } => write!(
                f,
                "booked days taken to a slot's end: {rows}; the most days between the two: {days}"
            ),
            Self::SlotOverDay { rows } => write!(
                f,
                "bookings whose slot ends on another day: {rows}; the slot counts, so clear it to go by the day"
            ),
            Self::NoCycle { docks } => write!(
                f,
                "the ships have dates, but a batch takes one day in docks with no cycle_days: {}",
                listed(docks)
            ),
            Self::Released { rows, days } => write!(
                f,
                "ships released before their keel laying, since a stay takes whole slots: {rows}; the most days before it: {days}"
            ),
            Self::Shortened { rows, days } => write!(
                f,
                "stays cut by the days on which the dock is closed or has not begun: {rows}; the most days cut: {days}"
            ),
            Self::ZeroMargin => f.write_str(
                "with a margin of 0 the ship may be declined for nothing; a firm order has a blank",
            ),
            Self::ZeroLateCost => f.write_str(
                "with a late_cost of 0 the ship may be late for nothing; a firm due day has a blank",
            ),
        }
    }
}

fn listed(texts: &[String]) -> String {
    const MOST: usize = 10;
    let quoted = texts.iter().take(MOST).map(|text| format!("\"{text}\""));
    let more = (texts.len() > MOST).then(|| format!("{} more", texts.len() - MOST));
    quoted.chain(more).collect::<Vec<_>>().join(", ")
}
