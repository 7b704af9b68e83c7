//! One module for each command: its arguments, and what it prints.

pub mod compare;
pub mod decode;
pub mod demo;
pub mod encode;
mod input;
mod output;
pub mod plan;
mod raw;
pub mod repair;
pub mod verify;

use crate::store::{Folder, StrangerKind, names};
use crate::text::show_path;
use std::path::PathBuf;

/// The process's exit code. Argument errors exit with 2 as well.
#[derive(Clone, Copy, Debug)]
pub enum Exit {
    Success = 0,
    Repairable = 1,
    Error = 2,
    Lost = 3,
}

/// Says which shard files to work on.
#[derive(clap::Args)]
struct Source {
    /// The folder of shard files
    dir: PathBuf,
    /// If the folder holds several objects, the start of the id of the one that is meant
    #[arg(long, value_name = "ID")]
    object: Option<String>,
}

impl Source {
    fn open(&self) -> anyhow::Result<Folder> {
        Folder::open(&self.dir, self.object.as_deref())
    }
}

/// A line for each file or shard that is known not to be as `encode` left it.
fn findings(folder: &Folder) -> Vec<String> {
    let mut lines = Vec::new();
    for (shard, copies) in folder.copies.iter().enumerate() {
        if copies.is_empty() {
            lines.push(format!("shard {shard}: missing"));
        }
        for (rank, file) in copies.iter().enumerate() {
            let placement = match rank {
                0 if names::shard_of(&file.name) == Some(shard) => None,
                0 => Some("renamed".into()),
                _ => Some(format!("duplicate of {}", show_path(&copies[0].name))),
            };
            let faults = file.faults();
            let notes: Vec<_> =
                placement.into_iter().chain(faults.iter().map(ToString::to_string)).collect();
            if !notes.is_empty() {
                lines.push(format!(
                    "shard {shard} ({}): {}",
                    show_path(&file.name),
                    notes.join(", ")
                ));
            }
        }
    }
    lines.extend(notable_strangers(folder));
    lines
}

/// A line for each file that is not used, and yet might have been meant to be.
fn notable_strangers(folder: &Folder) -> impl Iterator<Item = String> {
    let strangers = folder.strangers.iter();
    strangers.filter(|file| !matches!(file.kind, StrangerKind::Unrelated)).map(ToString::to_string)
}
