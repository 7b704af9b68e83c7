//! `gfec repair`.

use super::raw::{self, Raw};
use super::{
    Choice, Exit, findings, ignored, notable_strangers, pairs, report_early_loss, restored,
};
use crate::disk::staged;
use crate::store::{Lost, Places, Repairs, ShardSet, Traffic, repair, scan};
use crate::text::{progress, say, show_bytes, show_runs, warn};
use crate::typed::Goal;
use anyhow::Result;
use serde_json::{Value, json};
use std::path::PathBuf;

#[derive(clap::Args)]
pub struct Arguments {
    /// The folders of shard files, or the files themselves, in any order. A missing shard goes in the
    /// folder that has fewest
    #[arg(value_name = "DIR", required = true)]
    places: Vec<PathBuf>,
    #[command(flatten)]
    choice: Choice,
    #[command(flatten)]
    raw: Raw,
    /// Check every byte first, even if there are missing or truncated shards to start on
    #[arg(long)]
    scan: bool,
    /// What the plan spends least of
    #[arg(
        long,
        value_name = "GOAL",
        value_enum,
        ignore_case = true,
        default_value = "disk",
        conflicts_with = "raw"
    )]
    minimize: Goal,
    /// Print the report as JSON
    #[arg(long)]
    json: bool,
}

pub fn run(arguments: &Arguments) -> Result<Exit> {
    let places = Places::new(&arguments.places);
    let _locks = places.lock()?;
    if let Some(code) = &arguments.raw.code {
        return raw::repair(places, code, arguments.json)
            .or_else(|error| report_early_loss(error, arguments.json));
    }
    let mut set = match arguments.choice.open(places) {
        Ok(set) => set,
        Err(error) => return report_early_loss(error, arguments.json),
    };
    set.admit_neighbours();
    set.places.all_folders().iter().for_each(|dir| staged::sweep(dir));

    // Flipped bits show only when they are read, so with no other lead everything is.
    let has_lead = set.shards().any(|shard| set.needs_repair(shard));
    let mut scans = arguments.scan || !has_lead;
    let mut repairs = Repairs::default();
    let mut result = mend(&mut set, scans, arguments.minimize, &mut repairs);
    // A helper was altered together with its checksums, or a stripe is lost. Only a scan can tell
    // which helpers to trust, and what else there is to mend.
    if !scans && !set.is_hopeless() && result.as_ref().is_err_and(|error| error.is::<Lost>()) {
        scans = true;
        result = mend(&mut set, scans, arguments.minimize, &mut repairs);
    }
    if arguments.json {
        let loss = result.err().map(|error| error.downcast::<Lost>()).transpose();
        let loss = loss.inspect_err(|_| repairs.written.iter().for_each(warn))?;
        say(format_args!("{:#}", report(&set, &repairs, loss.as_ref(), scans)))?;
        return Ok(if loss.is_some() { Exit::Lost } else { Exit::Success });
    }
    repairs.written.iter().try_for_each(say)?;
    if !repairs.lost_stripes.is_empty() && result.as_ref().is_err_and(|error| error.is::<Lost>()) {
        say(format_args!("stripes that cannot be decoded: {}", show_runs(&repairs.lost_stripes)))?;
    }
    result.inspect_err(|_| findings(&set).into_iter().for_each(warn))?;
    describe(&set, &repairs, scans).map(|()| Exit::Success)
}

fn mend(set: &mut ShardSet, scans: bool, goal: Goal, repairs: &mut Repairs) -> Result<()> {
    let len = Some(set.encoding.object_len);
    let scan = scans.then(|| scan(set, &progress("checking", len))).transpose()?;
    let (loss, lost_stripes) = scan.map(|scan| (scan.loss, scan.lost_stripes)).unwrap_or_default();
    repairs.lost_stripes = lost_stripes;
    if let Some(Lost::Hash) = loss {
        return Err(set.judge(Lost::Hash));
    }
    repair(set, goal.into(), scans, &progress("repairing", len), repairs)?;
    loss.map_or_else(|| set.check_no_obstacle(), |loss| Err(set.judge(loss)))
}

fn report(set: &ShardSet, repairs: &Repairs, loss: Option<&Lost>, scans: bool) -> Value {
    let status = match loss {
        Some(_) => "lost",
        None if repairs.written.is_empty() => "healthy",
        None => "repaired",
    };
    let traffic = &repairs.traffic;
    json!({
        "status": status,
        "reason": loss.map(ToString::to_string),
        "object": set.id.to_string(),
        "restored": restored(&repairs.written),
        "lost_stripes": pairs(&repairs.lost_stripes),
        "checked_every_byte": scans,
        "read": traffic.read,
        "checksums_read": traffic.checksums_read,
        "sent": traffic.sent,
        "naive": traffic.naive,
        "copied": traffic.kept,
        "ignored": ignored(&set.strangers),
    })
}

fn describe(set: &ShardSet, repairs: &Repairs, scans: bool) -> Result<()> {
    for stranger in notable_strangers(set) {
        say(format_args!("{stranger}; left alone"))?;
    }
    describe_traffic(&repairs.traffic)?;
    set.spread().describe().into_iter().try_for_each(say)?;
    say(match (scans, repairs.written.is_empty()) {
        (true, true) => "every shard was read in full and is healthy; nothing to repair",
        (true, false) => "before that, every shard was read in full to find the damage",
        (false, _) => "only what was read has been checked; --scan checks every byte",
    })
}

fn describe_traffic(&Traffic { read, checksums_read, sent, naive, kept }: &Traffic) -> Result<()> {
    if naive > 0 {
        let share = |bytes: u64| 100.0 * bytes as f64 / naive as f64;
        say(format_args!(
            "read {} from helpers: {:.1}% of the {} that naive repair reads",
            show_bytes(read),
            share(read),
            show_bytes(naive)
        ))?;
        say(format_args!("also read {} of their checksums", show_bytes(checksums_read)))?;
        if sent != read {
            say(format_args!(
                "the helpers sent {}: {:.1}% of naive",
                show_bytes(sent),
                share(sent)
            ))?;
        }
    }
    if kept > 0 {
        say(format_args!("copied {} that needed no repair", show_bytes(kept)))?;
    }
    Ok(())
}
