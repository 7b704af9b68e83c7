//! Running a batch.
//!
//! In: a batch and the caller's buffers. Out: their bytes. A [`job`] checks the lengths and walks the
//! tiles; the commonest batch is run [`directly`]. Uses: `prepare` and below.

mod directly;
pub(crate) mod job;
