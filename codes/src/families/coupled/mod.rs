//! Coupled-layer codes: Clay, MISER and compound codes.
//!
//! All three stack codewords of one scalar MDS code, a *layer* for each sub-chunk, and tie the
//! layers together by mixing pairs of sub-chunks. They differ in the scalar code, in the mixing,
//! and in whether the parity shards take part in it. [`layers`] has what they share, and [`sweep`]
//! the one procedure that encodes, decodes and repairs them.

mod clay;
mod compound;
mod contraction;
mod grid;
mod layers;
mod sweep;

pub(super) use clay::parse as parse_clay;
pub(super) use compound::{parse_compound, parse_miser};
