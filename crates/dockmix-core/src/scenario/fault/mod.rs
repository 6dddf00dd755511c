//! What is wrong with an input, and where.

mod cause;
mod place;

use std::fmt;

use serde::Serialize;

pub use cause::{Cause, Counted, Shape};
pub use place::{Place, Table};

/// One thing that is wrong with a scenario or with options.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "schema", derive(ts_rs::TS))]
pub struct Fault {
    /// Where it is.
    pub place: Place,
    /// What it is, with the values needed to word it in any language.
    pub cause: Cause,
    /// The place and the cause, as an English sentence.
    pub message: String,
}

impl Fault {
    /// A fault whose message is worded from its place and cause.
    pub fn new(place: Place, cause: Cause) -> Self {
        let message = format!("{place}: {cause}");
        Self {
            place,
            cause,
            message,
        }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Fault {}

/// The start of a user's text, short enough to quote in a message.
pub fn excerpt(text: &str) -> String {
    const LONGEST: usize = 60;
    match text.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
