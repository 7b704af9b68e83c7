//! One file that holds a shard, and what has been found wrong with it so far.

use crate::disk::system::{Advice, advise};
use crate::format::{Layout, Seal, Stripe, hash_sub_chunks};
use crate::text::{count, show_runs};
use std::collections::BTreeSet;
use std::ffi::OsString;
use std::fmt;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::ops::Range;

/// Something wrong with a shard file.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    Truncated {
        len: u64,
        expected: u64,
    },
    TooLong {
        len: u64,
        expected: u64,
    },
    Header,
    Trailer,
    /// Stripes whose blocks fail their checksums or cannot be read.
    Blocks(Vec<Range<u64>>),
    /// Every block passes its own checksums, but together they are not what was encoded.
    Digest,
}

impl Fault {
    /// A word for programs.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::Truncated { .. } => "truncated",
            Self::TooLong { .. } => "too_long",
            Self::Header => "header",
            Self::Trailer => "trailer",
            Self::Blocks(_) => "blocks",
            Self::Digest => "digest",
        }
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Truncated { len, expected } => {
                write!(f, "truncated to {len} of {expected} bytes")
            }
            Self::TooLong { len, expected } => {
                write!(f, "{} too long", count(len - expected, "byte"))
            }
            Self::Header => write!(f, "damaged header"),
            Self::Trailer => write!(f, "damaged trailer"),
            Self::Blocks(runs) => {
                let total = runs.iter().map(|run| run.end - run.start).sum();
                write!(f, "damaged in {} ({})", count(total, "stripe"), show_runs(runs))
            }
            Self::Digest => write!(f, "damaged: its contents are not what was encoded"),
        }
    }
}

/// An open file that belongs to the object.
pub struct ShardFile {
    pub name: OsString,
    pub(super) file: File,
    pub(super) len: u64,
    pub(super) seal: Seal,
    /// Whether `repair` may overwrite it: nothing suggests that it holds anything but this shard.
    pub(super) replaceable: bool,
    /// Of any kind but [`Fault::Blocks`].
    pub(super) whole_file_faults: Vec<Fault>,
    pub(super) damaged_stripes: BTreeSet<u64>,
    /// The bytes of sub-chunks, and of checksums, that have been read.
    pub(super) data_read: u64,
    pub(super) checksums_read: u64,
    /// The sub-chunk hashes of the block last read.
    pub(super) hashes: Vec<[u8; 8]>,
}

impl ShardFile {
    pub fn shard(&self) -> usize {
        self.seal.shard
    }

    pub fn faults(&self) -> Vec<Fault> {
        let blocks = runs(self.damaged_stripes.iter().copied());
        let blocks = (!blocks.is_empty()).then_some(Fault::Blocks(blocks));
        self.whole_file_faults.iter().cloned().chain(blocks).collect()
    }

    /// Whether no fault has been found yet.
    pub fn is_sound(&self) -> bool {
        self.whole_file_faults.is_empty() && self.damaged_stripes.is_empty()
    }

    /// Whether the block is worth reading.
    pub(super) fn may_hold(&self, stripe: &Stripe) -> bool {
        stripe.end() <= self.len
            && !self.damaged_stripes.contains(&stripe.index)
            && !self.whole_file_faults.contains(&Fault::Digest)
    }

    /// Reads byte ranges of a block to the same places in `block`, and says whether they are good.
    /// The ranges start and end on sub-chunk boundaries.
    pub(super) fn read(
        &mut self,
        stripe: &Stripe,
        ranges: &[Range<usize>],
        block: &mut [u8],
    ) -> bool {
        if !self.may_hold(stripe) {
            return false;
        }
        // A sector that cannot be read is damage like any other.
        let is_good = self.read_and_check(stripe, ranges, block).unwrap_or(false);
        if !is_good {
            self.damaged_stripes.insert(stripe.index);
        }
        is_good
    }

    pub(super) fn read_block(&mut self, stripe: &Stripe, block: &mut [u8]) -> bool {
        self.read(stripe, std::slice::from_ref(&(0..stripe.block_len)), block)
    }

    fn read_and_check(
        &mut self,
        stripe: &Stripe,
        ranges: &[Range<usize>],
        block: &mut [u8],
    ) -> io::Result<bool> {
        let len = stripe.sub_chunk_len;
        self.hashes.resize(stripe.block_len / len, [0; 8]);
        read_at(&self.file, stripe.table_offset, self.hashes.as_flattened_mut())?;
        self.checksums_read += 8 * self.hashes.len() as u64;
        self.seal.toggle(stripe.index, &mut self.hashes);
        for range in ranges {
            let bytes = &mut block[range.clone()];
            read_at(&self.file, stripe.offset + range.start as u64, bytes)?;
            self.data_read += bytes.len() as u64;
            let expected = &self.hashes[range.start / len..range.end / len];
            if !hash_sub_chunks(bytes, len).eq(expected.iter().copied()) {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Finds out from its checksums which shard the file holds, trying a few of its blocks.
    pub(super) fn probe(&self, layout: &Layout) -> Option<usize> {
        const TRIES: u64 = 8;
        let stripes = layout.stripes_within(self.len);
        let step = stripes.div_ceil(TRIES).max(1) as usize;
        (0..stripes).step_by(step).find_map(|index| {
            let stripe = layout.stripe(index);
            let (mut stored, mut first) = ([0; 8], vec![0; stripe.sub_chunk_len]);
            read_at(&self.file, stripe.table_offset, &mut stored).ok()?;
            read_at(&self.file, stripe.offset, &mut first).ok()?;
            let hash = hash_sub_chunks(&first, first.len()).next()?;
            (0..layout.code().shards()).find(|&shard| {
                let mut table = [hash];
                Seal { shard, ..self.seal }.toggle(index, &mut table);
                table == [stored]
            })
        })
    }

    /// Tells the system whether to fetch more from the disk than is asked for.
    pub(super) fn set_read_ahead(&self, wanted: bool) {
        advise(&self.file, Advice::ReadAhead(wanted));
    }
}

pub(super) fn read_at(mut file: &File, offset: u64, bytes: &mut [u8]) -> io::Result<()> {
    file.seek(SeekFrom::Start(offset))?;
    file.read_exact(bytes)
}

/// Rising numbers, with neighbours merged.
pub(super) fn runs(numbers: impl IntoIterator<Item = u64>) -> Vec<Range<u64>> {
    let mut runs = Vec::new();
    numbers.into_iter().for_each(|number| push_run(&mut runs, number..number + 1));
    runs
}

/// Appends a range that starts no earlier than the last, merging them if they touch.
pub(super) fn push_run<T: Copy + Ord>(runs: &mut Vec<Range<T>>, next: Range<T>) {
    match runs.last_mut() {
        Some(last) if next.start <= last.end => last.end = last.end.max(next.end),
        _ => runs.push(next),
    }
}
