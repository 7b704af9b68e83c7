//! One pass over the stripes, which writes some shard files anew.

use super::rebuild::{Rebuilder, Traffic};
use super::targets::Target;
use crate::disk::access::Rights;
use crate::disk::folders::parent;
use crate::disk::outputs::Outputs;
use crate::disk::staged::Synced;
use crate::format::push_run;
use crate::format::{Seal, ShardDigest, Stripe, hash_sub_chunks};
use crate::store::block;
use crate::store::buffer::Part;
use crate::store::lost::Lost;
use crate::store::shard_file::{Fault, ShardFile};
use crate::store::shard_set::ShardSet;
use anyhow::Result;
use indicatif::ProgressBar;
use std::collections::BTreeSet;
use std::ops::Range;

/// A target after the pass.
pub struct Rewritten {
    pub target: Target,
    /// `None` if it would be no better than what is there.
    pub file: Option<Synced>,
    /// The stripes of which it has no good block.
    pub holes: Vec<Range<u64>>,
}

/// A target during the pass.
struct Writing {
    target: Target,
    digest: ShardDigest,
    holes: Vec<Range<u64>>,
    /// Whether it has a block that no file had.
    has_gained: bool,
    /// Whether it has all that the old file has of the lost stripes.
    has_kept_all: bool,
}

/// Stages every target. A whole one must match the digest recorded when it was first encoded.
pub fn run(
    set: &mut ShardSet,
    targets: Vec<Target>,
    rebuilder: &mut Rebuilder,
    traffic: &mut Traffic,
    progress: &ProgressBar,
) -> Result<Vec<Rewritten>> {
    let (layout, end) = (set.layout.clone(), set.stripes_begun());
    let dirs: Vec<_> = targets.iter().map(|target| parent(&target.real)).collect();
    let round_len = dirs.len() * layout.stripe(0).block_len;
    let mut outputs = Outputs::new(&dirs, &Rights::like(set.access()), round_len)?;
    let shards = Vec::from_iter(targets.iter().map(|target| target.shard).collect::<BTreeSet<_>>());
    let mut files: Vec<_> = targets.into_iter().map(Writing::new).collect();
    let write_headers = |outputs: &mut Outputs, set: &ShardSet, files: &[Writing], offset| {
        files.iter().enumerate().try_for_each(|(index, file)| {
            let header = set.encoding.header(file.target.shard);
            outputs.write(index, move |file| file.write_at(offset, &header))
        })
    };
    write_headers(&mut outputs, set, &files, 0)?;
    rebuilder.begin(set, &shards);
    for stripe in (0..end).map(|index| layout.stripe(index)) {
        let blocks = rebuilder.blocks(set, &stripe, &shards, traffic)?;
        for (index, file) in files.iter_mut().enumerate() {
            let shard = file.target.shard;
            let Some((mut table, bytes)) = file.next_block(set, &stripe, blocks[shard].clone())
            else {
                continue;
            };
            Seal { id: set.id, shard }.toggle(stripe.index, &mut table);
            outputs.write(index, move |file| block::write(file, &stripe, &table, &bytes))?;
        }
        progress.inc(stripe.data_len as u64);
    }
    if end == layout.stripes() {
        write_headers(&mut outputs, set, &files, layout.trailer_offset())?;
    } else {
        files.iter_mut().for_each(|file| push_run(&mut file.holes, end..layout.stripes()));
    }

    let wanted =
        files.iter_mut().map(|file| file.is_worth_keeping(set)).collect::<Result<Vec<_>>>()?;
    let mut synced = outputs.sync(|index| wanted[index])?.into_iter();
    let finish = |(Writing { target, holes, .. }, is_wanted): (Writing, bool)| Rewritten {
        target,
        holes,
        file: is_wanted.then(|| synced.next()).flatten(),
    };
    Ok(files.into_iter().zip(wanted).map(finish).collect())
}

impl Writing {
    fn new(target: Target) -> Self {
        let digest = ShardDigest::default();
        Self { target, digest, holes: Vec::new(), has_gained: false, has_kept_all: true }
    }

    fn old<'a>(&self, set: &'a mut ShardSet) -> Option<&'a mut ShardFile> {
        set.copies[self.target.shard].iter_mut().find(|old| old.path == self.target.path)
    }

    /// The hashes and bytes to write: those of the `good` block, or else whatever the old file has.
    fn next_block(
        &mut self,
        set: &mut ShardSet,
        stripe: &Stripe,
        good: Option<Part>,
    ) -> Option<(Vec<[u8; 8]>, Part)> {
        if let Some(block) = good {
            let hashes: Vec<_> = hash_sub_chunks(&block, stripe.sub_chunk_len).collect();
            self.digest.add_block(&hashes);
            self.has_gained |=
                !set.copies[self.target.shard].iter().any(|old| old.may_hold(stripe));
            return Some((hashes, block));
        }
        push_run(&mut self.holes, stripe.index..stripe.index + 1);
        let old = self.old(set).filter(|old| old.len > stripe.table_offset)?;
        let remains = old.read_remains(stripe);
        self.has_kept_all &= remains.as_ref().is_some_and(|remains| !remains.has_bad_sectors);
        remains.map(|remains| (remains.hashes, set.pool().copy(&remains.bytes).into()))
    }

    fn is_worth_keeping(&mut self, set: &mut ShardSet) -> Result<bool> {
        if self.holes.is_empty() {
            if self.digest.finish() != set.encoding.digests[self.target.shard] {
                return Err(set.judge(Lost::Hash));
            }
            return Ok(true);
        }
        if !self.has_kept_all {
            // A tool that tries harder may yet read the rest.
            self.target.step_aside(set.copies.len());
            return Ok(self.has_gained);
        }
        let is_header = |fault: &Fault| matches!(fault, Fault::Header | Fault::Trailer);
        let mends_header =
            self.old(set).is_some_and(|old| old.whole_file_faults.iter().any(is_header));
        Ok(self.has_gained || mends_header)
    }
}
