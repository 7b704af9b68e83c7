//! Array codes: every operation is XOR of whole sub-chunks.
//!
//! A stripe is an array with a column for each shard and a row for each sub-chunk, and an odd prime
//! p sets its size. Each code is a list of parity groups, sets of cells that XOR to zero. A lost
//! cell lies in several, and choosing groups that cross lets one fetched cell serve twice.
//!
//! Wang, Dimakis and Bruck, "Rebuilding for array codes in distributed storage systems", 2010.

mod circuit;
mod evenodd;
mod groups;
mod overlap;
mod rdp;
pub(super) mod text;
mod xcode;
