//! Trace repair: finding a scheme for a scalar code, and writing it as programs.
//!
//! The [public module](crate::trace) explains the maths. [`search`] leads to the rest.

mod anneal;
pub(crate) mod checks;
pub(crate) mod polynomial;
pub(crate) mod problem;
pub(super) mod program;
pub(crate) mod search;
pub(crate) mod stored;
mod subspace;
mod text;
