//! Why a call was refused.

/// A refused call of [`ReedSolomon`](crate::ReedSolomon).
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum Error {
    /// A list of all the shards is too short.
    #[error("too few shards")]
    TooFewShards,
    /// A list of all the shards is too long, or a code would have more than the field has elements.
    #[error("too many shards")]
    TooManyShards,
    /// A list of the data shards is too short, or a code would have none.
    #[error("too few data shards")]
    TooFewDataShards,
    /// A list of the data shards is too long.
    #[error("too many data shards")]
    TooManyDataShards,
    /// A list of the parity shards is too short, or a code would have none.
    #[error("too few parity shards")]
    TooFewParityShards,
    /// A list of the parity shards is too long.
    #[error("too many parity shards")]
    TooManyParityShards,
    /// There are fewer buffers than parity shards.
    #[error("fewer buffers than parity shards")]
    TooFewBufferShards,
    /// There are more buffers than parity shards.
    #[error("more buffers than parity shards")]
    TooManyBufferShards,
    /// The shards differ in length.
    #[error("the shards differ in length")]
    IncorrectShardSize,
    /// Fewer shards are present than the code has data shards.
    #[error("too few shards are present to rebuild the rest")]
    TooFewShardsPresent,
    /// A shard has no bytes.
    #[error("a shard is empty")]
    EmptyShard,
    /// Never returned, as in the original.
    #[error("the flags and the shards differ in number")]
    InvalidShardFlags,
    /// An index is not that of a data shard.
    #[error("the index is not that of a data shard")]
    InvalidIndex,
}

/// A refused call of [`ShardByShard`](crate::ShardByShard).
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum SBSError {
    /// Every data shard has been added already.
    #[error("every data shard has been added already")]
    TooManyCalls,
    /// Some data shards have been added, and not all.
    #[error("some data shards have not been added")]
    LeftoverShards,
    /// The shards were refused.
    #[error("{0}")]
    RSError(Error),
}
