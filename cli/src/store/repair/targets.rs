//! Choosing the files that a repair writes.

use crate::disk::folders::{entry, links, parent};
use crate::store::names;
use crate::store::places::Homes;
use crate::store::shard_set::ShardSet;
use crate::text::show_path;
use anyhow::{Context, Result};
use std::path::{Path, PathBuf};

/// A file to write.
pub struct Target {
    pub shard: usize,
    pub path: PathBuf,
    /// With links followed, so that a shard kept on another disk stays there.
    pub real: PathBuf,
    pub replaces: bool,
    pub reason: String,
}

impl Target {
    /// Moves it to a free name beside the file that it was to replace.
    pub fn step_aside(&mut self, shards: usize) {
        self.path = names::first_free(parent(&self.path), self.shard, shards);
        (self.real, self.replaces) = (self.path.clone(), false);
    }
}

/// Each damaged file of `shards` that may be replaced, and a new file for a shard with none.
pub fn choose(set: &ShardSet, shards: &[usize]) -> Result<Vec<Target>> {
    let mut targets: Vec<Target> = Vec::new();
    let mut homeless = Vec::new();
    for &shard in shards {
        let is_taken = |targets: &[Target], real: &Path| targets.iter().any(|it| it.real == real);
        for file in set.copies[shard].iter().filter(|file| file.replaceable && !file.is_sound()) {
            let path = file.path.clone();
            let real =
                path.canonicalize().with_context(|| format!("cannot find {}", show_path(&path)))?;
            let faults: Vec<_> = file.faults().iter().map(ToString::to_string).collect();
            if !is_taken(&targets, &real) {
                targets.push(Target {
                    shard,
                    path,
                    real,
                    replaces: true,
                    reason: faults.join(", "),
                });
            }
        }
        if targets.last().is_none_or(|target| target.shard != shard) {
            match vacancies(set, shard).find(|(_, real)| !is_taken(&targets, real)) {
                Some((path, real)) => targets.push(new_file(shard, path, real)),
                None => homeless.push(shard),
            }
        }
    }
    if !homeless.is_empty() {
        let new = targets.iter().filter(|target| !target.replaces).map(|target| &*target.path);
        let kept = set.copies.iter().filter_map(|copies| copies.first()).map(|file| &*file.path);
        let mut homes = Homes::new(&set.places, &kept.chain(new).collect::<Vec<_>>());
        for shard in homeless {
            let path = names::first_free(homes.take()?, shard, set.copies.len());
            targets.push(new_file(shard, path.clone(), entry(&path)));
        }
    }
    targets.sort_by_key(|target| target.shard);
    Ok(targets)
}

fn new_file(shard: usize, path: PathBuf, real: PathBuf) -> Target {
    Target { shard, path, real, replaces: false, reason: "missing".into() }
}

/// Dangling links and listed files with the shard's name, and where they lead, if its folder is there.
fn vacancies(set: &ShardSet, shard: usize) -> impl Iterator<Item = (PathBuf, PathBuf)> {
    let gone = set.strangers.iter().filter(|stranger| stranger.kind.is_gone());
    gone.filter(move |stranger| set.named(&stranger.path) == Some(shard)).filter_map(|stranger| {
        let real = links(&stranger.path).last()?;
        parent(&real).is_dir().then(|| (stranger.path.clone(), entry(&real)))
    })
}
