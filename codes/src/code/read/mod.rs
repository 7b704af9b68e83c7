//! Reading a range of the object from ranges of the shards.
//!
//! A code works on each offset within its sub-chunks apart from every other. So the caller's
//! [`request`] is cut into [`band`]s of offsets, at each of which the same sub-chunks are wanted and
//! the same are unreadable. A [`plan`] holds the bands, and a [`fetch`] for each shard that they read.

pub(crate) mod band;
pub(crate) mod fetch;
pub(crate) mod plan;
pub(crate) mod request;
