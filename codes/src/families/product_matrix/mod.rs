//! Product-matrix codes: exact repair from any d helpers, one sub-chunk from each.
//!
//! The object fills a message matrix with a symmetry, and a shard is a row vector times that
//! matrix. By the symmetry, what a helper knows of the lost shard is its own shard times the lost
//! one's vector, whoever the other helpers are.
//!
//! Rashmi, Shah and Kumar, "Optimal exact-regenerating codes for distributed storage at the MSR and
//! MBR points via a product-matrix construction", 2011.

pub(super) mod mbr;
pub(super) mod msr;
mod regenerate;
