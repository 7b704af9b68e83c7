//! What a family of codes must say about itself.

use crate::field::Field;
use crate::program::{Program, Value};
use crate::repair::{Draft, Situation};
use crate::{Error, Result};
use std::any::Any;
use std::fmt::{Debug, Display};

pub(crate) const MAX_SHARDS: usize = 256;
/// In all the shards of a stripe together.
pub(crate) const MAX_SUB_CHUNKS: usize = 1 << 16;

/// One sub-chunk of one shard.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub struct Position {
    /// The shard's index.
    pub shard: usize,
    /// The sub-chunk's index within the shard.
    pub sub_chunk: usize,
}

impl Position {
    pub(crate) fn new(shard: usize, sub_chunk: usize) -> Self {
        Self { shard, sub_chunk }
    }
}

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
    pub fn pick(&self, stripe: &[Value], wanted: &[usize]) -> Vec<Value> {
        wanted
            .iter()
            .flat_map(|shard| &stripe[shard * self.sub_chunks..][..self.sub_chunks])
            .copied()
            .collect()
    }
}

/// One code of some family. `Display` prints its full code string.
pub(crate) trait Family: Any + Debug + Display + Send + Sync {
    fn shape(&self) -> Shape;

    /// Every sub-chunk of the stripe, shard by shard, given those of the object.
    ///
    /// Each of `data` must be among them unchanged; where it first appears is where it is stored.
    /// Some of `data` may be [`Value::Zero`].
    fn encode(&self, program: &mut Program, data: &[Value]) -> Vec<Value>;

    /// True promises that [`encode`](Self::encode) starts with `data` in order, which spares a large
    /// code the time to find that out.
    fn data_comes_first(&self) -> bool {
        false
    }

    /// The sub-chunks of the `wanted` shards, shard by shard, from the [`Value::input`]s of those
    /// that are `present`. No wanted shard is present, and any number may be absent.
    ///
    /// `None` leaves it to the general solver, which also decides whether it can be done at all.
    fn decode(
        &self,
        _program: &mut Program,
        _present: &[bool],
        _wanted: &[usize],
    ) -> Option<Vec<Value>> {
        None
    }

    /// Ways to rebuild the lost shards that may be cheaper than decoding. Each lists their
    /// sub-chunks, shard by shard, as values of `draft.newcomer`. The planner prices them all.
    ///
    /// When several shards are lost, the planner also asks for each on its own.
    fn repairs(&self, _draft: &mut Draft, _situation: &Situation) -> Result<Vec<Vec<Value>>> {
        Ok(Vec::new())
    }

    /// For a code of one sub-chunk: how many parts [`repairs`](Self::repairs) cuts a shard into.
    /// The bytes left over are repaired by plain decoding.
    fn repair_parts(&self) -> usize {
        1
    }
}
