//! The folders and files that the user listed, and how shards are spread over them.

use super::names;
use crate::disk::folders::{self, entry, parent};
use crate::text::show_path;
use anyhow::Result;
use std::collections::BTreeSet;
use std::fs::File;
use std::path::{Path, PathBuf};

/// Where to look for shards. A place need not exist.
pub struct Places {
    /// Each once, in the order given.
    pub folders: Vec<PathBuf>,
    pub files: Vec<PathBuf>,
}

impl Places {
    pub fn new(paths: &[PathBuf]) -> Self {
        let is_folder = |path: &PathBuf| match path.metadata() {
            Ok(metadata) => metadata.is_dir(),
            Err(_) => paths.len() == 1 || !names::has_extension(path),
        };
        let (folders, files): (Vec<_>, Vec<_>) = paths.iter().cloned().partition(is_folder);
        let (folders, mut seen) = (distinct(folders), BTreeSet::new());
        let listed: BTreeSet<_> = folders.iter().map(|dir| identity(dir)).collect();
        let is_new = |file: &PathBuf| {
            (!file.exists() || !listed.contains(&identity(parent(file))))
                && seen.insert(entry(file))
        };
        Self { files: files.into_iter().filter(is_new).collect(), folders }
    }

    /// The listed folders, and those that hold the listed files.
    pub fn all_folders(&self) -> Vec<PathBuf> {
        let parents = self.files.iter().map(|file| parent(file).into());
        distinct(self.folders.iter().cloned().chain(parents))
    }

    /// Keeps other writers out while the result lives.
    pub fn lock(&self) -> Result<Vec<Option<File>>> {
        self.all_folders().iter().map(|dir| folders::lock(dir)).collect()
    }

    /// What to call a file: its name is enough if there is just one folder.
    pub fn name<'a>(&self, path: &'a Path) -> &'a Path {
        match (&self.folders[..], path.file_name()) {
            ([_], Some(name)) if self.files.is_empty() => name.as_ref(),
            _ => path,
        }
    }

    pub fn show(&self) -> String {
        show_paths(self.folders.iter().chain(&self.files))
    }
}

pub fn show_paths<'a>(paths: impl IntoIterator<Item = &'a PathBuf>) -> String {
    paths.into_iter().map(show_path).collect::<Vec<_>>().join(", ")
}

/// The same for all the paths to one folder.
pub fn identity(dir: &Path) -> PathBuf {
    dir.canonicalize().unwrap_or_else(|_| entry(dir))
}

fn distinct(dirs: impl IntoIterator<Item = PathBuf>) -> Vec<PathBuf> {
    let mut seen = BTreeSet::new();
    dirs.into_iter().filter(|dir| seen.insert(identity(dir))).collect()
}

/// How many folders, whichever they are, can be lost, given each shard's.
pub fn spread<'a>(homes: impl IntoIterator<Item = &'a Path>, tolerance: usize) -> Spread {
    let mut homes: Vec<_> = homes.into_iter().map(identity).collect();
    homes.sort();
    let mut counts: Vec<_> = homes.chunk_by(|a, b| a == b).map(<[_]>::len).collect();
    counts.sort_by(|a, b| b.cmp(a));
    let fits = |&folders: &usize| counts[..folders].iter().sum::<usize>() <= tolerance;
    let tolerated = (1..=counts.len()).take_while(fits).count();
    Spread { folders: counts.len(), tolerated, fullest: counts.first().copied().unwrap_or(0) }
}

/// How an object's shards lie over folders.
pub struct Spread {
    /// Those that hold a shard.
    pub folders: usize,
    pub tolerated: usize,
    fullest: usize,
}

impl Spread {
    /// A line for people, if there are several folders.
    pub fn describe(&self) -> Option<String> {
        let &Self { folders, tolerated, fullest } = self;
        (folders > 1).then(|| match tolerated {
            0 => format!(
                "0 of the {folders} folders can be lost, since the fullest holds {fullest} of the \
                 shards; use more folders or more parity"
            ),
            _ => format!("any {tolerated} of the {folders} folders can be lost"),
        })
    }
}

/// Chooses folders for rebuilt shards.
pub struct Homes {
    /// Each folder, the shards that it holds, and those that it held at first.
    folders: Vec<(PathBuf, usize, usize)>,
}

impl Homes {
    /// The listed folders that can be read, or with none listed, the listed files'. One that is gone
    /// is made again if the folder around it is there. `held` has a path for each shard in place.
    pub fn new(places: &Places, held: &[&Path]) -> Self {
        let dirs =
            if places.folders.is_empty() { places.all_folders() } else { places.folders.clone() };
        let held: Vec<_> = held.iter().map(|file| identity(parent(file))).collect();
        let is_usable = |dir: &PathBuf| {
            let real = folders::links(dir).last().unwrap_or_default();
            dir.read_dir().is_ok()
                || parent(&real).is_dir()
                    && folders::create(&real).is_ok()
                    && dir.read_dir().is_ok()
        };
        let counted = dirs.into_iter().filter(is_usable).map(|dir| {
            let identity = identity(&dir);
            let count = held.iter().filter(|&home| *home == identity).count();
            (dir, count, count)
        });
        Self { folders: counted.collect() }
    }

    /// The folder with fewest shards. On a tie, the one that began emptiest: it is the new disk.
    pub fn take(&mut self) -> Result<&Path> {
        let fewest = self.folders.iter_mut().min_by_key(|(_, now, at_first)| (*now, *at_first));
        let Some((dir, count, _)) = fewest else {
            anyhow::bail!("none of the listed folders can take a shard");
        };
        *count += 1;
        Ok(dir)
    }
}
