//! Getting a stripe's piece of the object from whichever blocks come soonest.

use super::buffer::{Buffer, Part, Pool};
use super::horizon::{Horizon, NOTICE};
use super::shard_set::ShardSet;
use crate::format::Stripe;
use anyhow::Result;
use gf_codes::{Code, Error};
use std::time::Duration;

/// How long a read is waited for before the disks' speeds are looked at again.
const PATIENCE: Duration = Duration::from_millis(5);

/// Turns blocks into their piece of the object.
pub struct Decoder {
    code: Code,
    blocks: Pool,
    pieces: Pool,
}

impl Decoder {
    pub fn new(set: &ShardSet) -> Self {
        let (layout, blocks) = (&set.layout, set.pool());
        let code = layout.code().clone();
        let pieces = Pool::new(layout.stripe(0).sub_chunk_len * code.data_sub_chunks());
        Self { code, blocks: blocks.clone(), pieces }
    }

    /// `None`, with `blocks` as they were, if they are not enough. Plain data is never copied.
    pub fn decode(
        &self,
        stripe: &Stripe,
        blocks: &mut [Option<Buffer>],
    ) -> Result<Option<Vec<Part>>> {
        if blocks.iter().flatten().count() < self.code.min_shards() {
            return Ok(None);
        }
        let decoded = match self.code.data_shards() {
            Some(data_shards) => self.fill_in(stripe, blocks, data_shards).map(|()| {
                let data = blocks[..data_shards].iter_mut().filter_map(Option::take);
                let starts = (0..stripe.data_len).step_by(stripe.block_len);
                let lens = starts.map(|start| stripe.block_len.min(stripe.data_len - start));
                data.zip(lens).map(|(block, len)| Part::from(block).slice(0..len)).collect()
            }),
            None => {
                let mut piece =
                    self.pieces.take(stripe.sub_chunk_len * self.code.data_sub_chunks());
                let decoded = self.code.decode(blocks, &mut piece);
                decoded.map(|()| vec![Part::from(piece).slice(0..stripe.data_len)])
            }
        };
        match decoded {
            Err(Error::Unrecoverable { .. }) => Ok(None),
            decoded => Ok(Some(decoded?)),
        }
    }

    fn fill_in(
        &self,
        stripe: &Stripe,
        blocks: &mut [Option<Buffer>],
        data_shards: usize,
    ) -> Result<(), Error> {
        let absent: Vec<_> = (0..blocks.len()).filter(|&shard| blocks[shard].is_none()).collect();
        let wanted = &absent[..absent.partition_point(|&shard| shard < data_shards)];
        if wanted.is_empty() {
            return Ok(());
        }
        wanted.iter().for_each(|&shard| blocks[shard] = Some(self.blocks.take(stripe.block_len)));
        let mut shards: Vec<_> =
            blocks.iter_mut().map(|block| block.as_deref_mut().unwrap_or_default()).collect();
        let rebuilt = self.code.reconstruct_some(&mut shards, &absent, wanted);
        rebuilt.inspect_err(|_| wanted.iter().for_each(|&shard| blocks[shard] = None))
    }
}

/// Reads stripes in rising order, from the shards that hold plain data and as few others as will do.
/// A shard on a slow disk is used only if it must be.
pub struct Gatherer {
    decoder: Decoder,
    holds_data: Vec<bool>,
    announced: Horizon,
    requested: Horizon,
}

impl Gatherer {
    /// No stripe from `end` on is wanted.
    pub fn new(set: &ShardSet, end: u64) -> Self {
        let code = set.layout.code();
        let mut holds_data = vec![false; code.shards()];
        code.data_positions().iter().for_each(|at| holds_data[at.shard] = true);
        Self {
            decoder: Decoder::new(set),
            holds_data,
            announced: Horizon::new(end),
            requested: Horizon::new(end),
        }
    }

    /// `None` if too few blocks pass their checksums.
    pub fn piece(&mut self, set: &mut ShardSet, stripe: &Stripe) -> Result<Option<Vec<Part>>> {
        let mut blocks: Vec<_> = self.holds_data.iter().map(|_| None).collect();
        let mut wanted = set.encoding.needed;
        let layout = set.layout.clone();
        set.forget_before(stripe);
        for ahead in
            self.announced.advance(stripe, set.depth() + NOTICE).map(|it| layout.stripe(it))
        {
            let chosen = self.choose(set, &ahead, &blocks, wanted);
            chosen.into_iter().for_each(|shard| set.announce(shard, &ahead, &ahead.whole()));
        }
        for ahead in self.requested.advance(stripe, set.depth()).map(|it| layout.stripe(it)) {
            let chosen = self.choose(set, &ahead, &blocks, wanted);
            chosen.into_iter().for_each(|shard| set.request(shard, &ahead, &ahead.whole()));
        }
        loop {
            let awaited = self.choose(set, stripe, &blocks, wanted);
            awaited.iter().for_each(|&shard| set.request(shard, stripe, &stripe.whole()));
            for (rank, &shard) in awaited.iter().enumerate() {
                let patience = if rank == 0 { PATIENCE } else { Duration::ZERO };
                if set.has_arrived(shard, stripe, patience) {
                    blocks[shard] = set.read(shard, stripe, &stripe.whole());
                }
            }
            if awaited.is_empty() {
                let held = blocks.iter().flatten().count();
                if held < wanted {
                    return Ok(None);
                }
                if let Some(piece) = self.decoder.decode(stripe, &mut blocks)? {
                    return Ok(Some(piece));
                }
                wanted = held + 1;
            }
        }
    }

    /// The best shards to bring those `held` up to `wanted`.
    fn choose(
        &self,
        set: &ShardSet,
        stripe: &Stripe,
        held: &[Option<Buffer>],
        wanted: usize,
    ) -> Vec<usize> {
        let slowness = set.slowness(stripe);
        let rank = |shard: usize| Some((slowness[shard]?, !self.holds_data[shard], shard));
        let mut others: Vec<_> =
            (0..held.len()).filter(|&shard| held[shard].is_none()).filter_map(rank).collect();
        others.sort_unstable();
        // With all the plain data nothing is computed, even where fewer shards would do.
        let plain = others.partition_point(|&(slowness, is_parity, _)| slowness == 0 && !is_parity);
        others.truncate(plain.max(wanted.saturating_sub(held.iter().flatten().count())));
        others.into_iter().map(|(.., shard)| shard).collect()
    }
}
