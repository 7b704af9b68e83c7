//! What is known to be wrong with the shards, and what an error has left open.

use super::ShardSet;
use crate::format::Stripe;
use crate::store::lost::Lost;
use crate::store::shard_file::ShardFile;
use crate::store::stranger::Stranger;
use crate::text::show_path;
use anyhow::{Result, anyhow, bail};

impl ShardSet {
    /// The shards that have no file at all.
    pub fn missing(&self) -> Vec<usize> {
        let is_missing =
            |&shard: &usize| self.copies[shard].is_empty() && self.obstacle(shard).is_none();
        self.shards().filter(is_missing).collect()
    }

    /// The shards that have files, and need repair.
    pub fn damaged(&self) -> Vec<usize> {
        self.shards()
            .filter(|&shard| !self.copies[shard].is_empty() && self.needs_repair(shard))
            .collect()
    }

    /// Whether a shard lacks a sound file, or has a damaged one that should be replaced.
    pub fn needs_repair(&self, shard: usize) -> bool {
        let copies = &self.copies[shard];
        !copies.iter().any(ShardFile::is_sound) && self.obstacle(shard).is_none()
            || copies.iter().any(|file| file.replaceable && !file.is_sound())
    }

    /// What leaves it open whether a shard has a sound file: an error that says nothing of the data.
    fn obstacle(&self, shard: usize) -> Option<String> {
        let copies = &self.copies[shard];
        if copies.iter().any(|file| file.is_sound() && file.obstacle.is_none()) {
            return None;
        }
        let may_hold_it = |stranger: &&Stranger| match self.named(&stranger.path) {
            Some(named) => named == shard,
            None => {
                let is_other_len =
                    |it: std::fs::Metadata| it.is_file() && it.len() != self.layout.file_len();
                !stranger.path.metadata().is_ok_and(is_other_len)
            }
        };
        let own = copies.iter().find_map(|file| {
            Some(format!("{}: cannot be read: {}", show_path(&file.name), file.obstacle.as_ref()?))
        });
        let mut obstacles = self.strangers.iter().filter(|stranger| stranger.kind.is_obstacle());
        own.or_else(|| obstacles.find(may_hold_it).map(ToString::to_string))
    }

    /// Refuses if it is open whether some shard has a sound file.
    pub fn check_no_obstacle(&self) -> Result<()> {
        match self.shards().find_map(|shard| Some((shard, self.obstacle(shard)?))) {
            Some((shard, obstacle)) => {
                Err(anyhow!("cannot tell whether shard {shard} is sound; {obstacle}"))
            }
            None => Ok(()),
        }
    }

    /// Refuses if what was not read might make up for a loss.
    pub fn check_loss_is_certain(&self) -> Result<()> {
        let needed = self.encoding.needed;
        if self.copies.len() - self.missing().len() >= needed {
            return self.check_no_obstacle();
        }
        if let ([], [file]) = (&self.places.folders[..], &self.places.files[..]) {
            let file = show_path(file);
            bail!(
                "{file} is just one shard; name the folder that holds them, or {needed} of the files"
            );
        }
        Ok(())
    }

    /// Whether so few shards have a file that not one stripe of any other can be rebuilt.
    pub fn is_hopeless(&self) -> bool {
        let code = self.layout.code();
        let has_files = self.copies.iter().filter(|copies| !copies.is_empty()).count();
        let is_mds = code.min_shards() + code.tolerance() == code.shards();
        self.layout.stripes() > 0 && is_mds && has_files < code.min_shards()
    }

    /// The loss as an error, if it is certain; or else why it is not.
    pub fn judge(&self, loss: Lost) -> anyhow::Error {
        self.check_loss_is_certain().err().unwrap_or_else(|| loss.into())
    }

    pub fn lost(&self, stripe: &Stripe) -> Lost {
        let (missing, damaged) =
            self.unusable(stripe).into_iter().partition(|&shard| self.copies[shard].is_empty());
        let (shards, needed) = (self.encoding.shards(), self.encoding.needed);
        Lost::TooFew { stripe: stripe.index, missing, damaged, shards, needed }
    }
}
