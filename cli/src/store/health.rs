//! Checking every byte of a folder, and saying whether the object survives.

use super::shard_file::push_run;
use super::{Aligned, Fault, Folder, ShardFile};
use crate::format::ShardDigest;
use crate::text::{count, show_shards};
use anyhow::Result;
use indicatif::ProgressBar;
use std::fmt;
use std::ops::Range;

/// Why the object cannot be had.
#[derive(Debug)]
pub enum Lost {
    NoShards {
        dir: String,
    },
    TooFew {
        stripe: u64,
        missing: Vec<usize>,
        damaged: Vec<usize>,
        shards: usize,
        needed: usize,
    },
    /// Blocks that pass their checksums do not add up to what was encoded.
    Hash,
}

impl fmt::Display for Lost {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoShards { dir } => write!(f, "there are no shard files in {dir}"),
            Self::Hash => write!(
                f,
                "the shards pass their checksums but are not what was encoded; \
                 `gfec repair --scan` replaces altered shards if enough others remain"
            ),
            Self::TooFew { stripe, missing, damaged, shards, needed } => {
                let good = shards - missing.len() - damaged.len();
                write!(f, "too few shards: {good} of {shards} remain")?;
                if !damaged.is_empty() {
                    write!(f, " in stripe {stripe}")?;
                }
                match needed.checked_sub(good).filter(|&short| short > 0) {
                    Some(short) => write!(f, " and {needed} are needed, so {short} more")?,
                    None => write!(f, ", but this code needs another {needed} than these")?,
                }
                for (shards, what) in [(missing, "missing"), (damaged, "damaged")] {
                    if !shards.is_empty() {
                        write!(f, "; {what}: {}", show_shards(shards))?;
                    }
                }
                Ok(())
            }
        }
    }
}

impl std::error::Error for Lost {}

/// The verdict on a folder.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Healthy,
    Repairable,
    Lost,
}

/// What reading everything showed, beyond the faults now recorded in each file.
pub struct Scan {
    pub status: Status,
    pub lost_stripes: Vec<Range<u64>>,
    /// The first reason why the object is lost.
    pub loss: Option<Lost>,
}

impl Scan {
    /// A line for people.
    pub fn verdict(&self, folder: &Folder) -> String {
        let to_repair = (0..folder.encoding.shards()).filter(|&shard| folder.needs_repair(shard));
        match (&self.loss, to_repair.count()) {
            (Some(loss), _) => format!("lost: {loss}"),
            (None, 0) => "healthy".into(),
            (None, shards) => {
                // Without a scan, `repair` sees only the damage that lies in its way.
                let is_hidden = |fault| matches!(fault, Fault::Blocks(_) | Fault::Digest);
                let needs_scan = folder.files().flat_map(ShardFile::faults).any(is_hidden);
                let command = if needs_scan { "gfec repair --scan" } else { "gfec repair" };
                format!("repairable: `{command}` will restore {}", count(shards as u64, "shard"))
            }
        }
    }
}

/// Checks every block of every file, decodes the object, and checks its hash.
pub fn scan(folder: &mut Folder, progress: &ProgressBar) -> Result<Scan> {
    let altered = |folder: &Folder| {
        folder.files().filter(|file| file.whole_file_faults.contains(&Fault::Digest)).count()
    };
    let first = scan_once(folder, progress)?;
    // An altered shard shows only at its end, and by then it has been decoded from.
    if altered(folder) > 0 { scan_once(folder, progress) } else { Ok(first) }
}

fn scan_once(folder: &mut Folder, progress: &ProgressBar) -> Result<Scan> {
    let layout = folder.layout.clone();
    let (mut lost_stripes, mut loss) = (Vec::new(), None);
    let mut digests: Vec<_> =
        folder.copies.iter().map(|copies| vec![ShardDigest::default(); copies.len()]).collect();
    // A header may claim any length, so the work is bounded by what the files really hold.
    let held = folder.files().map(|file| layout.stripes_within(file.len)).max().unwrap_or(0);
    let hasher = folder.hasher();
    let mut duplicate = Aligned::zeroed(layout.stripe(0).block_len);
    progress.reset();
    for stripe in (0..held).map(|index| layout.stripe(index)) {
        let mut buffer = hasher.buffer();
        let mut present = vec![false; folder.copies.len()];
        for (shard, copies) in folder.copies.iter_mut().enumerate() {
            for (file, digest) in copies.iter_mut().zip(&mut digests[shard]) {
                let block =
                    if present[shard] { &mut duplicate } else { buffer.block(&stripe, shard) };
                if file.read_block(&stripe, block) {
                    present[shard] = true;
                    digest.add_block(&file.hashes);
                }
            }
        }
        let has_enough = present.iter().filter(|&&is| is).count() >= folder.encoding.needed;
        match has_enough.then(|| buffer.decode(&stripe, &present)) {
            Some(Ok(())) => {}
            None | Some(Err(gf_codes::Error::Unrecoverable { .. })) => {
                push_run(&mut lost_stripes, stripe.index..stripe.index + 1);
                loss.get_or_insert_with(|| folder.lost(&stripe));
            }
            Some(Err(other)) => return Err(other.into()),
        }
        hasher.hash(buffer, stripe.data_len);
        progress.inc(stripe.data_len as u64);
    }
    if held < layout.stripes() {
        push_run(&mut lost_stripes, held..layout.stripes());
        loss.get_or_insert_with(|| folder.lost(&layout.stripe(held)));
    }
    if hasher.finish() != folder.encoding.object_hash {
        loss.get_or_insert(Lost::Hash);
    }

    for (file, digest) in folder.copies.iter_mut().flatten().zip(digests.iter().flatten()) {
        let was_read_whole = file.len >= layout.trailer_offset()
            && file.damaged_stripes.is_empty()
            && !file.whole_file_faults.contains(&Fault::Digest);
        if was_read_whole && digest.finish() != folder.encoding.digests[file.shard()] {
            file.whole_file_faults.push(Fault::Digest);
        }
    }
    let status = match loss {
        Some(_) => Status::Lost,
        None if (0..folder.copies.len()).any(|shard| folder.needs_repair(shard)) => {
            Status::Repairable
        }
        None => Status::Healthy,
    };
    Ok(Scan { status, lost_stripes, loss })
}
