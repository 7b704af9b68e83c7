//! A stripe, and which of its sub-chunks can be trusted.

use crate::format::{Stripe, hash_sub_chunks};
use crate::store::block::Remains;
use crate::store::buffer::{Buffer, Pool};
use gf_codes::{Code, Position};
use std::ops::Range;

/// Names a sub-chunk of a stripe.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct At {
    pub shard: usize,
    pub sub_chunk: usize,
}

impl From<&Position> for At {
    fn from(position: &Position) -> Self {
        Self { shard: position.shard, sub_chunk: position.sub_chunk }
    }
}

/// The best that is known of each block.
pub struct Draft {
    pub(super) stripe: Stripe,
    pub(super) blocks: Vec<Vec<u8>>,
    pub(super) trusted: Vec<Vec<bool>>,
    /// The ranges of each block for which no file has bytes.
    pub(super) gaps: Vec<Vec<Range<usize>>>,
    /// For each shard, the sub-chunks' hashes according to each of its files.
    tables: Vec<Vec<Vec<[u8; 8]>>>,
}

impl Draft {
    pub(super) fn new(code: &Code, stripe: &Stripe, mut remains: Vec<Vec<Remains>>) -> Self {
        let tables = |copies: &Vec<Remains>| copies.iter().map(|it| it.hashes.clone()).collect();
        let mut draft = Self {
            stripe: *stripe,
            blocks: vec![vec![0; stripe.block_len]; code.shards()],
            trusted: vec![vec![false; code.sub_chunks()]; code.shards()],
            gaps: vec![stripe.whole().into(); code.shards()],
            tables: remains.iter().map(tables).collect(),
        };
        for (shard, copies) in remains.iter_mut().enumerate() {
            copies.sort_by_key(|copy| copy.gaps.iter().map(Range::len).sum::<usize>());
            if let Some(fullest) = copies.first() {
                draft.blocks[shard].copy_from_slice(&fullest.bytes);
                draft.gaps[shard].clone_from(&fullest.gaps);
            }
            for copy in copies {
                for (sub_chunk, bytes) in copy.bytes.chunks(stripe.sub_chunk_len).enumerate() {
                    draft.offer(At { shard, sub_chunk }, bytes);
                }
            }
        }
        draft
    }

    /// Takes these bytes if a checksum confirms them.
    pub(super) fn offer(&mut self, at: At, bytes: &[u8]) -> bool {
        let hash = hash_sub_chunks(bytes, bytes.len()).next();
        let is_confirmed =
            self.tables[at.shard].iter().any(|table| Some(table[at.sub_chunk]) == hash);
        if is_confirmed {
            self.trust(at, bytes);
        }
        is_confirmed
    }

    pub(super) fn trust(&mut self, at: At, bytes: &[u8]) {
        let span = self.span(at);
        self.blocks[at.shard][span].copy_from_slice(bytes);
        self.trusted[at.shard][at.sub_chunk] = true;
    }

    pub(super) fn trust_all(&mut self) {
        self.trusted.iter_mut().for_each(|block| block.fill(true));
    }

    /// Whether it is unsure, and there is a checksum that could settle it.
    pub(super) fn can_confirm(&self, at: At) -> bool {
        !self.trusted[at.shard][at.sub_chunk] && !self.tables[at.shard].is_empty()
    }

    /// Whether some unsure sub-chunk of a shard has no byte at this offset.
    pub(super) fn lacks(&self, shard: usize, offset: usize) -> bool {
        let unsure = self.trusted[shard].iter().enumerate().filter(|(_, is_trusted)| !**is_trusted);
        let mut places =
            unsure.map(|(sub_chunk, _)| sub_chunk * self.stripe.sub_chunk_len + offset);
        places.any(|place| self.gaps[shard].iter().any(|gap| gap.contains(&place)))
    }

    /// Where a sub-chunk lies in its block.
    pub(super) fn span(&self, at: At) -> Range<usize> {
        let len = self.stripe.sub_chunk_len;
        at.sub_chunk * len..(at.sub_chunk + 1) * len
    }

    pub(super) fn positions(&self) -> impl Iterator<Item = At> + use<> {
        let (shards, sub_chunks) = (self.trusted.len(), self.trusted[0].len());
        (0..shards)
            .flat_map(move |shard| (0..sub_chunks).map(move |sub_chunk| At { shard, sub_chunk }))
    }

    /// The shards with a sub-chunk that cannot be trusted.
    pub(super) fn unsure(&self) -> Vec<usize> {
        (0..self.blocks.len()).filter(|&shard| self.trusted[shard].contains(&false)).collect()
    }

    /// If it can be trusted.
    pub fn sub_chunk(&self, at: At) -> Option<&[u8]> {
        self.trusted[at.shard][at.sub_chunk].then(|| &self.blocks[at.shard][self.span(at)])
    }

    /// If all of it can be trusted.
    pub fn block(&self, shard: usize, pool: &Pool) -> Option<Buffer> {
        (!self.trusted[shard].contains(&false)).then(|| pool.copy(&self.blocks[shard]))
    }

    pub fn whole_blocks(&self, pool: &Pool) -> Vec<Option<Buffer>> {
        (0..self.blocks.len()).map(|shard| self.block(shard, pool)).collect()
    }
}
