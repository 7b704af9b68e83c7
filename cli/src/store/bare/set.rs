//! Finding the bare shards of one object.

use crate::disk::access::Access;
use crate::disk::lanes::{Disk, Lane, Lanes};
use crate::store::names::bare_shard_of;
use crate::store::places::Places;
use crate::store::stranger::{Stranger, StrangerKind};
use crate::text::{count, show_path};
use anyhow::{Result, bail, ensure};
use gf_codes::Code;
use itertools::Itertools;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The files that have the names of a code's shards.
pub struct BareSet {
    pub places: Places,
    pub code: Code,
    pub shard_len: u64,
    /// A place for each shard.
    pub files: Vec<Option<BareFile>>,
    pub strangers: Vec<Stranger>,
}

pub struct BareFile {
    pub path: PathBuf,
    pub len: u64,
    pub(super) file: Arc<File>,
    pub(super) lane: Lane,
}

impl BareSet {
    /// `object_len` settles which files are whole, if they differ in length.
    pub fn open(places: Places, code: &Code, object_len: Option<usize>) -> Result<Self> {
        let (paths, mut strangers) = list(&places, code.shards());
        let mut lanes = Lanes::new(paths.iter().map(|(_, path)| Disk::of(path)));
        let mut files: Vec<Option<BareFile>> = (0..code.shards()).map(|_| None).collect();
        for (shard, path) in paths {
            match (open(&path), &files[shard]) {
                (Err(kind), _) => strangers.push(Stranger::new(&places, path, kind)),
                (Ok(_), Some(first)) => {
                    bail!(
                        "{} and {} both have shard {shard}'s name",
                        show_path(&first.path),
                        show_path(path)
                    )
                }
                (Ok((file, len)), None) => {
                    let lane = lanes.get(Disk::of(&path));
                    files[shard] = Some(BareFile { path, len, file: Arc::new(file), lane });
                }
            }
        }
        let lens: Vec<_> = files.iter().flatten().map(|file| file.len).collect();
        if lens.is_empty() {
            let why = strangers.first().map_or(String::new(), |stranger| format!("; {stranger}"));
            bail!("there are no bare shards, named 0, 1, ..., in {}{why}", places.show());
        }
        let shard_len = choose_len(code, &lens, object_len)?;
        Ok(Self { places, code: code.clone(), shard_len, files, strangers })
    }

    /// The file of a shard, if it has the right length.
    pub(super) fn whole(&self, shard: usize) -> Option<&BareFile> {
        self.files[shard].as_ref().filter(|file| file.len == self.shard_len)
    }

    /// The shards with no file.
    pub fn missing(&self) -> Vec<usize> {
        self.files.iter().positions(Option::is_none).collect()
    }

    /// Refuses if a shard that has no file may have one that could not be read.
    pub(super) fn check_no_obstacle(&self) -> Result<()> {
        match self.strangers.iter().find(|stranger| stranger.kind.is_obstacle()) {
            Some(obstacle) if !self.missing().is_empty() => bail!("{obstacle}"),
            _ => Ok(()),
        }
    }

    pub fn access(&self) -> Vec<Access> {
        self.files.iter().flatten().filter_map(|file| Access::of(&file.file)).collect()
    }
}

/// The paths with a shard's name, and the places that give none.
fn list(places: &Places, shards: usize) -> (Vec<(usize, PathBuf)>, Vec<Stranger>) {
    let (mut paths, mut strangers) = (places.files.clone(), Vec::new());
    for dir in &places.folders {
        let listed = fs::read_dir(dir)
            .and_then(|it| it.map_ok(|entry| entry.path()).collect::<io::Result<Vec<_>>>());
        match listed {
            Ok(listed) => paths.extend(listed.into_iter().sorted()),
            Err(error) => strangers.push(Stranger::new(
                places,
                dir.clone(),
                StrangerKind::UnreadableFolder(error),
            )),
        }
    }
    let named = paths.into_iter().filter_map(|path| Some((bare_shard_of(&path)?, path)));
    let (ours, surplus): (Vec<_>, Vec<_>) = named.partition(|(shard, _)| *shard < shards);
    strangers.extend(
        surplus.into_iter().map(|(_, path)| Stranger::new(places, path, StrangerKind::Unrelated)),
    );
    (ours, strangers)
}

fn open(path: &Path) -> Result<(File, u64), StrangerKind> {
    // Asked before opening, which would wait for ever on a named pipe.
    let metadata = path.metadata().map_err(StrangerKind::Unreadable)?;
    if !metadata.is_file() {
        return Err(StrangerKind::Unrelated);
    }
    Ok((File::open(path).map_err(StrangerKind::Unreadable)?, metadata.len()))
}

/// The one length that enough files share. Other libraries pad more than is needed, so it is not
/// worked out from the object's.
fn choose_len(code: &Code, lens: &[u64], object_len: Option<usize>) -> Result<u64> {
    let least = object_len.map(|len| code.shard_len(len)).transpose()?.map(|len| len as u64);
    let votes: Vec<_> = lens.iter().copied().sorted().dedup_with_count().collect();
    let enough = votes.iter().filter(|(votes, _)| *votes >= code.min_shards()).map(|(_, len)| *len);
    let len = match enough.collect::<Vec<_>>()[..] {
        [] => return Ok(votes.iter().max().map_or(0, |(_, len)| *len)),
        [len] => len,
        ref rivals => match least.filter(|least| rivals.contains(least)) {
            Some(len) => len,
            None => bail!(
                "the shards have {} bytes; remove those whose length is wrong",
                rivals.iter().join(" or ")
            ),
        },
    };
    let (shown, sub_chunks) = (count(len, "byte"), code.sub_chunks() as u64);
    ensure!(
        len.is_multiple_of(sub_chunks),
        "shards of {shown} cannot be cut into this code's {sub_chunks} sub-chunks"
    );
    let room = len / sub_chunks * code.data_sub_chunks() as u64;
    ensure!(
        least.is_none_or(|least| least <= len),
        "shards of {shown} hold at most {room} bytes with this code"
    );
    Ok(len)
}
