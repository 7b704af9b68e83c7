//! Reading bare shards, checked against one another.

use super::set::BareSet;
use super::window::Window;
use crate::disk::errors::shows_loss;
use crate::store::lost::Lost;
use crate::text::show_path;
use anyhow::{Context, Result};
use gf_codes::Error;
use indicatif::ProgressBar;
use std::collections::BTreeSet;
use std::sync::Arc;

/// What comparing the shards showed.
pub struct Checked {
    /// Those whose files have the wrong length, wrong bytes or bad sectors.
    pub damaged: BTreeSet<usize>,
    /// The fewest shards that were left over, anywhere, to check the rest against.
    pub spare: usize,
}

/// The first `len` bytes of the object.
pub fn read(set: &BareSet, len: usize, progress: &ProgressBar) -> Result<(Vec<u8>, Checked)> {
    let mut object = vec![0; len];
    let checked = heal_all(set, progress, |window, shards| {
        for (shard, narrow, wide) in window.data(&set.code, len) {
            object[wide].copy_from_slice(&shards[shard][narrow]);
        }
        Ok(())
    })?;
    Ok((object, checked))
}

/// Gives `take` each window of every shard, corrected and complete.
pub(super) fn heal_all(
    set: &BareSet,
    progress: &ProgressBar,
    mut take: impl FnMut(Window, Vec<Vec<u8>>) -> Result<()>,
) -> Result<Checked> {
    let (code, sub_chunks) = (&set.code, set.code.sub_chunks());
    let absent: Vec<_> = (0..code.shards()).filter(|&shard| set.whole(shard).is_none()).collect();
    let damaged = absent.iter().copied().filter(|&shard| set.files[shard].is_some()).collect();
    let mut checked = Checked { damaged, spare: code.tolerance().saturating_sub(absent.len()) };
    // Empty shards have no window, and yet there may be too few of them.
    code.heal(&mut vec![[]; code.shards()], &absent)
        .map_err(|error| explain(set, &absent, error))?;
    progress.reset();
    progress.set_length(set.shard_len);
    for window in Window::all(code, set.shard_len) {
        let start = |shard| {
            let file = set.whole(shard)?;
            let handle = Arc::clone(&file.file);
            Some((file, file.lane.run(move || window.read(&handle, sub_chunks))))
        };
        let (mut shards, mut lost) = (Vec::new(), absent.clone());
        for (shard, read) in Vec::from_iter((0..code.shards()).map(start)).into_iter().enumerate() {
            let bytes = match read.map(|(file, task)| (file, task.wait())) {
                Some((_, Err(error))) if shows_loss(&error) => {
                    lost.push(shard);
                    checked.damaged.insert(shard);
                    None
                }
                Some((file, result)) => {
                    Some(result.with_context(|| format!("cannot read {}", show_path(&file.path)))?)
                }
                None => None,
            };
            shards.push(bytes.unwrap_or_else(|| vec![0; window.width * sub_chunks]));
        }
        let health = code.heal(&mut shards, &lost).map_err(|error| explain(set, &lost, error))?;
        checked.damaged.extend(health.corrected);
        checked.spare = checked.spare.min(health.spare);
        take(window, shards)?;
        progress.inc((window.width * sub_chunks) as u64);
    }
    Ok(checked)
}

fn explain(set: &BareSet, lost: &[usize], error: Error) -> anyhow::Error {
    let loss = match error {
        Error::Unrecoverable { .. } => {
            let (missing, damaged) = lost.iter().partition(|&&shard| set.files[shard].is_none());
            Lost::TooFew {
                stripe: 0,
                missing,
                damaged,
                shards: set.code.shards(),
                needed: set.code.min_shards(),
            }
        }
        Error::TooCorrupt { .. } | Error::TooLarge { .. } => Lost::Disagreement(error),
        other => return other.into(),
    };
    set.check_no_obstacle().err().unwrap_or_else(|| loss.into())
}
