//! One shard's part in a range read.

use crate::stripe::ranges::merged;
use std::fmt;
use std::ops::Range;

/// What a [`ReadPlan`](crate::ReadPlan) needs from one shard.
#[derive(Clone)]
pub struct Fetch {
    shard: usize,
    ranges: Vec<Range<usize>>,
    /// Where each range ends once they are joined.
    ends: Vec<usize>,
}

impl Fetch {
    /// `ranges` may come in any order, and touch but not overlap.
    pub(super) fn new(shard: usize, mut ranges: Vec<Range<usize>>) -> Self {
        ranges.sort_unstable_by_key(|range| range.start);
        let ranges: Vec<_> = merged(ranges.into_iter()).collect();
        let ends = ranges.iter().scan(0, |end, range| {
            *end += range.len();
            Some(*end)
        });
        Self { shard, ends: ends.collect(), ranges }
    }

    /// The shard to read.
    pub fn shard(&self) -> usize {
        self.shard
    }

    /// The byte ranges to read from it, in rising order and merged where they touch.
    pub fn ranges(&self) -> impl ExactSizeIterator<Item = Range<usize>> + '_ {
        self.ranges.iter().cloned()
    }

    /// The total length of the [`ranges`](Self::ranges).
    pub fn read_len(&self) -> usize {
        self.ends.last().copied().unwrap_or(0)
    }

    /// Where a byte of the shard lies in the joined ranges, one of which holds it.
    pub(super) fn find(&self, offset: usize) -> usize {
        let index = self.ranges.partition_point(|range| range.end <= offset);
        self.ends[index] - (self.ranges[index].end - offset)
    }
}

impl fmt::Debug for Fetch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "shard {} gives {:?}", self.shard, self.ranges)
    }
}
