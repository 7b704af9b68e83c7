//! Checking every byte of an object's files, and saying whether it survives.

use super::gather::Decoder;
use super::hasher::ObjectHasher;
use super::lost::Lost;
use super::shard_file::{Fault, ShardFile};
use super::shard_set::ShardSet;
use crate::format::{ShardDigest, push_run};
use crate::text::count;
use anyhow::Result;
use indicatif::ProgressBar;
use std::ops::Range;

/// The verdict on an object.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Healthy,
    Repairable,
    Lost,
}

/// What reading everything showed, beyond the faults now recorded in each file.
pub struct Scan {
    pub lost_stripes: Vec<Range<u64>>,
    /// The first reason why the object is lost.
    pub loss: Option<Lost>,
}

impl Scan {
    /// An error if it depends on what could not be read.
    pub fn status(&self, set: &ShardSet) -> Result<Status> {
        match &self.loss {
            Some(_) => set.check_loss_is_certain().map(|()| Status::Lost),
            None if set.shards().any(|shard| set.needs_repair(shard)) => Ok(Status::Repairable),
            None => set.check_no_obstacle().map(|()| Status::Healthy),
        }
    }

    /// A line for people.
    pub fn verdict(&self, set: &ShardSet) -> String {
        let to_repair = set.shards().filter(|&shard| set.needs_repair(shard));
        match (&self.loss, to_repair.count()) {
            (Some(loss), _) => format!("lost: {loss}"),
            (None, 0) => "healthy".into(),
            (None, shards) => {
                // Without a scan, `repair` sees only the damage that lies in its way.
                let is_hidden = |fault| matches!(fault, Fault::Blocks(_) | Fault::Digest);
                let needs_scan = set.files().flat_map(ShardFile::faults).any(is_hidden);
                let command = if needs_scan { "gfec repair --scan" } else { "gfec repair" };
                format!("repairable: `{command}` will restore {}", count(shards as u64, "shard"))
            }
        }
    }
}

/// Checks every block of every file, decodes the object, and checks its hash.
pub fn scan(set: &mut ShardSet, progress: &ProgressBar) -> Result<Scan> {
    let altered = |set: &ShardSet| {
        set.files().filter(|file| file.whole_file_faults.contains(&Fault::Digest)).count()
    };
    let first = scan_once(set, progress)?;
    // An altered shard shows only at its end, and by then it has been decoded from.
    if altered(set) > 0 { scan_once(set, progress) } else { Ok(first) }
}

fn scan_once(set: &mut ShardSet, progress: &ProgressBar) -> Result<Scan> {
    let layout = set.layout.clone();
    let (mut lost_stripes, mut loss) = (Vec::new(), None);
    // `None` once a block has not been read.
    let mut digests = vec![Some(ShardDigest::default()); set.files().count()];
    let (end, decoder) = (set.stripes_begun(), Decoder::new(set));
    let mut hasher = ObjectHasher::start(layout.code());
    set.read_ahead_all(true);
    progress.reset();
    for stripe in (0..end).map(|index| layout.stripe(index)) {
        let depth = set.depth();
        for ahead in (stripe.index..end).take(depth as usize + 1).filter(|_| depth > 0) {
            let ahead = layout.stripe(ahead);
            for file in set.copies.iter_mut().flatten().filter(|file| file.may_hold(&ahead)) {
                file.request(&ahead, &ahead.whole());
            }
        }
        let mut blocks: Vec<_> = set.shards().map(|_| None).collect();
        for (file, digest) in set.copies.iter_mut().flatten().zip(&mut digests) {
            let Some(block) = file.read(&stripe, &stripe.whole()) else {
                *digest = None;
                continue;
            };
            digest.iter_mut().for_each(|digest| digest.add_block(&block.hashes));
            blocks[file.shard()].get_or_insert(block.bytes);
        }
        let mut piece = decoder.decode(&stripe, &mut blocks)?;
        if piece.is_none() {
            piece = decoder.decode(&stripe, &mut set.correct(&stripe)?.whole_blocks(set.pool()))?;
        }
        match piece {
            Some(piece) => hasher.add(piece),
            None => {
                push_run(&mut lost_stripes, stripe.index..stripe.index + 1);
                loss.get_or_insert_with(|| set.lost(&stripe));
            }
        }
        progress.inc(stripe.data_len as u64);
    }
    if end < layout.stripes() {
        push_run(&mut lost_stripes, end..layout.stripes());
        loss.get_or_insert_with(|| set.lost(&layout.stripe(end)));
    }
    if hasher.finish() != set.encoding.object_hash {
        loss.get_or_insert(Lost::Hash);
    }

    for (file, digest) in set.copies.iter_mut().flatten().zip(digests) {
        if digest.is_some_and(|digest| digest.finish() != set.encoding.digests[file.shard()]) {
            file.whole_file_faults.push(Fault::Digest);
        }
    }
    Ok(Scan { lost_stripes, loss })
}
