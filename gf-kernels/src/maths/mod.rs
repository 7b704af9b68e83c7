//! Arithmetic on single bytes.
//!
//! In: bits. Out: elements of the [`galois`] fields, and the [`byte_map`]s that multiply by them.
//! Uses: nothing.

pub(crate) mod byte_map;
pub(crate) mod galois;
