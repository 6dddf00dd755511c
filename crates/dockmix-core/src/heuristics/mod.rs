//! Plans without proof: first fit, and local search on a [`Schedule`](crate::schedule::Schedule).

mod anneal;
mod bidding;
pub(crate) mod first_fit;
pub(crate) mod level;
pub(crate) mod repack;
mod sweep;
#[cfg(test)]
mod tests;
pub(crate) mod window;
