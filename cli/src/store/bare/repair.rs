//! Rewriting missing and damaged bare shards.

use super::read::{Checked, heal_all};
use super::set::BareSet;
use super::window::WINDOW_LEN;
use crate::disk::access::Rights;
use crate::disk::folders::{self, links, parent};
use crate::disk::outputs::Outputs;
use crate::disk::staged::{self, Synced};
use crate::store::names::bare_shard_of;
use crate::store::places::Homes;
use crate::store::repair::Written;
use crate::text::show_path;
use anyhow::{Context, Result};
use indicatif::ProgressBar;
use std::collections::BTreeSet;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

/// Checks every shard, and writes those that are missing or wrong. Adds each to `written`.
pub fn repair(
    set: &mut BareSet,
    progress: &ProgressBar,
    written: &mut Vec<Written>,
) -> Result<Checked> {
    set.check_no_obstacle()?;
    let mut shards: BTreeSet<_> =
        (0..set.code.shards()).filter(|&it| set.whole(it).is_none()).collect();
    // A corrupt shard shows only as it is read, and the pass is then made again to write it too.
    let (paths, files, checked) = loop {
        let paths = paths(set, &shards)?;
        let reals: Vec<_> = paths.iter().map(|path| real(path)).collect();
        let dirs: Vec<_> = reals.iter().map(|real| parent(real)).collect();
        dirs.iter().copied().collect::<BTreeSet<_>>().into_iter().for_each(staged::sweep);
        let mut outputs = Outputs::new(&dirs, &Rights::like(set.access()), WINDOW_LEN)?;
        let checked = heal_all(set, progress, |window, mut healed| {
            let mut targets =
                shards.iter().map(|&shard| std::mem::take(&mut healed[shard])).enumerate();
            targets.try_for_each(|(index, bytes)| window.write(&mut outputs, index, bytes))
        })?;
        if checked.damaged.is_subset(&shards) {
            break (paths, outputs.sync(|_| true)?, checked);
        }
        shards.extend(checked.damaged);
    };
    for ((shard, path), file) in shards.into_iter().zip(paths).zip(files) {
        let reason = publish(set, shard, &real(&path), file, checked.spare)?;
        written.push(Written {
            shard,
            name: set.places.name(&path).into(),
            reason,
            is_whole: true,
        });
    }
    set.strangers.retain(|stranger| !(stranger.kind.is_gone() && stranger.path.exists()));
    Ok(checked)
}

fn real(path: &Path) -> PathBuf {
    links(path).last().unwrap_or_default()
}

/// For each of `shards`: its file, a dangling link with its name, or else a new name.
fn paths(set: &BareSet, shards: &BTreeSet<usize>) -> Result<Vec<PathBuf>> {
    let known = |shard: usize| {
        let mut gone = set.strangers.iter().filter(|it| it.kind.is_gone()).map(|it| &it.path);
        set.files[shard]
            .as_ref()
            .map(|file| &file.path)
            .or_else(|| gone.find(|it| bare_shard_of(it) == Some(shard)))
    };
    let held: Vec<_> = (0..set.code.shards()).filter_map(known).map(PathBuf::as_path).collect();
    let mut homes = None;
    let place = |&shard: &usize| match known(shard) {
        Some(path) => Ok(path.clone()),
        None => Ok(homes
            .get_or_insert_with(|| Homes::new(&set.places, &held))
            .take()?
            .join(shard.to_string())),
    };
    shards.iter().map(place).collect()
}

/// Returns what was wrong, for people.
fn publish(
    set: &mut BareSet,
    shard: usize,
    real: &Path,
    file: Synced,
    spare: usize,
) -> Result<String> {
    // Windows does not replace a file that is open.
    let old_len = set.files[shard].take().map(|old| old.len);
    let mut reason = match old_len {
        None => "missing".into(),
        Some(len) if len == set.shard_len => "damaged".into(),
        Some(len) => format!("{len} bytes long, not {}", set.shard_len),
    };
    // Sound parity of another matrix looks just like damage, and so does anything if nothing is spare.
    let is_vouched_for = spare > 0 && set.code.data_shards().is_some_and(|data| shard < data);
    if old_len.is_some() && !is_vouched_for && differ_mostly(real, file.path()).unwrap_or(true) {
        let names = (1..).map(|copy| {
            let mut name = real.to_owned();
            name.as_mut_os_string().push(format!(".old{copy}"));
            name
        });
        let kept =
            names.into_iter().find(|name| name.symlink_metadata().is_err()).unwrap_or_default();
        fs::rename(real, &kept).with_context(|| format!("cannot rename {}", show_path(real)))?;
        reason +=
            &format!("; kept as {} in case the code is wrong", show_path(set.places.name(&kept)));
    }
    file.publish(real, old_len.is_some())?;
    folders::sync(parent(real))?;
    Ok(reason)
}

/// Whether two files differ in most of the bytes that both have and that are not zero in both.
fn differ_mostly(a: &Path, b: &Path) -> io::Result<bool> {
    let (files, mut balance) = ([File::open(a)?, File::open(b)?], 0_i64);
    loop {
        let mut parts = [Vec::new(), Vec::new()];
        for (file, part) in files.iter().zip(&mut parts) {
            file.take(WINDOW_LEN as u64).read_to_end(part)?;
        }
        let pairs = parts[0].iter().zip(&parts[1]);
        balance += pairs.map(|(&a, &b)| if a == b { -i64::from(a != 0) } else { 1 }).sum::<i64>();
        if parts.iter().any(|part| part.len() < WINDOW_LEN) {
            return Ok(balance > 0);
        }
    }
}
