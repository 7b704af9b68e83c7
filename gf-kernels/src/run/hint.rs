//! Hints to the compiler.

/// Marks the branch that calls it as unlikely, as `core::hint::cold_path` does from Rust 1.95.
#[cold]
#[inline(always)]
pub(super) fn cold_path() {}
