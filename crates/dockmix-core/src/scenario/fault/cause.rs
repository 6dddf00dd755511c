//! What a fault is.

use std::fmt;

use serde::Serialize;

/// What is wrong at a place.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(tag = "kind", rename_all = "snake_case")]
pub enum Cause {
    /// The text is not JSON.
    Syntax {
        /// The parser's words, in English.
        detail: String,
    },
    /// One JSON object has the same key twice.
    RepeatedKey {
        /// The key.
        key: String,
    },
    /// The scenario is of a later format than this program reads.
    NewerVersion {
        /// The scenario's version.
        found: f64,
        /// The newest that this program reads.
        known: u32,
    },
    /// The format has no such field.
    UnknownField {
        /// The known field that is most like it.
        nearest: String,
    },
    /// A required value is absent or blank.
    Missing,
    /// The value is of the wrong sort.
    WrongType {
        /// What belongs here.
        expected: Shape,
        /// The start of what is here.
        found: String,
    },
    /// The value is none of those on offer.
    NotAChoice {
        /// Those on offer.
        choices: Vec<String>,
    },
    /// The number is below zero.
    Negative,
    /// The number must be above zero, when rounded to six places.
    NotPositive,
    /// The number is above its limit.
    TooLarge {
        /// The limit.
        most: f64,
    },
    /// There are more of something than the limit allows.
    TooMany {
        /// What is counted.
        what: Counted,
        /// The limit.
        most: usize,
    },
    /// An earlier row has the same name.
    RepeatedName {
        /// That row's index, from 0.
        first_row: usize,
    },
    /// A ship or a booking names a dock that the scenario does not have.
    UnknownDock {
        /// The name that it gives.
        name: String,
        /// The dock's name that is most like it.
        nearest: Option<String>,
    },
    /// The scenario has no dock.
    NoDocks,
    /// A semi-tandem part is longer or heavier than its ship.
    PartExceedsShip {
        /// The whole ship's length or weight.
        whole: f64,
    },
    /// A day lies too many slots into a dock's calendar.
    TooManySlots {
        /// The dock with the shortest cycle.
        dock: String,
        /// Its cycle, in days.
        cycle_days: f64,
        /// The most slots.
        most: u32,
    },
    /// A booking names a ship that the order book does not have.
    UnknownShip {
        /// The name that it gives.
        name: String,
        /// The ship's name that is most like it.
        nearest: Option<String>,
    },
    /// More ships are locked, or have begun before today, than are ordered.
    TooManyLocked {
        /// How many are ordered.
        demand: u32,
    },
    /// A closure ends before it starts.
    EndsBeforeStart {
        /// The day on which it starts.
        from_day: f64,
    },
    /// A ship would stay for too many slots in a dock that could build it.
    StayTooLong {
        /// The dock.
        dock: String,
        /// Its cycle, in days. Null if it has none.
        cycle_days: Option<f64>,
        /// The most slots.
        most: u32,
    },
}

/// A sort of value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Shape {
    /// A finite number.
    Number,
    /// A number with no fraction.
    WholeNumber,
    /// A string.
    Text,
    /// True or false.
    Boolean,
    /// A day of the calendar, as `YYYY-MM-DD`.
    Date,
    /// A JSON array.
    List,
    /// A JSON object.
    Object,
}

/// Something whose number is limited.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
#[serde(rename_all = "snake_case")]
pub enum Counted {
    /// Docks of a scenario, or of a ship's list.
    Docks,
    /// Rows of the order book.
    Ships,
    /// Ships that may be built semi-tandem, over all types.
    TandemShips,
    /// Further resources, over all docks and ships.
    Resources,
    /// Characters of a name.
    Characters,
    /// Bytes of a file.
    Bytes,
    /// Faults; the rest are not listed.
    Faults,
    /// Bookings of a scenario.
    Bookings,
    /// Closures of a dock.
    Closures,
    /// Ships with `dock_days` or a `late_cost`, or under a `max_load`, over all types.
    TimedShips,
}

impl fmt::Display for Cause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Syntax { detail } => write!(f, "not valid JSON: {detail}"),
            Self::RepeatedKey { key } => write!(f, "the key \"{key}\" is given twice"),
            Self::NewerVersion { found, known } => write!(
                f,
                "version {found} is newer than version {known}, which this program reads; update Dockmix"
            ),
            Self::UnknownField { nearest } => {
                write!(f, "unknown field; did you mean \"{nearest}\"?")
            }
            Self::Missing => f.write_str("a value is required"),
            Self::WrongType { expected, found } => write!(f, "\"{found}\" is not {expected}"),
            Self::NotAChoice { choices } => write!(f, "must be one of {}", choices.join(", ")),
            Self::Negative => f.write_str("must not be negative"),
            Self::NotPositive => f.write_str("must be above zero"),
            Self::TooLarge { most } => write!(f, "above the limit of {most}"),
            Self::TooMany { what, most } => match what {
                Counted::Docks => write!(f, "more than the limit of {most} docks"),
                Counted::Ships => write!(f, "more than the limit of {most} ship rows"),
                Counted::TandemShips => {
                    write!(f, "more than the limit of {most} semi-tandem ships in all")
                }
                Counted::TimedShips => write!(
                    f,
                    "more than the limit of {most} ships in all with dock_days, a late_cost or a max_load"
                ),
                Counted::Resources => write!(f, "more than the limit of {most} further resources"),
                Counted::Characters => write!(f, "longer than the limit of {most} characters"),
                Counted::Bytes => write!(f, "larger than the limit of {} MB", most >> 20),
                Counted::Bookings => write!(f, "more than the limit of {most} bookings"),
                Counted::Closures => write!(f, "more than the limit of {most} closures"),
                Counted::Faults => write!(f, "more faults follow; the first {most} are listed"),
            },
            Self::RepeatedName { first_row } => {
                write!(f, "row {} has the same name", first_row + 1)
            }
            Self::UnknownDock { name, nearest } | Self::UnknownShip { name, nearest } => {
                let what = if matches!(self, Self::UnknownDock { .. }) {
                    "dock"
                } else {
                    "ship"
                };
                write!(f, "no {what} is named \"{name}\"")?;
                nearest
                    .iter()
                    .try_for_each(|nearest| write!(f, "; did you mean \"{nearest}\"?"))
            }
            Self::TooManyLocked { demand } => write!(
                f,
                "more ships are locked or begun than the {demand} ordered"
            ),
            Self::EndsBeforeStart { from_day } => {
                write!(f, "the closure ends before its first day, {from_day}")
            }
            Self::StayTooLong {
                dock,
                cycle_days,
                most,
            } => {
                write!(
                    f,
                    "past the limit of {most} slots for a stay in \"{dock}\", "
                )?;
                match cycle_days {
                    Some(days) => write!(f, "whose cycle_days is {days}"),
                    None => f.write_str("which needs a cycle_days"),
                }
            }
            Self::NoDocks => f.write_str("at least one dock is needed"),
            Self::PartExceedsShip { whole } => {
                write!(f, "the first part exceeds the whole ship's {whole}")
            }
            Self::TooManySlots {
                dock,
                cycle_days,
                most,
            } => write!(
                f,
                "past the limit of {most} slots in \"{dock}\", whose cycle_days is {cycle_days}"
            ),
        }
    }
}

impl fmt::Display for Shape {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Number => "a number",
            Self::WholeNumber => "a whole number",
            Self::Text => "text",
            Self::Boolean => "true or false",
            Self::Date => "a date (YYYY-MM-DD)",
            Self::List => "a list",
            Self::Object => "an object",
        })
    }
}
