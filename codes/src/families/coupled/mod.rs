//! Coupled-layer codes: Clay, MISER and compound codes.
//!
//! All three stack codewords of one scalar MDS code, a *layer* for each sub-chunk, and tie the
//! layers together by mixing pairs of sub-chunks. They differ in the scalar code, in the mixing,
//! and in whether the parity shards take part in it. [`layers`] has what they share, [`sweep`]
//! the one procedure that encodes, decodes and repairs them, and [`visits`] the layers that each takes.

pub(super) mod clay;
pub(super) mod compound;
mod contraction;
mod grid;
mod layers;
mod sweep;
mod visits;
