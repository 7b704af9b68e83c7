//! Linear algebra and counting, done once when planning.
//!
//! In: field elements. Out: matrices of them, ranks and subsets. Uses: `error`.

pub(crate) mod bits;
pub(crate) mod coefficients;
pub(crate) mod counting;
pub(crate) mod minors;
pub(crate) mod pairs;
pub(crate) mod rows;
pub(crate) mod span;
pub(crate) mod symbols;
