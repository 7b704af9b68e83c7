//! The open shard files of one object.

mod open;
mod reads;
mod verdict;

use super::buffer::Pool;
use super::names;
use super::places::{self, Places, Spread};
use super::shard_file::ShardFile;
use super::stranger::Stranger;
use crate::disk::access::Access;
use crate::disk::folders::parent;
use crate::disk::lanes::Lanes;
use crate::format::{Encoding, Id, Layout, Stripe};
use std::ops::Range;
use std::path::Path;

/// The listed places, sorted into the files of one object and the rest.
pub struct ShardSet {
    pub places: Places,
    pub id: Id,
    pub encoding: Encoding,
    pub layout: Layout,
    /// For each shard, the files that hold it: none if it is missing, several if it is duplicated.
    pub copies: Vec<Vec<ShardFile>>,
    pub strangers: Vec<Stranger>,
    lanes: Lanes,
    pool: Pool,
}

impl ShardSet {
    /// The shard that a file's name stands for.
    pub(super) fn named(&self, path: &Path) -> Option<usize> {
        names::shard_of(path).filter(|&shard| shard < self.copies.len())
    }

    pub fn files(&self) -> impl Iterator<Item = &ShardFile> + Clone {
        self.copies.iter().flatten()
    }

    pub fn shards(&self) -> Range<usize> {
        0..self.copies.len()
    }

    /// Of each shard file, sound ones first, for the rights of files made from them.
    pub fn access(&self) -> Vec<Access> {
        let (sound, damaged): (Vec<_>, Vec<_>) = self.files().partition(|file| file.is_sound());
        sound.into_iter().chain(damaged).filter_map(ShardFile::access).collect()
    }

    /// How the shards lie, if all are sound. A duplicate is not counted.
    pub fn spread(&self) -> Spread {
        let sound =
            self.copies.iter().filter_map(|copies| copies.iter().find(|file| file.is_sound()));
        places::spread(sound.map(|file| parent(&file.path)), self.layout.code().tolerance())
    }

    /// How many stripes some file may have a byte of. A header may claim any length, so this is
    /// what bounds the work.
    pub(super) fn stripes_begun(&self) -> u64 {
        let whole = self.files().map(|file| self.layout.stripes_within(file.len)).max();
        self.layout.stripes().min(whole.unwrap_or(0) + 1)
    }

    /// The shards whose block of this stripe is known to be absent or damaged.
    pub(super) fn unusable(&self, stripe: &Stripe) -> Vec<usize> {
        let is_usable = |shard: usize| self.copies[shard].iter().any(|file| file.may_hold(stripe));
        self.shards().filter(|&shard| !is_usable(shard)).collect()
    }
}
