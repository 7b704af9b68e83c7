//! `gfec verify`.

use super::{Exit, Source, findings};
use crate::store::{Fault, Folder, Lost, Scan, ShardFile, Status, StrangerKind, names, scan};
use crate::text::{count, progress, say, show_bytes, show_code, show_runs};
use anyhow::Result;
use serde_json::{Value, json};
use std::ops::Range;

#[derive(clap::Args)]
pub struct Arguments {
    #[command(flatten)]
    source: Source,
    /// Print the report as JSON
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments) -> Result<Exit> {
    let mut folder = match arguments.source.open() {
        Err(error) if arguments.json && error.is::<Lost>() => {
            say(format_args!("{:#}", json!({"status": "lost", "reason": error.to_string()})))?;
            return Ok(Exit::Lost);
        }
        opened => opened?,
    };
    let len = folder.encoding.object_len;
    let scan = scan(&mut folder, &progress("verifying", Some(len)))?;
    let (word, exit) = match scan.status {
        Status::Healthy => ("healthy", Exit::Success),
        Status::Repairable => ("repairable", Exit::Repairable),
        Status::Lost => ("lost", Exit::Lost),
    };
    if arguments.json {
        say(format_args!("{:#}", report(&folder, &scan, word)))?;
    } else {
        describe(&folder, &scan)?;
    }
    Ok(exit)
}

fn describe(folder: &Folder, scan: &Scan) -> Result<()> {
    let encoding = &folder.encoding;
    say(format_args!("object {}: {}", folder.id, show_bytes(encoding.object_len)))?;
    say(format_args!(
        "{}: {}, {}",
        show_code(&encoding.code),
        count(encoding.shards() as u64, "shard"),
        count(folder.layout.stripes(), "stripe")
    ))?;
    findings(folder).into_iter().try_for_each(say)?;
    let unrelated = folder.strangers.iter().filter(|s| matches!(s.kind, StrangerKind::Unrelated));
    if let files @ 1.. = unrelated.count() {
        say(format_args!("{} ignored", count(files as u64, "unrelated file")))?;
    }
    if !scan.lost_stripes.is_empty() {
        say(format_args!("stripes that cannot be decoded: {}", show_runs(&scan.lost_stripes)))?;
    }
    say(scan.verdict(folder))
}

fn report(folder: &Folder, scan: &Scan, status: &str) -> Value {
    let encoding = &folder.encoding;
    let files = folder.copies.iter().flat_map(|copies| copies.iter().enumerate());
    let damaged = (0..encoding.shards())
        .filter(|&shard| !folder.copies[shard].is_empty() && folder.needs_repair(shard));
    let ignored = (folder.strangers.iter())
        .map(|file| json!({"name": file.name.to_string_lossy(), "kind": file.kind.word()}));
    json!({
        "status": status,
        "reason": scan.loss.as_ref().map(ToString::to_string),
        "object": folder.id.to_string(),
        "length": encoding.object_len,
        "blake3": blake3::Hash::from(encoding.object_hash).to_string(),
        "code": encoding.code,
        "shards": encoding.shards(),
        "needed": encoding.needed,
        "stripes": folder.layout.stripes(),
        "stripe_size": folder.layout.stripe_capacity(),
        "missing": folder.missing(),
        "damaged": damaged.collect::<Vec<_>>(),
        "lost_stripes": pairs(&scan.lost_stripes),
        "files": files.map(|(rank, file)| file_report(file, rank > 0)).collect::<Vec<_>>(),
        "ignored": ignored.collect::<Vec<_>>(),
    })
}

fn file_report(file: &ShardFile, is_duplicate: bool) -> Value {
    let faults = file.faults();
    let damaged_stripes = faults.iter().find_map(|fault| match fault {
        Fault::Blocks(runs) => Some(pairs(runs)),
        _ => None,
    });
    json!({
        "name": file.name.to_string_lossy(),
        "shard": file.shard(),
        "renamed": names::shard_of(&file.name) != Some(file.shard()),
        "duplicate": is_duplicate,
        "faults": faults.iter().map(Fault::kind).collect::<Vec<_>>(),
        "damaged_stripes": damaged_stripes.unwrap_or_default(),
    })
}

fn pairs(runs: &[Range<u64>]) -> Vec<[u64; 2]> {
    runs.iter().map(|run| [run.start, run.end]).collect()
}
