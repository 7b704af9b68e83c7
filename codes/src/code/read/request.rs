//! What the caller wants read, and the state of the shards.

use crate::error::{Error, Result};
use crate::stripe::shape::{Shape, sub_chunk_len};
use crate::stripe::shard_set::ShardSet;
use std::ops::Range;

/// A range of an object to read, and the state of its shards. See [`ReadPlan`](crate::ReadPlan).
///
/// ```
/// use gf_codes::ReadRequest;
///
/// // From shards of 1 MiB, of which 3 cannot be reached and 7 has a bad sector.
/// let request = ReadRequest::new(1 << 20, 5000..9000).down(&[3]).unreadable(7, 4096..8192);
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct ReadRequest {
    shard_len: usize,
    pub(super) range: Range<usize>,
    down: Vec<usize>,
    pub(super) unreadable: Vec<(usize, Range<usize>)>,
    pub(super) is_checked: bool,
}

impl ReadRequest {
    /// Reads this range of the object from shards of `shard_len` bytes, the length with which they
    /// were encoded.
    pub fn new(shard_len: usize, range: Range<usize>) -> Self {
        Self { shard_len, range, down: Vec::new(), unreadable: Vec::new(), is_checked: false }
    }

    /// Adds shards that cannot be read.
    pub fn down(mut self, shards: &[usize]) -> Self {
        self.down.extend_from_slice(shards);
        self
    }

    /// Adds a range of a shard that cannot be read, or has failed its checksum. The rest of the shard
    /// still serves, so such ranges may lie in more shards than could be down.
    pub fn unreadable(mut self, shard: usize, range: Range<usize>) -> Self {
        self.unreadable.push((shard, range));
        self
    }

    /// Has the read checked against the spare shards, and corrected as [`heal`](crate::Code::heal)
    /// would correct it. That fetches the range's offsets from every sub-chunk of every shard that is
    /// not down. At the offsets of an unreadable range, its shard counts as down.
    pub fn checked(mut self) -> Self {
        self.is_checked = true;
        self
    }

    /// The length of a sub-chunk, and the shards that are down.
    pub(super) fn check(&self, shape: Shape) -> Result<(usize, ShardSet)> {
        let len = sub_chunk_len(self.shard_len, shape.sub_chunks)?;
        check_range(&self.range, len.saturating_mul(shape.data_sub_chunks))?;
        for (shard, range) in &self.unreadable {
            Error::check_shard(*shard, shape.shards)?;
            check_range(range, self.shard_len)?;
        }
        Ok((len, ShardSet::checked(&self.down, shape.shards)?))
    }
}

fn check_range(range: &Range<usize>, capacity: usize) -> Result<()> {
    if range.start > range.end {
        Err(Error::invalid_argument(format!("the range {range:?} ends before it starts")))
    } else if range.end > capacity {
        Err(Error::OutOfRange { end: range.end, capacity })
    } else {
        Ok(())
    }
}
