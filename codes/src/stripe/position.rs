//! Naming one sub-chunk.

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
