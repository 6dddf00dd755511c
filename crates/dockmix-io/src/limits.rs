//! The largest files that are read. The limits on a scenario are in [`dockmix_core::limits`].

/// Bytes of a workbook once unpacked.
pub const UNPACKED_BYTES: usize = 32 << 20;
/// Sheets in a workbook.
pub const SHEETS: usize = 100;
/// Rows of a table that hold something, beside its header. A scenario's bookings fit.
pub const ROWS: usize = dockmix_core::limits::BOOKINGS;
/// Columns of a table.
pub const COLUMNS: usize = 256;
/// Problems, and notes, listed for one reading.
pub const PROBLEMS: usize = 200;
