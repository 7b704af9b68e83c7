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

use crate::store::{Lost, Places, ShardSet, Stranger, StrangerKind, Written, names};
use crate::text::{say, show_path};
use serde_json::{Value, json};
use std::ops::Range;

/// The process's exit code. Argument errors exit with 2 as well.
#[derive(Clone, Copy, Debug)]
pub enum Exit {
    Success = 0,
    Repairable = 1,
    Error = 2,
    Lost = 3,
}

/// Says which object to work on.
#[derive(clap::Args)]
struct Choice {
    /// If there are shards of several objects, the start of the id of the one that is meant
    #[arg(long, value_name = "ID")]
    object: Option<String>,
}

impl Choice {
    fn open(&self, places: Places) -> anyhow::Result<ShardSet> {
        ShardSet::open(places, self.object.as_deref())
    }
}

/// A line for each file or shard that is known not to be as `encode` left it.
fn findings(set: &ShardSet) -> Vec<String> {
    let (mut lines, missing) = (Vec::new(), set.missing());
    for (shard, copies) in set.copies.iter().enumerate() {
        if missing.contains(&shard) {
            lines.push(format!("shard {shard}: missing"));
        }
        for (rank, file) in copies.iter().enumerate() {
            let placement = match rank {
                0 if names::shard_of(&file.name) == Some(shard) => None,
                0 => Some("renamed".into()),
                _ => Some(format!("duplicate of {}", show_path(&copies[0].name))),
            };
            let faults = file.faults().into_iter().map(|fault| fault.to_string());
            let obstacle = file.obstacle.iter().map(|error| format!("cannot be read: {error}"));
            let notes: Vec<_> = placement.into_iter().chain(faults).chain(obstacle).collect();
            if !notes.is_empty() {
                lines.push(format!(
                    "shard {shard} ({}): {}",
                    show_path(&file.name),
                    notes.join(", ")
                ));
            }
        }
    }
    lines.extend(notable_strangers(set));
    lines
}

/// A line for each file that is not used, and yet might have been meant to be.
fn notable_strangers(set: &ShardSet) -> impl Iterator<Item = String> {
    let strangers = set.strangers.iter();
    strangers.filter(|file| !matches!(file.kind, StrangerKind::Unrelated)).map(ToString::to_string)
}

/// What is not used, as JSON has it.
fn ignored(strangers: &[Stranger]) -> Vec<Value> {
    let strangers = strangers.iter();
    strangers.map(|it| json!({"name": it.name.to_string_lossy(), "kind": it.kind.word()})).collect()
}

/// The files that a repair wrote, as JSON has them.
fn restored(written: &[Written]) -> Vec<Value> {
    let describe = |file: &Written| {
        let name = file.name.to_string_lossy();
        json!({"shard": file.shard, "name": name, "reason": file.reason, "whole": file.is_whole})
    };
    written.iter().map(describe).collect()
}

/// Ranges as JSON has them.
fn pairs(runs: &[Range<u64>]) -> Vec<[u64; 2]> {
    runs.iter().map(|run| [run.start, run.end]).collect()
}

/// With `--json`, a loss that leaves nothing else to tell is a report too.
fn report_early_loss(error: anyhow::Error, json: bool) -> anyhow::Result<Exit> {
    if !(json && error.is::<Lost>()) {
        return Err(error);
    }
    let report = json!({"status": "lost", "reason": error.to_string()});
    say(format_args!("{report:#}")).map(|()| Exit::Lost)
}
