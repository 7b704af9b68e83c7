//! Reading the headers of the listed files, and choosing the object to work on.

use super::block::read_vec;
use super::lost::Lost;
use super::names;
use super::places::Places;
use super::stranger::{Stranger, StrangerKind};
use crate::disk::folders::parent;
use crate::disk::lanes::{Disk, Lanes};
use crate::disk::staged;
use crate::disk::system::{Advice, advise};
use crate::format::{Encoding, Header, HeaderError, Id};
use crate::text::{count, show_code, show_path};
use anyhow::{Result, anyhow, bail};
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

/// What an intact header says that its file is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Claim {
    pub id: Id,
    pub shard: usize,
}

/// A regular file, and the headers at its two ends.
pub(super) struct Sighting {
    pub path: PathBuf,
    pub front: Option<Claim>,
    pub back: Option<Claim>,
}

impl Sighting {
    pub fn claims(&self) -> impl Iterator<Item = Claim> {
        [self.front, self.back].into_iter().flatten()
    }
}

/// A file's intact headers, front and back.
type Ends = Result<[Option<Header>; 2], StrangerKind>;

/// The files in the listed places.
#[derive(Default)]
pub(super) struct Survey {
    pub sightings: Vec<Sighting>,
    pub strangers: Vec<Stranger>,
    /// Each object named by some header, and the shards of it that were seen.
    objects: BTreeMap<Id, (Encoding, BTreeSet<usize>)>,
}

impl Survey {
    pub fn of(places: &Places) -> Self {
        let parents = places.files.iter().map(|file| parent(file));
        let mut lanes = Lanes::new(
            places.folders.iter().map(PathBuf::as_path).chain(parents).map(Disk::folder),
        );
        let mut tasks = Vec::new();
        for dir in places.folders.clone() {
            tasks.push(lanes.get(Disk::folder(&dir)).run(move || look_in(&dir)));
        }
        for file in places.files.clone() {
            tasks.push(lanes.get(Disk::folder(parent(&file))).run(|| vec![look_at(file)]));
        }
        let mut survey = Self::default();
        for (path, ends) in tasks.into_iter().flat_map(|task| task.wait()) {
            match ends.map(|ends| ends.map(|header| header.map(|header| survey.note(header)))) {
                Ok([front, back]) => survey.sightings.push(Sighting { path, front, back }),
                Err(kind) => survey.strangers.push(Stranger::new(places, path, kind)),
            }
        }
        survey
    }

    fn note(&mut self, Header { shard, encoding }: Header) -> Claim {
        let id = encoding.id();
        self.objects.entry(id).or_insert((encoding, BTreeSet::new())).1.insert(shard);
        Claim { id, shard }
    }

    /// The object whose id starts with `wanted`, or else the one with the most shards here, unless
    /// another has enough to be decoded too: a guess could then give the user the wrong file.
    pub fn choose(&self, places: &Places, wanted: Option<&str>) -> Result<Encoding> {
        let dir = places.show();
        let prefix = wanted.unwrap_or("").trim().to_ascii_lowercase();
        let mut matches: Vec<_> =
            self.objects.iter().filter(|(id, _)| id.to_string().starts_with(&prefix)).collect();
        matches.sort_by_key(|(_, (_, shards))| Reverse(shards.len()));
        let is_rival = |(_, (encoding, shards)): &(&Id, &(Encoding, BTreeSet<usize>))| {
            wanted.is_some() || shards.len() >= encoding.needed
        };
        match matches.split_first() {
            Some(((_, (encoding, _)), rest)) if !rest.iter().any(is_rival) => Ok(encoding.clone()),
            Some(_) => {
                bail!(
                    "there are several objects in {dir}; choose one with --object:{}",
                    self.list()
                )
            }
            None if !self.objects.is_empty() => {
                bail!("no object in {dir} has an id that starts with {prefix:?}:{}", self.list())
            }
            None => Err(self.explain_absence(places)),
        }
    }

    /// Why no header was found.
    fn explain_absence(&self, places: &Places) -> anyhow::Error {
        let shown = places.show();
        let is_index = |file: &Sighting| names::bare_shard_of(&file.path).is_some();
        match (
            self.strangers.iter().find(|it| !matches!(it.kind, StrangerKind::Unrelated)),
            &places.files[..],
        ) {
            (Some(folder @ Stranger { kind: StrangerKind::UnreadableFolder(_), .. }), _) => {
                anyhow!("{folder}")
            }
            (Some(stranger), _) => anyhow!("no shard in {shown} can be used; {stranger}"),
            _ if !self.sightings.is_empty() && self.sightings.iter().all(is_index) => {
                anyhow!(
                    "{shown} seems to hold bare shards; decode and repair read those with --raw"
                )
            }
            (None, [file, ..]) if places.folders.is_empty() => {
                anyhow!("{} is not a shard; name the folder that holds the shards", show_path(file))
            }
            _ => Lost::NoShards { places: shown }.into(),
        }
    }

    fn list(&self) -> String {
        let line = |(id, (encoding, shards)): (&Id, &(Encoding, BTreeSet<usize>))| {
            let (len, code) = (count(encoding.object_len, "byte"), show_code(&encoding.code));
            format!("\n  {id}  {len}, {code}, {} of {} shards", shards.len(), encoding.shards())
        };
        self.objects.iter().map(line).collect()
    }
}

fn look_in(dir: &Path) -> Vec<(PathBuf, Ends)> {
    let names = fs::read_dir(dir).and_then(|entries| {
        entries.map(|entry| Ok(entry?.file_name())).collect::<io::Result<BTreeSet<_>>>()
    });
    match names {
        Ok(names) => {
            let names = names.into_iter().filter(|name| !staged::is_staged(name));
            names.map(|name| look_at(dir.join(name))).collect()
        }
        Err(error) => vec![(dir.into(), Err(StrangerKind::UnreadableFolder(error)))],
    }
}

fn look_at(path: PathBuf) -> (PathBuf, Ends) {
    let ends = ends(&path);
    (path, ends)
}

fn ends(path: &Path) -> Ends {
    // Asked before opening, which would wait for ever on a named pipe.
    let metadata = path.metadata().map_err(StrangerKind::Unreadable)?;
    if !metadata.is_file() {
        return Err(StrangerKind::Unrelated);
    }
    let file = File::open(path).map_err(StrangerKind::Unreadable)?;
    // Or the header would bring megabytes with it, and set the system reading on from there.
    advise(&file, Advice::ReadAhead(false));
    let parse = |bytes: io::Result<Option<Vec<u8>>>| match Header::parse(
        &bytes.map_err(StrangerKind::Unreadable)?.unwrap_or_default(),
    ) {
        Err(HeaderError::Version(version)) => Err(StrangerKind::OtherVersion(version)),
        header => Ok(header.ok()),
    };
    Ok([parse(front_bytes(&file, metadata.len()))?, parse(back_bytes(&file, metadata.len()))?])
}

fn front_bytes(file: &File, file_len: u64) -> io::Result<Option<Vec<u8>>> {
    let len =
        read_vec(file, 0, Header::FRONT_LEN)?.and_then(|front| Header::len_from_front(&front));
    len.filter(|&len| len as u64 <= file_len).map_or(Ok(None), |len| read_vec(file, 0, len))
}

fn back_bytes(file: &File, file_len: u64) -> io::Result<Option<Vec<u8>>> {
    let last = |len: usize| {
        file_len.checked_sub(len as u64).map_or(Ok(None), |at| read_vec(file, at, len))
    };
    last(Header::BACK_LEN)?.and_then(|back| Header::len_from_back(&back)).map_or(Ok(None), last)
}

/// Whether a file is empty, or a shard of an empty object.
pub fn holds_nothing(path: &Path) -> bool {
    let first = ends(path).ok().and_then(|[front, back]| front.or(back));
    first.is_some_and(|header| header.encoding.object_len == 0)
        || path.metadata().is_ok_and(|metadata| metadata.len() == 0)
}

/// Whether a file is there that has a shard's name or header, whatever its object.
pub fn is_shard(path: &Path) -> bool {
    matches!(ends(path), Ok([Some(_), _] | [_, Some(_)]) | Err(StrangerKind::OtherVersion(_)))
        || names::shard_of(path).is_some() && path.symlink_metadata().is_ok()
}
