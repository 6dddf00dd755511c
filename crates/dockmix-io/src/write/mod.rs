//! Scenarios and plans as files. A user's text is never written where it could act as a formula.

mod batches;
mod enquiries;
mod json;
mod lp;
mod plan;
mod scenario;
mod sheet;

pub use enquiries::{Enquiry, enquiries};
pub use json::json;
pub use lp::master_lp;
pub use plan::{plan_csv, plan_workbook};
pub(crate) use scenario::VERBATIM;
pub use scenario::{scenario_workbook, template_workbook};

/// Why a file could not be written.
pub type Error = Box<dyn std::error::Error + Send + Sync>;
