//! Files and folders that give none of the object's shards.

use super::places::Places;
use crate::disk::errors::shows_loss;
use crate::format::{HeaderError, Id};
use crate::text::show_path;
use std::path::PathBuf;
use std::{fmt, io};

/// A file that is not one of the object's shards, or a folder that cannot be read. It is never changed.
#[derive(Debug)]
pub struct Stranger {
    pub path: PathBuf,
    /// What to call it.
    pub name: PathBuf,
    pub kind: StrangerKind,
}

impl Stranger {
    pub(super) fn new(places: &Places, path: PathBuf, kind: StrangerKind) -> Self {
        let is_folder = matches!(kind, StrangerKind::UnreadableFolder(_));
        let name = if is_folder { &path } else { places.name(&path) }.into();
        Self { path, name, kind }
    }
}

/// Why a file is not used.
#[derive(Debug)]
pub enum StrangerKind {
    OtherObject { id: Id, shard: usize },
    OtherVersion(u32),
    Unreadable(io::Error),
    UnreadableFolder(io::Error),
    Unrelated,
}

impl StrangerKind {
    /// A word for programs.
    pub fn word(&self) -> &'static str {
        match self {
            Self::OtherObject { .. } => "other_object",
            Self::OtherVersion(_) => "other_version",
            Self::Unreadable(_) => "unreadable",
            Self::UnreadableFolder(_) => "unreadable_folder",
            Self::Unrelated => "unrelated",
        }
    }

    /// Whether there is nothing by that name, or where that link leads.
    pub(super) fn is_gone(&self) -> bool {
        matches!(self, Self::Unreadable(error) | Self::UnreadableFolder(error) if error.kind() == io::ErrorKind::NotFound)
    }

    /// Whether it could not be read, for a reason that leaves open what it holds.
    pub(super) fn is_obstacle(&self) -> bool {
        matches!(self, Self::Unreadable(error) | Self::UnreadableFolder(error) if !shows_loss(error))
    }
}

impl fmt::Display for Stranger {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let name = show_path(&self.name);
        match &self.kind {
            StrangerKind::OtherObject { id, shard } => {
                write!(f, "{name}: shard {shard} of another object ({id})")
            }
            StrangerKind::OtherVersion(version) => {
                write!(f, "{name}: {}", HeaderError::Version(*version))
            }
            StrangerKind::Unreadable(error) => write!(f, "{name}: cannot be read: {error}"),
            StrangerKind::UnreadableFolder(error) => {
                write!(f, "cannot read the folder {name}: {error}")
            }
            StrangerKind::Unrelated => write!(f, "{name}: not a shard"),
        }
    }
}
