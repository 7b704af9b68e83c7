//! Which bytes of its shard a helper reads.

use crate::error::Result;
use crate::stripe::shape::sub_chunk_len;
use std::ops::Range;

/// How a repair cuts a shard.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cut {
    pub sub_chunks: usize,
    /// Whether bytes may be left over. They are the shard's *tail*.
    pub has_tail: bool,
}

impl Cut {
    /// The lengths of a sub-chunk and of the tail.
    pub fn lens(self, shard_len: usize) -> Result<(usize, usize)> {
        let tail = if self.has_tail { shard_len % self.sub_chunks } else { 0 };
        Ok((sub_chunk_len(shard_len - tail, self.sub_chunks)?, tail))
    }
}

#[derive(Clone, Debug)]
pub(super) struct Duty {
    pub shard: usize,
    pub cut: Cut,
    /// The sub-chunks read, in rising order.
    pub runs: Vec<Range<usize>>,
    /// Whether the shard's tail follows the rest, both in what is read and in what is sent.
    pub sends_tail: bool,
}

impl Duty {
    /// The sub-chunks read, one by one.
    pub fn reads(&self) -> Vec<usize> {
        self.runs.iter().cloned().flatten().collect()
    }
}
