//! The sizes of a stripe, and their limits.

use super::position::Position;
use crate::algebra::symbols::Field;
use crate::error::{Error, Result};

pub(crate) const MAX_SHARDS: usize = 256;
/// In all the shards of a stripe together.
pub(crate) const MAX_SUB_CHUNKS: usize = 1 << 16;

/// A code's sizes, with the papers' symbols.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Shape {
    /// n.
    pub shards: usize,
    /// k: the shards that plain decoding reads.
    pub needed: usize,
    /// Any this many shards may be lost: n - k, unless some sets of k do not decode.
    pub tolerance: usize,
    /// d: the helpers for which repair is designed.
    pub helpers: usize,
    /// alpha: sub-chunks in a shard.
    pub sub_chunks: usize,
    /// M: sub-chunks in an object.
    pub data_sub_chunks: usize,
    pub field: Field,
}

impl Shape {
    /// An MDS code over GF(2^8) with d = n - 1. Change what differs with `Shape { .., ..mds }`.
    pub fn mds(shards: usize, needed: usize, sub_chunks: usize) -> Self {
        Self {
            shards,
            needed,
            tolerance: shards - needed,
            helpers: shards - 1,
            sub_chunks,
            data_sub_chunks: needed.saturating_mul(sub_chunks),
            field: Field::Gf256,
        }
    }

    /// Families call this with saturated sizes before they allocate anything.
    pub fn check_limits(&self) -> Result<()> {
        Error::check_limit("shards", self.shards, MAX_SHARDS)?;
        Error::check_limit(
            "sub-chunks in a stripe",
            self.shards.saturating_mul(self.sub_chunks),
            MAX_SUB_CHUNKS,
        )
    }

    /// The least shard length that holds an object.
    pub fn shard_len(&self, object_len: usize) -> Result<usize> {
        let len = object_len.div_ceil(self.data_sub_chunks);
        Error::check_limit("bytes in a sub-chunk", len, usize::MAX / self.sub_chunks)?;
        Ok(len * self.sub_chunks)
    }

    /// The position of the stripe's sub-chunk with this index, counting shard by shard.
    pub fn position(&self, index: usize) -> Position {
        Position::new(index / self.sub_chunks, index % self.sub_chunks)
    }

    /// The index in the stripe of a position.
    pub fn index(&self, position: Position) -> usize {
        position.shard * self.sub_chunks + position.sub_chunk
    }

    /// The sub-chunks of the `wanted` shards, out of a whole stripe's.
    pub fn pick<T: Copy>(&self, stripe: &[T], wanted: &[usize]) -> Vec<T> {
        wanted
            .iter()
            .flat_map(|shard| &stripe[shard * self.sub_chunks..][..self.sub_chunks])
            .copied()
            .collect()
    }
}

/// The length of one of the `sub_chunks` equal parts of `len` bytes.
#[inline]
pub(crate) fn sub_chunk_len(len: usize, sub_chunks: usize) -> Result<usize> {
    match sub_chunks {
        // Spares Reed-Solomon a division, which shows on small shards.
        1 => Ok(len),
        _ if len.is_multiple_of(sub_chunks) => Ok(len / sub_chunks),
        _ => Err(Error::Indivisible { len, sub_chunks }),
    }
}

/// Refuses all but `1 <= k <= n <= 256`.
pub(crate) fn check_sizes(n: usize, k: usize) -> Result<()> {
    Error::check_limit("shards", n, MAX_SHARDS)?;
    if k == 0 || k > n {
        return Err(Error::invalid_code(format!("k must be from 1 to n, but k = {k} and n = {n}")));
    }
    Ok(())
}
