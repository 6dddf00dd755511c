//! Scenarios in, from tables, workbooks and benchmark files; scenarios and plans out.
//!
//! ```
//! use dockmix_io::{Answers, Source, read};
//!
//! let source = |name, text: &'static str| Source { name, bytes: text.as_bytes(), role: None };
//! let files = [
//!     source("docks.csv", "Dock;Length (m)\nDock 1;672"),
//!     source("orders.csv", "Ship type;Qty;LOA\nLNG carrier;8;297,2"),
//! ];
//! let scenario = read(&files, None, &Answers::default()).scenario.unwrap();
//! assert_eq!(scenario["ships"][0]["length"], 297.2);
//! ```

mod calendar;
mod fields;
pub mod limits;
mod read;
pub mod write;

pub use calendar::date_of;
pub use fields::field_names;
pub use read::*;
