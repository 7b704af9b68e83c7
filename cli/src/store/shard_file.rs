//! One file that holds a shard, and what has been found wrong with it so far.

use super::block::{self, Block, Remains};
use super::buffer::Pool;
use crate::disk::access::Access;
use crate::disk::lanes::{Lane, Task};
use crate::disk::system::{Advice, advise};
use crate::format::{Seal, Stripe, hash_sub_chunks, push_run, runs};
use crate::text::{count, show_runs};
use std::collections::BTreeSet;
use std::fs::File;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::Duration;
use std::{fmt, io};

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

/// An open file that belongs to the object. It is read on its disk's lane.
pub struct ShardFile {
    pub path: PathBuf,
    /// What to call it.
    pub name: PathBuf,
    pub(super) len: u64,
    /// Whether `repair` may overwrite it: nothing suggests that it holds anything but this shard.
    pub(super) replaceable: bool,
    /// Of any kind but [`Fault::Blocks`].
    pub(super) whole_file_faults: Vec<Fault>,
    /// An error that says nothing about the data, after which the file is not read again.
    pub obstacle: Option<io::Error>,
    /// The bytes of sub-chunks, and of checksums, that have been asked for.
    pub(super) data_read: u64,
    pub(super) checksums_read: u64,
    damaged_stripes: BTreeSet<u64>,
    file: Arc<File>,
    seal: Seal,
    lane: Lane,
    pool: Pool,
    requests: Vec<Request>,
    reads_ahead: Option<bool>,
}

struct Request {
    stripe: u64,
    ranges: Vec<Range<usize>>,
    task: Task<io::Result<Option<Block>>>,
}

impl ShardFile {
    pub(super) fn new(
        path: &Path,
        name: &Path,
        file: File,
        len: u64,
        seal: Seal,
        lane: Lane,
        pool: &Pool,
    ) -> Self {
        Self {
            path: path.into(),
            name: name.into(),
            len,
            replaceable: false,
            whole_file_faults: Vec::new(),
            obstacle: None,
            data_read: 0,
            checksums_read: 0,
            damaged_stripes: BTreeSet::new(),
            file: Arc::new(file),
            seal,
            lane,
            pool: pool.clone(),
            requests: Vec::new(),
            reads_ahead: None,
        }
    }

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

    pub(super) fn access(&self) -> Option<Access> {
        Access::of(&self.file)
    }

    pub(super) fn lag(&self) -> Option<Duration> {
        self.lane.lag()
    }

    /// Records that its blocks of these stripes are bad.
    pub(super) fn note_damage(&mut self, stripes: &[Range<u64>], held: u64) {
        self.damaged_stripes.extend(stripes.iter().flat_map(|run| run.start..run.end.min(held)));
    }

    fn is_usable(&self) -> bool {
        self.obstacle.is_none() && !self.whole_file_faults.contains(&Fault::Digest)
    }

    /// Whether the block is worth reading.
    pub(super) fn may_hold(&self, stripe: &Stripe) -> bool {
        stripe.end() <= self.len
            && !self.damaged_stripes.contains(&stripe.index)
            && self.is_usable()
    }

    /// Starts a [`read`](Self::read), unless it has been started, and returns its place in the list.
    pub(super) fn request(&mut self, stripe: &Stripe, ranges: &[Range<usize>]) -> usize {
        let is_same =
            |request: &Request| request.stripe == stripe.index && request.ranges == ranges;
        self.requests.iter().position(is_same).unwrap_or_else(|| {
            self.count(stripe, ranges.iter().map(Range::len).sum());
            let (file, seal, pool) = (Arc::clone(&self.file), self.seal, self.pool.clone());
            let (stripe, wanted) = (*stripe, ranges.to_vec());
            let task = self.lane.run(move || block::read(&file, seal, &stripe, &wanted, &pool));
            self.requests.push(Request { stripe: stripe.index, ranges: ranges.into(), task });
            self.requests.len() - 1
        })
    }

    fn count(&mut self, stripe: &Stripe, len: usize) {
        self.data_read += len as u64;
        self.checksums_read += stripe.offset - stripe.table_offset;
    }

    pub(super) fn has_arrived(&mut self, stripe: &Stripe, patience: Duration) -> bool {
        let mut requests = self.requests.iter_mut().filter(|it| it.stripe == stripe.index);
        requests.all(|request| request.task.is_done(patience))
    }

    pub(super) fn forget_before(&mut self, stripe: u64) {
        self.requests.retain(|request| request.stripe >= stripe);
    }

    /// Ranges of a block that start and end with sub-chunks, if they are good.
    pub(super) fn read(&mut self, stripe: &Stripe, ranges: &[Range<usize>]) -> Option<Block> {
        if !self.may_hold(stripe) {
            return None;
        }
        let place = self.request(stripe, ranges);
        let result = self.requests.remove(place).task.wait();
        let block = result.map_err(|error| self.obstacle = Some(error)).ok()?;
        if block.is_none() {
            self.damaged_stripes.insert(stripe.index);
        }
        block
    }

    /// Whatever is left of a block, however damaged.
    pub(super) fn read_remains(&mut self, stripe: &Stripe) -> Option<Remains> {
        if !self.is_usable() || self.len <= stripe.table_offset {
            return None;
        }
        self.count(stripe, stripe.block_len);
        let (file, len, seal, stripe) = (Arc::clone(&self.file), self.len, self.seal, *stripe);
        let result = self.lane.run(move || block::read_remains(&file, len, seal, &stripe)).wait();
        let remains = result.map_err(|error| self.obstacle = Some(error)).ok()?;
        let is_intact = hash_sub_chunks(&remains.bytes, stripe.sub_chunk_len)
            .eq(remains.hashes.iter().copied());
        if stripe.end() <= self.len && !is_intact {
            self.damaged_stripes.insert(stripe.index);
        }
        Some(remains)
    }

    /// Tells the system whether to fetch more from the disk than is asked for.
    pub(super) fn set_read_ahead(&mut self, wanted: bool) {
        if self.reads_ahead.replace(wanted) != Some(wanted) {
            advise(&self.file, Advice::ReadAhead(wanted));
        }
    }

    /// Has the disk start on ranges of a block and on its table, unless it reads ahead anyway. That
    /// takes about as long as reading them from the cache, so it goes `aside` if it can.
    pub(super) fn announce(&self, stripe: &Stripe, ranges: &[Range<usize>], aside: Option<Lane>) {
        if self.reads_ahead == Some(true) || !cfg!(target_os = "linux") {
            return;
        }
        let mut spans = Vec::from_iter(std::iter::once(stripe.table_offset..stripe.offset));
        for range in ranges {
            push_run(
                &mut spans,
                stripe.offset + range.start as u64..stripe.offset + range.end as u64,
            );
        }
        let file = Arc::clone(&self.file);
        aside
            .as_ref()
            .unwrap_or(&self.lane)
            .post(move || spans.into_iter().for_each(|span| advise(&file, Advice::Fetch(span))));
    }

    /// Waits until no job has the file open, and returns its path.
    pub(super) fn close(mut self) -> PathBuf {
        self.requests.clear();
        self.lane.run(|| ()).wait();
        self.path
    }
}
