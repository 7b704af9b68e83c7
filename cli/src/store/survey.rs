//! Reading the headers of a folder's files, and choosing the object to work on.

use super::Lost;
use super::shard_file::read_at;
use crate::disk::staged;
use crate::format::{Encoding, Header, HeaderError, Id};
use crate::text::{count, show_code, show_path};
use anyhow::{Context, Result, bail};
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};
use std::ffi::OsString;
use std::fmt;
use std::fs::{self, File};
use std::path::Path;

/// What an intact header says that its file is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Claim {
    pub id: Id,
    pub shard: usize,
}

/// A regular file, and the headers at its two ends.
pub(super) struct Sighting {
    pub name: OsString,
    pub front: Option<Claim>,
    pub back: Option<Claim>,
}

/// A file that is not one of the object's shards. It is never changed.
#[derive(Debug)]
pub struct Stranger {
    pub name: OsString,
    pub kind: StrangerKind,
}

/// Why a file is not used.
#[derive(Debug)]
pub enum StrangerKind {
    OtherObject { id: Id, shard: usize },
    OtherVersion(u32),
    Unreadable(std::io::Error),
    Unrelated,
}

impl StrangerKind {
    /// A word for programs.
    pub fn word(&self) -> &'static str {
        match self {
            Self::OtherObject { .. } => "other_object",
            Self::OtherVersion(_) => "other_version",
            Self::Unreadable(_) => "unreadable",
            Self::Unrelated => "unrelated",
        }
    }
}

impl fmt::Display for Stranger {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: ", show_path(&self.name))?;
        match &self.kind {
            StrangerKind::OtherObject { id, shard } => {
                write!(f, "shard {shard} of another object ({id})")
            }
            StrangerKind::OtherVersion(version) => HeaderError::Version(*version).fmt(f),
            StrangerKind::Unreadable(error) => write!(f, "cannot be read: {error}"),
            StrangerKind::Unrelated => write!(f, "not a shard"),
        }
    }
}

/// The files of a folder.
#[derive(Default)]
pub(super) struct Survey {
    pub sightings: Vec<Sighting>,
    pub strangers: Vec<Stranger>,
    /// Each object named by some header, and the shards of it that were seen.
    objects: BTreeMap<Id, (Encoding, BTreeSet<usize>)>,
}

impl Survey {
    pub fn of(dir: &Path) -> Result<Self> {
        if dir.is_file() {
            bail!("{} is a file; name the folder that holds the shards", show_path(dir));
        }
        let names = fs::read_dir(dir).and_then(|entries| {
            entries.map(|entry| Ok(entry?.file_name())).collect::<Result<BTreeSet<_>, _>>()
        });
        let names = names.with_context(|| format!("cannot read the folder {}", show_path(dir)))?;
        let mut survey = Self::default();
        for name in names.into_iter().filter(|name| !staged::is_staged(name)) {
            match survey.claims(&dir.join(&name)) {
                Ok([front, back]) => survey.sightings.push(Sighting { name, front, back }),
                Err(kind) => survey.strangers.push(Stranger { name, kind }),
            }
        }
        Ok(survey)
    }

    fn claims(&mut self, path: &Path) -> Result<[Option<Claim>; 2], StrangerKind> {
        // Asked before opening, which would wait for ever on a named pipe.
        let metadata = path.metadata().map_err(StrangerKind::Unreadable)?;
        if !metadata.is_file() {
            return Err(StrangerKind::Unrelated);
        }
        let file = File::open(path).map_err(StrangerKind::Unreadable)?;
        let mut claims = [None; 2];
        let ends = [front_bytes(&file, metadata.len()), back_bytes(&file, metadata.len())];
        for (claim, bytes) in claims.iter_mut().zip(ends) {
            match Header::parse(&bytes.unwrap_or_default()) {
                Ok(Header { shard, encoding }) => {
                    let id = encoding.id();
                    self.objects.entry(id).or_insert((encoding, BTreeSet::new())).1.insert(shard);
                    *claim = Some(Claim { id, shard });
                }
                Err(HeaderError::Version(version)) => {
                    return Err(StrangerKind::OtherVersion(version));
                }
                Err(HeaderError::Invalid) => {}
            }
        }
        Ok(claims)
    }

    /// The object whose id starts with `wanted`, or else the one with the most shards here, unless
    /// another has enough to be decoded too: a guess could then give the user the wrong file.
    pub fn choose(&self, dir: &Path, wanted: Option<&str>) -> Result<Encoding> {
        let dir = show_path(dir);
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
                bail!("{dir} holds several objects; choose one with --object:{}", self.list())
            }
            None if !self.objects.is_empty() => {
                bail!("no object in {dir} has an id that starts with {prefix:?}:{}", self.list())
            }
            None => {
                match self.strangers.iter().find(|s| !matches!(s.kind, StrangerKind::Unrelated)) {
                    Some(stranger) => bail!("no shard in {dir} can be used; {stranger}"),
                    None if self.looks_raw() => {
                        bail!(
                            "{dir} seems to hold bare shards from --raw, which are for other tools"
                        )
                    }
                    None => Err(Lost::NoShards { dir }.into()),
                }
            }
        }
    }

    fn looks_raw(&self) -> bool {
        let is_index =
            |name: &OsString| name.to_str().is_some_and(|name| name.parse::<u8>().is_ok());
        !self.sightings.is_empty() && self.sightings.iter().all(|file| is_index(&file.name))
    }

    fn list(&self) -> String {
        let line = |(id, (encoding, shards)): (&Id, &(Encoding, BTreeSet<usize>))| {
            let (len, code) = (count(encoding.object_len, "byte"), show_code(&encoding.code));
            format!("\n  {id}  {len}, {code}, {} of {} shards", shards.len(), encoding.shards())
        };
        self.objects.iter().map(line).collect()
    }
}

/// Whether a file is empty, or a shard of an empty object.
pub fn holds_nothing(path: &Path) -> bool {
    let mut survey = Survey::default();
    path.metadata().is_ok_and(|metadata| metadata.len() == 0)
        || survey.claims(path).is_ok_and(|claims| claims != [None; 2])
            && survey.objects.values().all(|(encoding, _)| encoding.object_len == 0)
}

fn front_bytes(file: &File, file_len: u64) -> Option<Vec<u8>> {
    let len = Header::len_from_front(&read_vec(file, 0, Header::FRONT_LEN)?)?;
    (len as u64 <= file_len).then(|| read_vec(file, 0, len))?
}

fn back_bytes(file: &File, file_len: u64) -> Option<Vec<u8>> {
    let last = |len: usize| read_vec(file, file_len.checked_sub(len as u64)?, len);
    last(Header::len_from_back(&last(Header::BACK_LEN)?)?)
}

pub(super) fn read_vec(file: &File, offset: u64, len: usize) -> Option<Vec<u8>> {
    let mut bytes = vec![0; len];
    read_at(file, offset, &mut bytes).ok().map(|()| bytes)
}
