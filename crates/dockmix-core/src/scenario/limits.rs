//! The largest inputs that are accepted. Within them the solver's integers cannot overflow.

/// Docks in a scenario.
pub const DOCKS: usize = 100;
/// Rows in the order book.
pub const SHIPS: usize = 2_000;
/// Bookings in a scenario.
pub const BOOKINGS: usize = 20_000;
/// Closures of one dock.
pub const CLOSURES: usize = 1_000;
/// Further resources, beside length and weight.
pub const RESOURCES: usize = 32;
/// Ships of one type.
pub const DEMAND: u32 = 1_000_000;
/// Ships that may be built semi-tandem, over all types. Each may need slots of its own.
pub const TANDEM_SHIPS: usize = 20_000;
/// Ships that are followed slot by slot: those with `dock_days` or a `late_cost`, or all under a `max_load`.
pub const TIMED_SHIPS: usize = 20_000;
/// Slots in a ship's stay.
pub const STAY: u32 = 12;
/// Lanes in a dock.
pub const LANES: u32 = 16;
/// Any other number.
pub const NUMBER: u32 = 1_000_000_000;
/// How many slots into any dock any day of the scenario may lie.
pub const SLOTS: u32 = 10_000;
/// Characters in the name of a dock, ship or resource.
pub const NAME: usize = 200;
/// Characters in the scenario's name.
pub const TITLE: usize = 2_000;
/// Bytes in a file.
pub const FILE_BYTES: usize = 10 << 20;
/// Faults listed for one input.
pub const FAULTS: usize = 1_000;

const _: () = assert!(SHIPS as u64 * (DEMAND as u64) < 1 << 31);
