//! Cutting a long shard into pieces that are each repaired as a short one.
//!
//! A piece is the same offsets of every sub-chunk, joined. Those of all the shards form a stripe.

use crate::error::{Error, Result};
use crate::stripe::ranges::merged;
use std::ops::Range;

/// The most bytes in a piece, and in the parts of a message.
pub(super) const MAX_PIECE: usize = 64 << 20;

#[derive(Clone, Copy, Debug)]
pub(super) struct Pieces {
    /// The code's.
    pub sub_chunks: usize,
    pub sub_chunk_len: usize,
    /// The offsets in each piece but the last. Not zero.
    pub width: usize,
}

impl Pieces {
    pub fn count(self) -> usize {
        self.sub_chunk_len.div_ceil(self.width)
    }

    pub fn shard_len(self) -> usize {
        self.sub_chunks * self.sub_chunk_len
    }

    /// The bytes of a shard in one piece.
    pub fn len(self, piece: usize) -> Result<usize> {
        let count = self.count();
        if piece >= count {
            let reason = format!("there is no piece {piece}: the index must be below {count}");
            return Err(Error::invalid_argument(reason));
        }
        Ok(self.sub_chunks * self.width.min(self.sub_chunk_len - piece * self.width))
    }

    /// Where these rising ranges of a piece lie in the shard.
    pub fn in_shard(
        self,
        piece: usize,
        ranges: impl Iterator<Item = Range<usize>>,
    ) -> Result<impl Iterator<Item = Range<usize>>> {
        let width = self.len(piece)? / self.sub_chunks;
        let spread = move |range: Range<usize>| {
            (range.start / width..range.end.div_ceil(width)).map(move |sub_chunk| {
                let (from, to) = (sub_chunk * width, sub_chunk * self.sub_chunk_len);
                let place = |byte: usize| to + piece * self.width + (byte - from);
                place(range.start.max(from))..place(range.end.min(from + width))
            })
        };
        Ok(merged(ranges.flat_map(spread)))
    }
}
