//! Rewriting missing and damaged shard files from as few bytes as the code allows.
//!
//! Each stripe is repaired on its own. Good blocks of a damaged file are kept, and the rest are
//! rebuilt. A helper that fails a checksum is rewritten itself in a later pass. Where a stripe is
//! lost, each file keeps what it had, in case more shards turn up.

mod pass;
mod rebuild;
mod targets;

use super::shard_set::ShardSet;
use super::survey::{Claim, Sighting};
use crate::disk::{folders, staged};
use crate::text::show_path;
use anyhow::{Result, bail};
use gf_codes::Minimize;
use indicatif::ProgressBar;
use pass::Rewritten;
use rebuild::Rebuilder;
pub use rebuild::Traffic;
use std::collections::BTreeSet;
use std::fmt;
use std::ops::Range;
use std::path::PathBuf;

/// What a repair has done.
#[derive(Debug, Default)]
pub struct Repairs {
    pub written: Vec<Written>,
    pub traffic: Traffic,
    pub lost_stripes: Vec<Range<u64>>,
}

/// A file that has been put in place.
#[derive(Debug)]
pub struct Written {
    pub shard: usize,
    /// What to call it.
    pub name: PathBuf,
    /// What was wrong, for people.
    pub reason: String,
    /// Whether it has a good block of every stripe.
    pub is_whole: bool,
}

impl fmt::Display for Written {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let verb = if self.is_whole { "restored" } else { "partly restored" };
        write!(f, "{verb} shard {} as {} ({})", self.shard, show_path(&self.name), self.reason)
    }
}

/// Rewrites every shard known to need it, and every helper found damaged on the way. `repairs` says
/// how far it got, even after an error.
///
/// A shard that lacks a stripe cannot be checked against its digest, so unless the helpers have been
/// checked against theirs by a scan, a lost stripe ends the repair.
pub fn repair(
    set: &mut ShardSet,
    minimize: Minimize,
    is_scanned: bool,
    progress: &ProgressBar,
    repairs: &mut Repairs,
) -> Result<()> {
    if set.is_hopeless() {
        repairs.lost_stripes = Vec::from_iter(std::iter::once(0..set.layout.stripes()));
        return Err(set.judge(set.lost(&set.layout.stripe(0))));
    }
    let mut rebuilder = Rebuilder::new(minimize, is_scanned);
    let (mut done, mut beyond_repair) = (BTreeSet::new(), BTreeSet::new());
    let mut first_lost = None;
    loop {
        let shards =
            set.shards().filter(|shard| set.needs_repair(*shard) && !beyond_repair.contains(shard));
        let targets = targets::choose(set, &shards.collect::<Vec<_>>())?;
        if targets.is_empty() {
            break;
        }
        if let Some(again) = targets.iter().find(|target| !done.insert(target.real.clone())) {
            bail!(
                "{} was rewritten and is damaged again; the disk may be failing",
                show_path(&again.real)
            );
        }
        let dirs: BTreeSet<_> =
            targets.iter().map(|target| folders::parent(&target.real)).collect();
        dirs.into_iter().for_each(staged::sweep);
        progress.reset();
        for rewritten in pass::run(set, targets, &mut rebuilder, &mut repairs.traffic, progress)? {
            if let Some(hole) = rewritten.holes.first() {
                beyond_repair.insert(rewritten.target.shard);
                first_lost.get_or_insert(hole.start);
            }
            repairs.written.extend(publish(set, rewritten)?);
        }
    }
    first_lost.map_or(Ok(()), |index| Err(set.judge(set.lost(&set.layout.stripe(index)))))
}

/// Puts a file in place, if there is one, and takes it into the set.
fn publish(
    set: &mut ShardSet,
    Rewritten { target, file, holes }: Rewritten,
) -> Result<Option<Written>> {
    let Some(file) = file else { return Ok(None) };
    let shard = target.shard;
    // Windows does not replace a file that is open. Links may give it several names.
    let old =
        set.copies[shard].extract_if(.., |old| folders::is_same_file(&old.path, &target.real));
    let mut paths: BTreeSet<_> = old.map(|old| old.close()).collect();
    file.publish(&target.real, target.replaces)?;
    folders::sync(folders::parent(&target.real))?;

    paths.insert(target.path.clone());
    set.strangers.retain(|stranger| !(stranger.kind.is_gone() && stranger.path.exists()));
    for path in &paths {
        let claim = Some(Claim { id: set.id, shard });
        set.admit(Sighting { path: path.clone(), front: claim, back: claim });
    }
    for file in set.copies[shard].iter_mut().filter(|file| paths.contains(&file.path)) {
        file.note_damage(&holes, set.layout.stripes_within(file.len));
    }
    let name = set.places.name(&target.path).into();
    Ok(Some(Written { shard, name, reason: target.reason, is_whole: holes.is_empty() }))
}
