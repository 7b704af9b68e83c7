//! Running a batch.
//!
//! In: a batch and the caller's buffers. Out: their bytes. A [`job`] checks the lengths. One call is then
//! run [`whole`], and several in [`tiles`]; the commonest batch goes there [`directly`]. The other files
//! are each one thing that those do on the way. Uses: `prepare` and below.

mod alignment;
mod bound;
pub(crate) mod checksums;
mod directly;
mod hint;
pub(crate) mod job;
mod padding;
mod streaming;
mod tile_len;
mod tiles;
mod whole;
mod wide;
