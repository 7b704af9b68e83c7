//! The words for a stripe: its sizes, one of its sub-chunks, a set of its shards, ranges of one.
//!
//! In: the caller's numbers. Out: the same, checked against the limits. Uses: `algebra`.

pub(crate) mod position;
pub(crate) mod ranges;
pub(crate) mod shape;
pub(crate) mod shard_set;
