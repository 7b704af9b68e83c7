//! `gfec verify`.

use super::{Choice, Exit, findings, ignored, pairs, report_early_loss};
use crate::store::{Fault, Places, Scan, ShardFile, ShardSet, Status, StrangerKind, names, scan};
use crate::text::{count, progress, say, show_bytes, show_code, show_runs, warn};
use anyhow::Result;
use serde_json::{Value, json};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// The folders of shard files, or the files themselves, in any order
    #[arg(value_name = "DIR", required = true)]
    places: Vec<PathBuf>,
    #[command(flatten)]
    choice: Choice,
    /// Print the report as JSON
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments) -> Result<Exit> {
    let mut set = match arguments.choice.open(Places::new(&arguments.places)) {
        Ok(set) => set,
        Err(error) => return report_early_loss(error, arguments.json),
    };
    let len = set.encoding.object_len;
    let scan = scan(&mut set, &progress("verifying", Some(len)))?;
    let (word, exit) =
        match scan.status(&set).inspect_err(|_| findings(&set).into_iter().for_each(warn))? {
            Status::Healthy => ("healthy", Exit::Success),
            Status::Repairable => ("repairable", Exit::Repairable),
            Status::Lost => ("lost", Exit::Lost),
        };
    if arguments.json {
        say(format_args!("{:#}", report(&set, &scan, word)))?;
    } else {
        describe(&set, &scan)?;
    }
    Ok(exit)
}

fn describe(set: &ShardSet, scan: &Scan) -> Result<()> {
    let encoding = &set.encoding;
    say(format_args!("object {}: {}", set.id, show_bytes(encoding.object_len)))?;
    say(format_args!(
        "{}: {}, {}",
        show_code(&encoding.code),
        count(encoding.shards() as u64, "shard"),
        count(set.layout.stripes(), "stripe")
    ))?;
    findings(set).into_iter().try_for_each(say)?;
    let unrelated = set.strangers.iter().filter(|s| matches!(s.kind, StrangerKind::Unrelated));
    if let files @ 1.. = unrelated.count() {
        say(format_args!("{} ignored", count(files as u64, "unrelated file")))?;
    }
    if !scan.lost_stripes.is_empty() {
        say(format_args!("stripes that cannot be decoded: {}", show_runs(&scan.lost_stripes)))?;
    }
    if scan.status(set)? == Status::Healthy {
        set.spread().describe().into_iter().try_for_each(say)?;
    }
    say(scan.verdict(set))
}

fn report(set: &ShardSet, scan: &Scan, status: &str) -> Value {
    let encoding = &set.encoding;
    let files = set.copies.iter().flat_map(|copies| copies.iter().enumerate());
    json!({
        "status": status,
        "reason": scan.loss.as_ref().map(ToString::to_string),
        "object": set.id.to_string(),
        "length": encoding.object_len,
        "blake3": blake3::Hash::from(encoding.object_hash).to_string(),
        "code": encoding.code,
        "shards": encoding.shards(),
        "needed": encoding.needed,
        "stripes": set.layout.stripes(),
        "stripe_size": set.layout.stripe_capacity(),
        "missing": set.missing(),
        "damaged": set.damaged(),
        "lost_stripes": pairs(&scan.lost_stripes),
        "files": files.map(|(rank, file)| file_report(file, rank > 0)).collect::<Vec<_>>(),
        "ignored": ignored(&set.strangers),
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
