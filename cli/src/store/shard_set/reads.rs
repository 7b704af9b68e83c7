//! Reading a shard's blocks from whichever of its files has them.

use super::ShardSet;
use crate::format::Stripe;
use crate::store::buffer::{Buffer, Pool};
use crate::store::correct::{Draft, correct};
use crate::store::shard_file::ShardFile;
use anyhow::Result;
use std::ops::Range;
use std::time::Duration;

impl ShardSet {
    /// Of buffers for blocks.
    pub fn pool(&self) -> &Pool {
        &self.pool
    }

    /// How many stripes to ask for beyond the one in hand.
    pub fn depth(&self) -> u64 {
        self.lanes.depth(self.layout.stripe(0).block_len * self.copies.len()) as u64
    }

    /// For each shard that may have a good block: 0, or more the slower its disk has been of late.
    pub fn slowness(&self, stripe: &Stripe) -> Vec<Option<u32>> {
        let slow = self.lanes.slow_lag();
        let of = |file: &ShardFile| match file.lag().filter(|&lag| lag > slow) {
            Some(lag) => lag.as_millis().ilog2(),
            None => 0,
        };
        self.copies
            .iter()
            .map(|copies| copies.iter().find(|file| file.may_hold(stripe)).map(of))
            .collect()
    }

    /// The copy of a shard to try next.
    pub fn source(&mut self, shard: usize, stripe: &Stripe) -> Option<&mut ShardFile> {
        self.copies[shard].iter_mut().find(|file| file.may_hold(stripe))
    }

    /// Has the disk start on what will be read.
    pub fn announce(&mut self, shard: usize, stripe: &Stripe, ranges: &[Range<usize>]) {
        let aside = self.lanes.aside();
        if let Some(file) = self.source(shard, stripe) {
            file.announce(stripe, ranges, aside);
        }
    }

    /// Starts a [`read`](Self::read).
    pub fn request(&mut self, shard: usize, stripe: &Stripe, ranges: &[Range<usize>]) {
        if let Some(file) = self.source(shard, stripe) {
            file.request(stripe, ranges);
        }
    }

    /// Whether the requests for a block have been answered, or are within `patience`.
    pub fn has_arrived(&mut self, shard: usize, stripe: &Stripe, patience: Duration) -> bool {
        self.source(shard, stripe).is_none_or(|file| file.has_arrived(stripe, patience))
    }

    /// Ranges of a block, end to end, from the first copy in which they are good.
    pub fn read(
        &mut self,
        shard: usize,
        stripe: &Stripe,
        ranges: &[Range<usize>],
    ) -> Option<Buffer> {
        self.copies[shard]
            .iter_mut()
            .find_map(|file| file.read(stripe, ranges))
            .map(|block| block.bytes)
    }

    /// As [`read`](Self::read), for rising ranges that may start and end anywhere.
    pub fn read_any(
        &mut self,
        shard: usize,
        stripe: &Stripe,
        ranges: &[Range<usize>],
    ) -> Option<Buffer> {
        let covering = stripe.cover(ranges.iter().cloned());
        let read = self.read(shard, stripe, &covering)?;
        if covering == ranges {
            return Some(read);
        }
        let mut cut = self.pool.take(ranges.iter().map(Range::len).sum());
        let mut filled = 0;
        for range in ranges {
            let before = covering.iter().map(|it| it.end.min(range.start).saturating_sub(it.start));
            cut[filled..][..range.len()].copy_from_slice(&read[before.sum()..][..range.len()]);
            filled += range.len();
        }
        Some(cut)
    }

    /// Drops the requests for earlier stripes.
    pub fn forget_before(&mut self, stripe: &Stripe) {
        self.copies.iter_mut().flatten().for_each(|file| file.forget_before(stripe.index));
    }

    pub fn read_ahead_all(&mut self, wanted: bool) {
        self.copies.iter_mut().flatten().for_each(|file| file.set_read_ahead(wanted));
    }

    /// Reads all that is left of a stripe, and corrects what it can.
    pub fn correct(&mut self, stripe: &Stripe) -> Result<Draft> {
        let remains = self
            .copies
            .iter_mut()
            .map(|copies| copies.iter_mut().filter_map(|file| file.read_remains(stripe)).collect());
        correct(self.layout.code(), stripe, remains.collect())
    }
}
