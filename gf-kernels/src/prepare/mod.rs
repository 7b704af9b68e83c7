//! From coefficients to a checked list of loops to run.
//!
//! In: matrices of byte maps, and the slots of each call. Out: a [`batch`]. Each matrix is cut into
//! [`pass`]es, each with the cheapest [`grouping`] of its columns. Uses: `isa` and below.

pub(crate) mod batch;
mod grouping;
pub(crate) mod pass;
pub(crate) mod place;
pub(crate) mod shortcut;
pub(crate) mod source_order;
